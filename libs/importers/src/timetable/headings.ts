import { folded } from '../files/delimited.js';

/**
 * By key: the headings that mean it, and then those that mean it only if no other column does. The very first is the
 * one that an export writes.
 */
const HEADINGS = {
  id: [
    'train, train id, train no, train nr, train num, train number, train symbol, headcode, zug, zugnummer, trem, tren',
    'id, number, no, nr, num, symbol, trip, trip id, service, service no, service number, run, #',
  ],
  name: ['name, train name', 'title'],
  consist: ['consist, consist id, consist name, equipment, stock, rolling stock, train type', 'formation, class, type'],
  helper: ['helper, helper consist, pusher, banker', ''],
  from: [
    'from, origin, orig, from station, from place, origin station, starts at, departure station, von',
    'start, source',
  ],
  fromTrack: ['from track', ''],
  to: [
    'to, destination, dest, to station, to place, destination station, ends at, arrival station, nach',
    'end, terminus',
  ],
  toTrack: ['to track', ''],
  at: [
    'place, at, station, stop, location, place id, station id, stop id, stop at, bahnhof, gare, estacao, estacion',
    'place name, station name, stop name, timing point, point, where',
  ],
  sequence: ['sequence, seq, stop sequence, stop no, stop number, stop order', 'order'],
  date: ['date, departure date, service date', ''],
  arrive: [
    'arrive, arrives, arrival, arr, ar, arrive time, arrival time, arr time, arrive at, arrives at, scheduled arrival, ankunft, arrivee, chegada, llegada',
    'due, eta, sta, in, an, end time',
  ],
  depart: [
    'depart, departs, departure, dep, dp, leave, leaves, lv, depart time, departure time, dep time, leave time, depart at, departs at, scheduled departure, abfahrt, partida, salida',
    'dept, etd, std, out, ab, start time',
  ],
  time: ['time', ''],
  dwell: ['dwell, dwell time', 'wait, stop time'],
  switching: ['switching', ''],
  stops: ['stops, calls, calls at, calling at, stops at, intermediate stops', ''],
  priority: ['priority, prio', 'pri'],
  'after.train': ['after train, after, waits for', ''],
  'after.at': ['after at', ''],
  'after.minutes': ['after minutes', ''],
  regular: ['regular', ''],
  outer: ['outer', ''],
  road: ['road, railroad', ''],
} as const;

export type Key = keyof typeof HEADINGS;

export interface Meaning {
  readonly key: Key;
  readonly isSure: boolean;
  /** The seconds in the unit that the heading gives. */
  readonly unit?: number;
}

const AS_BOOKED = /^(planned|booked|sched(uled)?|timetabled)/i;

const spelt = (heading: string): string => folded(heading) || heading;

const MEANINGS = new Map<string, Meaning>(
  Object.entries(HEADINGS).flatMap(([key, lists]) =>
    lists.flatMap((list, rank) =>
      list
        .split(', ')
        .filter(Boolean)
        .map((heading) => [spelt(heading), { key: key as Key, isSure: rank === 0 }] as const),
    ),
  ),
);

export function headingOf(key: Key): string {
  return HEADINGS[key][0].split(', ')[0];
}

export const USUAL_HEADINGS = (Object.keys(HEADINGS) as Key[]).map(headingOf);

/** The seconds in `s`, `min`, `hours` and the like. */
export function secondsIn(unit: string): number | undefined {
  if (/^s(ec(ond)?s?)?$/.test(unit)) return 1;
  if (/^m(in(ute)?s?)?$/.test(unit)) return 60;
  return /^h((ou)?rs?)?$/.test(unit) ? 3600 : undefined;
}

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 100) return undefined;
  const known = MEANINGS.get(spelt(heading));
  if (known) return known;
  const dwellUnit = /^dwell(?:time)?(?:in)?(.+)$/.exec(folded(heading))?.[1];
  if (dwellUnit !== undefined) {
    const unit = secondsIn(dwellUnit);
    return unit === undefined ? undefined : { key: 'dwell', isSure: true, unit };
  }
  // A hint such as `(hh:mm)` says nothing new. Any other, such as `(actual)`, gives way to a column without one.
  const hinted = MEANINGS.get(spelt(heading.replace(/[([].*[)\]]$/, '').replace(AS_BOOKED, '')));
  return hinted && hinted.key !== 'dwell' ? { key: hinted.key, isSure: false } : undefined;
}
