import { NONE, type Network } from '../problem/network.js';
import type { PlanEvent } from '../problem/problem.js';
import type { Schedule } from '../schedule/schedule.js';

/** The operations that the events name, in their order. Events for no operation of this problem are left out. */
export function operationsOf(network: Network, events: readonly PlanEvent[]): number[] {
  const { trains } = network.problem;
  return events
    .filter(({ train, operation }) => trains[train]?.[operation] !== undefined)
    .map(({ train, operation }) => network.first(train) + operation);
}

/**
 * Lays operations into an empty schedule in the given order, as far as each train's still make a path that is clear.
 * Returns the trains that fall short of their last operation, each of which is given a stand-in.
 */
export function lay(schedule: Schedule, order: readonly number[]): number[] {
  const { network } = schedule;
  const trains = [...network.problem.trains.keys()];
  const walk = new Walk(network, order);
  for (const train of network.standing) walk.step(network.first(train));
  for (const train of trains) if (walk.remaining[train] === 0) walk.stop(train);
  for (const op of order) walk.follow(op);

  // Positions below zero are all changed by settling, whatever the times turn out to be.
  const at = trains.map((train) => network.entry(train));
  walk.steps.forEach((op, index) => {
    const train = network.trainOf[op];
    schedule.place(op, at[train], index - walk.steps.length);
    at[train] = op;
  });
  return trains.filter((train) => at[train] === network.standIn(train));
}

/** Moves trains step by step, with no clock, and stops each at the first step that it cannot take. */
class Walk {
  readonly steps: number[] = [];
  /** How many of each train's operations are still to come in the order. */
  readonly remaining: Int32Array;
  private readonly at: Int32Array;
  private readonly holder: Int32Array;

  constructor(
    private readonly network: Network,
    order: readonly number[],
  ) {
    this.at = Int32Array.from(network.problem.trains.keys(), (train) => network.entry(train));
    this.holder = new Int32Array(network.resourceNames.length).fill(NONE);
    this.remaining = new Int32Array(network.trains);
    for (const op of order) this.remaining[network.trainOf[op]]++;
  }

  follow(op: number): void {
    const { network, at } = this;
    const train = network.trainOf[op];
    const isFinal = --this.remaining[train] === 0;
    if (at[train] === network.entry(train)) this.step(network.first(train));
    if ((at[train] !== op && !this.step(op)) || isFinal) this.stop(train);
  }

  step(op: number): boolean {
    const { successors, firstUse, resourceOf, trainOf } = this.network;
    const train = trainOf[op];
    const from = this.at[train];
    let isSuccessor = false;
    for (let index = successors.from[from]; index < successors.from[from + 1]; index++) {
      isSuccessor ||= successors.items[index] === op;
    }
    if (!isSuccessor) return false;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const holder = this.holder[resourceOf[use]];
      if (holder !== NONE && holder !== train) return false;
    }
    this.enter(train, op);
    return true;
  }

  stop(train: number): void {
    if (this.at[train] < this.network.last(train)) this.enter(train, this.network.standIn(train));
  }

  private enter(train: number, op: number): void {
    const { firstUse, resourceOf } = this.network;
    const from = this.at[train];
    for (let use = firstUse[from]; use < firstUse[from + 1]; use++) this.holder[resourceOf[use]] = NONE;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) this.holder[resourceOf[use]] = train;
    this.at[train] = op;
    this.steps.push(op);
  }
}
