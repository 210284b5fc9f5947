import { eastward, railroad, siding, terminal, westward } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';

//  west ======+======+======+======+====== east
//              \_mid_/       \_oak_/
const line = (more = {}) => railroad({ places: [siding('mid', 10), siding('oak', 20)], ...more });
const clearing = (more) => play(line(more), { control: 'clearing' });
const bells = (game, kind) => game.happenings('bell').filter((bell) => bell.kind === kind);
const everCleared = (game) => [...new Set(game.happenings('signal').map(({ signal }) => signal))];

test('a single stroke announces a train, which waits until the dispatcher clears its entering signal', () => {
  const game = clearing();

  game.wait(3600);

  expect(game.happenings('bell')).toEqual([
    { t: 180, type: 'bell', kind: 'single-stroke', point: 'west', train: '84' },
  ]);
  expect(game.view().territories.division.bell).toEqual({ strokes: 1, t: 180, train: '84', point: 'west' });
  expect(everCleared(game)).toEqual([]);
});

test.each([
  ['a freight', { trains: [eastward('84', '06:05')] }],
  ['a fast train', { trains: [eastward('84', '06:05', { consist: 'coaches' })], line: { speed: 65 } }],
  [
    'a fast train in short blocks',
    { trains: [eastward('84', '06:05', { consist: 'coaches' })], line: { speed: 65, block: 0.3 } },
  ],
  ['a train with a siding close to its terminal', { places: [siding('mid', 1.5, 2000), siding('oak', 3)] }],
])('from there %s sees nothing but green', (_, more) => {
  const game = clearing(more);
  game.route('west', 'right');

  expect(game.runToEnd()).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
  expect(new Set(game.aspectsSeenBy('84'))).toEqual(new Set(['clear']));
  expect(bells(game, 'vibrating')).toEqual([]);
});

test('signals clear only as the train comes near, and none clears behind it', () => {
  const game = clearing();
  game.route('west', 'right');

  game.untilPast('84', 13);
  expect(everCleared(game)).toEqual(['west:right:yard', 'mid.L:right:main', 'mid.R:right:main']);

  game.runToEnd();
  expect(everCleared(game).filter((signal) => signal.includes('left'))).toEqual([]);
});

test('it makes no meets: opposing trains are brought up to stop signals, and no switch moves', () => {
  const game = clearing({ trains: [eastward('84', '06:05'), westward('85', '06:15')] });
  game.route('west', 'right');
  game.route('east', 'left');

  game.wait(7200);

  expect([game.train('84').speed, game.train('85').speed]).toEqual([0, 0]);
  expect(game.happenings('switch')).toEqual([]);
  expect(game.train('84').at).toBeLessThan(game.train('85').at);
});

test('it clears only along the main, and not over a switch that lies for the siding', () => {
  const game = clearing();
  game.give({ type: 'switch', point: 'mid.L', position: 'reverse' });
  game.route('west', 'right');

  expect(game.untilStanding('84').at).toBeLessThan(9.5);
});

test('it calls no signal into track that is indicated occupied', () => {
  const game = clearing({ disruptions: [{ kind: 'circuit-failure', at: 10 }] });
  game.route('west', 'right');

  game.untilStanding('84');

  expect(game.view().signals['mid.L:right:main']).toMatchObject({ state: 'stop', lamp: 'normal' });
});

test('a busy code line delays a call and never loses it; the normal lamp flashes meanwhile', () => {
  const game = clearing({ signalling: { codeSeconds: 30 } });
  const lamp = () => game.view().signals['mid.L:right:main'].lamp;
  game.route('west', 'right');
  game.untilPast('84', 5);
  for (let codes = 0; codes < 8; codes++) game.give({ type: 'levers', point: 'oak.R' });

  const called = game.until(() => lamp() !== 'normal');
  expect(lamp()).toBe('flashing');

  expect(game.until(() => lamp() !== 'flashing') - called).toBeGreaterThan(240);
  expect(lamp()).toBe('clear');
  expect(game.runToEnd().outcome).toBe('finished');
});

test('a vibrating bell rings when a train enters the approach block to a signal at stop, until it is acknowledged', () => {
  const game = play(line());
  const ringing = () => Object.values(game.view().alerts).filter(({ kind }) => kind === 'vibrating-bell');
  game.route('west', 'right');

  const entered = game.until(() => game.aspectsSeenBy('84').includes('approach'));
  game.wait(1000);

  expect(bells(game, 'vibrating')).toMatchObject([{ t: entered + 3, point: 'mid.L', train: '84' }]);
  expect(ringing()).toHaveLength(1);
  game.give({ type: 'acknowledge' });
  expect(ringing()).toEqual([]);
});

test('a meet is set up by the levers without cutting the automatic circuits out', () => {
  const game = clearing({ trains: [eastward('84', '06:05'), westward('85', '06:05')] });
  game.route('west', 'right');
  game.route('east', 'left');
  game.route('mid.L', 'right', { to: 'siding' });

  game.untilStanding('84');
  game.give({ type: 'switch', point: 'mid.L', position: 'normal' });
  game.until(() => game.train('85').at < 9);
  game.route('mid.R', 'right', { from: 'siding' });

  expect(game.runToEnd().outcome).toBe('finished');
  expect(game.tracksAt('mid')).toEqual({ 84: 'siding', 85: 'main' });
});

test('a signal that the dispatcher takes away is not cleared again behind his back', () => {
  const game = clearing();
  game.route('west', 'right');
  game.until(() => game.view().signals['mid.R:right:main'].state === 'clear');

  game.give({ type: 'cancel', point: 'mid.R' });
  game.wait(1800);

  expect(game.train('84')).toMatchObject({ speed: 0, at: 10.5682 });
});

test('a line starts with automatic clearing off; the cut-out switches it on, and returns the line to manual', () => {
  const game = play(line());
  expect(game.view().territories.division.autoClear).toBe(false);
  game.route('west', 'right');

  game.give({ type: 'autoClear', on: true });
  game.untilPast('84', 12);
  game.give({ type: 'autoClear', on: false });

  expect(game.untilStanding('84').at).toBeCloseTo(19.376, 2);
});

test('at a terminal in the middle of a line, one plain route starts a train, and clearing does the rest', () => {
  const trains = [
    eastward('1', '06:05', { from: 'yard' }),
    eastward('2', '06:10', { to: 'yard' }),
    eastward('3', '07:00'),
  ];
  const game = clearing({ places: [terminal('yard', 15)], trains });
  game.route('yard', 'right');
  game.route('west', 'right');

  game.wait(3000);
  game.route('west', 'right');

  expect(game.runToEnd()).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
});

test('a scenario may start with it on, or have none', () => {
  expect(play(line({ line: { automaticClearing: 'on' } })).view().territories.division.autoClear).toBe(true);
  expect(play(line({ line: { automaticClearing: 'none' } })).try({ type: 'autoClear', on: true }).code).toBe(
    'not-equipped',
  );
});
