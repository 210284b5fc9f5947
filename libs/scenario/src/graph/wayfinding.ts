import type { Schedule } from '../scenario.js';
import { METRE, type Microns } from '../units.js';
import type { HomeSignal, Place, Route, TrackGraph } from './track-graph.js';

const TURNOUT_PENALTY = 1000 * METRE;
/** For a slow train on a fast track, or the other way about. It outweighs any crossover. */
const OTHER_TRACK_PENALTY = 10 * TURNOUT_PENALTY;

/** By route: the cost of the best way to a place. It is distance, made dearer by turnouts and by running against the current. */
export function costsTo(place: Place, routes: readonly Route[]): Float64Array {
  const costs = new Float64Array(routes.length).fill(Infinity);
  const improved = routes.filter((route) =>
    place.kind === 'terminal' ? route.terminal === place : route.stops.includes(place) && costOf(route) < Infinity,
  );
  for (const route of improved) costs[route.index] = costOf(route);
  for (const route of improved) {
    for (const earlier of route.signal.leg.lane?.entries ?? []) {
      const cost = costOf(earlier) + costs[route.index];
      if (cost >= costs[earlier.index]) continue;
      costs[earlier.index] = cost;
      improved.push(earlier);
    }
  }
  return costs;
}

function costOf({ length, lane, diverging }: Route): number {
  if (lane && !lane.signalled) return Infinity;
  return length + (lane ? lane.track.length * (lane.against ? 2 : 1) : 0) + (diverging ? TURNOUT_PENALTY : 0);
}

/** What it costs a train to take a route, when `stop` is the next that it has to make. Infinite if it leads astray. */
export function costOfRoute(graph: TrackGraph, train: Schedule, stop: number, route: Route): number {
  const toTheEnd = graph.costs[train.to.index][route.index];
  if (toTheEnd === Infinity || train.ways?.[stop][route.index] === 0) return Infinity;
  const place = train.stops.at(stop)?.place;
  // The costs to a terminal are those into its yard, which a train that only calls there passes by.
  const callsHere = place?.kind === 'terminal' && route.stops.includes(place);
  const cost = !place || callsHere ? toTheEnd : graph.costs[place.index][route.index];
  return (route.lane?.outer ?? false) === train.outer ? cost : cost + OTHER_TRACK_PENALTY;
}

/** The longest that a train will be from now on, when `stop` is the next that it has to make. It may still be at the last. */
export function lengthFrom({ consists }: Schedule, stop: number): Microns {
  let longest = 0;
  for (let index = Math.max(0, Math.min(stop, consists.length) - 1); index < consists.length; index++)
    longest = Math.max(longest, consists[index].length);
  return longest;
}

export function leadsOn(graph: TrackGraph, train: Schedule, stop: number, route: Route): boolean {
  return costOfRoute(graph, train, stop, route) < Infinity;
}

/** The route that a train would take if it had the railroad to itself. */
export function bestRoute(
  graph: TrackGraph,
  train: Schedule,
  stop: number,
  routes: readonly Route[],
): Route | undefined {
  let best: Route | undefined;
  let least = Infinity;
  for (const route of routes) {
    const cost = costOfRoute(graph, train, stop, route);
    if (cost < least) {
      best = route;
      least = cost;
    }
  }
  return best;
}

/** Where a train must next come to rest, if anywhere. It runs into a terminal without stopping. */
export function placeOfStop({ stops, to, berths }: Schedule, stop: number): Place | undefined {
  if (stop < stops.length) return stops[stop].place;
  return stop === stops.length && berths.length > 0 ? to : undefined;
}

/** Whether a train has no more need of signals, with `stop` as its next: it has come to the station where it ends. */
export function isHome({ stops }: Schedule, stop: number): boolean {
  return stop > stops.length;
}

/** The same, for a train that will change ends there. It cannot, while another train or a route is behind it. */
export function turnsBack(train: Schedule, stop: number): boolean {
  return isHome(train, stop) && train.becomes?.start?.standing?.turns === true;
}

/** A train's next stop, once it has run by these stopping places. A station where it ends counts as one more. */
export function stopAfter(train: Schedule, stop: number, places: readonly Place[]): number {
  let next = stop;
  for (const place of places) if (placeOfStop(train, next) === place) next++;
  return next;
}

/** The same, once it has run over these routes. */
export function stopAfterRoutes(train: Schedule, stop: number, routes: readonly Route[]): number {
  return routes.reduce((next, route) => stopAfter(train, next, route.stops), stop);
}

/** The same for trains that begin and end alike, and so go the same way if they make the same stops. */
export function endsOf({ outer, from, start, to, berths }: Schedule): string {
  const position = `${start?.leg.index}+${start?.standing?.head}`;
  return [outer, from.index, position, to.index, ...berths.map(({ index }) => index)].join('/');
}

export function routesOutOf(graph: TrackGraph, terminal: Place): Route[] {
  return graph.yardSignals[terminal.index].flatMap((signal: HomeSignal) => signal.routes);
}

/** The best routes from a choice of first ones to a train's destination, or as far as they go. */
export function bestPath(graph: TrackGraph, train: Schedule, stop: number, first: readonly Route[]): Route[] {
  const path: Route[] = [];
  let next = stop;
  for (let route = bestRoute(graph, train, next, first); route;) {
    path.push(route);
    next = stopAfter(train, next, route.stops);
    route = route.lane && bestRoute(graph, train, next, route.lane.exit.routes);
  }
  return path;
}

/** The routes that a train would take from its origin, if it had the railroad to itself. */
export function usualPath(graph: TrackGraph, train: Schedule): Route[] {
  const lane = train.start?.leg.lane;
  if (!lane) return bestPath(graph, train, 0, routesOutOf(graph, train.from));
  return bestPath(graph, train, stopAfter(train, 0, lane.stops), lane.exit.routes);
}
