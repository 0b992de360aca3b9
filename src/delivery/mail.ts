import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { SendMailOptions } from 'nodemailer';
import { writeDurably } from '../files/durable.ts';
import type { Claim } from '../storage/outbox.ts';
import { type Channel, DeliveryFailure } from './channel.ts';
import { adviseOn, type SmtpError, sendOverSmtp } from './smtp.ts';
import type { Smtp } from './smtp-settings.ts';

export interface MailPayload {
  to: string[];
  cc: string[];
  replyTo: string[];
  subject: string;
  messageId: string;
  html: string;
  text: string;
  attachments: { name: string; key: string }[];
  /** After a partial delivery, those who are still without the mail. */
  outstanding?: string[];
}

export interface MailSetup {
  sender: string;
  smtp?: Smtp;
  /** Where mail goes when there is no SMTP. */
  folder: string;
}

async function compose({ entry, payload, file }: Claim, from: string): Promise<SendMailOptions> {
  const { attachments, outstanding, ...message } = payload as MailPayload;
  const parts = await Promise.all(
    attachments.map(async ({ name, key }) => {
      const content = await file(key);
      // Opened only when its turn comes, so that a refused mail leaves no file open.
      async function* lazily(): AsyncGenerator<Buffer> {
        yield* content.open();
      }
      // As message/rfc822, an uploaded .eml would travel unencoded and be shown as a part of this mail.
      const contentType = /\.(eml|mht|mhtml|mime)$/i.test(name) ? 'application/octet-stream' : undefined;
      return { filename: name, contentType, content: Readable.from(lazily(), { objectMode: false }) };
    }),
  );
  return {
    ...message,
    from,
    date: new Date(entry.createdAt),
    headers: { 'Auto-Submitted': 'auto-generated' },
    attachments: parts,
    envelope: outstanding && { from, to: outstanding },
  };
}

/** A refused login or a missing STARTTLS is a fault of the settings, which someone will mend. */
function isPermanent({ responseCode = 0, code }: SmtpError): boolean {
  return responseCode >= 500 && responseCode !== 530 && (code === 'EENVELOPE' || code === 'EMESSAGE');
}

function failureOf(errors: SmtpError[], payload: MailPayload, smtp: Smtp): DeliveryFailure {
  const describe = (error: SmtpError): string =>
    error.recipient
      ? `${error.recipient} was refused: ${error.response}`
      : [error.message.trim(), adviseOn(error, smtp)].filter(Boolean).join(' – ');
  const message = errors.map(describe).join('; ');
  const outstanding = errors.flatMap((error) => error.recipient ?? []);
  return new DeliveryFailure(message, {
    permanent: errors.every(isPermanent),
    remaining: outstanding.length ? { ...payload, outstanding } : undefined,
    forLog: message.replace(/[^\s<>]+@[^\s<>:;]+/g, (address) =>
      payload.cc.some((copy) => copy.toLowerCase() === address.toLowerCase())
        ? '(an address from the answers)'
        : address,
    ),
  });
}

export function mailChannel({ sender, smtp, folder }: MailSetup): Channel {
  return async (claim, signal) => {
    const message = await compose(claim, sender);
    if (smtp) {
      const errors = await sendOverSmtp(smtp, message, signal).catch((error: SmtpError) => [error]);
      if (errors.length) throw failureOf(errors, claim.payload as MailPayload, smtp);
      return;
    }
    const { createTransport } = await import('nodemailer');
    const written = await createTransport({ streamTransport: true, newline: 'windows' }).sendMail(message);
    const time = new Date(claim.entry.createdAt).toISOString().replace(/[-:.Z]/g, '');
    await writeDurably(join(folder, `${time}-${claim.entry.id.split('-')[0]}.eml`), written.message as Readable);
  };
}
