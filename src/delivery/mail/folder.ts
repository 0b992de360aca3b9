import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ignoreMissing, writeDurably } from '../../files/durable.ts';
import type { OutboxEntry } from '../../storage/outbox.ts';
import type { Carrier } from './carrier.ts';

/** Until a mail server is set, each mail is a file `<time>-<id>.eml`, and a Send's further ones `<time>-<slot>-<id>.eml`. */

export const mailFolder = ({ varDir }: { varDir: string }): string => join(varDir, 'mail');

export function folderCarrier(folder: string, { id, createdAt }: OutboxEntry): Carrier {
  const time = new Date(createdAt).toISOString().replace(/[-:.Z]/g, '');
  const [submissionId, ...rest] = id.split('-');
  const name = [time, ...rest.filter((part) => part !== 'mail'), submissionId].join('-');
  return async (write) => {
    const { open } = await write({ maxSize: Number.POSITIVE_INFINITY, hasSmtpUtf8: true });
    await writeDurably(join(folder, `${name}.eml`), open());
    return [];
  };
}

/** `ids` are those with which the ids of the mails' outbox entries began. */
export async function removeWrittenMail(folder: string, ids: ReadonlySet<string>): Promise<void> {
  for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
    if (ids.has(/-(\w+)\.eml$/.exec(name)?.[1] ?? '')) await rm(join(folder, name), { force: true });
  }
}
