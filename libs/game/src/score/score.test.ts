import { playOffline } from '../offline.js';
import { compiled, eastward, railroad, siding, station } from '../testing/layouts.js';
import { play } from '../testing/play.js';

/** Clears the whole line, but lets the train out of its yard only at `t`. */
function heldUntil(t, more) {
  const game = play(railroad(more), { control: 'clearing' });
  game.wait(t - 3);
  game.route('west', 'right');
  return game.runToEnd();
}

test('a through freight that is held is charged, though it has no stop and no timetable', () => {
  expect(heldUntil(300 + 600)).toMatchObject({
    delaySeconds: 600,
    delayMinutes: 10,
    trains: [{ departed: 900, delayMinutes: 10 }],
  });
});

test("the score is each train's delay times its priority", () => {
  const result = heldUntil(300 + 90, { trains: [eastward('84', '06:05', { priority: 3 })] });

  expect(result).toMatchObject({ delayMinutes: 4.5, trains: [{ delayMinutes: 1.5, priority: 3 }] });
});

test('slack in the timetable absorbs a wait', () => {
  const { arrived } = heldUntil(300).trains[0];
  const result = heldUntil(300 + 1200, { trains: [eastward('84', '06:05', { arrive: '07:00' })] });

  expect(result.delaySeconds).toBe(arrived + 1200 - 3600);
});

test('a timetable that is faster than the train is no delay', () => {
  expect(heldUntil(300, { trains: [eastward('84', '06:05', { arrive: '06:10' })] }).delaySeconds).toBe(0);
});

test('delay is the greatest lateness at any stop, even if the train makes it up', () => {
  const trains = [eastward('84', '06:05', { stops: [{ at: 'elm', dwell: 60 }], arrive: '09:00' })];

  expect(heldUntil(300 + 600, { places: [station('elm', 7)], trains }).delaySeconds).toBe(600);
});

test('a train that never left is charged as if it left an hour after the time limit', () => {
  const result = play(railroad({ hours: 2 })).runToEnd();

  expect(result).toMatchObject({ outcome: 'time-limit', t: 7200, delaySeconds: 7200 + 3600 - 300 });
  expect(result.trains[0]).toMatchObject({ departed: null, arrived: null });
});

test('a train that is left on the road is charged from where it stands, so getting it further always pays', () => {
  const scores = [[], ['west'], ['west', 'mid.L'], ['west', 'mid.L', 'mid.R']].map((points) => {
    const game = play(railroad({ hours: 2 }));
    for (const point of points) game.route(point, 'right');
    return game.runToEnd().delaySeconds;
  });

  expect(new Set(scores).size).toBe(4);
  expect(scores).toEqual([...scores].sort((a, b) => b - a));
  expect(scores[3]).toBeGreaterThan(3600);
});

test('an offline run stops when nothing can move, and is charged as if it had run to the time limit', () => {
  const entries = [{ t: 10, command: { type: 'route', point: 'west', direction: 'right' } }];
  const live = play(railroad());
  live.wait(10);
  live.give(entries[0].command);

  const { result } = playOffline(compiled(railroad()), { seed: 1, control: 'manual', unattended: 'pause' }, entries);

  expect(result.outcome).toBe('deadlock');
  expect(result.t).toBeLessThan(2000);
  expect(live.runToEnd()).toMatchObject({ outcome: 'time-limit', delaySeconds: result.delaySeconds });
});

test('stops and delay carry over midnight', () => {
  const trains = [
    eastward('84', '23:50', { stops: [{ at: 'elm', arrive: '00:05', depart: '00:10' }], arrive: '24:50' }),
  ];
  const result = heldUntil(1200 + 1800, {
    start: '1960-02-01 23:30',
    places: [station('elm', 7), siding('mid', 15)],
    trains,
  });

  const [stop] = result.trains[0].stops;
  expect(stop.departed - stop.arrived).toBe(300);
  expect(result.delaySeconds).toBe(stop.arrived - 2100);
});

test('the view shows the delay that the office knows of so far', () => {
  const game = play(railroad(), { control: 'clearing' });
  game.wait(300 + 600 - 3);
  game.route('west', 'right');

  game.untilPast('84', 20);

  expect(game.view().trains['84'].delayMinutes).toBeCloseTo(10, 1);
});
