import { isPassingPlace } from '@highball/railroad';
import { lengthFrom, type Lane, type Microns, type Route, type Schedule, type Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Entrant } from './model.js';

/** A hidden train that could be at the first siding this soon after ours may already have its routes. */
const NEAR: Seconds = 300;
/** A train that has no right to enter a section is likely to be kept for one that comes out this soon after it could. */
const NEAR_BY_ORDERS: Seconds = 900;
/** A train that went into the dark longer ago than this is taken to be out of the way. */
const LINGERS: Seconds = 2400;

/**
 * Where the relief's say ends. The plan can have any train wait for as long as it likes, but one that is in the dark, or
 * has been accepted from a neighbour, may be coming regardless. This says which must be in before another is sent out.
 */
export class Frontier {
  /** By the lane that leads out against them. */
  private readonly coming = new Map<Lane, Entrant[]>();

  private constructor(
    private readonly waysIn: ReadonlyMap<Entrant, Route>,
    private readonly trains: readonly Whereabouts[],
    private readonly desk: Desk,
    private readonly now: Seconds,
  ) {
    for (const [entrant, { lane }] of waysIn)
      this.coming.set(lane!.opposite, [...(this.coming.get(lane!.opposite) ?? []), entrant]);
  }

  /** Undefined if no train is coming. */
  static of(
    entrants: readonly Entrant[],
    trains: readonly Whereabouts[],
    desk: Desk,
    now: Seconds,
  ): Frontier | undefined {
    const waysIn = new Map<Entrant, Route>();
    for (const entrant of entrants) {
      const { hidden, course, train } = entrant;
      const route = hidden ? course.choices[0].next![0].route : desk.neighbours.acceptedBy(train);
      if (route?.lane) waysIn.set(entrant, route);
    }
    return waysIn.size > 0 ? new Frontier(waysIn, trains, desk, now) : undefined;
  }

  /** The route by which a train may be coming regardless. */
  wayInOf(entrant: Entrant): Route | undefined {
    return this.waysIn.get(entrant);
  }

  toWaitFor(train: Schedule, route: Route): Schedule[] {
    const { lane } = route;
    const coming = lane && this.coming.get(lane);
    if (!coming) return [];
    const hidden = coming.filter((each) => each.hidden);
    const first = lane.track.orders ? this.byOrders(train, route, hidden) : this.byCaution(train, lane, hidden);
    return [...first, ...coming.filter((each) => !each.hidden)].map((other) => other.train.schedule);
  }

  private byOrders(train: Schedule, route: Route, coming: readonly Entrant[]): Entrant[] {
    const held = this.desk.restraint(train, route, this.now);
    const meets = this.desk.view.passages[train.id]?.ahead.flatMap((passage) => passage.meets) ?? [];
    return coming.filter(({ train: { schedule: other }, goesOn }) => {
      const at = meets.find((meet) => meet.train === other.id)?.at;
      if (at !== undefined) return at === route.signal.point.place.id;
      const mayBeTheCause = held !== undefined && (other.regular || goesOn < held + NEAR_BY_ORDERS);
      return mayBeTheCause || !canMeet(train, other, sidingsBeyond(route.lane!, this.desk));
    });
  }

  /** Stations that work by themselves can sort out a meet at the first siding, unless it is of two trains with two. */
  private byCaution(train: Schedule, lane: Lane, coming: readonly Entrant[]): Entrant[] {
    const sidings = sidingsBeyond(lane, this.desk);
    const arrives = this.now + lane.track.length / train.consist.maxSpeed;
    const near = coming.filter(({ goesOn }) => goesOn < arrives + NEAR);
    const fits = (each: Schedule): boolean => lengthFrom(each, 0) <= (sidings.at(0) ?? 0);
    const isCrowded = near.length > 1 && (!fits(train) || this.isAnotherAhead(train, lane));
    return coming.filter(
      (each) =>
        !canMeet(train, each.train.schedule, sidings) ||
        (near.includes(each) && (isCrowded || !(fits(train) || fits(each.train.schedule)))),
    );
  }

  /** Whether a train has lately gone this way, and has not been heard of beyond the first siding. */
  private isAnotherAhead(train: Schedule, lane: Lane): boolean {
    const way = [lane, ...lane.exit.routes.map((route) => route.lane)];
    return this.trains.some(
      (other) =>
        other.schedule !== train &&
        (other.lined.some((route) => route.lane === lane) ||
          (other.where === 'road' && way.includes(other.lane) && other.entered > this.now - LINGERS)),
    );
  }
}

function canMeet(one: Schedule, other: Schedule, sidings: readonly Microns[]): boolean {
  return sidings.some((length) => length >= Math.min(lengthFrom(one, 0), lengthFrom(other, 0)));
}

/** The lengths of the sidings along the main, from a lane to the end of the dark. */
function sidingsBeyond(first: Lane, { lamps }: Desk): Microns[] {
  const lengths: Microns[] = [];
  const passed = new Set<Lane>();
  for (let lane: Lane | undefined = first; lane && !passed.has(lane) && !lamps.isLit(lane.exit.point);) {
    const { routes }: Lane['exit'] = lane.exit;
    passed.add(lane);
    for (const { intoSiding, lane: siding } of routes)
      if (intoSiding && isPassingPlace(siding)) lengths.push(siding!.track.length);
    lane = routes.at(0)?.lane;
  }
  return lengths;
}
