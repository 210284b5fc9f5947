import type { Chance } from '../chance.js';
import { NONE, type Network } from '../problem/network.js';
import type { Manner, Router } from '../routing/router.js';
import type { Checkpoint, Schedule } from '../schedule/schedule.js';
import { replay } from './earlier-plan.js';
import type { Traffic } from './traffic.js';
import { untangle, type NoPlan } from './untangle.js';

const TRIES = 8;
const MANNER: Manner = { courtesy: 5, dearestPush: Infinity, mostSlack: 3000, noise: 0, haste: 1 };
const NOISE_ON_RETRY = 20;
/** These are in seconds of a train's time. */
const ALLOWANCES = [2000, 15_000, 45_000, Infinity];
const DEAREST_PUSH = 12_000;

/** Fills an empty schedule with a complete plan, keeping what it can of an earlier order of operations. */
export class FirstPlan {
  private readonly network: Network;
  private readonly empty: Checkpoint;
  /** The order in which trains are routed. */
  private readonly turns: number[];

  constructor(
    private readonly schedule: Schedule,
    private readonly router: Router,
    private readonly chance: Chance,
  ) {
    this.network = schedule.network;
    this.empty = schedule.checkpoint();
    const due = this.network.problem.trains.map((_, train) => this.dueOnTrack(train));
    this.turns = [...due.keys()].sort((one, other) => due[one] - due[other]);
  }

  /** Returns the reason if there is no plan. */
  build(earlier: readonly number[]): NoPlan | undefined {
    if ((earlier.length > 0 && this.mend(earlier)) || this.makeAfresh()) return undefined;
    const outcome = untangle(this.network);
    if (!Array.isArray(outcome)) return outcome;
    this.lay(replay(this.network, outcome));
    this.schedule.settle();
    return undefined;
  }

  /** Where a train cannot be fitted in, forgets its part of the order, and after that the part of those in its way. */
  private mend(earlier: readonly number[]): boolean {
    const { network } = this;
    const forgotten = new Set<number>();
    for (let tries = 0; tries < TRIES; tries++) {
      const kept = earlier.filter((op) => !forgotten.has(network.trainOf[op]));
      const traffic = replay(network, kept);
      const stuck = this.complete(traffic, 0);
      if (stuck === NONE) return true;
      const suspects = forgotten.has(stuck) ? this.inTheWayOf(stuck) : [stuck];
      if (this.completeInStep(traffic)) return true;
      for (const train of suspects) forgotten.add(train);
      this.bringForward(stuck);
    }
    return false;
  }

  private makeAfresh(): boolean {
    const traffic = replay(this.network, []);
    for (let tries = 0; tries < TRIES; tries++) {
      const stuck = this.complete(traffic, tries === 0 ? 0 : NOISE_ON_RETRY);
      if (stuck === NONE) return true;
      this.bringForward(stuck);
    }
    return false;
  }

  /** Lays the steps and routes the rest. Returns the train at which that failed, if any. */
  private complete(traffic: Traffic, noise: number): number {
    this.lay(traffic);
    return this.routeTheRest(traffic, noise);
  }

  /** Without the missing trains the others close up, and may leave no room. This keeps them apart until all are in. */
  private completeInStep(traffic: Traffic): boolean {
    const { schedule, network } = this;
    this.lay(traffic);
    for (const op of traffic.steps) schedule.holdBack(op, traffic.time[op]);
    const stuck = this.routeTheRest(traffic, 0);
    for (const op of traffic.steps) schedule.holdBack(op, network.earliest[op]);
    return stuck === NONE && schedule.settle();
  }

  private lay({ steps }: Traffic): void {
    const { schedule, network } = this;
    const at = network.problem.trains.map((_, train) => network.entry(train));
    schedule.rollBack(this.empty);
    steps.forEach((op, index) => {
      const train = network.trainOf[op];
      // Any rising positions give the order. Below zero, none can be taken for a settled time.
      schedule.place(op, at[train], index - steps.length);
      at[train] = op;
    });
  }

  private routeTheRest({ at }: Traffic, noise: number): number {
    const { schedule, network } = this;
    if (!schedule.settle()) return network.trainOf[schedule.overdue];
    for (const train of this.turns) {
      if (at[train] === network.standIn(train) && !(this.route(train, noise) && schedule.settle())) return train;
    }
    return NONE;
  }

  private bringForward(train: number): void {
    const turn = this.turns.indexOf(train);
    this.turns.splice(turn, 1);
    this.turns.splice(this.chance.below(turn), 0, train);
  }

  /** Tight limits make for a short search, and are enough for most trains. */
  private route(train: number, noise: number): boolean {
    const { router, schedule } = this;
    const worth = Math.max(schedule.costs.weight[train], schedule.costs.meanWeight);
    const gentle = { ...MANNER, noise, dearestPush: DEAREST_PUSH * worth };
    return (
      ALLOWANCES.some((seconds) => router.route(train, gentle, seconds * worth)) ||
      router.route(train, { ...MANNER, noise }, Infinity)
    );
  }

  /** The trains that next want the track on which a train stands. */
  private inTheWayOf(train: number): number[] {
    const { firstUse, trainOf } = this.network;
    const op = this.network.first(train);
    const trains: number[] = [];
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const follower = this.schedule.followerOf(use);
      if (follower !== NONE) trains.push(trainOf[follower]);
    }
    return trains;
  }

  /** When a train first wants a resource. Those that stand on one already come before all others. */
  private dueOnTrack(train: number): number {
    const { network } = this;
    if (network.standing.has(train)) return -1 - this.chance.fraction();
    let op = network.first(train);
    let due = network.earliest[op];
    while (op < network.last(train) && !network.holdsResources(op)) {
      const next = network.successors.items[network.successors.from[op]];
      due = Math.max(due + network.duration[op], network.earliest[next]);
      op = next;
    }
    return due;
  }
}
