import type { Problem } from './problem.js';
import { standingTrains } from './standing.js';

export const NONE = -1;

/** Lists of numbers, end to end: list `i` is `items[from[i]]` up to `items[from[i + 1]]`. */
export interface Lists {
  readonly from: Int32Array;
  readonly items: Int32Array;
}

/**
 * A problem in flat arrays. The operations of all trains share one numbering, in which each train has two more, both
 * without resources: its **entry** comes before its own, and its **stand-in** comes after them and takes the place of
 * any stretch that is not planned. A **use** is one operation's hold on one resource. The first uses belong to no
 * train: use `r` is the head of resource `r`'s queue.
 */
export class Network {
  readonly trains: number;
  readonly ops: number;
  readonly uses: number;
  readonly resourceNames: readonly string[];
  /** Added to every duration and release, so that an event is strictly later than all that it waits for. */
  readonly tick: number;

  readonly trainOf: Int32Array;
  readonly earliest: Float64Array;
  /** An operation must start before this time. */
  readonly tooLate: Float64Array;
  readonly duration: Float64Array;
  readonly successors: Lists;
  readonly predecessors: Lists;
  /** An operation's uses are `firstUse[op]` up to `firstUse[op + 1]`. */
  readonly firstUse: Int32Array;

  readonly opOf: Int32Array;
  readonly userOf: Int32Array;
  readonly resourceOf: Int32Array;
  readonly release: Float64Array;

  /** The trains that are on the railroad when the plan begins. */
  readonly standing: ReadonlySet<number>;

  private readonly entries: Int32Array;

  constructor(readonly problem: Problem) {
    this.trains = problem.trains.length;
    this.entries = new Int32Array(this.trains + 1);
    const resources = new Map<string, number>();
    let uses = 0;
    problem.trains.forEach((operations, train) => {
      this.entries[train + 1] = this.entries[train] + operations.length + 2;
      for (const operation of operations) {
        for (const { resource } of operation.resources ?? []) {
          if (!resources.has(resource)) resources.set(resource, resources.size);
          uses++;
        }
      }
    });
    this.ops = this.entries[this.trains];
    this.uses = resources.size + uses;
    this.resourceNames = [...resources.keys()];
    this.tick = tickFor(this.ops);

    this.trainOf = new Int32Array(this.ops);
    this.earliest = new Float64Array(this.ops);
    this.tooLate = new Float64Array(this.ops).fill(Infinity);
    this.duration = new Float64Array(this.ops).fill(this.tick);
    this.firstUse = new Int32Array(this.ops + 1);
    this.opOf = new Int32Array(this.uses).fill(NONE);
    this.userOf = new Int32Array(this.uses).fill(NONE);
    this.resourceOf = new Int32Array(this.uses);
    this.release = new Float64Array(this.uses);

    const [tails, heads] = this.readOperations(resources);
    this.successors = group(heads, tails, this.ops);
    this.predecessors = group(tails, heads, this.ops);
    this.standing = standingTrains(this);
  }

  entry(train: number): number {
    return this.entries[train];
  }

  first(train: number): number {
    return this.entries[train] + 1;
  }

  last(train: number): number {
    return this.entries[train + 1] - 2;
  }

  standIn(train: number): number {
    return this.entries[train + 1] - 1;
  }

  holdsResources(op: number): boolean {
    return this.firstUse[op + 1] > this.firstUse[op];
  }

  /** Fills the arrays, and returns the two ends of each step from an operation to a successor. */
  private readOperations(resources: ReadonlyMap<string, number>): [number[], number[]] {
    const tails: number[] = [];
    const heads: number[] = [];
    let use = resources.size;
    this.problem.trains.forEach((operations, train) => {
      const first = this.first(train);
      this.trainOf.fill(train, this.entry(train), this.standIn(train) + 1);
      this.firstUse[this.entry(train)] = use;
      tails.push(this.entry(train));
      heads.push(first);
      for (let index = 0; index < operations.length; index++) {
        const operation = operations[index];
        const op = first + index;
        this.earliest[op] = operation.start_lb ?? 0;
        this.tooLate[op] = (operation.start_ub ?? Infinity) + 1;
        this.duration[op] += operation.min_duration ?? 0;
        this.firstUse[op] = use;
        for (const held of operation.resources ?? []) {
          this.opOf[use] = op;
          this.userOf[use] = train;
          this.resourceOf[use] = resources.get(held.resource)!;
          this.release[use++] = (held.release_time ?? 0) + this.tick;
        }
        for (const successor of operation.successors) {
          tails.push(op);
          heads.push(first + successor);
        }
      }
      this.firstUse[this.standIn(train)] = use;
    });
    this.firstUse[this.ops] = use;
    return [tails, heads];
  }
}

/** A power of two, so that sums are exact, and so small that one for each operation does not add up to a second. */
export function tickFor(ops: number): number {
  let tick = 1;
  while (tick * ops >= 1) tick /= 2;
  return tick;
}

/** List `k` has the values whose key is `k`, in their order. */
export function group(values: readonly number[], keys: readonly number[], lists: number): Lists {
  const from = new Int32Array(lists + 1);
  for (let index = 0; index < keys.length; index++) from[keys[index] + 1]++;
  for (let key = 0; key < lists; key++) from[key + 1] += from[key];
  const free = from.slice();
  const items = new Int32Array(values.length);
  for (let index = 0; index < keys.length; index++) items[free[keys[index]]++] = values[index];
  return { from, items };
}
