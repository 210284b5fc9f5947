import { quoted } from '@highball/scenario';
import { columnName, type Cell, type Sheet } from '../sheet.js';
import type { Parts } from './parts.js';
import { RichText } from './rich-text.js';
import type { Shown } from './shown.js';

type Content = Pick<Cell, 'text' | 'number' | 'fault'>;
type Address = Pick<Cell, 'row' | 'column'>;
/** By row. */
type Grid = Map<number, Cell[]>;

/** What the sheets of one workbook share. */
interface Shared {
  readonly strings: readonly string[];
  readonly styles: (style: number) => Shown;
  readonly count: () => void;
}

interface Written {
  type: string;
  style: number;
  value?: string;
  hasFormula?: boolean;
}

export function readWorksheet(
  parts: Parts,
  path: string,
  source: string,
  shared: Shared,
): Pick<Sheet, 'rows' | 'hiddenRows'> {
  const grid: Grid = new Map();
  const hiddenRows: number[] = [];
  // By its first cell, the last cell of each merged range.
  const merged = new Map<string, string>();
  const rich = new RichText();
  let [row, column] = [0, 0];
  let written: Written = { type: 'n', style: 0 };

  parts.read(path, {
    open(tag, attribute) {
      if (tag === 'c') {
        const address = attribute('r');
        if (address === undefined) column++;
        else ({ row, column } = addressOf(address, parts));
        written = {
          type: attribute('t') ?? 'n',
          style: Number(attribute('s') ?? 0),
          value: undefined,
          hasFormula: false,
        };
      } else if (tag === 'row') {
        [row, column] = [Number(attribute('r')) || row + 1, 0];
        if (/^(1|true)$/.test(attribute('hidden') ?? '')) hiddenRows.push(row);
      } else if (tag === 'f') written.hasFormula = true;
      else if (tag === 'mergeCell') {
        const [first, last = first] = (attribute('ref') ?? '').split(':');
        merged.set(first, last);
      } else rich.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') written.value = text.trim();
      else if (tag === 'is') written.value = rich.take();
      else if (tag !== 'c') rich.close(tag, text);
      else {
        const { text, number, fault } = contentOf(written, shared, parts);
        if (text !== '') put(grid, { source, row, column, text, number, fault }, shared);
      }
    },
  });

  for (const cell of merged.size > 0 ? [...grid.values()].flat() : []) {
    const last = merged.get(columnName(cell.column) + cell.row);
    if (last !== undefined) spread(grid, cell, addressOf(last, parts), shared);
  }
  const rows = [...grid.values()].sort(([a], [b]) => a.row - b.row).map(inOrder);
  return { rows, hiddenRows: hiddenRows.filter((hidden) => grid.has(hidden)) };
}

function put(grid: Grid, cell: Cell, { count }: Shared): void {
  count();
  const cells = grid.get(cell.row);
  if (cells) cells.push(cell);
  else grid.set(cell.row, [cell]);
}

/** Each cell of a merged range holds what the range shows. */
function spread(grid: Grid, shown: Cell, last: Address, shared: Shared): void {
  if (last.column < shown.column) return;
  for (let row = shown.row; row <= last.row; row++) {
    for (let column = shown.column; column <= last.column; column++) put(grid, { ...shown, row, column }, shared);
  }
}

/** Of two cells in one column, the one that was put there later stands. */
function inOrder(cells: Cell[]): Cell[] {
  return cells.sort((a, b) => a.column - b.column).filter(({ column }, at) => cells[at + 1]?.column !== column);
}

function addressOf(reference: string, parts: Parts): Address {
  if (!/^[A-Z]{1,3}\d{1,7}$/.test(reference)) throw parts.damaged(`it has a cell at ${quoted(reference)}`);
  let [column, at] = [0, 0];
  while (reference[at] >= 'A') column = column * 26 + reference.charCodeAt(at++) - 64;
  return { row: Number(reference.slice(at)), column };
}

function contentOf({ type, style, value, hasFormula }: Written, { strings, styles }: Shared, parts: Parts): Content {
  if (hasFormula && (value === undefined || (value === '' && type !== 'str'))) {
    const fault = 'holds a formula that was never worked out. Open the workbook in a spreadsheet, and save it again.';
    return { text: '=', fault };
  }
  if (!value) return { text: '' };
  switch (type) {
    case 's':
      if (!(Number(value) in strings)) throw parts.damaged('the text of a cell is missing');
      return { text: strings[Number(value)] };
    case 'b':
      return { text: String(value === '1' || value === 'true') };
    case 'e':
      return { text: value, fault: `shows the error ${quoted(value)}.` };
    case 'd':
      return { text: value.replace(/^T|Z$/g, '') };
    case 'n':
      return Number.isFinite(Number(value)) ? styles(style)(Number(value)) : { text: value };
    default:
      return { text: value };
  }
}
