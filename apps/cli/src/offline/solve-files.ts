import { readFileSync, statSync } from 'node:fs';
import { faultsInProblem, faultsInSolution, type PlanEvent, type Problem, type Solution } from '@highball/planner';
import { Failure } from '../failure.js';

const MAX_BYTES = 128 * 1024 * 1024;

export async function readProblem(path: string): Promise<Problem> {
  return (await read(path, 'a DISPLIB problem', faultsInProblem)) as Problem;
}

export async function readEvents(path: string): Promise<PlanEvent[]> {
  return ((await read(path, 'a DISPLIB solution', faultsInSolution)) as Solution).events;
}

async function read(path: string, noun: string, faultsIn: (value: unknown) => string[]): Promise<unknown> {
  const refusal = (faults: string[]): Failure =>
    new Failure([`${path} is not ${noun}.`, ...faults.map((fault) => `${path}: ${fault}`)].join('\n'));
  let value = readPlainJson(path);
  if (value === undefined) {
    const text = (await import('./files.js')).readText(path, MAX_BYTES, noun);
    try {
      value = JSON.parse(text);
    } catch (error) {
      throw refusal([`not valid JSON: ${(error as Error).message.replace(/\p{Cc}/gu, ' ')}`]);
    }
  }
  const faults = faultsIn(value);
  if (faults.length > 0) throw refusal(faults);
  return value;
}

/** The general reader takes longer to load than a first plan takes to make. It is kept for pipes, UTF-16 and errors. */
function readPlainJson(path: string): unknown {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_BYTES) return undefined;
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path)));
  } catch {
    return undefined;
  }
}
