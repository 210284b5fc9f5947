import { dump } from 'js-yaml';
import {
  CONSISTS,
  crossover,
  eastward,
  junction,
  railroad,
  siding,
  station,
  terminal,
} from '../../game/src/testing/layouts.js';
import { checkScenario, readScenario } from './read.js';

const problemsOf = (document) => checkScenario(document).problems;
const withTrain = (more) =>
  railroad({ places: [station('elm', 7), siding('mid', 15)], trains: [eastward('84', '06:05', more)] });

const TEXT = `format: 1
name: Café siding
start: 1960-02-01 06:00
hours: 4
lines:
  - id: main
    speed: 45
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: No, at: 15, kind: siding, length: 6000 }
      - { id: east, at: 30, kind: terminal }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
trains:
  - { id: 007, consist: coal, from: west, to: east, depart: 6:05 }
`;

describe('reading', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['JSON with tabs', JSON.stringify(readScenario(TEXT).scenario.document, null, '\t')],
  ])('%s keeps names, ids and times as they are written', (_, file) => {
    const { scenario } = readScenario(file);

    expect([scenario.name, scenario.trains[0].id, scenario.trains[0].depart]).toEqual(['Café siding', '007', 300]);
    expect(scenario.graph.points.map(({ id }) => id)).toEqual(['west', 'No.L', 'No.R', 'east']);
  });

  test('every problem is given at once, with its line, column and path', () => {
    const text = TEXT.replace('hours: 4', 'hours: 4\ncolour: red')
      .replace('length: 6000', 'length: -5')
      .replace('consist: coal', 'consist: coke')
      .replace('to: east', 'to: est')
      .replace('depart: 6:05', 'depart: soon');

    expect(readScenario(text).problems).toEqual([
      { line: 5, column: 1, path: 'colour', message: 'The format has no key "colour" here.' },
      { line: 11, column: 41, path: 'lines[0].places[1].length', message: 'Must be at least 1, but is -5.' },
      { line: 16, column: 16, path: 'trains[0].consist', message: 'There is no consist "coke". Known: coal.' },
      {
        line: 16,
        column: 43,
        path: 'trains[0].to',
        message: 'There is no place "est". Did you mean "east"?',
        suggestion: 'east',
      },
      {
        line: 16,
        column: 52,
        path: 'trains[0].depart',
        message: 'A time is written H:MM or H:MM:SS, such as "06:05".',
      },
    ]);
  });

  test.each([
    ['broken syntax', TEXT.replace('hours: 4', 'hours: [4'), /Not valid YAML or JSON/],
    ['a key given twice', `${TEXT}hours: 5\n`, /"hours" is given twice/],
    [
      'a key given twice in JSON',
      JSON.stringify(railroad()).replace('{', '{"name": "a:\\"b", '),
      /"name" is given twice/,
    ],
    ['nothing', '', /Expected a map/],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]), /not UTF-8/],
    ['Windows-1251', Buffer.from(TEXT.replace('Café', '\xcc\xee\xf1\xea\xe2\xe0'), 'latin1'), /not UTF-8/],
    ['more than 8 MB', ' '.repeat(8 * 1024 * 1024 + 1), /at most 8 MB/],
    ['endless nesting', '['.repeat(100_000), /Nested more than/],
    ['endless nesting by indentation', '- '.repeat(100_000), /Nested more than/],
    ['an endless list', '- 1\n'.repeat(100_000), /more than 10000 items/],
    ['two documents', `${TEXT}---\n${TEXT}`, /one YAML document/],
    ['an alias that holds itself', `${TEXT}sources: &a { sourced: [*a] }`, /inside its own anchor/],
    [
      'aliases that multiply',
      `a0: &a0 [x, x]\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`,
      /alias/,
    ],
  ])('%s is refused with its cause', (_, file, message) => {
    expect(readScenario(file).problems).toMatchObject([
      { message: expect.stringMatching(message), line: expect.any(Number) },
    ]);
  });

  test('one slip at each of 150,000 stops is reported at the first of them', () => {
    const stops = Array(1500).fill({ place: 'elm' });
    const trains = Array.from({ length: 100 }, (_, n) => eastward(`${n}`, '06:05', { stops }));

    expect(checkScenario({ ...withTrain(), trains }).problems[0].path).toBe('trains[0].stops[0].place');
  });

  test('an alias may share a list', () => {
    const stops = [{ at: 'elm' }];
    const text = dump({ ...withTrain(), trains: ['1', '2'].map((id) => eastward(id, '06:05', { stops })) });

    expect(text).toContain('*');
    expect(readScenario(text).scenario.trains.map((train) => train.stops.length)).toEqual([1, 1]);
  });
});

describe('times', () => {
  const timesOf = (start, train) => {
    const [{ depart, stops, arrive }] = checkScenario({ ...withTrain(train), start, hours: 80 }).scenario.trains;
    return [depart, stops[0]?.arrive, arrive].map((t) => t && t / 3600);
  };

  test('a time is its first occurrence at or after the one before', () => {
    expect(
      timesOf('1960-02-01 22:00', { depart: '23:30', stops: [{ at: 'elm', arrive: '0:30' }], arrive: '00:00:00' }),
    ).toEqual([1.5, 2.5, 26]);
  });

  test('hours from 24 up count from the midnight before the start', () => {
    expect(timesOf('1960-02-01 22:00', { depart: '25:00', arrive: '100:00' })).toEqual([3, undefined, 78]);
  });

  test.each([
    ['1960-02-01', 0],
    ['1944-02-29', 1],
    ['1939-12-31', 6],
    ['2000-03-01', 2],
  ])('%s is weekday %i', (date, weekday) => {
    expect(checkScenario(railroad({ start: `${date} 06:00` })).scenario.start.weekday).toBe(weekday);
  });
});

const TWO = [
  { id: 'a', places: ['west', 'mid'] },
  { id: 'b', places: ['east'] },
];

test.each([
  [{ ...railroad(), format: 2 }, 'format', /reads `format: 1`/],
  [railroad({ start: '1961-02-29 06:00' }), 'start', /real date/],
  [railroad({ hours: 745 }), 'hours', /at most 744/],
  [railroad({ name: 'a\u0000b' }), 'name', /control characters/],
  [railroad({ description: 'half a pair \ud800' }), 'description', /broken Unicode/],
  [railroad({ trains: Array(5001).fill({}) }), 'trains', /at most 5000 trains/],
  [railroad({ miles: 3001 }), 'lines', /at most 3000 miles/],
  [railroad({ places: [siding('mid', 15), station('elm', 7)] }), 'lines[0].places[2].at', /order of milepost/],
  [
    railroad({ places: [siding('mid', 15), siding('oak', 16)] }),
    'lines[0].places[2].at',
    /"oak" overlaps "mid".*1409 ft/,
  ],
  [railroad({ places: [siding('mid', 15), station('mid', 20)] }), 'lines[0].places[2].id', /already has the id/],
  [railroad({ places: [siding('mid', 15), station('mid.L', 20)] }), 'lines[0].places[2].id', /control point/],
  [
    railroad({ places: [{ id: 'mid', at: 15, kind: 'siding' }] }),
    'lines[0].places[1].length',
    /needs its clear length/,
  ],
  [railroad({ places: [crossover('x', 15)] }), 'lines[0].places[1].kind', /needs double track/],
  [railroad({ places: [junction('fork', 15)] }), 'lines[0].places[1].id', /must stand on two lines/],
  [
    railroad({ line: { places: [terminal('west', 0), terminal('east', 5), station('elm', 9)] } }),
    'lines[0].places[2].kind',
    /not a station/,
  ],
  [railroad({ line: { limits: [{ from: 9, to: 3, speed: 20 }] } }), 'lines[0].limits[0].to', /greater than `from`/],
  [railroad({ line: { limits: [{ from: 40, to: 43, speed: 20 }] } }), 'lines[0].limits[0].from', /not on the line/],
  [
    railroad({
      line: {
        grades: [
          { from: 1, to: 5, percent: 1 },
          { from: 4, to: 6, percent: 2 },
        ],
      },
    }),
    'lines[0].grades[1].from',
    /overlaps/,
  ],
  [
    railroad({ consists: { coal: { ...CONSISTS.coal, power: undefined } } }),
    'consists.coal.power',
    /or else an `effortCurve`/,
  ],
  [railroad({ trains: [eastward('84', '06:05'), eastward(84, '06:10')] }), 'trains[1].id', /already has the id "84"/],
  [withTrain({ consist: 'constructor' }), 'trains[0].consist', /no consist/],
  [withTrain({ from: 'elm' }), 'trains[0].from', /"elm" is a station/],
  [withTrain({ to: 'west' }), 'trains[0].to', /where it starts/],
  [withTrain({ stops: [{ at: 'mid' }, { at: 'elm' }] }), 'trains[0].stops[1].at', /order of travel/],
  [withTrain({ depart: '05:59' }), 'trains[0].depart', /past the time limit of 12:00/],
  [withTrain({ arrive: '06:04' }), 'trains[0].arrive', /past the time limit/],
  [
    railroad({
      places: [siding('mid', 15), station('elm', 15.1)],
      trains: [eastward('84', '06:05', { stops: [{ at: 'mid' }, { at: 'elm' }] })],
    }),
    'trains[0].stops[1].at',
    /already past/,
  ],
  [railroad({ territories: [TWO[0]] }), 'territories', /Left out: east/],
  [
    railroad({ territories: [TWO[0], { id: 'b', places: ['east', 'mid'] }] }),
    'territories[1].places[1]',
    /already belongs/,
  ],
  [railroad({ territories: TWO, positions: [{ id: 'p', territories: ['a'] }] }), 'positions', /Left out: b/],
  [
    railroad({ territories: TWO, positions: [{ id: 'p', territories: ['a', 'b'], coveredBy: 'q' }] }),
    'positions[0].coveredBy',
    /no position "q"/,
  ],
  [
    railroad({
      territories: TWO,
      positions: [{ id: 'p', territories: ['a', 'b'], duty: { from: '7:00', to: '25:00' } }],
    }),
    'positions[0].duty.to',
    /times of day/,
  ],
  [railroad({ disruptions: [{ kind: 'late', train: '85', minutes: 5 }] }), 'disruptions[0].train', /no train "85"/],
  [
    railroad({ disruptions: [{ kind: 'switch-failure', point: 'mid' }] }),
    'disruptions[0].point',
    /no control point "mid"/,
  ],
  [
    railroad({ disruptions: [{ kind: 'track-time', at: 14.41, minutes: 5 }] }),
    'disruptions[0].at',
    /within the control point/,
  ],
  [
    railroad({ disruptions: [{ kind: 'circuit-failure', at: 5, track: 'siding' }] }),
    'disruptions[0].track',
    /Name one of the tracks/,
  ],
])('case %#: one fault gives one problem, at its path', (document, path, message) => {
  expect(problemsOf(document)).toEqual([{ path, message: expect.stringMatching(message) }]);
});

test('a branch may rejoin its line further on, but not make a circle', () => {
  const withBranch = (...ends) => {
    const document = railroad({ places: [junction('a', 10), junction('b', 20)] });
    document.lines.push({ id: 'branch', speed: 30, places: ends.map((id, index) => junction(id, 12 * index)) });
    return document;
  };

  expect(problemsOf(withBranch('a', 'b'))).toBeUndefined();
  expect(problemsOf(withBranch('b', 'a'))).toEqual([
    { path: 'lines[1].places[0].id', message: expect.stringMatching(/circle/) },
  ]);
});

test('a flood of problems is cut short', () => {
  const trains = Array.from({ length: 1000 }, (_, id) => eastward(id, 'never'));

  expect(
    problemsOf(railroad({ trains }))
      .map(({ message }) => message)
      .slice(200),
  ).toEqual(['There are more problems than these 200.']);
});
