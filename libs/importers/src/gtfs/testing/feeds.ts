import { reviewScenario } from '@highball/game';
import { playPar } from '@highball/relief';
import { importGtfs } from '../import-gtfs.js';

export const DATE = '2026-03-03';

const KM_A_DEGREE = 111.195;

/**
 * A feed's files, as text. `stops` are km east and north, on the equator. Each trip is its calls, as
 * `a 6:00, b 6:10 6:12, c 6:20`, and runs every day of 2026.
 */
export function feedOf(stops, trips, { type = 2 } = {}) {
  const table = (header, rows) => [header, ...rows.map((row) => row.join(',')), ''].join('\n');
  const degrees = (km) => (km / KM_A_DEGREE).toFixed(6);
  return {
    'agency.txt': 'agency_name,agency_url,agency_timezone\nValley Rail,https://valley.example,Africa/Nairobi\n',
    'calendar.txt': table('service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date', [
      ['daily', 1, 1, 1, 1, 1, 1, 1, 20260101, 20261231],
    ]),
    'routes.txt': table('route_id,route_short_name,route_type', [['R', 'Valley', type]]),
    'stops.txt': table(
      'stop_id,stop_name,stop_lat,stop_lon',
      Object.entries(stops).map(([id, place]) => {
        const [east, north = 0] = [place].flat();
        return [id, id.toUpperCase(), degrees(north), degrees(4000 + east)];
      }),
    ),
    'trips.txt': table(
      'route_id,service_id,trip_id',
      Object.keys(trips).map((id) => ['R', 'daily', id]),
    ),
    'stop_times.txt': table(
      'trip_id,arrival_time,departure_time,stop_id,stop_sequence',
      Object.entries(trips).flatMap(([id, calls]) =>
        calls.split(', ').map((call, index) => {
          const [stop, arrive = '', depart = arrive] = call.split(' ');
          return [id, arrive, depart, stop, index + 1];
        }),
      ),
    ),
  };
}

/** Files that are undefined are left out. */
export function importing(files, options = {}) {
  const present = Object.entries(files).filter(([, text]) => text !== undefined);
  return importGtfs(new Map(present.map(([name, text]) => [name, () => Buffer.from(text)])), {
    date: DATE,
    ...options,
  });
}

export function imported(files, options) {
  const result = importing(files, options);
  expect(result.problems).toBeUndefined();
  return { ...result, ...result.document };
}

/** The one problem, as the command line would print it. */
export function refusal(files, options) {
  const [{ path, line, message }] = importing(files, options).problems;
  return `${path}${line ? `, row ${line}` : ''}: ${message}`;
}

/** A train's calls, written as `feedOf` takes them. */
export function callsOf({ from, depart, stops = [], to, arrive }) {
  const short = (time) => time.replace(/^0/, '');
  const calls = stops.map((stop) => [stop.at, ...new Set([stop.arrive, stop.depart].map(short))].join(' '));
  return [`${from} ${short(depart)}`, ...calls, `${to} ${short(arrive)}`].join(', ');
}

/** The relief dispatcher's game on an imported scenario. */
export function played({ text }) {
  const { scenario, warnings } = reviewScenario(text);
  const { outcome, delayMinutes, trains } = playPar(scenario, scenario.seed).result;
  return { outcome, warnings, meanDelay: delayMinutes / trains.length };
}
