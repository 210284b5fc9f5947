import { draftOf, isMap, type Draft } from './format/draft.js';
import { NO_BASES, withBases } from './format/extends.js';
import type { Document } from './format/schema.js';
import { readSource } from './format/source.js';
import type { Problem } from './problems.js';

/** A scenario that need not be valid yet, for a tool that is about to complete it. */
export interface Unchecked {
  /** As the file has it. */
  readonly own: Record<string, unknown>;
  /** With whatever it extends filled in. */
  readonly whole: Record<string, unknown>;
  /** The sound parts of the whole. */
  readonly draft: Draft<Document>;
}

export function readUnchecked(file: string | Uint8Array, bases = NO_BASES): Unchecked | Problem[] {
  const source = readSource(file);
  if (Array.isArray(source)) return source;
  const whole = withBases(source, bases);
  if (Array.isArray(whole)) return whole;
  if (whole.problems.length > 0) return [...whole.problems];
  if (!isMap(whole.own) || !isMap(whole.value)) {
    return [{ path: '', message: 'A scenario is a map of keys and values.', line: 1, column: 1 }];
  }
  return { own: whole.own, whole: whole.value, draft: draftOf(whole.value) };
}
