import { readScenario, type Bases, type Problem, type Scenario, type Warning } from '@highball/scenario';
import { grouped, type Doubt } from './doubts.js';
import { doubtGrades } from './grades.js';
import { doubtHours } from './hours.js';
import { doubtSidings } from './sidings.js';
import { doubtTimeLimit, doubtTimes } from './timekeeping.js';
import { tryTrains } from './trials.js';

export interface Review {
  readonly problems: Problem[];
  /** Only a scenario with no problems can be tried for these. */
  readonly warnings: Warning[];
  readonly scenario?: Scenario;
}

/** Reads a scenario's YAML or JSON, and tries its trains on its track. */
export function reviewScenario(file: string | Uint8Array, bases?: Bases): Review {
  const reading = readScenario(file, bases);
  if (!reading.ok) return { problems: reading.problems, warnings: [] };
  const { scenario, problemOf } = reading;
  const found = grouped(doubtsAbout(scenario)).map(({ code, ...finding }) => ({ code, ...problemOf(finding) }));
  const warnings = [...reading.warnings, ...found].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { problems: [], warnings, scenario };
}

function doubtsAbout(scenario: Scenario): Doubt[] {
  const { trials, untried } = tryTrains(scenario);
  return [
    ...doubtTimes(scenario, trials),
    ...doubtTimeLimit(scenario, trials),
    ...doubtGrades(scenario, trials),
    ...doubtSidings(scenario, trials),
    ...doubtHours(scenario),
    ...untried,
  ];
}
