import { ticketOf } from '../../elements/upload/attachment.ts';
import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { FILE, LOST_FILE } from '../../engine/names.ts';
import { type Gate, renderGatePage } from '../../render/gate.ts';
import { LANGUAGE_PARAMETER, withQuery } from '../../render/served.ts';
import { isFormsPassword } from '../../site/accounts/secrets.ts';
import { INVITATION_PARAMETER } from '../../submission/guests/invitations.ts';
import { logFault } from '../../submission/log-fault.ts';
import type { Services } from '../../submission/services.ts';
import { Intake } from '../../submission/uploads/intake.ts';
import type { PostedForm } from '../body/posted-fields.ts';
import { readFields, readPostedForm } from '../body/posted-form.ts';
import { wantsJson } from '../body/posted-json.ts';

import { answerUpload } from '../form/post-upload.ts';
import type { Visit } from '../form/visit.ts';
import { HttpError } from '../reply/http-error.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { clientOf } from '../request/client-address.ts';
import { attempt } from './attempts.ts';
import { type Denial, formCookieOf } from './check.ts';
import { signInUrlOf } from './sign-in.ts';

/**
 * Answers a request that may not have its form. A post comes back in hidden fields and is posted again from there, so
 * access that ends while someone types costs them nothing.
 */

/** In the address of a post from the gate, which has the form's password or a new personal link. */
export const UNLOCKS = '_unlock';
const PASSWORD = '_password';
const NEW_LINK = '_link';

export const UNCHECKED: Denial = { status: 503, reason: { code: 'access_unchecked' } };

const NEEDS_KEY =
  'This form is protected. A program needs a key for it, as `Authorization: Bearer KEY`. `formfolder user` makes one.';

type HeldPost = Pick<Gate, 'entries' | 'lostFiles'>;

/** The address that was asked for, without what only the gate uses. */
function askedUrlOf({ plainUrl, query, form }: Visit): string {
  const asked = new URLSearchParams(query);
  asked.delete(UNLOCKS);
  if (form.translations) asked.set(LANGUAGE_PARAMETER, form.language.code);
  return asked.size ? withQuery(plainUrl, `${asked}`) : plainUrl;
}

async function carriedFrom(posted: PostedForm, intake?: Intake): Promise<HeldPost> {
  const files = [...posted.files].flatMap(([name, taken]) => taken.map((file) => ({ name, file })));
  const problems = (await intake?.keep(files.map(({ file }) => file))) ?? new Map<string, Problem>();
  const kept = files.filter(({ file }) => !problems.has(file.key ?? ''));
  const lostFiles = [
    posted.values.get(LOST_FILE) ?? [],
    ...posted.strayFiles.values(),
    [...posted.refusals.values(), ...problems.values()].map(({ file }) => `${file ?? '…'}`),
  ].flat();
  const values = new Map(posted.values);
  for (const name of [PASSWORD, NEW_LINK]) values.delete(name);
  // What is not whole must not be sent unseen.
  if (lostFiles.length) values.set(LOST_FILE, lostFiles);
  if (posted.exceeded) values.set('_action', ['refresh']);
  const typed = [...values].flatMap(([name, texts]) => texts.map((text): [string, string] => [name, text]));
  return {
    lostFiles,
    entries: [...typed, ...kept.map(({ name, file }): [string, string] => [FILE + name, ticketOf(file)])],
  };
}

function showGate(visit: Visit, denial: Denial, more: Partial<Gate>, { plugins }: Services): void {
  const { form, mountPath, request, response } = visit;
  const { status, remedy } = denial;
  const [url, hasEntries] = [askedUrlOf(visit), Boolean(more.entries?.length)];
  const errand = { for: hasEntries ? ('tab' as const) : ('form' as const), next: url, language: form.language.code };
  const { 'sec-fetch-dest': destination, 'sec-fetch-site': site } = request.headers;
  const [asksForPassword, asksForLink] = [remedy === 'password', remedy === 'new link' && hasEntries];
  const offersOtherAccount = remedy === 'other account';
  const gate: Gate = {
    reason: hasEntries && remedy === 'sign-in' ? { code: 'access_sign_in_again' } : denial.reason,
    asksForPassword,
    asksForLink,
    postUrl: asksForPassword || asksForLink ? withQuery(url, UNLOCKS) : hasEntries ? url : undefined,
    signInUrl:
      remedy === 'sign-in' || offersOtherAccount ? signInUrlOf(mountPath, errand, offersOtherAccount) : undefined,
    offersOtherAccount,
    leavesFrame: destination === 'iframe' && site === 'cross-site',
    ...more,
  };
  sendPage(response, status, renderGatePage(gate, form.language, mountPath, plugins.templatesFor()));
}

/** Only someone who had access may still leave files, so a stranger can neither fill the disk nor probe the fields. */
async function turnPostAway(visit: Visit, denial: Denial, services: Services): Promise<void> {
  const { form, request, response } = visit;
  const intake = denial.hasLapsed ? new Intake(form, services, clientOf(request)) : undefined;
  try {
    const posted = await (intake ? readPostedForm(request, form, intake, services) : readFields(request, services));
    const action = posted.first('_action');
    if (action === 'upload' && intake) return await answerUpload(visit, posted, intake, undefined, services);
    // A new tab helps only where access is kept in a cookie.
    const code = denial.remedy && denial.remedy !== 'new link' ? 'access_upload' : denial.reason.code;
    if (action === 'upload' || action === 'discard')
      return void response.status(denial.status).json({ error: say(form.language.messages, code) });
    showGate(visit, denial, await carriedFrom(posted, intake), services);
  } finally {
    await intake?.finish();
  }
}

export async function turnAway(visit: Visit, denial: Denial, services: Services): Promise<void> {
  const { form, request, response } = visit;
  if (denial.status === 401) response.set('WWW-Authenticate', 'Bearer');
  if (wantsJson(request)) {
    const lacksAll = denial.status === 401 || denial.reason.code === 'access_invitation';
    throw new HttpError(denial.status, lacksAll ? NEEDS_KEY : describeProblem(form.language.messages, denial.reason));
  }
  return request.method === 'POST' ? turnPostAway(visit, denial, services) : showGate(visit, denial, {}, services);
}

/** With 307 the browser posts the entries again, to the new link. If that is wrong too, they come back to the gate. */
export async function takeNewLink(visit: Visit, services: Services): Promise<void> {
  const pasted = (await readFields(visit.request, services)).first(NEW_LINK) ?? '';
  // A mail program may have broken the link over two lines.
  const [, secret = ''] = new RegExp(`${INVITATION_PARAMETER}=(\\w{1,100})`).exec(pasted.replace(/\s/g, '')) ?? [];
  const query = new URLSearchParams({ [INVITATION_PARAMETER]: secret });
  redirect(visit.response, 307, askedUrlOf({ ...visit, query }));
}

export async function takePassword(visit: Visit, password: string, services: Services): Promise<void> {
  const { form, request, response } = visit;
  const { store, log } = services;
  const posted = await readFields(request, services);
  const carried = await carriedFrom(posted);
  const isRight = (): boolean => isFormsPassword(posted.first(PASSWORD) ?? '', password);
  const result = await attempt(`password ${form.name}`, visit, store, isRight).catch((fault: unknown) =>
    logFault(form, fault, log),
  );
  if (result === 'right') {
    formCookieOf(form, visit, services).write({ since: Date.now() });
    // With 307 the browser posts the entries again, and now has the cookie.
    return redirect(response, carried.entries?.length ? 307 : 303, askedUrlOf(visit));
  }
  if (result === 'wrong')
    log.warn({ form: form.name, address: request.ip }, `A wrong password was given for ${form.name}.`);
  const [status, code] = !result
    ? [503, 'access_unchecked']
    : result === 'wrong'
      ? [401, 'access_password_wrong']
      : [429, 'access_attempts'];
  const denial: Denial = { status, reason: { code: 'access_password' }, remedy: 'password' };
  showGate(visit, denial, { ...carried, passwordProblem: { code } }, services);
}
