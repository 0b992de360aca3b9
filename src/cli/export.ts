import { createWriteStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { FORMATS, type Format, openExport } from '../admin/export/index.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { errorCode, writeDurably } from '../files/durable.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { progressLine } from './progress.ts';
import { findForm, withStore } from './usage.ts';

interface ExportOptions {
  root: string;
  format?: Format;
  delimiter: string;
  output?: string;
}

export const exportForm = (name: string, options: ExportOptions): Promise<void> =>
  withStore(options, async (site, store) => {
    const { output, delimiter } = options;
    const format = options.format ?? FORMATS.find((each) => output?.toLowerCase().endsWith(`.${each}`)) ?? 'csv';
    if (format === 'xlsx' && !output && process.stdout.isTTY)
      throw new UsageError('A workbook cannot be shown here. Add --output FILE.');
    if (output && statSync(output, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`${output} is a folder. Name a file.`);
    const { form } = findForm(name, site);
    if (!form) throw new PlainError(`The definition of ${name} has errors, which must be mended first.`);
    if (!storageModeOf(form).keepsAnswers)
      console.error(`${form.name} has \`storage: none\`, so it keeps no new submissions.`);
    const stream = await openExport(
      {
        form,
        format,
        delimiter,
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
