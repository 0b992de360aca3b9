import type { PdfContent } from '../../pdf/content.ts';

export interface MailAttachment {
  name: string;
  key: string;
  /** The field and row that it belongs to, where the mail has files of several. */
  place?: string;
}

/** A mail as it waits in the outbox. */
export interface MailPayload {
  to: string[];
  /** The form's own recipients at that time, which a plugin may have made `to` differ from. */
  formRecipients?: string[];
  /** The condition of the entry of `meta.email` that it comes from. */
  whenAsWritten?: string;
  /** It is a respondent's confirmation or invitation, so `to` comes from the answers or from a list. */
  isConfirmation?: boolean;
  cc: string[];
  replyTo: string[];
  subject: string;
  messageId: string;
  html: string;
  text: string;
  attachments: MailAttachment[];
  /** With `email.pdf`, what the PDF is made from when the mail leaves. */
  pdf?: PdfContent;
  /** After a partial delivery, those who are still without the mail. */
  outstanding?: string[];
  /** Set once the mail has failed as a whole, perhaps for a visitor's address: `to` and `cc` are then served apart. */
  isSplit?: boolean;
  /** A digest of the mail settings at its last failure, which shows whether they have changed since. */
  settingsDigest?: string;
}
