import { readFileSync } from 'node:fs';
import { playOffline } from '../offline.js';
import { bundledIds } from '../testing/bundled.js';
import { compiled, CONSISTS, eastward, railroad, siding, station, westward } from '../testing/layouts.js';
import { reviewScenario } from './review.js';

//  west ====== elm ======+======+====== east
//   0           7         \_mid_/         30
const line = (more) => railroad({ places: [station('elm', 7), siding('mid', 15)], ...more });
const review = (document) => reviewScenario(JSON.stringify(document, null, 1));
const warningsOf = (document) => review(document).warnings;
const warning = (code, path, message) => ({
  code,
  path,
  message: expect.stringMatching(message),
  line: expect.any(Number),
  column: expect.any(Number),
});
const play = (document, control = 'office', entries = [], listeners = {}) =>
  playOffline(compiled(document), { seed: 1, control, unattended: 'pause' }, entries, listeners).result;

test('the bundled scenarios give no warning', () => {
  const bases = (name) => readFileSync(new URL(`../../../../scenarios/${name}.yaml`, import.meta.url));

  expect(bundledIds.flatMap((id) => reviewScenario(bases(id), bases).warnings)).toEqual([]);
});

test('a scenario with problems has no warnings, and is not compiled', () => {
  expect(review(line({ hours: 'six' }))).toEqual({
    problems: [expect.objectContaining({ path: 'hours' })],
    warnings: [],
  });
});

describe('a timetable', () => {
  const timed = (arrive, depart = '06:30') =>
    line({ trains: [eastward('84', '06:05', { stops: [{ at: 'elm', depart }], arrive })] });

  test('that is faster than the train says where, and by how much', () => {
    expect(warningsOf(timed('06:50'))).toEqual([
      warning(
        'too-fast',
        'trains[0].arrive',
        /reach "east" at 06:50.* is 12 min late\. From "elm" it is given 20 min, and needs 32 min/,
      ),
    ]);
    expect(warningsOf(timed('08:00', '06:10'))).toEqual([
      warning('too-fast', 'trains[0].stops[0].depart', /leave "elm" at 06:10.*From "west"/),
    ]);
  });

  test('is passed if the train, played alone, is within a minute of it', () => {
    const early = (seconds) => {
      const t = 6 * 3600 + play(timed()).trains[0].arrived - seconds;
      return timed(new Date(1000 * t).toISOString().slice(11, 19));
    };

    expect([55, 75].map((seconds) => warningsOf(early(seconds)).length)).toEqual([0, 1]);
  });

  test('is judged alike whatever other trains, with other stops, were tried first', () => {
    const places = [4, 8, 12, 16, 20].map((at) => station(`s${at}`, at));
    const calling = (id, ...stops) => eastward(id, '06:05', { stops: stops.map((at) => ({ at: `s${at}` })) });
    const hurried = { ...calling('84', 4, 8, 12, 20), arrive: '06:10' };
    const messageAfter = (...others) => warningsOf(line({ places, trains: [...others, hurried] }))[0].message;

    expect(messageAfter(calling('82', 4, 8, 12, 16, 20))).toBe(messageAfter());
  });

  test('allows for the train that another waits for', () => {
    const trains = [eastward('84', '06:05'), westward('85', '06:05', { after: { train: '84' }, arrive: '07:00' })];

    expect(warningsOf(line({ trains }))).toEqual([
      warning('too-fast', 'trains[1].arrive', /waits for train "84" until 06:46/),
    ]);
  });

  test('whose times run backward is doubted, where there are hours enough to read them as the next day', () => {
    expect(warningsOf({ ...timed('06:25'), hours: 48 })).toEqual([
      warning('long-wait', 'trains[0].arrive', /06:25\+1, 23 hours later/),
    ]);
  });
});

test('a time limit that nobody can meet says what would do', () => {
  const late = (hours) => line({ hours, trains: [eastward('84', '06:05'), eastward('86', '06:50')] });

  expect(warningsOf(late(1))).toEqual([warning('time-limit', 'hours', /"86" can't arrive .* at least 1\.6\.$/)]);
  expect([warningsOf(late(1.6)), play(late(1.6)).outcome, play(late(1.5)).outcome]).toEqual([
    [],
    'finished',
    'time-limit',
  ]);
});

describe('a train that is longer than every siding', () => {
  const trains = [eastward('84', '06:05', { consist: 'long' }), westward('85', '06:05')];

  test('is doubted on single track', () => {
    expect(warningsOf(line({ trains }))).toEqual([
      warning('fits-no-siding', 'trains[0].consist', /9000 ft long.*"mid", holds 6000 ft/),
    ]);
  });

  test('is not on double track, nor if one siding is long enough', () => {
    expect(warningsOf(line({ trains, line: { tracks: 2 } }))).toEqual([]);
    expect(warningsOf(line({ trains, places: [siding('mid', 15), siding('oak', 22, 9000)] }))).toEqual([]);
  });
});

describe('a grade', () => {
  const graded = (grade, train = eastward('84', '06:05')) => line({ line: { grades: [grade] }, trains: [train] });
  const rush = { from: 13.6, to: 14.4, percent: 2.2 };

  test('that stalls a train is named, and does stall it', () => {
    const document = graded({ from: 2, to: 12, percent: 2.5 });

    expect(warningsOf(document)).toEqual([
      warning('stalls', 'trains[0].consist', /grade of 2\.5% .*No helper can come/),
    ]);
    expect(play(document).trains[0].arrived).toBeNull();
  });

  test('that a train can rush, but not start on, is named by the signal that may stop it there', () => {
    const route = (t, point) => ({ t, command: { type: 'route', point, direction: 'right' } });
    const arrivedIfCleared = (t) =>
      play(graded(rush), 'manual', [route(1, 'west'), route(t, 'mid.L'), route(t, 'mid.R'), route(t, 'east')]).trains[0]
        .arrived;

    expect(warningsOf(graded(rush))).toEqual([
      warning('cannot-start', 'trains[0].consist', /signal at milepost 14\.4, on a grade of 2\.\d+%/),
    ]);
    expect([2, 3600].map(arrivedIfCleared)).toEqual([expect.any(Number), null]);
  });

  test('is no trouble downhill, or with a helper', () => {
    expect(warningsOf(graded(rush, westward('85', '06:05')))).toEqual([]);
    expect(warningsOf(graded(rush, eastward('84', '06:05', { helper: 'coaches' })))).toEqual([]);
  });
});

test('hours at which nobody is on duty are doubted, unless another position covers', () => {
  const territories = [
    { id: 'a', places: ['west'] },
    { id: 'b', lines: ['main'] },
  ];
  const staffed = (coveredBy) =>
    line({
      trains: [eastward('84', '09:00')],
      territories,
      positions: [
        { id: 'first', territories: ['a'], duty: { from: '6:00', to: '8:00' }, coveredBy },
        { id: 'chief', territories: ['b'] },
      ],
    });

  expect(warningsOf(staffed())).toEqual([warning('nobody-on-duty', 'positions[0].duty', /^At 08:00/)]);
  expect(warningsOf(staffed('chief'))).toEqual([]);
});

test('trains with one cause share a warning, and ten causes stand for any more', () => {
  const consists = Object.fromEntries(Array.from({ length: 15 }, (_, n) => [`c${n}`, CONSISTS.coal]));
  const trains = Array.from({ length: 1500 }, (_, n) =>
    eastward(`${n}`, '06:05', { consist: `c${n % 15}`, arrive: '06:10' }),
  );

  const warnings = warningsOf(line({ consists, trains }));

  expect(warnings).toHaveLength(10);
  expect(warnings[0].message).toMatch(/The same goes for 99 more trains: "15", "30"/);
  expect(warnings[9].message).toMatch(/Not listed .* 500 more trains/);
});
