import { eastward, railroad, westward } from '../../../game/src/testing/layouts.js';
import { play, trainOf } from '../../../game/src/testing/play.js';

const disrupted = (disruptions, options, more = {}) => play(railroad({ disruptions, ...more }), options);
const OFFICE = { control: 'office' };

describe('chance', () => {
  const late = { kind: 'late', id: 'late', train: '84', minutes: [5, 60] };
  const failure = { kind: 'switch-failure', id: 'failure', point: 'mid.L', time: ['06:10', '09:00'], minutes: [5, 30] };
  const ready = (game) => game.until(() => game.view().trains['84'].status === 'ready' || game.train('84'));

  test('follows the seed', () => {
    const times = [1, 1, 2, 3].map((seed) => ready(disrupted([late], { seed })));

    expect(times[1]).toBe(times[0]);
    expect(new Set(times).size).toBe(3);
  });

  test('is not shifted by another disruption, or by what the dispatcher does', () => {
    expect(ready(disrupted([failure, late], OFFICE))).toBe(ready(disrupted([late])));
  });

  test('makes a disruption happen about as often as its chance says', () => {
    const seeds = Array.from({ length: 200 }, (_, seed) => seed);
    const struck = seeds.filter(
      (seed) => disrupted([{ ...late, chance: 0.3 }], { seed }).game.railroad.fate.ready[0] > 300,
    );

    expect(struck.length).toBeGreaterThan(40);
    expect(struck.length).toBeLessThan(80);
  });
});

test('a late train is known to be late only when the yard says so, and its lateness is not charged', () => {
  const game = disrupted([{ kind: 'late', train: '84', minutes: 20 }], OFFICE, { trains: [eastward('84', '06:30')] });

  expect(game.until(() => game.view().trains['84'].ready !== 1800)).toBe(1200);
  expect(game.view().trains['84'].ready).toBe(3000);
  expect(game.runToEnd()).toMatchObject({ delayMinutes: 0, trains: [{ departed: 3000 }] });
});

test('an extra is unknown until its notice is given, and one that does not run is not in the result', () => {
  const extras = [
    { kind: 'extra', train: 'X1', notice: 15 },
    { kind: 'extra', train: 'X2', notice: 15, chance: 0 },
  ];
  const game = disrupted(extras, OFFICE, { trains: [eastward('X1', '07:00'), westward('X2', '07:00')] });

  expect(game.try({ type: 'backUp', train: 'X1' }).code).toBe('unknown-train');
  expect(game.until(() => game.view().trains.X1)).toBe(2700);
  expect(game.runToEnd().trains.map(({ id }) => id)).toEqual(['X1']);
});

test('a slow order holds while it is in force, and is no delay', () => {
  const order = { kind: 'slow-order', id: 'bridge', from: 5, to: 6, speed: 10, minutes: 40 };
  const game = disrupted([order], OFFICE, { trains: [eastward('84', '06:05'), eastward('86', '07:00')] });

  game.untilPast('84', 5.5);
  expect(game.train('84').speed).toBe(10);
  expect(game.view().slowOrders).toEqual({ bridge: { line: 'main', from: 5, to: 6, speed: 10 } });
  game.untilPast('86', 5.5);
  expect(game.train('86').speed).toBe(45);
  expect(game.runToEnd().delayMinutes).toBe(0);
});

test('a failed track circuit shows occupied only when it is indicated, and trains stop and proceed through it', () => {
  const game = disrupted([{ kind: 'circuit-failure', at: 8, time: '06:10' }], OFFICE);

  expect(game.until(() => game.view().circuits['main:main:5'].occupied)).toBe(603);
  expect(game.runToEnd().outcome).toBe('finished');
  expect(game.aspectsSeenBy('84')).toContain('stop-and-proceed');
});

test('a failed switch loses its indication and holds its signal at stop, and is thrown once it is mended', () => {
  const game = disrupted([{ kind: 'switch-failure', point: 'mid.L', minutes: 10 }]);
  game.route('mid.L', 'right', { to: 'siding' });

  game.wait(590);
  expect(game.view().switches['mid.L:1']).toMatchObject({ position: null, called: 'reverse' });
  expect(game.happenings('signal')).toEqual([]);
  game.wait(30);
  expect(game.view().signals['mid.L:right:main'].state).toBe('clear');
});

test('nothing in the view tells of a failed signal that nobody has tried', () => {
  const [sound, failed] = [[], [{ kind: 'signal-failure', point: 'mid.L', direction: 'right' }]].map((each) =>
    disrupted(each),
  );

  for (const game of [sound, failed]) game.wait(600);

  expect(failed.view()).toEqual(sound.view());
});

describe('track forces', () => {
  const gang = { kind: 'track-time', id: 'gang', at: 22, time: '06:01', minutes: 40, window: 10 };

  test('hold the track from when it is given until they report clear', () => {
    const game = disrupted([gang]);
    game.wait(120);

    game.give({ type: 'grant', request: 'gang' });

    expect(game.try({ type: 'route', point: 'mid.R', direction: 'right' }).code).toBe('track-blocked');
    expect(game.until(() => game.view().requests.gang.status === 'done')).toBe(123 + 2400);
    game.wait(5);
    expect(game.try({ type: 'route', point: 'mid.R', direction: 'right' })).toBeUndefined();
  });

  test('cannot be given a track that a train has or is promised', () => {
    const game = disrupted([{ ...gang, at: 5 }]);
    game.wait(120);
    game.route('west', 'right');
    expect(game.try({ type: 'grant', request: 'gang' }).code).toBe('route-conflict');

    game.untilPast('84', 3);
    expect(game.try({ type: 'grant', request: 'gang' }).code).toBe('track-occupied');
  });

  test('are charged for their wait beyond their window, apart from the trains', () => {
    const game = disrupted([gang], { control: 'clearing' });
    game.route('west', 'right');

    const result = game.runToEnd();

    expect(trainOf(result, '84').delayMinutes).toBe(0);
    expect(result.delaySeconds).toBe(result.t - 60 - 600);
    expect(result.requests).toEqual([{ id: 'gang', asked: 60, granted: null, delayMinutes: result.delayMinutes }]);
  });
});
