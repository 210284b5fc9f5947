import { Conflicts, WORD_OF_LATENESS, type Meet, type OrderText } from '@highball/railroad';
import type { Place, Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import { APPROACH } from './lateness.js';
import type { Run } from './run.js';
import type { PlannedMeet, SectionPlan } from './section-plan.js';
import { T } from './tuning.js';

/** An order for a train that will be standing anyway is to be complete this long before it should go. */
const BEFORE_LEAVING: Seconds = 240;

/** No crew is kept without orders for longer. Until it has them, no other crew will flag against it. */
const LONGEST_HOLD: Seconds = 2400;

/** An order that the plan calls for. */
export interface Need {
  /** When it must be complete. */
  readonly by: Seconds;
  readonly notBefore: Seconds;
  readonly draft: () => OrderText | undefined;
}

interface Timing {
  /** When an order should be complete, and after when it can no longer be delivered. */
  readonly by: Seconds;
  readonly lastChance: Seconds;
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
    const soonest = run.runningDeadline();
    const by = Math.max(soonest, Math.min(this.standsUntil(run) - BEFORE_LEAVING, this.stoodSince(run) + LONGEST_HOLD));
    // Word of a train's lateness comes only shortly before its time, and would spoil the order's meets.
    const { sheet, scenario } = this.books;
    const notBefore = sheet.isConfirmed(train)
      ? 0
      : train.depart - Math.max(WORD_OF_LATENESS, scenario.signalling.orderTime + 60);
    return { by: Math.max(by, notBefore + scenario.signalling.orderTime), notBefore, draft: () => this.draftRun(run) };
  }

  /** A train that is to wait off the main where its orders end, for water or for a meet, needs the next only then. */
  private standsUntil(run: Run): Seconds {
    const { leaves, inSiding } = this.plan.pathOf(run);
    const place = run.limit ?? 0;
    if (run.limit === undefined ? run.placeAt(0) !== run.train.from : !inSiding[place]) return 0;
    const meets = this.plan.meets.filter(
      ({ encounter, point }) => encounter.runs.includes(run) && encounter.ordinalOf(run, point) === place,
    );
    const met = meets.map(({ encounter, point }) => {
      const other = encounter.opposite(run);
      return this.plan.pathOf(other).arrives[encounter.ordinalOf(other, point)];
    });
    return Math.min(leaves[place], Math.max(run.alone[place], ...met));
  }

  /** When it came to the end of its orders, or will. */
  private stoodSince(run: Run): Seconds {
    const place = run.limit ?? 0;
    if (place === 0) return this.books.sheet.entry(run.train.index).ready;
    return run.stage === 2 * place ? run.since : this.plan.pathOf(run).arrives[place];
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
      const { by = Infinity, lastChance = Infinity } = this.timingOf(meet, run, to) ?? {};
      const { train: other } = meet.encounter.opposite(run);
      const isSoon = by < books.now + (books.sheet.isConfirmed(other) ? T.within + T.leg : 0);
      const text = textOf(meet, run);
      if ((isLap || isSoon) && lastChance >= run.sent && allows(text)) order.meets.push(text);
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
    const timing = this.timingOf(meet);
    if (!timing || timing.lastChance < meet.siding.sent) return undefined;
    const { train, passage } = meet.siding;
    const order = {
      section: passage.section.index,
      train: train.index,
      run: null,
      meets: [textOf(meet, meet.siding)],
      wait: null,
    };
    return { by: timing.by, notBefore: 0, draft: () => (this.books.allows(order) ? order : undefined) };
  }

  /** Undefined if a meet needs no order yet. One of its trains may be about to get a new limit. */
  private timingOf(meet: PlannedMeet, extended?: Run, limit = 0): Timing | undefined {
    const { encounter, point } = meet;
    const { ordered, inferior, runs } = encounter;
    if (!this.needsOrder(meet)) return undefined;
    let [by, lastChance] = [Infinity, Infinity];
    for (const run of runs) {
      const threat = run === inferior ? Math.max(run.holdable, meet.threat) : Infinity;
      const place = Math.min(
        encounter.ordinalOf(run, point),
        ordered === undefined ? threat : encounter.ordinalOf(run, ordered),
      );
      if (place >= (run === extended ? limit : (run.limit ?? 0))) continue;
      const { arrives, leaves, inSiding } = this.plan.pathOf(run);
      lastChance = Math.min(lastChance, run.deadline(place));
      by = Math.min(
        by,
        run.lastChance(place),
        inSiding[place] || place === 0 ? leaves[place] - BEFORE_LEAVING : arrives[place] - APPROACH,
      );
    }
    return by < Infinity ? { by, lastChance } : undefined;
  }

  private needsOrder({ encounter, point, siding, threat }: PlannedMeet): boolean {
    const { order, ordered, inferior, runs } = encounter;
    const ordinal = (run: Run): number => encounter.ordinalOf(run, point);
    if (!runs.every(({ train }) => this.books.sheet.isCalled(train))) return false;
    const isAtAnEnd = runs.some((run) => ordinal(run) === 0);
    if (!order) return !isAtAnEnd || !inferior || threat < ordinal(inferior);
    if (ordered !== point) return ordered !== undefined;
    const isMoot = runs.some((run) => ordinal(run) < run.holdable || run.way.calls[ordinal(run)].siding?.liesOver);
    return !isAtAnEnd && !isMoot && order.siding !== siding.train.index;
  }
}

function textOf({ encounter, point, siding }: PlannedMeet, addressee: Run): Meet {
  return {
    train: encounter.opposite(addressee).train.index,
    at: encounter.placeAt(point).index,
    siding: siding.train.index,
  };
}
