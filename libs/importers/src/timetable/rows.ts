import type { Cell, Row } from '../files/sheet.js';
import type { Header } from './header.js';
import { DASH } from './literal.js';
import type { Fields } from './run.js';
import type { Table } from './tables.js';

export function fieldsOf(row: Row, header: Header): Fields {
  const fields: Fields = {};
  for (const cell of row) {
    const key = header.keys.get(cell.column)?.key;
    if (key && !DASH.test(cell.text)) fields[key] = cell;
  }
  return fields;
}

/** A `date` column dates the train's departure. The times after it follow on. */
export function onDate(time: Cell | undefined, date: Cell | undefined): Cell | undefined {
  return time && date ? { ...time, text: `${date.text.replace(/[ T]0?0:00(:00)?$/, '')} ${time.text}` } : time;
}

/** Every cell that may hold a time. */
export function timeCells({ header, rows }: Table): Cell[] {
  return rows.flatMap((row) => {
    const { arrive, depart, time, date } = fieldsOf(row, header);
    const atPlaces = header.places.size === 0 ? [] : row.filter(({ column }) => header.places.has(column));
    const noon = date && onDate({ ...date, text: '12:00' }, date);
    return [arrive, depart, time, noon, ...atPlaces].filter((cell) => cell !== undefined);
  });
}
