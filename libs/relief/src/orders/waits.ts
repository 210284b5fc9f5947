import { timeToClear, type OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import { APPROACH } from './lateness.js';
import type { Need } from './needs.js';
import type { Run } from './run.js';
import type { SectionPlan } from './section-plan.js';
import { T } from './tuning.js';

/** The wait orders that a plan counts on: those that let an extra keep ahead of a regular train that is late. */
export function waitsIn(plan: SectionPlan): Need[] {
  return plan.lateWaits.flatMap((order) => {
    const regular = plan.runs.find(({ train }) => train.index === order.train)!;
    const extras = plan.runs.filter(
      ({ train, passage }) => !train.regular && passage.direction === regular.passage.direction,
    );
    const wanted = Math.min(...extras.map((extra) => wantedBy(plan, extra, regular)));
    const draft = (): OrderText | undefined => (plan.books.allows(order) ? order : undefined);
    return wanted < Infinity ? { by: wanted - T.early, notBefore: 0, draft } : [];
  });
}

/** When an extra must have word of it; infinite if the timetable's times will do. */
function wantedBy(plan: SectionPlan, extra: Run, regular: Run): Seconds {
  const { rules, orders, scenario } = plan.books;
  const [mine, its] = [plan.pathOf(extra), plan.pathOf(regular)];
  for (let place = extra.holdable; place < extra.last; place++) {
    const next = extra.placeAt(place + 1);
    const there = regular.passage.places.indexOf(next);
    if (there < Math.max(1, regular.holdable)) continue;
    if (mine.leaves[place] > its.leaves[there - 1]) break;
    const clears = mine.arrives[place + 1] + timeToClear(scenario.signalling) + T.doubt;
    if (clears < rules.timeOf(regular.train, regular.passage, next, orders)) continue;
    return Math.min(extra.lastChance(place), (mine.inSiding[place] ? mine.leaves : mine.arrives)[place] - APPROACH);
  }
  return Infinity;
}
