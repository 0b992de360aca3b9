import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { KEPT, type PackedDelivery } from '../storage/outbox.ts';
import { formatYaml, isForeign, parseValues } from '../storage/values-file.ts';
import type { ExportPayload } from './export.ts';
import { type KeptPayload, type NamedFile, namedFiles } from './kept-files.ts';
import type { MailPayload } from './mail/payload.ts';
import { messageIn, type WebhookPayload } from './webhook.ts';

/** What an outbox entry holds, for a person to read. With `storage: none` it is the only copy of the answers. */

export interface Contents {
  details: { label: string; value: string }[];
  text: string;
  files: NamedFile[];
  /** Set for files that a mail could not carry. */
  keptUntil?: number;
}

const detailsOf = (values: Record<string, string | string[] | undefined>): Contents['details'] =>
  Object.entries(values).flatMap(([label, given = []]) =>
    given.length ? [{ label, value: [given].flat().join(', ') }] : [],
  );

/** The uploads that stored answers name. */
function uploadsIn(value: unknown): KeptPayload['attachments'] {
  if (typeof value !== 'object' || value === null) return [];
  const { path, file } = value as Record<string, unknown>;
  const key = typeof path === 'string' ? /^uploads\/([\w.]+)$/.exec(path)?.[1] : undefined;
  return key ? [{ key, name: typeof file === 'string' ? file : key }] : Object.values(value).flatMap(uploadsIn);
}

function ofMail({ payload, files }: PackedDelivery): Contents {
  const { to, cc, replyTo, subject, text, attachments, outstanding } = payload as MailPayload;
  const details = detailsOf({ To: to, Cc: cc, 'Reply to': replyTo, 'Has not reached': outstanding, Subject: subject });
  return { details, text, files: namedFiles(attachments, files) };
}

function ofWebhook({ payload, files }: PackedDelivery): Contents {
  const { reference, data } = messageIn(payload as WebhookPayload) as { reference: string; data: unknown };
  return {
    details: detailsOf({ Reference: reference }),
    text: formatYaml(data),
    files: namedFiles(uploadsIn(data), files),
  };
}

async function ofExport({ payload, files }: PackedDelivery): Promise<Contents> {
  const { target } = payload as ExportPayload;
  const content = files.get('file');
  const bytes = content && target.endsWith('.yaml') ? await buffer(content.open()) : undefined;
  // The export is either the answers, or a file of the author's.
  const data = bytes && !isForeign(bytes) ? parseValues(bytes, target).data : undefined;
  const names = [{ name: basename(target), key: 'file' }, ...uploadsIn(data)];
  return { details: detailsOf({ File: target }), text: data ? formatYaml(data) : '', files: namedFiles(names, files) };
}

function ofKept({ payload, files }: PackedDelivery): Contents {
  const { until, attachments } = payload as KeptPayload;
  return { details: [], text: '', files: namedFiles(attachments, files), keptUntil: until };
}

const READERS: Record<string, (delivery: PackedDelivery) => Contents | Promise<Contents>> = {
  mail: ofMail,
  webhook: ofWebhook,
  export: ofExport,
  [KEPT]: ofKept,
};

export const contentsOf = async (delivery: PackedDelivery): Promise<Contents> =>
  READERS[delivery.entry.kind]?.(delivery) ?? { details: [], text: '', files: [] };
