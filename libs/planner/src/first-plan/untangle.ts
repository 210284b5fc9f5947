import { NONE, type Network } from '../problem/network.js';
import { Traffic } from './traffic.js';

/** Why there is no plan. Only `gave-up` leaves it open whether one exists. */
export type NoPlan =
  /** These two trains must start on the same resource. */
  | { cause: 'same-place'; trains: number[] }
  /** These trains cannot all get past each other, however long they wait. */
  | { cause: 'deadlock'; trains: number[] }
  /** Every order that is free of deadlock breaks an upper bound, such as this operation's. */
  | { cause: 'too-late'; train: number; operation: number }
  | { cause: 'gave-up' };

const MOST_STEPS = 200_000;

/** One state on the way down, and what is known of the steps out of it. */
interface Choice {
  /** The operations to try, and how many have been. */
  steps: number[];
  tried: number;
  /** The trains whose steps are listed. If all of those fail, these trains are stuck whatever the others do. */
  knot: number[];
  /** Some step failed by the clock, for which any train may be to blame. */
  isTimed: boolean;
}

/**
 * Finds an order of operations that brings every train to its end, whatever it costs, by a depth-first search of single
 * steps. It is complete, but for a bound on its length. At a dead end it learns which trains form the knot, goes back to
 * the last step of one of those, and never ties that knot again.
 */
export function untangle(network: Network): number[] | NoPlan {
  const traffic = new Traffic(network);
  const knots = new Knots(network, traffic);
  const stack: Choice[] = [];
  const everyTrain = [...network.problem.trains.keys()];
  let overdue = NONE;

  const involve = (choice: Choice, trains: readonly number[]): void => {
    for (const train of trains) {
      if (choice.knot.includes(train)) continue;
      choice.knot.push(train);
      choice.steps.push(...traffic.stepsOf(train));
    }
  };
  const open = (): boolean => {
    const train = traffic.nextToMove();
    if (train === NONE) return false;
    const steps = traffic.stepsOf(train);
    // Times only rise, so a train that has missed all its bounds is not helped by the steps of others.
    const isLost = steps.every((op) => traffic.isTooLateFor(op));
    if (isLost) overdue = steps[0];
    stack.push({ steps: isLost ? [] : steps, tried: 0, knot: [train], isTimed: isLost });
    return true;
  };

  for (const train of network.standing) {
    const [other] = traffic.blockerOf(network.first(train)) ?? [];
    if (other !== undefined) return { cause: 'same-place', trains: [other, train] };
    traffic.step(network.first(train));
  }
  if (!open()) return traffic.steps;
  for (let budget = MOST_STEPS + network.ops; budget > 0; budget--) {
    const choice = stack[stack.length - 1];
    if (choice.tried < choice.steps.length) {
      const op = choice.steps[choice.tried++];
      const obstacle = traffic.blockerOf(op) ?? knots.tiedBy(op);
      if (obstacle) involve(choice, obstacle);
      else if (traffic.isTooLateFor(op)) overdue = op;
      else {
        traffic.step(op);
        if (!open()) return traffic.steps;
      }
      if (!obstacle && stack[stack.length - 1] === choice) {
        choice.isTimed = true;
        involve(choice, everyTrain);
      }
      continue;
    }

    stack.pop();
    if (!choice.isTimed) {
      knots.learn(choice.knot);
      while (stack.length > 0 && !choice.knot.includes(traffic.lastToMove())) {
        traffic.stepBack();
        stack.pop();
      }
    }
    if (stack.length === 0) {
      if (!choice.isTimed) return { cause: 'deadlock', trains: choice.knot.sort((one, other) => one - other) };
      const train = network.trainOf[overdue];
      return { cause: 'too-late', train, operation: overdue - network.first(train) };
    }
    traffic.stepBack();
    const parent = stack[stack.length - 1];
    parent.isTimed ||= choice.isTimed;
    involve(parent, choice.isTimed ? everyTrain : choice.knot);
  }
  return { cause: 'gave-up' };
}

/** Sets of operations at which trains are known to be stuck. */
class Knots {
  private readonly byOperation = new Map<number, number[][]>();

  constructor(
    private readonly network: Network,
    private readonly traffic: Traffic,
  ) {}

  learn(trains: readonly number[]): void {
    const knot = trains.map((train) => this.traffic.at[train]);
    for (const op of knot) {
      const known = this.byOperation.get(op);
      if (known) known.push(knot);
      else this.byOperation.set(op, [knot]);
    }
  }

  /** The trains of a known knot that this step would complete. */
  tiedBy(step: number): number[] | undefined {
    const { trainOf } = this.network;
    const { at } = this.traffic;
    const knot = this.byOperation.get(step)?.find((ops) => ops.every((op) => op === step || at[trainOf[op]] === op));
    return knot?.map((op) => trainOf[op]);
  }
}
