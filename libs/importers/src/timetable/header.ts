import { nearest, quoted } from '@highball/scenario';
import { columnName, type Cell, type Row } from '../files/sheet.js';
import { headingOf, meaningOf, USUAL_HEADINGS, type Key, type Meaning } from './headings.js';
import { unguarded } from './literal.js';
import type { Names } from './names.js';
import type { Remarks } from './remarks.js';

/** A column of the times at one place. */
export interface PlaceColumn {
  /** The heading, without any `arr` or `dep`. */
  readonly place: Cell;
  readonly event: 'arrive' | 'depart' | 'time';
}

export interface Header {
  readonly cells: Row;
  /** Both are by the column's number. */
  readonly keys: ReadonlyMap<number, Meaning>;
  readonly places: ReadonlyMap<number, PlaceColumn>;
  /** Each heading that means the same as another, with that other. */
  readonly twins: ReadonlyMap<Cell, Cell>;
}

export const HOLDS_A_TIME = /^(\d{4}-\d\d-\d\d[ T])?\d+:\d\d/;

/** Says what each cell would mean, if the row were a header. */
export function headerOf(cells: Row, places: Names): Header {
  const taken = new Map<Key, Cell>();
  const keys = new Map<number, Meaning>();
  const columns = new Map<number, PlaceColumn>();
  const twins = new Map<Cell, Cell>();
  const meanings = cells.map((cell) => ({ cell, meaning: meaningOf(cell.text) }));
  const take = (cell: Cell, meaning: Meaning): void => {
    taken.set(meaning.key, cell);
    keys.set(cell.column, meaning);
  };

  for (const { cell, meaning } of meanings) {
    if (!meaning?.isSure) continue;
    const twin = taken.get(meaning.key);
    if (!twin) take(cell, meaning);
    else if (!places.has(cell.text)) twins.set(cell, twin);
  }
  for (const { cell, meaning } of meanings) {
    if (keys.has(cell.column) || twins.has(cell)) continue;
    const column = placeColumn(cell, places);
    const twin = meaning && taken.get(meaning.key);
    // `No` heads the trains' numbers, unless another column does and there is a place of that name.
    if (meaning && !twin && (!column || meaning.key === 'id')) take(cell, meaning);
    else if (column) columns.set(cell.column, column);
    else if (twin && meaning.key === 'id' && (!keys.get(twin.column)!.isSure || mayBeItsName(twin, cell)))
      twins.set(cell, twin);
  }
  return { cells, keys, places: columns, twins };
}

/** Beside `Number` or `Id`, `Train` may hold the trains' names. */
function mayBeItsName(train: Cell, other: Cell): boolean {
  return /^train$/i.test(train.text) && /^(id|n)/i.test(other.text);
}

function placeColumn(cell: Cell, places: Names): PlaceColumn | undefined {
  const text = unguarded(cell.text);
  if (text.length > 300) return undefined;
  if (places.has(text)) return { place: cell, event: 'time' };
  const [before, after] = [
    /^(\p{L}+)[\s_.:-]+(?:at |from )?(.+)$/u.exec(text),
    /^(.+?)[\s_.:(-]+(\p{L}+)[.)]*$/u.exec(text),
  ];
  for (const [word, name] of [after ? [after[2], after[1]] : [], before ? [before[1], before[2]] : []]) {
    const event = word === undefined ? undefined : eventOf(word);
    if (event && places.has(name)) return { place: { ...cell, text: name }, event };
  }
  return undefined;
}

/** What `arr`, `Dep.` or `d` stands for. */
export function eventOf(word: string): 'arrive' | 'depart' | undefined {
  if (/^[ad]$/i.test(word)) return /a/i.test(word) ? 'arrive' : 'depart';
  const key = meaningOf(word)?.key;
  return key === 'arrive' || key === 'depart' ? key : undefined;
}

export function has({ keys }: Header, key: Key): boolean {
  return [...keys.values()].some((meaning) => meaning.key === key);
}

/** The columns that it would need, to head a timetable. */
export function lacking(header: Header): string[] {
  const needed: Key[] = ['id'];
  if (header.places.size < 2) {
    if (!has(header, 'at')) needed.push('from', 'to');
    if (!has(header, 'time')) needed.push('depart');
  }
  return needed.filter((key) => !has(header, key)).map(headingOf);
}

/** Speaks of each column that holds something and will not be read. `rows` are those under the header. */
export function reviewColumns(header: Header, rows: readonly Row[], places: Names, remarks: Remarks): void {
  for (const [second, first] of header.twins) {
    const { key } = header.keys.get(first.column)!;
    const both = `The columns ${quoted(first.text)} and ${quoted(second.text)}`;
    remarks.problem(second, `${both} could each be the ${quoted(headingOf(key))} column. Rename or remove one.`);
  }
  const headings = new Map(header.cells.map((cell) => [cell.column, cell]));
  const width = header.cells[header.cells.length - 1].column;
  const unread = new Map<number, Cell>();
  for (const cell of rows.flat()) {
    if (header.keys.has(cell.column) || header.places.has(cell.column)) continue;
    if (cell.column > width) {
      const cure = 'Give its column a heading, or put quotation marks around text that holds the delimiter.';
      remarks.problem(cell, `${quoted(cell.text)} lies beyond the last heading, so this row may have slipped. ${cure}`);
    } else if (!unread.has(cell.column) || HOLDS_A_TIME.test(cell.text)) unread.set(cell.column, cell);
  }
  for (const [column, sample] of unread) {
    const heading = headings.get(column);
    if (heading && header.twins.has(heading)) continue;
    const meant = heading && (places.nearest(heading.text) ?? nearest(heading.text, USUAL_HEADINGS));
    const which = `The column ${heading ? quoted(heading.text) : `${columnName(column)}, which has no heading,`}`;
    const hint = meant === undefined ? '' : ` Did you mean ${quoted(meant)}?`;
    const isDay = /^day( ?offset)?$/i.test(heading?.text ?? '') && /^\+?\d$/.test(sample.text);
    if (/^[ap]\.?m\.?$/i.test(sample.text) || (isDay && varies(column, rows))) {
      remarks.problem(sample, `${which} would change the times. Put it in their own cells, like 6:05 PM or 6:05+1.`);
    } else if (
      // To pass over times that were meant for a place would take a stop away.
      HOLDS_A_TIME.test(sample.text) &&
      (header.places.size > 0 || (meant !== undefined && !meaningOf(heading!.text)))
    ) {
      remarks.problem(
        heading ?? sample,
        `${which} holds times, but is no place of the scenario, and no known heading.${hint}`,
      );
    } else remarks.note(`${which} was not read.${hint}`);
  }
}

function varies(column: number, rows: readonly Row[]): boolean {
  return new Set(rows.flatMap((row) => row.find((cell) => cell.column === column)?.text ?? [])).size > 1;
}
