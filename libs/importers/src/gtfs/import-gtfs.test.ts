import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reviewScenario } from '@highball/game';
import { seeds } from '../../../game/src/testing/monitored.js';
import { callsOf, feedOf, imported, played } from './testing/feeds.js';
import { randomFeed } from './testing/random-feed.js';

const MARKS = { terminal: '[]', station: '', siding: 'siding', crossover: 'x', junction: 'jct', 'end-of-double': '/' };

/** Each line's tracks at its left end, and then its places. */
function planOf({ lines }) {
  const word = ({ id, kind }) => (kind === 'terminal' ? `[${id}]` : MARKS[kind] || id);
  return lines.map(({ tracks, places }) => `${tracks}: ${places.map(word).join(' ')}`);
}

function expectOnTime(scenario) {
  const { outcome, warnings, meanDelay } = played(scenario);
  expect({ outcome, warnings }).toEqual({ outcome: 'finished', warnings: [] });
  expect(meanDelay).toBeLessThan(2);
}

const LINE = { a: 0, b: 10, c: 20 };
const Y = { ...LINE, d: [16, 8] };
const RING = { a: [0, 0], b: [4, 0], c: [4, 4], d: [0, 4] };
const MEET = { 1: 'a 6:00, b 6:10, c 6:20', 2: 'c 6:00, b 6:10, a 6:20' };

test.each([
  ['trains that never meet need one track', LINE, { 1: 'a 6:00, c 6:20', 2: 'c 6:20, a 6:40' }, ['1: [a] [c]']],
  ['a meet at a station needs a siding', LINE, MEET, ['1: [a] b siding [c]']],
  ['a meet on the move needs double track', LINE, { 1: 'a 6:00, c 6:20', 2: 'c 6:00, a 6:20' }, ['1: [a] / / [c]']],
  [
    'an overtake needs a passing track',
    LINE,
    { 1: 'a 6:00, b 6:10 6:17, c 6:27', 2: 'a 6:06, c 6:21' },
    ['1: [a] b siding [c]'],
  ],
  [
    'a short turn needs a terminal, where other trains still call',
    LINE,
    { 1: 'a 6:00, b 6:10 6:11, c 6:21', 2: 'a 7:00, b 7:10', 3: 'b 7:20, a 7:30' },
    ['1: [a] [b] [c]'],
  ],
  [
    'stations that no one train links are put in order by the map',
    { a: 0, b: 5, c: 10, d: 15, e: 20 },
    { 1: 'a 6:00, c 6:10, e 6:20', 2: 'a 7:00, b 7:05, d 7:15, e 7:20', 3: 'e 8:00, a 8:15' },
    ['1: [a] b c d [e]'],
  ],
  [
    'a branch needs a junction',
    Y,
    { 1: 'a 6:00, b 6:10, c 6:20', 2: 'd 7:00, b 7:10, a 7:20' },
    ['1: [a] b jct [c]', '1: jct [d]'],
  ],
  [
    'a branch may come back',
    { a: 0, b: 10, m: 15, n: [15, 6], c: 20, d: 24 },
    { 1: 'a 6:00, b 6:10, m 6:15, c 6:20, d 6:30', 2: 'a 7:00, b 7:10, n 7:18, c 7:26, d 7:36' },
    ['1: [a] b jct m jct c [d]', '1: jct n jct'],
  ],
  [
    'lines that only cross share no track',
    { ...LINE, n: [10, 9], s: [10, -9] },
    { 1: 'a 6:00, b 6:10, c 6:20', 2: 'n 6:00, b 6:10, s 6:20' },
    ['1: [a] b [c]', '1: [n] b-2 [s]'],
  ],
  [
    'a ring is cut where its trips begin',
    RING,
    { 1: 'a 6:00, b 6:05, c 6:10, d 6:15, a 6:20' },
    ['1: [a] b c d [a-2]'],
  ],
])('%s', (_, stops, trips, plan) => {
  const scenario = imported(feedOf(stops, trips));

  expect(planOf(scenario)).toEqual(plan);
  expectOnTime(scenario);
});

test('a trip that reverses onto a branch is two trains, the second of which waits for the first', () => {
  const trips = { ...MEET, 3: 'a 7:00, b 7:10, d 7:20', 4: 'a 8:00, b 8:10, d 8:20', 5: 'c 9:00, b 9:10 9:15, d 9:25' };
  const scenario = imported(feedOf(Y, trips));

  expect(scenario.trains.slice(-2).map((train) => [train.id, train.after, callsOf(train)])).toEqual([
    ['5', undefined, 'c 9:00, b 9:10'],
    ['5.2', { train: '5' }, 'b 9:15, d 9:25'],
  ]);
  expect(scenario.sources.estimated.join()).toContain('1 trip (5) became two trains');
  expectOnTime(scenario);
});

test('a metro is double track, with short blocks', () => {
  const files = feedOf(
    { a: 0, b: 1, c: 2, d: 3 },
    { 1: 'a 6:00, b 6:02, c 6:04, d 6:06', 2: 'd 6:00, c 6:02, b 6:04, a 6:06' },
    { type: 1 },
  );
  const frequencies = 'trip_id,start_time,end_time,headway_secs\n1,6:00,6:20,180\n2,6:01,6:20,180\n';
  const scenario = imported({ ...files, 'frequencies.txt': frequencies });

  expect(planOf(scenario)).toEqual(['2: [a] b x c [d]']);
  expect(scenario.lines[0].block).toBeLessThan(0.5);
  expectOnTime(scenario);
});

test('speeds and power follow the timings, and a time that no train could keep is kept and reported', () => {
  const run = (b, arrive) => imported(feedOf({ a: 0, b }, { 1: `a 6:00, b ${arrive}` }));
  const [slow, fast, absurd] = [run(60, '7:00'), run(60, '6:16'), run(9, '6:02')];

  expect([slow, fast].map(({ lines }) => lines[0].speed)).toEqual([70, 260]);
  expectOnTime(fast);
  expect(absurd.trains[0].arrive).toBe('06:02');
  expect(absurd.notes.join()).toContain('No train could keep some of the times of "1".');
});

test.each([
  ['close together', 0.001],
  ['far apart', 10],
])('coordinates that are too %s for the timings give way to them, and the branch is kept', (_, scale) => {
  const stops = Object.entries(Y).map(([id, place]) => [id, [place].flat().map((km) => km * scale)]);
  const scenario = imported(feedOf(Object.fromEntries(stops), { 1: MEET[1], 2: 'd 7:00, b 7:10, a 7:20' }));

  expect(planOf(scenario)).toEqual(['1: [a] b jct [c]', '1: jct [d]']);
  expect(scenario.lines[0].places.at(-1).at).toBe(20);
  expect(scenario.notes.join()).toContain('Coordinates were ignored');
});

test('namesakes that lie far apart are two stations, even if some other stops share a spot', () => {
  const stops = { a: 0, b: 0, c: 10, d: 20, x: [0, 50], y: [10, 50] };
  const files = feedOf(stops, { 1: 'a 6:00, b 6:02, c 6:12, d 6:22', 2: 'x 6:00, y 6:10' });
  const scenario = imported({ ...files, 'stops.txt': files['stops.txt'].replace('y,Y', 'y,D') });

  expect(planOf(scenario)).toEqual(['1: [a] b c [d]', '1: [x] [y]']);
});

test('the order of the trips in their file makes no difference', () => {
  const files = feedOf(Y, { ...MEET, 3: 'a 6:00, b 6:10, d 6:20' });
  const [header, ...rows] = files['trips.txt'].trim().split('\n');

  expect(imported({ ...files, 'trips.txt': [header, ...rows.reverse()].join('\n') }).text).toBe(imported(files).text);
});

test('options override what would be inferred', () => {
  const files = feedOf(LINE, { 1: 'a 6:00, c 6:20', 2: 'c 6:00, a 6:20' });
  const single = imported(files, { tracks: 1, sidingLength: 1500, units: 'us', speed: 62, block: 2 });

  expect(planOf(imported(files, { tracks: 2, crossoverSpacing: 5.5 }))).toEqual(['2: [a] x x x [c]']);
  expect(planOf(single)).toEqual(['1: [a] siding [c]']);
  expect(single.lines[0]).toMatchObject({ speed: 62, block: 2, places: [{}, { length: 1500 }, { at: 12.43 }] });
});

test.each(seeds(4))('random feed %i imports with every call, and the relief runs it on time', (seed) => {
  const { files, trips } = randomFeed(seed);
  const scenario = imported(files);

  const names = new Map(scenario.lines.flatMap(({ places }) => places.map(({ id, name }) => [id, name.toLowerCase()])));
  for (const [trip, calls] of Object.entries(trips)) {
    const kept = scenario.trains
      .filter(({ id }) => id.split('.')[0] === trip)
      .flatMap(({ from, depart, stops = [], to, arrive }) => [{ at: from, depart }, ...stops, { at: to, arrive }])
      .flatMap(({ at, arrive, depart }) => [arrive, depart].filter(Boolean).map((time) => `${names.get(at)} ${time}`));
    const booked = calls.split(', ').flatMap((call) => {
      const [stop, ...times] = call.split(' ');
      return times.map((time) => `${stop} ${time}`);
    });
    expect(kept).toEqual(expect.arrayContaining(booked));
  }
  expectOnTime(scenario);
});

const data = process.env.HIGHBALL_DATA;

(data ? describe : describe.skip)('published feeds (needs HIGHBALL_DATA)', () => {
  const published = (name, date) => {
    const folder = join(data, 'gtfs', name);
    return imported(Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))])), {
      date,
    });
  };

  test.each([
    ['caltrain', '2026-03-03', 112],
    ['caltrain', '2026-05-25', 66],
    ['caltrain', '2026-06-22', 114],
    ['caltrain', '2026-11-27', 79],
    ['south-shore', '2025-03-04', 58],
    ['south-shore', '2025-07-04', 28],
  ])('%s on %s has %i trains on one line, and no warnings', (name, date, count) => {
    const { trains, lines, text } = published(name, date);

    expect([trains.length, lines.length]).toEqual([count, 1]);
    expect(reviewScenario(text).warnings).toEqual([]);
  });

  test("the relief runs the South Shore's holiday on time", () => {
    expectOnTime(published('south-shore', '2025-07-04'));
  });
});
