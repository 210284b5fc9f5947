import { LONG_MEET } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Line, Stretch } from './line.js';
import { GONE, type Mover } from './mover.js';

/** How long trains that wait for one another stand before a crew flags, and what a plan is charged for that. */
const FLAGGING: Seconds = 1200;
const DEADLOCK: Seconds = 7200;
/** How closely one train follows another. */
const HEADWAY: Seconds = 180;
/** A train is slowed by a signal that clears later than this before it gets there. */
const SIGHTING: Seconds = 120;

/** Plays a section forward from its trains' last reports, as their crews would run them under the meets that are wished. */
export class Rehearsal {
  private now: Seconds = 0;
  private penalty = 0;

  constructor(
    private readonly line: Line,
    private readonly movers: readonly Mover[],
  ) {}

  /** Leaves each train's times with it. Returns a charge for any deadlock. */
  play(): number {
    const { movers } = this;
    this.line.reset();
    this.penalty = 0;
    for (const mover of movers) this.place(mover);
    for (;;) {
      let next: Mover | undefined;
      for (const mover of movers)
        if (!mover.isHeld && mover.stage !== GONE && (!next || mover.time < next.time)) next = mover;
      if (next) {
        this.now = next.time;
        if (this.move(next, false)) this.free(next);
      } else if (!this.flag()) return this.penalty;
    }
  }

  private place(mover: Mover): void {
    const { run, stations, heading } = mover;
    const place = run.stage >> 1;
    mover.stage = run.stage;
    mover.isHeld = false;
    mover.berth = undefined;
    for (const party of mover.parties) party.reset();
    if (run.stage === 0) {
      mover.arrives[0] = run.since;
      mover.time = Math.max(run.since, run.leavesAfter[0]);
    } else if (run.stage % 2 === 1) {
      const siding = run.isFromSiding ? mover.calls[place].siding : undefined;
      this.setOut(mover, place, run.since, siding ? siding.leaving - siding.closing : 0);
    } else {
      const siding = run.isFromSiding ? mover.calls[place].siding : undefined;
      stations[place].load[heading]++;
      const behind = mover.stretches[place - 1];
      if (behind) this.occupy(behind, mover);
      this.pullIn(mover, place, run.since - (siding?.opening ?? 0), run.isFromSiding);
    }
  }

  private move(mover: Mover, isFlagging: boolean): boolean {
    mover.heldBy = undefined;
    mover.isHeld = !(mover.stage % 2 === 0 ? this.leave(mover, isFlagging) : this.arrive(mover, isFlagging));
    return !mover.isHeld;
  }

  /** Gives the trains that were waiting another try, after one has moved. */
  private free(moved: Mover): void {
    for (const mover of this.movers)
      if (mover.isHeld && (mover.heldBy ?? moved) === moved && this.move(mover, false)) this.free(mover);
  }

  /** When nothing can move, the train that has stood longest gets by somehow. Returns whether there was one. */
  private flag(): boolean {
    let longest: Mover | undefined;
    for (const mover of this.movers) if (mover.isHeld && (!longest || mover.time < longest.time)) longest = mover;
    if (!longest) return false;
    for (const party of longest.parties)
      if (party.opposite.mover === longest.heldBy) party.isWaived = party.opposite.isWaived = true;
    this.penalty += DEADLOCK;
    this.now = longest.time + FLAGGING;
    this.move(longest, true);
    this.free(longest);
    return true;
  }

  private arrive(mover: Mover, isFlagging: boolean): boolean {
    const { now } = this;
    const place = (mover.stage + 1) >> 1;
    const { main, siding } = mover.stations[place];
    for (const other of this.movers) {
      const isAhead = other.isHeld && other.time < mover.time && other.stage % 2 === 1;
      if (isAhead && !isFlagging && other.stretches[other.stage >> 1] === mover.stretches[place - 1]) return false;
    }
    if (place === mover.end) return this.finish(mover);

    const call = mover.calls[place];
    const leaves = now + call.seconds;
    let mustWait = this.overtakerAt(mover, place, leaves) !== undefined;
    let wantsSiding = mustWait || mover.mustTakeSiding[place];
    if (mover.hasWaited[place]) wantsSiding ||= mover.isRegularDue(place, leaves + LONG_MEET);
    for (const party of mover.parties) {
      if (!party.holdsAt(place, leaves, now)) continue;
      mustWait = true;
      wantsSiding ||= party.takesSiding || mover.isRegularDue(place, leaves + LONG_MEET);
    }
    const takesSiding = call.siding !== undefined && !siding.holder && (wantsSiding || main.holder !== undefined);
    const [berth, beside] = takesSiding ? [siding, main] : [main, siding];
    // The last free track is kept for the train that is being waited for.
    const wouldFill = mustWait && beside.holder?.heading === mover.heading;
    const isBehindOne = takesSiding && !wantsSiding && main.holder!.heading === mover.heading;
    if (!isFlagging && (berth.holder || wouldFill || isBehindOne)) return false;
    const enters = Math.max(now, berth.freeAt);
    const restart = enters > mover.time && !takesSiding ? Math.min(call.starting, enters - mover.time) : 0;
    this.pullIn(mover, place, enters + restart, takesSiding);
    return true;
  }

  private pullIn(mover: Mover, place: number, enters: Seconds, takesSiding: boolean): void {
    const call = mover.calls[place];
    const siding = takesSiding ? call.siding : undefined;
    const station = mover.stations[place];
    const berth = siding ? station.siding : station.main;
    mover.stage = 2 * place;
    mover.arrives[place] = enters;
    mover.inSiding[place] = siding !== undefined;
    mover.time = Math.max(enters + (siding ?? call).seconds, mover.run.leavesAfter[place] - (siding?.closing ?? 0));
    if (call.spur) berth.freeAt = enters + call.spur.after;
    else if (!berth.holder) (mover.berth = berth).holder = mover;
    if (siding) this.vacate(mover.stretches[place - 1], enters + siding.tail + siding.closing);
    else if (call.fitsMain) this.vacate(mover.stretches[place - 1], enters + call.tail);
  }

  private finish(mover: Mover): boolean {
    const { end, stations, stretches, calls, heading } = mover;
    mover.arrives[end] = this.now;
    mover.inSiding[end] = false;
    mover.stage = GONE;
    stations[end].load[heading]--;
    this.vacate(stretches[end - 1], this.now + calls[end].tail);
    return true;
  }

  private leave(mover: Mover, isFlagging: boolean): boolean {
    const { now } = this;
    const place = mover.stage >> 1;
    const call = mover.calls[place];
    const siding = mover.inSiding[place] ? call.siding : undefined;
    const stretch = mover.stretches[place];
    if (!isFlagging && !this.mayLeave(mover, place)) return false;

    let cleared = now > mover.time ? now : 0;
    if (stretch) cleared = Math.max(cleared, stretch.clearAt, stretch.lastLeft + HEADWAY);
    const { sent } = mover.run;
    if (now < sent)
      for (const party of mover.parties) if (party.awaitsOrderAt(place, now)) cleared = Math.max(cleared, sent);
    const isStopped = !siding && cleared > mover.time - SIGHTING;
    const leaves = Math.max(mover.time, isStopped ? cleared + call.starting : cleared);
    if (mover.berth) {
      mover.berth.holder = undefined;
      mover.berth.freeAt = leaves + (siding ? siding.leaving : call.tail + SIGHTING / 2);
      mover.berth = undefined;
    }
    if (place > 0) mover.stations[place].load[mover.heading]--;
    if (!siding && !call.fitsMain) this.vacate(mover.stretches[place - 1], leaves + call.tail);
    for (const party of mover.parties) party.leave(place, now);
    this.setOut(mover, place, leaves, siding?.leaving ?? 0);
    return true;
  }

  private mayLeave(mover: Mover, place: number): boolean {
    const { now } = this;
    const { heading, stretches, stations, calls } = mover;
    const stretch = stretches[place];
    const leaves = now + (mover.inSiding[place] ? calls[place].siding!.reckoned : 0);
    // A train whose spur lies within a siding waits in the spur for what it would wait for at that siding.
    const at = stretch ? place : place + 1;
    for (const party of mover.parties) {
      if (!party.holdsAt(at, leaves, now)) continue;
      mover.heldBy = party.opposite.mover;
      return false;
    }
    if (place === 0 && mover.leader?.stage === 0) return false;
    const isInTheClear =
      (place === 0 && calls[0].canClear) ||
      (mover.inSiding[place] && stations[place].main.holder?.heading !== 1 - heading);
    if (isInTheClear && this.overtakerAt(mover, place, leaves)) return false;
    if (calls[place].spur && stations[place].main.holder) return false;
    if (!stretch) return true;
    if (stretch.trains > 0 && (stretch.isRightward !== (heading === 1) || !mover.hops[place].from)) return false;
    // Two trains each way cannot get by one another at one siding.
    const { load } = stations[place + 1];
    return place + 1 === mover.end || load[heading] === 0 || load[1 - heading] < 2;
  }

  private overtakerAt(mover: Mover, place: number, leaves: Seconds): Mover | undefined {
    for (const superior of mover.overtakers)
      if (superior.isBehind(place) && superior.forbids(place, leaves)) return superior.mover;
    return undefined;
  }

  private setOut(mover: Mover, place: number, leaves: Seconds, pullingOut: Seconds): void {
    const { seconds, spur } = mover.hops[place];
    const stretch = mover.stretches[place];
    mover.stage = 2 * place + 1;
    mover.leaves[place] = leaves;
    mover.time = Math.max(leaves + pullingOut + seconds, mover.run.arrivesAfter[place + 1]);
    mover.stations[place + 1].load[mover.heading]++;
    if (!stretch) return;
    this.occupy(stretch, mover);
    stretch.lastLeft = leaves + pullingOut;
    // A train that clears into a spur on its way holds up none behind it.
    if (!spur) stretch.lastArrives = mover.time = Math.max(mover.time, stretch.lastArrives + HEADWAY);
  }

  private occupy(stretch: Stretch, { heading }: Mover): void {
    if (stretch.trains++ === 0) stretch.isRightward = heading === 1;
  }

  private vacate(stretch: Stretch | undefined, t: Seconds): void {
    if (!stretch) return;
    stretch.trains--;
    stretch.clearAt = Math.max(stretch.clearAt, t);
  }
}
