import { DAY, type Seconds } from '@highball/scenario';
import { strToU8, zipSync } from 'fflate';
import { columnName } from '../sheet.js';

/** Text, a number, or a time that is counted from midnight and may pass 24 hours. */
export type Value = string | number | { readonly time: Seconds } | undefined;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats';

/** By style, its number format and its font. Text is marked as text, so that 007 survives being edited too. */
const STYLES = { number: [0, 0], text: [49, 0], heading: [49, 1], minutes: [164, 0], seconds: [165, 0] };
const styleNumber = (style: keyof typeof STYLES): number => Object.keys(STYLES).indexOf(style);

const STYLE_SHEET = `<styleSheet ${MAIN}>
<numFmts count="2"><numFmt numFmtId="164" formatCode="[hh]:mm"/><numFmt numFmtId="165" formatCode="[hh]:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${Object.values(STYLES)
  .map(([format, font]) => `<xf numFmtId="${format}" fontId="${font}" xfId="0" applyNumberFormat="1" applyFont="1"/>`)
  .join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A workbook of one sheet, whose first row is its header. The same rows always give the same bytes. */
export function writeWorkbook(title: string, rows: readonly (readonly Value[])[]): Uint8Array {
  const override = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPES}-officedocument.spreadsheetml.${kind}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">
<sheets><sheet name="${escaped(title)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': STYLE_SHEET,
    'xl/worksheets/sheet1.xml': worksheet(rows),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

function relations(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function worksheet(rows: readonly (readonly Value[])[]): string {
  const columns = rows[0].map((_, index) => {
    const longest = rows.reduce(
      (most, { [index]: value }) => Math.max(most, typeof value === 'string' ? value.length : 0),
      8,
    );
    return `<col min="${index + 1}" max="${index + 1}" width="${Math.min(longest, 80) + 2}" customWidth="1"/>`;
  });
  const data = rows.map((values, index) => {
    const cells = values.map((value, column) => cell(`${columnName(column + 1)}${index + 1}`, value, index === 0));
    return `<row r="${index + 1}">${cells.join('')}</row>`;
  });
  return `<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData></worksheet>`;
}

function cell(address: string, value: Value, isHeading: boolean): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === 'string') {
    const style = styleNumber(isHeading ? 'heading' : 'text');
    return `<c r="${address}" s="${style}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  }
  const style = styleNumber(value.time % 60 === 0 ? 'minutes' : 'seconds');
  return `<c r="${address}" s="${style}"><v>${value.time / DAY}</v></c>`;
}

/** A workbook writes what XML cannot hold as `_xFFFF_`, and so has to escape text that looks like that too. */
function escaped(text: string): string {
  return text
    .replace(/_(?=x[\da-f]{4})|[\p{Cc}\uFFFE\uFFFF]/giu, (each) => `_x${hex(each)}_`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}
