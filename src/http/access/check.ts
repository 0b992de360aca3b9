import { hash } from 'node:crypto';
import { domainToASCII } from 'node:url';
import type { Access, Form } from '../../definition/form.ts';
import type { Problem } from '../../engine/model.ts';
import { hasForm } from '../../site/accounts/accounts.ts';
import { describeSender } from '../../storage/sender.ts';
import { type Guest, senderIdOf } from '../../submission/guests/guest.ts';
import { findInvitation, guestOf } from '../../submission/guests/invitations.ts';
import type { Services } from '../../submission/services.ts';
import { type Exchange, SealedCookie } from './cookies.ts';
import { Sessions, stageOf } from './sessions.ts';

/** Decides whether a request may have a protected form. */

export interface Denial {
  status: number;
  reason: Problem;
  remedy?: 'password' | 'new link' | 'sign-in' | 'other account';
  /** They were let in before, and that has only run out. */
  hasLapsed?: boolean;
}

/** With the password, nobody is known by name. */
export type Decision = { denial: Denial } | { denial?: undefined; guest?: Guest };

const denied = (status: number, code: string, more: Partial<Denial> = {}): Decision => ({
  denial: { status, reason: { code }, ...more },
});

/** Shows that this browser has given the form's password, or has opened one of its invitations. */
export function formCookieOf(
  { name, access }: Form,
  exchange: Exchange,
  services: Services,
): SealedCookie<{ since: number; invitation?: string }> {
  const kind = {
    name: `formfolder_form_${hash('sha256', name).slice(0, 12)}`,
    boundTo: JSON.stringify([name, access]),
  };
  return new SealedCookie(kind, exchange, services);
}

function byPassword(form: Form, exchange: Exchange, services: Services): Decision {
  const stage = stageOf(formCookieOf(form, exchange, services).read()?.since ?? 0);
  return stage === 'live' ? {} : denied(401, 'access_password', { remedy: 'password', hasLapsed: stage === 'lapsed' });
}

async function byInvitation(form: Form, id: string | undefined, { store }: Services): Promise<Decision> {
  if (id === undefined) return denied(403, 'access_invitation', { remedy: 'new link' });
  const invitation = await findInvitation(form, id, store);
  return invitation ? { guest: guestOf(invitation) } : denied(403, 'access_invitation_wrong', { remedy: 'new link' });
}

export const isAtDomain = (email: string, domains: string[]): boolean =>
  domains.includes(domainToASCII(email.slice(email.lastIndexOf('@') + 1)));

async function bySignIn(
  { domains }: Access & { kind: 'sign_in' },
  exchange: Exchange,
  services: Services,
): Promise<Decision> {
  const { sender, since = 0 } = (await new Sessions(exchange, services).guest()) ?? {};
  const stage = stageOf(since);
  const isWelcome = sender?.email !== undefined && (!domains || isAtDomain(sender.email, domains));
  if (!sender || stage !== 'live')
    return denied(401, 'access_sign_in', { remedy: 'sign-in', hasLapsed: isWelcome && stage === 'lapsed' });
  if (isWelcome) return { guest: { sender } };
  const reason: Problem = sender.email
    ? { code: 'access_wrong_account', person: describeSender(sender) }
    : { code: 'access_unverified' };
  return { denial: { status: 403, reason, remedy: 'other account' } };
}

/** For a browser. `invitationId` is the hash of the secret in its personal link. */
export async function checkVisitor(
  form: Form,
  invitationId: string | undefined,
  exchange: Exchange,
  services: Services,
): Promise<Decision> {
  const { access } = form;
  if (!access) return {};
  if (access.kind === 'sign_in') return bySignIn(access, exchange, services);
  return access.kind === 'password' ? byPassword(form, exchange, services) : byInvitation(form, invitationId, services);
}

/** Gives nothing for a key that is unknown, or is for other forms. */
export function guestWithKey(key: string, { name: formName }: Form, { accounts }: Services): Guest | undefined {
  const account = accounts.withKey(key);
  if (!account || !hasForm(account, formName)) return undefined;
  const { name, email } = account;
  return { sender: { via: 'key', id: senderIdOf('key', name), name, email } };
}

/** The addresses of a form's files are the same for everyone, so here the cookie stands for the personal link. */
export async function mayDownload(form: Form, exchange: Exchange, services: Services): Promise<boolean> {
  const { invitation } = formCookieOf(form, exchange, services).read() ?? {};
  return !(await checkVisitor(form, invitation, exchange, services)).denial;
}
