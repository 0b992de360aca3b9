import { createHmac } from 'node:crypto';
import type { Store } from '../../storage/store.ts';
import type { MailPayload } from './payload.ts';
import type { Smtp } from './settings.ts';

export interface SendingSettings {
  smtp?: Smtp;
  email: { sender: string; maxSize?: number; greetAs?: string };
}

/** Keyed, since the password is part of it. A name that we greet with by default may differ between instances. */
export const digestOf = ({ smtp, email }: SendingSettings, secret: string): string =>
  createHmac('sha256', secret)
    .update(JSON.stringify([{ ...smtp, greetAs: email.greetAs }, email.sender, email.maxSize]))
    .digest('base64url')
    .slice(0, 16);

/** Whoever changes the mail settings may have mended what a mail failed for. Gives the number that are due again. */
export async function retryIfSettingsChanged(settings: SendingSettings, { outbox, secret }: Store): Promise<number> {
  // A start without a mail server would move the failed mail into a folder that nobody may look at.
  if (!settings.smtp) return 0;
  const settingsDigest = digestOf(settings, secret);
  const due: string[] = [];
  for (const { id, kind, failed } of await outbox.list()) {
    const packed = kind === 'mail' && failed ? await outbox.open(id) : undefined;
    if (!packed) continue;
    const payload = packed.payload as MailPayload;
    // A mail without a digest is taken to have failed under the present settings.
    if (!payload.settingsDigest)
      await outbox.put({ ...packed, payload: { ...payload, settingsDigest }, files: new Map() });
    else if (payload.settingsDigest !== settingsDigest) due.push(id);
  }
  await outbox.retry(due);
  return due.length;
}
