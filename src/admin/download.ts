import { pipeline } from 'node:stream/promises';
import type { Form } from '../definition/form.ts';
import { errorCode } from '../files/durable.ts';
import { PlainError } from '../files/report.ts';
import { sendDownload } from '../http/reply/files.ts';
import { HttpError } from '../http/reply/http-error.ts';
import type { Filter } from '../storage/inbox.ts';
import { describeExport, type ExportJob, FORMATS, HEADERS } from './export/job.ts';
import { viewIn } from './inbox/view.ts';
import type { Screen } from './screen.ts';

/** An export as the answer to a request. */

/** Someone who cancels a download has caused no fault. */
export async function sendAsFile({ response }: Screen, stream: NodeJS.ReadableStream, name: string): Promise<void> {
  await pipeline(stream, response.attachment(name)).catch((error: unknown) => {
    if (errorCode(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}

export async function sendExportOf(
  screen: Screen,
  form: Form,
  filter: Filter,
  options: URLSearchParams,
): Promise<void> {
  const { services } = screen;
  const format = FORMATS.find((each) => each === (options.get('format') ?? 'csv'));
  if (!format) throw new HttpError(400, `The formats are ${FORMATS.join(', ')}.`);
  const headers = HEADERS.find((each) => each === (options.get('headers') ?? 'paths'));
  if (!headers) throw new HttpError(400, `The headers are ${HEADERS.join(' or ')}.`);
  const isOn = (name: string): boolean => /^(1|true|)$/.test(options.get(name) ?? 'false');
  const job: ExportJob = {
    form,
    filter,
    format,
    headers,
    delimiter: options.get('delimiter') === ';' ? ';' : ',',
    asValues: isOn('values'),
    hasSheets: isOn('sheets'),
    hasChoiceColumns: isOn('choice-columns'),
    onFault: (message) => services.log.error({ form: form.name }, message),
  };
  const { openExport } = await import('./export/index.ts');
  const stream = await openExport(job, services, services.store).catch((error: Error) => {
    throw error instanceof PlainError ? new HttpError(422, error.message) : error;
  });
  await screen.noteActivity(describeExport(filter, format), form.name);
  await sendAsFile(screen, stream, `${form.name.replaceAll('/', '-')}.${format}`);
}

export async function sendExport(screen: Screen): Promise<void> {
  const form = await screen.form();
  const { filter, mistakes } = viewIn(screen.query, form, screen.services);
  if (mistakes.length) throw new HttpError(400, mistakes.join(' '));
  await sendExportOf(screen, form, filter, screen.query);
}

/** A picture or other file that the form's texts name. */
export async function sendFormsFile(screen: Screen): Promise<void> {
  const name = screen.query.get('file') ?? '';
  await sendDownload(screen.response, await screen.form(), name);
}
