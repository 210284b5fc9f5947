import { Chance } from './chance.js';
import { operationsOf } from './first-plan/earlier-plan.js';
import { FirstPlan } from './first-plan/first-plan.js';
import type { NoPlan } from './first-plan/untangle.js';
import { Annealer } from './improving/annealer.js';
import { Costs } from './problem/costs.js';
import { leastCost } from './problem/least-cost.js';
import { Network } from './problem/network.js';
import type { PlanEvent, Problem, Solution } from './problem/problem.js';
import { Router } from './routing/router.js';
import { Schedule } from './schedule/schedule.js';
import { Snapshot } from './schedule/snapshot.js';

export interface Start {
  seed?: number;
  /** An earlier plan, perhaps for a slightly different problem. Its order counts; its times are not read. */
  from?: readonly PlanEvent[];
}

/** With both limits, the first one reached ends the search. With neither, the first plan is the answer. */
export interface Budget {
  /** The same seed and number of moves give the same plan on any machine. */
  moves?: number;
  /** The share of the caller's own budget that has gone, from 0 to 1. It is asked before each move. */
  spent?: () => number;
}

/** The best plan found within the budget, or nothing if none was. The problem must be well formed. */
export function solve(problem: Problem, options: Start & Budget = {}): Solution | undefined {
  const planner = new Planner(problem, options);
  planner.improve(options);
  return planner.best();
}

/** Makes a first plan at once, and improves it for as long as it is asked to. */
export class Planner {
  /** Set if there is no first plan. */
  readonly noPlan: NoPlan | undefined;
  private readonly leastCost: number;
  private readonly snapshot: Snapshot;
  private readonly annealer: Annealer | undefined;

  constructor(problem: Problem, { seed = 1, from = [] }: Start = {}) {
    const network = new Network(problem);
    const costs = new Costs(network);
    const schedule = new Schedule(network, costs);
    const chance = new Chance(seed);
    const router = new Router(schedule, chance);
    this.leastCost = leastCost(network, costs);
    this.snapshot = new Snapshot(schedule);
    this.noPlan = new FirstPlan(schedule, router, chance).build(operationsOf(network, from));
    if (this.noPlan) return;
    this.snapshot.takeIfCheaper();
    this.annealer = new Annealer(schedule, router, chance);
  }

  get moves(): number {
    return this.annealer?.moves ?? 0;
  }

  /** The cost of the best plan so far. */
  get cost(): number {
    return this.snapshot.cost;
  }

  /**
   * Works until the budget is spent or no plan could be cheaper, and returns true; or until `shouldPause`, and returns false. To go on, call it
   * again with the same budget. Pauses do not change the result.
   */
  improve({ moves, spent }: Budget, shouldPause?: () => boolean): boolean {
    const { annealer, snapshot } = this;
    if (!annealer || (moves === undefined && !spent)) return true;
    while (snapshot.cost > this.leastCost && annealer.moves < (moves ?? Infinity)) {
      const share = Math.max(annealer.moves / (moves ?? Infinity), spent?.() ?? 0);
      if (share >= 1) break;
      annealer.move(share);
      snapshot.takeIfCheaper();
      if (shouldPause?.()) return false;
    }
    return true;
  }

  best(): Solution | undefined {
    return this.noPlan ? undefined : this.snapshot.solution();
  }
}
