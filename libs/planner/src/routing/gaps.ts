import { NONE } from '../problem/network.js';
import type { Schedule } from '../schedule/schedule.js';

/**
 * Steps through the gaps in which no other train holds any resource of an operation. A gap is a span of **positions**:
 * places in the order of the other trains' events, named by the times that those have now.
 */
export class Gaps {
  opens = 0;
  closes = 0;
  /** The time by which the trains before the gap have released the resources. */
  free = 0;
  /** The use after the gap that is the first to be delayed, and the time to leave by so that it is not. */
  follower = NONE;
  leaveBy = 0;
  /** To leave at this time or later would make a follower miss its upper bound. */
  tooLate = 0;

  private op = NONE;
  private reopens = 0;
  /** For each use of the operation, the last use in its queue that starts before the gap. */
  private readonly cursors: Int32Array;

  constructor(private readonly schedule: Schedule) {
    this.cursors = new Int32Array(schedule.network.uses);
  }

  /** The first call of `advance` then finds the gap at `position`, or the first after it. */
  begin(op: number, position: number): void {
    const { firstUse, resourceOf } = this.schedule.network;
    this.op = op;
    this.reopens = position;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      this.cursors[use] = this.schedule.lastUseBy(resourceOf[use], position);
    }
  }

  /** Moves to the next gap, if one opens before `limit`. */
  advance(limit: number): boolean {
    let position = this.reopens;
    while (position < limit) {
      const clear = this.passUsesAt(position);
      if (clear === position) {
        this.describe(position);
        return true;
      }
      position = clear;
    }
    return false;
  }

  /** Moves the cursors up to a position, and returns the end of the uses that are under way there. */
  private passUsesAt(position: number): number {
    const { cursors, op } = this;
    const { time, network, queues, paths } = this.schedule;
    const { firstUse, opOf, userOf, trainOf } = network;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      let other = cursors[use];
      while (queues.next[other] !== NONE && time[opOf[queues.next[other]]] <= position) other = queues.next[other];
      cursors[use] = other;
      if (userOf[other] === NONE || userOf[other] === trainOf[op]) continue;
      const ender = paths.next[opOf[other]];
      if (ender === NONE) return Infinity;
      if (time[ender] > position) position = time[ender];
    }
    return position;
  }

  private describe(position: number): void {
    const { cursors, op, schedule } = this;
    const { time, network, queues } = schedule;
    const { firstUse, opOf, userOf, trainOf, release } = network;
    const train = trainOf[op];
    let free = 0;
    let closes = Infinity;
    let leaveBy = Infinity;
    let tooLate = Infinity;
    this.follower = NONE;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      free = Math.max(free, schedule.freeAfter(cursors[use], train));
      let later = queues.next[cursors[use]];
      while (later !== NONE && userOf[later] === train) later = queues.next[later];
      if (later === NONE) continue;
      const follower = opOf[later];
      closes = Math.min(closes, time[follower]);
      tooLate = Math.min(tooLate, network.tooLate[follower] - release[use]);
      if (time[follower] - release[use] < leaveBy) {
        leaveBy = time[follower] - release[use];
        this.follower = later;
      }
    }
    this.opens = position;
    this.closes = this.reopens = closes;
    this.free = free;
    this.leaveBy = leaveBy;
    this.tooLate = tooLate;
  }
}
