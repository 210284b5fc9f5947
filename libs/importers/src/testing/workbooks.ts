import { strToU8, zipSync } from 'fflate';

/** Text, a number, a number with its format, or a cell's own attributes and content. */
export type TestCell = string | number | null | { value: number; format: string | number } | { xml: string };

interface TestSheet {
  readonly rows: TestCell[][];
  readonly merged?: string[];
  readonly hidden?: boolean;
}

/** A workbook laid out as Excel does it, with shared strings: unlike those that we write. */
export function workbook(sheets: Record<string, TestSheet>, { date1904 = false } = {}) {
  const strings: string[] = [];
  const formats: (string | number)[] = [0];
  const cell = (content: TestCell, address: string) => {
    if (content === null) return '';
    if (typeof content === 'string') return `<c r="${address}" t="s"><v>${strings.push(content) - 1}</v></c>`;
    if (typeof content === 'number') return `<c r="${address}"><v>${content}</v></c>`;
    if ('xml' in content) return `<c r="${address}" ${content.xml}</c>`;
    return `<c r="${address}" s="${formats.push(content.format) - 1}"><v>${content.value}</v></c>`;
  };
  const each = <Item>(items: Item[], xml: (item: Item, index: number) => string) => items.map(xml).join('');
  const listed = Object.entries(sheets);
  const parts = Object.fromEntries(
    listed.map(([, { rows, merged = [] }], index) => [
      `xl/worksheets/sheet${index}.xml`,
      `<worksheet><sheetData>${each(rows, (row, r) => `<row r="${r + 1}">${each(row, (content, c) => cell(content, `${'ABCDEFGHIJKL'[c]}${r + 1}`))}</row>`)}</sheetData>
      <mergeCells>${each(merged, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`,
    ]),
  );
  Object.assign(parts, {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(date1904)}"/><sheets>
      ${each(listed, ([name, { hidden }], at) => `<sheet name="${name}" r:id="r${at}" state="${hidden ? 'hidden' : 'visible'}"/>`)}
      </sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each(listed, (_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="worksheets/sheet${at}.xml"/>`)}
      </Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet>
      <numFmts>${each(formats, (code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>` : ''))}</numFmts>
      <cellXfs>${each(formats, (code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`)}</cellXfs>
      </styleSheet>`,
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
