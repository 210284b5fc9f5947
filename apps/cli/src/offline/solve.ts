import { setImmediate } from 'node:timers/promises';
import { checkSolution, Planner, type Budget, type NoPlan } from '@highball/planner';
import { Failure } from '../failure.js';
import { stopSignal } from '../serve/stop-signal.js';
import { readEvents, readProblem } from './solve-files.js';

export interface SolveOptions {
  seconds?: number;
  moves?: number;
  seed?: number;
  from?: string;
}

const DEFAULT_SECONDS = 10;
/** Signals are heard only between slices of work. */
const SLICE_MILLIS = 50;

export async function solve(path: string, options: SolveOptions): Promise<void> {
  const problem = await readProblem(path);
  const from = options.from === undefined ? [] : await readEvents(options.from);
  const stop = stopSignal();
  const planner = new Planner(problem, { seed: options.seed, from });
  if (planner.noPlan) throw new Failure(explain(planner.noPlan, path));
  console.error(`The first plan costs ${planner.cost}, after ${elapsed()}.`);

  const budget = budgetOf(options);
  while (!stop.aborted) {
    const sliceEnds = performance.now() + SLICE_MILLIS;
    if (planner.improve(budget, () => performance.now() >= sliceEnds)) break;
    await setImmediate();
  }

  const solution = planner.best()!;
  const fault = checkSolution(problem, solution);
  if (fault) throw new Error(`The planner made an invalid plan. ${fault}`);
  console.log(JSON.stringify(solution));
  console.error(`The best plan costs ${planner.cost}, after ${planner.moves} moves and ${elapsed()}.`);
}

/** The seconds count from the start of the process, and the search has what is left of them. */
function budgetOf({ moves, seconds }: SolveOptions): Budget {
  if (seconds === undefined && moves !== undefined) return { moves };
  const begun = performance.now();
  const left = (seconds ?? DEFAULT_SECONDS) * 1000 - begun;
  return { moves, spent: () => (left > 0 ? (performance.now() - begun) / left : 1) };
}

function elapsed(): string {
  return `${(performance.now() / 1000).toFixed(2)} s`;
}

function explain(noPlan: NoPlan, path: string): string {
  const list = (trains: number[]): string => new Intl.ListFormat('en-GB').format(trains.map(String));
  switch (noPlan.cause) {
    case 'same-place':
      return `${path} has no solution: trains ${list(noPlan.trains)} must both start on the same resource at time 0.`;
    case 'deadlock':
      return `${path} has no solution: trains ${list(noPlan.trains)} block each other, in whatever order they move.`;
    case 'too-late':
      return `${path} has no solution: the upper bounds cannot all be met, such as the start_ub of train ${noPlan.train}, operation ${noPlan.operation}.`;
    case 'gave-up':
      return `No plan was found for ${path}: every order tried ended in a deadlock or broke a start_ub. One may still exist.`;
  }
}
