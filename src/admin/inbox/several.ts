import type { Form } from '../../definition/form.ts';
import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { UnreadableHistory } from '../../storage/history.ts';
import type { Filter } from '../../storage/inbox.ts';
import { deleteRecords } from '../../submission/records/deletion.ts';
import { referenceOf } from '../../submission/records/private-link.ts';
import { sendExportOf } from '../download.ts';
import { headingOf } from '../heading.ts';
import type { Screen } from '../screen.ts';
import { selectionOf } from './abstracts.ts';
import { addToHistory } from './history.ts';
import { type InboxView, queryWith, viewIn } from './view.ts';

/** What the list does with several submissions: those that are ticked, or all of its view. */

const AT_ONCE = 4;
const MOST_NAMED = 50;

interface Picked {
  form: Form;
  view: InboxView;
  filter: Filter;
  hashes: string[];
}

/** “All” means all that the page counted, and so none that has arrived since. */
function filterIn(posted: PostedForm, { filter, mistakes }: InboxView): Filter {
  if (posted.first('scope') !== 'all') return { hashes: posted.values.get('id') ?? [] };
  const shownAt = Number(posted.first('shownAt'));
  if (mistakes.length) throw new HttpError(400, mistakes.join(' '));
  if (!(shownAt > 0 && shownAt < 1e14)) throw new HttpError(400, 'Go back, reload the list and try again.');
  return { ...filter, before: Math.min(Math.floor(shownAt) + 1, filter.before ?? Number.POSITIVE_INFINITY) };
}

async function pickedIn(posted: PostedForm, screen: Screen): Promise<Picked> {
  const [form, { services }] = [await screen.form(), screen];
  if (posted.exceeded) throw new HttpError(413, 'Too many submissions are ticked (limits.fields).');
  const view = viewIn(screen.query, form, services);
  const filter = filterIn(posted, view);
  const selection = { ...selectionOf(form, filter, services), isThorough: !filter.hashes };
  const { hashes } = await services.store.inbox.page(selection, view.order, 0, Number.MAX_SAFE_INTEGER);
  return { form, view, filter, hashes };
}

/** A colleague may have moved others into the view since the page counted it. */
const hasListChanged = (posted: PostedForm, { hashes }: Picked): boolean =>
  posted.first('scope') === 'all' && hashes.length > 0 && posted.first('count') !== `${hashes.length}`;

function backToList(screen: Screen, { form, view }: Picked, done: string, count?: number): void {
  screen.goTo(screen.url('submissions', form.name) + queryWith(view, { done, count }));
}

async function setStatus(screen: Screen, picked: Picked, status = ''): Promise<void> {
  const { form, hashes } = picked;
  if (!form.statuses.includes(status)) return backToList(screen, picked, 'no-status');
  const faults: string[] = [];
  const setOne = (hash: string): Promise<unknown> =>
    addToHistory(form, hash, { status }, screen.services.store).catch((error: unknown) => {
      if (!(error instanceof UnreadableHistory)) throw error;
      faults.push(`${referenceOf(hash)} keeps its status. ${error.message}`);
    });
  for (let start = 0; start < hashes.length; start += AT_ONCE)
    await Promise.all(hashes.slice(start, start + AT_ONCE).map(setOne));
  if (faults.length)
    throw new HttpError(409, `${faults.slice(0, MOST_NAMED).join(' ')} Any others have the new status.`);
  backToList(screen, picked, 'status', hashes.length);
}

function askBeforeDeleting(
  screen: Screen,
  { form, view, hashes }: Picked,
  posted: PostedForm,
  hasChanged = false,
): void {
  const isAll = posted.first('scope') === 'all';
  const named = hashes.slice(0, MOST_NAMED).map((hash) => referenceOf(hash));
  const fields = isAll
    ? Object.entries({ scope: 'all', shownAt: posted.first('shownAt'), count: hashes.length })
    : hashes.map((hash) => ['id', hash]);
  const variables = { ...headingOf(form, view), tab: 'submissions', count: hashes.length, named, fields, hasChanged };
  screen.show('delete', variables, hasChanged ? 409 : 200);
}

export async function actOnSeveral(screen: Screen, posted: PostedForm): Promise<void> {
  const picked = await pickedIn(posted, screen);
  if (!picked.hashes.length) return backToList(screen, picked, 'nothing');
  const action = posted.first('action');
  if (action === 'status' && hasListChanged(posted, picked)) return backToList(screen, picked, 'changed');
  if (action === 'status') return setStatus(screen, picked, posted.first('status'));
  if (action === 'delete') return askBeforeDeleting(screen, picked, posted);
  if (action !== 'export') throw new HttpError(400, 'The actions are status, export and delete.');
  const options = new URLSearchParams({ format: posted.first('format') ?? 'xlsx', headers: 'labels' });
  return sendExportOf(screen, picked.form, picked.filter, options);
}

export async function deleteSubmissions(screen: Screen, posted: PostedForm): Promise<void> {
  const picked = await pickedIn(posted, screen);
  const { form, hashes } = picked;
  if (hasListChanged(posted, picked)) return askBeforeDeleting(screen, picked, posted, true);
  if (hashes.length) await deleteRecords(form, hashes, screen.services);
  for (const hash of hashes)
    screen.services.log.info({ form: form.name }, `The admin deleted ${referenceOf(hash)} of ${form.name}.`);
  backToList(screen, picked, 'delete', hashes.length > 1 ? hashes.length : undefined);
}
