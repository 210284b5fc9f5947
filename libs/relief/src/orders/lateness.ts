import type { OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import type { Run } from './run.js';

/** A crew takes the siding if its wait has not run out when it is this far off. */
export const APPROACH: Seconds = 480;
/** A wait order is not worth the pad's time for less. */
export const WORTH_A_WAIT: Seconds = 300;

/** The wait order that would give extras the time by which a regular train is late, and would not delay it more. */
export function waitForLateness({ rules, orders, forecast, scenario }: Books, run: Run): OrderText | undefined {
  const { train, passage, holdable, last, sent } = run;
  if (!train.regular || holdable === last) return undefined;
  const at = run.placeAt(holdable);
  const until = Math.floor(at === train.from ? run.since : forecast.arrives(train, passage, at) - APPROACH);
  if (until <= sent || until > scenario.timeLimit || until < rules.timeOf(train, passage, at, orders) + WORTH_A_WAIT)
    return undefined;
  return { section: passage.section.index, train: train.index, run: null, meets: [], wait: { at: at.index, until } };
}
