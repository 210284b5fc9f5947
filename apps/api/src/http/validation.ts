import { idSchema, type FieldError } from '@highball/protocol';
import { Param, StandardSchemaValidationPipe } from '@nestjs/common';
import { z } from 'zod';
import { Problem, quote } from '../problem.js';

const MOST_ERRORS = 50;

function invalid(issues: readonly z.core.$ZodIssue[]): Problem {
  return Problem.invalid(issues.flatMap(fieldErrors).slice(0, MOST_ERRORS));
}

function fieldErrors(issue: z.core.$ZodIssue): FieldError[] {
  if (issue.code !== 'unrecognized_keys') return [{ path: z.core.toDotPath(issue.path), message: issue.message }];
  return issue.keys.map((key) => ({
    path: z.core.toDotPath([...issue.path, key]),
    message: 'There is no such field.',
  }));
}

/** Checks each parameter that names a schema. */
export const validationPipe = new StandardSchemaValidationPipe({
  exceptionFactory: (issues) => invalid(issues as z.core.$ZodIssue[]),
});

/** The same check, where there is no pipe. */
export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw invalid(parsed.error.issues);
  return parsed.data;
}

/** An id in the path. Text that could never be an id names nothing. */
export function Id(name = 'id'): ParameterDecorator {
  return Param(name, {
    transform: (text: string) => {
      if (idSchema.safeParse(text).success) return text;
      throw new Problem('not-found', `Nothing has the id ${quote(text)}.`);
    },
  });
}
