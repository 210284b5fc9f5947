import { callsOf, feedOf, imported, refusal } from '../testing/feeds.js';

//  a ======== b ======== c
const STOPS = { a: 0, b: 10, c: 20 };
const FEED = feedOf(STOPS, { 1: 'a 6:05, b 6:15 6:16, c 6:26', 2: 'c 23:50, b 24:00, a 24:10:30' });
const edited = (name, from, to) => ({ ...FEED, [name]: FEED[name].replace(from, to) });
const idsOn = (files, date) => imported(files, { date }).trains.map(({ id }) => id);
const mileposts = ({ lines }) => lines[0].places.filter(({ id }) => id in STOPS).map(({ at }) => at);

/** Adds a column to a file. */
function withColumn(text, heading, cells) {
  const left = [heading, ...cells];
  return text.replaceAll('\n', () => `,${left.shift() ?? ''}\n`);
}

test('each call keeps its published times, past midnight too, and the agency gets its credit', () => {
  const scenario = imported(FEED);

  expect(scenario.trains.map(callsOf)).toEqual(['a 6:05, b 6:15 6:16, c 6:26', 'c 23:50, b 24:00, a 24:10:30']);
  expect(scenario).toMatchObject({
    name: 'Valley Rail, Tuesday 2026-03-03',
    start: '2026-03-03 06:00',
    units: 'metric',
  });
  expect(scenario.sources.sourced[0]).toContain('Valley Rail (https://valley.example)');
  expect(scenario.sources.estimated.join()).toContain('The feed has no track plan. This one is inferred');
});

describe('the calendar', () => {
  const weekdays = {
    ...edited('trips.txt', 'daily,2', 'holiday,2'),
    'calendar.txt': FEED['calendar.txt'].replace('1,1,2026', '0,0,2026'),
    'calendar_dates.txt': 'service_id,date,exception_type\ndaily,20260525,2\nholiday,20260525,1\n',
  };

  test('runs a service on its weekdays, both ends of its range included, but for the exceptions', () => {
    expect(['2026-01-01', '2026-12-31', '2026-05-25'].map((date) => idsOn(weekdays, date))).toEqual([
      ['1'],
      ['1'],
      ['2'],
    ]);
  });

  test('may be nothing but dates', () => {
    expect(idsOn({ ...weekdays, 'calendar.txt': undefined }, '2026-05-25')).toEqual(['2']);
  });

  test.each([
    ['2026-03-08', 'Sunday 2026-03-08', 'Monday 2026-03-09'],
    ['2031-01-01', 'Wednesday 2031-01-01', 'Thursday 2026-12-31'],
  ])("gives the feed's dates to whoever asks for %s", (date, asked, nearest) => {
    expect(refusal(weekdays, { date })).toBe(
      `: There is no rail service on ${asked}. The feed's dates run from 2026-01-01 to 2026-12-31, and the nearest with service is ${nearest}.`,
    );
  });
});

describe('routes', () => {
  const withSecond = (type) => ({
    ...edited('trips.txt', 'R,daily,2', 'X,daily,2'),
    'routes.txt': `${FEED['routes.txt']}X,Crosstown,${type}\n`,
  });

  test.each([0, 1, 12, 109, 401, 900])('of type %i are rail', (type) => {
    expect(imported(withSecond(type)).trains).toHaveLength(2);
  });

  test.each([
    [3, 'bus'],
    [714, 'bus'],
    [4, 'ferry'],
  ])('of type %i are left out, and said to be', (type, word) => {
    const { trains, notes } = imported(withSecond(type));

    expect(trains).toHaveLength(1);
    expect(notes).toContain(`Left out of the day: 1 ${word} trip.`);
  });

  test('are chosen by id or by name', () => {
    for (const name of ['X', 'crosstown'])
      expect(imported(withSecond(2), { routes: [name] }).trains).toMatchObject([{ id: '2' }]);
    expect(refusal(withSecond(3), { routes: ['X'] })).toContain(
      'Route "X" is not a rail route. The rail routes: "R" (Valley).',
    );
    expect(refusal(FEED, { routes: ['Q'] })).toContain('There is no route "Q".');
  });
});

describe('calls', () => {
  test('follow stop_sequence as a number, not the order of the file', () => {
    const rows = ['1,6:26,6:26,c,100', '1,6:05,6:05,a,9', '1,6:15,6:15,b,20'];
    const files = edited('stop_times.txt', /\n1,.*\n1,.*\n1,.*/, `\n${rows.join('\n')}`);

    expect(callsOf(imported(files).trains[0])).toBe('a 6:05, b 6:15, c 6:26');
  });

  test('with blank times get them in proportion', () => {
    expect(callsOf(imported(feedOf(STOPS, { 1: 'a 6:00, b, c 6:20' })).trains[0])).toBe('a 6:00, b 6:10, c 6:20');
  });

  test('at which nobody gets on or off are no stops, unless the train waits there', () => {
    const closed = ['0,0', '1,1', '0,0', '0,0', '1,1', '0,0'];
    const files = {
      ...FEED,
      'stop_times.txt': withColumn(FEED['stop_times.txt'], 'pickup_type,drop_off_type', closed),
    };

    expect(imported(files).trains.map(callsOf)).toEqual(['a 6:05, b 6:15 6:16, c 6:26', 'c 23:50, a 24:10:30']);
  });

  test('that start again at 0:00 are on the next day', () => {
    expect(callsOf(imported(feedOf(STOPS, { 1: 'a 23:50, b 0:00, c 0:10' })).trains[0])).toBe(
      'a 23:50, b 24:00, c 24:10',
    );
  });

  test('repeat at the headways of frequencies.txt, up to but not at the end', () => {
    const frequencies = 'trip_id,start_time,end_time,headway_secs\n1,7:00:00,8:00:00,1800\n1,8:00:00,8:20:00,600\n';
    const files = { ...FEED, 'frequencies.txt': frequencies };

    expect(idsOn(files, '2026-03-03')).toEqual(['1-0700', '1-0730', '1-0800', '1-0810', '2']);
    expect(imported(files, { from: '7:10', until: '8:00' }).trains.map(callsOf)).toEqual([
      'a 7:30, b 7:40 7:41, c 7:51',
    ]);
    expect(refusal({ ...FEED, 'frequencies.txt': frequencies.replace('8:20:00,600', '20:00:00,1') })).toContain(
      'at most 5000 trains',
    );
  });
});

describe('platforms are one station', () => {
  const trips = { 1: 'a 6:00, b1 6:10, c 6:20', 2: 'c 7:00, b2 7:10, a 7:20' };
  const files = feedOf({ a: 0, b1: 10, b2: 10.1, c: 20, b: 10.05 }, trips);
  const names = (stops) =>
    imported({ ...files, 'stops.txt': stops }).lines.map(({ places }) => places.map(({ name }) => name));

  test('if they have one parent', () => {
    expect(names(withColumn(files['stops.txt'], 'parent_station', ['', 'b', 'b']))).toEqual([['A', 'B', 'C']]);
  });

  test('if they have one name and lie together', () => {
    expect(names(files['stops.txt'].replace('B1', 'Elm Northbound').replace('B2', 'Elm (SB)'))).toEqual([
      ['A', 'Elm', 'C'],
    ]);
  });
});

test('train numbers are kept as written, and made unique and legal', () => {
  const files = feedOf(
    { 'de:1': 0, 'de~1': 9 },
    Object.fromEntries(['6', '7', '8', '9'].map((hour) => [`t:${hour}`, `de:1 ${hour}:00, de~1 ${hour}:10`])),
  );
  const trips = withColumn(files['trips.txt'], 'trip_short_name', ['007', '007', '007-2']);

  const { trains } = imported({ ...files, 'trips.txt': trips });

  expect(trains.map(({ id }) => id)).toEqual(['007', '007-3', '007-2', 't-9']);
  expect(trains[0]).toMatchObject({ from: 'de-1', to: 'de-1-2' });
});

describe('mileposts', () => {
  test.each([1000, 1, 0.621371, 3280.84])('come from shape_dist_traveled, at %d units to a km', (unit) => {
    const travelled = [0, 11, 23, 0, 12, 23].map((km) => km * unit);
    const files = { ...FEED, 'stop_times.txt': withColumn(FEED['stop_times.txt'], 'shape_dist_traveled', travelled) };

    expect(mileposts(imported(files))).toEqual([0, 11, 23]);
  });

  test('or else from a shape', () => {
    const bent = feedOf({ 1: 0, 3: 10, 2: [5, 3.75], 4: 20 }, {})['stops.txt'];
    const shapes = bent.replace(/.*/, 'shape_pt_sequence,x,shape_pt_lat,shape_pt_lon');
    const files = {
      ...FEED,
      'trips.txt': withColumn(FEED['trips.txt'], 'shape_id', ['s']),
      'shapes.txt': withColumn(shapes, 'shape_id', ['s', 's', 's', 's']),
    };

    expect(mileposts(imported(files))).toEqual([0, 12.5, 22.5]);
  });

  test('or else from the coordinates, or from the times where those are missing or absurd', () => {
    expect(mileposts(imported(FEED))).toEqual([0, 10, 20]);
    expect(mileposts(imported({ ...FEED, 'stops.txt': 'stop_id\na\nb\nc\n' }))).toEqual([0, 10, 20]);
    expect(mileposts(imported(edited('stops.txt', /A,.*/, 'A,0,0')))).toEqual([0, 10, 20]);
  });
});

describe('the result is the same', () => {
  const each = (change) => Object.fromEntries(Object.entries(FEED).map(([name, text]) => change(name, text)));

  test.each([
    [
      'as Windows saves text',
      each((name, text) => [name, Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')]),
    ],
    [
      'with semicolons and decimal commas',
      each((name, text) => [name, text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')]),
    ],
    [
      'with a title, and headings in words',
      each((name, text) => [
        name,
        `Our feed\n\n${text.replace(/.*/, (row) => row.toUpperCase().replaceAll('_', ' '))}`,
      ]),
    ],
    [
      'in a folder, beside what a Mac adds',
      { ...each((name, text) => [`feed/${name}`, text]), '__MACOSX/feed/stop_times.txt': '\0' },
    ],
    [
      'with times as people write them',
      edited('stop_times.txt', /6:05,6:05([^]*)23:50,23:50/, '0605,0.253472222$111:50 PM,23:50:00'),
    ],
    ['with an empty optional file', { ...FEED, 'frequencies.txt': '' }],
  ])('%s', (_, files) => {
    expect(imported(files).text).toBe(imported(FEED).text);
  });
});

test.each([
  [edited('stop_times.txt', '6:16', '6:61'), 'stop_times.txt, row 3: departure_time is "6:61", and must be a time'],
  [
    edited('stop_times.txt', '6:15', '5:15'),
    'stop_times.txt, row 3: Trip "1" goes back in time, from 06:05 to 05:15, at B.',
  ],
  [edited('stop_times.txt', ',b,2', ',z,2'), 'stop_times.txt, row 3: stops.txt has no stop "z".'],
  [
    edited('stop_times.txt', ',b,2', ',b,1'),
    'stop_times.txt, row 3: Trip "1" has the stop_sequence 1 twice: here and in row 2.',
  ],
  [
    edited('stop_times.txt', '6:26,6:26', ','),
    'stop_times.txt, row 4: Trip "1" needs a time at its first stop and at its last.',
  ],
  [edited('stop_times.txt', 'stop_sequence', 'order'), 'stop_times.txt, row 1: The header lacks stop_sequence.'],
  [
    edited('stops.txt', 'B,0.000000', 'B,north'),
    'stops.txt, row 3: stop_lat is "north", and must be a number from -90 to 90.',
  ],
  [edited('trips.txt', 'R,daily,2', 'S,daily,2'), 'trips.txt, row 3: routes.txt has no route "S".'],
  [edited('trips.txt', 'daily,2', 'daily,1'), 'trips.txt, row 3: An earlier trip has the id "1".'],
  [
    edited('calendar.txt', '20260101', '01/02/2026'),
    'calendar.txt, row 2: start_date is "01/02/2026", and must be a real date',
  ],
  [edited('routes.txt', ',2', ',3'), 'routes.txt: The feed has no rail routes'],
  [
    { ...FEED, 'trips.txt': undefined, 'calendar.txt': undefined },
    'it lacks trips.txt, calendar.txt or calendar_dates.txt.',
  ],
])('fault %# is named with its file and row', (files, message) => {
  expect(refusal(files)).toContain(message);
});

test.each([
  [{ date: '2026-02-30' }, 'date: "2026-02-30" is not a real date'],
  [{ speed: 0 }, 'speed: Give a number from 5 to 600.'],
  [{ from: '9:00', until: '8:00' }, 'until: This must be later'],
  [{ from: '9:00', until: '10:00' }, "None of the day's trips starts from 09:00 until 10:00."],
])('the options %j are refused', (options, message) => {
  expect(refusal(FEED, options)).toContain(message);
});
