import { eastward, railroad, siding, westward } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';
import { Game } from '../../../game/src/game.js';

//  west ======+======+====== east
//              \_mid_/
const MEET = railroad({ trains: [eastward('84', '06:05'), westward('85', '06:12')] });
const stack = { stack: true };
const stackOf = (table) => Object.values(table.view().stack);

function meetSetUp() {
  const table = play(MEET);
  table.route('west', 'right');
  table.route('mid.L', 'right', { to: 'siding' });
  table.route('east', 'left');
  table.route('mid.R', 'left');
  table.route('mid.L', 'left', stack);
  table.route('west', 'left', stack);
  table.route('mid.R', 'right', { from: 'siding', ...stack });
  table.route('east', 'right', stack);
  return table;
}

test('a whole meet can be set up beforehand, and the office sends each route when the way is free', () => {
  const table = meetSetUp();
  expect(stackOf(table)).toHaveLength(4);

  expect(table.runToEnd().outcome).toBe('finished');
  expect(table.tracksAt('mid')).toEqual({ 84: 'siding', 85: 'main' });
  expect(stackOf(table)).toEqual([]);
});

test('a stacked route says what it is waiting for, as that changes', () => {
  const table = play(MEET);
  table.route('west', 'right');
  table.route('mid.L', 'left', stack);
  expect(stackOf(table)).toMatchObject([{ waitsFor: 'the route from signal 102R at west' }]);

  table.untilPast('84', 2);
  expect(stackOf(table)).toMatchObject([{ waitsFor: 'train 84' }]);
});

test('a route that can be set at once is set, and not stacked', () => {
  const table = play(MEET);
  table.route('mid.L', 'right', stack);

  expect(stackOf(table)).toEqual([]);
  expect(table.view().signals['mid.L:right:main'].state).toBe('called');
});

test('asking twice stacks once, and asking for the route that is set stacks nothing', () => {
  const table = play(MEET);
  table.route('mid.L', 'right');
  table.route('mid.L', 'right', stack);
  table.route('mid.L', 'left', stack);
  table.route('mid.L', 'left', stack);

  expect(stackOf(table)).toMatchObject([{ signal: 'mid.L:left:main', to: 'main' }]);
});

test("one signal's routes go in the order given, one for each train", () => {
  const trains = [eastward('1', '06:00'), eastward('2', '06:10'), eastward('3', '06:50')];
  const table = play(railroad({ trains }));
  table.give({ type: 'autoClear', on: true });
  for (const train of ['1', '2', '3']) table.route('west', 'right', { train, ...stack });
  for (const to of ['main', 'siding', 'main']) table.route('mid.L', 'right', { to, ...stack });
  for (const from of ['main', 'siding', 'main']) {
    const train = String(table.happenings('signal-passed').filter(({ signal }) => /^mid.R/.test(signal)).length + 1);
    table.route('mid.R', 'right', { from, ...stack });
    table.until(() => table.passed(train, `mid.R:right:${from}`));
  }

  expect(table.tracksAt('mid')).toEqual({ 1: 'main', 2: 'siding', 3: 'main' });
});

test('a stacked route waits out time locking', () => {
  const table = play(MEET);
  table.route('mid.L', 'right');
  table.wait(20);
  table.give({ type: 'cancel', point: 'mid.L' });
  table.route('mid.L', 'right', { to: 'siding', ...stack });
  table.wait(170);
  expect(stackOf(table)).toMatchObject([{ waitsFor: 'the time locking of signal 104R at mid' }]);

  table.wait(40);
  expect(table.view().signals['mid.L:right:main']).toMatchObject({ state: 'clear', to: 'siding' });
});

test('automatic clearing leaves alone a signal that has a route stacked', () => {
  const table = play(railroad());
  table.give({ type: 'autoClear', on: true });
  table.give({ type: 'blockTrack', track: 'mid.L~mid.R:siding', on: true });
  table.route('west', 'right');
  table.route('mid.L', 'right', { to: 'siding', ...stack });
  expect(table.untilStanding('84').at).toBeLessThan(14.5);

  table.give({ type: 'blockTrack', track: 'mid.L~mid.R:siding', on: false });
  table.until(() => table.train('84').track === 'siding');
});

test('two stacked routes that wait for each other say so, and a route set by hand takes the place of one', () => {
  const table = play(MEET);
  table.route('west', 'right');
  table.route('mid.L', 'right');
  table.route('east', 'left');
  table.route('mid.R', 'right', stack);
  table.route('mid.R', 'left', stack);
  table.wait(3600);
  expect(stackOf(table).map(({ waitsFor }) => waitsFor)).toEqual([
    expect.stringMatching(/^train 85, .* needs another route$/),
    expect.stringMatching(/^train 84, .* needs another route$/),
  ]);

  table.route('mid.R', 'left', { to: 'siding' });
  expect(stackOf(table)).toMatchObject([{ signal: 'mid.R:right:main' }]);
  table.until(() => table.passed('84', 'mid.R:right:main'));
});

test('a route that is withdrawn is never sent', () => {
  const table = meetSetUp();
  table.give({ type: 'unstack', stacked: 1 });
  table.give({ type: 'unstack', stacked: 1 });

  expect(table.runToEnd().outcome).toBe('time-limit');
  expect(table.passed('85', 'mid.L:left:main')).toBeUndefined();
});

test('what can never be set is refused, and so is a seventh route at one signal', () => {
  const table = play(MEET);
  const ask = (more) => table.try({ type: 'route', point: 'mid.L', direction: 'right', ...stack, ...more })?.code;
  table.route('mid.L', 'left');

  expect(ask({ to: 'moon' })).toBe('unknown-track');
  const answers = Array.from({ length: 7 }, (_, count) => ask({ to: count % 2 ? 'main' : 'siding' }));
  expect(answers).toEqual([...Array(6).fill(undefined), 'stack-full']);
});

test('a snapshot keeps the stack', () => {
  const table = meetSetUp();
  table.wait(600);
  const copy = Game.restore(table.scenario, table.game.snapshot());
  copy.advanceTo(table.scenario.timeLimit);

  expect(copy.result()).toEqual(table.runToEnd());
});

describe('between two dispatchers', () => {
  const shared = railroad({
    places: [siding('mid', 15)],
    territories: [
      { id: 'west-end', places: ['west'] },
      { id: 'east-end', places: ['mid', 'east'] },
    ],
    positions: [
      { id: 'first', territories: ['west-end'] },
      { id: 'second', territories: ['east-end'] },
    ],
  });

  function stackedAtTheBorder() {
    const table = play(shared);
    table.staff({ first: 'a', second: 'b' });
    table.give({ type: 'route', point: 'west', direction: 'right', ...stack }, 'a');
    return table;
  }

  test('a stacked route offers its train, and goes when that is accepted', () => {
    const table = stackedAtTheBorder();
    expect(table.view().territories['east-end'].offered).toEqual(['84']);
    expect(table.view().signals['west:right:yard'].state).toBe('stop');

    table.give({ type: 'accept', train: '84' }, 'b');
    expect(table.view().signals['west:right:yard'].state).toBe('called');
  });

  test('only its holder withdraws it', () => {
    expect(stackedAtTheBorder().try({ type: 'unstack', stacked: 1 }, 'b').code).toBe('not-your-territory');
  });

  test('it passes to whoever takes the territory over', () => {
    const table = stackedAtTheBorder();
    table.staff({ first: 'c', second: 'b' });

    expect(table.try({ type: 'unstack', stacked: 1 }, 'c')).toBeUndefined();
  });
});
