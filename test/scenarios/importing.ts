import { importedSchema } from '@highball/protocol';
import { strToU8, zipSync } from 'fflate';
import type { Deployment } from '../rig/deployments.js';
import { ONE_HOUR, TestPlayer } from '../rig/games.js';
import { request } from '../rig/requests.js';

export const TIMETABLE = 'train,consist,from,to,depart\n007,coaches,east,west,6:10\n';

const FEED = {
  'stops.txt': 'stop_id,stop_name,stop_lat,stop_lon\nA,Ash,40,-80\nB,Birch,40,-79.9\nC,Cedar,40,-79.8\n',
  'routes.txt': 'route_id,route_short_name,route_type\nL,Local,2\nX,Express,2\n',
  'trips.txt': 'route_id,service_id,trip_id\nL,S,1\nX,S,2\n',
  'calendar_dates.txt': 'service_id,date,exception_type\nS,20260303,1\n',
  'stop_times.txt': `trip_id,arrival_time,departure_time,stop_id,stop_sequence
1,6:00:00,6:00:00,A,1\n1,6:10:00,6:11:00,B,2\n1,6:21:00,6:21:00,C,3
2,7:00:00,7:00:00,C,1\n2,7:18:00,7:18:00,A,2\n`,
};
export const ZIPPED_FEED = Buffer.from(
  zipSync(Object.fromEntries(Object.entries(FEED).map(([name, text]) => [name, strToU8(text)]))),
);

//  ---- West ---|> ------------ |>--- East ----
const TRACK = [
  { __type__: 'EndItem' },
  { __type__: 'LineItem', realLength: 300, placeCode: 'W' },
  { __type__: 'SignalItem' },
  { __type__: 'LineItem', realLength: 2000 },
  { __type__: 'SignalItem' },
  { __type__: 'LineItem', realLength: 300, placeCode: 'E' },
  { __type__: 'EndItem' },
];
export const SIMULATION = JSON.stringify({
  options: { version: '0.7', title: 'Shuttle', currentTime: '06:00:00', defaultMaxSpeed: 20 },
  trackItems: Object.fromEntries([
    ...TRACK.map((item, at) => {
      const links =
        item.__type__ === 'EndItem' ? { previousTiId: at ? at : 2 } : { previousTiId: at, nextTiId: at + 2 };
      return [at + 1, { ...item, ...links, x: at * 100, y: 0, xf: at * 100 + 100 }];
    }),
    ...['West', 'East'].map((name, at) => [
      10 + at,
      { __type__: 'Place', name, placeCode: name[0], x: at * 400, y: 30 },
    ]),
  ]),
  routes: { 1: { beginSignal: 3, endSignal: 5 } },
  trainTypes: { T: { length: 50, maxSpeed: 20, stdAccel: 0.5, stdBraking: 0.5 } },
  services: {
    S1: {
      lines: [
        { placeCode: 'W', mustStop: true, scheduledDepartureTime: '06:02:00' },
        { placeCode: 'E', mustStop: true, scheduledArrivalTime: '06:06:00' },
      ],
    },
  },
  trains: [
    { serviceCode: 'S1', trainTypeCode: 'T', appearTime: '06:00:00', trainHead: { trackItem: 2, previousTI: 1 } },
  ],
});

export function importing(server: () => Deployment) {
  let author: TestPlayer;
  beforeAll(async () => void (author = await TestPlayer.at(server())));
  const post = (route: string, body: unknown, type = 'application/x-www-form-urlencoded') =>
    request(server(), `POST /v1/${route}`, { token: author.token, body, headers: { 'Content-Type': type } });

  test("a feed becomes a scenario that can be saved, by the URL's options", async () => {
    const whole = importedSchema.parse((await post('imports/gtfs?date=2026-03-03', ZIPPED_FEED)).json);
    const express = await author.importGtfs(ZIPPED_FEED, { date: '2026-03-03', route: ['X'], units: 'metric' });
    expect((await author.scenarios({ mine: true })).items).toEqual([]);

    const { id, trains } = await author.createScenario(whole.text);

    expect([trains, (await author.scenario(id)).document]).toEqual([2, whole.document]);
    expect(express.document).toMatchObject({ units: 'metric', trains: [{}] });
    expect((await post('imports/gtfs?date=2026-03-04', ZIPPED_FEED)).json.detail).toContain('2026-03-03');
  });

  test('a TS2 simulation becomes a scenario that can be saved', async () => {
    const { text } = importedSchema.parse(await author.importTs2(SIMULATION));

    expect(await author.createScenario(text)).toMatchObject({ name: 'Shuttle', trains: 1 });
    await expect(author.importTs2(ONE_HOUR)).rejects.toThrow('no TS2 simulation');
  });

  test.each([
    ['claims too much', 0x7fff_ffff],
    ['holds more than it claims', 10],
  ])('an archive that %s is refused, with the limit', async (_, size) => {
    const bomb = Buffer.from(ZIPPED_FEED);
    bomb.writeUInt32LE(size, bomb.indexOf('PK\x01\x02') + 24);

    const { status, json } = await post('imports/gtfs?date=2026-03-03', bomb);

    expect([status, json.detail]).toEqual([422, expect.stringMatching(/at most \d+ MB/)]);
  });

  test('a timetable goes into a stored scenario, or into one that is sent along', async () => {
    const { id } = await author.createScenario(ONE_HOUR, 'private');
    const stranger = await TestPlayer.at(server());

    const { json } = await post(`imports/timetable?into=${id}`, TIMETABLE);

    expect(json.document.trains).toMatchObject([{ id: '007', from: 'east' }]);
    expect(await author.importTimetable(Buffer.from(TIMETABLE, 'utf16le'), { scenario: ONE_HOUR })).toEqual(json);
    expect((await author.importTimetable(TIMETABLE, { id }, { add: true })).document.trains).toHaveLength(2);
    await expect(stranger.importTimetable(TIMETABLE, { id })).rejects.toMatchObject({ code: 'not-found' });
    await expect(
      author.importTimetable(new File([TIMETABLE.replace('west', 'wset')], 'may.csv'), { id }),
    ).rejects.toMatchObject({ errors: [{ path: expect.stringContaining('may.csv'), line: 2 }] });
  });

  const part = (name: string) => `--x\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${TIMETABLE}\r\n`;
  const FORM = 'multipart/form-data; boundary=x';
  test.each([
    ['names no scenario', '', TIMETABLE, undefined, '?into=ID'],
    ['names two', '?into=first-meet', `${part('timetable')}${part('scenario')}--x--`, FORM, '?into=ID'],
    ['is empty', '?into=first-meet', undefined, undefined, 'missing or empty'],
    ['has options in its form', '?into=first-meet', `${[...'abcde'].map(part).join('')}--x--`, FORM, 'go in the URL'],
    ['is cut short', '?into=first-meet', part('timetable'), FORM, 'cut short'],
    ['is no form', '?into=first-meet', TIMETABLE, FORM, 'not the multipart form'],
  ])('an import that %s is told so', async (_, query, body, type, says) => {
    const { status, json } = await post(`imports/timetable${query}`, body, type);

    expect([status, json.detail]).toEqual([422, expect.stringContaining(says)]);
  });

  test.each([
    ['csv', 'trains'],
    ['csv', 'stops'],
    ['xlsx', 'trains'],
    ['xlsx', 'stops'],
  ] as const)('a timetable that is exported as %s, a row for each of the %s, reads back', async (format, rows) => {
    const sheet = await author.exportTimetable('first-meet', { format, rows });
    const { text } = await author.importTimetable(sheet, { id: 'first-meet' });

    const { layout } = await author.checkScenario(text, { preview: true });

    expect(layout!.timetable).toEqual((await author.scenarioLayout('first-meet')).timetable);
    expect(Buffer.from(sheet).toString('latin1', 0, 2) === 'PK').toBe(format === 'xlsx');
    if (format === 'csv') expect(await author.exportTimetableOf(text, { rows })).toEqual(sheet);
  });

  test("a scenario's name cannot break out of its download's", async () => {
    const { id } = await author.createScenario(ONE_HOUR.replace('Short line', `'../東京"; filename=x.exe'`));

    const { headers } = await request(server(), `GET /v1/scenarios/${id}/timetable`);

    expect(headers.get('Content-Type')).toBe('text/csv; charset=utf-8');
    expect(decodeURIComponent(headers.get('Content-Disposition')!)).toMatch(
      /^attachment; filename="[\w?-]+\.csv"; filename\*=UTF-8''東京-filename-x-exe-timetable\.csv$/,
    );
  });
}
