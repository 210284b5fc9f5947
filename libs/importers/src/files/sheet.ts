import type { Problem } from '@highball/scenario';
import { Refusal } from '../imported.js';
import { MAX_CELLS } from '../limits.js';

export interface Cell {
  /** The file, and in a workbook the sheet, as a problem names them. */
  readonly source: string;
  /** Both count from 1. */
  readonly row: number;
  readonly column: number;
  /** Trimmed, and never empty. A workbook's times are `H:MM:SS`, and its dates `YYYY-MM-DD`. */
  readonly text: string;
  /** What a workbook's numeric cell holds, however it is shown. */
  readonly number?: number;
  /** Why it has no value that can be read. */
  readonly fault?: string;
}

/** From left to right, without the empty cells. */
export type Row = readonly Cell[];

export interface Sheet {
  /** A text file's only sheet has none. */
  readonly name?: string;
  readonly source: string;
  readonly isHidden: boolean;
  /** Without the empty rows. */
  readonly rows: readonly Row[];
  readonly hiddenRows: readonly number[];
}

export function problemAt({ source, row, column }: Cell, message: string): Problem {
  return { path: source, line: row, column, message };
}

/** Gives a function to call for each cell of a file, which refuses the one past the limit. */
export function cellCounter(name: string): () => void {
  let cells = 0;
  return () => {
    if (++cells <= MAX_CELLS) return;
    throw new Refusal({ path: name, message: `A timetable may have at most ${MAX_CELLS} cells that are not empty.` });
  };
}

/** `A` for 1, and `AA` for 27. */
export function columnName(column: number): string {
  return column === 0 ? '' : columnName(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
