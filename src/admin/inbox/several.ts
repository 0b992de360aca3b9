import type { Form } from '../../definition/form.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { UnreadableHistory } from '../../storage/history.ts';
import type { Filter } from '../../storage/inbox.ts';
import { deleteRecords } from '../../submission/records/deletion.ts';
import { addToHistory, readHistory } from '../../submission/records/history.ts';
import { submissionsNamed } from '../../submission/records/named.ts';
import { referenceOf } from '../../submission/records/private-link.ts';
import { sendExportOf } from '../download.ts';
import { headingOf } from '../heading.ts';
import type { Screen } from '../screen.ts';
import { selectionOf } from './abstracts.ts';
import { rowsOf } from './rows.ts';
import { type InboxView, queryWith, viewIn } from './view.ts';

/** What the list does with several submissions: those that are ticked, or all of its view. */

const AT_ONCE = 4;
const MOST_NAMED = 50;

interface Picked {
  form: Form;
  view: InboxView;
  filter: Filter;
  hashes: string[];
  /** Set for “all”: the moment at which the list was shown. */
  shownAt?: number;
  /** How many `sparingChanged` has left out. */
  spared?: number;
}

function shownAtIn(posted: PostedForm, { mistakes }: InboxView): number {
  const shownAt = Math.floor(Number(posted.first('shownAt')));
  if (mistakes.length) throw new HttpError(400, mistakes.join(' '));
  if (!(shownAt > 0 && shownAt < 1e14)) throw new HttpError(400, 'Go back, reload the list and try again.');
  return shownAt;
}

/** “All” means all that the page counted, and so none that has arrived since. */
async function pickedIn(posted: PostedForm, screen: Screen): Promise<Picked> {
  const [form, { services }] = [await screen.form(), screen];
  if (posted.exceeded) throw new HttpError(413, 'Too many submissions are ticked (limits.fields).');
  const view = viewIn(screen.query, form, services);
  const shownAt = posted.first('scope') === 'all' ? shownAtIn(posted, view) : undefined;
  const filter: Filter = shownAt
    ? { ...view.filter, before: Math.min(shownAt + 1, view.filter.before ?? Number.POSITIVE_INFINITY) }
    : { hashes: posted.values.get('id') ?? [] };
  const selection = { ...selectionOf(form, filter, services), isThorough: !filter.hashes };
  const { hashes } = await services.store.inbox.page(selection, view.order, 0, Number.MAX_SAFE_INTEGER);
  return { form, view, filter, hashes, shownAt };
}

/**
 * Takes those out of “all” that someone has worked on since the list was shown, which may be how they came into it. One
 * that has the `wanted` status already stays in, so that a double click reports no colleague.
 */
async function sparingChanged(picked: Picked, { services }: Screen, wanted?: string): Promise<Picked> {
  const { form, shownAt } = picked;
  if (!shownAt) return picked;
  const changed = new Set<string>();
  for await (const submission of submissionsNamed(form, picked.hashes, services.store)) {
    const { entries, status } = readHistory(submission, form);
    if (status !== wanted && entries.some(({ at }) => at > shownAt)) changed.add(submission.hash);
  }
  return { ...picked, hashes: picked.hashes.filter((hash) => !changed.has(hash)), spared: changed.size || undefined };
}

function backToList(screen: Screen, { form, view, spared }: Picked, done: string, count?: number): void {
  screen.goTo(screen.url('submissions', form.name) + queryWith(view, { done, count, spared }));
}

async function setStatus(screen: Screen, picked: Picked, status = ''): Promise<void> {
  const { form, hashes } = picked;
  if (!form.statuses.includes(status)) return backToList(screen, picked, 'no-status');
  const faults: string[] = [];
  const setOne = (hash: string): Promise<unknown> =>
    addToHistory(form, hash, { status, by: screen.staff?.name }, screen.services.store).catch((error: unknown) => {
      if (!(error instanceof UnreadableHistory)) throw error;
      faults.push(`${referenceOf(hash)} keeps its status. ${error.message}`);
    });
  for (let start = 0; start < hashes.length; start += AT_ONCE)
    await Promise.all(hashes.slice(start, start + AT_ONCE).map(setOne));
  if (faults.length)
    throw new HttpError(409, `${faults.slice(0, MOST_NAMED).join(' ')} Any others have the new status.`);
  backToList(screen, picked, 'status', hashes.length);
}

async function askBeforeDeleting(screen: Screen, { form, view, hashes, shownAt, spared }: Picked): Promise<void> {
  screen.show('delete', {
    ...headingOf(form, view),
    tab: 'submissions',
    count: hashes.length,
    sparedCount: spared,
    rows: await rowsOf(form, hashes.slice(0, MOST_NAMED), screen),
    fields: shownAt ? Object.entries({ scope: 'all', shownAt }) : hashes.map((hash) => ['id', hash]),
  });
}

export async function actOnSeveral(screen: Screen, posted: PostedForm): Promise<void> {
  const [all, action] = [await pickedIn(posted, screen), posted.first('action')];
  if (!all.hashes.length) return backToList(screen, all, 'nothing');
  if (action === 'export') {
    const options = new URLSearchParams({ format: posted.first('format') ?? 'xlsx', headers: 'labels' });
    return sendExportOf(screen, all.form, all.filter, options);
  }
  if (action !== 'status' && action !== 'delete')
    throw new HttpError(400, 'The actions are status, export and delete.');
  const status = action === 'status' ? posted.first('status') : undefined;
  const picked = await sparingChanged(all, screen, status);
  if (!picked.hashes.length) return backToList(screen, picked, 'spared');
  return action === 'status' ? setStatus(screen, picked, status) : askBeforeDeleting(screen, picked);
}

export async function deleteSubmissions(screen: Screen, posted: PostedForm): Promise<void> {
  const picked = await sparingChanged(await pickedIn(posted, screen), screen);
  const { form, hashes, spared } = picked;
  if (!hashes.length) return backToList(screen, picked, spared ? 'spared' : 'gone');
  await deleteRecords(form, hashes, screen.services);
  await screen.noteActivity(`deleted ${hashes.map(referenceOf).join(', ')}`, form.name);
  backToList(screen, picked, 'delete', hashes.length > 1 ? hashes.length : undefined);
}
