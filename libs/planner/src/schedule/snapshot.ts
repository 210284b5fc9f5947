import { NONE } from '../problem/network.js';
import type { PlanEvent, Solution } from '../problem/problem.js';
import type { Schedule } from './schedule.js';

/** The cheapest complete plan that a schedule has held. */
export class Snapshot {
  cost = Infinity;
  private readonly next: Int32Array;
  private readonly time: Float64Array;

  constructor(private readonly schedule: Schedule) {
    this.next = new Int32Array(schedule.network.ops);
    this.time = new Float64Array(schedule.network.ops);
  }

  /** A plan of equal cost is not taken, so that nobody is told to change plans for nothing. */
  takeIfCheaper(): void {
    const { cost, paths, time } = this.schedule;
    if (cost >= this.cost) return;
    this.cost = cost;
    this.next.set(paths.next);
    this.time.set(time);
  }

  solution(): Solution {
    const { next, time } = this;
    const { network } = this.schedule;
    const ops: number[] = [];
    for (let train = 0; train < network.trains; train++) {
      for (let op = network.first(train); op !== NONE; op = next[op]) ops.push(op);
    }
    ops.sort((one, other) => time[one] - time[other]);
    const events = ops.map((op): PlanEvent => {
      const train = network.trainOf[op];
      return { time: Math.floor(time[op]), train, operation: op - network.first(train) };
    });
    return { objective_value: this.cost, events };
  }
}
