import { Refusal } from '../imported.js';
import { MAX_COLUMNS } from '../limits.js';
import { isArchive } from './archive.js';
import { eachRow } from './delimited.js';
import { cellCounter, type Cell, type Row, type Sheet } from './sheet.js';
import { readWorkbook } from './workbook/read-workbook.js';

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Reads a workbook or delimited text. Its bytes say which it is, whatever it is called. */
export function readSheets(file: Uint8Array, name: string, isHeading: (text: string) => boolean): Sheet[] {
  if (isArchive(file)) return readWorkbook(file, name);
  if (COMPOUND_FILE.every((byte, index) => file[index] === byte)) {
    const message = 'This is an old .xls workbook, or one locked with a password. Save it as .xlsx or CSV, unlocked.';
    throw new Refusal({ path: name, message });
  }
  const rows: Row[] = [];
  const count = cellCounter(name);
  eachRow(file, name, isHeading, (texts, row) => {
    const cells: Cell[] = [];
    texts.forEach((text, index) => {
      if (text === '') return;
      if (index >= MAX_COLUMNS)
        throw new Refusal({ path: name, line: row, message: `A row may have at most ${MAX_COLUMNS} cells.` });
      count();
      cells.push({ source: name, row, column: index + 1, text });
    });
    rows.push(cells);
  });
  return [{ source: name, isHidden: false, rows, hiddenRows: [] }];
}
