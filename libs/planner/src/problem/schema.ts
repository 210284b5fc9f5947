import { z } from 'zod';
import { tickFor } from './network.js';
import type { Operation, Problem, Solution } from './problem.js';

type Fault = (path: (string | number)[], message: string) => void;

const WHOLE = 'must be a whole number, 0 or more';
const whole = z.int(WHOLE).min(0, WHOLE);

// Unknown fields are refused, since a misspelt `min_duration` would otherwise be read as 0.
const operationSchema = z.strictObject({
  successors: z.array(whole),
  start_lb: whole.optional(),
  start_ub: whole.optional(),
  min_duration: whole.optional(),
  resources: z.array(z.strictObject({ resource: z.string(), release_time: whole.optional() })).optional(),
});

const componentSchema = z.strictObject({
  type: z.literal('op_delay'),
  train: whole,
  operation: whole,
  threshold: z.int('must be a whole number').optional(),
  coeff: whole.optional(),
  increment: whole.optional(),
});

/** A well-formed problem. The solver takes no other. */
export const problemSchema: z.ZodType<Problem> = z
  .object({
    trains: z.array(z.array(operationSchema).min(1, 'a train needs at least one operation')),
    objective: z.array(componentSchema),
  })
  .superRefine(
    (problem, context) => {
      const fault: Fault = (path, message) => context.addIssue({ code: 'custom', path, message });
      problem.trains.forEach((operations, train) => checkTrain(operations, train, fault));
      checkObjective(problem, fault);
      checkSize(problem, fault);
    },
    { when: ({ issues }) => issues.length === 0 },
  );

export const solutionSchema: z.ZodType<Solution> = z.object({
  objective_value: z.number(),
  events: z.array(z.object({ time: z.number(), train: whole, operation: whole })),
});

function checkTrain(operations: Operation[], train: number, fault: Fault): void {
  const last = operations.length - 1;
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
