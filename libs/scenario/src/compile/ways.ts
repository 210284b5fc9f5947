import type { Lane, Place, Route, TrackGraph } from '../graph/track-graph.js';
import { MAX_WAY_TABLES } from '../limits.js';
import type { Schedule } from '../scenario.js';

/** What is left of a journey: the next stop and what follows it, or else just the way to the terminal, or nothing. */
interface Remainder {
  readonly stop: Place | undefined;
  readonly rest: Remainder | undefined;
  /** Where nothing is left: the lanes that the train may have ended in. */
  readonly ends?: ReadonlySet<Lane | undefined>;
  /** By route: 1 if a train can take it, make these stops and reach its destination. */
  readonly ways: Uint8Array;
  /** The remainders that are one stop longer, by that stop. */
  readonly longer: Map<Place, Remainder>;
}

/**
 * A spur is on one track only, and so may a platform be, so the way to one stop may leave a train unable to make the
 * next. This finds the ways that make them all. Journeys that end alike share their tables.
 */
export class Ways {
  private readonly lasts = new Map<string, Remainder>();
  private tables = 0;

  constructor(private readonly graph: TrackGraph) {}

  hasRoomFor(stops: number): boolean {
    return (this.tables + stops) * this.graph.routes.length <= MAX_WAY_TABLES;
  }

  /** By next stop, then by route. */
  through(stops: readonly Place[], destination: Pick<Schedule, 'to' | 'berths'>): Uint8Array[] {
    let remainder = this.lastOf(destination);
    const ways = [remainder.ways];
    for (const stop of [...stops, ...(remainder.ends ? [destination.to] : [])].reverse()) {
      remainder = remainder.longer.get(stop) ?? this.byWayOf(stop, remainder);
      ways.push(remainder.ways);
    }
    return ways.reverse();
  }

  private lastOf({ to, berths }: Pick<Schedule, 'to' | 'berths'>): Remainder {
    const key = [to.index, ...berths.map(({ index }) => index)].join();
    let remainder = this.lasts.get(key);
    if (!remainder) {
      const arrivals = this.graph.routes.filter((route) => route.terminal === to);
      const ends = berths.length > 0 ? new Set(berths.map(({ lane }) => lane)) : undefined;
      remainder = {
        stop: undefined,
        rest: undefined,
        ends,
        ways: this.leadingTo(arrivals, undefined),
        longer: new Map(),
      };
      this.lasts.set(key, remainder);
    }
    return remainder;
  }

  private byWayOf(stop: Place, rest: Remainder): Remainder {
    const stopping = this.graph.routes.filter((route) => route.stops.includes(stop) && goesOn(route, stop, rest));
    const remainder = { stop, rest, ways: this.leadingTo(stopping, stop), longer: new Map() };
    rest.longer.set(stop, remainder);
    return remainder;
  }

  /** Marks these routes, and all that lead to one of them over signalled lanes without coming to the stop first. */
  private leadingTo(goals: readonly Route[], stop: Place | undefined): Uint8Array {
    const ways = new Uint8Array(this.graph.routes.length);
    const found = [...goals];
    this.tables++;
    for (const { index } of goals) ways[index] = 1;
    for (const route of found) {
      const { lane } = route.signal.leg;
      if (!lane?.signalled) continue;
      for (const earlier of lane.entries) {
        if (ways[earlier.index] === 1 || (stop && earlier.stops.includes(stop))) continue;
        ways[earlier.index] = 1;
        found.push(earlier);
      }
    }
    return ways;
  }
}

/** Whether a train that makes a stop on this route can do the rest, some of which may be on the same route. */
function goesOn(route: Route, stop: Place, rest: Remainder): boolean {
  let left = rest;
  for (const place of route.stops.slice(route.stops.indexOf(stop) + 1)) if (place === left.stop) left = left.rest!;
  if (left.ends) return left.ends.has(route.lane);
  if (!route.lane) return left.stop === undefined && left.ways[route.index] === 1;
  return route.lane.signalled && route.lane.exit.routes.some(({ index }) => left.ways[index] === 1);
}
