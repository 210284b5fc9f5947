import { Conflicts, WORD_OF_LATENESS, type Meet, type OrderText } from '@highball/railroad';
import type { Place, Schedule, Seconds } from '@highball/scenario';
import { textOf, timingOf } from './meet-orders.js';
import { BEFORE_LEAVING, type Need } from './need.js';
import type { Run } from './run.js';
import type { PlannedMeet, SectionPlan } from './section-plan.js';

/** A running order is for about this long: a shorter one wastes the pad's time, and a longer one fixes meets on guesses. */
const ONE_LEG: Seconds = 3900;
/** It takes along the meets that would need an order within this time. */
const SOON: Seconds = 4500;
/** No crew is kept without orders for longer. Until it has them, no other crew will flag against it. */
const LONGEST_HOLD: Seconds = 2400;
/** A first order is begun at least this long before it must be, even if the train may yet turn out late. */
const TO_SPARE: Seconds = 60;

/** The next running order of each extra that is called. */
export function runningOrdersFor(plan: SectionPlan): Need[] {
  return plan.runs
    .filter((run) => run.limit !== run.last && plan.books.sheet.isCalled(run.train))
    .map((run) => new RunningOrder(plan, run));
}

class RunningOrder implements Need {
  readonly by: Seconds;
  readonly notBefore: Seconds;
  private readonly from: number;
  private readonly meets: readonly PlannedMeet[];

  constructor(
    private readonly plan: SectionPlan,
    private readonly run: Run,
  ) {
    const { sheet, scenario } = plan.books;
    const { orderTime } = scenario.signalling;
    this.from = run.limit ?? 0;
    this.meets = plan.meets.filter(({ encounter }) => encounter.runs.includes(run));
    // Word of a train's lateness comes only shortly before its time, and would spoil the order's meets.
    const word = run.train.depart - Math.max(WORD_OF_LATENESS, orderTime + TO_SPARE);
    this.notBefore = sheet.isConfirmed(run.train) ? -Infinity : word;
    const wanted = Math.min(this.standsUntil() - BEFORE_LEAVING, this.standsSince() + LONGEST_HOLD);
    this.by = Math.max(run.runningDeadline(), wanted, this.notBefore + orderTime);
  }

  /** It takes along the meets that will soon need an order, since those cost the pad nothing more. */
  draft(): OrderText | undefined {
    const { plan, run, from } = this;
    const { books } = plan;
    const to = this.endOfLeg();
    const laps = new Conflicts(books, books.orders).lapsOf(run.train, run.passage, run.placeAt(from), run.placeAt(to));
    const meets = this.meets.flatMap((meet) => {
      const { train } = meet.encounter.opposite(run);
      const { by = Infinity, lastChance = Infinity } = timingOf(plan, meet, run, to) ?? {};
      const isSoon = by < books.now + (books.sheet.isConfirmed(train) ? SOON : 0);
      const isWanted = (isSoon || laps.some((lap) => lap.train === train)) && lastChance >= run.sent;
      return isWanted && this.canGive(textOf(meet, run)) ? textOf(meet, run) : [];
    });
    for (const { train, places, limit } of laps) {
      if (meets.some((meet) => meet.train === train.index)) continue;
      const meet = this.makeshift(train, [...places, limit]);
      if (!meet) return undefined;
      meets.push(meet);
    }
    return this.text(to, meets);
  }

  /** A meet that the order must have and the plan's cannot be: the nearest to that which the office will take. */
  private makeshift(train: Schedule, places: readonly Place[]): Meet | undefined {
    const { plan, run } = this;
    const start = run.placeAt(this.from);
    const other = plan.runs.find((each) => each.train === train);
    const planned = this.meets.find(({ encounter }) => encounter.opposite(run) === other);
    const near = planned?.encounter.placeAt(planned.point) ?? start;
    return [start, ...places.filter((place) => !other || other.passage.places.indexOf(place) >= other.holdable)]
      .sort((a, b) => Math.abs(a.at - near.at) - Math.abs(b.at - near.at))
      .flatMap(({ index: at }) => [run.train, train].map(({ index }) => ({ train: train.index, at, siding: index })))
      .find((meet) => this.canGive(meet));
  }

  /** The office would look for every meet at once. An order that goes nowhere lets each be tried by itself. */
  private canGive(meet: Meet): boolean {
    return this.plan.books.allows(this.text(this.from, [meet]));
  }

  private text(to: number, meets: readonly Meet[]): OrderText {
    const { train, passage } = this.run;
    const run = { from: passage.places[this.from].index, to: passage.places[to].index };
    return { section: passage.section.index, train: train.index, run, meets, wait: null };
  }

  private endOfLeg(): number {
    const { plan, run, from } = this;
    const { arrives, leaves } = plan.pathOf(run);
    const start = Math.max(leaves[from], plan.books.now);
    for (let place = from + 1; place < run.last; place++) {
      const isFarEnough = arrives[place] - start >= ONE_LEG && arrives[run.last] - leaves[place] >= ONE_LEG / 2;
      if (isFarEnough && run.placeAt(place).operator && run.way.calls[place].siding) return place;
    }
    return run.last;
  }

  /** A train that is to wait off the main where its orders end, for water or for a meet, needs the next only then. */
  private standsUntil(): Seconds {
    const { plan, run, from } = this;
    const { leaves, inSiding } = plan.pathOf(run);
    if (run.limit === undefined ? run.placeAt(0) !== run.train.from : !inSiding[from]) return -Infinity;
    const met = this.meets.flatMap(({ encounter, point }) => {
      const other = encounter.opposite(run);
      return encounter.ordinalOf(run, point) === from
        ? plan.pathOf(other).arrives[encounter.ordinalOf(other, point)]
        : [];
    });
    return Math.min(leaves[from], Math.max(run.alone[from], ...met));
  }

  private standsSince(): Seconds {
    const { plan, run, from } = this;
    return from === 0 ? plan.books.sheet.entry(run.train.index).ready : plan.pathOf(run).arrives[from];
  }
}
