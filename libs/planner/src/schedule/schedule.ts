import type { Costs } from '../problem/costs.js';
import { NONE, type Network } from '../problem/network.js';
import { Agenda } from './agenda.js';
import { Chains } from './chains.js';

/** A state to go back to. */
export interface Checkpoint {
  readonly paths: number;
  readonly queues: number;
  readonly times: number;
  readonly cost: number;
  readonly trainCost: Float64Array;
}

/**
 * A plan being worked on: the **path** of each train, and the **queue** of uses on each resource. Those decide the
 * times, since each operation starts as early as they allow. A change costs only as much as the times that it moves.
 *
 * Every wait lasts a tick longer than it must. So the whole part of a time is the second, and sorting by time puts
 * each event after all that it waits for.
 */
export class Schedule {
  readonly paths: Chains;
  readonly queues: Chains;
  readonly time: Float64Array;
  /** As in the network, but for the stand-ins. */
  readonly duration: Float64Array;
  /** As in the network, but for operations that are held back. */
  private readonly earliest: Float64Array;
  readonly trainCost: Float64Array;
  cost = 0;
  /** The operation that started too late, when `settle` last failed. */
  overdue = NONE;

  private readonly agenda: Agenda;
  /** Where each queue was last looked at. The next look is usually close by. */
  private readonly fingers: Int32Array;
  private readonly retimedOps: number[] = [];
  private readonly formerTimes: number[] = [];
  private retimed = 0;

  constructor(
    readonly network: Network,
    readonly costs: Costs,
  ) {
    this.paths = new Chains(network.ops);
    this.queues = new Chains(network.uses);
    this.time = new Float64Array(network.ops);
    this.duration = network.duration.slice();
    this.earliest = network.earliest.slice();
    this.trainCost = new Float64Array(network.trains);
    this.agenda = new Agenda(this.time);
    this.fingers = Int32Array.from(network.resourceNames.keys());
  }

  /** Adds an operation to its train's path, and to each queue behind all that start by `position`. */
  place(op: number, after: number, position: number): void {
    const { firstUse, resourceOf } = this.network;
    this.noteTime(op);
    this.time[op] = position;
    this.charge(op, this.costs.of(op, position));
    this.paths.insert(op, after);
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      this.queues.insert(use, this.lastUseBy(resourceOf[use], position));
    }
    this.agenda.add(op);
  }

  lift(op: number): void {
    const { firstUse } = this.network;
    this.charge(op, -this.costs.of(op, this.time[op]));
    this.paths.remove(op);
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const follower = this.followerOf(use);
      if (follower !== NONE) this.agenda.add(follower);
      this.queues.remove(use);
    }
  }

  /** Gives a placed operation a provisional time, which `settle` will correct. It must keep its place in each queue. */
  reposition(op: number, position: number): void {
    this.charge(op, this.costs.of(op, position) - this.costs.of(op, this.time[op]));
    this.noteTime(op);
    this.time[op] = position;
    this.agenda.add(op);
    if (this.paths.next[op] !== NONE) this.agenda.add(this.paths.next[op]);
  }

  /** Keeps a placed operation from starting before a time. A checkpoint does not undo this. */
  holdBack(op: number, until: number): void {
    this.earliest[op] = until;
    this.agenda.add(op);
  }

  /** Brings all times up to date. False if an operation would start too late: the schedule must then be rolled back. */
  settle(): boolean {
    const { agenda, time, duration, earliest, costs } = this;
    const { tooLate, firstUse, trainOf, release } = this.network;
    const { previous, next } = this.paths;
    const ahead = this.queues.previous;
    while (agenda.size > 0) {
      const op = agenda.take();
      const ended = previous[op];
      if (ended === NONE) continue;

      const former = time[op];
      let start = time[ended] + duration[ended];
      if (earliest[op] > start) start = earliest[op];
      for (let use = firstUse[op], end = firstUse[op + 1]; use < end; use++) {
        const free = this.freeAfter(ahead[use], trainOf[op]);
        if (free > start) start = free;
      }
      if (start === former) continue;
      if (start >= tooLate[op]) {
        this.overdue = op;
        return false;
      }
      if (costs.due[op] !== Infinity) this.charge(op, costs.of(op, start) - costs.of(op, former));
      this.noteTime(op);
      time[op] = start;

      // Only what waited for the former time, or must wait for the new one, can move.
      const later = start > former ? start : former;
      if (next[op] !== NONE && later + duration[op] >= time[next[op]]) agenda.add(next[op]);
      for (let use = firstUse[ended], end = firstUse[ended + 1]; use < end; use++) {
        const follower = this.followerOf(use);
        if (follower !== NONE && later + release[use] >= time[follower]) agenda.add(follower);
      }
    }
    return true;
  }

  checkpoint(): Checkpoint {
    const { paths, queues, retimed, cost, trainCost } = this;
    return { paths: paths.mark(), queues: queues.mark(), times: retimed, cost, trainCost: trainCost.slice() };
  }

  rollBack(checkpoint: Checkpoint): void {
    const { time, retimedOps, formerTimes } = this;
    this.agenda.clear();
    this.paths.undoTo(checkpoint.paths);
    this.queues.undoTo(checkpoint.queues);
    for (let index = this.retimed - 1; index >= checkpoint.times; index--) time[retimedOps[index]] = formerTimes[index];
    this.retimed = checkpoint.times;
    this.cost = checkpoint.cost;
    this.trainCost.set(checkpoint.trainCost);
  }

  /** Gives up all checkpoints. */
  commit(): void {
    this.paths.forget();
    this.queues.forget();
    this.retimed = 0;
  }

  /** The last use of a resource that starts by `position`, or the head of its queue. */
  lastUseBy(resource: number, position: number): number {
    const { time } = this;
    const { opOf } = this.network;
    const { next, previous } = this.queues;
    let use = this.fingers[resource];
    if (previous[use] === NONE) use = resource;
    while (use !== resource && time[opOf[use]] > position) use = previous[use];
    while (next[use] !== NONE && time[opOf[next[use]]] <= position) use = next[use];
    // The use itself may well be lifted before the next look.
    this.fingers[resource] = use === resource ? use : previous[use];
    return use;
  }

  /** The operation in which another train next takes the resource. */
  followerOf(use: number): number {
    const { userOf, opOf } = this.network;
    const { next } = this.queues;
    let later = next[use];
    while (later !== NONE && userOf[later] === userOf[use]) later = next[later];
    return later === NONE ? NONE : opOf[later];
  }

  /** When a train may take the resource after this use. An earlier use by the same train may be released later. */
  freeAfter(use: number, train: number): number {
    const { userOf, opOf, release } = this.network;
    const user = userOf[use];
    let free = 0;
    if (user === train || user === NONE) return free;
    do {
      const released = this.time[this.paths.next[opOf[use]]] + release[use];
      if (released > free) free = released;
      use = this.queues.previous[use];
    } while (userOf[use] === user);
    return free;
  }

  /** When the operation could start if there were no other trains. */
  readyAt(op: number): number {
    const before = this.paths.previous[op];
    const ready = this.time[before] + this.duration[before];
    const earliest = this.network.earliest[op];
    return ready > earliest ? ready : earliest;
  }

  private noteTime(op: number): void {
    this.retimedOps[this.retimed] = op;
    this.formerTimes[this.retimed++] = this.time[op];
  }

  private charge(op: number, cost: number): void {
    this.cost += cost;
    this.trainCost[this.network.trainOf[op]] += cost;
  }
}
