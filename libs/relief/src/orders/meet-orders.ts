import type { Meet } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import { BEFORE_LEAVING, type Need } from './need.js';
import { HOLDING, type Run } from './run.js';
import type { PlannedMeet, SectionPlan } from './section-plan.js';

interface Timing {
  /** When an order should be complete, and after when it can no longer be delivered. */
  readonly by: Seconds;
  readonly lastChance: Seconds;
}

/** The meets of a plan that will come out otherwise unless they are ordered, and that no running order will fix in time. */
export function meetOrdersFor(plan: SectionPlan): Need[] {
  return plan.meets.flatMap((meet) => {
    const timing = timingOf(plan, meet);
    const { train, passage, sent } = meet.siding;
    if (!timing || timing.lastChance < sent) return [];
    const meets = [textOf(meet, meet.siding)];
    const order = { section: passage.section.index, train: train.index, run: null, meets, wait: null };
    return { by: timing.by, draft: () => (plan.books.allows(order) ? order : undefined) };
  });
}

export function textOf({ encounter, point, siding }: PlannedMeet, addressee: Run): Meet {
  const { train } = encounter.opposite(addressee);
  return { train: train.index, at: encounter.placeAt(point).index, siding: siding.train.index };
}

/** Undefined if a meet needs no order yet. `extended`: one of its trains, which is about to get orders as far as `limit`. */
export function timingOf(plan: SectionPlan, meet: PlannedMeet, extended?: Run, limit = 0): Timing | undefined {
  const { encounter, point } = meet;
  const { ordered, inferior, runs } = encounter;
  // Nobody flags against a train that has not been called, so waiting for one could last for ever.
  if (!runs.every(({ train }) => plan.books.sheet.isCalled(train)) || !differs(meet)) return undefined;
  let [by, lastChance] = [Infinity, Infinity];
  for (const run of runs) {
    const threat = run === inferior ? Math.max(run.holdable, meet.threat) : Infinity;
    const wouldStop = ordered === undefined ? threat : encounter.ordinalOf(run, ordered);
    const place = Math.min(encounter.ordinalOf(run, point), wouldStop);
    if (place >= (run === extended ? limit : (run.limit ?? 0))) continue;
    const { arrives, leaves, inSiding } = plan.pathOf(run);
    const wanted = inSiding[place] || place === 0 ? leaves[place] - BEFORE_LEAVING : arrives[place] - HOLDING;
    by = Math.min(by, wanted, run.lastChance(place));
    lastChance = Math.min(lastChance, run.deadline(place));
  }
  return by < Infinity ? { by, lastChance } : undefined;
}

/** Whether the orders and the timetable, as they are, could bring a meet about in any other way. */
function differs({ encounter, point, siding, threat }: PlannedMeet): boolean {
  const { order, ordered, inferior, runs } = encounter;
  const ordinal = (run: Run): number => encounter.ordinalOf(run, point);
  const isAtAnEnd = runs.some((run) => ordinal(run) === 0);
  if (!order) return !isAtAnEnd || !inferior || threat < ordinal(inferior);
  if (ordered !== point) return ordered !== undefined;
  return order.siding !== siding.train.index && runs.every((run) => run.hasChoiceOfTrack(ordinal(run)));
}
