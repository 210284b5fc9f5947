import { timeToClear, type OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import { APPROACH, WORTH_A_WAIT } from './lateness.js';
import type { Need } from './needs.js';
import type { Run } from './run.js';
import type { SectionPlan } from './section-plan.js';

/** The wait orders that put trains of one direction in the order that a plan has them in. */
export function waitsIn(plan: SectionPlan): Need[] {
  return plan.runs.flatMap((leader) =>
    plan.runs.flatMap((follower) => {
      if (leader === follower || leader.passage.direction !== follower.passage.direction) return [];
      const isSuperior = follower.train.regular && !leader.train.regular;
      return (isSuperior && timeOnLate(plan, leader, follower)) || [];
    }),
  );
}

/** Gives an extra the time by which a regular train behind it is late, so that it need not get out of the way yet. */
function timeOnLate(plan: SectionPlan, extra: Run, regular: Run): Need | undefined {
  const { rules, orders } = plan.books;
  const order = plan.lateWaits.find(({ train }) => train === regular.train.index);
  const [mine, its] = [plan.pathOf(extra), plan.pathOf(regular)];
  for (let place = extra.holdable; order && place < extra.last; place++) {
    const next = extra.placeAt(place + 1);
    const there = regular.passage.places.indexOf(next);
    if (there < Math.max(1, regular.holdable)) continue;
    if (mine.leaves[place] > its.leaves[there - 1]) return undefined;
    const clears = mine.arrives[place + 1] + timeToClear(plan.books.scenario.signalling) + WORTH_A_WAIT;
    if (clears < rules.timeOf(regular.train, regular.passage, next, orders)) continue;
    const by = Math.min(extra.deadline(place), (mine.inSiding[place] ? mine.leaves : mine.arrives)[place] - APPROACH);
    const lastChance = regular.deadline(regular.holdable);
    return waitOrder(
      plan,
      regular,
      regular.holdable,
      order.wait!.until,
      Math.max(regular.sent, Math.min(by, lastChance)),
    );
  }
  return undefined;
}

function waitOrder({ books }: SectionPlan, run: Run, place: number, until: Seconds, by: Seconds): Need | undefined {
  if (by < run.sent || until <= run.sent || until > books.scenario.timeLimit) return undefined;
  const wait = { at: run.placeAt(place).index, until: Math.floor(until) };
  const order: OrderText = { section: run.passage.section.index, train: run.train.index, run: null, meets: [], wait };
  return { by, expires: true, draft: () => (books.allows(order) ? order : undefined) };
}
