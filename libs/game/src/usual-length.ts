import { SoloRuns } from '@highball/railroad';
import type { Scenario, Seconds } from '@highball/scenario';

/** Only the last trains to leave are run, so that a long timetable costs no more than a short one. */
const LAST_TRAINS = 20;

/** How long a game lasts if no train is delayed. */
export function usualLength(scenario: Scenario): Seconds {
  const runs = new SoloRuns(scenario, []);
  let length = 0;
  for (const train of scenario.trains.toSorted((a, b) => b.depart - a.depart).slice(0, LAST_TRAINS)) {
    const { ready, times } = runs.of(train, train.depart);
    length = Math.max(length, times.arrived - ready + train.depart);
    if (length >= scenario.timeLimit) return scenario.timeLimit;
  }
  return length;
}
