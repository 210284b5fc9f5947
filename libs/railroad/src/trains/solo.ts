import {
  bestPath,
  routesOutOf,
  stopAfter,
  type Aspect,
  type Leg,
  type Microns,
  type PointId,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
  type Signal,
  type Speed,
} from '@highball/scenario';
import { slowOrdersAt, type SlowOrder } from '../incidents/slow-orders.js';
import { Engineer } from './engineer.js';
import { changeEnds, leavingTime, pullOut, type Motion, type Road } from './motion.js';
import { Pace } from './pace.js';
import { standingAtOrigin, startingFrom } from './state.js';

/** When a train that has the railroad to itself gets to each place. */
export interface SoloTimes {
  /** By stop; undefined for those that it had already made. */
  readonly stops: readonly (Seconds | undefined)[];
  readonly arrived: Seconds;
  /** When its head passes each control point's home signal. */
  readonly passes: ReadonlyMap<PointId, Seconds>;
  /** Its way to each stop that it had yet to make, and then to its destination. */
  readonly paces: readonly Pace[];
  /** Where its head was if it stalled, and on its way to which stop. Its times from there on are those of a train that is pushed. */
  readonly stalled: { readonly leg: Leg; readonly stop: number } | undefined;
}

/** A train's run from its origin or from another terminal, alone and with every signal clear. */
export function runAlone(
  scenario: Scenario,
  schedule: Schedule,
  ready: Seconds,
  slowOrders: readonly SlowOrder[],
  from = schedule.from,
  stop = 0,
): SoloTimes {
  if (from.kind === 'spur') return runFromSpur(scenario, schedule, schedule.start!.leg, stop, ready, slowOrders);
  if (from.kind === 'station')
    return runOnAlone(scenario, schedule, standingAtOrigin(schedule, ready), undefined, slowOrders);
  const path = bestPath(scenario.graph, schedule, stop, routesOutOf(scenario.graph, from));
  const motion = startingFrom(path[0].signal.leg, schedule, stop, ready);
  return new ClearRoad(scenario, path, slowOrders).run(motion, schedule);
}

/** The same for a train that is in a spur, and is ready to open the switch. */
export function runFromSpur(
  scenario: Scenario,
  schedule: Schedule,
  leg: Leg,
  stop: number,
  ready: Seconds,
  slowOrders: readonly SlowOrder[],
): SoloTimes {
  const motion = startingFrom(leg, schedule, stop, ready + Math.ceil(scenario.signalling.handTime / 1000));
  pullOut(motion, leg, schedule);
  return runOnAlone(scenario, schedule, motion, undefined, slowOrders);
}

/** The same, from rest, for a train that is out on the road. `holding` is the route that its leading end is on, if any. */
export function runOnAlone(
  scenario: Scenario,
  schedule: Schedule,
  motion: Motion,
  holding: Route | undefined,
  slowOrders: readonly SlowOrder[],
): SoloTimes {
  const { graph } = scenario;
  if (motion.backing) changeEnds(motion, graph.legs);
  const lane = holding?.lane ?? graph.legs[motion.legs[motion.legs.length - 1]].lane;
  const stop = stopAfter(schedule, motion.stop, (holding ?? lane)?.stops ?? []);
  const onward = lane ? bestPath(graph, schedule, stop, lane.exit.routes) : [];
  return new ClearRoad(scenario, holding ? [holding, ...onward] : onward, slowOrders).run(motion, schedule);
}

class ClearRoad implements Road {
  slowOrders: ReadonlyMap<number, Speed> = new Map();
  private readonly lined: ReadonlySet<Leg>;
  private readonly routes: ReadonlyMap<Signal, Route>;
  private readonly passes = new Map<PointId, Seconds>();
  private arrived: Seconds | undefined;
  /** The signal beyond a station where the train ends. */
  private last: Signal | undefined;
  /** From its last stop to the start of the leg that its head is on. */
  private odometer: Microns = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly path: readonly Route[],
    private readonly orders: readonly SlowOrder[],
  ) {
    this.routes = new Map(path.map((route) => [route.signal, route]));
    this.lined = new Set(path.flatMap(({ legs }) => legs));
  }

  run(motion: Motion, schedule: Schedule): SoloTimes {
    const { legs } = this.scenario.graph;
    this.last =
      schedule.berths.length > 0
        ? (this.path.at(-1)?.lane ?? legs[motion.legs[motion.legs.length - 1]].lane)?.exit
        : undefined;
    const engineer = new Engineer(legs, this.scenario.signalling.aspects, this);
    const stops: (Seconds | undefined)[] = schedule.stops.map(() => undefined);
    // A slow order that is given at one second is obeyed from the next.
    const changes = this.orders.flatMap(({ begins, ends }) => [begins + 1, ends + 1]);
    let nextChange = 0;
    let stalled: SoloTimes['stalled'];
    let pace = this.startPace(motion, motion.asOf);
    const paces = [pace];
    for (let t = motion.asOf + 1; this.arrived === undefined;) {
      if (t >= nextChange) {
        this.slowOrders = slowOrdersAt(this.orders, t - 1);
        nextChange = Math.min(...changes.filter((change) => change > t));
      }
      const progress = engineer.drive(motion, schedule, t);
      // A train that could never arrive still needs a time to be late against.
      if (progress === 'stalled') {
        motion.pushed = true;
        stalled ??= { leg: legs[motion.legs[motion.legs.length - 1]], stop: motion.stop };
      }
      if (progress === 'held') throw new Error(`Train ${schedule.id} has no way to ${schedule.to.id}.`);
      pace.note(motion.asOf, this.odometer + motion.head, motion.speed);
      if (progress === 'at-stop' && motion.stop === schedule.stops.length) {
        this.arrived = t;
      } else if (progress === 'at-stop') {
        stops[motion.stop] = t;
        t = leavingTime(schedule, motion.stop++, t);
        paces.push((pace = this.startPace(motion, t)));
      }
      t = progress === 'open' ? Math.min(t + engineer.openSteps, nextChange) : t + 1;
    }
    return { stops, arrived: this.arrived, passes: this.passes, paces, stalled };
  }

  private startPace(motion: Motion, t: Seconds): Pace {
    this.odometer = 0 - motion.head;
    return new Pace(t);
  }

  legAfter({ facing, next }: Leg): Leg | undefined {
    return facing && this.lined.has(facing.reverse) ? facing.reverse : next;
  }

  /** The best that a signal can show: it still tells of the turnouts on the way, and of where the way ends. */
  aspectFor(signal: Signal): Aspect {
    const { aspects } = this.scenario.signalling;
    const route = this.routes.get(signal);
    const next = (signal.kind === 'automatic' ? signal : route)?.block.next;
    if (signal === this.last) return aspects.named('stop');
    if (next && next === this.last) return aspects.proceed(route, aspects.named('stop'), false);
    return aspects.proceed(route, aspects.proceed(next && this.routes.get(next), aspects.named('clear'), false), false);
  }

  isShortBeyond(): boolean {
    return false;
  }

  isFreeTo(): boolean {
    return true;
  }

  isWithheld(): boolean {
    return false;
  }

  leadsAstray(): boolean {
    return false;
  }

  rearAhead(): number {
    return Infinity;
  }

  headEnters(motion: Motion, leg: Leg, from: Leg): void {
    this.odometer += from.length;
    if (from.signal?.kind === 'home') this.passes.set(from.signal.point.index, motion.asOf);
    if (leg.yard) this.arrived = motion.asOf;
  }

  rearLeaves(): void {}

  restrained(): void {}
}
