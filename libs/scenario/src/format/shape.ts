import { z } from 'zod';
import { MAX_PROBLEMS } from '../limits.js';
import { quoted, type Path, type Report } from '../problems.js';
import { isMap } from './draft.js';
import { documentSchema, type Document } from './schema.js';
import { train } from './train-schema.js';

const NOUNS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  int: 'a whole number',
  array: 'a list',
  tuple: 'a list',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
};

const allButTrains = documentSchema.extend({ trains: z.array(z.unknown()) });

/** The document, if it has the format's shape. Otherwise the faults in its shape are reported. */
export function checkShape(value: unknown, report: Report): Document | undefined {
  let faults = 0;
  const counted: Report = (path, message) => {
    faults++;
    report(path, message);
  };
  const rest = check(allButTrains, value, [], counted);
  // One at a time, so as to stop in time: one slip may be repeated at each of 300,000 stops.
  const trains = (isMap(value) && Array.isArray(value.trains) ? value.trains : []).flatMap((each, index) =>
    faults > MAX_PROBLEMS ? [] : (check(train, each, ['trains', index], counted) ?? []),
  );
  return rest && faults === 0 ? { ...rest, trains } : undefined;
}

function check<Shaped>(schema: z.ZodType<Shaped>, value: unknown, at: Path, report: Report): Shaped | undefined {
  let parsed;
  try {
    parsed = schema.safeParse(value, { error: explain, jitless: true });
  } catch (error) {
    // zod gathers its issues on the stack.
    if (!(error instanceof RangeError)) throw error;
    return void report(at, `There are too many problems to list, far more than ${MAX_PROBLEMS}.`);
  }
  for (const issue of parsed.error?.issues.slice(0, MAX_PROBLEMS + 1) ?? []) {
    const path = [...at, ...(issue.path as Path)];
    report(path, issue.code === 'invalid_key' ? issue.issues[0].message : issue.message);
  }
  return parsed.data;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This is required, and missing.';
  switch (issue.code) {
    case 'invalid_type':
      return `Expected ${NOUNS[issue.expected] ?? issue.expected}, but found ${describe(issue.input)}.${hint(issue.expected, issue.input)}`;
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? `Give one of ${issue.options.join(', ')}.`
        : undefined;
    case 'invalid_value':
      return noneOf(issue.values, issue.input);
    case 'too_small':
      return `Must ${bound(issue.origin, issue.inclusive ? 'at least' : 'more than', issue.minimum, issue.input)}.`;
    case 'too_big':
      return `Must ${bound(issue.origin, 'at most', issue.maximum, issue.input)}.`;
    default:
      return undefined;
  }
}

export function noneOf(values: readonly unknown[], found: unknown): string {
  return `Expected one of ${values.join(', ')}, but found ${describe(found)}.`;
}

function hint(expected: string, input: unknown): string {
  if (expected === 'string' && input === null) return ' If it is the word that is meant, "null" needs quotes.';
  const hasFigures = expected === 'number' && typeof input === 'string' && /\d/.test(input);
  return hasFigures ? ' Write it like 6000 or 7.5, with no quotes, commas or unit.' : '';
}

function bound(origin: string, relation: string, limit: number | bigint, input: unknown): string {
  const plural = limit === 1 ? '' : 's';
  if (origin === 'array') return `hold ${relation} ${limit} item${plural}`;
  if (origin === 'string') return `hold ${relation} ${limit} character${plural}`;
  return `be ${relation} ${limit}, but is ${describe(input)}`;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null) return 'nothing';
  return Array.isArray(value) ? 'a list' : 'a map';
}
