import { randomBytes } from 'node:crypto';
import type { Logger } from '../files/logger.ts';
import type { Store } from '../storage/store.ts';
import type { Screen } from './screen.ts';

/** The activity log: who has exported or deleted what. It names references, and never answers or the words of a search. */

const SHELF = 'activity';
const PAGE_SIZE = 100;

export interface Activity {
  by: string;
  /** Continues a sentence that begins with `by`, as in "deleted 3F7KQ-M2XAB". */
  did: string;
  form?: string;
}

let lastAt = 0;

/** A full disk must not keep anyone from deleting, so a failure here only goes to the server's log. */
export async function noteActivity(activity: Activity, { store, log }: { store: Store; log: Logger }): Promise<void> {
  const { by, did, form } = activity;
  log.info({ form, by }, `${by} ${did}${form ? ` of ${form}` : ''}.`);
  // Entries of one millisecond keep their order.
  lastAt = Math.max(Date.now(), lastAt + 1);
  const key = `${new Date(lastAt).toISOString().replace(/\W/g, '')}-${randomBytes(4).toString('hex')}`;
  await store.shelves
    .put([{ shelf: SHELF, key, value: { at: lastAt, ...activity } }])
    .catch(({ message }: Error) => log.error({ form }, `The activity log cannot be written: ${message}`));
}

export async function showActivity(screen: Screen): Promise<void> {
  const { shelves } = screen.services.store;
  const keys = (await shelves.keys(SHELF)).reverse();
  const { shown, ...paging } = screen.onePageOf(keys, PAGE_SIZE, screen.url('activity'));
  const entries = await shelves.read<Activity>(SHELF, shown);
  screen.show('activity', {
    title: 'Activity',
    section: 'activity',
    ...paging,
    entries: shown.flatMap((key) => entries.get(key) ?? []),
  });
}
