import {
  lengthFrom,
  MPH,
  type HomeSignal,
  type Passage,
  type Place,
  type Route,
  type Schedule,
  type Seconds,
  type Signalling,
  type Speed,
  type TrainId,
} from '@highball/scenario';
import { isPassingPlace } from '../locks.js';
import type { Knowledge } from './knowledge.js';
import { limitOf, meetsOf, passageOf, waitsOf, type OrderText } from './papers.js';
import { along, fitsSiding, hasReached, sidingAt } from './progress.js';
import type { RunningTimes } from './running-times.js';

/** By how much an inferior train must be in the clear before a superior one is due. */
const CLEARANCE: Seconds = 300;
/** What a train loses in pulling into a siding, besides opening and closing its switch. */
const PULLING_IN: Seconds = 240;
/** A crew reckons that starting from rest costs it the time to move its own length at this speed. */
export const PULLING_OUT: Speed = 8 * MPH;

/** How long a crew reckons that a meet may keep it. */
export const LONG_MEET: Seconds = 1800;

/** How long before a superior train's time at a siding an inferior one must be able to come to it. */
export function timeToClear({ handTime }: Signalling): Seconds {
  return PULLING_IN + (2 * handTime) / 1000 + CLEARANCE;
}

/** Why a train may not leave a place. */
export type Wait =
  | { readonly for: 'orders' }
  | { readonly for: 'time'; readonly until: Seconds }
  | { readonly for: 'meet' | 'superior'; readonly train: TrainId; readonly inSiding: boolean };

/** The rules of timetable and train order, as they read for a crew that holds certain orders. */
export class RuleBook {
  private readonly regulars: readonly Schedule[];

  constructor(
    private readonly picture: Knowledge,
    private readonly times: RunningTimes,
    private readonly isWaived: (train: TrainId, other: TrainId) => boolean = () => false,
  ) {
    this.regulars = picture.scenario.trains.filter(({ regular, passages }) => regular && passages.length > 0);
  }

  /** A route within a place needs no right: only one that leads away from it does. */
  against(train: Schedule, { signal, lane }: Route, orders: readonly OrderText[]): Wait | undefined {
    return !lane || isPassingPlace(lane)
      ? undefined
      : this.waitAt(train, signal.point.place, this.canBePassed(signal), orders);
  }

  takesSiding(train: Schedule, place: Place, orders: readonly OrderText[]): boolean {
    const wait = this.waitAt(train, place, true, orders);
    return wait !== undefined && (!('inSiding' in wait) || wait.inSiding || this.isRegularDue(train, place, orders));
  }

  /** A regular train counts on a siding all the same, since the extra in it may be waiting for this very train. */
  private isSidingTaken(place: Place, { index, regular }: Schedule): boolean {
    const { scenario, sheet } = this.picture;
    return (
      !regular &&
      sidingAt(scenario.graph, place)!.lanes.some((lane) => sheet.trainsIn(lane).some((other) => other !== index))
    );
  }

  /** In a siding, a train lets nobody by while an opposing train is standing on the main. */
  private canBePassed({ onMain, point, leg }: HomeSignal): boolean {
    const { sheet } = this.picture;
    const main = point.signals.find((each) => each.onMain && each.leg.direction === leg.direction)?.leg.lane;
    const isBarred = isPassingPlace(main) && sheet.trainsIn(main!.opposite).some((train) => sheet.entry(train).word);
    return !onMain && !isBarred;
  }

  /** A train that is to hold the main for a meet may not stand there on a regular train's time. */
  private isRegularDue(train: Schedule, place: Place, orders: readonly OrderText[]): boolean {
    const { sheet } = this.picture;
    const by = this.couldLeave(train, place) + LONG_MEET;
    return (
      !train.regular &&
      this.regulars.some((other) => {
        const its = other.passages.find(({ places }) => places.includes(place));
        if (!its || !sheet.entry(other.index).listed || hasReached(sheet, other, its, place)) return false;
        return this.timeOf(other, its, place, orders) < by;
      })
    );
  }

  /** `isInTheClear`: it would be off the main, where a superior train could overtake it. */
  waitAt(train: Schedule, place: Place, isInTheClear: boolean, orders: readonly OrderText[]): Wait | undefined {
    for (const passage of train.passages) {
      const limit = limitOf(orders, train, passage);
      if (place === passage.office && limit === undefined) return { for: 'orders' };
      const here = passage.places.indexOf(place);
      if (here < 0 || here === passage.places.length - 1) continue;
      const wait = this.waitByOrder(train, passage, place, orders);
      if (wait) return wait;
      if ((limit ?? 0) <= here) return { for: 'orders' };
      const leaves = this.couldLeave(train, place) + this.lossInStarting(train, place);
      const superior = this.superiorTo(train, passage, here, leaves, isInTheClear, orders);
      if (superior) return { for: 'superior', train: superior.index, inSiding: true };
    }
    return undefined;
  }

  /** A regular train that this one, leaving then, could not clear by five minutes at the next place where it can. */
  superiorTo(
    train: Schedule,
    passage: Passage,
    here: number,
    leaves: Seconds,
    isInTheClear: boolean,
    orders: readonly OrderText[],
  ): Schedule | undefined {
    const { scenario, sheet } = this.picture;
    if (train.regular && passage.direction === scenario.signalling.superior) return undefined;
    const meets = meetsOf(orders, train.index, passage);
    const from = passage.places[here];
    const canClearAt = (place: Place): boolean =>
      fitsSiding(scenario.graph, train, place) &&
      !this.isSidingTaken(place, train) &&
      !meets.some(({ at, siding }) => at === place.index && siding !== train.index);
    const to = passage.places.slice(here + 1).find(canClearAt) ?? passage.places[passage.places.length - 1];
    const running = this.times.arrives(train, to) - this.times.leaves(train, from);
    const clears = leaves + running + timeToClear(scenario.signalling);

    return this.regulars.find((other) => {
      if (other.depart >= clears || sheet.entry(other.index).arrived !== null) return false;
      const its = passageOf(other, passage.section.index);
      if (!its || other === train || !sheet.entry(other.index).listed || this.isWaived(train.index, other.index))
        return false;
      const isOpposing = its.direction !== passage.direction;
      if (isOpposing ? meets.some((meet) => meet.train === other.index) : train.regular || !isInTheClear) return false;
      const shared = its.places.filter(
        (place) => along(passage, from) <= along(passage, place) && along(passage, place) <= along(passage, to),
      );
      if (shared.length === 0 || this.isOutOfTheWay(other, its, from, shared, isOpposing)) return false;
      const farthest = isOpposing ? shared[0] : shared[shared.length - 1];
      return this.timeOf(other, its, farthest, orders) < clears;
    });
  }

  /** A regular train's time at a place: its timetable's, or later by a wait order. */
  timeOf(train: Schedule, passage: Passage, place: Place, orders: readonly OrderText[]): Seconds {
    const { places } = this.picture.scenario.graph;
    const booked = this.times.leaves(train, place);
    return waitsOf(orders, train.index)
      .filter(({ at }) => passage.places.includes(places[at]) && along(passage, places[at]) <= along(passage, place))
      .reduce((t, { at, until }) => Math.max(t, until + booked - this.times.leaves(train, places[at])), booked);
  }

  private isOutOfTheWay(other: Schedule, its: Passage, from: Place, shared: Place[], isOpposing: boolean): boolean {
    const { sheet } = this.picture;
    const { left } = sheet.entry(other.index);
    if (isOpposing) {
      const last = shared[shared.length - 1];
      return its.places[0] === last || hasReached(sheet, other, its, last);
    }
    // One that starts here or beyond is not behind. One that is beside this train goes first.
    const next = its.places.find((place) => along(its, place) > along(its, from));
    return !next || left.includes(from.index) || hasReached(sheet, other, its, next);
  }

  private waitByOrder(train: Schedule, passage: Passage, place: Place, orders: readonly OrderText[]): Wait | undefined {
    const { scenario, sheet, agenda } = this.picture;
    const meets = meetsOf(orders, train.index, passage).filter(({ train: index, at }) => {
      const other = scenario.trains[index];
      const its = passageOf(other, passage.section.index)!;
      return at === place.index && !hasReached(sheet, other, its, place) && !this.isWaived(train.index, index);
    });
    if (meets.length > 0)
      return { for: 'meet', train: meets[0].train, inSiding: meets.some(({ siding }) => siding === train.index) };
    const until = Math.max(
      0,
      ...waitsOf(orders, train.index).map((wait) => (wait.at === place.index ? wait.until : 0)),
    );
    return until > agenda.second ? { for: 'time', until } : undefined;
  }

  private couldLeave(train: Schedule, place: Place): Seconds {
    const { sheet, agenda } = this.picture;
    const { passed, leaves, ready } = sheet.entry(train.index);
    const since = passed ? this.times.passes(train).get(passed.point) : undefined;
    const running = passed && since !== undefined ? passed.t + this.times.leaves(train, place) - since : undefined;
    const fromOrigin = Math.max(ready, agenda.second) + this.times.leaves(train, place) - train.depart;
    return Math.max(agenda.second, leaves, running ?? fromOrigin);
  }

  /** For a train that is at a siding, and is standing or off the main. Its own running times allow for neither. */
  private lossInStarting(train: Schedule, place: Place): Seconds {
    const { scenario, sheet } = this.picture;
    const { word, stops } = sheet.entry(train.index);
    const exit = sheet.laneOf(train.index)?.exit;
    if (exit?.point.place !== place || (exit.onMain && !word)) return 0;
    const throwing = exit.onMain || exit.point.worked !== 'crews' ? 0 : (2 * scenario.signalling.handTime) / 1000;
    return throwing + lengthFrom(train, stops.length) / PULLING_OUT;
  }
}
