import { type PassThrough, Readable } from 'node:stream';
import { escapeUTF8 } from 'entities';
import { ZipFile } from 'yazl';
import type { ExportRow } from './table.ts';

/** The smallest workbook that Excel opens, written as a stream: the libraries that are kept up hold the sheet in memory. */

export const MOST_COLUMNS = 16_384;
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

const PARTS: Record<string, string> = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${contentType('workbook.xml', 'sheet.main')}${contentType('worksheets/sheet1.xml', 'worksheet')}${contentType('styles.xml', 'styles')}</Types>`,
  '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets><sheet name="Submissions" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="7">${FORMATS}<xf fontId="1" applyFont="1"/>${WRAPPED}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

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

async function* sheetXml(rows: AsyncIterable<ExportRow>): AsyncGenerator<string> {
  let [number, pending] = [0, ''];
  for await (const row of rows) {
    if (!number++) {
      const frozen =
        '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
      const widths = row.map(
        (heading, index) =>
          `<col min="${index + 1}" max="${index + 1}" width="${Math.min(50, Math.max(18, `${heading}`.length + 3))}" customWidth="1"/>`,
      );
      pending = `${HEAD}<worksheet ${MAIN}>${frozen}<cols>${widths.join('')}</cols><sheetData>`;
    }
    const style = number === 1 ? STYLE.heading : STYLE.text;
    pending += `<row r="${number}">${row.map((cell, index) => cellXml(cell, columnName(index) + number, style)).join('')}</row>`;
    if (pending.length < 65_536) continue;
    yield pending;
    pending = '';
  }
  yield `${pending}</sheetData></worksheet>`;
}

export function toXlsx(rows: AsyncIterable<ExportRow>): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const sheet = Readable.from(sheetXml(rows), { objectMode: false });
  sheet.on('error', (error) => output.destroy(error));
  output.on('close', () => sheet.destroy());
  for (const [path, xml] of Object.entries(PARTS)) zip.addBuffer(Buffer.from(HEAD + xml), path);
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  return output;
}
