import { NONE, type Network } from '../problem/network.js';
import type { PlanEvent } from '../problem/problem.js';
import { Traffic } from './traffic.js';

/** The operations that the events name, in their order. Events for no operation of this problem are left out. */
export function operationsOf(network: Network, events: readonly PlanEvent[]): number[] {
  const { trains } = network.problem;
  return events
    .filter(({ train, operation }) => trains[train]?.[operation] !== undefined)
    .map(({ train, operation }) => network.first(train) + operation);
}

/**
 * Takes the steps in the given order, each after the one before, as far as each train's still make a path that is
 * clear. A train that falls short of its last operation ends at its stand-in.
 */
export function replay(network: Network, order: readonly number[]): Traffic {
  const traffic = new Traffic(network);
  const { at } = traffic;
  const remaining = new Int32Array(network.trains);
  for (const op of order) remaining[network.trainOf[op]]++;
  let clock = 0;

  const tryStep = (op: number): boolean => {
    if (!traffic.stepsOf(network.trainOf[op]).includes(op) || traffic.blockerOf(op) !== NONE) return false;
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
    if (at[train] === network.entry(train)) tryStep(network.first(train));
    const isTaken = at[train] === op || tryStep(op);
    if (--remaining[train] === 0 || !isTaken) stop(train);
  }
  return traffic;
}
