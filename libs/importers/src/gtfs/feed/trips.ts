import { choices, MAX_PLACES, MAX_TRAINS, quoted, type Seconds } from '@highball/scenario';
import { Refusal } from '../../imported.js';
import { timeText } from '../../timetable/clock.js';
import { counted, oneLine, type Account } from '../account.js';
import { entryOf, sum } from '../collections.js';
import type { Selection } from '../options.js';
import { Calendar, dayText } from './calendar.js';
import { putInOrder, readCalls, withoutRepeats, type Call } from './calls.js';
import type { Feed } from './feed.js';
import { dropPlaceholders } from './placeholders.js';
import { chooseRoutes, isRail, listed, readRoutes, type RailRoute } from './routes.js';
import { joinPlatforms, Stations } from './stations.js';

export interface Trip {
  readonly id: string;
  /** What the public calls it, if anything. */
  readonly number: string;
  readonly headsign: string;
  readonly route: RailRoute;
  readonly shape: string;
  calls: Call[];
  /** When it leaves its first stop: once, or as often as frequencies.txt says. */
  starts: Seconds[];
  isRepeated: boolean;
}

/** More would not fit in a scenario's file. */
const MOST_CALLS = 150_000;

/** The rail trips that are asked for, each with two calls or more. */
export function readTrips(feed: Feed, selection: Selection, account: Account): Trip[] {
  const { running, known } = tripsOfDay(feed, selection, account);
  const strays = [...readCalls(feed, running, new Stations(feed))].filter(([id]) => !known.has(id));
  if (strays.length > 0) {
    const list = choices(strays.map(([id, line]) => `${quoted(id)} (row ${line})`));
    account.sourced.push(`Left out, since trips.txt does not list them: the trips ${list} of stop_times.txt.`);
  }
  // Ties are later settled by this order, so it must not be that of the rows.
  const all = [...running.values()].sort(({ id: a }, { id: b }) => a.length - b.length || (a < b ? -1 : 1));
  const wrapped = all.filter(({ id, calls }) => calls.length > 1 && putInOrder(id, calls));
  if (wrapped.length > 0)
    account.estimated.push(`Times that fall back past midnight were read as the next day's, in ${idsOf(wrapped)}.`);
  for (const trip of all) trip.calls = withoutRepeats(trip.calls);
  const [whole, empty] = [all.filter(({ calls }) => calls.length > 1), all.filter(({ calls }) => calls.length < 2)];
  if (empty.length > 0) account.sourced.push(`Left out, for calling at fewer than two stations: ${idsOf(empty)}.`);
  if (whole.length === 0)
    throw new Refusal({ path: 'stop_times.txt', message: `None of the day's ${idsOf(empty)} calls at two stations.` });

  const trips = startingWithin(feed, whole, selection, account);
  checkSize(trips);
  if (dropPlaceholders(trips.map(({ calls }) => calls)))
    account.estimated.push('Coordinates were ignored, since the stops lie too close together for their timings.');
  const platforms = joinPlatforms(trips.map(({ calls }) => calls.map(({ station }) => station)));
  for (const { calls } of trips) for (const call of calls) call.station = platforms.get(call.station) ?? call.station;
  if (platforms.size > 0) {
    const stations = counted(new Set(platforms.values()).size, 'station');
    account.estimated.push(`${platforms.size} stops were joined into ${stations}, by their names and places.`);
  }
  return trips;
}

function tripsOfDay(
  feed: Feed,
  { day, routes: asked }: Selection,
  account: Account,
): { running: Map<string, Trip>; known: Set<string> } {
  const [calendar, routes] = [new Calendar(feed), readRoutes(feed)];
  const chosen = chooseRoutes([...routes.values()], asked);
  const [running, known, services] = [new Map<string, Trip>(), new Set<string>(), new Set<string>()];
  const leftOut = new Map<string, number>();
  const optional = ['trip_short_name', 'trip_headsign', 'shape_id'] as const;
  feed.each('trips', { required: ['route_id', 'service_id', 'trip_id'], optional }, (row) => {
    const { trip_id: id, service_id: service, shape_id: shape } = row.text;
    const route = routes.get(row.text.route_id);
    known.add(id);
    if (route && chosen.has(route)) services.add(service);
    if (!calendar.runs(service, day)) return;
    if (!route) throw row.refusal(`routes.txt has no route ${quoted(row.text.route_id)}.`);
    if (!isRail(route) || !chosen.has(route)) {
      const kind = typeof route.mode === 'string' ? route.mode : 'other rail';
      return void leftOut.set(kind, (leftOut.get(kind) ?? 0) + 1);
    }
    if (running.has(id)) throw row.refusal(`An earlier trip has the id ${quoted(id)}.`);
    const [number, headsign] = [oneLine(row.text.trip_short_name), oneLine(row.text.trip_headsign, 70)];
    running.set(id, { id, number, headsign, route, shape, calls: [], starts: [], isRepeated: false });
  });

  if (running.size === 0) {
    const what = asked.length > 0 ? `service on ${choices(asked.map(quoted))}` : 'rail service';
    const message = `There is no ${what} on ${dayText(day)}. ${calendar.describe([...services], day)}`;
    throw new Refusal({ path: '', message });
  }
  const kinds = [...leftOut].map(([kind, count]) => counted(count, `${kind} trip`));
  if (kinds.length > 0) account.sourced.push(`Left out of the day: ${choices(kinds)}.`);
  const undated = [...services].filter((service) => !calendar.has(service)).map(quoted);
  if (undated.length > 0)
    account.sourced.push(`Left out, since no calendar lists their service_id: the trips of ${choices(undated)}.`);
  return { running, known };
}

/** Gives each trip its starts, and keeps those that have any in the hours that are asked for. */
function startingWithin(feed: Feed, trips: readonly Trip[], { from, until }: Selection, account: Account): Trip[] {
  const byId = new Map(trips.map((trip) => [trip.id, trip]));
  const repeats = new Map<Trip, Set<Seconds>>();
  let count = 0;
  feed.each('frequencies', { required: ['trip_id', 'start_time', 'end_time', 'headway_secs'] }, (row) => {
    const trip = byId.get(row.text.trip_id);
    if (!trip) return;
    const [first, end] = [row.time('start_time'), row.time('end_time')];
    const headway = Math.round(row.number('headway_secs', 1));
    if (end < first) throw row.refusal('end_time comes before start_time. After midnight, count on from 24:00:00.');
    const starts = entryOf(repeats, trip, () => new Set());
    const skipped = Math.max(0, Math.ceil((from - first) / headway));
    // No train leaves at end_time, unless that is also the start.
    for (let t = first + skipped * headway; (t < end || t === first) && t < until; t += headway) {
      if (++count > MAX_TRAINS) throw tooLarge(`${MAX_TRAINS} trains`, trips);
      starts.add(t);
    }
  });
  for (const trip of trips) {
    trip.isRepeated = repeats.has(trip);
    trip.starts = [...(repeats.get(trip) ?? [trip.calls[0].depart!])].filter((t) => from <= t && t < until);
  }
  if (count > 0) account.sourced.push(`${counted(count, 'train')} run at the headways of frequencies.txt.`);

  const within = trips.filter(({ starts }) => starts.length > 0);
  const hours = `from ${timeText(from)}${until < Infinity ? ` until ${timeText(until)}` : ''}`;
  if (within.length === 0) throw new Refusal({ path: '', message: `None of the day's trips starts ${hours}.` });
  if (from > 0 || until < Infinity) account.sourced.push(`Only the trips that start ${hours} were taken.`);
  return within;
}

function checkSize(trips: readonly Trip[]): void {
  if (sum(trips, ({ starts }) => starts.length) > MAX_TRAINS) throw tooLarge(`${MAX_TRAINS} trains`, trips);
  if (sum(trips, ({ starts, calls }) => starts.length * calls.length) > MOST_CALLS)
    throw tooLarge(`${MOST_CALLS} calls`, trips);
  if (new Set(trips.flatMap(({ calls }) => calls.map(({ station }) => station))).size > MAX_PLACES)
    throw tooLarge(`${MAX_PLACES} places`, trips);
}

function tooLarge(limit: string, trips: readonly Trip[]): Refusal {
  return new Refusal({ path: '', message: `A scenario may have at most ${limit}. ${howToTakeLess(trips)}` });
}

export function howToTakeLess(trips: readonly Trip[]): string {
  const routes = listed(new Set(trips.map(({ route }) => route)));
  return `Take some hours with --from and --until, or some routes with --route: ${routes}.`;
}

function idsOf(trips: readonly Trip[]): string {
  return `${counted(trips.length, 'trip')} (${choices(trips.map(({ id }) => quoted(id)))})`;
}
