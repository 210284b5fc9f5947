import {
  leadsOn,
  routesOutOf,
  type Aspect,
  type HomeSignal,
  type Lane,
  type Leg,
  type Microns,
  type Scenario,
  type Signal,
  type Speed,
  type TrainId,
} from '@highball/scenario';
import type { TruePlant } from '../field/true-plant.js';
import { consistOf, type Motion, type Restraint, type Road } from './motion.js';
import { catchUp } from './open-running.js';
import type { Run, TrainsState } from './state.js';
import type { Wires } from './wires.js';

export type Wheels = Pick<Road, 'headEnters' | 'rearLeaves' | 'restrained'>;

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
    private readonly wires: Wires,
  ) {}

  legAfter({ facing, next }: Leg): Leg | undefined {
    return facing && this.plant.state.switches[facing.switch.index].position === 'reverse' ? facing.reverse : next;
  }

  /**
   * A train with authority treats a home signal as it would an automatic one, once the switches are right.
   * A tonnage train need not stop at a grade signal.
   */
  aspectFor(signal: Signal, { train }: Pick<Motion, 'train'>): Aspect {
    const { aspects } = this.scenario.signalling;
    const shown = this.plant.state.aspects[signal.index];
    if (signal.kind === 'home')
      return aspects.named(shown === 'stop' && this.isAuthorized(signal, train) ? 'stop-and-proceed' : shown);
    const mayKeepMoving = signal.grade && this.scenario.trains[train].consist.class === 'freight';
    return aspects.named(mayKeepMoving && shown === 'stop-and-proceed' ? 'restricting' : shown);
  }

  isShortBeyond({ index }: Signal): boolean {
    return this.plant.state.shortfalls[index] > 0;
  }

  isFreeTo({ leg }: Signal, motion: Motion): boolean {
    const { circuitFailures, slides } = this.plant.state;
    const { index } = leg.circuit!;
    return circuitFailures[index] + slides[index] === 0 && this.rearAhead(leg.lane!, motion) > leg.laneOffset;
  }

  isWithheld(signal: HomeSignal, { train, backing }: Pick<Motion, 'train' | 'backing'>): boolean {
    return !backing && !this.wires.hasRight(train, signal);
  }

  leadsAstray(signal: HomeSignal, { train, stop, backing }: Pick<Motion, 'train' | 'stop' | 'backing'>): boolean {
    const { graph, trains } = this.scenario;
    const route = this.plant.routeAt(signal);
    if (!route || this.plant.state.homeSignals[signal.index].phase !== 'set') return false;
    if (!backing) return !leadsOn(graph, trains[train], stop, route);
    // On a graph, a train could back onto track from which nothing leads its way again.
    if (trains[train].ways && route.lane && !leadsOn(graph, trains[train], stop, route.mirror)) return true;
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
      consistOf(this.scenario.trains[leader.train], leader),
    );
    return leg.laneOffset - leg.length + leader.rear;
  }

  headEnters(motion: Motion, leg: Leg, from: Leg, permitted: boolean): void {
    this.wheels.headEnters(motion, leg, from, permitted);
  }

  rearLeaves(motion: Motion, leg: Leg): void {
    this.wheels.rearLeaves(motion, leg);
  }

  restrained(motion: Motion, restraint: Restraint, leg: Leg): void {
    this.wheels.restrained(motion, restraint, leg);
  }

  private isAuthorized(signal: HomeSignal, train: TrainId): boolean {
    return (
      this.plant.state.homeSignals[signal.index].authorized === train && this.plant.isLined(this.plant.routeAt(signal)!)
    );
  }
}
