import { readScenario } from '../read.js';

const TEXT = `format: 1
name: One meet
start: 1960-02-01 06:00
hours: 20
lines:
  - id: main
    speed: { passenger: 60, freight: 45 }
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: mid, name: Mid, at: 15, kind: siding, length: 6000 }
      - { id: east, at: 30, kind: terminal }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
trains:
  - { id: "84", consist: coal, from: west, to: east, depart: "06:05", stops: [{ at: mid }] }
disruptions:
  - { kind: late, train: "84", minutes: 5 }
  - { kind: switch-failure, point: mid.L }
`;

const documentOf = (text) => readScenario(text).scenario.document;
const problemsWith = (right, wrong) => readScenario(TEXT.replace(right, wrong)).problems;

describe('as written', () => {
  test.each([
    '84',
    '007',
    '010',
    '0x10',
    '0o7',
    '1e3',
    '1.10',
    '+5',
    '-0',
    '.inf',
    '12345678901234567890',
    '1960-02-01',
    'No',
    'On',
    'true',
    'False',
    'Null',
  ])('%s is the same with or without quotes, as a train, a place, a consist or a name', (word) => {
    const written = (text) =>
      TEXT.replace('point: mid.L', 'point: west')
        .replace('switch-failure', 'signal-failure, direction: right')
        .replace(/"84"|\bmid\b|Mid|coal|One meet/g, text);
    const document = documentOf(written(word));

    expect(document).toEqual(documentOf(written(`"${word}"`)));
    expect([document.trains[0].id, Object.keys(document.consists)[0], document.name]).toEqual([word, word, word]);
  });

  test('null is an id where there must be one, and is refused where it could mean none', () => {
    expect(documentOf(TEXT.replaceAll('east', 'null')).trains[0].to).toBe('null');
    expect(problemsWith('Mid', 'null')).toMatchObject([{ message: expect.stringContaining('"null" needs quotes') }]);
  });

  test('an alias is text in one place and a number in another', () => {
    const { trains } = documentOf(TEXT.replace('id: "84"', 'id: &n 010, priority: *n').replace('"84"', '*n'));

    expect(trains[0]).toMatchObject({ id: '010', priority: 10 });
  });

  test('`helper: false` still cuts a helper off', () => {
    const { trains } = documentOf(TEXT.replace('stops: [{ at: mid', 'helper: coal, stops: [{ at: mid, helper: false'));

    expect(trains[0].stops[0].helper).toBe(false);
  });

  test.each([
    ['6:05', '6:05'],
    ['06:05:00', '06:05:00'],
    ['0605', '06:05'],
    ['1830', '18:30'],
    ['6h05', '06:05'],
    ['6:05 PM', '18:05'],
    ['6:05:30\u202fp.m.', '18:05:30'],
    ['7pm', '19:00'],
    ['12:05 AM', '00:05'],
    ['12:05 PM', '12:05'],
  ])('the time %s is kept as %s', (written, kept) => {
    expect(documentOf(TEXT.replace('"06:05"', written)).trains[0].depart).toBe(kept);
    expect(documentOf(TEXT.replace('02-01 06:00', `2-1 ${written}`).replace('hours: 20', 'hours: 24')).start).toBe(
      `1960-02-01 ${kept}`,
    );
  });

  test.each([
    ['"06:05"', '605', /"605" could be a time of day, or a number/],
    ['"06:05"', '6.05', /"6.05" could be/],
    ['"06:05"', '18:05 AM', /not in that half of the day/],
    ['1960-02-01', '01/02/1960', /the day or the month could come first/],
    [' 06:00', '', /no time of day/],
    [' 06:00', 'T06:00:00Z', /no zone/],
    ['hours: 20', 'hours: 20,5', /like 6000 or 7.5/],
    ['length: 6000', 'length: 6,000', /A comma ends a value/],
    ['name: Mid', 'name: Mid, Ohio', /text with a comma/],
  ])('%s as %s is not guessed at', (right, wrong, message) => {
    expect(problemsWith(right, wrong)).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test('JSON quotes its text, so there null is no id and a number no time', () => {
    const json = JSON.stringify({ $schema: 'scenario.schema.json', ...documentOf(TEXT) });

    expect(documentOf(json.replaceAll('"84"', '1.10'))).toEqual(documentOf(TEXT.replaceAll('84', '1.10')));
    expect(readScenario(json.replace('"06:05"', '1110').replace('"to":"east"', '"to":null')).problems).toMatchObject([
      { path: 'trains[0].to' },
      { path: 'trains[0].depart' },
    ]);
  });

  test('a name that runs into a comment is doubted', () => {
    expect(readScenario(TEXT.replace('One meet', 'Meet #2')).warnings).toMatchObject([{ code: 'cut-short', line: 2 }]);
  });
});

describe('suggestions', () => {
  test.each([
    ['depart', 'deprat', 'trains[0].deprat', 'depart'],
    ['depart', 'departure', 'trains[0].departure', 'depart'],
    ['from', 'origin', 'trains[0].origin', 'from'],
    ['trains', 'Trains', 'Trains', 'trains'],
    ['maxSpeed', 'max_speed', 'consists.coal.max_speed', 'maxSpeed'],
    ['passenger', 'pasenger', 'lines[0].speed.pasenger', 'passenger'],
    ['minutes', 'minuts', 'disruptions[0].minuts', 'minutes'],
    ['kind: late', 'knid: late', 'disruptions[0].knid', 'kind'],
    ['siding', 'sidng', 'lines[0].places[1].kind', 'siding'],
    ['late', 'Late', 'disruptions[0].kind', 'late'],
    ['id: main', 'id: main\n    callOn: yes', 'lines[0].callOn', 'true'],
    ['hours: 20', 'hours: 20\nsignalling: { aspects: norfolk western }', 'signalling.aspects', 'norfolk-western'],
    ['consist: coal', 'consist: caol', 'trains[0].consist', 'coal'],
    ['at: mid', 'at: Míd', 'trains[0].stops[0].at', 'mid'],
    ['train: "84"', 'train: 084', 'disruptions[0].train', '84'],
    ['mid.L', 'mid.l', 'disruptions[1].point', 'mid.L'],
  ])('%s as %s is one problem, which says what was meant', (right, wrong, path, suggestion) => {
    expect(problemsWith(right, wrong)).toMatchObject([
      { path, suggestion, message: expect.stringContaining(`Did you mean "${suggestion}"?`) },
    ]);
  });

  test.each([
    ['hours: 20', 'hours: 20\ncolour: red'],
    ['consist: coal', 'consist: coke'],
    ['train: "84"', 'train: 85'],
    ['mid.L', 'mid.X'],
    ['late', 'flood'],
  ])('%s as %s is like nothing in particular', (right, wrong) => {
    expect(problemsWith(right, wrong).map(({ suggestion }) => suggestion)).toEqual([undefined]);
  });

  test('what is under a misspelt key is checked too, where it is written', () => {
    const { problems } = readScenario(TEXT.replace('trains', 'trians').replace('to: east', 'to: oak'));

    expect(problems).toMatchObject([
      { path: 'trians', line: 14, column: 1 },
      { path: 'trians[0].to', line: 15, column: 44 },
    ]);
  });
});

test.each([
  ['hours: 20', 'hours: 0', 'hours'],
  ['length: 4000', 'length: 0', 'consists.coal.length'],
  ['to: east', 'to: oak', 'trains[0].to'],
  ['minutes: 5', 'minutes: -5', 'disruptions[0].minutes'],
  ['Mid', '[]', 'lines[0].places[1].name'],
  ['hours: 20', 'hours: 20\nterritories: [{ id: a, places: [west] }]', 'territories'],
])('%s as %s does not hide what only the finished track shows', (right, wrong, path) => {
  const { problems } = readScenario(TEXT.replace(right, wrong).replace('mid.L', 'oak.L'));

  expect(problems.map((problem) => problem.path)).toEqual([path, 'disruptions[1].point']);
});
