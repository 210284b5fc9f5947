import type { Chance } from '../chance.js';
import { NONE, type Network } from '../problem/network.js';
import type { Manner, Router } from '../routing/router.js';
import type { Checkpoint, Schedule } from '../schedule/schedule.js';
import { TUNING } from '../tuning.js';
import { lay } from './earlier-plan.js';
import { untangle, type NoPlan } from './untangle.js';

const TRIES = 12;
const ALLOWANCES = [1000, 5000, 25_000, Infinity];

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
    const { network, turns } = this;
    let kept = earlier;
    const forgotten = new Set<number>();
    for (let tries = 0; tries < TRIES; tries++) {
      const stuck = this.complete(kept, tries);
      if (stuck === NONE) return undefined;
      const dropped = forgotten.has(stuck) ? this.inTheWayOf(stuck) : [stuck];
      for (const train of dropped) forgotten.add(train);
      kept = kept.filter((op) => !forgotten.has(network.trainOf[op]));
      const turn = turns.indexOf(stuck);
      turns.splice(turn, 1);
      turns.splice(this.chance.below(turn), 0, stuck);
    }
    const outcome = untangle(network);
    if (!Array.isArray(outcome)) return outcome;
    this.complete(outcome, 0);
    return undefined;
  }

  /** Lays the operations and routes the rest. Returns the train at which that failed, if any. */
  private complete(order: readonly number[], tries: number): number {
    const { schedule } = this;
    schedule.rollBack(this.empty);
    const unfinished = new Set(lay(schedule, order));
    if (!schedule.settle()) return this.network.trainOf[schedule.overdue];
    const manner: Manner = {
      courtesy: TUNING.firstPush,
      patience: TUNING.firstBeam,
      mostSlack: 3000,
      noise: tries > 0 ? 20 : 0,
      haste: 1,
    };
    for (const train of this.turns) {
      if (!unfinished.has(train)) continue;
      if (!this.route(train, manner) || !schedule.settle()) return train;
    }
    return NONE;
  }

  /** A small allowance makes for a short search, and is enough for most trains. */
  private route(train: number, manner: Manner): boolean {
    const { weight, meanWeight } = this.schedule.costs;
    return ALLOWANCES.some((seconds) =>
      this.router.route(train, manner, seconds * Math.max(weight[train], meanWeight)),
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
