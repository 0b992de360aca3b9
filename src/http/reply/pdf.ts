import type { Response } from 'express';
import type { Form } from '../../definition/form.ts';
import { say } from '../../engine/messages.ts';
import type { FoundRecord } from '../../submission/records/archive.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from './http-error.ts';

export async function sendPdf(response: Response, form: Form, found: FoundRecord, services: Services): Promise<void> {
  const { log, store } = services;
  const { pdfOfRecord } = await import('../../submission/records/as-pdf.ts');
  const { name, bytes, warnings } = await pdfOfRecord(form, found, services, store).catch(({ message }: Error) => {
    log.error({ form: form.name }, `A PDF of ${form.name} could not be made: ${message}`);
    throw Object.assign(new HttpError(503, say(form.language.messages, 'pdf_failed')), { cause: message });
  });
  for (const warning of warnings) log.warn({ form: form.name }, `${name}: ${warning}`);
  response.attachment(name).send(bytes);
}
