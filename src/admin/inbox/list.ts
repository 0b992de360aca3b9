import type { Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { OrphanFinder } from '../../submission/records/orphans.ts';
import { headingOf } from '../heading.ts';
import { orphansInSample } from '../orphans.ts';
import { readSharedOrFormer } from '../records.ts';
import type { Screen } from '../screen.ts';
import { abstracterOf, selectionOf } from './abstracts.ts';
import { OWN_COLUMNS } from './columns.ts';
import { filterFormOf, leadsToShortAddress } from './filter-form.ts';
import { showSubmission } from './record.ts';
import { rowsOf } from './rows.ts';
import { type InboxView, queryWith, STANDARD_SORT, viewIn } from './view.ts';

const PAGE_SIZE = 50;
const LAST_PAGE = 1_000_000;

const countIn = (written: string): number => Math.max(0, Number.parseInt(written, 10) || 0);

/** Each heading is a link that sorts by its column, or the other way round if the list is sorted so already. */
function headingsOf(form: Form, view: InboxView, { services }: Screen): object[] {
  const present = view.query.get('sort') ?? STANDARD_SORT;
  const columns = [
    { path: OWN_COLUMNS.reference, label: 'Reference' },
    { path: OWN_COLUMNS.sent, label: 'Sent' },
    { path: OWN_COLUMNS.status, label: 'Status' },
    ...abstracterOf(form, services).columns,
  ];
  return columns.map(({ path, label }) => {
    const sorted = present === path ? 'ascending' : present === `-${path}` ? 'descending' : undefined;
    const isNextDescending = sorted ? sorted === 'ascending' : path === OWN_COLUMNS.sent;
    const sort = isNextDescending ? `-${path}` : path;
    return { label, sorted, query: queryWith(view, { sort: sort === STANDARD_SORT ? undefined : sort }) };
  });
}

export async function showSubmissions(screen: Screen): Promise<void> {
  const { query, services } = screen;
  const { store } = services;
  const form = await screen.form();
  const shownAt = Date.now();
  const counts = await store.inbox.statusCounts(form);
  if (storageModeOf(form).sharesOneRecord && !counts.size) return showSubmission(screen);
  const view = viewIn(query, form, services);
  if (leadsToShortAddress(screen, 'submissions', form, view)) return;
  const page = Math.min(LAST_PAGE, countIn(query.get('page') ?? '') || 1);
  const skipped = (page - 1) * PAGE_SIZE;
  const { total, hashes } = view.mistakes.length
    ? { total: 0, hashes: [] }
    : await store.inbox.page(selectionOf(form, view.filter, services), view.order, skipped, PAGE_SIZE);
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const linkTo = (number: number): string =>
    screen.url('submissions', form.name) + queryWith(view, { page: number > 1 ? number : undefined });
  const finder = new OrphanFinder(form, services, store);
  const variables = {
    ...headingOf(form, view),
    tab: 'submissions',
    filters: counts.size && filterFormOf(form, view, counts, screen),
    headings: headingsOf(form, view, screen),
    rows: await rowsOf(form, hashes, screen, finder),
    statuses: form.statuses,
    total,
    page,
    pages,
    previous: page > 1 && linkTo(Math.min(pages, page - 1)),
    next: page < pages && linkTo(page + 1),
    shownAt,
    doneCount: countIn(query.get('count') ?? '1'),
    sparedCount: countIn(query.get('spared') ?? ''),
    hasFormerRecord: (await readSharedOrFormer(form, store)) !== undefined,
    orphans: await orphansInSample(form, services, store, finder),
  };
  screen.show('submissions', variables, view.mistakes.length ? 400 : 200);
}
