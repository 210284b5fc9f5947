import { NONE, type Network } from '../problem/network.js';

/** Where each train is and what it holds, after steps that can be taken back. Each is taken as early as it can be. */
export class Traffic {
  readonly at: Int32Array;
  readonly steps: number[] = [];
  readonly time: Float64Array;

  private readonly cameFrom: Int32Array;
  /** For each step, the earlier one that decided its time. */
  private readonly waitedFor: Int32Array;
  private readonly holder: Int32Array;
  /** For each resource, the step by which it was last given up, and when other trains may take it. */
  private readonly freedBy: Int32Array;
  private readonly freeAt: Float64Array;
  /** For each use, what those two were before it was given up. */
  private readonly formerFreedBy: Int32Array;
  private readonly formerFreeAt: Float64Array;
  /** The soonest upper bound that a train can be held to after each operation. */
  private readonly nextBound: Float64Array;

  constructor(private readonly network: Network) {
    const resources = network.resourceNames.length;
    this.at = Int32Array.from(network.problem.trains.keys(), (train) => network.entry(train));
    this.time = new Float64Array(network.ops);
    this.cameFrom = new Int32Array(network.ops);
    this.waitedFor = new Int32Array(network.ops).fill(NONE);
    this.holder = new Int32Array(resources).fill(NONE);
    this.freedBy = new Int32Array(resources).fill(NONE);
    this.freeAt = new Float64Array(resources);
    this.formerFreedBy = new Int32Array(network.uses);
    this.formerFreeAt = new Float64Array(network.uses);
    this.nextBound = new Float64Array(network.ops).fill(Infinity);
    const { from, items } = network.successors;
    for (let op = network.ops - 1; op >= 0; op--) {
      for (let index = from[op]; index < from[op + 1]; index++) {
        const next = items[index];
        this.nextBound[op] = Math.min(this.nextBound[op], network.tooLate[next], this.nextBound[next]);
      }
    }
  }

  /**
   * The train most worth moving, or none if all have ended. An upper bound comes first. After that, trains that will
   * leave the railroad go before those that stay, those on it before those outside, and the last to move goes on.
   */
  nextToMove(trains: readonly number[]): number {
    const { network, at, nextBound } = this;
    const mover = this.lastToMove();
    let best = NONE;
    let bestRank = -1;
    for (const train of trains) {
      const op = at[train];
      if (op === network.last(train)) continue;
      const staysOnTrack = network.holdsResources(network.last(train));
      const rank = (staysOnTrack ? 0 : 4) + (network.holdsResources(op) ? 2 : 0) + (train === mover ? 1 : 0);
      const bound = best === NONE ? Infinity : nextBound[at[best]];
      if (nextBound[op] < bound || (nextBound[op] === bound && rank > bestRank)) {
        best = train;
        bestRank = rank;
      }
    }
    return best;
  }

  lastToMove(): number {
    return this.steps.length === 0 ? NONE : this.network.trainOf[this.steps[this.steps.length - 1]];
  }

  stepsOf(train: number): number[] {
    const { from, items } = this.network.successors;
    const steps: number[] = [];
    for (let index = from[this.at[train]]; index < from[this.at[train] + 1]; index++) steps.push(items[index]);
    return steps;
  }

  /** A train that holds something that the operation needs. */
  blockerOf(op: number): number {
    const { firstUse, resourceOf, trainOf } = this.network;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const holder = this.holder[resourceOf[use]];
      if (holder !== NONE && holder !== trainOf[op]) return holder;
    }
    return NONE;
  }

  isTooLateFor(op: number): boolean {
    return this.startOf(op) >= this.network.tooLate[op];
  }

  /** The trains whose steps so far make a next step as late as it is. */
  causesOfDelayTo(op: number): number[] {
    const trains = new Set<number>();
    this.startOf(op);
    for (let step = op; step !== NONE; step = this.waitedFor[step]) trains.add(this.network.trainOf[step]);
    return [...trains];
  }

  step(op: number, notBefore = 0): void {
    const { firstUse, resourceOf, release, trainOf } = this.network;
    const train = trainOf[op];
    const from = this.at[train];
    this.time[op] = Math.max(this.startOf(op), notBefore);
    this.cameFrom[op] = from;
    for (let use = firstUse[from]; use < firstUse[from + 1]; use++) {
      const resource = resourceOf[use];
      this.formerFreedBy[use] = this.freedBy[resource];
      this.formerFreeAt[use] = this.freeAt[resource];
      if (this.time[op] + release[use] <= this.freeAt[resource]) continue;
      this.freedBy[resource] = op;
      this.freeAt[resource] = this.time[op] + release[use];
    }
    this.put(train, op);
    this.steps.push(op);
  }

  stepBack(): void {
    const { firstUse, resourceOf, trainOf } = this.network;
    const op = this.steps.pop()!;
    const from = this.cameFrom[op];
    for (let use = firstUse[from + 1] - 1; use >= firstUse[from]; use--) {
      this.freedBy[resourceOf[use]] = this.formerFreedBy[use];
      this.freeAt[resourceOf[use]] = this.formerFreeAt[use];
    }
    this.put(trainOf[op], from);
  }

  /** For a step that may be taken next. Notes what it waits for. */
  private startOf(op: number): number {
    const { firstUse, resourceOf, trainOf, earliest, duration } = this.network;
    const from = this.at[trainOf[op]];
    let start = Math.max(earliest[op], this.time[from] + duration[from]);
    this.waitedFor[op] = start === earliest[op] ? NONE : from;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const resource = resourceOf[use];
      if (this.freeAt[resource] <= start || trainOf[this.freedBy[resource]] === trainOf[op]) continue;
      start = this.freeAt[resource];
      this.waitedFor[op] = this.freedBy[resource];
    }
    return start;
  }

  private put(train: number, op: number): void {
    const { firstUse, resourceOf } = this.network;
    const from = this.at[train];
    for (let use = firstUse[from]; use < firstUse[from + 1]; use++) this.holder[resourceOf[use]] = NONE;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) this.holder[resourceOf[use]] = train;
    this.at[train] = op;
  }
}
