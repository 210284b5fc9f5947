import { decodeText } from '@highball/scenario';
import Papa from 'papaparse';
import { Refusal } from '../imported.js';
import { MAX_LINE } from '../limits.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for within this many characters. */
const OPENING = 65_536;

/** A heading or a name with its case, accents, spaces and punctuation gone: `Train No.` and `train_no` are one. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}

/**
 * Reads delimited text, in any encoding, one row at a time. Cells are trimmed and empty rows passed over. Rows are
 * numbered as a spreadsheet would. The delimiter is the one that brings out most headings.
 */
export function eachRow(
  file: Uint8Array,
  name: string,
  isHeading: (cell: string) => boolean,
  visit: (cells: string[], row: number) => void,
): void {
  const decoded = decodeText(file);
  if (decoded === undefined || decoded.includes('\0')) {
    throw new Refusal({ path: name, message: 'This is not a text file. Save it as CSV, in UTF-8.' });
  }
  const text = decoded.replace(/\r\n?/g, '\n');
  if (new RegExp(`(?:^|\\n)[^\\n]{${MAX_LINE + 1}}`).test(text)) {
    throw new Refusal({ path: name, message: `A line may have at most ${MAX_LINE} characters.` });
  }
  const declared = /^\uFEFF*"?sep=(.)"?\n/i.exec(text)?.[1];
  const delimiter = declared ?? delimiterOf(text.slice(0, OPENING), isHeading);
  let row = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode holds every line at once.
    fastMode: false,
    step: ({ data, errors }) => {
      if (++row === 1 && declared) return;
      if (errors.length > 0) {
        const message =
          'A cell opens with a quotation mark, and does not close with one. Inside a cell, write the mark twice.';
        throw new Refusal({ path: name, line: row, message });
      }
      const cells = data.map(trimmed);
      if (cells.some(Boolean)) visit(cells, row);
    },
  });
}

/** After a delimiter and a space, the parser leaves quotation marks in. */
function trimmed(cell: string): string {
  const bare = cell.trim();
  return cell[0] === ' ' && /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
}

function delimiterOf(opening: string, isHeading: (cell: string) => boolean): string {
  const headings = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(opening, {
      delimiter,
      newline: '\n',
      skipEmptyLines: 'greedy',
      preview: 200,
    });
    return Math.max(0, ...data.map((cells) => cells.filter((cell) => isHeading(trimmed(cell))).length));
  });
  return DELIMITERS[headings.indexOf(Math.max(...headings))];
}
