import type { Form } from '../definition/form.ts';
import type { Site } from '../site/site.ts';
import type { Store, Submission } from '../storage/store.ts';
import type { OrphanAdvice } from '../submission/records/orphan-advice.ts';
import { OrphanFinder } from '../submission/records/orphans.ts';
import { type Read, readAll, readShared, readSubmission } from './records.ts';

/** The stored answers that no field shows, from all records or from as many as a page can afford to read. */

const SAMPLE_SIZE = 3;

async function* readSome(submissions: AsyncIterable<Submission>, most: number): AsyncGenerator<Read> {
  let count = 0;
  for await (const submission of submissions) {
    yield readSubmission(submission);
    if (++count === most) return;
  }
}

/** Just after a change the newest records have the old fields, and later the oldest. */
export async function orphansInSample(
  form: Form,
  site: Site,
  store: Store,
  finder = new OrphanFinder(form, site, store),
): Promise<OrphanAdvice[]> {
  // A stand-in for a definition is nothing that an author could change.
  if (site.catalogue.get(form.name)?.isStale !== false) return [];
  const { submissions } = store;
  for (const some of [submissions.sent(form, { newestFirst: true }), submissions.sent(form), submissions.drafts(form)])
    for await (const read of readSome(some, SAMPLE_SIZE)) await finder.look(read);
  await finder.look((await readShared(form, store)) ?? {});
  return finder.advice();
}

export async function orphansInAll(
  form: Form,
  site: Site,
  store: Store,
  onRecord: () => void,
): Promise<OrphanAdvice[]> {
  const finder = new OrphanFinder(form, site, store);
  for (const reads of [readAll(form, store), readSome(store.submissions.drafts(form), Number.POSITIVE_INFINITY)]) {
    for await (const read of reads) {
      await finder.look(read);
      onRecord();
    }
  }
  return finder.advice();
}
