import { playOffline } from '../offline.js';
import { expectExactAccounts } from '../testing/accounts.js';
import {
  compiled,
  CONSISTS,
  crossover,
  eastward,
  junction,
  railroad,
  siding,
  station,
  terminal,
  westward,
} from '../testing/layouts.js';
import { play, trainOf } from '../testing/play.js';
import { orderedLine, withOrders } from '../testing/under-orders.js';

// Unless a test draws its own:  west ======+======+====== east
//                                           \_mid_/

const office = (more) => play(railroad(more), { control: 'office' });

function lined(more, points = ['west', 'mid.L', 'mid.R', 'east']) {
  const game = play(railroad(more));
  for (const point of points) game.route(point, 'right');
  return game;
}

function finish(table) {
  table.runToEnd();
  return expectExactAccounts(table.game);
}

/** Each of a train's losses, as `meet mid 85`, with its seconds. */
function causes(result, id = '84') {
  const name = ({ cause, at, train, disruption }) => [cause, at, train, disruption].filter(Boolean).join(' ');
  return Object.fromEntries(trainOf(result, id).losses.map((loss) => [name(loss), loss.seconds]));
}

const some = expect.any(Number);

test('a train that has the railroad to itself loses nothing, at its stops or anywhere', () => {
  const trains = [eastward('84', '06:05', { stops: [{ at: 'elm', dwell: 60 }] })];
  const line = { limits: [{ from: 20, to: 22, speed: 20 }] };

  const result = finish(office({ places: [station('elm', 7), siding('mid', 15)], line, trains }));

  expect([causes(result), result.moments]).toEqual([{}, []]);
});

test('a late signal costs the wait, with the slowing before it and the starting after it', () => {
  const game = lined({}, ['west', 'mid.R', 'east']);
  game.untilStanding('84');
  game.wait(600);
  game.route('mid.L', 'right');

  const result = finish(game);

  expect(causes(result)).toEqual({ 'late-signal mid': result.delaySeconds });
  expect(result.delaySeconds).toBeGreaterThan(600 + 120);
});

test('the siding costs what its turnouts do', () => {
  const game = lined({}, ['west', 'east']);
  game.route('mid.L', 'right', { to: 'siding' });
  game.route('mid.R', 'right', { from: 'siding' });

  expect(causes(finish(game))).toEqual({ 'siding mid': some });
});

describe('at a meet', () => {
  /** 84 goes into the siding, and gets its signal so many seconds after 85 has cleared the switch. */
  function met(after, leaves = '06:20') {
    const game = lined({ trains: [eastward('84', '06:05'), westward('85', leaves)] }, ['west']);
    game.route('mid.L', 'right', { to: 'siding' });
    game.untilStanding('84');
    for (const point of ['east', 'mid.R', 'mid.L', 'west']) game.route(point, 'left');
    game.until(() => game.train('85')?.at < 14.7);
    game.wait(after);
    game.route('mid.R', 'right', { from: 'siding' });
    game.route('east', 'right');
    return finish(game);
  }

  test('the wait is for the other train, and so is the moment that a prompt signal takes', () => {
    const result = met(0);

    expect(causes(result)).toEqual({ 'siding mid 85': some, 'meet mid 85': some });
    expect(result.meets).toEqual([{ kind: 'meet', t: some, at: 'mid', siding: '84', main: '85' }]);
    expect(result.moments[0]).toMatchObject({
      cause: 'meet',
      at: 'mid',
      trains: ['84', '85'],
      charged: trainOf(result, '84').account.charged,
      text: expect.stringMatching(/^84 waited in the siding at mid for 85, and lost \d+ min\.$/),
    });
  });

  test('a signal that is forgotten afterwards is late, but the starting still belongs to the meet', () => {
    const [prompt, slow, slower] = [0, 300, 900].map((after) => causes(met(after)));

    expect(slower).toEqual({ ...slow, 'late-signal mid': slow['late-signal mid'] + 600 });
    expect(prompt['meet mid 85'] - slow['meet mid 85']).toBeLessThan(60);
  });

  test('no train is waited for that is hours from being ready', () => {
    const lost = causes(met(0, '09:00'));

    expect(lost['late-signal mid']).toBeGreaterThan(2 * 3600 - 600);
    expect(lost['meet mid 85']).toBeLessThan(3600);
  });
});

test('a train waits in its yard for an opposing one', () => {
  //  west ====================== east
  const result = finish(office({ places: [], trains: [westward('85', '06:05'), eastward('84', '06:10')] }));

  expect(causes(result)).toEqual({ 'yard west 85': result.delaySeconds });
});

test('a fast train follows a slow one', () => {
  //  west ====================== east
  const trains = [eastward('84', '06:05'), eastward('22', '06:15', { consist: 'coaches' })];

  const result = finish(office({ places: [], line: { speed: 65 }, trains }));

  expect(causes(result, '22')).toEqual({ 'following west 84': result.delaySeconds });
});

test('a train that is passed waits for the other until it is out of the first block', () => {
  const trains = [eastward('84', '06:05'), eastward('22', '06:35', { consist: 'coaches' })];
  const game = lined({ line: { speed: 65 }, trains }, ['west']);
  game.route('mid.L', 'right', { to: 'siding' });
  game.untilStanding('84');
  for (const point of ['west', 'mid.L', 'mid.R', 'east']) game.route(point, 'right');
  game.untilPast('22', 16.5);
  game.route('mid.R', 'right', { from: 'siding' });
  game.untilPast('84', 24);
  game.route('east', 'right');

  const result = finish(game);

  expect(causes(result)).toEqual({ 'siding mid 22': some, 'pass mid 22': some, 'following mid 22': some });
  expect(causes(result)['following mid 22']).toBeLessThan(60);
  expect(result.meets).toMatchObject([{ kind: 'pass', siding: '84', main: '22' }]);
});

test('a train waits at a junction for one that joins ahead of it', () => {
  //  west =======+======= east
  //  south =====/ wye
  const document = railroad({
    places: [junction('wye', 10)],
    trains: [eastward('84', '06:05'), eastward('60', '06:04', { from: 'south' })],
  });
  document.lines.push({ id: 'branch', speed: 45, places: [terminal('south', 0), junction('wye', 10)] });

  expect(causes(finish(play(document, { control: 'office' })))).toMatchObject({ 'crossing wye 60': some });
});

test('a crossover costs its turnouts, and a slower track the rest', () => {
  //  west ======+====== east   fast: 2
  //       ======+======        slow: 4
  //             x
  const line = { tracks: 4, speed: 65, outerSpeed: 40 };
  const trains = [eastward('84', '06:05', { consist: 'coaches' })];
  const game = lined({ places: [crossover('x', 10)], line, trains }, []);
  game.route('west', 'right', { to: '2' });
  game.route('x', 'right', { from: '2', to: '4' });
  game.route('east', 'right', { from: '4' });

  const lost = causes(finish(game));

  expect(lost['crossover x']).toBeLessThan(120);
  expect(lost['detour x']).toBeGreaterThan(600);
});

test('a signal that is taken away costs its time locking', () => {
  const game = lined({}, ['west', 'east']);
  game.route('mid.R', 'left');
  game.route('mid.L', 'right', { to: 'siding' });
  game.untilStanding('84');
  game.give({ type: 'cancel', point: 'mid.R' });
  game.until(() => !game.try({ type: 'route', point: 'mid.R', direction: 'right', from: 'siding' }));

  expect(causes(finish(game))['wrong-route mid']).toBeGreaterThanOrEqual(180);
});

test("a block is the dispatcher's own", () => {
  const game = lined({}, []);
  const block = (on) => game.give({ type: 'blockTrack', track: 'west~mid.L:main', on });
  block(true);
  game.wait(900);
  block(false);
  for (const point of ['west', 'mid.L', 'mid.R', 'east']) game.route(point, 'right');

  const result = finish(game);

  expect(causes(result)).toEqual({ 'blocked west': result.delaySeconds });
});

test('an extra waits for its orders', () => {
  const game = withOrders(orderedLine([eastward('84', '06:05')]));
  game.wait(900);
  game.run('84');

  const result = finish(game);

  expect(causes(result)).toEqual({ 'orders west': result.delaySeconds });
});

test.each([
  ['west', { kind: 'circuit-failure', at: 8 }],
  ['mid', { kind: 'signal-failure', point: 'mid.L', direction: 'right' }],
  ['mid', { kind: 'switch-failure', point: 'mid.R', minutes: 40 }],
])('a failure beyond %s is named: %j', (at, failure) => {
  const result = finish(office({ disruptions: [{ id: 'fault', ...failure }] }));

  expect(causes(result)).toEqual({ [`failure ${at} fault`]: result.delaySeconds });
  expect(result.moments).toMatchObject([{ disruption: 'fault', text: expect.stringContaining('held by a failed') }]);
});

test('track forces hold a train, and are a costly moment themselves if they are kept waiting', () => {
  const gang = { kind: 'track-time', id: 'gang', at: 22, time: '06:01', minutes: 40, window: 2 };
  const game = lined({ disruptions: [gang] }, ['west', 'mid.L']);
  game.wait(60 + 600 - 3);
  game.give({ type: 'grant', request: 'gang' });
  game.until(() => !game.try({ type: 'route', point: 'mid.R', direction: 'right' }));
  game.route('east', 'right');

  const result = finish(game);

  expect(causes(result)).toEqual({ 'track-forces mid gang': some });
  expect(result.moments[1]).toMatchObject({ cause: 'request', trains: [], t: 60, seconds: 600, charged: 480 });
});

describe('a slow order', () => {
  function heldAnHour(period) {
    const game = lined(
      { disruptions: [{ kind: 'slow-order', id: 'bridge', from: 5, to: 6, speed: 10, ...period }] },
      [],
    );
    game.wait(300 + 3600 - 3);
    for (const point of ['west', 'mid.L', 'mid.R', 'east']) game.route(point, 'right');
    return finish(game);
  }

  test('is a loss to a train that would have missed it', () => {
    expect(causes(heldAnHour({ time: '07:00' }))).toEqual({ 'late-signal west': 3600, 'slow-order west bridge': some });
  });

  test('is time regained by one that would have met it', () => {
    const result = heldAnHour({ minutes: 40 });

    expect(causes(result)).toEqual({ 'late-signal west': 3600 });
    expect(result.trains[0].account.regained).toBeGreaterThan(400);
  });
});

test('a train that cannot start again on a grade stalls', () => {
  const consists = { coal: { ...CONSISTS.coal, effort: 60_000 } };
  const line = { grades: [{ from: 13.5, to: 14.5, percent: 1.3 }] };
  const game = lined({ consists, line, helperMinutes: 20 }, ['west', 'mid.R', 'east']);
  game.untilStanding('84');
  game.route('mid.L', 'right');
  game.wait(600);
  game.give({ type: 'assist', train: '84' });

  expect(causes(finish(game))['stall west']).toBeGreaterThan(1200);
});

test('a train that overruns a signal, taken away in its face, stands until its brakes are charged', () => {
  const game = lined({});
  game.untilPast('84', 14.3);
  game.give({ type: 'cancel', point: 'mid.L' });

  expect(causes(finish(game))['overrun mid']).toBeGreaterThan(120);
});

test('backing costs the way back, and the same track again', () => {
  const game = lined({});
  game.untilPast('84', 7);
  game.give({ type: 'backUp', train: '84' });
  game.until(() => game.train('84').at < 5);
  game.give({ type: 'goAhead', train: '84' });

  const result = finish(game);

  expect(causes(result)).toEqual({ 'backing west': result.delaySeconds });
});

test('a crew waits for leave to come out of its spur', () => {
  //  west ==========+========== east
  //                  \ mine
  const places = [{ id: 'mine', at: 20, kind: 'spur', lock: 'lever' }];
  const game = lined({ places, trains: [eastward('84', '06:05', { from: 'mine' })] }, ['east']);
  game.wait(300 + 600 - 3);
  game.give({ type: 'grant', request: '84:out' });

  expect(causes(finish(game))).toEqual({ 'permission mine': 600 });
});

test('a train waits while another does its switching', () => {
  const local = eastward('local', '06:05', { stops: [{ at: 'mid', dwell: 1800, switching: true }] });

  const result = finish(office({ trains: [local, eastward('84', '06:40')] }));

  expect(causes(result)['switching west local']).toBeGreaterThan(900);
});

test('a train inherits the lateness of the one that it comes from', () => {
  const trains = [eastward('84', '06:05'), westward('85', '06:05', { after: { train: '84', minutes: 20 } })];
  const game = play(railroad({ line: { tracks: 2 }, trains }), { control: 'clearing' });
  game.route('east', 'left');
  game.wait(300 + 600 - 3);
  game.route('west', 'right');

  expect(causes(finish(game), '85')).toEqual({ 'knock-on east 84': 600 });
});

test('a game that ends early adds the wait until the time limit, and the penalty', () => {
  //  west ====> 84    85 <==== east: both are too long for the siding.
  const trains = [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:05', { consist: 'long' })];
  const routes = [
    ['west', 'right'],
    ['mid.L', 'right', 'siding'],
    ['east', 'left'],
    ['mid.R', 'left'],
  ];
  const given = routes.map(([point, direction, to]) => ({ t: 0, command: { type: 'route', point, direction, to } }));

  const { game } = playOffline(
    compiled(railroad({ trains })),
    { seed: 1, control: 'manual', unattended: 'pause' },
    given,
  );

  const result = expectExactAccounts(game);
  expect(causes(result)).toMatchObject({ 'unfinished mid 85': 6 * 3600 - result.t, 'penalty mid 85': 3600 });
  expect(result.moments[0].text).toMatch(/never arrived: it was left at mid, waiting for 8\d/);
});

test('the account shows what a booked stop and the timetable absorbed, and what came after the worst waypoint', () => {
  //  west ==== elm ====+======+==== ash ==== east
  //                     \_mid_/
  const stops = [
    { at: 'elm', arrive: '06:30', depart: '06:31' },
    { at: 'ash', dwell: 0 },
  ];
  const trains = [eastward('84', '06:05', { stops, arrive: '09:00', priority: 2 })];
  const game = lined({ places: [station('elm', 7), siding('mid', 15), station('ash', 22)], trains }, ['mid.R']);
  game.wait(300 + 300 - 3);
  game.route('west', 'right');
  for (const [point, milepost] of [
    ['mid.L', 14],
    ['east', 29],
  ]) {
    game.untilPast('84', milepost);
    game.untilStanding('84');
    game.route(point, 'right');
  }

  const { losses, account } = finish(game).trains[0];

  const [, atMid, atEast] = losses.map(({ seconds }) => seconds);
  expect(losses.map(({ at, charged }) => [at, charged])).toEqual([
    ['west', 0],
    ['mid', 2 * atMid],
    ['east', 0],
  ]);
  expect(account).toMatchObject({ worstAt: 'ash', atStops: 300, afterwards: atEast, delay: atMid, charged: 2 * atMid });
});

test('a crowded yard keeps the result small, and still adds up', () => {
  const trains = Array.from({ length: 40 }, (_, n) => eastward(`${n}`, '06:05'));

  const result = finish(office({ miles: 6, places: [], trains }));

  expect(new Set(result.trains.flatMap(({ losses }) => losses.map(({ cause }) => cause)))).not.toContain('late-signal');
  expect(Math.max(...result.trains.map(({ losses }) => losses.length))).toBeLessThan(12);
});
