import { stringify } from 'csv-stringify/sync';
import type { ExportRow } from './sheets.ts';

/** Excel takes a cell that begins so for a formula, even in quotes. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Where Excel expects `;` between cells, it expects a decimal comma too. */
export async function* toCsv(batches: AsyncIterable<ExportRow[]>, delimiter: string): AsyncGenerator<string> {
  const textOf = (cell: ExportRow[number]): string => {
    if (typeof cell === 'number') return delimiter === ';' ? `${cell}`.replace('.', ',') : `${cell}`;
    if (typeof cell === 'object') return cell.moment.replace('T', ' ');
    return FORMULA.test(cell ?? '') ? `'${cell}` : (cell ?? '');
  };
  // Without the mark, Excel reads UTF-8 as Windows-1252.
  yield '\ufeff';
  for await (const rows of batches)
    yield stringify(
      rows.map((row) => row.map(textOf)),
      { delimiter, record_delimiter: 'windows', quoted_match: /[\n\r,;]/ },
    );
}
