import { Readable } from 'node:stream';
import { escapeUTF8 } from 'entities';
import { type ArchiveEntry, toArchive } from './archive.ts';
import type { ExportRow, Sheet } from './sheets.ts';

/** The smallest workbook that Excel opens, written as a stream: the libraries that are kept up hold the sheet in memory. */

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_SHEET_NAME = 31;
const LONGEST_CELL = 32_767;

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;

const relations = (...targets: [type: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${path}"/>`).join('')}</Relationships>`;

const contentType = (path: string, type: string): string =>
  `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

/** Positions among the styles below. 14, 20 and 22 are the formats that follow the reader's own locale; 49 is text. */
const STYLE = { date: 1, time: 2, datetime: 3, text: 4, heading: 5, lines: 6 };
const FORMATS: string = [0, 14, 20, 22, 49]
  .map((id) => `<xf numFmtId="${id}" fontId="0" applyNumberFormat="1"/>`)
  .join('');

/** Excel shows the line breaks of a cell only if its text wraps. */
const WRAPPED = '<xf numFmtId="49" fontId="0" applyNumberFormat="1" applyAlignment="1"><alignment wrapText="1"/></xf>';

const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

const partsFor = (names: string[]): Record<string, string> => ({
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${contentType('workbook.xml', 'sheet.main')}${names.map((_name, index) => contentType(sheetPath(index), 'worksheet')).join('')}${contentType('styles.xml', 'styles')}</Types>`,
  '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relations(
    ...names.map((_name, index): [string, string] => ['worksheet', sheetPath(index)]),
    ['styles', 'styles.xml'],
  ),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${names.map((name, index) => `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`).join('')}</sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="7">${FORMATS}<xf fontId="1" applyFont="1"/>${WRAPPED}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
});

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** XML has no way to hold control characters; the format spells them `_x0001_`, and so must guard that spelling too. */
const escapeText = (text: string): string =>
  escapeUTF8(text).replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

function cellXml(cell: ExportRow[number], cellName: string, textStyle: number): string {
  if (cell === undefined) return '';
  if (typeof cell === 'number' && Math.abs(cell) < 1e15) return `<c r="${cellName}"><v>${cell}</v></c>`;
  // Excel has no days before March 1900, and no more than 15 digits.
  const text = typeof cell === 'object' ? cell.moment : `${cell}`;
  const kind =
    typeof cell === 'object' &&
    (text.length < 10 ? 'time' : text > '1900-03' && (text.length > 10 ? 'datetime' : 'date'));
  if (kind) {
    const days =
      (Date.parse(kind === 'date' ? text : `${kind === 'time' ? '1899-12-30T' : ''}${text}Z`) -
        Date.UTC(1899, 11, 30)) /
      86_400_000;
    return `<c r="${cellName}" s="${STYLE[kind]}"><v>${days}</v></c>`;
  }
  const fitted =
    text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 40)}… [cut; the CSV export has all of it]` : text;
  const style = text.includes('\n') ? STYLE.lines : textStyle;
  return `<c r="${cellName}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(fitted)}</t></is></c>`;
}

function sheetHead(headings: ExportRow): string {
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
  const widths = headings.map(
    (heading, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${Math.min(50, Math.max(18, `${heading}`.length + 3))}" customWidth="1"/>`,
  );
  return `${HEAD}<worksheet ${MAIN}>${frozen}<cols>${widths.join('')}</cols><sheetData>`;
}

async function* sheetXml(batches: AsyncIterable<ExportRow[]>): AsyncGenerator<string> {
  let number = 0;
  const rowXml = (row: ExportRow): string => {
    const [head, style] = number++ ? ['', STYLE.text] : [sheetHead(row), STYLE.heading];
    return `${head}<row r="${number}">${row.map((cell, index) => cellXml(cell, columnName(index) + number, style)).join('')}</row>`;
  };
  for await (const rows of batches) yield rows.map(rowXml).join('');
  yield '</sheetData></worksheet>';
}

/** Excel refuses a workbook in which a name is long, has one of these signs, is there twice, or is “History”. */
export function sheetNamesFor(wanted: string[]): string[] {
  const taken = new Set(['history']);
  return wanted.map((written) => {
    const plain = written.replace(/[\s\p{Cc}\\/?*[\]:]+/gu, ' ').trim();
    for (let number = 1; ; number++) {
      const ending = number > 1 ? ` ${number}` : '';
      const start = plain.slice(0, LONGEST_SHEET_NAME - ending.length).replace(/^'+|[' \p{Cs}]+$/gu, '');
      const name = (start || 'Rows') + ending;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** Excel would open what fits and drop the rest. */
export function reasonAgainstWorkbook(sheets: Omit<Sheet, 'rowsOf'>[]): string | undefined {
  const shown = (number: number): string => number.toLocaleString('en');
  for (const { name, headings, rowCount } of sheets) {
    if (headings.length > MOST_COLUMNS)
      return `The sheet “${name}” would have ${shown(headings.length)} columns, and a workbook can hold ${shown(MOST_COLUMNS)}. Put repeated rows on sheets of their own, or use CSV or JSON.`;
    if (rowCount + 1 > MOST_ROWS)
      return `The sheet “${name}” would have ${shown(rowCount + 1)} rows, and a workbook can hold ${shown(MOST_ROWS)}. Export a shorter time, or use CSV or JSON.`;
  }
  return undefined;
}

export function toXlsx(sheets: { name: string; rows: AsyncIterable<ExportRow[]> }[]): Readable {
  function* entries(): Generator<ArchiveEntry> {
    const parts = partsFor(sheetNamesFor(sheets.map(({ name }) => name)));
    for (const [path, xml] of Object.entries(parts)) yield { path, content: HEAD + xml };
    for (const [index, { rows }] of sheets.entries())
      yield { path: `xl/${sheetPath(index)}`, content: Readable.from(sheetXml(rows), { objectMode: false }) };
  }
  return toArchive(entries());
}
