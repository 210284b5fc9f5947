import type { ViewItem } from '@highball/protocol';
import {
  leadsOn,
  stopAfter,
  type Circuit,
  type Lane,
  type Leg,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
  type Spur,
} from '@highball/scenario';
import type { Lamps } from './lamps.js';
import type { OnTheRoad, Whereabouts } from './whereabouts.js';
import { timesOnSheet } from './sheet.js';

/** One train's line on the view, and what a dispatcher would remember besides. */
export interface Tracked {
  readonly schedule: Schedule;
  readonly item: ViewItem<'trains'>;
  /** When its head came into the circuit that it is in. */
  readonly entered: Seconds;
  /** The last few routes that were lined for it. */
  routes: readonly Route[];
}

/** One circuit, in one direction. */
interface Spot {
  readonly circuit: Circuit;
  /** Undefined for an OS section. */
  readonly lane: Lane | undefined;
  readonly legs: readonly Leg[];
  /** The routes that lead onto it, unless it lies further along a lane. */
  readonly routes: readonly Route[];
}

/** Works out where a train is, from its line on the sheet and the lamps around its head. */
export class Locator {
  private readonly spots = new Map<string, Spot>();

  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
  ) {}

  locate(tracked: Tracked): Whereabouts {
    const { graph } = this.scenario;
    const { schedule, item } = tracked;
    const { nextStop } = item;
    const stop =
      nextStop === null ? schedule.stops.length : schedule.stops.findIndex(({ place }) => place.id === nextStop);
    if (item.circuit !== null) return this.onTheRoad(tracked, stop);
    const known = { schedule, item, stop, lined: [], cover: [], end: undefined, following: false };
    const spur = graph.spurs.find(({ place }) => place.id === item.spur) ?? schedule.start?.spur;
    if (item.yard !== null || !spur)
      return { where: 'yard', yard: graph.places.find(({ id }) => id === item.yard) ?? schedule.from, ...known };
    return { where: 'spur', spur, leg: this.legOutOf(spur, schedule, stop), ...known };
  }

  private legOutOf(spur: Spur, schedule: Schedule, stop: number): Leg {
    const goesOn = ({ lane }: Leg): boolean =>
      lane!.exit.routes.some((route) =>
        leadsOn(this.scenario.graph, schedule, stopAfter(schedule, stop, lane!.stops), route),
      );
    return stop === 0 && schedule.start ? schedule.start.leg : (spur.legs.find(goesOn) ?? spur.legs[0]);
  }

  private onTheRoad(tracked: Tracked, stop: number): OnTheRoad {
    const { schedule, item, entered } = tracked;
    const spot = this.spotOf(item);
    const route = this.routeTaken(spot.routes, tracked, item.nextSignal);
    const legs = spot.lane ? spot.legs : route!.legs.filter(({ circuit }) => circuit === spot.circuit);
    const lastStop = schedule.stops[stop - 1]?.place ?? schedule.start?.spur?.place;
    const stoppedOn = legs.find((leg) => (stop > 0 ? leg.stops.includes(lastStop) : leg === schedule.start?.leg));
    const leg = stoppedOn ?? (isFromBufferStop(legs[0]) ? legs[0] : legInRear(legs[0], route));
    const trail = this.trailTo(leg, route, tracked, spot.circuit);
    const cover = [spot.circuit];
    for (let index = trail.length - 1; index >= 0; index--)
      if (!cover.includes(trail[index].circuit!)) cover.push(trail[index].circuit!);
    const left =
      stoppedOn && timesOnSheet(this.lamps.view, schedule.id).findLast(({ at }) => at === lastStop?.id)?.left;
    const lane = spot.lane ?? route!.lane;
    const isAtOrigin = stoppedOn !== undefined && stop === 0 && schedule.start?.standing !== undefined;
    return {
      where: 'road',
      schedule,
      item,
      stop,
      leg,
      t: isAtOrigin ? item.ready : (left ?? entered),
      isAtStop: isAtOrigin || (stoppedOn !== undefined && stop > 0),
      route,
      lane,
      trail,
      entered,
      cover,
      lined: [],
      end: lane?.exit,
      following: false,
    };
  }

  private spotOf({ circuit: id, direction }: ViewItem<'trains'>): Spot {
    const key = `${direction} ${id}`;
    if (!this.spots.has(key)) {
      const legs = this.scenario.graph.legs.filter((leg) => leg.circuit?.id === id && leg.direction === direction);
      const [{ circuit, lane }] = legs.sort((a, b) => a.laneOffset - b.laneOffset);
      const over = circuit!.station.routes.filter((route) => legs.some((leg) => route.legs.includes(leg)));
      const routes = !lane ? over : lane.legs[0] === legs[0] ? lane.entries : [];
      this.spots.set(key, { circuit: circuit!, lane, legs, routes });
    }
    return this.spots.get(key)!;
  }

  /** Under a train the switches cannot move, so they tell its route. Memory settles what they leave open. */
  private routeTaken(routes: readonly Route[], tracked: Tracked, toward: string | null): Route | undefined {
    if (routes.length < 2) return routes[0];
    const { lamps } = this;
    const likelihoods = routes.map(
      (route) =>
        (toward === null || route.lane?.exit.id === toward ? 16 : 0) +
        (!route.terminal || route.terminal === tracked.schedule.to ? 8 : 0) +
        (lamps.lies(route) ? 4 : 0) +
        (tracked.routes.includes(route) ? 2 : 0) +
        (route.signal.leg.circuit && lamps.isOccupied(route.signal.leg.circuit) ? 1 : 0),
    );
    return routes[likelihoods.indexOf(Math.max(...likelihoods))];
  }

  /** The view gives only the circuit that a train's head is in. The rest is on the lit lamps behind, for its length. */
  private trailTo(last: Leg, taken: Route | undefined, tracked: Tracked, head: Circuit): Leg[] {
    const { length, seen } = tracked.item;
    const trail: Leg[] = [];
    let route = taken;
    for (let [leg, left] = [last, length * this.scenario.units.length]; leg.circuit && left > 0;) {
      if (leg.circuit !== head && !(seen && this.lamps.isOccupied(leg.circuit))) break;
      trail.push(leg);
      left -= leg.length;
      if (isFromBufferStop(leg)) break;
      if (leg === leg.lane?.legs[0]) {
        route = this.routeTaken(leg.lane.entries, tracked, null)!;
        if (!this.lamps.lies(route) && !tracked.routes.includes(route)) break;
      }
      leg = legInRear(leg, route);
    }
    return trail.reverse();
  }
}

function isFromBufferStop({ opposite }: Leg): boolean {
  return opposite.next === undefined;
}

/** `route` is the one that the leg is on, or that leads into its lane. */
function legInRear(leg: Leg, route: Route | undefined): Leg {
  const legs = leg.lane?.legs ?? route!.legs;
  return legs[legs.indexOf(leg) - 1] ?? (leg.lane ? route!.legs[route!.legs.length - 1] : route!.signal.leg);
}
