import { Readable } from 'node:stream';
import type { Form } from '../../definition/form.ts';
import { PlainError } from '../../files/report.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../../storage/store.ts';
import { type Read, readAll } from '../records.ts';
import { toCsv } from './csv.ts';
import { Columns, type ExportRow, exportedCellsOf } from './table.ts';
import { MOST_COLUMNS, toXlsx } from './xlsx.ts';

export const FORMATS = ['csv', 'xlsx', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export interface ExportJob {
  form: Form;
  format: Format;
  delimiter: string;
  /** Choices as they are stored, and not by their labels. */
  asValues?: boolean;
  /** Told of each record that cannot be read. Its row has only its reference and time. */
  onFault(read: Read): void;
  /** With the share of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
}

async function* toJson(reads: AsyncIterable<Read>): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for await (const { reference = null, sentAt, record, fault } of reads) {
    const entry = {
      reference,
      sentAt: sentAt ? new Date(sentAt).toISOString() : null,
      data: record?.data ?? {},
      error: fault,
    };
    yield `${separator}\n${JSON.stringify(entry)}`;
    separator = ',';
  }
  yield '\n]\n';
}

/** Holds one record at a time. A table takes two passes, since its columns depend on all of them. */
export async function openExport(job: ExportJob, site: Site, store: Store): Promise<Readable> {
  const { form, format } = job;
  const until = Date.now();
  const steps = Math.max(1, (await store.submissions.tally(form)).sent) * (format === 'json' ? 1 : 2);
  let done = 0;
  async function* pass(isLast: boolean): AsyncGenerator<Read> {
    for await (const read of readAll(form, store, until)) {
      if (isLast && read.fault) job.onFault(read);
      job.onProgress?.(Math.min(1, ++done / steps));
      yield read;
    }
  }
  if (format === 'json') return Readable.from(toJson(pass(true)), { objectMode: false });

  const columns = new Columns(form, site);
  for await (const { record } of pass(false)) if (record) columns.learn(record);
  const paths = columns.paths();
  if (format === 'xlsx' && paths.length + 2 > MOST_COLUMNS) {
    throw new PlainError(`This export has ${paths.length} columns, more than a workbook can hold. Use CSV or JSON.`);
  }
  // A field may itself be called `reference`.
  const own = ['reference', 'sentAt'].map((name) => (paths.includes(name) ? `_${name}` : name));
  async function* rows(): AsyncGenerator<ExportRow> {
    yield [...own, ...paths];
    for await (const { reference, sentAt, record } of pass(true)) {
      const cells = record && exportedCellsOf(form, record, site, job.asValues);
      const label = record ? reference : `${reference ?? ''} (cannot be read)`.trim();
      yield [
        label,
        sentAt ? { moment: site.clock(new Date(sentAt)) } : undefined,
        ...paths.map((path) => cells?.get(path)),
      ];
    }
  }
  return format === 'xlsx' ? toXlsx(rows()) : Readable.from(toCsv(rows(), job.delimiter), { objectMode: false });
}
