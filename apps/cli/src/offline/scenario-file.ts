import { MAX_SCENARIO_BYTES, readScenario, type Problem, type Reading, type Scenario } from '@highball/scenario';
import { bundledScenarios } from '../bundled.js';
import { Failure } from '../failure.js';
import { exists, readBytes } from './files.js';

/** `name` is a file, or else the id of a bundled scenario. */
export function readScenarioFile(name: string): Reading {
  const bundled = bundledScenarios();
  const path = exists(name) ? name : bundled.find(({ id }) => id === name)?.path;
  if (path === undefined) {
    throw new Failure(
      `${name} is neither a file nor a bundled scenario. Bundled: ${bundled.map(({ id }) => id).join(', ')}.`,
    );
  }
  return readScenario(readBytes(path, MAX_SCENARIO_BYTES, 'a scenario'));
}

export function scenarioOrFailure(reading: Reading, name: string): Scenario {
  if (reading.ok) return reading.scenario;
  throw new Failure(listProblems(reading.problems, name));
}

/** One line for each, in the form that editors jump to. */
export function listProblems(problems: readonly Problem[], name: string): string {
  const lines = problems.map(({ path, message, line, column }) =>
    [line === undefined ? name : `${name}:${line}:${column}`, path, message].filter(Boolean).join(': '),
  );
  return lines.join('\n');
}
