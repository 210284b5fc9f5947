import { NONE } from '../problem/network.js';

const MOST_IN_GAP = 3;

/** One way for the train to start an operation in one gap. */
export class Label {
  op = NONE;
  /** The index of the label for the operation before. */
  parent = NONE;
  time = 0;
  position = 0;
  /** The train's own costs so far, and those guessed for the trains that it delays. */
  penalty = 0;
  /** The penalty, with the worth of the time and of the least delay to the follower. */
  score = 0;
  /** The train last delayed, and the price paid: to delay it as much again further on costs no more. */
  pushed = NONE;
  paid = 0;

  /** These describe the gap, as in `Gaps`. */
  closes = 0;
  follower = NONE;
  leaveBy = 0;
  tooLate = 0;
}

/** The labels of one search, gap after gap. They are used again by the next search. */
export class Labels {
  readonly all: Label[] = [];
  count = 0;
  private firstInGap = 0;

  clear(): void {
    this.count = this.firstInGap = 0;
  }

  beginGap(): void {
    this.firstInGap = this.count;
  }

  /** Whether a way into this gap is no better than one that is known. A second is taken to be worth `rate` at most. */
  isBeaten(time: number, penalty: number, rate: number): boolean {
    for (let index = this.firstInGap; index < this.count; index++) {
      const rival = this.all[index];
      if (rival.penalty + (rival.time > time ? (rival.time - time) * rate : 0) <= penalty) return true;
    }
    return false;
  }

  /** The label to fill in for a new way into this gap: one that it beats, a fresh one, or the worst if that is worse. */
  admit(time: number, penalty: number, score: number, rate: number): Label | undefined {
    const { all } = this;
    let worst: Label | undefined;
    for (let index = this.firstInGap; index < this.count; index++) {
      const rival = all[index];
      if (penalty + (time > rival.time ? (time - rival.time) * rate : 0) <= rival.penalty) return rival;
      if (rival.score > (worst?.score ?? score)) worst = rival;
    }
    if (this.count - this.firstInGap >= MOST_IN_GAP) return worst;
    if (this.count === all.length) all.push(new Label());
    return all[this.count++];
  }
}
