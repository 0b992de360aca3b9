import { pacer } from '../../files/pace.ts';
import type { FormFolder, Store, Submission } from '../../storage/store.ts';

const RECORDS_AT_ONCE = 50;

/** Any number of them, of which only a few are in memory at a time. */
export async function* submissionsNamed(form: FormFolder, hashes: string[], store: Store): AsyncGenerator<Submission> {
  const pace = pacer();
  for (let start = 0; start < hashes.length; start += RECORDS_AT_ONCE) {
    for (const submission of await store.submissions.findAll(form, hashes.slice(start, start + RECORDS_AT_ONCE))) {
      yield submission;
      await pace();
    }
  }
}
