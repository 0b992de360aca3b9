import { openArchived } from '../../submission/records/archive.ts';
import { OrphanFinder } from '../../submission/records/orphans.ts';
import { orphansInSample } from '../orphans.ts';
import { readAll } from '../records.ts';
import type { Screen } from '../screen.ts';
import { headingOf } from '../submissions.ts';
import { chartsOf } from './charts.ts';
import { Tallies } from './tallies.ts';

export async function showSummary(screen: Screen): Promise<void> {
  const [form, { services }] = [await screen.form(), screen];
  const finder = new OrphanFinder(form, services, services.store);
  const tallies = new Tallies(form, services.elements);
  let [records, unreadable] = [0, 0];
  for await (const read of readAll(form, services.store)) {
    if (read.record) records++;
    else unreadable++;
    const opened = openArchived(form, read, services);
    await finder.look(read, opened);
    for (const item of opened.answered) tallies.count(item);
  }
  const charts = chartsOf(tallies.all, services.elements);
  const orphans = await orphansInSample(form, services, services.store, finder);
  screen.show('summary', { ...headingOf(form), tab: 'summary', orphans, charts, records, unreadable });
}
