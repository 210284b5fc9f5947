import type { Seconds } from '@highball/scenario';
import type { Cell } from '../files/sheet.js';
import type { Key } from './headings.js';

// Whatever its shape, a timetable is first sorted into these. They hold cells, so that any problem can name its row.

export type Fields = Partial<Record<Key, Cell>>;

/** A train at one place. Of its fields, those of a stop count, and `time`, which is either an arrival or a departure. */
export type Call = Fields & { readonly at: Cell };

export interface Run {
  readonly id: Cell;
  /** By row. What is said of the whole train may be on any of them. */
  readonly rows: readonly Fields[];
  /** In the order of travel, with its two ends. */
  readonly calls: readonly Call[];
  /** The seconds in a dwell of 1. */
  readonly dwellUnit: Seconds;
}
