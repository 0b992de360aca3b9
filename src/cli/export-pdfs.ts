import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { SelectedRecords } from '../admin/selected.ts';
import type { Form } from '../definition/form.ts';
import { makeFolder, writeDurably } from '../files/durable.ts';
import { PlainError, UsageError } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import type { Filter } from '../storage/inbox.ts';
import type { Store } from '../storage/store.ts';
import { pdfOfRecord } from '../submission/records/as-pdf.ts';
import { progressLine } from './progress.ts';
import { count } from './usage.ts';

/** A record that gives no PDF is named, and holds up no other. */
export async function exportPdfs(
  form: Form,
  filter: Filter,
  output: string | undefined,
  site: Site,
  store: Store,
): Promise<void> {
  if (!output) throw new UsageError('Each submission is a PDF of its own. Name their folder with --output.');
  if (statSync(output, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UsageError(`${output} is a file. Name a folder for the PDFs.`);
  await makeFolder(resolve(output));
  const records = new SelectedRecords(form, filter, site, store);
  const total = await records.count();
  const showProgress = progressLine(`Exporting ${form.name}`);
  let [seen, written] = [0, 0];
  for await (const read of records.reads()) {
    const making = read.fault ? Promise.reject(new PlainError(read.fault)) : pdfOfRecord(form, read, site, store);
    const pdf = await making.catch(({ message }: Error) => {
      console.error(`The record ${read.reference ?? 'of this form'} has no PDF: ${message}`);
      process.exitCode = 1;
    });
    showProgress(++seen / (total + 1));
    if (!pdf) continue;
    await writeDurably(resolve(output, pdf.name), pdf.bytes);
    written++;
    for (const warning of pdf.warnings) console.error(`${pdf.name}: ${warning}`);
  }
  showProgress(1);
  console.log(`Wrote ${count(written, 'PDF')} to ${output}.`);
}
