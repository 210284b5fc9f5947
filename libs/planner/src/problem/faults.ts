import { tickFor } from './network.js';
import type { Operation, Problem } from './problem.js';
import { listOf, record, scalar, type Fault } from './shapes.js';

const MOST_FAULTS = 20;

const integer = scalar('a whole number', Number.isSafeInteger);
const whole = scalar('a whole number, 0 or more', (value) => Number.isSafeInteger(value) && (value as number) >= 0);
const text = scalar('a string', (value) => typeof value === 'string');

const OPERATION = record(
  { successors: listOf(whole) },
  {
    start_lb: whole,
    start_ub: whole,
    min_duration: whole,
    resources: listOf(record({ resource: text }, { release_time: whole })),
  },
);
const COMPONENT = record(
  { type: scalar('"op_delay"', (value) => value === 'op_delay'), train: whole, operation: whole },
  { threshold: integer, coeff: whole, increment: whole },
);
const PROBLEM = record({ trains: listOf(listOf(OPERATION)), objective: listOf(COMPONENT) });
const SOLUTION = record(
  { events: listOf(record({ time: integer, train: whole, operation: whole })) },
  { objective_value: integer },
);

/** What keeps a value from being a well-formed problem, each as `path: cause`. The solver takes no other. */
export function faultsInProblem(value: unknown): string[] {
  const faults = collect((fault) => PROBLEM(value, [], fault));
  if (faults.length > 0) return faults;
  const problem = value as Problem;
  return collect((fault) => {
    problem.trains.forEach((operations, train) => checkTrain(operations, train, fault));
    checkObjective(problem, fault);
    checkSize(problem, fault);
  });
}

/** What keeps a value from having the form of a solution. */
export function faultsInSolution(value: unknown): string[] {
  return collect((fault) => SOLUTION(value, [], fault));
}

function collect(check: (fault: Fault) => void): string[] {
  const faults: string[] = [];
  check((path, message) => {
    if (faults.length < MOST_FAULTS) faults.push(`${path.join('.') || 'top level'}: ${message}`);
  });
  return faults;
}

function checkTrain(operations: Operation[], train: number, fault: Fault): void {
  const last = operations.length - 1;
  if (last < 0) fault(['trains', train], 'a train needs at least one operation');
  const reached = new Set([0]);
  operations.forEach(({ successors }, index) => {
    const path = ['trains', train, index];
    if (!reached.has(index)) fault(path, 'is the successor of no operation, but only operation 0 may be first');
    if (successors.length === 0 && index < last)
      fault(path, `has no successors, but only operation ${last} may be last`);
    for (const successor of successors) {
      reached.add(successor);
      if (successor > last) fault([...path, 'successors'], `there is no operation ${successor}; the last is ${last}`);
      if (successor <= index) fault([...path, 'successors'], `${successor} must be later than the operation itself`);
    }
  });
}

function checkObjective({ trains, objective }: Problem, fault: Fault): void {
  objective.forEach(({ train, operation }, index) => {
    if (train >= trains.length) fault(['objective', index, 'train'], `there is no train ${train}`);
    else if (operation >= trains[train].length) {
      fault(['objective', index, 'operation'], `train ${train} has no operation ${operation}`);
    }
  });
}

/** Times carry their ticks, and half a tick more, in the 53 bits of a number. Costs must be exact too. */
function checkSize({ trains, objective }: Problem, fault: Fault): void {
  let ops = 2 * trains.length;
  let latestBound = 0;
  let work = 1;
  for (const operations of trains) {
    ops += operations.length;
    for (const { start_lb = 0, min_duration = 0, resources = [] } of operations) {
      latestBound = Math.max(latestBound, start_lb);
      work += resources.reduce((sum, use) => sum + (use.release_time ?? 0), min_duration);
    }
  }
  const horizon = latestBound + work;
  const longest = Math.floor((Number.MAX_SAFE_INTEGER * tickFor(ops)) / 4);
  let dearest = 0;
  for (const { threshold = 0, coeff = 0, increment = 0 } of objective) {
    dearest += coeff * Math.max(0, horizon - threshold) + increment;
  }
  if (horizon > longest) {
    fault(['trains'], `times may reach ${horizon}, and the limit is ${longest}; use a longer unit or a later zero`);
  } else if (dearest > Number.MAX_SAFE_INTEGER) {
    fault(['objective'], 'costs may grow too large to add exactly; use smaller coefficients');
  }
}
