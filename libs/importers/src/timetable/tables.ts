import { choices, MAX_TRAINS, quoted } from '@highball/scenario';
import { problemAt, type Cell, type Row, type Sheet } from '../files/sheet.js';
import { Refusal } from '../imported.js';
import { eventOf, has, headerOf, HOLDS_A_TIME, lacking, type Header } from './header.js';
import { meaningOf } from './headings.js';
import type { Names } from './names.js';
import type { Remarks } from './remarks.js';
import { parseTime } from './written-time.js';

/** A header, and the rows under it. A sheet may hold several, such as one for each direction. */
export interface Table {
  readonly header: Header;
  readonly rows: Row[];
}

/** A sheet's first header is among this many rows that are not empty. */
const MOST_ABOVE = 100;
/** No sheet can have this name. */
const EVERY_SHEET = '*';

/** Finds the timetable in a file's sheets. `wanted` is the name of a sheet. */
export function findTables(
  sheets: readonly Sheet[],
  wanted: string | undefined,
  places: Names,
  remarks: Remarks,
): Table[] {
  const names = (some: readonly Sheet[]): string => choices(some.flatMap(({ name }) => (name ? quoted(name) : [])));
  const refusal = (message: string): Refusal => new Refusal({ path: '', message });
  const isWanted = ({ name, isHidden }: Sheet): boolean =>
    wanted === undefined || wanted === EVERY_SHEET ? !isHidden : name?.toLowerCase() === wanted.toLowerCase();
  const offered = sheets.filter(isWanted);
  if (offered.length === 0) throw refusal(`There is no such sheet to read. The file has: ${names(sheets)}.`);

  const found = offered.flatMap((sheet) => {
    const { tables, above } = tablesIn(sheet.rows, places);
    return tables.length > 0 ? { sheet, tables, above } : [];
  });
  if (found.length === 0) throw noHeader(offered, places);
  if (found.length > 1 && wanted !== EVERY_SHEET) {
    const cure = `Name one with the option \`sheet\`, or give it "${EVERY_SHEET}" for all.`;
    throw refusal(`Several sheets hold a timetable: ${names(found.map(({ sheet }) => sheet))}. ${cure}`);
  }

  const passedOver = sheets.filter((each) => each.rows.length > 0 && !found.some(({ sheet }) => sheet === each));
  if (passedOver.length > 0) remarks.note(`These sheets were not read: ${names(passedOver)}.`);
  for (const { sheet, above } of found) {
    if (sheet.hiddenRows.length > 0)
      remarks.note(`Hidden rows were read too: ${choices(sheet.hiddenRows.map(String))}.`);
    for (const row of above.filter((cells) => cells.length > 3 && cells.some(({ text }) => HOLDS_A_TIME.test(text)))) {
      if (!isOneText(row)) remarks.note(`Row ${row[0].row} stands above the header, and was not read.`, 'above');
    }
  }
  return found.flatMap(({ tables }) =>
    tables.map(({ header, rows }) => ({
      header,
      rows: rows.filter((row) => !isCaption(row, header, places, remarks)),
    })),
  );
}

function tablesIn(rows: readonly Row[], places: Names): { tables: Table[]; above: Row[] } {
  const tables: Table[] = [];
  const above: Row[] = [];
  for (let at = 0; at < rows.length && above.length < MOST_ABOVE; at++) {
    const row = rows[at];
    const last = tables.at(-1);
    const mayHead = mayBeHeader(row) && !(last && row.some(({ text }) => isSomeTime(text) && !places.has(text)));
    const isSplit = mayHead && isUnderHeading(rows[at + 1] ?? [], row);
    const header = mayHead && headerOf(isSplit ? joined(row, rows[at + 1]) : row, places);
    if (header && !(last && belongsUnder(header, last.header)) && lacking(header).length === 0) {
      if (tables.push({ header, rows: [] }) > MAX_TRAINS) {
        throw new Refusal(problemAt(row[0], `A sheet may have at most ${MAX_TRAINS} headers.`));
      }
      if (isSplit) at++;
    } else (last?.rows ?? above).push(row);
  }
  const turned = tables.length === 0 ? turnedTable(rows, places) : undefined;
  return turned ? { tables: [turned], above: [] } : { tables, above };
}

function mayBeHeader(row: Row): boolean {
  return !row.some(({ text }) => HOLDS_A_TIME.test(text)) && row.some(({ text }) => meaningOf(text)?.key === 'id');
}

function isSomeTime(text: string): boolean {
  return parseTime(text).kind !== 'fault';
}

/** A stop or a train with no time is all words too, and one of them may be `No`. */
function belongsUnder(row: Header, header: Header): boolean {
  if (has(header, 'at')) return !has(row, 'at');
  const ends = [...header.keys].filter(([, { key }]) => key === 'from' || key === 'to');
  return ![...row.keys.values()].some(({ isSure }) => isSure) && ends.some(([column]) => row.places.has(column));
}

/** Whether it is a second line of headings, with `arr` and `dep` under each place. */
function isUnderHeading(row: Row, over: Row): boolean {
  const headings = new Map(over.map(({ column, text }) => [column, text]));
  const own = row.filter(({ column, text }) => headings.get(column) !== text);
  return own.length > 0 && own.every(({ text }) => eventOf(text));
}

function joined(over: Row, under: Row): Row {
  const cells = new Map(over.map((cell) => [cell.column, cell]));
  const headings = new Map(cells);
  for (const cell of under) {
    const heading = headings.get(cell.column) ?? headings.get(cell.column - 1);
    if (heading?.text === cell.text) continue;
    cells.set(cell.column, { ...cell, text: heading ? `${heading.text} ${cell.text}` : cell.text });
  }
  return [...cells.values()].sort((a, b) => a.column - b.column);
}

/** A printed timetable has its places down the side and a column for each train. Turned, it is like any other. */
function turnedTable(rows: readonly Row[], places: Names): Table | undefined {
  const isCorner = ({ text }: Cell): boolean => ['id', 'at'].includes(meaningOf(text)?.key ?? '');
  const top = rows.slice(0, MOST_ABOVE).findIndex((row) => row.length > 1 && isCorner(row[0]));
  if (top < 0) return undefined;
  const corner = rows[top][0];
  const columns = new Map<number, Cell[]>();
  for (const cell of rows.slice(top).flat()) {
    if (!columns.has(cell.column)) columns.set(cell.column, []);
    columns.get(cell.column)!.push({ ...cell, column: cell.row, text: cell === corner ? 'train' : cell.text });
  }
  const [side, ...trains] = [...columns].sort(([a], [b]) => a - b).map(([, cells]) => cells);
  const header = headerOf(side, places);
  const named = new Set([...header.places.values()].map(({ place }) => place.text));
  const isTurned = has(header, 'id') && named.size > 1 && !rows[top].slice(1).some(({ text }) => meaningOf(text));
  return isTurned ? { header, rows: trains } : undefined;
}

/** One cell, or one that is merged across the table. */
function isOneText(row: Row): boolean {
  return row.length !== 2 && row.every(({ text }) => text === row[0].text);
}

/** Such as `Eastbound` between two groups of trains, or a footnote. A train's bare number is none. */
function isCaption(row: Row, header: Header, places: Names, remarks: Remarks): boolean {
  const [{ text, column, row: number }] = row;
  if (!isOneText(row) || column > header.cells[0].column || header.keys.get(column)?.key === 'at') return false;
  const parts = text.split(/[,;\t|]/).map((part) => part.trim());
  if (parts.length > 2 && parts.some(isSomeTime) && parts.some((part) => places.has(part))) {
    remarks.problem(row[0], `All of this row is in one cell, ${quoted(text)}. Separate its cells as the header's are.`);
    return true;
  }
  if (/\d/.test(text) && text.split(' ', 3).length < 3) return false;
  remarks.note(`Row ${number} holds only ${quoted(text)}, and was taken for a caption.`, 'caption');
  return true;
}

/** Points at the row that comes nearest to being a header. */
function noHeader(sheets: readonly Sheet[], places: Names): Refusal {
  const headers = sheets.flatMap(({ rows }) => rows.slice(0, MOST_ABOVE).map((row) => headerOf(row, places)));
  if (headers.length === 0) return new Refusal({ path: '', message: 'This file is empty.' });
  const header = headers.reduce((best, each) => (each.keys.size > best.keys.size ? each : best));
  const [{ source, row }] = header.cells;
  const found = `This row has: ${choices(header.cells.map(({ text }) => quoted(text)))}.`;
  const shapes =
    'A timetable has the columns train, from, to and depart; or train, place, arrive and depart; or train, and one for each place.';
  const lacks = header.keys.size > 0 && lacking(header).length > 0;
  const cause = lacks ? `The header has no column for: ${lacking(header).join(', ')}.` : 'No header was found.';
  return new Refusal({ path: source, line: row, message: `${cause} ${found} ${shapes}` });
}
