import type { Form } from '../../definition/form.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import type { Variables } from '../../render/templates.ts';
import { isSendWithdrawn } from '../../submission/guests/traces.ts';
import { deleteInvitation } from '../../submission/records/deletion.ts';
import { hashOfSecret, referenceOf } from '../../submission/records/private-link.ts';
import { sendAsFile } from '../download.ts';
import { headingOf } from '../heading.ts';
import { viewIn } from '../inbox/view.ts';
import type { Screen } from '../screen.ts';
import { publicAddressOf } from '../sharing.ts';
import {
  describeInviting,
  EXPORTING_ACTIVITY,
  type InvitationState,
  invite,
  invitingActivity,
  personalLinkOf,
  statesOfInvitations,
} from './invite.ts';
import { readList } from './list.ts';
import { canBeMailed, describeMailing, mailInvitations, neverMailedAmong, reasonAgainstMailing } from './mail.ts';

const PAGE_SIZE = 100;

async function invitingForm(screen: Screen): Promise<Form> {
  const form = await screen.form();
  if (form.access?.kind === 'invitation') return form;
  throw new HttpError(409, 'This form takes no invitations. It needs `access: invitation` below `meta`, and no error.');
}

async function rowOf(
  state: InvitationState,
  form: Form,
  address: string,
  { scope, services }: Screen,
): Promise<object> {
  const { id, name, email, mailedAt, sent, answers } = state;
  const hash = sent?.linkSecret && hashOfSecret(sent.linkSecret);
  return {
    id,
    email: name && email,
    name:
      name ??
      email ??
      Object.values(answers)
        .filter((answer) => typeof answer !== 'object')
        .join(', '),
    mails: mailedAt.length,
    lastMailedAt: mailedAt.at(-1),
    sentAt: sent?.at,
    isTakenBack: await isSendWithdrawn(form, sent, services.store),
    record: hash && { hash, reference: referenceOf(hash) },
    // Whoever has the link can answer as that person, and read their draft.
    link: scope.isAdmin && personalLinkOf(state, address),
  };
}

async function show(screen: Screen, form: Form, more: Variables, status = 200): Promise<void> {
  const { services, query } = screen;
  const shownAt = Date.now();
  const all = await statesOfInvitations(form, services.store);
  const groups = { '': all, waiting: all.filter(({ sent }) => !sent), answered: all.filter(({ sent }) => sent) };
  const group = (['waiting', 'answered'] as const).find((each) => each === query.get('show')) ?? '';
  const url = screen.url('invitations', form.name) + (group && `?show=${group}`);
  const { shown, ...paging } = screen.onePageOf(groups[group], PAGE_SIZE, url);
  const address = publicAddressOf(form, screen);
  const variables = {
    ...headingOf(form, viewIn(new URLSearchParams(), form, services)),
    ...paging,
    tab: 'invitations',
    group,
    shownAt,
    counts: {
      all: all.length,
      waiting: groups.waiting.length,
      answered: groups.answered.length,
      mailable: all.filter(canBeMailed).length,
    },
    rows: await Promise.all(shown.map((state) => rowOf(state, form, address, screen))),
    hasBaseUrl: Boolean(services.settings.baseUrl),
    hasMailServer: Boolean(services.settings.smtp),
    address,
  };
  screen.show('invitations', { ...variables, ...more }, status);
}

export async function showInvitations(screen: Screen): Promise<void> {
  const count = Number.parseInt(screen.query.get('count') ?? '', 10) || 0;
  const results: Record<string, string> = {
    mail: describeMailing(count),
    withdraw: count === 1 ? 'The link is withdrawn.' : `${count} links are withdrawn.`,
  };
  const done = screen.query.get('done') ?? '';
  await show(screen, await invitingForm(screen), { result: Object.hasOwn(results, done) && results[done] });
}

/** The same list can be posted again with no harm, so the result needs no redirect. */
async function inviteFromList(screen: Screen, form: Form, posted: PostedForm): Promise<void> {
  const { services, upload } = screen;
  const typed = { list: posted.first('list'), message: posted.first('message'), mails: posted.values.has('mail') };
  const refuse = (mistakes: string[], notes: string[] = []): Promise<void> =>
    show(screen, form, { typed, mistakes, notes }, 422);
  if (posted.exceeded) return refuse(['The list is too large (limits.bodySize). Split it in two.']);
  if (Boolean(upload) === Boolean(typed.list?.trim()))
    return refuse(['Choose a file or paste a list, and only one of the two.']);
  const closed = typed.mails && reasonAgainstMailing(form, services);
  if (closed) return show(screen, form, { typed, refusal: closed }, 409);
  const { rows, mistakes, notes } = await readList(upload?.bytes ?? Buffer.from(`${typed.list}`), form, services);
  if (mistakes.length) return refuse(mistakes, notes);
  const { invitations, added } = await invite(
    form,
    rows.map(({ invitee }) => invitee),
    services.store,
  );
  const mailing = {
    form,
    address: publicAddressOf(form, screen),
    message: typed.message,
    isWanted: neverMailedAmong(invitations),
  };
  const mailed = typed.mails ? await mailInvitations(mailing, services) : 0;
  await screen.noteActivity(invitingActivity(added, mailed), form.name);
  const result = [describeInviting(added, rows.length), typed.mails ? describeMailing(mailed, invitations) : ''];
  await show(screen, form, { result: result.join(' '), notes });
}

/** Whoever has had a mail since the page was shown gets none, so a double click sends each only once. */
async function remind(screen: Screen, form: Form, posted: PostedForm, among?: string[]): Promise<number> {
  const shownAt = Number(posted.first('shownAt')) || Date.now();
  const count = await mailInvitations(
    {
      form,
      address: publicAddressOf(form, screen),
      message: posted.first('message'),
      isWanted: ({ id, mailedAt }) => (among?.includes(id) ?? true) && mailedAt.every((at) => at <= shownAt),
    },
    screen.services,
  );
  if (count) await screen.noteActivity(`mailed ${count} of the personal links`, form.name);
  return count;
}

async function withdraw(screen: Screen, form: Form, ids: string[]): Promise<number> {
  const known = (await statesOfInvitations(form, screen.services.store)).filter(({ id }) => ids.includes(id));
  for (const { id } of known) await deleteInvitation(form, id, screen.services);
  if (known.length) await screen.noteActivity(`withdrew ${known.length} of the personal links`, form.name);
  return known.length;
}

export async function actOnInvitations(screen: Screen, posted: PostedForm): Promise<void> {
  const [form, action, ticked] = [await invitingForm(screen), posted.first('action'), posted.values.get('id') ?? []];
  const goBack = (done: string, count: number): void =>
    screen.goTo(`${screen.url('invitations', form.name)}?done=${done}&count=${count}`);
  const refuse = (refusal: string, status: number): Promise<void> =>
    show(screen, form, { refusal, reminder: posted.first('message') }, status);
  if (action === 'invite') return inviteFromList(screen, form, posted);
  if (action !== 'mail' && action !== 'mail-all' && action !== 'withdraw')
    throw new HttpError(400, 'The actions are invite, mail, mail-all and withdraw.');
  const closed = action !== 'withdraw' && reasonAgainstMailing(form, screen.services);
  if (closed) return refuse(closed, 409);
  if (action === 'mail-all') return goBack('mail', await remind(screen, form, posted));
  if (!ticked.length) return refuse('Nobody was ticked.', 422);
  goBack(action, await (action === 'mail' ? remind(screen, form, posted, ticked) : withdraw(screen, form, ticked)));
}

export async function sendLinks(screen: Screen): Promise<void> {
  const [form, { services }] = [await invitingForm(screen), screen];
  const { asCsv, tableOfLinks } = await import('./links.ts');
  const table = await tableOfLinks(form, publicAddressOf(form, screen), services);
  await screen.noteActivity(EXPORTING_ACTIVITY, form.name);
  const stream = asCsv(table, screen.query.get('delimiter') === ';' ? ';' : ',');
  await sendAsFile(screen, stream, `${form.name.replaceAll('/', '-')}-links.csv`);
}
