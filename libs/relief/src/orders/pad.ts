import type { View } from '@highball/protocol';
import type { OrderText } from '@highball/railroad';
import type { OrderSection, Seconds, TerritoryId } from '@highball/scenario';
import type { Books } from './books.js';
import { meetOrdersFor } from './meet-orders.js';
import type { Need } from './need.js';
import { runningOrdersFor } from './running-orders.js';
import type { SectionPlan } from './section-plan.js';
import { waitOrdersFor } from './wait-orders.js';

/** How often he looks for news that should not wait for the next review. */
const GLANCE: Seconds = 60;
/** He plans again at least this often. */
const REVIEW: Seconds = 900;
/** How much sooner than it is wanted he means an order to be complete. */
const IN_GOOD_TIME: Seconds = 180;

/** One territory's order pad. Each order is written as late as is safe, so that it rests on the latest reports. */
export class Pad {
  private nextGlance: Seconds = 0;
  private nextReview: Seconds = 0;
  /** Undefined just after an order of his own, which is no news. */
  private news: string | undefined;

  constructor(
    readonly territory: TerritoryId,
    readonly sections: readonly OrderSection[],
  ) {}

  isDue(view: View, t: Seconds): boolean {
    if (t >= this.nextReview) return true;
    if (t < this.nextGlance) return false;
    this.nextGlance = t + GLANCE;
    const news = this.newsIn(view);
    return news !== (this.news ??= news);
  }

  /** Plans again, once the pad is nearly free, and returns the most pressing order if it is time to begin it. */
  review(books: Books, plan: (section: OrderSection) => SectionPlan): OrderText | undefined {
    const { now, view, scenario } = books;
    const { orderTime } = scenario.signalling;
    const free = books.padFree(this.territory);
    this.nextGlance = this.nextReview = free - GLANCE;
    if (now < this.nextReview) return undefined;

    const needs = this.sections
      .map(plan)
      .flatMap((each) => [...runningOrdersFor(each), ...meetOrdersFor(each), ...waitOrdersFor(each)])
      .sort((a, b) => (a.by < b.by ? -1 : Number(a.by > b.by)));
    const postponed = needs.map(({ notBefore = 0 }) => notBefore).filter((t) => t > now);
    let order: OrderText | undefined;
    while (!order && latestStart(needs, orderTime) <= free) {
      const need = needs.shift()!;
      if ((need.notBefore ?? 0) <= now) order = need.draft();
    }
    this.news = order ? undefined : this.newsIn(view);
    this.nextGlance = now + 1;
    const soonest = order ? Math.max(now + 1, free + orderTime - GLANCE) : now + GLANCE;
    this.nextReview = Math.max(soonest, Math.min(now + REVIEW, latestStart(needs, orderTime), ...postponed));
    return order;
  }

  /** It changes when a train is called, is late, telephones, or loses an order. A report of its passing is no such news. */
  private newsIn(view: View): string {
    let news = '';
    for (const [id, { ahead }] of Object.entries(view.passages)) {
      const passage = ahead.find(({ section }) => this.sections.some((each) => each.id === section));
      if (!passage) continue;
      const { reached, limit, meets, neededBy } = passage;
      const { ready, status } = view.trains[id];
      const isHeld = reached !== null && (status === 'standing' || status === 'stalled');
      news += [id, ready, limit, neededBy === null, isHeld, ...meets.map(({ at }) => at), ';'].join();
    }
    return news;
  }
}

/** When to begin, if these orders are to go out one after another and each is to be in good time. */
function latestStart(needs: readonly Need[], orderTime: Seconds): Seconds {
  return Math.min(...needs.map(({ by }, index) => by - (index + 1) * orderTime - IN_GOOD_TIME));
}
