import { crossover, eastward, railroad, siding, westward } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';

//  west ======+======+====== east
//              \_mid_/

const signal = (game, id) => game.view().signals[id];
const midL = (game) => game.view().switches['mid.L:1'];

test('a signal clears only once its switch is lined and locked', () => {
  const game = play(railroad());

  game.route('mid.L', 'right', { to: 'siding' });
  game.wait(30);

  expect(game.log.filter(({ type }) => type === 'switch' || type === 'signal')).toMatchObject([
    { t: 3, type: 'switch', position: 'moving' },
    { t: 9, type: 'switch', position: 'reverse' },
    { t: 9, type: 'signal', signal: 'mid.L:right:main', aspect: 'medium-approach' },
  ]);
  expect(midL(game)).toMatchObject({ position: 'reverse', locked: true });
});

test('the field ignores levers that would clear a signal against an opposing route', () => {
  const game = play(railroad());
  game.route('west', 'right');
  game.wait(10);

  game.give({ type: 'levers', point: 'mid.L', signals: { 'mid.L:left:main': 'clear' } });
  game.wait(30);

  expect(signal(game, 'mid.L:left:main').state).toBe('stop');
  expect(Object.values(game.view().alerts)).toMatchObject([{ kind: 'ignored', point: 'mid.L' }]);
});

test('the field follows levers that are safe', () => {
  const game = play(railroad());

  game.give({ type: 'levers', point: 'mid.L', switches: { 1: 'reverse' }, signals: { 'mid.L:right:main': 'clear' } });
  game.wait(30);

  expect(signal(game, 'mid.L:right:main')).toMatchObject({ state: 'clear', to: 'siding' });
});

test('direction stays locked while a train is between control points', () => {
  const game = play(railroad());
  game.route('west', 'right');
  game.untilPast('84', 5);

  game.give({ type: 'levers', point: 'mid.L', signals: { 'mid.L:left:siding': 'clear' }, switches: { 1: 'reverse' } });
  game.wait(30);

  expect(game.view().tracks['west~mid.L:main'].traffic).toBe('right');
  expect(signal(game, 'mid.L:left:siding').state).toBe('stop');
});

test('a signal goes to stop when a train passes it, and stays there', () => {
  const game = play(railroad({ trains: [eastward('84', '06:05'), eastward('86', '06:06')] }));
  game.route('west', 'right');

  game.untilPast('84', 12);

  expect(signal(game, 'west:right:yard').state).toBe('stop');
  expect(game.train('86')).toBeUndefined();
});

test('a signal can be asked for again behind a train, and clears when the block is free', () => {
  const game = play(railroad({ trains: [eastward('84', '06:05'), eastward('86', '06:06')] }));
  game.route('west', 'right');
  game.untilPast('84', 0.1);

  game.route('west', 'right');
  game.until(() => game.train('86'));

  expect(game.train('84').at - 4000 / 5280).toBeGreaterThan(1.8);
  expect(game.aspectsSeenBy('86')).toEqual(['approach']);
});

test('a route stays locked until the rear has cleared it, however long the train', () => {
  const game = play(railroad({ trains: [eastward('84', '06:05', { consist: 'long' })] }));
  for (const point of ['west', 'mid.L', 'mid.R']) game.route(point, 'right');
  const throwIt = { type: 'levers', point: 'mid.L', switches: { 1: 'reverse' } };
  game.untilPast('84', 14.4);

  while (game.happenings('switch').length === 0) {
    game.give(throwIt);
    game.wait(6);
  }

  const rear = game.train('84').at - 9000 / 5280;
  expect(rear).toBeGreaterThan(15 - 3000 / 5280);
  expect(rear).toBeLessThan(14.7);
});

test('taking a signal away locks its route for three minutes, whether or not a train is near', () => {
  const game = play(railroad());
  game.route('mid.L', 'right');
  game.wait(100);
  game.give({ type: 'cancel', point: 'mid.L' });
  const reverse = { type: 'switch', point: 'mid.L', position: 'reverse' };

  game.wait(83);
  expect(signal(game, 'mid.L:right:main')).toMatchObject({ state: 'time-locking', lamp: 'dark', lockedUntil: 283 });
  expect(game.try(reverse)).toEqual({
    code: 'time-locking',
    message: 'Switch 103 at mid is time-locked for another 1 min 40 s, since signal 104R at mid was taken away.',
  });

  game.wait(104);
  expect(game.try(reverse)).toBeUndefined();
});

test('a signal that was taken away can be cleared again at once for the same route', () => {
  const game = play(railroad());
  game.route('mid.L', 'right');
  game.wait(20);
  game.give({ type: 'cancel', point: 'mid.L' });
  game.wait(20);

  game.route('mid.L', 'right');
  game.wait(300);

  expect(signal(game, 'mid.L:right:main').state).toBe('clear');
});

test('a route outlasts its time locking while a train still counts on it', () => {
  const game = play(railroad({ signalling: { timeLocking: 10 } }));
  for (const point of ['west', 'mid.L', 'mid.R']) game.route(point, 'right');
  game.untilPast('84', 13);

  game.give({ type: 'cancel', point: 'mid.L' });
  game.wait(60);

  expect(game.try({ type: 'switch', point: 'mid.L', position: 'reverse' }).code).toBe('time-locking');
});

test.each([
  ['mid.R', 'east'],
  ['east', 'mid.R'],
])('of two conflicting requests in one step, the first is granted: %s before %s', (first, second) => {
  const game = play(railroad({ signalling: { stationsPerSection: 1 } }));
  const signals = { 'mid.R': 'mid.R:right:main', east: 'east:left:yard' };
  const routeAt = (point) => ({ type: 'route', point, direction: point === 'east' ? 'left' : 'right' });

  expect(game.try(routeAt(first))).toBeUndefined();
  expect(game.try(routeAt(second)).code).toBe('route-conflict');
  game.wait(30);

  expect([first, second].map((point) => signal(game, signals[point]).state)).toEqual(['clear', 'stop']);
});

test('of two conflicting controls that reach the field in one instant, always the same one is obeyed', () => {
  const cleared = [
    ['mid.R', 'east'],
    ['east', 'mid.R'],
  ].map((points) => {
    const game = play(railroad({ signalling: { stationsPerSection: 1 } }));
    const signals = { 'mid.R': 'mid.R:right:main', east: 'east:left:yard' };
    for (const point of points) game.give({ type: 'levers', point, signals: { [signals[point]]: 'clear' } });
    game.wait(30);
    return game.happenings('signal').map((each) => each.signal);
  });

  expect(cleared).toEqual([['mid.R:right:main'], ['mid.R:right:main']]);
});

test('a train waits off the stage for track that is occupied or promised, and the wait is delay', () => {
  const game = play(railroad({ places: [], miles: 10, trains: [eastward('84', '06:05'), westward('85', '06:06')] }), {
    control: 'office',
  });

  const [first, second] = game.runToEnd().trains;

  expect(second.departed).toBeGreaterThan(first.arrived);
  expect(second.delayMinutes).toBeCloseTo((second.departed - 360) / 60, 1);
});

test('trains on the two mains pass a crossover together, and a move across it locks both', () => {
  //  west ===\=====/=== east   1
  //       ====\===/====        2
  const game = play(railroad({ places: [crossover('x', 10), siding('mid', 20)], line: { tracks: 2 } }));

  game.route('x', 'right');
  game.route('x', 'left');
  expect(game.try({ type: 'cancel', point: 'x' }).code).toBe('ambiguous');
  game.give({ type: 'cancel', point: 'x', direction: 'right', from: '2' });
  game.wait(200);

  expect(game.try({ type: 'route', point: 'x', direction: 'right', to: '1' }).code).toBe('route-conflict');
});
