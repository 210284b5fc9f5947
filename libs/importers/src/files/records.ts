import { Refusal } from '../imported.js';
import { eachRow, folded } from './delimited.js';

export interface Columns<Key extends string> {
  readonly required: readonly Key[];
  readonly optional?: readonly Key[];
}

/**
 * Reads delimited text whose columns have fixed names, one record at a time. The header is the first row that has
 * every required column, however it is spelt. A cell that is empty or missing is ''.
 */
export function eachRecord<const Key extends string>(
  file: Uint8Array,
  name: string,
  { required, optional = [] }: Columns<Key>,
  visit: (record: Record<Key, string>, row: number) => void,
): void {
  const keys = [...required, ...optional];
  const wanted = keys.map(folded);
  let header: { columns: number[]; width: number } | undefined;
  let nearest: { missing: readonly Key[]; line?: number } = { missing: required };

  const isHeading = (cell: string): boolean => wanted.includes(folded(cell));
  eachRow(file, name, isHeading, (cells, line) => {
    if (!header) {
      const headings = cells.map(folded);
      const columns = wanted.map((key) => headings.indexOf(key));
      const missing = required.filter((_, index) => columns[index] < 0);
      if (missing.length === 0) header = { columns, width: cells.length };
      else if (missing.length < nearest.missing.length) nearest = { missing, line };
      return;
    }
    if (cells.length > header.width && cells.slice(header.width).some(Boolean)) {
      const message =
        'This row has more cells than the header. Put quotation marks around text that holds the delimiter.';
      throw new Refusal({ path: name, line, message });
    }
    const record = {} as Record<Key, string>;
    for (let index = 0; index < keys.length; index++) record[keys[index]] = cells[header.columns[index]] ?? '';
    visit(record, line);
  });
  if (header) return;
  throw new Refusal({ path: name, line: nearest.line, message: `The header lacks ${nearest.missing.join(', ')}.` });
}
