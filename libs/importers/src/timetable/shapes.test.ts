import { readFileSync } from 'node:fs';
import { imported, problemsOf } from '../testing/valley.js';

const TRAINS = [
  { id: '007', consist: 'coal', from: 'west', to: 'east', depart: '06:05' },
  {
    id: '23',
    consist: 'coaches',
    from: 'east',
    to: 'west',
    depart: '18:10',
    stops: [
      { at: 'sao-joao', depart: '18:20' },
      { at: 'No', depart: '18:30' },
      { at: 'elm', arrive: '18:46', depart: '18:47' },
    ],
    arrive: '19:00',
    priority: 1.5,
  },
];

const BY_STOP = `train,consist,place,arrive,depart,priority
007,coal,west,,06:05,
007,coal,east,,,
23,coaches,east,,18:10,1.5
23,coaches,São João,,18:20,1.5
23,coaches,No,,18:30,1.5
23,coaches,elm,18:46,18:47,1.5
23,coaches,west,19:00,,1.5
`;

test.each(
  Object.entries({
    'a row for each stop': BY_STOP,
    'a row for each stop, with the train named once': `Train No.,Equipment,Station,Arr.,Dep.,Priority
      007,coal,West Yard,,6:05
      ,,Восток
      23,Coaches,восток,18:10,18:10,1.5
      ,,sao joao,-,18:20
      ,,no,,18:30
      ,,Elm,18:46,18:47
      ,,west yard,19:00,19:00`,
    'stops in any order, with their sequence': `id,seq,at,arrival_time,departure_time,class,priority
      007,2,east,,,,
      23,10,west,19:00,,,
      23,4,elm,18:46,18:47,,
      23,1,east,,18:10,passenger,1.5
      007,1,west,,06:05,freight,
      23,3,No,,18:30,,
      23,2,sao-joao,,18:20,,`,
    'a row for each train, and under it one for each stop': `train,consist,from,to,stop,arrive,depart,priority
      007,coal,west,east,,,06:05
      23,coaches,east,west,,19:00,18:10,1.5
      23,,,,sao-joao,,18:20
      23,,,,No,,18:30
      23,,,,elm,18:46,18:47`,
    'a list of stops': `number,consist,origin,destination,leave,arrival,stops,priority
      007,coal,west,east,0605
      23,coaches,east,west,18:10,19:00,"São João 18:20, No@6:30 PM; elm 18:46-18:47",1.5`,
    'a column for each place': `No,consist,West Yard,Elm arr,Elm dep,Midway,No,São João,east,priority
      007,coal,06:05,,,|,...,,x
      23,coaches,19:00,18:46,18:47,pass,18:30,18:20,18:10,1.5`,
    'a column for each stop, beside the ends': `train,consist,from,to,depart,arrive,elm,No,sao-joao,priority
      007,coal,west,east,06:05
      23,coaches,east,west,18:10,19:00,18:46/18:47,18:30,18:20,1.5`,
    'a header of two lines': `train,consist,west,elm,,No,sao-joao,east,priority
      ,,,arr,dep
      007,coal,06:05,,,,,x
      23,coaches,19:00,18:46,18:47,18:30,18:20,18:10,1.5`,
    'a table for each direction': `Eastbound
      train,consist,west,east
      007,coal,06:05,x
      Westbound
      train,consist,priority,east,sao-joao,No,ar elm,lv elm,west
      23,coaches,1.5,18:10,18:20,18:30,18:46,18:47,19:00`,
    'a column for each train': `Station,007,23
      consist,coal,coaches
      priority,,1.5
      west,06:05,19:00
      elm arr,,18:46
      elm dep,,18:47
      No,,18:30
      sao-joao,,18:20
      east,x,18:10`,
  }),
)('%s', (_, file) => expect(imported(file).trains).toEqual(TRAINS));

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${BY_STOP}`,
    'UTF-16 with tabs': Buffer.from(`\uFEFF${BY_STOP.replaceAll(',', '\t')}`, 'utf16le'),
    'UTF-16, high byte first': Buffer.from(`\uFEFF${BY_STOP}`, 'utf16le').swap16(),
    'Windows-1252 with CRLF': Buffer.from(BY_STOP.replaceAll('\n', '\r\n'), 'latin1'),
    'semicolons and decimal commas': BY_STOP.replaceAll(',', ';').replaceAll('1.5', '1,5'),
    'a sep= line': `sep=~\n${BY_STOP.replaceAll(',', '~')}`,
    'a title and empty rows': `Valley line, from 1 February; all trains\n,,,\n${BY_STOP.replaceAll('\n', '\n\n , ,\n')}`,
    'a loud header': BY_STOP.replace(/^.*/, ' TRAIN  NO , Consist,Stop_ID,Arrival (hh:mm),DEPARTURE-TIME,Priority'),
    'accents that are not composed': BY_STOP.normalize('NFD'),
    'quotation marks after spaces': BY_STOP.replace(/[^,\n]+/g, ' "$&"'),
    "a spreadsheet's ways of keeping zeros": BY_STOP.replace('007', '="007"').replace('\n007', "\n'007"),
  }),
)('a file with %s reads as a clean one', (_, file) => {
  expect(imported(file)).toMatchObject({ text: imported(BY_STOP).text, notes: [] });
});

test('a column that is not read is named, with what may have been meant', () => {
  const { notes } = imported('train,consist,from,to,depart,Priorty,Crew\n1,coal,west,east,6:05,2,Smith');

  expect(notes).toEqual([
    'The column "Priorty" was not read. Did you mean "priority"?',
    'The column "Crew" was not read.',
  ]);
});

test('a dwell is in seconds, unless its heading or its cell says otherwise', () => {
  const dwell = (heading: string, cell: string) =>
    imported(`train,consist,at,time,${heading}\n1,coal,west,6:00\n1,,elm,,${cell}\n1,,east`).trains[0].stops;

  for (const [heading, cell] of [
    ['dwell', '90'],
    ['Dwell (min)', '1.5'],
    ['dwell', '1.5 min'],
    ['dwell', '0:01:30'],
  ]) {
    expect(dwell(heading, cell)).toEqual([{ at: 'elm', dwell: 90 }]);
  }
  expect(() => dwell('dwell', '1:30')).toThrow('could be hours and minutes, or minutes and seconds');
});

test("all problems come at once, at the sheet's own rows", () => {
  const file = `Valley line

    train,consist,from,to,depart,arrive,priority,after
    1,coal,wset,east,6:05
    2,coal,west,east,6:75

    3,coal,west,elm,6:05
    4,cola,west,east,6:05,,"1,000"
    5,coal,west,east,6:05,,-1,1
    5,coal,west,east,7:05
    6,coal,west,east,12:50,1:10
    7,coal,west,east,31:00
    ,coal,west,east,6:05
    8,coal,west,east,6:05,,1,5,slip
    9,,west,east,6:05`;

  expect(problemsOf(file)).toEqual([
    '4: The scenario has no place "wset". Did you mean "west"?',
    expect.stringMatching(/^5: "6:75" is not a time/),
    expect.stringMatching(/^7: Train "3", to: .*"elm" is a station/),
    '8: The scenario has no consist "cola". Did you mean "coal"?',
    '8: "1,000" is ambiguous. Write 1000 or 1.000.',
    expect.stringMatching(/^9: Train "5", priority: Must be at least 0/),
    '10: Train "5" is in row 9 too. Give each its own number.',
    '11: Train "6": "1:10" is earlier than the time before it, "12:50". Correct it, or write 25:10 if the next day is meant.',
    expect.stringMatching(/^12: Train "7", depart: .*past the time limit/),
    '13: This row has no train number.',
    expect.stringMatching(/^14: "slip" lies beyond the last heading/),
    expect.stringMatching(/^15: Train "9" has no consist/),
  ]);
});

test.each([
  ['train,id,consist,from,to,dep\n1,2,coal,west,east,6:05', /^1: The columns "train" and "id" could each be/],
  ['train,consist,from,to,dep,leave\n1,coal,west,east,6:05,6:06', /^1: The columns "dep" and "leave"/],
  ['train,consist,west,Elmm,east\n1,coal,6:05,6:20,7:00', /^1: The column "Elmm" holds times.*"elm"/],
  ['train,consist,west,east\n1,coal,6:00,19:00', /^2: The times of train "1" do not show which way/],
  ['train,consist,from,depart,west,east\n1,coal,west,6:00,6:05,7:00', /^2: This row has both "6:00" and "6:05"/],
  [
    'train,consist,at,time,priority\n1,coal,west,6:00,1\n1,coal,east,7:00,2',
    /^3: The priority of train "1" is "2" here/,
  ],
  ['train,consist,at,time\n1,coal,west,6:00\n1,,No,6:20\n1,,elm,6:40\n1,,east,7:00', /^4: .*"elm" is not on the way/],
  ['train,consist,at,time\n1,coal,west,6:00\n1,coaches,east,7:00', /^3: Train "1" changes its consist/],
  ['train,consist,at,time\n1,coal,west,6:00', /^2: Train "1" has one row/],
  ['train,consist,from,to,dep\n1,coal,west,east,6:05\n85', /^3: Train "85" does not say where it starts/],
  ['train,consist,from,to,dep\n1,coal,"west,east,6:05\n2,coal', /^2: A cell opens with a quotation mark/],
  ['Title\ntrain,consist,from,when\n1,coal,west,6:05', /^2: The header has no column for: to, depart/],
  ['train,consist,from,to,dep,stops\n1,coal,west,east,0605,\n2,coal,west,east,,No', /^3: Train "2" has no time/],
  ['train,consist,from,to,dep\n1,coal,west,east,6:05\n2; coal; west; east; 7:05', /^3: All of this row is in one/],
  ['train,consist,from,to,dep,half\n1,coal,west,east,6:05,PM', /^2: The column "half" would change the times/],
  ['train,consist,from,to,dep,day\n1,coal,west,east,1:05,1\n2,coal,west,east,2:05,2', /^2: The column "day" would/],
  ['train,consist,from,to,dep\n1,cole,west,east,6:05', /^2: .*Did you mean "coal"/],
  ['train,from,to,depart\n', /no trains under the header/],
  ['', /empty/],
])('%j is refused', (file, problem) => expect(problemsOf(file)).toEqual([expect.stringMatching(problem)]));

test.each(['0705', '7h05', '7.05 AM'])('a row with `No` and the time %s is no header', (time) => {
  const file = `train,consist,from,to,dep,stops\n1,coal,west,east,${time},No\nNo,coal,east,west,${time},`;

  expect(imported(file).trains).toMatchObject([{ id: '1', stops: [{ at: 'No' }] }, { id: 'No' }]);
});

test.each([
  'train,consist,at,Planned arrival,booked_dep\n1,coal,west,,6:00\n1,,elm,6:20,\n1,,elm,,6:30\n1,,east,7:30,',
  'train,consist,at,time\n1,coal,west,6:00\n1,,elm,6:20\n1,,Elm,6:30\n1,,east,7:30',
])('a stop may have a row for its arrival and one for its departure: %j', (file) => {
  expect(imported(file).trains).toMatchObject([
    { depart: '06:00', stops: [{ at: 'elm', arrive: '06:20', depart: '06:30' }], arrive: '07:30' },
  ]);
});

test('a slip that is repeated on every row is listed 200 times', () => {
  const problems = problemsOf(`train,consist,from,to,dep\n${'1,coal,west,east,soon\n'.repeat(300)}`);

  expect(problems.slice(199)).toEqual([expect.stringMatching(/^201: /), '-: There are more problems than these 200.']);
});

test("each shape in the manual gives the manual's train", () => {
  const examples = [...readFileSync('docs/timetables.md', 'utf8').matchAll(/```csv\n([^]*?)```/g)];
  const into = readFileSync('scenarios/first-meet.yaml', 'utf8');

  expect(examples.map(([, file]) => imported(file, { into }).trains.at(-1))).toMatchObject(
    Array(4).fill({ id: '23', consist: 'coaches', from: 'east', to: 'west', depart: '06:06', arrive: '06:34' }),
  );
});
