import { counted, type Account } from '../account.js';
import { entryOf, pairs, sum } from '../collections.js';
import type { Call } from '../feed/calls.js';
import type { Station } from '../feed/stations.js';
import type { Trip } from '../feed/trips.js';
import type { Metres } from '../geography.js';
import type { Hop, Hops } from './hops.js';
import { nodeAt, type Journey, type Link, type Node, type Run, type Visit } from './network.js';
import { findSkips } from './skips.js';

/** In sharing out time, starting or stopping counts for as much as running this many of the train's lengths. */
const LENGTHS_LOST = 2;

/** Follows each trip from station to station, and gives it a time at each one for which the feed has none. */
export function traceJourneys(trips: readonly Trip[], hops: Hops, account: Account): Journey[] {
  const between = findSkips(hops);
  const [nodes, links] = [new Map<Station, Node>(), new Map<Hop, Link>()];
  const nodeOf = (station: Station): Node => entryOf(nodes, station, () => ({ station }));
  const linkOf = (a: Station, b: Station): Link => {
    const hop = hops.join(a, b);
    return entryOf(links, hop, (): Link => ({ ends: [nodeOf(a), nodeOf(b)], length: hop.length, trains: 0 }));
  };

  const untimed = sum(trips, ({ calls }) => calls.filter(({ stops, arrive }) => stops && arrive === undefined).length);
  if (untimed > 0) account.estimated.push(`The times of ${counted(untimed, 'call')} were blank, and are interpolated.`);

  return trips.map((trip) => {
    const marks: Mark[] = [trip.calls[0]];
    for (const [from, to] of pairs(trip.calls)) {
      const passed = between(from.station, to.station).slice(0, -1);
      marks.push(...passed.map((station) => ({ station, arrive: undefined, depart: undefined, stops: false })), to);
    }
    const way = pairs(marks).map(([a, b]) => linkOf(a.station, b.station));
    for (const link of way) link.trains += trip.starts.length;
    return { trip, visits: withTimes(marks, way, trip.route.mode.length * LENGTHS_LOST), links: way };
  });
}

type Mark = Pick<Call, 'station' | 'arrive' | 'depart' | 'stops'>;

function withTimes(marks: readonly Mark[], links: readonly Link[], lost: Metres): Visit[] {
  const efforts = [0];
  links.forEach(({ length }, index) => {
    efforts.push(efforts[index] + length + lost * (Number(marks[index].stops) + Number(marks[index + 1].stops)));
  });
  let [before, after] = [0, 0];
  return marks.map(({ station, arrive, depart, stops }, index) => {
    if (arrive !== undefined && depart !== undefined) {
      before = index;
      return { station, arrive, depart, stops };
    }
    while (after < index || marks[after].arrive === undefined) after++;
    const [left, reached] = [marks[before].depart!, marks[after].arrive!];
    const share = (efforts[index] - efforts[before]) / (efforts[after] - efforts[before]);
    const time = Math.round(left + share * (reached - left));
    return { station, arrive: time, depart: time, stops };
  });
}

/** Parts a journey wherever it would turn back, or leave the track at a cut. The links must have been laid out. */
export function runsOf({ trip, visits, links }: Journey): Run[] {
  const isRightward = (index: number): boolean => links[index].ends[0].station === visits[index].station;
  const nodeOf = (link: number, visit: number): Node => nodeAt(links[link], visits[visit].station);
  const breaks = [...visits.keys()].filter(
    (at) =>
      at === 0 ||
      at === links.length ||
      isRightward(at - 1) !== isRightward(at) ||
      nodeOf(at - 1, at) !== nodeOf(at, at),
  );
  return pairs(breaks).map(([first, last]) => ({
    trip,
    visits: visits.slice(first, last + 1).map((visit, at) => (at % (last - first) ? visit : { ...visit, stops: true })),
    links: links.slice(first, last),
    nodes: [nodeOf(first, first), ...links.slice(first, last).map((_, at) => nodeOf(first + at, first + at + 1))],
    isRightward: isRightward(first),
  }));
}
