import type { Outline } from '../../storage/inbox.ts';
import { OrphanFinder } from '../../submission/records/orphans.ts';
import { headingOf } from '../heading.ts';
import { filterFormOf, leadsToShortAddress } from '../inbox/filter-form.ts';
import { viewIn } from '../inbox/view.ts';
import { orphansInSample } from '../orphans.ts';
import { withoutRows } from '../questions.ts';
import { readSubmission } from '../records.ts';
import type { Screen } from '../screen.ts';
import { SelectedRecords } from '../selected.ts';
import { chartsOf } from './charts.ts';
import { Tallies } from './tallies.ts';
import { Timeline } from './timeline.ts';

const MOST_EXAMPLES = 200;

/** Notes a record for each answer that no field shows. Advice on those takes the records themselves. */
function noteExamples(hash: string, { leftovers = [], strayChoices = [] }: Outline, into: Map<string, string>): void {
  for (const stray of [...leftovers.map(withoutRows), ...strayChoices.map(String)])
    if (into.size < MOST_EXAMPLES || into.has(stray)) into.set(stray, hash);
}

export async function showSummary(screen: Screen): Promise<void> {
  const [form, { services }] = [await screen.form(), screen];
  const { store, elements, clock } = services;
  const view = viewIn(screen.query, form, services);
  if (leadsToShortAddress(screen, 'summary', form, view)) return;
  const [tallies, timeline, examples] = [new Tallies(form, elements), new Timeline(clock), new Map<string, string>()];
  let [records, unreadable] = [0, 0];
  const selected = new SelectedRecords(form, view.filter, services, store);
  for await (const batch of view.mistakes.length ? [] : selected.abstracts(['facets', 'outline'])) {
    for (const record of batch) {
      const { hash, sentAt, outline } = record;
      if (outline.fault) unreadable++;
      else records++;
      tallies.count(record);
      if (sentAt) timeline.count(sentAt);
      if (hash) noteExamples(hash, outline, examples);
    }
  }
  const finder = new OrphanFinder(form, services, store);
  for (const example of await store.submissions.findAll(form, [...new Set(examples.values())]))
    await finder.look(readSubmission(example));
  const counts = await store.inbox.statusCounts(form);
  const variables = {
    ...headingOf(form, view),
    ...chartsOf(tallies.all, elements),
    tab: 'summary',
    filters: counts.size && filterFormOf(form, view, counts, screen),
    timeline: timeline.chart(),
    orphans: await orphansInSample(form, services, store, finder),
    records,
    unreadable,
  };
  screen.show('summary', variables, view.mistakes.length ? 400 : 200);
}
