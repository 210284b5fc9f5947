import type { PlanEvent, Problem, Solution } from '../problem/problem.js';

/**
 * What is left of a problem when a share of a plan's events have happened, with the clock set back to 0, and the rest
 * of that plan. However crowded it is, it has a solution.
 */
export function laterOn(
  problem: Problem,
  { events }: Solution,
  share: number,
): { problem: Problem; from: PlanEvent[] } {
  const past = events.slice(0, Math.floor(events.length * share));
  const now = past.at(-1)?.time ?? 0;
  const current = problem.trains.map(
    (_, train) => past.findLast((event) => event.train === train) ?? { time: 0, operation: 0 },
  );
  const ahead = problem.trains.map((operations, train) => {
    const reached = new Set([current[train].operation]);
    for (const index of reached) for (const successor of operations[index].successors) reached.add(successor);
    return [...reached].sort((one, other) => one - other);
  });
  const renumber = <Item extends { train: number; operation: number }>(items: Item[]): Item[] =>
    items
      .map((item) => ({ ...item, operation: ahead[item.train].indexOf(item.operation) }))
      .filter((item) => item.operation >= 0);

  const trains = ahead.map((indices, train) =>
    indices.map((index, place) => {
      const { successors, resources, min_duration = 0 } = problem.trains[train][index];
      const operation = { resources, min_duration, successors: successors.map((each) => indices.indexOf(each)) };
      const left = Math.max(1, current[train].time + min_duration - now);
      return place > 0 ? operation : { ...operation, start_ub: 0, min_duration: left };
    }),
  );
  const objective = renumber(problem.objective).map((each) => ({
    ...each,
    threshold: Math.max(0, (each.threshold ?? 0) - now),
  }));
  return { problem: { trains, objective }, from: renumber(events) };
}
