import { renderCopyPage } from '../../render/copy.ts';
import { withQuery } from '../../render/served.ts';
import { describeSender } from '../../storage/sender.ts';
import type { Guest } from '../../submission/guests/guest.ts';
import { INVITATION_PARAMETER, idOfInvitation } from '../../submission/guests/invitations.ts';
import { draftSecretOf, onlySendOf, senderOfRecord } from '../../submission/guests/traces.ts';
import { logFault } from '../../submission/log-fault.ts';
import { findByLink, hashOfSecret } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { type Visit, withPageExtras } from '../form/visit.ts';
import { HttpError } from '../reply/http-error.ts';
import { markPrivate, sendPage } from '../reply/send.ts';
import { checkVisitor, type Decision, formCookieOf, guestWithKey } from './check.ts';
import { takeNewLink, takePassword, turnAway, UNCHECKED, UNLOCKS } from './gate.ts';

/** Every request to a protected form comes through here. */

/** Addresses that ask for something other than the form's page. */
const ASIDES = ['_record', '_sent', '_live', '_challenge', '_file'];

/** A key only posts. It opens no page, and so no stored answers. */
function decideByKey({ form, request, response, query }: Visit, services: Services): Decision | undefined {
  // A proxy in front may send a token of its own.
  const key = /^Bearer +(ffk_\S*)$/i.exec(request.headers.authorization ?? '')?.[1];
  const isForProgram = request.method === 'POST' || (query.size === 1 && query.has('_challenge'));
  if (key === undefined || !isForProgram) return undefined;
  const guest = guestWithKey(key, form, services);
  if (guest) return { guest };
  response.set('WWW-Authenticate', 'Bearer error="invalid_token"');
  throw new HttpError(401, 'This key is wrong, has been replaced, or is not for this form.');
}

/** A program may make a draft and hand its link on. Any other record with a sender is that sender's alone. */
async function isOthersLink({ form, query }: Visit, { sender }: Guest, { store }: Services): Promise<boolean> {
  const linkSecret = query.get('_record');
  const owner = linkSecret ? senderOfRecord(await store.submissions.find(form, hashOfSecret(linkSecret))) : undefined;
  return owner !== undefined && owner.via !== 'key' && owner.id !== sender.id;
}

async function decide(visit: Visit, services: Services): Promise<Decision> {
  const secret = visit.query.get(INVITATION_PARAMETER);
  const invitationId = secret === null ? undefined : idOfInvitation({ secret });
  const byKey = decideByKey(visit, services);
  try {
    const decision = byKey ?? (await checkVisitor(visit.form, invitationId, visit, services));
    if (decision.denial || !decision.guest || !(await isOthersLink(visit, decision.guest, services))) return decision;
    const remedy = decision.guest.sender.via === 'sign_in' ? 'other account' : undefined;
    return { denial: { status: 403, reason: { code: 'access_other_person' }, remedy } };
  } catch (fault) {
    logFault(visit.form, fault, services.log);
    return { denial: UNCHECKED };
  }
}

/** Every address on the page has the personal link's secret, so two invitations can be open in one browser. */
function atPersonalLink(visit: Visit, { sender }: Guest, services: Services): Visit {
  const { form, query, url, plainUrl } = visit;
  const parameter = `${new URLSearchParams({ [INVITATION_PARAMETER]: query.get(INVITATION_PARAMETER) ?? '' })}`;
  if (form.downloads.size) formCookieOf(form, visit, services).write({ since: Date.now(), invitation: sender.id });
  return { ...visit, url: withQuery(url, parameter), plainUrl: withQuery(plainUrl, parameter) };
}

/** Leads a guest to their draft, or to the only Send that they may make. Gives nothing if it has answered. */
async function resume(visit: Visit, { sender }: Guest, services: Services): Promise<Visit | undefined> {
  const [{ form, response, variables }, { store }] = [visit, services];
  const sent = await onlySendOf(form, sender, store);
  if (sent && !(await findByLink(form, sent.linkSecret, store))) {
    const copy = { summary: [], refusal: { code: 'already_answered' } };
    return void sendPage(response, 200, renderCopyPage(await withPageExtras(visit, services), copy, services));
  }
  const linkSecret = sent ? sent.linkSecret : await draftSecretOf(form, sender, store);
  if (!linkSecret) return visit;
  const query = new URLSearchParams([...visit.query, ['_record', linkSecret]]);
  return { ...visit, query, variables: { ...variables, isOnlySend: sent !== undefined } };
}

/** Gives the visit with its guest. Gives nothing if it has answered the request itself. */
export async function letIn(asked: Visit, services: Services): Promise<Visit | undefined> {
  const { form, request, response, query } = asked;
  const isPost = request.method === 'POST';
  markPrivate(response);
  if (isPost && query.has(UNLOCKS)) {
    if (form.access?.kind === 'password') return void (await takePassword(asked, form.access.password, services));
    if (form.access?.kind === 'invitation') return void (await takeNewLink(asked, services));
  }
  const decision = await decide(asked, services);
  if (decision.denial) return void (await turnAway(asked, decision.denial, services));
  const { guest } = decision;
  if (!guest) return asked;
  const { via, id } = guest.sender;
  const visit: Visit = {
    ...(via === 'invitation' ? atPersonalLink(asked, guest, services) : asked),
    guest,
    guestMark: id.slice(0, 16),
    guestName: via === 'key' ? undefined : describeSender(guest.sender),
  };
  return isPost || ASIDES.some((name) => query.has(name)) ? visit : resume(visit, guest, services);
}
