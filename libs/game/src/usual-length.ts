import { runAlone } from '@highball/railroad';
import type { Scenario, Seconds } from '@highball/scenario';

/** Only the last trains to leave are run, so that a long timetable costs no more than a short one. */
const LAST_TRAINS = 20;

/** How long a game lasts if no train is delayed. */
export function usualLength(scenario: Scenario): Seconds {
  const last = [...scenario.trains].sort((a, b) => b.depart - a.depart).slice(0, LAST_TRAINS);
  const arrivals = last.map((train) => runAlone(scenario, train, train.depart, []).arrived);
  return Math.min(scenario.timeLimit, Math.max(0, ...arrivals));
}
