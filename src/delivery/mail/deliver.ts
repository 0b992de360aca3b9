import type { Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { isBug, type Logger } from '../../files/logger.ts';
import type { PdfSite } from '../../pdf/content.ts';
import type { Claim } from '../../storage/outbox.ts';
import type { Store } from '../../storage/store.ts';
import { type Deliver, DeliveryFailure } from '../channel.ts';
import { KEPT_LIFETIME, KeptFiles, keptIdOf } from '../kept-files.ts';
import { Attempt, type AttemptSetup } from './attempt.ts';
import { digestOf, type SendingSettings } from './changed-settings.ts';
import { presentRecipientsOf, withCorrectedRecipients } from './corrected-recipients.ts';
import { folderCarrier, mailFolder } from './folder.ts';
import { bareAddresses, type Message } from './message.ts';
import type { MailPayload } from './payload.ts';
import type { Smtp } from './settings.ts';
import { smtpCarrier } from './smtp.ts';
import { adviseOn, isPermanent, type SmtpError } from './smtp-faults.ts';
import { pdfForMail } from './with-pdf.ts';

export interface MailSite extends PdfSite {
  settings: PdfSite['settings'] & SendingSettings & { varDir: string };
  catalogue: { get(name: string): { form?: Form } | undefined };
  log: Logger;
}

async function messageOf({ entry, file }: Claim, payload: MailPayload, from: string): Promise<Message> {
  const { to, cc, replyTo, subject, messageId, text, html, attachments } = payload;
  const files = await Promise.all(attachments.map(async (named) => ({ ...named, content: await file(named.key) })));
  return { from, to, cc, replyTo, subject, messageId, text, html, files, date: new Date(entry.createdAt) };
}

function describe(error: SmtpError, smtp: Smtp | undefined): string {
  const what = error.recipient ? `${error.recipient} was refused: ${error.response}` : error.message.trim();
  const advice = smtp && !(error.recipient && isPermanent(error)) ? adviseOn(error, smtp) : undefined;
  return advice ? `${what} – ${advice}` : what;
}

function failureOf({ errors }: Attempt, remaining: MailPayload, smtp: Smtp | undefined): DeliveryFailure {
  const message = [...new Set(errors.map((error) => describe(error, smtp)))].join('; ');
  const typed = [...(remaining.isConfirmation ? remaining.to : []), ...remaining.cc, ...remaining.replyTo];
  const fromAnswers = new Set([...typed, ...bareAddresses(typed)].map((address) => address.toLowerCase()));
  return new DeliveryFailure(message, {
    permanent: errors.every(isPermanent),
    remaining,
    bug: errors.find(isBug),
    forLog: message.replace(/[^\s<>]+@[^\s<>:;,]+/g, (address) =>
      fromAnswers.has(address.toLowerCase()) ? '(an address from the answers)' : address,
    ),
  });
}

export function mailDelivery(site: MailSite, store: Store): Deliver {
  const { settings, catalogue, languages, log, clock } = site;
  const { smtp, email, baseUrl } = settings;
  const overSmtp = smtp && smtpCarrier(smtp, settings.varDir);
  const keptFiles = new KeptFiles(store);

  async function setupFor(
    claim: Claim,
    payload: MailPayload,
    form: Form | undefined,
    signal: AbortSignal,
  ): Promise<AttemptSetup> {
    const { entry } = claim;
    const [keptAs, until] = [keptIdOf(entry), Date.now() + KEPT_LIFETIME];
    const retention = form && storageModeOf(form).retentionOf(form);
    // Kept files are deleted with their record, so the mail must not name a later date than that.
    const promised = Math.min(until, entry.createdAt + (retention ?? Number.POSITIVE_INFINITY));
    const message = await messageOf(claim, payload, email.sender);
    const pdf = payload.pdf && (await pdfForMail(payload.pdf, claim, site, signal));
    return {
      carrier: overSmtp ?? folderCarrier(mailFolder(settings), entry),
      signal,
      // Last, since the mail lists the uploads in the order in which they are attached.
      whole: pdf ? { ...message, files: [...(message.files ?? []), pdf] } : message,
      maxSize: email.maxSize ?? Number.POSITIVE_INFINITY,
      keep: (files) => keptFiles.keep(entry, files, until),
      wording: {
        title: form?.title ?? entry.form,
        // A confirmation is in its sender's language, as its PDF is.
        language: languages.get(payload.pdf?.language ?? '') ?? form?.language ?? languages.standard,
        lacksPdf: payload.pdf && !pdf,
        keptAs,
        keptUntil: clock(new Date(promised)).slice(0, 10),
        linkTo: (key) => baseUrl && baseUrl + keptFiles.linkTo(keptAs, key),
      },
    };
  }

  return async (claim, signal) => {
    const { form: name } = claim.entry;
    const form = catalogue.get(name)?.form;
    const waiting = claim.payload as MailPayload;
    const payload = withCorrectedRecipients(waiting, presentRecipientsOf(waiting, form));
    const everyone = bareAddresses([...payload.to, ...payload.cc]);
    const attempt = new Attempt(await setupFor(claim, payload, form, signal), payload.isSplit ?? false);
    await attempt.run(payload.outstanding ?? everyone);
    const id = keptIdOf(claim.entry);
    if (attempt.hasLeftOut)
      log.warn({ id, form: name }, `The mail of ${name} went without some files. They are kept as ${id}.`);
    if (!attempt.missed.length) return;
    // Nobody has been told of kept files, and the mail's own entry still has them all.
    if (attempt.missed.length === everyone.length) await store.outbox.discard(id);
    const settingsDigest = digestOf(settings, store.secret);
    throw failureOf(
      attempt,
      { ...payload, outstanding: attempt.missed, isSplit: attempt.isSplit, settingsDigest },
      smtp,
    );
  };
}
