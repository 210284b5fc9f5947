import { NONE, type Network } from '../problem/network.js';
import type { PlanEvent, Solution } from '../problem/problem.js';
import type { Schedule } from './schedule.js';

/** The cheapest complete plan so far. */
export class Snapshot {
  cost = Infinity;
  private readonly next: Int32Array;
  private readonly time: Float64Array;

  constructor(private readonly network: Network) {
    this.next = new Int32Array(network.ops);
    this.time = new Float64Array(network.ops);
  }

  /** A plan of equal cost is not taken, so that nobody is told to change plans for nothing. */
  takeIfCheaper({ cost, paths, time }: Schedule): void {
    if (cost >= this.cost) return;
    this.cost = cost;
    this.next.set(paths.next);
    this.time.set(time);
  }

  /** The plan's operations, in the order in which they start. */
  order(): number[] {
    const { network, next, time } = this;
    const ops: number[] = [];
    for (let train = 0; train < network.trains; train++) {
      for (let op = network.first(train); op !== NONE; op = next[op]) ops.push(op);
    }
    return ops.sort((one, other) => time[one] - time[other]);
  }

  solution(): Solution {
    const { network, time } = this;
    const events = this.order().map((op): PlanEvent => {
      const train = network.trainOf[op];
      return { time: Math.floor(time[op]), train, operation: op - network.first(train) };
    });
    return { objective_value: this.cost, events };
  }
}
