import type { Network } from '../problem/network.js';

/** Sets of operations at which trains are known to be stuck, wherever the other trains are. */
export class Knots {
  /** How many knots have been looked at, as a measure of work. */
  looks = 0;
  private readonly byOperation = new Map<number, number[][]>();

  constructor(
    private readonly network: Network,
    /** The operation at which each train is. */
    private readonly at: Int32Array,
  ) {}

  learn(trains: readonly number[]): void {
    const knot = trains.map((train) => this.at[train]);
    for (const op of knot) {
      const known = this.byOperation.get(op);
      if (known) known.push(knot);
      else this.byOperation.set(op, [knot]);
    }
  }

  /** The trains of the smallest known knot that a step would tie. */
  tiedBy(step: number): number[] | undefined {
    const { trainOf } = this.network;
    const isInPlace = (op: number): boolean => op === step || this.at[trainOf[op]] === op;
    let smallest: number[] | undefined;
    for (const knot of this.byOperation.get(step) ?? []) {
      this.looks++;
      if (knot.length < (smallest?.length ?? Infinity) && knot.every(isInPlace)) smallest = knot;
    }
    return smallest?.map((op) => trainOf[op]);
  }
}
