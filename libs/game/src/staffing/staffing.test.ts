import { RELIEF } from '@highball/protocol';
import { eastward, railroad, siding } from '../testing/layouts.js';
import { play } from '../testing/play.js';

//  west ====+====+====|====+====+==== east
//            \mid/    |     \oak/
//       west-end      |     east-end
function division({ duty, ...more } = {}, options = {}) {
  const territories = [
    { id: 'west-end', places: ['west', 'mid'] },
    { id: 'east-end', places: ['oak', 'east'] },
  ];
  const positions = [
    { id: 'regular', territories: ['west-end'] },
    { id: 'additional', territories: ['east-end'], coveredBy: 'regular', duty },
  ];
  const game = play(
    railroad({ places: [siding('mid', 10), siding('oak', 20)], territories, positions, ...more }),
    options,
  );
  game.staff({ regular: 'ann', additional: 'bob' });
  return game;
}

const route = (point, direction = 'right') => ({ type: 'route', point, direction });
const holder = (game) => game.view().territories['east-end'].holder;

test('each dispatcher can command only his own territory', () => {
  const game = division();

  expect(game.try(route('west'), 'ann')).toBeUndefined();
  expect(game.try(route('east'), 'bob')).toBeUndefined();
  expect(game.try(route('oak.R'), 'ann')).toEqual({
    code: 'not-your-territory',
    message: 'Control point oak.R belongs to east-end, which the additional position holds.',
  });
  for (const command of [
    route('mid.L'),
    { type: 'autoClear', on: true },
    { type: 'acceptAll', on: true },
    { type: 'acknowledge' },
  ]) {
    expect(game.try(command, 'stranger').code).toBe('not-your-territory');
  }
});

test("the cut-out works on the sender's territories alone", () => {
  const game = division();

  game.give({ type: 'autoClear', on: true }, 'bob');

  expect(Object.values(game.view().territories).map(({ autoClear }) => autoClear)).toEqual([false, true]);
  expect(game.try({ type: 'autoClear', on: true, territory: 'west-end' }, 'bob').code).toBe('not-your-territory');
});

test('when a dispatcher leaves, his cover takes over and is given a transfer', () => {
  const disruptions = [{ kind: 'circuit-failure', at: 27 }];
  const game = division({ disruptions });
  game.give({ type: 'acceptAll', on: true }, 'bob');
  for (const point of ['west', 'mid.L', 'mid.R']) game.give(route(point), 'ann');
  game.give(route('east'), 'bob');
  game.give({ type: 'blockTrack', track: 'oak.L~oak.R:siding', on: true }, 'bob');
  game.untilPast('84', 18.5);

  game.staff({ regular: 'ann' });

  const view = game.view();
  expect(view.territories['east-end']).toMatchObject({ holder: 'regular', dispatcher: 'ann' });
  expect(view.territories['east-end'].transfer).toEqual({
    t: game.game.t,
    from: 'additional',
    to: 'regular',
    trains: ['84'],
    routes: [{ signal: 'east:right:main', to: 'yard' }],
    blocks: ['oak.L~oak.R:siding'],
    faults: ['main:main:16'],
    alerts: [1],
  });
  expect(view.alerts[1].kind).toBe('vibrating-bell');
  expect(game.try(route('oak.L'), 'bob').code).toBe('not-your-territory');
  expect(game.try(route('oak.L'), 'ann')).toBeUndefined();
});

test('the additional dispatcher holds his territory only on the first trick, Monday to Friday', () => {
  const duty = { days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '07:00', to: '15:00' };
  const game = division({ duty, start: '1960-02-05 06:00', hours: 96 });

  const holders = [3599, 3600, 9 * 3600 - 1, 9 * 3600, 26 * 3600, 50 * 3600, 74 * 3600].map((t) => {
    game.game.advanceTo(t);
    return holder(game);
  });

  expect(holders).toEqual(['regular', 'additional', 'additional', 'regular', 'regular', 'regular', 'additional']);
});

test('a trick that runs through midnight belongs to the day on which it began', () => {
  const game = division({ duty: { days: ['sun'], from: '23:00', to: '07:00' } });

  expect(holder(game)).toBe('additional');
  expect(game.until(() => holder(game) === 'regular')).toBe(3600);
});

test('the clock stops while a territory has nobody, and goes on when it is held again', () => {
  const game = division();
  game.wait(100);

  game.staff({ additional: 'bob' });
  game.wait(100);
  expect([game.game.vacant, game.game.t]).toEqual([true, 100]);

  game.staff({ regular: 'cy', additional: 'bob' });
  game.wait(100);
  expect([game.game.vacant, game.game.t, game.game.assisted]).toEqual([false, 200, false]);
});

test('the clock also stops at the end of a trick, if nobody is there to cover', () => {
  const positions = [{ id: 'regular', territories: ['division'], duty: { from: '06:00', to: '07:00' } }];
  const game = play(railroad({ positions }));
  game.staff({ regular: 'ann' });

  game.wait(7200);

  expect([game.game.vacant, game.game.t]).toEqual([true, 3600]);
});

describe('the relief dispatcher', () => {
  test('holds what nobody does, if the game was made so, under the same rules as a person', () => {
    const game = division({}, { unattended: 'relief' });
    game.staff({ additional: 'bob' });

    expect(game.view().territories['west-end']).toMatchObject({ holder: 'regular', dispatcher: RELIEF });
    for (const point of ['west', 'mid.L']) game.give(route(point), RELIEF);
    expect(game.try(route('mid.R'), RELIEF).code).toBe('not-accepted');
    expect(game.try(route('east'), RELIEF).code).toBe('not-your-territory');
  });

  test('covers for an empty position when it is seated, and is never in the crew', () => {
    const game = division();
    game.staff({ regular: RELIEF });

    expect(game.view().territories['east-end']).toMatchObject({ holder: 'regular', dispatcher: RELIEF });
    game.runToEnd();
    expect(game.game.crew()).toEqual(['ann', 'bob']);
  });

  test.each([
    ['time has run', (game) => game.wait(1)],
    ['it has given a command', (game) => game.give(route('east'), RELIEF)],
  ])('has assisted a game only once %s', (_, assist) => {
    const game = division();
    game.staff({ regular: 'ann', additional: RELIEF });
    game.staff({ regular: 'ann' });
    game.wait(100);
    expect(game.game.assisted).toBe(false);

    game.staff({ regular: 'ann', additional: RELIEF });
    assist(game);
    expect(game.game.assisted).toBe(true);
  });

  test.each([
    ['ann', true],
    [RELIEF, false],
  ])('the bells in a territory that %s holds are heard: %s', (regular, heard) => {
    const game = division();
    game.staff({ regular, additional: 'bob' });
    game.give({ type: 'autoClear', on: true }, regular);
    game.give(route('west'), regular);
    game.untilPast('84', 5);

    expect(game.game.bells.strokes > 0).toBe(heard);
  });
});

test.each([
  route('west'),
  { ...route('west'), stack: true },
  { type: 'levers', point: 'mid.L', signals: { 'mid.L:right:main': 'clear' } },
])('a command is confirmed only if the office would take it, and if withdrawn changes nothing: %j', (command) => {
  const { game } = division();
  const before = game.snapshot();
  const withdraw = () => {
    throw new Error('Withdrawn.');
  };

  expect(game.apply({ t: 0, by: 'bob', command }, withdraw).code).toBe('not-your-territory');
  expect(() => game.apply({ t: 0, by: 'ann', command }, withdraw)).toThrow('Withdrawn.');
  expect(game.snapshot()).toEqual(before);
});

describe('shared track', () => {
  test('a train is sent in only after the other holder has accepted it', () => {
    const game = division({ trains: [eastward('84', '06:05'), eastward('86', '06:30')] });
    for (const point of ['west', 'mid.L']) game.give(route(point), 'ann');
    expect(game.try(route('mid.R'), 'ann')).toMatchObject({
      code: 'not-accepted',
      message: expect.stringContaining('train 84'),
    });

    game.give({ type: 'offer', train: '84' }, 'ann');
    expect(game.view().territories['east-end'].offered).toEqual(['84']);
    game.give({ type: 'accept', train: '84' }, 'bob');
    game.give(route('mid.R'), 'ann');

    game.untilPast('84', 15);
    expect(game.view().territories['east-end']).toMatchObject({ offered: [], accepted: ['84'] });
    expect(game.try(route('mid.R'), 'ann')).toMatchObject({
      code: 'not-accepted',
      message: expect.stringContaining('train 86'),
    });
  });

  test('neither levers nor automatic clearing get round the need for acceptance', () => {
    const game = division();
    game.give({ type: 'autoClear', on: true }, 'ann');
    game.give(route('west'), 'ann');

    expect(game.try({ type: 'levers', point: 'mid.R', signals: { 'mid.R:right:main': 'clear' } }, 'ann').code).toBe(
      'not-accepted',
    );
    expect(game.untilStanding('84').at).toBeLessThan(11);
    expect(game.try({ type: 'authorize', train: '84' }, 'ann').code).toBe('not-accepted');

    game.give({ type: 'acceptAll', on: true }, 'bob');
    game.untilPast('84', 12);
    expect(
      game
        .happenings('bell')
        .filter(({ kind }) => kind === 'single-stroke')
        .map(({ point }) => point),
    ).toEqual(['west', 'oak.L']);
  });

  test('a dispatcher who holds both ends needs no acceptance', () => {
    const game = division();
    game.staff({ regular: 'ann' });

    expect(game.try(route('mid.R'), 'ann')).toBeUndefined();
    expect(game.try({ type: 'offer', train: '84' }, 'ann').code).toBe('not-applicable');
  });
});

test('the crew is everyone who held a position at the start, or for a tenth of the game', () => {
  const game = division({ hours: 1 });
  for (const [seconds, additional] of [
    [1, 'cy'],
    [359, 'di'],
    [200, 'ed'],
    [100, 'di'],
    [160, 'fay'],
  ]) {
    game.wait(seconds);
    game.staff({ regular: 'ann', additional });
  }

  game.runToEnd();

  expect(game.game.crew()).toEqual(['ann', 'bob', 'di', 'fay']);
});
