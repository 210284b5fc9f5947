import type { Operation, PlanEvent, Problem, Solution } from './problem/problem.js';

/** A train's claim on a resource: until it moves on, and then until a time. */
interface Claim {
  isHeld: boolean;
  until: number;
}

/**
 * The first rule that a solution breaks, in words, or nothing if it is valid and costs what it says.
 * This shares no code with the solver, so that a mistake there is not repeated here.
 */
export function checkSolution(problem: Problem, solution: Solution): string | undefined {
  const latest = new Map<number, PlanEvent>();
  const claims = new Map<string, Map<number, Claim>>();
  let clock = -Infinity;

  for (const [index, event] of solution.events.entries()) {
    const { time, train } = event;
    const where = `Event ${index} (train ${train}, operation ${event.operation}, time ${time})`;
    const operation = problem.trains[train]?.[event.operation] as Operation | undefined;
    if (!operation) return `${where} names no operation of the problem.`;
    if (!Number.isInteger(time)) return `${where} is not at a whole time.`;
    if (time < clock) return `${where} is earlier than the event before it.`;
    clock = time;
    const before = latest.get(train);
    const fault = faultInStep(problem.trains[train], before, event);
    if (fault) return `${where} ${fault}.`;
    latest.set(train, event);

    for (const { resource, release_time = 0 } of (before && problem.trains[train][before.operation].resources) ?? []) {
      const claim = claims.get(resource)!.get(train)!;
      claim.isHeld = false;
      claim.until = Math.max(claim.until, time + release_time);
    }
    for (const { resource } of operation.resources ?? []) {
      const onResource = claims.get(resource) ?? new Map<number, Claim>();
      for (const [other, { isHeld, until }] of onResource) {
        if (other === train) continue;
        if (isHeld) return `${where} takes ${resource}, which train ${other} holds.`;
        if (time < until) return `${where} takes ${resource}, which train ${other} releases at ${until}.`;
        onResource.delete(other);
      }
      onResource.set(train, { isHeld: true, until: onResource.get(train)?.until ?? time });
      claims.set(resource, onResource);
    }
  }

  const unfinished = problem.trains.findIndex((train, index) => latest.get(index)?.operation !== train.length - 1);
  if (unfinished >= 0) return `Train ${unfinished} does not reach its last operation.`;
  const cost = costOf(problem, solution.events);
  return cost === solution.objective_value ? undefined : `The plan costs ${cost}, not ${solution.objective_value}.`;
}

function faultInStep(train: Operation[], before: PlanEvent | undefined, event: PlanEvent): string | undefined {
  const { start_lb = 0, start_ub = Infinity } = train[event.operation];
  if (event.time < start_lb) return `is before its lower bound, ${start_lb}`;
  if (event.time > start_ub) return `is after its upper bound, ${start_ub}`;
  if (!before) return event.operation === 0 ? undefined : "is not the train's first operation";
  const { successors, min_duration = 0 } = train[before.operation];
  if (!successors.includes(event.operation)) return `is no successor of operation ${before.operation}`;
  return event.time < before.time + min_duration ? `cuts operation ${before.operation} short` : undefined;
}

function costOf(problem: Problem, events: readonly PlanEvent[]): number {
  const starts = problem.trains.map(() => new Map<number, number>());
  for (const { time, train, operation } of events) starts[train].set(operation, time);
  let cost = 0;
  for (const { train, operation, threshold = 0, coeff = 0, increment = 0 } of problem.objective) {
    const time = starts[train].get(operation);
    if (time !== undefined && time >= threshold) cost += coeff * (time - threshold) + increment;
  }
  return cost;
}
