import { entryOf, least, pairs } from '../collections.js';
import type { Station } from '../feed/stations.js';
import { distance, type Metres } from '../geography.js';
import type { Hop, Hops } from './hops.js';

/** How much longer than a hop the way through other stations may be, and still be the same track. */
const DETOURS: Readonly<Record<Hop['basis'], number>> = { travelled: 1.3, shape: 1.3, straight: 1.9, time: 4 };
/** The same for a station that only the map puts within a hop; more if trains also get from it to the hop's far end. */
const IN_LINE = 1.04;
const IN_LINE_AND_JOINED = 1.25;

/**
 * A feed does not say which stations a train runs through. This takes out of `hops` each one that skips some, so that
 * only those between neighbours are left. It gives the stations after `from` on the way to `to`.
 */
export function findSkips(hops: Hops): (from: Station, to: Station) => Station[] {
  const ways = new Map<Station, Map<Station, Station[]>>();

  const takeOut = (hop: Hop): boolean => {
    const way = wayRound(hops, hop, hop.length * DETOURS[hop.basis], hop.length) ?? wayByTheMap(hops, hop);
    // A way over a hop that has been taken out could lead back to this one.
    if (!way || pairs(way).some(([a, b]) => ways.get(a)?.has(b))) return false;
    hops.remove(hop);
    for (const each of [way, way.toReversed()]) entryOf(ways, each[0], () => new Map()).set(each.at(-1)!, each);
    for (const [a, b] of pairs(way)) {
      if (hops.from(a).has(b)) continue;
      const part = hops.join(a, b);
      for (const station of [...hop.outside, ...way]) part.outside.add(station);
    }
    return true;
  };
  // Placing one station can show that a hop which has been looked at skips it.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const hop of hops.all().sort((a, b) => b.length - a.length)) if (takeOut(hop)) isSettled = false;
  }

  const between = (from: Station, to: Station): Station[] => {
    const way = ways.get(from)?.get(to);
    return way ? pairs(way).flatMap(([a, b]) => between(a, b)) : [to];
  };
  return between;
}

/** The shortest way between a hop's ends over other hops, of no more than `longest` in all and `longestHop` each. */
function wayRound(hops: Hops, skip: Hop, longest: Metres, longestHop: Metres): Station[] | undefined {
  const [start, goal] = skip.ends;
  const reached = new Map<Station, { length: Metres; from?: Station }>([[start, { length: 0 }]]);
  const open = new Set([start]);
  for (let station: Station | undefined = start; station; station = least(open, (each) => reached.get(each)!.length)) {
    if (station === goal) {
      const way = [goal];
      for (let from = reached.get(goal)!.from; from; from = reached.get(from)!.from) way.push(from);
      return way.reverse();
    }
    open.delete(station);
    for (const [next, hop] of hops.from(station)) {
      const length = reached.get(station)!.length + hop.length;
      if (hop === skip || hop.length > longestHop || (next !== goal && skip.outside.has(next))) continue;
      if (length > longest || length >= (reached.get(next)?.length ?? Infinity)) continue;
      reached.set(next, { length, from: station });
      open.add(next);
    }
  }
  return undefined;
}

/** By way of a neighbour of either end that lies on the line between them. */
function wayByTheMap(hops: Hops, hop: Hop): Station[] | undefined {
  if (hop.basis === 'time') return undefined;
  const [a, b] = hop.ends;
  const apart = (one: Station, other: Station): Metres => distance(one.position, other.position) ?? Infinity;
  const detour = (station: Station): number => (apart(a, station) + apart(station, b)) / apart(a, b);
  const isWithin = (station: Station): boolean =>
    !hop.outside.has(station) && hop.ends.every((end) => apart(end, station) < 0.99 * apart(a, b));
  const station = least(hop.ends.flatMap((end) => [...hops.from(end).keys()]).filter(isWithin), detour);
  if (!station || !(detour(station) <= IN_LINE_AND_JOINED)) return undefined;
  const isJoined = (): boolean => {
    const far = hops.from(a).has(station) ? b : a;
    const onward: Hop = { ...hop, ends: [station, far], outside: new Set([far === b ? a : b]) };
    return wayRound(hops, onward, 4 * hop.length, Infinity) !== undefined;
  };
  return detour(station) <= IN_LINE || isJoined() ? [a, station, b] : undefined;
}
