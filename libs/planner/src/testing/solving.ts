import { checkSolution, solve, type Budget, type Problem, type Solution, type Start } from '../index.js';

export function seeds(count: number): number[] {
  return Array.from({ length: count * Number(process.env.HIGHBALL_CASES ?? 1) }, (_, seed) => seed);
}

/** Solves, and throws if the plan breaks a rule. */
export function checked(problem: Problem, options: Start & Budget): Solution | undefined {
  const solution = solve(problem, options);
  const fault = solution && checkSolution(problem, solution);
  if (fault) throw new Error(fault);
  return solution;
}

/** For each resource, the operations that use it, in order. */
export function queuesOf(problem: Problem, events: Solution['events']): Record<string, string[]> {
  const queues: Record<string, string[]> = {};
  for (const { train, operation } of events) {
    for (const { resource } of problem.trains[train][operation].resources ?? []) {
      (queues[resource] ??= []).push(`${train}.${operation}`);
    }
  }
  return queues;
}
