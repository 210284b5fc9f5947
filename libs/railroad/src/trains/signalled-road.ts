import {
  leadsOn,
  routesOutOf,
  type HomeSignal,
  type Lane,
  type Leg,
  type Microns,
  type Scenario,
  type Signal,
  type Speed,
  type TrainId,
} from '@highball/scenario';
import type { Aspect } from '../field/aspects.js';
import type { TruePlant } from '../field/true-plant.js';
import type { Motion, Road } from './motion.js';
import { catchUp } from './open-running.js';
import type { Run, TrainsState } from './state.js';

export type Wheels = Pick<Road, 'headEnters' | 'rearLeaves'>;

/** The real railroad, with its switches as they lie, its signals and its other trains. */
export class SignalledRoad implements Road {
  /** The train whose rear `rearAhead` last found. */
  leader: Run | undefined;

  constructor(
    private readonly scenario: Scenario,
    private readonly plant: TruePlant,
    private readonly state: TrainsState,
    readonly slowOrders: ReadonlyMap<number, Speed>,
    private readonly wheels: Wheels,
  ) {}

  legAfter({ facing, next }: Leg): Leg | undefined {
    return facing && this.plant.state.switches[facing.switch.index].position === 'reverse' ? facing.reverse : next;
  }

  /** A train with authority treats a home signal as it would an automatic one, once the switches are right. */
  aspectFor(signal: Signal, { train }: Pick<Motion, 'train'>): Aspect {
    const aspect = this.plant.state.aspects[signal.index];
    return aspect === 'stop' && signal.kind === 'home' && this.isAuthorized(signal, train)
      ? 'stop-and-proceed'
      : aspect;
  }

  leadsAstray(signal: HomeSignal, { train, stop, backing }: Pick<Motion, 'train' | 'stop' | 'backing'>): boolean {
    const { graph, trains } = this.scenario;
    const route = this.plant.routeAt(signal);
    if (!route || this.plant.state.homeSignals[signal.index].phase !== 'set') return false;
    if (!backing) return !leadsOn(graph, trains[train], stop, route);
    return (
      !!route.terminal && !routesOutOf(graph, route.terminal).some((out) => leadsOn(graph, trains[train], stop, out))
    );
  }

  rearAhead(lane: Lane, motion: Motion): Microns {
    const queue = this.plant.trainsIn(lane);
    const place = queue.indexOf(motion.train);
    const ahead = (place < 0 ? queue.length : place) - 1;
    if (ahead < 0) return Infinity;
    const leader = (this.leader = this.state.trains[queue[ahead]].run!);
    const leg = this.scenario.graph.legs[leader.legs[0]];
    // Trains move in the order of the timetable, so an earlier one has already run this second.
    catchUp(
      leader,
      leader.train < motion.train ? motion.asOf + 1 : motion.asOf,
      this.scenario.graph.legs,
      this.scenario.trains[leader.train].consist,
    );
    return leg.laneOffset - leg.length + leader.rear;
  }

  headEnters(motion: Motion, leg: Leg, from: Leg, permitted: boolean): void {
    this.wheels.headEnters(motion, leg, from, permitted);
  }

  rearLeaves(motion: Motion, leg: Leg): void {
    this.wheels.rearLeaves(motion, leg);
  }

  private isAuthorized(signal: HomeSignal, train: TrainId): boolean {
    return (
      this.plant.state.homeSignals[signal.index].authorized === train && this.plant.isLined(this.plant.routeAt(signal)!)
    );
  }
}
