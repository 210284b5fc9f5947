import { dirname, resolve } from 'node:path';
import {
  MAX_SCENARIO_BYTES,
  readScenario,
  type Bases,
  type Problem,
  type Reading,
  type Scenario,
} from '@highball/scenario';
import { bundledIds, bundledPaths } from '../bundled.js';
import { Failure } from '../failure.js';
import { exists, readBytes } from './files.js';

export function readScenarioFile(name: string): Reading {
  const { file, bases } = openScenarioFile(name);
  return readScenario(file, bases);
}

/** `name` is a file, or else the id of a bundled scenario. */
export function openScenarioFile(name: string): { file: Buffer; bases: Bases } {
  const ids = bundledIds();
  const path = exists(name) ? name : ids.includes(name) ? bundledPaths().get(name) : undefined;
  if (path === undefined) {
    throw new Failure(`${name} is neither a file nor a bundled scenario. Bundled: ${ids.join(', ')}.`);
  }
  const bases: Bases = (base, through) => {
    const found = [...through, base].reduce<string | undefined>((from, next) => from && baseOf(from, next), path);
    return found === undefined ? undefined : read(found);
  };
  return { file: read(path), bases };
}

/** A bundled name comes first, so that a file means here what it will mean when it is uploaded. */
function baseOf(path: string, name: string): string | undefined {
  const beside = resolve(dirname(path), name.replaceAll('\\', '/'));
  return bundledPaths().get(name) ?? (exists(beside) ? beside : undefined);
}

function read(path: string): Buffer {
  return readBytes(path, MAX_SCENARIO_BYTES, 'a scenario');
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
