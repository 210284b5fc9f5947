import type { Advice, AdvisedMove, Command, View } from '@highball/protocol';
import { commandOf, LONG_STANDING, type OrderText } from '@highball/railroad';
import type { OrderSection, Place, Route, Scenario, Schedule, Seconds, TerritoryId } from '@highball/scenario';
import { movesOf, pathsOf } from './advice.js';
import { Almanac } from './almanac.js';
import { Books } from './books.js';
import { Needs, type Need } from './needs.js';
import { SectionPlan } from './section-plan.js';
import { T } from './tuning.js';
import { waitsIn } from './waits.js';

/** How often he looks for news that should not wait for the next review. */
const GLANCE: Seconds = 60;
/** How long he goes by what he last made of a crew's right to a route. */
const VERDICT_LASTS: Seconds = 15;
/** Advice starts from no earlier plan, and so needs more moves. */
const MOVES_FOR_ADVICE = 1000;

/** One territory's pad. */
interface Pad {
  readonly territory: TerritoryId;
  readonly sections: readonly OrderSection[];
  nextGlance: Seconds;
  nextReview: Seconds;
  /** Undefined just after an order of his own, which is no news. */
  news: string | undefined;
}

/** Plans the train-order sections, and writes the orders that carry the plans out, each as late as is safe. */
export class OrderDesk {
  private readonly almanac: Almanac;
  private readonly pads: Pad[];
  private readonly plans = new Map<OrderSection, SectionPlan>();
  private readonly verdicts = new Map<string, Seconds | undefined>();
  private verdictsExpire: Seconds = 0;

  constructor(private readonly scenario: Scenario) {
    this.almanac = new Almanac(scenario);
    this.pads = scenario.territories
      .map(({ index: territory }) => {
        const sections = scenario.graph.orderSections.filter((section) => section.territory === territory);
        return { territory, sections, nextGlance: 0, nextReview: 0, news: '' };
      })
      .filter(({ sections }) => sections.length > 0);
  }

  turn(view: View, t: Seconds, territories: ReadonlySet<TerritoryId>): Command[] {
    return this.pads.flatMap(
      (pad) => (territories.has(pad.territory) && this.isDue(pad, view, t) && this.review(pad, view, t)) || [],
    );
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
    const key = `${train.index} ${route.index}`;
    if (t >= this.verdictsExpire) {
      this.verdicts.clear();
      this.verdictsExpire = t + VERDICT_LASTS;
    }
    if (!this.verdicts.has(key)) this.verdicts.set(key, this.judge(view, t, train, route));
    const until = this.verdicts.get(key);
    return until && Math.max(t + 1, until);
  }

  private judge(view: View, t: Seconds, train: Schedule, route: Route): Seconds | undefined {
    const { place } = route.signal.point;
    const { rules, orders, sheet, times, forecast } = new Books(this.almanac, view, t);
    const wait = rules.against(
      train,
      route,
      orders.filter(({ isOnThePad }) => !isOnThePad),
    );
    if (!wait || wait.for === 'time') return wait?.until;
    if (!('train' in wait)) {
      const coming = orders.find((order) => order.isOnThePad && order.run && order.train === train.index);
      return Math.max(t + 1, coming?.complete ?? t + this.scenario.signalling.orderTime);
    }
    const { word, reached, ready } = sheet.entry(train.index);
    if (t >= (word?.t ?? (reached.length === 0 ? ready : Infinity)) + LONG_STANDING) return undefined;
    const other = this.scenario.trains[wait.train];
    return Math.max(t + GLANCE, this.expected(other, place) ?? times.arrives(other, place) + forecast.lateness(other));
  }

  /** Whether an order names a train for the siding at a place, or for the main. */
  takesSiding(view: View, { id }: Schedule, place: Place): boolean | undefined {
    const meets = view.passages[id]?.ahead.flatMap((passage) => passage.meets.filter(({ at }) => at === place.id));
    return meets?.length ? meets.some(({ siding }) => siding === id) : undefined;
  }

  private isDue(pad: Pad, view: View, t: Seconds): boolean {
    if (t >= pad.nextReview) return true;
    if (t < pad.nextGlance) return false;
    pad.nextGlance = t + GLANCE;
    const news = newsFor(pad, view);
    return news !== (pad.news ??= news);
  }

  private review(pad: Pad, view: View, t: Seconds): Command | undefined {
    const { orderTime } = this.scenario.signalling;
    const books = new Books(this.almanac, view, t);
    const free = books.padFree(pad.territory);
    pad.nextGlance = pad.nextReview = free - GLANCE;
    if (t < pad.nextReview) return undefined;

    pad.news = newsFor(pad, view);
    const needs = pad.sections
      .map((section) => this.plan(books, section, T.moves))
      .flatMap((plan) => [...new Needs(plan).all(), ...waitsIn(plan)])
      .sort((a, b) => a.by - b.by);
    const later = Math.min(...needs.map(({ notBefore }) => (notBefore > t ? notBefore : Infinity)));
    let order: OrderText | undefined;
    while (!order && latestStart(needs, orderTime) <= free) {
      const need = needs.shift()!;
      if (need.notBefore <= t) order = need.draft();
    }
    pad.nextGlance = t + 1;
    if (order) pad.news = undefined;
    const soonest = order ? Math.max(t + 1, free + orderTime - GLANCE) : t + GLANCE;
    pad.nextReview = Math.max(soonest, Math.min(t + T.review, later, latestStart(needs, orderTime)));
    return order && commandOf(order, this.scenario);
  }

  private plansAt(view: View, t: Seconds): SectionPlan[] {
    const books = new Books(this.almanac, view, t);
    return this.scenario.graph.orderSections.map((section) => {
      const known = this.plans.get(section);
      return known?.books.now === t ? known : this.plan(books, section, MOVES_FOR_ADVICE);
    });
  }

  private plan(books: Books, section: OrderSection, moves: number): SectionPlan {
    const plan = new SectionPlan(books, section, moves, this.plans.get(section));
    this.plans.set(section, plan);
    return plan;
  }
}

/** When to begin, if these orders are to go out one after another and each is to be in good time. */
function latestStart(needs: readonly Need[], orderTime: Seconds): Seconds {
  return Math.min(...needs.map(({ by }, index) => by - (index + 1) * orderTime - T.slack));
}

/** It changes when a train is called, is late, telephones, or loses an order. A report of its passing is no such news. */
function newsFor({ sections }: Pad, view: View): string {
  let news = '';
  for (const [id, { ahead }] of Object.entries(view.passages)) {
    const passage = ahead.find(({ section }) => sections.some((each) => each.id === section));
    const { ready, status } = view.trains[id];
    const isHeld = passage?.reached !== null && (status === 'standing' || status === 'stalled');
    if (passage)
      news += `${id} ${ready} ${passage.limit} ${passage.meets.map(({ at }) => at).join()} ${passage.neededBy === null} ${isHeld};`;
  }
  return news;
}
