import { clockTime, readScenario, type Bases, type Problem, type Scenario } from '@highball/scenario';
import { usualLength } from '../usual-length.js';

/** Something that is legal, but probably not what its author meant. */
export interface Warning extends Problem {
  readonly code: string;
}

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
  const message = `Even with no delay, a train is still running at ${clockTime(scenario.timeLimit, scenario.start)}.`;
  const isShort = usualLength(scenario) >= scenario.timeLimit;
  const warnings = isShort ? [{ code: 'time-limit', ...problemOf({ path: ['hours'], message }) }] : [];
  return { problems: [], warnings, scenario };
}
