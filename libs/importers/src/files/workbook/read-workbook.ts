import { quoted } from '@highball/scenario';
import { Refusal } from '../../imported.js';
import { cellCounter, type Sheet } from '../sheet.js';
import { Parts } from './parts.js';
import { readWorksheet } from './read-worksheet.js';
import { RichText } from './rich-text.js';
import { shownAs, type DateSystem, type Shown } from './shown.js';

// The libraries that read workbooks give no say over what is unpacked, and turn a cell of 25:10 into a date.

export function readWorkbook(file: Uint8Array, name: string): Sheet[] {
  const parts = new Parts(file, name);
  const main = parts.relationsOf('').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/i.test(main) || !parts.has(main)) {
    throw new Refusal({ path: name, message: 'This archive is not an .xlsx workbook. Save it as .xlsx or as CSV.' });
  }
  const relations = parts.relationsOf(main);
  const pathOf = (kind: string): string => relations.find((each) => each.kind === kind)?.path ?? `xl/${kind}.xml`;
  const worksheets = new Map(relations.filter(({ kind }) => kind === 'worksheet').map(({ id, path }) => [id, path]));

  let system: DateSystem = 1900;
  const listed: { title: string; path: string; isHidden: boolean }[] = [];
  parts.read(main, {
    open(tag, attribute) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) system = 1904;
      if (tag !== 'sheet') return;
      const [title = '', id = '', state = 'visible'] = ['name', ':id', 'state'].map(attribute);
      const path = worksheets.get(id);
      if (path !== undefined) listed.push({ title, path, isHidden: state !== 'visible' });
    },
  });

  const shared = {
    strings: readStrings(parts, pathOf('sharedStrings')),
    styles: readStyles(parts, pathOf('styles'), system),
    count: cellCounter(name),
  };
  return listed.map(({ title, path, isHidden }) => {
    const source = `${name}, sheet ${quoted(title)}`;
    return { name: title, source, isHidden, ...readWorksheet(parts, path, source, shared) };
  });
}

function readStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  if (!parts.has(path)) return strings;
  const rich = new RichText();
  parts.read(path, {
    open: (tag) => rich.open(tag),
    close: (tag, text) => (tag === 'si' ? strings.push(rich.take()) : rich.close(tag, text)),
  });
  return strings;
}

/** Gives a function from a style's number to how it shows numbers. */
function readStyles(parts: Parts, path: string, system: DateSystem): (style: number) => Shown {
  const patterns = new Map<number, string | undefined>();
  const formats: number[] = [];
  let list = '';
  if (parts.has(path)) {
    parts.read(path, {
      open(tag, attribute) {
        if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag;
        else if (tag === 'xf' && list === 'cellXfs') formats.push(Number(attribute('numFmtId') ?? 0));
        else if (tag === 'numFmt' && list === 'numFmts') {
          patterns.set(Number(attribute('numFmtId')), attribute('formatCode')?.slice(0, 255));
        }
      },
    });
  }
  const known = new Map<number, Shown>();
  return (style) => {
    const id = formats[style] ?? 0;
    if (!known.has(id)) known.set(id, shownAs(id, patterns.get(id), system));
    return known.get(id)!;
  };
}
