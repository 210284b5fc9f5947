import type { Advice, AdvisedMove, Command, View } from '@highball/protocol';
import { commandOf, LONG_STANDING } from '@highball/railroad';
import type { OrderSection, Place, Route, Scenario, Schedule, Seconds, TerritoryId } from '@highball/scenario';
import { movesOf, pathsOf } from './advice.js';
import { Almanac } from './almanac.js';
import { Books } from './books.js';
import { Pad } from './pad.js';
import { SectionPlan } from './section-plan.js';

/** How long he goes by what he last made of a crew's right to a route. */
const VERDICT_LASTS: Seconds = 15;
/** Advice starts from no earlier plan, and so is searched this many times as long. */
const EFFORT_FOR_ADVICE = 3;

/** Plans the train-order sections, and writes the orders that carry the plans out. */
export class OrderDesk {
  private readonly almanac: Almanac;
  private readonly pads: readonly Pad[];
  private readonly plans = new Map<OrderSection, SectionPlan>();
  private readonly verdicts = new Map<string, Seconds | undefined>();
  private verdictsExpire: Seconds = 0;

  constructor(private readonly scenario: Scenario) {
    const { orderSections } = scenario.graph;
    this.almanac = new Almanac(scenario);
    this.pads = [...new Set(orderSections.map(({ territory }) => territory))].map(
      (territory) =>
        new Pad(
          territory,
          orderSections.filter((section) => section.territory === territory),
        ),
    );
  }

  turn(view: View, t: Seconds, territories: ReadonlySet<TerritoryId>): Command[] {
    return this.pads.flatMap((pad) => {
      if (!territories.has(pad.territory) || !pad.isDue(view, t)) return [];
      const books = new Books(this.almanac, view, t);
      const order = pad.review(books, (section) => this.plan(books, section, 1));
      return order ? commandOf(order, this.scenario) : [];
    });
  }

  /** The next meets in every section, the soonest first. */
  meets(view: View, t: Seconds): AdvisedMove[] {
    return this.plansAt(view, t)
      .flatMap(movesOf)
      .sort((a, b) => a.t - b.t);
  }

  /** Each train's planned way through each section. */
  paths(view: View, t: Seconds): Advice['paths'] {
    return this.plansAt(view, t).flatMap(pathsOf);
  }

  /** When the last plan has a train come to a place. */
  expected(train: Schedule, place: Place): Seconds | undefined {
    for (const plan of this.plans.values()) {
      const run = plan.runs.find((each) => each.train === train);
      const ordinal = run?.passage.places.indexOf(place) ?? -1;
      if (run && ordinal > 0 && ordinal >= run.here) return Math.round(plan.pathOf(run).arrives[ordinal]);
    }
    return undefined;
  }

  /** Undefined if a crew has the right to take a route of the machine's. Otherwise, when it may be expected to have. */
  heldUntil(view: View, t: Seconds, train: Schedule, route: Route): Seconds | undefined {
    const { place } = route.signal.point;
    if (!train.passages.some(({ office, places }) => office === place || places.includes(place))) return undefined;
    if (t >= this.verdictsExpire) {
      this.verdicts.clear();
      this.verdictsExpire = t + VERDICT_LASTS;
    }
    const key = `${train.index} ${route.index}`;
    if (!this.verdicts.has(key)) this.verdicts.set(key, this.judge(new Books(this.almanac, view, t), train, route));
    const until = this.verdicts.get(key);
    return until === undefined ? undefined : Math.max(t + VERDICT_LASTS, Math.round(until));
  }

  private judge(
    { rules, orders, sheet, times, forecast, now }: Books,
    train: Schedule,
    route: Route,
  ): Seconds | undefined {
    const complete = orders.filter(({ isOnThePad }) => !isOnThePad);
    const wait = rules.against(train, route, complete);
    if (!wait || wait.for === 'time') return wait?.until;
    if (!('train' in wait)) {
      const coming = orders.find((order) => order.isOnThePad && order.run && order.train === train.index);
      return coming?.complete ?? now + this.scenario.signalling.orderTime;
    }
    const { word, reached, ready } = sheet.entry(train.index);
    const mayHaveFlagged = now >= (word?.t ?? (reached.length === 0 ? ready : Infinity)) + LONG_STANDING;
    if (mayHaveFlagged) return undefined;
    const [other, { place }] = [this.scenario.trains[wait.train], route.signal.point];
    return this.expected(other, place) ?? times.arrives(other, place) + forecast.lateness(other);
  }

  private plansAt(view: View, t: Seconds): SectionPlan[] {
    const books = new Books(this.almanac, view, t);
    return this.scenario.graph.orderSections.map((section) => {
      const known = this.plans.get(section);
      return known?.books.now === t ? known : this.plan(books, section, EFFORT_FOR_ADVICE);
    });
  }

  private plan(books: Books, section: OrderSection, effort: number): SectionPlan {
    const plan = new SectionPlan(books, section, effort, this.plans.get(section));
    this.plans.set(section, plan);
    return plan;
  }
}
