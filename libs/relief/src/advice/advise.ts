import type { Advice, Timing, View } from '@highball/protocol';
import type { Scenario, Schedule, Seconds } from '@highball/scenario';
import { Desk } from '../desk.js';
import type { Timed } from '../planning/plan.js';
import { FIRST_EFFORT, Planning } from '../planning/planning.js';
import { movesIn } from './moves.js';

const MOST_MOVES = 12;

/** What the relief dispatcher would do from here on, if he held every territory. */
export function advise(scenario: Scenario, view: View, t: Seconds): Advice {
  const desk = new Desk(scenario, view, () => true);
  const plan = new Planning(desk).plan(t, FIRST_EFFORT);
  const moves = [...(plan ? movesIn(plan) : []), ...desk.orders.meets(view, t)];
  const paths = new Map([...(plan?.steps ?? [])].map(([train, steps]) => [train.id, timesOf(train, steps)]));
  for (const { train, times } of desk.orders.paths(view, t))
    paths.set(train, withOrders(paths.get(train) ?? [], times));
  return {
    t,
    moves: moves.sort((a, b) => a.t - b.t).slice(0, MOST_MOVES),
    paths: [...paths].flatMap(([train, times]) => (times.length > 0 ? { train, times } : [])),
  };
}

/** Within a train-order section, it is the plan of the orders that knows the meets. */
function withOrders(times: readonly Timing[], section: readonly Timing[]): Timing[] {
  if (section.length === 0) return [...times];
  const timeOf = ({ arrived, left }: Timing): Seconds => arrived ?? left!;
  const [from, until] = [timeOf(section[0]), timeOf(section[section.length - 1])];
  const isOutside = ({ at }: Timing): boolean =>
    !section.some((each) => at === each.at || at.startsWith(`${each.at}.`));
  const outside = times.filter(isOutside);
  return [
    ...outside.filter((each) => timeOf(each) < from),
    ...section,
    ...outside.filter((each) => timeOf(each) > until),
  ];
}

/** In the form of the train sheet. */
function timesOf(train: Schedule, steps: readonly Timed[]): Timing[] {
  return steps.flatMap(({ step, t }, index): Timing[] => {
    const before = steps[index - 1] as Timed | undefined;
    const left = steps.at(index + 1)?.t ?? t;
    if (step.kind === 'arrive') return [{ at: train.to.id, arrived: t, left: null }];
    if (step.kind === 'stand' && step.stop === 0) return [{ at: train.from.id, arrived: null, left }];
    if (step.kind === 'stand' || step.kind === 'inside')
      return [{ at: train.stops[step.stop - 1].place.id, arrived: t, left }];
    if (step.kind !== 'enter' || step.route!.terminal) return [];
    const arrived = before ? Math.min(t, Math.round(before.t + before.step.seconds)) : null;
    return [{ at: step.route!.signal.point.id, arrived, left: t }];
  });
}
