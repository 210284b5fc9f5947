import type { z } from 'zod';
import { MAX_PROBLEMS } from '../limits.js';
import { quoted, type Path, type Report } from '../problems.js';
import { documentSchema, type Document } from './schema.js';

const NOUNS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  array: 'a list',
  tuple: 'a list',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
};

/** The document, if it has the format's shape. Otherwise every fault in its shape is reported. */
export function checkShape(value: unknown, report: Report): Document | undefined {
  const parsed = documentSchema.safeParse(value, { error: explain, jitless: true });
  for (const issue of parsed.error?.issues.slice(0, MAX_PROBLEMS + 1) ?? []) {
    const path = issue.path as Path;
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) report([...path, key], `The format has no key ${quoted(key)} here.`);
    } else {
      report(path, issue.code === 'invalid_key' ? issue.issues[0].message : issue.message);
    }
  }
  return parsed.data;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This is required, and missing.';
  switch (issue.code) {
    case 'invalid_type':
      return `Expected ${NOUNS[issue.expected] ?? issue.expected}, but found ${describe(issue.input)}.`;
    case 'invalid_value':
      return `Expected one of ${issue.values.join(', ')}, but found ${describe(issue.input)}.`;
    case 'too_small':
      return `Must ${bound(issue.origin, issue.inclusive ? 'at least' : 'more than', issue.minimum, issue.input)}.`;
    case 'too_big':
      return `Must ${bound(issue.origin, 'at most', issue.maximum, issue.input)}.`;
    default:
      return undefined;
  }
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
