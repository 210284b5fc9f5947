import { eastward, railroad, westward } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';

//  west ======+======+====== east
//              \_mid_/

const failed = (failure) => {
  const game = play(railroad({ disruptions: [failure] }));
  for (const point of ['west', 'mid.R', 'east']) game.route(point, 'right');
  return game;
};

test('a blocked track takes no route until the block is lifted, even from unchecked levers', () => {
  const game = play(railroad());
  const block = (on) => game.give({ type: 'blockTrack', track: 'mid.L~mid.R:main', on });
  block(true);

  expect(game.try({ type: 'route', point: 'mid.L', direction: 'right' }).code).toBe('track-blocked');
  game.give({ type: 'levers', point: 'mid.R', signals: { 'mid.R:left:main': 'clear' } });
  game.wait(30);
  expect(game.happenings('signal')).toEqual([]);

  block(false);
  expect(game.try({ type: 'route', point: 'mid.L', direction: 'right' })).toBeUndefined();
});

test('a blocked switch stays where it lies, and trains can still be signalled over it', () => {
  const game = play(railroad());
  game.give({ type: 'blockSwitch', point: 'mid.L', on: true });

  expect(game.try({ type: 'route', point: 'mid.L', direction: 'right', to: 'siding' }).code).toBe('switch-blocked');
  expect(game.try({ type: 'route', point: 'mid.L', direction: 'right' })).toBeUndefined();
});

test('a train with authority passes a failed signal at restricted speed, after the time that the call takes', () => {
  const game = failed({ kind: 'signal-failure', point: 'mid.L', direction: 'right' });
  game.route('mid.L', 'right');
  game.untilStanding('84');
  const stopped = game.game.t;

  game.give({ type: 'authorize', train: '84' });
  game.untilPast('84', 15.4);

  expect(game.passed('84', 'mid.L:right:main')).toMatchObject({ t: stopped + 91, aspect: 'stop', cause: 'authorized' });
  expect(game.train('84').speed).toBe(15);
  expect(game.runToEnd().outcome).toBe('finished');
});

test('no authority is given against an opposing train', () => {
  const game = play(railroad({ trains: [eastward('84', '06:05'), westward('85', '06:05')] }));
  game.route('west', 'right');
  game.route('mid.L', 'right');
  game.route('east', 'left');
  game.untilStanding('84');

  expect(game.try({ type: 'authorize', train: '84' })).toMatchObject({
    code: 'route-conflict',
    message: expect.stringContaining('train 85'),
  });
});

test('a crew with authority lines a failed switch by hand', () => {
  const game = failed({ kind: 'switch-failure', point: 'mid.L' });
  game.route('mid.L', 'right', { to: 'siding' });
  game.untilStanding('84');

  game.give({ type: 'authorize', train: '84' });

  expect(game.untilStanding('84').track).toBe('siding');
});

test('a switch that a false occupancy has locked can be thrown by hand, which takes time', () => {
  const game = failed({ kind: 'circuit-failure', at: 14.41 });
  game.wait(30);
  const reverse = { point: 'mid.L', position: 'reverse' };
  expect(game.try({ type: 'switch', ...reverse }).code).toBe('switch-locked');

  game.give({ type: 'handThrow', ...reverse });
  game.until(() => game.view().switches['mid.L:1'].position === 'reverse');

  expect(game.happenings('switch').at(-1).t).toBe(30 + 480 + 90);
});

test('a lock does not outlive a false occupancy', () => {
  const game = failed({ kind: 'circuit-failure', at: 14.41, time: '06:01', minutes: 2 });
  game.route('mid.L', 'right');
  game.wait(90);
  expect(game.view().signals['mid.L:right:main'].state).not.toBe('clear');

  game.untilPast('84', 17);

  expect(game.passed('84', 'mid.L:right:main').aspect).toBe('clear');
  expect(game.view().switches['mid.L:1'].locked).toBe(false);
});

describe('backing up', () => {
  /** Two trains that are both too long for the siding, nose to nose at it. */
  function trapped() {
    const game = play(
      railroad({
        trains: [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:05', { consist: 'long' })],
      }),
    );
    game.route('west', 'right');
    game.route('mid.L', 'right', { to: 'siding' });
    game.route('east', 'left');
    game.route('mid.R', 'left');
    game.wait(2400);
    return game;
  }

  test('a train backs out of a deadlock into its yard, and leaves no lock behind it', () => {
    const game = trapped();
    expect(game.try({ type: 'route', point: 'mid.R', direction: 'right', from: 'siding' }).code).toBe('route-conflict');

    game.give({ type: 'backUp', train: '84' });
    game.until(() => game.view().trains['84'].status === 'backing');
    game.route('west', 'left');
    game.until(() => game.view().trains['84'].status === 'ready');

    expect(game.view().switches['mid.L:1'].locked).toBe(false);
    expect(game.view().tracks['west~mid.L:main'].traffic).toBeNull();
    game.route('mid.L', 'left');
    game.route('west', 'left');
    game.until(() => game.view().trains['85'].status === 'arrived');
    game.wait(300);
    for (const point of ['west', 'mid.L', 'mid.R', 'east']) game.route(point, 'right');
    expect(game.runToEnd().outcome).toBe('finished');
  });

  test('a train backs at restricted speed, and goes ahead again when told', () => {
    const game = trapped();
    game.give({ type: 'backUp', train: '84' });
    game.wait(600);
    expect(game.train('84').speed).toBe(15);

    game.give({ type: 'goAhead', train: '84' });

    game.untilStanding('84');
    expect(game.untilStanding('84').at).toBeCloseTo(14.376, 2);
  });

  test('a train may not back toward one that is following it', () => {
    const game = play(railroad({ trains: [eastward('84', '06:05'), eastward('86', '06:15')] }));
    game.route('west', 'right');
    game.untilPast('84', 5);
    game.give({ type: 'backUp', train: '84' });
    game.route('west', 'right');

    game.untilPast('86', 1);

    expect(game.happenings('reversed')).toEqual([]);
    expect(Object.values(game.view().alerts).map(({ kind }) => kind)).toContain('cannot');
    expect(game.try({ type: 'backUp', train: '84' }).code).toBe('track-occupied');
  });
});
