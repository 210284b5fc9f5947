import { NONE, type Network } from '../problem/network.js';
import type { PlanEvent } from '../problem/problem.js';
import { Traffic } from './traffic.js';

/**
 * The operations that the events name, in their order, for as long as each train's make a path from its first operation.
 * That one may be left out. Events for no operation of this problem are ignored.
 */
export function operationsOf(network: Network, events: readonly PlanEvent[]): number[] {
  const { trains } = network.problem;
  const at = new Int32Array(network.trains).fill(NONE);
  const strayed = new Set<number>();
  const order: number[] = [];
  for (const { train, operation } of events) {
    if (trains[train]?.[operation] === undefined || strayed.has(train)) continue;
    if (at[train] === NONE) {
      at[train] = 0;
      order.push(network.first(train));
    }
    if (trains[train][at[train]].successors.includes(operation)) {
      at[train] = operation;
      order.push(network.first(train) + operation);
    } else if (operation !== at[train]) {
      strayed.add(train);
    }
  }
  return order;
}

/**
 * Takes the steps in the given order, each after the one before, as far as each train finds its track
 * clear. A train that falls short of its last operation ends at its stand-in.
 */
export function replay(network: Network, order: readonly number[]): Traffic {
  const traffic = new Traffic(network);
  const { at } = traffic;
  const remaining = new Int32Array(network.trains);
  for (const op of order) remaining[network.trainOf[op]]++;
  let clock = 0;

  const tryStep = (op: number): boolean => {
    const hasStopped = at[network.trainOf[op]] > op;
    if (hasStopped || traffic.blockerOf(op) !== NONE) return false;
    traffic.step(op, clock + network.tick);
    clock = traffic.time[op];
    return true;
  };
  const stop = (train: number): void => {
    if (at[train] < network.last(train)) traffic.step(network.standIn(train));
  };

  for (const train of network.standing) tryStep(network.first(train));
  for (let train = 0; train < network.trains; train++) if (remaining[train] === 0) stop(train);
  for (const op of order) {
    const train = network.trainOf[op];
    const isTaken = at[train] === op || tryStep(op);
    if (--remaining[train] === 0 || !isTaken) stop(train);
  }
  return traffic;
}
