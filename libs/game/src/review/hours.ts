import { clockTime, DAY, quoted, type Scenario, type Seconds } from '@highball/scenario';
import { coverOf, isOnDuty, nextChangeOfTrick } from '../staffing/duty.js';
import type { Doubt } from './doubts.js';

/** Finds the positions whose territories are left with nobody on duty before the last train is due to leave. */
export function doubtHours(scenario: Scenario): Doubt[] {
  const { positions, start, trains } = scenario;
  const lastDeparture = trains.reduce((last, { depart }) => Math.max(last, depart), 0);
  // Duty repeats each week.
  const end = Math.min(lastDeparture, 7 * DAY);
  const changes: Seconds[] = [];
  for (let t = 0; t <= end; t = nextChangeOfTrick(scenario, t)) changes.push(t);

  return positions.flatMap((position, index): Doubt | [] => {
    const chain = coverOf(position, positions);
    const gap = changes.find((t) => !chain.some((each) => isOnDuty(each, start, t)));
    if (gap === undefined) return [];
    return {
      code: 'nobody-on-duty',
      path: ['positions', index, 'duty'],
      message:
        `At ${clockTime(gap, start)}, with trains still to run, ${quoted(position.id)} is off duty and nobody covers for it. ` +
        'A session pauses there for good, unless it is made with `unattended: relief`.',
    };
  });
}
