import type { Timing, ViewItem } from '@highball/protocol';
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

type Item = ViewItem<'trains'>;

/** What the view does not keep, and a dispatcher would remember. */
export interface Memory {
  readonly entered: Seconds;
  /** The last few routes that were lined for the train. */
  readonly routes: readonly Route[];
}

/** Works out where one train is, from its line on the sheet and the lamps around its head. */
export class Locator {
  private readonly legsIn = new Map<string, Leg[]>();
  private readonly legBefore = new Map<Leg, Leg>();

  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
  ) {
    for (const { id } of scenario.graph.circuits) this.legsIn.set(id, []);
    for (const leg of scenario.graph.legs) if (leg.circuit) this.legsIn.get(leg.circuit.id)!.push(leg);
    for (const { legs } of scenario.graph.lanes)
      for (let index = 1; index < legs.length; index++) this.legBefore.set(legs[index], legs[index - 1]);
  }

  /** Undefined for a train that has arrived, or cannot be placed at this moment. */
  locate(schedule: Schedule, memory: Memory): Whereabouts | undefined {
    const { graph } = this.scenario;
    const item = this.lamps.view.trains[schedule.id];
    if (item.status === 'arrived') return undefined;
    const stop = this.nextStopOf(schedule, item);
    const known = { schedule, item, stop, lined: [], cover: [], end: undefined, following: false };
    if (item.circuit !== null) return this.onTheRoad(known, memory);
    const spur = graph.spurs.find(({ place }) => place.id === item.spur) ?? schedule.start?.spur;
    if (item.yard !== null || !spur)
      return { ...known, where: 'yard', yard: graph.places.find(({ id }) => id === item.yard) ?? schedule.from };
    return { ...known, where: 'spur', spur, leg: this.legOutOf(spur, schedule, stop) };
  }

  private nextStopOf({ stops }: Schedule, { nextStop }: Item): number {
    return nextStop === null ? stops.length : stops.findIndex(({ place }) => place.id === nextStop);
  }

  private legOutOf(spur: Spur, schedule: Schedule, stop: number): Leg {
    const goesOn = ({ lane }: Leg): boolean =>
      lane!.exit.routes.some((route) =>
        leadsOn(this.scenario.graph, schedule, stopAfter(schedule, stop, lane!.stops), route),
      );
    return stop === 0 ? schedule.start!.leg : (spur.legs.find(goesOn) ?? spur.legs[0]);
  }

  private onTheRoad(known: Pick<OnTheRoad, 'schedule' | 'item' | 'stop'>, memory: Memory): OnTheRoad | undefined {
    const { schedule, item, stop } = known;
    const [first, ...others] = this.legsIn.get(item.circuit!)!.filter(({ direction }) => direction === item.direction);
    const head = first.circuit!;
    const inLane = first.lane?.legs.filter(({ circuit }) => circuit === head);
    const before = inLane && this.legBefore.get(inLane[0]);
    const entries =
      first.lane?.entries ??
      head.station.routes.filter(({ legs }) => [first, ...others].some((leg) => legs.includes(leg)));
    const route = before ? undefined : this.routeTaken(entries, known, memory);
    if (!before && !route) return undefined;

    const inCircuit = inLane ?? route!.legs.filter(({ circuit }) => circuit === head);
    const lastStop = schedule.stops[stop - 1]?.place ?? schedule.start?.spur.place;
    const stoppedOn = inCircuit.find(({ stops }) => stops.includes(lastStop)) ?? this.startOn(inCircuit, known);
    const leg = stoppedOn ?? before ?? (inLane ? route!.legs.at(-1)! : this.legInRear(inCircuit[0], route!));
    const trail = this.trailTo(leg, route, known, memory, head);
    const times = this.lamps.view.sheet[schedule.id]?.times ?? [];
    const left = stoppedOn && times.findLast(({ at }: Timing) => at === lastStop.id)?.left;
    const lane = first.lane ?? route!.lane;
    return {
      ...known,
      where: 'road',
      leg,
      t: left ?? memory.entered,
      isAtStop: stoppedOn !== undefined && stop > 0,
      route,
      lane,
      trail,
      entered: memory.entered,
      cover: [...new Set([head, ...trail.flatMap(({ circuit }) => circuit ?? []).reverse()])],
      lined: [],
      end: lane?.exit,
      following: false,
    };
  }

  private startOn(legs: readonly Leg[], { schedule, stop }: Pick<OnTheRoad, 'schedule' | 'stop'>): Leg | undefined {
    return stop === 0 ? legs.find((leg) => leg === schedule.start?.leg) : undefined;
  }

  private legInRear(leg: Leg, { legs, signal }: Route): Leg {
    return legs[legs.indexOf(leg) - 1] ?? signal.leg;
  }

  /** Under a train the switches cannot move, so they tell its route. Memory settles what they leave open. */
  private routeTaken(
    routes: readonly Route[],
    { schedule, item }: Pick<OnTheRoad, 'schedule' | 'item'>,
    memory: Memory,
  ): Route | undefined {
    const { lamps } = this;
    const likelihood = (route: Route): number =>
      (item.nextSignal === null || route.lane?.exit.id === item.nextSignal ? 16 : 0) +
      (!route.terminal || route.terminal === schedule.to ? 8 : 0) +
      (lamps.lies(route) ? 4 : 0) +
      (memory.routes.includes(route) ? 2 : 0) +
      (route.signal.leg.circuit && lamps.isOccupied(route.signal.leg.circuit) ? 1 : 0);
    return routes.reduce<Route | undefined>(
      (best, route) => (best && likelihood(best) >= likelihood(route) ? best : route),
      undefined,
    );
  }

  /** The view gives only the circuit that a train's head is in. The rest is on the lit lamps behind, for its length. */
  private trailTo(
    last: Leg,
    taken: Route | undefined,
    known: Pick<OnTheRoad, 'schedule' | 'item'>,
    memory: Memory,
    head: Circuit,
  ): Leg[] {
    const trail: Leg[] = [];
    let length = known.item.length * this.scenario.units.length;
    let route = taken;
    for (let leg: Leg | undefined = last; leg?.circuit && length > 0;) {
      if (leg.circuit !== head && !(known.item.seen && this.lamps.isOccupied(leg.circuit))) break;
      trail.push(leg);
      length -= leg.length;
      const lane: Lane | undefined = leg.lane;
      if (lane && leg === lane.legs[0]) {
        route = this.routeTaken(lane.entries, { ...known, item: { ...known.item, nextSignal: null } }, memory);
        leg = route && this.lamps.lies(route) ? route.legs.at(-1) : undefined;
      } else {
        leg = lane ? this.legBefore.get(leg) : this.legInRear(leg, route!);
      }
    }
    return trail.reverse();
  }
}
