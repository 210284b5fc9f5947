import { group, type Lists, type Network } from './network.js';

/** A train whose time costs nothing is still not left standing for no reason. */
const LEAST_WEIGHT = 0.1;

/** The objective, by operation. */
export class Costs {
  /** The time from which an operation costs something; infinite for most. */
  readonly due: Float64Array;
  /** Roughly what a second of each train's time is worth. */
  readonly weight: Float64Array;
  readonly meanWeight: number;

  private readonly components: Lists;
  private readonly threshold: Float64Array;
  private readonly coeff: Float64Array;
  private readonly increment: Float64Array;

  constructor(network: Network) {
    const { objective } = network.problem;
    const ops = objective.map(({ train, operation }) => network.first(train) + operation);
    this.components = group([...ops.keys()], ops, network.ops);
    this.threshold = Float64Array.from(objective, (each) => each.threshold ?? 0);
    this.coeff = Float64Array.from(objective, (each) => each.coeff ?? 0);
    this.increment = Float64Array.from(objective, (each) => each.increment ?? 0);

    this.due = new Float64Array(network.ops).fill(Infinity);
    const steepest = new Float64Array(network.trains);
    ops.forEach((op, index) => {
      const train = network.trainOf[op];
      this.due[op] = Math.min(this.due[op], this.threshold[index]);
      steepest[train] = Math.max(steepest[train], this.coeff[index]);
    });
    this.meanWeight = steepest.reduce((sum, each) => sum + each, 0) / network.trains || 1;
    this.weight = steepest.map((each) => each || LEAST_WEIGHT * this.meanWeight);
  }

  of(op: number, time: number): number {
    return time < this.due[op] ? 0 : this.sum(op, Math.floor(time));
  }

  /** What the first second costs, once the operation is overdue. Later seconds cost at least as much. */
  leastRate(op: number): number {
    const { from, items } = this.components;
    let rate = 0;
    for (let index = from[op]; index < from[op + 1]; index++) {
      if (this.threshold[items[index]] === this.due[op]) rate += this.coeff[items[index]];
    }
    return rate;
  }

  private sum(op: number, second: number): number {
    const { from, items } = this.components;
    let cost = 0;
    for (let index = from[op]; index < from[op + 1]; index++) {
      const component = items[index];
      const late = second - this.threshold[component];
      if (late >= 0) cost += this.coeff[component] * late + this.increment[component];
    }
    return cost;
  }
}
