import { type Form, hasClosed } from '../../definition/form.ts';
import { inNotedLanguage } from '../../definition/languages/translations.ts';
import type { MailPayload } from '../../delivery/mail/payload.ts';
import { formatMoment } from '../../elements/moment/format.ts';
import { say } from '../../engine/messages.ts';
import { commonVariables } from '../../render/templates.ts';
import { newEntries } from '../../storage/outbox.ts';
import { messageIdOf } from '../../submission/deliveries/mail-parts.ts';
import {
  changingInvitations,
  findInvitation,
  INVITATION_SLOT,
  type Invitation,
  mailIdOfInvitation,
  saveInvitations,
} from '../../submission/guests/invitations.ts';
import type { Services } from '../../submission/services.ts';
import { type InvitationState, people, personalLinkOf, statesOfInvitations } from './invite.ts';

/** Someone's first mail is their invitation, and each later one a reminder. */

export interface Mailing {
  form: Form;
  /** The form's whole address. */
  address: string;
  /** The office's own words, as plain text. */
  message?: string;
  /** Asked of each who has an address, and has not answered. */
  isWanted(invitation: Invitation & { id: string }): boolean;
}

/** Invitations may go out before a form opens, but not after it has closed. */
export const reasonAgainstMailing = (form: Form, { clock }: Services): string | undefined =>
  hasClosed(form, clock)
    ? 'The form is closed, so nobody could answer a mail. Change “closes” in its definition first.'
    : undefined;

export const canBeMailed = ({ email, sent }: InvitationState): boolean => email !== undefined && !sent;

function writeMail(invitation: Invitation, id: string, mailing: Mailing, services: Services): MailPayload {
  const form = inNotedLanguage(mailing.form, invitation.language);
  const [{ title, language }, templates] = [form, services.plugins.templatesFor(form)];
  const isReminder = invitation.mailedAt.length > 0;
  const variables = {
    ...commonVariables(language, ''),
    form: { name: form.name, title },
    name: invitation.name,
    message: mailing.message?.replace(/\r\n?/g, '\n').trim(),
    link: personalLinkOf(invitation, mailing.address),
    closes: form.closes && formatMoment(form.closes, language.locale),
    isReminder,
  };
  const subject = say(language.messages, isReminder ? 'invitation_reminder_subject' : 'invitation_subject', { title });
  return {
    isConfirmation: true,
    to: [`${invitation.email}`],
    cc: [],
    replyTo: [],
    subject: subject.replace(/[\s\p{Cc}]+/gu, ' '),
    messageId: messageIdOf({ id }, INVITATION_SLOT, services),
    html: templates.render('mail/invitation-html.njk', variables),
    text: templates.render('mail/invitation-text.njk', variables),
    attachments: [],
  };
}

/** The invitation is read again, since it may have been withdrawn or mailed while the others were. */
async function mailOne(invitationId: string, mailing: Mailing, services: Services): Promise<boolean> {
  const [{ form }, { store }] = [mailing, services];
  const invitation = await findInvitation(form, invitationId, store);
  if (!invitation || !mailing.isWanted({ ...invitation, id: invitationId })) return false;
  const id = `${mailIdOfInvitation(invitationId)}-${invitation.mailedAt.length + 1}`;
  const delivery = {
    kind: 'mail',
    slot: INVITATION_SLOT,
    payload: writeMail(invitation, id, mailing, services),
    files: new Map(),
  };
  // The mail goes first. After a crash between the two, someone gets it twice rather than never.
  for (const entry of newEntries({ id, form, deliveries: [delivery] }, Date.now()))
    await store.outbox.put({ ...delivery, entry });
  await saveInvitations(form, [{ ...invitation, mailedAt: [...invitation.mailedAt, Date.now()] }], store);
  return true;
}

/** Puts the mails into the outbox, and gives their number. */
export async function mailInvitations(mailing: Mailing, services: Services): Promise<number> {
  const [{ form }, { store }] = [mailing, services];
  let count = 0;
  for (const { id } of (await statesOfInvitations(form, store)).filter(canBeMailed).filter(mailing.isWanted))
    if (await changingInvitations(form, store, () => mailOne(id, mailing, services))) count++;
  services.wakeWorker();
  return count;
}

/** For a list that has just been read: its people who have had no mail yet. */
export function neverMailedAmong(invitations: Invitation[]): Mailing['isWanted'] {
  const secrets = new Set(invitations.map(({ secret }) => secret));
  return ({ secret, mailedAt }) => secrets.has(secret) && !mailedAt.length;
}

export function describeMailing(count: number, listed: Invitation[] = []): string {
  const without = listed.filter(({ email }) => !email).length;
  const mails = count ? `${people(count)} will get a mail.` : 'Nobody is left to be mailed.';
  return without ? `${mails} For ${people(without)}, the list has no address.` : mails;
}
