import { timeToClear, type OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import type { Need } from './need.js';
import { HOLDING, type Run } from './run.js';
import type { SectionPlan } from './section-plan.js';

/** A wait order is not worth the pad's time for less. */
const WORTH_A_WAIT: Seconds = 300;
/** By how much an extra may run behind its plan, and so need the order after all. */
const DOUBT: Seconds = 600;

/**
 * The wait order that would give extras the time by which a regular train is late. It runs out before the train comes
 * near, or its crew would take the siding.
 */
export function waitForLateness({ rules, orders, forecast, scenario, sheet }: Books, run: Run): OrderText | undefined {
  const { train, passage, holdable, last, sent } = run;
  if (!train.regular || holdable === last) return undefined;
  const at = run.placeAt(holdable);
  const until = Math.floor(
    at === train.from ? sheet.entry(train.index).ready : forecast.arrives(train, passage, at) - HOLDING,
  );
  if (until <= sent || until > scenario.timeLimit || until < rules.timeOf(train, passage, at, orders) + WORTH_A_WAIT)
    return undefined;
  return { section: passage.section.index, train: train.index, run: null, meets: [], wait: { at: at.index, until } };
}

/** Those that a plan counts on, to keep an extra ahead of the regular train. An opposing extra gets a meet instead. */
export function waitOrdersFor(plan: SectionPlan): Need[] {
  const { books, runs, lateWaits } = plan;
  return lateWaits.flatMap((order) => {
    const regular = runs.find(({ train }) => train.index === order.train)!;
    const extras = runs.filter(
      ({ train, passage }) => !train.regular && passage.direction === regular.passage.direction,
    );
    // It goes out ahead of the extra's own running order, which is wanted at the same time.
    const by = Math.min(...extras.map((extra) => wantedBy(plan, extra, regular))) - books.scenario.signalling.orderTime;
    return by < Infinity ? { by, draft: () => (books.allows(order) ? order : undefined) } : [];
  });
}

/** When an extra must have word of it; infinite if the times that it has will do. */
function wantedBy(plan: SectionPlan, extra: Run, regular: Run): Seconds {
  const { rules, orders, scenario } = plan.books;
  const [mine, its] = [plan.pathOf(extra), plan.pathOf(regular)];
  for (let place = extra.holdable; place < extra.last; place++) {
    const next = extra.placeAt(place + 1);
    const there = regular.passage.places.indexOf(next);
    if (there < Math.max(1, regular.holdable)) continue;
    if (mine.leaves[place] > its.leaves[there - 1]) break;
    const clears = mine.arrives[place + 1] + timeToClear(scenario.signalling) + DOUBT;
    if (clears < rules.timeOf(regular.train, regular.passage, next, orders)) continue;
    return Math.min(extra.lastChance(place), (mine.inSiding[place] ? mine.leaves : mine.arrives)[place] - HOLDING);
  }
  return Infinity;
}
