import { statSync } from 'node:fs';
import { openExport } from '../admin/export/index.ts';
import { describeExport, type ExportJob, FORMATS, type Format } from '../admin/export/job.ts';
import { viewIn } from '../admin/inbox/view.ts';
import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { PlainError, UsageError } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import type { Filter } from '../storage/inbox.ts';
import type { Store } from '../storage/store.ts';
import { standInFor } from '../submission/records/as-sent.ts';
import { exportPdfs } from './export-pdfs.ts';
import { writeOutput } from './output.ts';
import { progressLine } from './progress.ts';
import { findForm, namesMeantBy, noteCommand, withStore } from './usage.ts';

interface ExportOptions {
  root: string;
  format?: Format | 'pdf';
  delimiter: string;
  output?: string;
  values?: boolean;
  headers: ExportJob['headers'];
  sheets?: boolean;
  choiceColumns?: boolean;
  since?: string;
  until?: string;
  status?: string[];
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

async function filterIn(
  { since, until, status = [] }: ExportOptions,
  form: Form,
  site: Site,
  store: Store,
): Promise<Filter> {
  const given = [['since', since], ['until', until], ...status.map((each) => ['status', each])].filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  // An empty variable in a script must not export everything.
  for (const [name, value] of given) if (!value.trim()) throw new UsageError(`--${name} is empty.`);
  const { filter, mistakes } = viewIn(new URLSearchParams(given), form, site);
  if (mistakes.length) throw new UsageError(mistakes.join(' '));
  const known = new Set([
    ...form.statuses,
    ...(status.length ? (await store.inbox.statusCounts(form)).keys() : []),
    null,
  ]);
  const unknown = filter.statuses?.find((each) => !known.has(each));
  if (unknown)
    throw new UsageError(`${form.name} has no status “${unknown}”. It has ${[...known].filter(Boolean).join(', ')}.`);
  return filter;
}

function formatIn({ format: given, output, sheets }: ExportOptions): Format | 'pdf' {
  if (!given && /\.pdf$/i.test(output ?? ''))
    throw new UsageError('Each submission is a PDF of its own. Use --format pdf, and name a folder with --output.');
  const format = given ?? FORMATS.find((each) => output?.toLowerCase().endsWith(`.${each}`)) ?? 'csv';
  if (!given && /\.(xls|ods)$/i.test(output ?? ''))
    console.error(`${output} is written as CSV. For a workbook, end its name in .xlsx.`);
  const isBinary = format === 'xlsx' || format === 'zip';
  if (isBinary && !output && process.stdout.isTTY)
    throw new UsageError(`A ${format === 'zip' ? 'ZIP file' : 'workbook'} cannot be shown here. Add --output FILE.`);
  if (sheets && !isBinary) throw new UsageError('Only a workbook has sheets. Use --format xlsx or --format zip.');
  if (format !== 'pdf' && output && statSync(output, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${output} is a folder. Name a file.`);
  return format;
}

export const exportForm = (name: string, options: ExportOptions): Promise<void> =>
  withStore(options, async (site, store) => {
    const { output, delimiter, headers } = options;
    const format = formatIn(options);
    const form = await formToExport(name, site, store);
    const filter = await filterIn(options, form, site, store);
    await noteCommand(describeExport(filter, format), form.name, site, store);
    if (format === 'pdf') return exportPdfs(form, filter, output, site, store);
    const showsProgress = process.stderr.isTTY && (output || !process.stdout.isTTY);
    const onProgress = showsProgress ? progressLine(`Exporting ${form.name}`) : undefined;
    const job: ExportJob = {
      form,
      filter,
      format,
      delimiter,
      headers,
      asValues: options.values,
      hasSheets: options.sheets,
      hasChoiceColumns: options.choiceColumns,
      onProgress,
      onFault(message) {
        console.error(message);
        process.exitCode = 1;
      },
    };
    try {
      await writeOutput(await openExport(job, site, store), output);
    } finally {
      onProgress?.(1);
    }
  });
