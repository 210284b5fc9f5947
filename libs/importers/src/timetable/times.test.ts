import { imported, problemsOf, VALLEY } from '../testing/valley.js';
import { workbook, type TestCell } from '../testing/workbooks.js';

const HEADER = ['train', 'consist', 'from', 'to', 'depart'];
const csv = (...times: string[]) => [HEADER, ...times.map((time, n) => `${n},coal,west,east,"${time}"`)].join('\n');
const sheet = (...times: TestCell[]) => ({
  rows: [HEADER, ...times.map((time, n) => [n, 'coal', 'west', 'east', time])],
});
const departures = (file: string | Uint8Array, options = {}) =>
  imported(file, options).trains.map(({ depart }) => depart);

test.each([
  ['06:05', ['6:05', '06:05:00', '0605', '605', '060500', '6h05', '6:05 AM', '6:05a', '６：０５', '06:04:59.999']],
  ['18:05', ['6:05 PM', '6:05\u202fp.m.', '6:05:00pm', '6.05 pm', '1805', '18:05 PM', '605 PM']],
  ['00:05', ['12:05 AM', '0:05', '0005', '005']],
  ['12:05', ['12:05 PM', '12:05']],
  ['12:00', ['noon', '12 PM']],
  ['06:05:30', ['6:05:30']],
  ['25:10', ['25:10', '2510', '1:10+1', '1:10 AM (+1)', '1960-02-02 01:10', '1960-02-02T01:10:00']],
  ['06:05', ['2/1/1960 6:05', '01.02.1960 06:05', '2/1/60 6:05 AM', '0.253472222', '0,2534722', '21947.253472222']],
])('%s may be written %j', (time, forms) => expect(departures(csv(...forms))).toEqual(forms.map(() => time)));

test.each([
  '6',
  '45',
  '6.5',
  '99999999999.123456',
  '0.25',
  '6,05',
  '6:5',
  '675',
  '13:05 AM',
  '0:05 PM',
  '-6:05',
  '6:05Z',
  '1960-02-30 6:05',
])('%j is no time, or could be more than one', (text) =>
  expect(problemsOf(csv('6:00', text))).toEqual([expect.stringContaining(`3: "${text}" `)]),
);

test('the rest of the sheet settles what a decimal is, and the note says how', () => {
  expect(imported(csv('6.30', '0.25'))).toMatchObject({
    trains: [{ depart: '06:30' }, { depart: '00:25' }],
    notes: [expect.stringContaining('6.30 is 06:30')],
  });
  expect(departures(csv('0.2534722', '0.25'))).toEqual(['06:05', '06:00']);
  expect(problemsOf(csv('0.2534722', '6.30'))).toHaveLength(2);
});

test("dates of another year count from the scenario's first day", () => {
  const dated =
    'train,consist,from,to,date,depart,arrive\n1,coal,west,east,2026-03-03,23:50,0:40\n2,coal,west,east,2026-03-04,1:00';

  expect(imported(dated)).toMatchObject({
    trains: [{ depart: '23:50', arrive: '00:40' }, { depart: '25:00' }],
    notes: ["The timetable's first date, 2026-03-03, was taken as the scenario's, 1960-02-01."],
  });
  expect(problemsOf(csv('3/4/2026 6:05'))).toEqual([expect.stringContaining('more than one date')]);
});

test('a time before the start is of the next day, which is said, unless its date denies it', () => {
  const into = VALLEY.replace('00:00', '06:00');

  expect(imported(csv('5:00'), { into }).notes).toEqual(['Train "0" leaves at 05:00 on the day after the start.']);
  expect(problemsOf(csv('1960-02-01 5:00'), { into })).toEqual([expect.stringContaining("the scenario's start")]);
  expect(problemsOf(csv('5:00'), { into: into.replace('hours: 30', 'hours: 4') })).toEqual([
    expect.stringMatching(/^2: .*past the time limit/),
  ]);
});

describe('a workbook', () => {
  const at = (hours: number, minutes: number) => (hours * 60 + minutes) / 1440;

  test('has its own times, lengths of time and dates, which are seldom exact', () => {
    const cells = sheet(
      { value: at(6, 5) - 1e-9, format: 20 },
      { value: at(18, 5), format: '[$-409]h:mm AM/PM' },
      { value: at(25, 10), format: '[h]:mm' },
      { value: at(25, 10), format: 20 },
      { value: 21948 + at(1, 10), format: 22 },
      { value: 5, format: '0000' },
      { value: 605, format: '00\\:00' },
      { value: 0, format: 21 },
      0.25,
      { xml: 't="d"><v>1960-02-01T06:05:00Z</v>' },
      { xml: 't="str"><f>TEXT(A1,"h:mm")</f><v>6:05</v>' },
    );

    expect(departures(workbook({ cells })).join(' ')).toBe(
      '06:05 18:05 25:10 25:10 25:10 00:05 06:05 00:00 06:00 06:05 06:05',
    );
  });

  test('may count its dates from 1904', () => {
    const cells = sheet({ value: 20486 + at(1, 10), format: 22 }, { value: at(6, 5), format: 20 });

    expect(imported(workbook({ cells }, { date1904: true }))).toMatchObject({
      trains: [{ depart: '25:10' }, { depart: '06:05' }],
      notes: [],
    });
  });

  test("shows a train's number as it is formatted, and keeps a priority that its format rounds", () => {
    const runs = 't="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>hint</t></rPh></is>';
    const ids = [{ value: 7, format: '000' }, { value: 1234, format: 3 }, { value: 84, format: 2 }, { xml: runs }];
    const rows = [
      [...HEADER, 'priority'],
      ...ids.map((id) => [id, 'coal', 'west', 'east', '6:05', { value: 1.5, format: 1 }]),
    ];

    expect(imported(workbook({ cells: { rows } })).trains).toMatchObject(
      ['007', '1234', '84', 'R&D'].map((id) => ({ id, priority: 1.5 })),
    );
  });

  test('is refused where a cell has no value, or a number has become a date', () => {
    const cells = sheet({ xml: '><f>A1+1</f>' }, { xml: 't="e"><v>#REF!</v>' }, '6:05');
    cells.rows[3][0] = { value: 46024, format: 16 };

    expect(problemsOf(workbook({ cells }))).toEqual([
      expect.stringMatching(/^2: .*formula that was never worked out/),
      expect.stringMatching(/^3: .*"#REF!"/),
      expect.stringMatching(/^4: .*is a date or a time, not a train's number/),
    ]);
  });

  test('gives each of its merged cells the value that they show', () => {
    const rows = [
      ['All trains'],
      HEADER,
      [1, 'coal', 'west', 'east', '6:05'],
      [2, null, null, null, '7:05'],
      ['Notes'],
    ];

    expect(
      imported(workbook({ cells: { rows, merged: ['A1:E1', 'B3:B4', 'C3:C4', 'D3:D4', 'A5:E5'] } })).trains[1],
    ).toEqual({ id: '2', consist: 'coal', from: 'west', to: 'east', depart: '07:05' });
  });

  test('is searched for its timetable, and asked which if it has several', () => {
    const sheets = { Notes: { rows: [['Read me']] }, Old: { ...sheet('5:00'), hidden: true }, Weekday: sheet('6:05') };
    const two = workbook({ ...sheets, Sunday: { rows: [HEADER, [9, 'coal', 'west', 'east', '9:00']] } });

    expect(imported(workbook(sheets)).notes).toEqual(['These sheets were not read: "Notes", "Old".']);
    expect(problemsOf(two)).toEqual([expect.stringContaining('Several sheets hold a timetable: "Weekday", "Sunday"')]);
    expect(departures(two, { sheet: 'sunday' })).toEqual(['09:00']);
    expect(departures(two, { sheet: '*' })).toEqual(['06:05', '09:00']);
  });
});
