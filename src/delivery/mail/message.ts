import { Readable } from 'node:stream';
import MailComposer from 'nodemailer/lib/mail-composer';
import type { NamedFile } from '../kept-files.ts';
import type { Outgoing } from './carrier.ts';

/** A mail as it is to be written, with nothing left to decide. */
export interface Message {
  from: string;
  to: string[];
  cc?: string[];
  replyTo?: string[];
  subject: string;
  text: string;
  html?: string;
  messageId?: string;
  date?: Date;
  files?: NamedFile[];
}

/** `Office <office@münchen.example>` as the envelope has it: `office@xn--mnchen-3ya.example`. */
export const bareAddresses = (mailboxes: string[]): string[] =>
  new MailComposer({ to: mailboxes }).compile().getEnvelope().to;

/** Whether an address has letters that only a server with SMTPUTF8 can carry. A domain's are encoded for all. */
export const needsSmtpUtf8 = (mailbox: string): boolean => /[^ -~]/.test(bareAddresses([mailbox]).join());

function attachmentOf({ name, content }: NamedFile): object {
  // Opened only when its turn comes, so that a refused mail leaves no file open.
  async function* lazily(): AsyncGenerator<Buffer> {
    yield* content.open();
  }
  // As message/rfc822, an uploaded .eml would travel unencoded and be shown as a part of this mail.
  const contentType = /\.(eml|mht|mhtml|mime)$/i.test(name) ? 'application/octet-stream' : undefined;
  return { filename: name, contentType, content: Readable.from(lazily(), { objectMode: false }) };
}

function write({ files = [], ...message }: Message): Readable {
  const headers = { 'Auto-Submitted': 'auto-generated' };
  return new MailComposer({ ...message, headers, attachments: files.map(attachmentOf), newline: 'windows' })
    .compile()
    .createReadStream();
}

export const outgoing = (message: Message, recipients: string[]): Outgoing => ({
  envelope: { from: bareAddresses([message.from]).join(), to: recipients },
  open: () => write(message),
});

/** At least what a file adds to a mail: base64 in lines of 76, and headers that hold its encoded name twice. */
export const sizeInMail = ({ name, content }: NamedFile): number =>
  Math.ceil(content.size / 57) * 78 + 300 + 8 * Buffer.byteLength(name);

/** What the message takes without its files, with room for the headers that servers add on the way. */
export async function sizeWithoutFiles(message: Message): Promise<number> {
  let size = 1024;
  for await (const chunk of write({ ...message, files: [] })) size += chunk.length;
  return size;
}
