import { quoted } from '@highball/scenario';
import type { Cell, Sheet } from '../sheet.js';
import type { Parts } from './parts.js';
import { RichText } from './rich-text.js';
import type { Shown } from './shown.js';

type Content = Pick<Cell, 'text' | 'number' | 'fault'>;
type Grid = Map<number, Map<number, Cell>>;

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
  const merged: string[] = [];
  const rich = new RichText();
  let [row, column] = [0, 0];
  let written: Written = { type: 'n', style: 0 };

  parts.read(path, {
    open(tag, attributes) {
      if (tag === 'c') {
        const { r, t = 'n', s = '0' } = attributes();
        [row, column] = r === undefined ? [row, column + 1] : addressOf(r, parts);
        written = { type: t, style: Number(s) };
      } else if (tag === 'row') {
        const { r, hidden } = attributes();
        [row, column] = [Number(r) || row + 1, 0];
        if (hidden === '1' || hidden === 'true') hiddenRows.push(row);
      } else if (tag === 'f') written.hasFormula = true;
      else if (tag === 'mergeCell') merged.push(attributes().ref ?? '');
      else rich.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') written.value = text.trim();
      else if (tag === 'is') written.value = rich.take();
      else if (tag !== 'c') rich.close(tag, text);
      else {
        const content = contentOf(written, shared, parts);
        if (content.text !== '') put(grid, { source, row, column, ...content }, shared);
      }
    },
  });

  // Each cell of a merged range holds what the range shows.
  for (const range of merged) {
    const [first, last = first] = range.split(':');
    const [[top, left], [bottom, right]] = [addressOf(first, parts), addressOf(last, parts)];
    const shown = grid.get(top)?.get(left);
    for (row = top; shown && row <= bottom && left <= right; row++) {
      for (column = left; column <= right; column++) put(grid, { ...shown, row, column }, shared);
    }
  }
  const rows = [...grid].sort(([a], [b]) => a - b).map(([, cells]) => [...cells.values()]);
  for (const cells of rows) cells.sort((a, b) => a.column - b.column);
  return { rows, hiddenRows: hiddenRows.filter((hidden) => grid.has(hidden)) };
}

function put(grid: Grid, cell: Cell, { count }: Shared): void {
  count();
  if (!grid.has(cell.row)) grid.set(cell.row, new Map());
  grid.get(cell.row)!.set(cell.column, cell);
}

function addressOf(reference: string, parts: Parts): [row: number, column: number] {
  const match = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(reference.toUpperCase());
  if (!match) throw parts.damaged(`it has a cell at ${quoted(reference)}`);
  let column = 0;
  for (const letter of match[1]) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(match[2]), column];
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
