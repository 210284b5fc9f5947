import { reviewScenario } from '@highball/game';
import { Failure } from '../failure.js';
import { listProblems, openScenarioFile } from './scenario-file.js';

export interface ValidateOptions {
  readonly json?: boolean;
}

export function validate(name: string, { json }: ValidateOptions): void {
  const { file, bases } = openScenarioFile(name);
  const { problems, warnings, scenario } = reviewScenario(file, bases);
  const labelled = warnings.map((each) => ({ ...each, message: `warning: ${each.message} [${each.code}]` }));
  if (json) console.log(JSON.stringify({ valid: scenario !== undefined, errors: problems, warnings }));
  else if (problems.length + warnings.length > 0) console.log(listProblems([...problems, ...labelled], name));

  if (!scenario) throw new Failure(`${name} has ${counted(problems, 'problem')}.`);
  if (json) return;
  const verdict = warnings.length > 0 ? `valid, with ${counted(warnings, 'warning')}` : 'valid';
  console.log(
    `${name} is ${verdict}. Trains: ${scenario.trains.length}; control points: ${scenario.graph.points.length}.`,
  );
}

function counted({ length }: readonly unknown[], noun: string): string {
  return `${length} ${noun}${length === 1 ? '' : 's'}`;
}
