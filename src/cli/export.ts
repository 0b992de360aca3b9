import { createWriteStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { FORMATS, type Format, openExport } from '../admin/export/index.ts';
import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { errorCode, writeDurably } from '../files/durable.ts';
import { PlainError, UsageError } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import type { Store } from '../storage/store.ts';
import { standInFor } from '../submission/records/as-sent.ts';
import { exportPdfs } from './export-pdfs.ts';
import { progressLine } from './progress.ts';
import { findForm, namesMeantBy, withStore } from './usage.ts';

interface ExportOptions {
  root: string;
  format?: Format | 'pdf';
  delimiter: string;
  output?: string;
  values?: boolean;
}

async function formToExport(written: string, site: Site, store: Store): Promise<Form> {
  const names = namesMeantBy(written, site);
  const entry = names.map((name) => site.catalogue.get(name)).find(Boolean);
  if (entry?.form && !storageModeOf(entry.form).keepsAnswers)
    console.error(`${entry.name} has \`storage: none\`, so it keeps no new submissions.`);
  if (entry?.form) return entry.form;
  for (const name of entry ? [entry.name] : names) {
    const standIn = await standInFor(name, site, store);
    if (!standIn) continue;
    console.error(
      `The definition of ${name} ${entry ? 'has errors' : 'is missing'}, so the export follows what is stored.`,
    );
    return standIn;
  }
  throw new PlainError(
    `The definition of ${findForm(written, site).name} has errors, and no answers are stored for it.`,
  );
}

export const exportForm = (name: string, options: ExportOptions): Promise<void> =>
  withStore(options, async (site, store) => {
    const { output, delimiter } = options;
    if (options.format === 'pdf') return exportPdfs(await formToExport(name, site, store), output, site, store);
    if (!options.format && /\.pdf$/i.test(output ?? ''))
      throw new UsageError('Each submission is a PDF of its own. Use --format pdf, and name a folder with --output.');
    const format = options.format ?? FORMATS.find((each) => output?.toLowerCase().endsWith(`.${each}`)) ?? 'csv';
    if (format === 'xlsx' && !output && process.stdout.isTTY)
      throw new UsageError('A workbook cannot be shown here. Add --output FILE.');
    if (output && statSync(output, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`${output} is a folder. Name a file.`);
    const form = await formToExport(name, site, store);
    const stream = await openExport(
      {
        form,
        format,
        delimiter,
        asValues: options.values,
        onProgress: output || !process.stdout.isTTY ? progressLine(`Exporting ${form.name}`) : undefined,
        onFault({ reference, fault }) {
          console.error(`The record ${reference ?? 'of this form'} cannot be read: ${fault}`);
          process.exitCode = 1;
        },
      },
      site,
      store,
    );
    // A file is replaced only once it is whole; a device or a pipe is written to.
    if (output && statSync(output, { throwIfNoEntry: false })?.isFile() !== false)
      return writeDurably(resolve(output), stream);
    await pipeline(stream, output ? createWriteStream(output) : process.stdout).catch((error: unknown) => {
      if (errorCode(error) !== 'EPIPE') throw error;
    });
  });
