import { Chance } from './chance.js';
import { operationsOf } from './first-plan/earlier-plan.js';
import { FirstPlan } from './first-plan/first-plan.js';
import type { NoPlan } from './first-plan/untangle.js';
import { Annealer } from './improving/annealer.js';
import { Heats } from './improving/heats.js';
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
  moves = 0;

  private readonly network: Network;
  private readonly costs: Costs;
  private readonly leastCost: number;
  private readonly chance: Chance;
  private readonly earlier: number[];
  private readonly snapshot: Snapshot;
  private readonly heats: Heats;
  private annealer: Annealer | undefined;

  constructor(problem: Problem, { seed = 1, from = [] }: Start = {}) {
    this.network = new Network(problem);
    this.costs = new Costs(this.network);
    this.leastCost = leastCost(this.network, this.costs);
    this.chance = new Chance(seed);
    this.earlier = operationsOf(this.network, from);
    this.snapshot = new Snapshot(this.network);
    this.heats = new Heats(this.network.trains);
    this.noPlan = this.beginRun(this.earlier);
  }

  /** The cost of the best plan so far. */
  get cost(): number {
    return this.snapshot.cost;
  }

  /**
   * Works until the budget is spent or no plan could be cheaper, and returns true; or until `shouldPause`, and returns
   * false. To go on, call it again with the same budget. Pauses do not change the result.
   */
  improve({ moves, spent }: Budget, shouldPause?: () => boolean): boolean {
    const { heats, snapshot } = this;
    if (moves === undefined && !spent) return true;
    while (this.annealer && snapshot.cost > this.leastCost && this.moves < (moves ?? Infinity)) {
      const share = Math.max(this.moves / (moves ?? Infinity), spent?.() ?? 0);
      if (share >= 1) break;
      if (heats.progress(this.moves, share) >= 1) {
        this.beginRun(heats.next(this.moves, share) === 'heat' ? this.earlier : snapshot.order());
      }
      this.annealer.move(heats.progress(this.moves++, share));
      snapshot.takeIfCheaper(this.annealer.schedule);
      if (shouldPause?.()) return false;
    }
    return true;
  }

  best(): Solution | undefined {
    return this.noPlan ? undefined : this.snapshot.solution();
  }

  /** Makes a plan from an order of operations, and sets a new annealer to work on it. Failing that, the old one stays. */
  private beginRun(order: readonly number[]): NoPlan | undefined {
    const schedule = new Schedule(this.network, this.costs);
    const router = new Router(schedule, this.chance);
    const noPlan = new FirstPlan(schedule, router, this.chance).build(order);
    if (noPlan) return noPlan;
    this.snapshot.takeIfCheaper(schedule);
    this.annealer = new Annealer(schedule, router, this.chance);
    return undefined;
  }
}
