import {
  CONSISTS,
  eastward,
  junction,
  railroad,
  siding,
  station,
  terminal,
  westward,
} from '../../../game/src/testing/layouts.js';
import { play, trainOf } from '../../../game/src/testing/play.js';

const office = (document) => play(document, { control: 'office' });

test('a train starts from rest at its terminal, and has arrived when its head reaches the other', () => {
  const game = office(railroad());

  game.until(() => game.train('84'));
  expect([game.game.t, game.train('84').at, game.train('84').speed]).toEqual([300, 0, 0]);

  const { t, trains } = game.runToEnd();
  expect([trains[0].arrived, game.train('84').at, game.train('84').speed]).toEqual([t, 30, 45]);
});

test('constant effort against no resistance gives the time that the textbook does', () => {
  // 0.5 m/s² up to 20 m/s, and 1 m/s² down: 40 s and 400 m, 20 s and 200 m, and 9,400 m at speed between.
  const consists = {
    coal: {
      class: 'freight',
      length: 100,
      weight: 200,
      maxSpeed: 72,
      effortCurve: [[0, 100]],
      resistance: [0, 0, 0],
      rotatingMass: 1,
      braking: 1,
    },
  };
  const trains = [eastward('84', '06:05', { stops: [{ at: 'elm' }] })];
  const game = office(
    railroad({ units: 'metric', places: [station('elm', 10)], line: { speed: 100 }, consists, trains }),
  );

  expect(game.runToEnd().trains[0].stops[0].arrived - 300).toBe(40 + 470 + 20);
});

test('a train stops with its head at the station, and leaves no sooner than its timetable says', () => {
  const trains = [
    eastward('84', '06:05', {
      stops: [
        { at: 'elm', dwell: 90 },
        { at: 'ash', depart: '07:00' },
      ],
    }),
  ];
  const game = office(railroad({ places: [station('elm', 7), station('ash', 12)], trains }));

  expect(game.untilStanding('84').at).toBe(7);
  const [elm, ash] = game.runToEnd().trains[0].stops;
  expect([elm.departed - elm.arrived, ash.departed]).toEqual([90, 3600]);
});

test('a speed limit holds from when the head reaches it until the rear has passed it', () => {
  const game = office(railroad({ line: { limits: [{ from: 20, to: 22, speed: 20 }] } }));

  game.untilPast('84', 20);
  expect(game.train('84').speed).toBe(20);
  game.until(() => game.train('84').speed > 20);
  expect(game.train('84').at).toBeCloseTo(22 + 4000 / 5280, 1);
});

test("a train takes a turnout at the turnout's speed until its rear is through", () => {
  const game = play(railroad());
  game.route('mid.L', 'right', { to: 'siding' });
  game.route('mid.R', 'right', { from: 'siding' });
  game.route('west', 'right');

  game.until(() => game.train('84')?.track === 'siding');
  expect(game.train('84').speed).toBe(30);
  game.until(() => game.train('84').speed > 30);
  expect(game.train('84').at).toBeCloseTo(15 + (3000 + 200 + 4000) / 5280, 1);
});

test('a train that is longer than a siding fouls the main behind it, and blocks all that it covers', () => {
  const game = play(railroad({ trains: [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:05')] }));
  game.route('west', 'right');
  game.route('mid.L', 'right', { to: 'siding' });

  game.untilStanding('84');
  game.wait(30);

  const occupied = Object.entries(game.view().circuits).filter(([, circuit]) => circuit.occupied);
  expect(occupied.map(([id]) => id).sort()).toEqual(['main:main:8', 'main:siding:1', 'mid.L:os']);
  expect(game.try({ type: 'route', point: 'mid.L', direction: 'left' }).code).toBe('route-conflict');
});

test('a train that is longer than several blocks runs normally', () => {
  const game = office(railroad({ line: { block: 0.4 }, trains: [eastward('84', '06:05', { consist: 'long' })] }));

  expect(game.runToEnd()).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
  expect(game.aspectsSeenBy('84').length).toBeGreaterThan(60);
});

describe('on a grade', () => {
  const climb = (weight, more = {}) =>
    railroad({
      places: [station('elm', 12)],
      line: { grades: [{ from: 8, to: 16, percent: 1.5 }] },
      consists: { coal: { ...CONSISTS.coal, weight } },
      ...more,
    });

  test('a train settles at the speed where its power meets 20 lb a ton for each per cent, and the Davis formula', () => {
    const game = office(climb(3000));

    game.untilPast('84', 15.9);

    const mph = game.train('84').speed;
    const [cars, axleLoad] = [89, 3000 / (89 * 4)];
    const poundsPerTon = 20 * 1.5 + 1.3 + 29 / axleLoad + 0.045 * mph + (0.0005 * 90 * mph * mph) / (axleLoad * 4);
    expect(cars).toBe(Math.round(4000 / 45));
    expect((375 * 4400) / mph / (3000 * poundsPerTon)).toBeCloseTo(1, 2);
  });

  test('a heavy train that is stopped is slow to restart', () => {
    const secondsTo10mph = (percent) => {
      const trains = [eastward('84', '06:05', { stops: [{ at: 'elm', dwell: 0 }] })];
      const game = office(climb(3400, { trains, line: { grades: [{ from: 8, to: 16, percent }] } }));
      game.untilStanding('84');
      const stopped = game.game.t;
      return game.until(() => game.train('84').speed >= 10) - stopped;
    };

    expect(secondsTo10mph(1.5)).toBeGreaterThan(8 * secondsTo10mph(0));
  });

  test('a train that is too heavy stalls, and its crew says so', () => {
    const game = play(climb(6000));
    game.route('west', 'right');

    expect(game.untilStanding('84').at).toBeLessThan(11);
    expect(game.view().trains['84'].status).toBe('stalled');
    expect(game.try({ type: 'assist', train: '84' }).code).toBe('not-equipped');
  });

  test('a helper takes time to come, and then gets a stalled train up', () => {
    const game = play(climb(6000, { helperMinutes: 30 }));
    game.route('west', 'right');
    game.route('east', 'right');
    game.untilStanding('84');
    const stalled = game.game.t;

    game.give({ type: 'assist', train: '84' });

    expect(game.until(() => game.train('84').speed > 0) - stalled).toBe(1801);
    expect(game.runToEnd().outcome).toBe('finished');
  });
});

describe('at a junction', () => {
  //  west ======+====== east
  //              \===== port
  const forked = (trains) => {
    const document = railroad({ places: [junction('fork', 10), siding('mid', 20)], trains });
    document.lines.push({ id: 'branch', speed: 30, places: [junction('fork', 100), terminal('port', 110)] });
    return document;
  };

  test('trains run from one line to the other, both ways', () => {
    const game = office(forked([eastward('84', '06:05', { to: 'port' }), westward('85', '06:05', { from: 'port' })]));

    game.untilPast('84', 105);

    expect(game.train('84')).toMatchObject({ line: 'branch', track: 'main', speed: 30 });
    expect(game.runToEnd().outcome).toBe('finished');
  });

  test('an engineer stops at a signal that is lined the wrong way for him, and telephones', () => {
    const game = play(forked([eastward('84', '06:05', { to: 'port' })]));
    game.route('west', 'right');
    game.route('fork', 'right');

    expect(game.untilStanding('84').at).toBeLessThan(10);
    game.wait(130);
    expect(Object.values(game.view().alerts)).toMatchObject([{ kind: 'wrong-route', train: '84', point: 'fork' }]);
  });
});

test('a terminal in the middle of a line starts trains, ends them, and lets others run through', () => {
  const trains = [
    eastward('1', '06:05'),
    eastward('2', '06:05', { from: 'yard' }),
    eastward('3', '06:30', { to: 'yard' }),
    westward('4', '08:00', { from: 'yard' }),
  ];
  const result = office(railroad({ places: [terminal('yard', 15)], trains })).runToEnd();

  expect(result.outcome).toBe('finished');
  expect(trainOf(result, '2').delayMinutes).toBe(0);
});

test('the dispatcher can say which train a terminal is to send', () => {
  const game = play(railroad({ trains: [eastward('84', '06:01'), eastward('4', '06:05', { consist: 'coaches' })] }));

  game.route('west', 'right', { train: '4' });
  game.wait(400);

  expect(game.happenings('departed')).toMatchObject([{ t: 300, train: '4' }]);
});
