import { Readable } from 'node:stream';
import { PlainError } from '../../files/report.ts';
import type { Site } from '../../site/site.ts';
import { HISTORY, UNKNOWN_STATUS } from '../../storage/history.ts';
import { senderAsData } from '../../storage/sender.ts';
import type { Store } from '../../storage/store.ts';
import { referenceOf } from '../../submission/records/private-link.ts';
import type { Read } from '../records.ts';
import { SelectedRecords } from '../selected.ts';
import { type ArchiveEntry, toArchive } from './archive.ts';
import { toCsv } from './csv.ts';
import type { ExportJob } from './job.ts';
import { faultsFile, filesOfRecord } from './record-files.ts';
import { type ExportRow, type Sheet, Sheets } from './sheets.ts';
import { reasonAgainstWorkbook, toXlsx } from './xlsx.ts';

/** Holds a few hundred records at a time. A table takes two passes, since its columns depend on all of them. */
class Export {
  private readonly records: SelectedRecords;
  private readonly faults: Set<string> = new Set();
  private steps = 1;
  private done = 0;

  constructor(
    private readonly job: ExportJob,
    private readonly site: Site,
    private readonly store: Store,
  ) {
    this.records = new SelectedRecords(job.form, job.filter, site, store);
  }

  async open(): Promise<Readable> {
    const { format, hasSheets, onProgress } = this.job;
    await this.records.freeze();
    const count = onProgress ? await this.records.count() : 0;
    this.steps = count * (format === 'json' ? 1 : 2);
    if (format === 'json') return Readable.from(this.json(), { objectMode: false });
    if (format === 'zip') return toArchive(this.archive());
    const sheets = await this.learn();
    if (format === 'csv') return this.csv(sheets.inOne());
    const inWorkbook = hasSheets ? sheets.withClonesApart() : [sheets.inOne()];
    const reason = reasonAgainstWorkbook(inWorkbook);
    if (reason) throw new PlainError(reason);
    return this.workbook(inWorkbook);
  }

  private get status(): 'status'[] {
    return this.job.headers === 'labels' ? ['status'] : [];
  }

  private async learn(weight = 1): Promise<Sheets> {
    const sheets = new Sheets(this.job, this.site);
    for await (const batch of this.records.abstracts(['outline', ...this.status], true)) {
      for (const { hash, outline, status } of batch) {
        sheets.learn(outline);
        if (outline.fault) this.noteUnreadable({ reference: hash && referenceOf(hash), fault: outline.fault });
        if (hash && status === UNKNOWN_STATUS && this.job.headers === 'labels')
          this.noteFault(`The status of ${referenceOf(hash)} is not known, because its ${HISTORY} cannot be read.`);
      }
      this.advance(batch.length * weight);
    }
    return sheets;
  }

  private async *rowsOf(sheet: Sheet, weight: number): AsyncGenerator<ExportRow[]> {
    yield [sheet.headings];
    for await (const batch of this.records.abstracts(['outline', 'exported', ...this.status])) {
      yield batch.flatMap(sheet.rowsOf);
      this.advance(batch.length * weight);
    }
  }

  private csv(sheet: Sheet, weight = 1): Readable {
    return Readable.from(toCsv(this.rowsOf(sheet, weight), this.job.delimiter), { objectMode: false });
  }

  private workbook(sheets: Sheet[], weight = 1): Readable {
    return toXlsx(sheets.map((sheet) => ({ name: sheet.name, rows: this.rowsOf(sheet, weight / sheets.length) })));
  }

  private async *json(): AsyncGenerator<string> {
    let separator = '';
    yield '[';
    for await (const read of this.records.reads()) {
      const { reference = null, sentAt, record, fault } = read;
      const { language, sender, data = {} } = record ?? {};
      const entry = {
        reference,
        sentAt: sentAt ? new Date(sentAt).toISOString() : null,
        language,
        sender: senderAsData(sender),
        data,
      };
      if (fault) this.noteUnreadable(read);
      yield `${separator}\n${JSON.stringify({ ...entry, error: fault })}`;
      separator = ',';
      this.advance(1);
    }
    yield '\n]\n';
  }

  /** The PDFs take nearly all of the time, so they alone count as progress. */
  private async *archive(): AsyncGenerator<ArchiveEntry> {
    const { form, hasSheets } = this.job;
    const sheets = await this.learn(0);
    const name = form.name.replace(/[/\\:]/g, '-');
    const inWorkbook = hasSheets ? sheets.withClonesApart() : [sheets.inOne()];
    const reason = reasonAgainstWorkbook(inWorkbook);
    if (reason) this.noteFault(`The archive has no workbook. ${reason}`);
    else yield { path: `${name}.xlsx`, content: this.workbook(inWorkbook, 0), isPacked: true };
    yield { path: `${name}.csv`, content: this.csv(sheets.inOne(), 0) };
    const onFault = (message: string): void => this.noteFault(message);
    for await (const read of this.records.reads()) {
      yield* filesOfRecord(form, read, { path: read.reference ?? 'shared', onFault }, this.site, this.store);
      this.advance(2);
    }
    yield* faultsFile([...this.faults]);
  }

  private noteUnreadable({ reference, fault }: Read): void {
    this.noteFault(`The record ${reference ?? 'of this form'} cannot be read: ${fault}`);
  }

  private noteFault(message: string): void {
    this.faults.add(message);
    this.job.onFault(message);
  }

  private advance(steps: number): void {
    this.done += steps;
    this.job.onProgress?.(Math.min(1, this.done / (this.steps || 1)));
  }
}

export const openExport = (job: ExportJob, site: Site, store: Store): Promise<Readable> =>
  new Export(job, site, store).open();
