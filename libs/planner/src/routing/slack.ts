import { NONE } from '../problem/network.js';
import type { Schedule } from '../schedule/schedule.js';

const MOST_HOPS = 12;

/** How late an operation may start before the plan costs more. It is worked out only when asked for. */
export class Slack {
  private readonly latest: Float64Array;
  private readonly knownIn: Int32Array;
  private round = 0;
  private most = Infinity;

  constructor(private readonly schedule: Schedule) {
    this.latest = new Float64Array(schedule.network.ops);
    this.knownIn = new Int32Array(schedule.network.ops);
  }

  /** To be called when the schedule has changed. No slack is counted beyond `most`, which keeps the work local. */
  reset(most: number): void {
    this.round++;
    this.most = most;
  }

  latestStart(op: number): number {
    if (this.knownIn[op] !== this.round) this.workBackTo(op, MOST_HOPS);
    return this.latest[op];
  }

  /** Follows a delay along the train's path, and from train to train at most `hops` times. */
  private workBackTo(target: number, hops: number): void {
    const { schedule, latest, knownIn, round } = this;
    const { time, duration } = schedule;
    const { next, previous } = schedule.paths;
    const { firstUse, release, tooLate } = schedule.network;
    const { due } = schedule.costs;

    let op = target;
    while (next[op] !== NONE && knownIn[next[op]] !== round) op = next[op];
    for (; ; op = previous[op]) {
      let limit = Math.min(time[op] + this.most, tooLate[op], Math.max(time[op], due[op]));
      if (next[op] !== NONE) limit = Math.min(limit, latest[next[op]] - duration[op]);
      const ended = previous[op];
      for (let use = firstUse[ended]; hops > 0 && use < firstUse[ended + 1]; use++) {
        const follower = schedule.followerOf(use);
        if (follower === NONE || time[follower] - release[use] >= limit) continue;
        if (knownIn[follower] !== round) this.workBackTo(follower, hops - 1);
        limit = Math.min(limit, latest[follower] - release[use]);
      }
      latest[op] = limit;
      knownIn[op] = round;
      if (op === target) return;
    }
  }
}
