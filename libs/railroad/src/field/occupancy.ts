import type { Lane, Leg, Route, TrainId } from '@highball/scenario';
import type { Locks } from '../locks.js';
import type { Interlocking } from './interlocking.js';
import type { Signals } from './signals.js';
import type { TruePlant } from './true-plant.js';

/** What trains' wheels do to the field: they shunt circuits, knock signals down, and release routes behind them. */
export class Occupancy {
  constructor(
    private readonly plant: TruePlant,
    private readonly locks: Locks,
    private readonly signals: Signals,
    private readonly interlocking: Interlocking,
  ) {}

  headEnters(train: TrainId, leg: Leg, from: Leg): void {
    const { wheels, queues } = this.plant.state;
    if (from.signal?.kind === 'home') this.interlocking.trainEnters(from.signal, train);
    if (leg.lane && leg.lane !== from.lane) queues[leg.lane.index].push(train);
    if (leg.circuit && wheels[leg.circuit.index]++ === 0) this.signals.circuitChanged(leg.circuit);
  }

  rearLeaves(train: TrainId, leg: Leg): void {
    const { circuit, lane } = leg;
    if (!circuit) return;
    if (lane?.exit.leg === leg) this.leave(train, lane);
    if (--this.plant.state.wheels[circuit.index] === 0) this.signals.circuitChanged(circuit);
    const route = lane ? undefined : this.routeUsedBy(train, leg);
    if (route?.legs[route.legs.length - 1] === leg) this.interlocking.trainClears(route.signal);
  }

  /** A train has pulled into a spur, or is put away. `legs` run from its rear to its head. */
  takeOff(train: TrainId, legs: readonly Leg[]): void {
    const head = legs[legs.length - 1];
    if (head !== head.lane!.exit.leg) this.leave(train, head.lane!);
    for (const leg of legs) this.rearLeaves(train, leg);
  }

  /** A train's head has come out of a spur, with `ahead` trains before it in the lane. */
  putOn(train: TrainId, leg: Leg, ahead: number): void {
    const { wheels, queues } = this.plant.state;
    queues[leg.lane!.index].splice(ahead, 0, train);
    if (wheels[leg.circuit!.index]++ === 0) this.signals.circuitChanged(leg.circuit!);
    this.signals.light(leg.lane!);
  }

  /** A train stands alone on one track. */
  setDown(train: TrainId, legs: readonly Leg[]): void {
    this.putOn(train, legs[0], 0);
    for (const leg of legs.slice(1)) this.headEnters(train, leg, legs[0]);
  }

  /** A train that stands wholly on one track has become another. */
  renumber(train: TrainId, as: TrainId, [{ lane }]: readonly Leg[]): void {
    const queue = this.plant.state.queues[lane!.index];
    queue[queue.indexOf(train)] = as;
  }

  /** No two trains ever face each other on one track, so a train may not change ends with another behind it. */
  mayReverse(train: TrainId, legs: readonly Leg[]): boolean {
    if (legs.some((leg) => isTrailing(this.routeUsedBy(train, leg)))) return false;
    const [rear] = legs;
    const route = this.routeUsedBy(train, rear);
    const behind = route ? route.signal.leg.lane : rear.lane;
    if (!behind) return true;
    const last = this.plant.trainsIn(behind).at(-1) ?? train;
    return last === train && !this.locks.routeInto(behind) && !(route && this.plant.isTrackBlocked(behind.track));
  }

  reverse(train: TrainId, legs: readonly Leg[]): void {
    const routes = new Set(legs.map((leg) => this.routeUsedBy(train, leg)));
    const lanes = new Set(legs.map(({ lane }) => lane));
    for (const lane of lanes) {
      if (!lane) continue;
      this.leave(train, lane);
      this.plant.state.queues[lane.opposite.index].push(train);
      this.signals.light(lane.opposite);
    }
    for (const route of routes) {
      if (!route) continue;
      this.interlocking.trainReverses(route, train);
      if (route.mirror.lane) this.signals.light(route.mirror.lane);
    }
  }

  /** The route that a train holds over a leg of a control point. */
  routeUsedBy(train: TrainId, leg: Leg): Route | undefined {
    if (leg.lane || !leg.circuit) return undefined;
    for (const signal of leg.circuit.station.signals) {
      const route = this.plant.routeAt(signal);
      if (route && this.plant.state.homeSignals[signal.index].user === train && route.legs.includes(leg)) return route;
    }
    return undefined;
  }

  private leave(train: TrainId, lane: Lane): void {
    const queue = this.plant.state.queues[lane.index];
    queue.splice(queue.indexOf(train), 1);
  }
}

/** Behind a train that has trailed through it, a spring switch lies for the other track. */
function isTrailing(route: Route | undefined): boolean {
  return !!route?.legs.some(({ trailing }) => trailing?.switch.worked === 'spring' && trailing.position === 'reverse');
}
