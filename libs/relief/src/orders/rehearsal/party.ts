import type { Seconds } from '@highball/scenario';
import type { Encounter } from '../encounter.js';
import { GONE, type Mover } from './mover.js';
import type { Superior } from './superior.js';

/** What a plan must gain to change an order. */
export const CHANGING: Seconds = 120;
/** A meet with a regular train is ordered early enough for an inferior one that runs this much behind its plan. */
const RUNNING_LATE: Seconds = 1500;
/** A train that is this far from another need not think of stopping for it yet. */
const FAR_OFF: Seconds = 1800;
/** Roughly what a second train's coming in adds to the wait of the first. */
const COMING_IN: Seconds = 180;
/** What a rule of thumb charges for running up behind a train that is waiting already. */
const CROWDING: Seconds = 1200;

/** One train's part in a meet. Places are numbered as in its own passage. */
export class Party {
  opposite!: Party;
  /** Set if the opposing train is superior, and no order says where they meet. */
  superior: Superior | undefined = undefined;
  /** A place's numbers in the two passages add up to this. */
  readonly sum: number;
  /** The place that is to be tried; -1 leaves it to a rule of thumb. */
  wish = -1;
  wishesSiding = false;

  /** How far it has the right to run. The meet is settled when both parties have the same place. */
  through = 0;
  takesSiding = false;
  settledAt: Seconds = 0;
  /** A crew has flagged, and neither waits for the other any more. */
  isWaived = false;

  /** The first place where its crew might stay for the superior train, for want of an order. */
  threat = Infinity;

  private readonly right: number;
  private readonly ordered: number;
  private readonly canMeet: boolean[] = [];

  constructor(
    readonly encounter: Encounter,
    readonly mover: Mover,
  ) {
    const { run } = mover;
    const { one, other, from, to, first, last, ordered } = encounter;
    this.sum = encounter.ordinalOf(one, 0) + encounter.ordinalOf(other, 0);
    this.right = encounter.ordinalOf(run, run === one ? from : to);
    this.ordered = ordered === undefined ? -1 : encounter.ordinalOf(run, ordered);
    for (let place = 0; place <= run.last; place++) this.canMeet.push(false);
    for (let point = first; point <= last; point++)
      this.canMeet[encounter.ordinalOf(run, point)] = encounter.canMeetAt(point);
  }

  get isSettled(): boolean {
    return this.through + this.opposite.through >= this.sum;
  }

  /** Whether the meet has come out otherwise than it is ordered. */
  get changesOrder(): boolean {
    const { ordered, mover, opposite } = this;
    if (ordered < 0 || this.settledAt === Infinity) return false;
    const named = this.encounter.order!.siding === mover.run.train.index;
    return (
      this.through !== ordered ||
      (named !== this.takesSiding &&
        mover.run.hasChoiceOfTrack(ordered) &&
        opposite.mover.run.hasChoiceOfTrack(opposite.through))
    );
  }

  /** Whether the train waits for the other where it comes onto the section, and neither fits the siding there. */
  get isCramped(): boolean {
    if (this.through > 0 || this.settledAt === Infinity) return false;
    const [mine, its] = [this.mover, this.opposite.mover];
    if (mine.run.placeAt(0).kind !== 'siding' || mine.calls[0].canClear || its.calls[this.sum].canClear) return false;
    return its.arrives[Math.min(this.sum, its.end)] > mine.run.since;
  }

  reset(): void {
    this.through = this.right;
    this.takesSiding = this.isWaived = false;
    this.settledAt = this.threat = Infinity;
  }

  /** Whether the train needs a new order to go on from a place. */
  awaitsOrderAt(place: number, leaves: Seconds): boolean {
    if (this.opposite.isAt(this.sum - place) || this.isWaived) return false;
    return (
      place === this.ordered || (place >= this.mover.run.holdable && this.superior?.forbids(place, leaves) === true)
    );
  }

  holdsMainAt(place: number): boolean {
    return this.through === place && this.opposite.takesSiding && this.opposite.superior === undefined;
  }

  /** Whether the train must wait at a place for the other. Deciding that it will settles the meet. */
  holdsAt(place: number, leaves: Seconds, now: Seconds): boolean {
    const { opposite, sum } = this;
    if (place < this.through || this.isWaived || opposite.isAt(sum - place)) return false;
    if (place + opposite.through < sum && !(this.canMeet[place] && this.chooses(place, leaves, now))) return false;
    if (this.settledAt === Infinity) this.settle(place, now);
    return true;
  }

  /** The train goes on, and so takes the right to the next place where the two can meet. */
  leave(place: number, now: Seconds): void {
    const { opposite, sum } = this;
    if (place < this.threat && !opposite.isAt(sum - place) && this.superior?.forbids(place, now + RUNNING_LATE))
      this.threat = place;
    if (place < this.through || this.settledAt < Infinity || opposite.mover.stage === GONE) return;
    if (place + opposite.through < sum) this.through = this.nextAfter(place);
    if (this.isSettled) this.settle(this.through, now);
  }

  /** A train in a spur beside the place is there already. */
  private isAt(place: number): boolean {
    return this.mover.hasReached(place) || (place === 1 && this.mover.stretches[0] === undefined);
  }

  private nextAfter(place: number): number {
    const farthest = this.sum - this.opposite.through;
    let next = place + 1;
    while (next < farthest && !this.canMeet[next]) next++;
    return next;
  }

  private settle(place: number, now: Seconds): void {
    const { opposite, mover } = this;
    const there = this.sum - place;
    this.through = place;
    opposite.through = there;
    this.settledAt = opposite.settledAt = now;
    const [mine, its] = [this.claimOnSiding(place), opposite.claimOnSiding(there)];
    const isFirst = mover.expectedAt(2 * place - 1, now) <= opposite.mover.expectedAt(2 * there - 1, now);
    this.takesSiding = mine === its ? isFirst : mine > its;
    opposite.takesSiding = !this.takesSiding;
  }

  /** Of two trains, the one with the higher claim is named for the siding. */
  private claimOnSiding(place: number): number {
    const { mover, encounter } = this;
    const { run } = mover;
    if (place === 0) return 6;
    if (place === run.last || !mover.calls[place].canClear) return 0;
    if (mover.hasReached(place)) return mover.inSiding[place] ? 6 : 1;
    const isOrdered = place === this.ordered && encounter.order!.siding === run.train.index;
    if (isOrdered && (place < run.holdable || this.sum - place < this.opposite.mover.run.holdable)) return 7;
    if (this.superior && !this.canBeOrdered(place)) return 7;
    if (mover.mustTakeSiding[place]) return 6;
    if (this.wish === place && this.wishesSiding) return 5;
    return isOrdered ? 4 : run.train.regular ? 2 : 3;
  }

  private canBeOrdered(place: number): boolean {
    return place >= this.mover.run.holdable && this.sum - place >= this.opposite.mover.run.holdable;
  }

  private chooses(place: number, leaves: Seconds, now: Seconds): boolean {
    const { superior, opposite, mover } = this;
    const next = this.nextAfter(place);
    if (superior && !(this.canBeOrdered(place) && this.canBeOrdered(next)) && superior.forbids(place, leaves))
      return true;
    if ((superior ?? opposite.superior) && !this.canBeOrdered(place)) return false;
    if (this.wish >= 0) return place >= this.wish;
    const lead = opposite.mover.expectedAt(2 * (this.sum - next), now) - mover.expectedAt(2 * next - 1, now);
    if (lead > FAR_OFF + opposite.mover.calls[this.sum - next].seconds) return false;
    const isCrowded =
      lead > 0 && !opposite.isAt(this.sum - next) && next < mover.end && mover.stations[next].load[mover.heading] > 0;
    return this.costAt(place, now) < this.costAt(next, now) + (isCrowded ? CROWDING : 0);
  }

  /** The rule of thumb: what the two would lose by meeting at a place, if nothing else held them up. */
  private costAt(place: number, now: Seconds): number {
    const { opposite, mover } = this;
    const there = this.sum - place;
    const [comes, itComes] = [mover.expectedAt(2 * place - 1, now), opposite.mover.expectedAt(2 * there - 1, now)];
    const [mine, its] = [this.lossAt(place, itComes, now), opposite.lossAt(there, comes, now)];
    const inSiding = Math.min(this.sidingLossAt(place, mine) + its, opposite.sidingLossAt(there, its) + mine);
    return (inSiding < Infinity ? inSiding : mine + its) - (place === this.ordered ? CHANGING : 0);
  }

  private lossAt(place: number, itComes: Seconds, now: Seconds): number {
    const { mover } = this;
    if (place === mover.run.last || this.opposite.isAt(this.sum - place)) return 0;
    return mover.weight * Math.max(0, itComes + COMING_IN - mover.expectedAt(2 * place, now));
  }

  private sidingLossAt(place: number, waiting: number): number {
    const { mover } = this;
    const { siding, seconds } = mover.calls[place];
    if (place === 0 || mover.mustTakeSiding[place] || (mover.hasReached(place) && mover.inSiding[place]))
      return waiting;
    if (!siding) return Infinity;
    return mover.weight * siding.leaving + Math.max(waiting, mover.weight * (siding.seconds - seconds));
  }
}
