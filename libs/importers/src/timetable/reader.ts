import type { Cell } from '../files/sheet.js';
import type { Clock } from './clock.js';
import { unguarded } from './literal.js';
import type { Names } from './names.js';
import type { Remarks } from './remarks.js';
import type { Values } from './values.js';

/** What it takes to make sense of a timetable's cells. */
export interface Reader {
  readonly places: Names;
  readonly consists: Names;
  readonly clock: Clock;
  readonly values: Values;
  readonly remarks: Remarks;
}

/** Of two places with one name, these kinds are the ones meant. */
export const END_KINDS = ['terminal', 'spur'];
export const STOP_KINDS = ['station'];

/** Undefined, without a word, if it is no one place. */
export function placeId(cell: Cell, { places }: Reader): string | undefined {
  const text = unguarded(cell.text);
  const found = places.has(text) ? places.find(text, END_KINDS) : undefined;
  return found && 'id' in found ? found.id : undefined;
}

export function isSamePlace(a: Cell, b: Cell, reader: Reader): boolean {
  return a.text === b.text || (placeId(a, reader) ?? a) === placeId(b, reader);
}
