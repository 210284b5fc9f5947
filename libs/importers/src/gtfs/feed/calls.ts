import { DAY, quoted, type Seconds } from '@highball/scenario';
import { Refusal } from '../../imported.js';
import { timeText } from '../../timetable/clock.js';
import { pairs } from '../collections.js';
import type { Mode } from '../modes.js';
import type { Feed } from './feed.js';
import type { Station, Stations } from './stations.js';

/** A row of stop_times.txt. It has both its times, or neither. */
export interface Call {
  station: Station;
  arrive: Seconds | undefined;
  depart: Seconds | undefined;
  /** False where nobody gets on or off, and the train does not wait. */
  stops: boolean;
  /** In units that the feed does not state. */
  readonly travelled: number | undefined;
  readonly sequence: number;
  readonly line: number;
}

/** Of the trips that run on the day. Far more than a scenario can hold, since a part of the day may be asked for. */
const MOST_ROWS = 1_000_000;
const NOT_SERVED = 1;

const COLUMNS = {
  required: ['trip_id', 'stop_id', 'stop_sequence'],
  optional: ['arrival_time', 'departure_time', 'pickup_type', 'drop_off_type', 'shape_dist_traveled'],
} as const;

/** Adds to each of these trips its calls, in the order of the file. Gives the ids of the trips that it passed over. */
export function readCalls(
  feed: Feed,
  trips: ReadonlyMap<string, { readonly route: { readonly mode: Mode }; readonly calls: Call[] }>,
  stations: Stations,
): Map<string, number> {
  const others = new Map<string, number>();
  let rows = 0;
  feed.each('stop_times', COLUMNS, (row) => {
    const { text, line } = row;
    const trip = trips.get(text.trip_id);
    if (!trip) return void (others.has(text.trip_id) || others.set(text.trip_id, line));
    if (++rows > MOST_ROWS)
      throw row.refusal(`The day's trips may have at most ${MOST_ROWS} calls. Choose some routes, with --route.`);
    const station = stations.of(text.stop_id, trip.route.mode);
    if (!station) throw row.refusal(`stops.txt has no stop ${quoted(text.stop_id)}.`);
    const [arrive, depart] = (['arrival_time', 'departure_time'] as const).map((key) =>
      text[key] ? row.time(key) : undefined,
    );
    const isClosed = (['pickup_type', 'drop_off_type'] as const).every(
      (key) => text[key] && row.number(key) === NOT_SERVED,
    );
    trip.calls.push({
      station,
      arrive: arrive ?? depart,
      depart: depart ?? arrive,
      stops: !isClosed || (arrive ?? depart) !== (depart ?? arrive),
      travelled: text.shape_dist_traveled ? row.number('shape_dist_traveled', -1) : undefined,
      sequence: row.number('stop_sequence'),
      line,
    });
  });
  return others;
}

/** Puts a trip's calls in order, and checks their times. True if some had to be read as being after midnight. */
export function putInOrder(trip: string, calls: Call[]): boolean {
  const refusal = ({ line }: Call, fault: string): Refusal =>
    new Refusal({ path: 'stop_times.txt', line, message: `Trip ${quoted(trip)} ${fault}` });
  calls.sort((a, b) => a.sequence - b.sequence);
  for (const [before, call] of pairs(calls)) {
    if (call.sequence === before.sequence)
      throw refusal(call, `has the stop_sequence ${call.sequence} twice: here and in row ${before.line}.`);
  }
  for (const end of [calls[0], calls[calls.length - 1]]) {
    if (end.arrive === undefined) throw refusal(end, 'needs a time at its first stop and at its last.');
    end.stops = true;
  }

  let [latest, hasWrapped] = [0, false];
  for (const call of calls) {
    for (const key of ['arrive', 'depart'] as const) {
      let time = call[key];
      if (time === undefined) continue;
      if (time < latest - DAY / 2) [time, hasWrapped] = [time + DAY * Math.round((latest - time) / DAY), true];
      if (time < latest)
        throw refusal(
          call,
          `goes back in time, from ${timeText(latest)} to ${timeText(time)}, at ${call.station.name}.`,
        );
      call[key] = latest = time;
    }
  }
  return hasWrapped;
}

/** Calls that follow one another at one station, as at two of its platforms, are one. */
export function withoutRepeats(calls: readonly Call[]): Call[] {
  const kept: Call[] = [];
  for (const call of calls) {
    const last = kept.at(-1);
    if (last?.station !== call.station) kept.push(call);
    else [last.arrive, last.depart, last.stops] = [last.arrive ?? call.arrive, call.depart ?? last.depart, true];
  }
  return kept;
}
