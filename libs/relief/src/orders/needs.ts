import { Conflicts, timeToClear, type Meet, type OrderText } from '@highball/railroad';
import type { Place, Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import type { Run } from './run.js';
import type { PlannedMeet, SectionPlan } from './section-plan.js';
import { T } from './tuning.js';

/** An order for a train that will be standing anyway is to be complete this long before it should go. */
const BEFORE_LEAVING: Seconds = 240;

/** An order that the plan calls for. */
export interface Need {
  /** When it must be complete. */
  readonly by: Seconds;
  /** It is of no use later. A running order is better late than never. */
  readonly expires: boolean;
  readonly draft: () => OrderText | undefined;
}

/** The running orders and meet orders that carry out a plan. */
export class Needs {
  private readonly books: Books;

  constructor(private readonly plan: SectionPlan) {
    this.books = plan.books;
  }

  all(): Need[] {
    const { runs, meets } = this.plan;
    return [
      ...runs.flatMap((run) => this.runningOrder(run) ?? []),
      ...meets.flatMap((meet) => this.meetOrder(meet) ?? []),
    ];
  }

  private runningOrder(run: Run): Need | undefined {
    const { train, passage, limit, last } = run;
    const item = this.books.view.passages[train.id].ahead.find(({ section }) => section === passage.section.id)!;
    if (limit === last || item.neededBy === null) return undefined;
    const { leaves, inSiding } = this.plan.pathOf(run);
    const isStanding = limit === undefined ? train.from === run.placeAt(0) : inSiding[limit];
    const by = Math.max(run.runningDeadline(), isStanding ? leaves[limit ?? 0] - BEFORE_LEAVING : 0);
    return { by, expires: false, draft: () => this.draftRun(run) };
  }

  private draftRun(run: Run): OrderText | undefined {
    const { books, plan } = this;
    const { train, passage } = run;
    const [from, to] = [run.limit ?? 0, this.endOfLeg(run)];
    const order = {
      section: passage.section.index,
      train: train.index,
      run: { from: run.placeAt(from).index, to: run.placeAt(to).index },
      meets: [] as Meet[],
      wait: null,
    };
    // The office would look for every meet at once. An order that goes nowhere lets each be tried by itself.
    const allows = (meet: Meet): boolean =>
      books.allows({ ...order, run: { ...order.run, to: order.run.from }, meets: [meet] });
    const laps = new Conflicts(books, books.orders).lapsOf(train, passage, run.placeAt(from), run.placeAt(to));
    const planned = plan.meets.filter(({ encounter }) => encounter.runs.includes(run));

    for (const meet of planned) {
      const isLap = laps.some((lap) => lap.train === meet.encounter.opposite(run).train);
      const by = this.deadlineOf(meet, run, to);
      const text = textOf(meet, run);
      if (
        (isLap || (by !== undefined && by < books.now + T.within + T.leg)) &&
        (by ?? Infinity) >= run.sent &&
        allows(text)
      )
        order.meets.push(text);
    }
    for (const lap of laps) {
      if (order.meets.some((meet) => meet.train === lap.train.index)) continue;
      const other = plan.runs.find((each) => each.train === lap.train);
      const wanted = planned.find(({ encounter }) => encounter.opposite(run) === other);
      const near = wanted?.encounter.placeAt(wanted.point) ?? run.placeAt(from);
      const isInTime = (place: Place): boolean =>
        place === run.placeAt(from) || !other || other.passage.places.indexOf(place) >= other.holdable;
      const meet = [...new Set([run.placeAt(from), ...lap.places, lap.limit])]
        .filter(isInTime)
        .sort((a, b) => Math.abs(a.at - near.at) - Math.abs(b.at - near.at))
        .flatMap(({ index: at }) =>
          [train, lap.train].map(({ index }) => ({ train: lap.train.index, at, siding: index })),
        )
        .find(allows);
      if (!meet) return undefined;
      order.meets.push(meet);
    }
    return order;
  }

  /** A shorter leg wastes the pad's time, and a longer one fixes meets on guesses. */
  private endOfLeg(run: Run): number {
    const { arrives, leaves } = this.plan.pathOf(run);
    const from = run.limit ?? 0;
    const start = Math.max(leaves[from], this.books.now);
    for (let place = from + 1; place < run.last; place++) {
      const isFarEnough = arrives[place] - start >= T.leg && arrives[run.last] - leaves[place] >= T.leg / 2;
      if (isFarEnough && run.placeAt(place).operator && run.way.calls[place].siding) return place;
    }
    return run.last;
  }

  private meetOrder(meet: PlannedMeet): Need | undefined {
    const by = this.deadlineOf(meet);
    if (by === undefined || by < meet.siding.sent) return undefined;
    const { train, passage } = meet.siding;
    const order = {
      section: passage.section.index,
      train: train.index,
      run: null,
      meets: [textOf(meet, meet.siding)],
      wait: null,
    };
    return { by, expires: true, draft: () => (this.books.allows(order) ? order : undefined) };
  }

  /** By when a meet must be ordered; undefined if it need not be. One of its trains may be about to get a new limit. */
  private deadlineOf({ encounter, point, siding }: PlannedMeet, extended?: Run, limit = 0): Seconds | undefined {
    const { order, standing, runs } = encounter;
    const ordinal = (run: Run, at = point): number => encounter.ordinalOf(run, at);
    const isAtAnEnd = runs.some((run) => ordinal(run) === 0);
    if (order) {
      const isMoot =
        isAtAnEnd || runs.some((run) => ordinal(run) < run.holdable || run.way.calls[ordinal(run)].siding?.liesOver);
      if (standing === undefined || (point === standing && (isMoot || order.siding === siding.train.index)))
        return undefined;
    }
    const threats = runs.map((run) => (order ? Infinity : this.threatTo(run, encounter.opposite(run))));
    if (!order && isAtAnEnd && runs.every((run, index) => threats[index] >= ordinal(run))) return undefined;
    const deadlines = runs.flatMap((run, index) => {
      const place = Math.min(ordinal(run), order ? ordinal(run, standing) : Math.max(run.holdable, threats[index]));
      if (run === extended && place >= (run.limit ?? 0))
        return place < limit ? [this.plan.pathOf(run).leaves[place]] : [];
      return place < (run.limit ?? 0) ? [run.deadline(place)] : [];
    });
    return deadlines.length > 0 ? Math.min(...deadlines) : undefined;
  }

  /**
   * The first place where a crew might stay for a superior train that it has no order to meet. That is sooner than the
   * timetable says if it runs late, or finds the next siding taken.
   */
  private threatTo(run: Run, superior: Run): number {
    const { rules, orders, scenario } = this.books;
    const { train, passage } = superior;
    if (!train.regular || (run.train.regular && run.passage.direction === scenario.signalling.superior))
      return Infinity;
    const { arrives } = this.plan.pathOf(run);
    for (let place = run.here; place < run.last; place++) {
      const next = run.placeAt(place + 1);
      const clears = arrives[place + 1] + timeToClear(scenario.signalling) + T.threat;
      if (passage.places.includes(next) && rules.timeOf(train, passage, next, orders) < clears) return place;
    }
    return Infinity;
  }
}

function textOf({ encounter, point, siding }: PlannedMeet, addressee: Run): Meet {
  return {
    train: encounter.opposite(addressee).train.index,
    at: encounter.placeAt(point).index,
    siding: siding.train.index,
  };
}
