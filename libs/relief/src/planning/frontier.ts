import { isPassingPlace } from '@highball/railroad';
import { lengthFrom, type Lane, type Microns, type Route, type Schedule, type Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Entrant } from './model.js';

/** A hidden train that could be out within this time may already have its routes. */
const NEAR: Seconds = Number(process.env.NEAR ?? 1800);
/** A train that went into the dark longer ago than this is taken to be out of the way. */
const LINGERS: Seconds = 5400;

/**
 * Where lamps end. The plan can have a hidden train wait in the dark for as long as it likes, but the real one may be
 * coming regardless. This says which trains must be out before another is sent in against them.
 */
export class Frontier {
  /** By the lane that leads into the dark. */
  private readonly coming = new Map<Lane, Entrant[]>();

  constructor(
    private readonly entrants: readonly Entrant[],
    private readonly desk: Desk,
    private readonly now: Seconds,
  ) {
    for (const entrant of entrants) {
      const lane = entrant.hidden && entrant.course.choices[0].next![0].route!.lane?.opposite;
      if (lane) this.coming.set(lane, [...(this.coming.get(lane) ?? []), entrant]);
    }
  }

  toWaitFor(train: Schedule, route: Route): Schedule[] {
    const coming = route.lane && this.coming.get(route.lane);
    if (!coming) return [];
    const first = route.lane.track.orders
      ? this.byOrders(train, route, coming)
      : this.byCaution(train, route.lane, coming);
    return first.map((other) => other.train.schedule);
  }

  private byOrders(train: Schedule, route: Route, coming: readonly Entrant[]): Entrant[] {
    const held = this.desk.restraint(train, route, this.now);
    const meets = this.desk.view.passages[train.id]?.ahead.flatMap((passage) => passage.meets) ?? [];
    return coming.filter(({ train: { schedule: other } }) => {
      const at = meets.find((meet) => meet.train === other.id)?.at;
      if (at !== undefined) return at === route.signal.point.place.id;
      const shorter = Math.min(lengthFrom(train, 0), lengthFrom(other, 0));
      return (
        (held !== undefined && other.regular) ||
        !sidingsBeyond(route.lane!, this.desk).some((length) => length >= shorter)
      );
    });
  }

  /** Stations that work by themselves can always find room for one train that fits the first siding. */
  private byCaution(train: Schedule, lane: Lane, coming: readonly Entrant[]): Entrant[] {
    const isBehindAnother = this.desk.survey.sentInto(lane, train) > this.now - LINGERS;
    const fits = (sidingsBeyond(lane, this.desk).at(0) ?? 0) >= lengthFrom(train, 0);
    return fits && !isBehindAnother ? [] : coming.filter(({ goesOn }) => goesOn < this.now + NEAR);
  }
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
    lane = routes[0].lane;
  }
  return lengths;
}
