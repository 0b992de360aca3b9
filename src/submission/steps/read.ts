import type { Item } from '../../engine/item.ts';
import type { Submission } from '../../storage/store.ts';
import { readEntries } from '../entries/read-entries.ts';
import type { Post } from '../post.ts';
import { loadCommonRecord, type OpenedRecord, openRecord } from '../records/open.ts';
import { findByLink } from '../records/private-link.ts';
import type { Services } from '../services.ts';
import { takeDataUrls } from '../uploads/posted-files.ts';
import { findStoredFiles } from '../uploads/stored-files.ts';

/** Step 1: reads the stored record, and lays the posted entries over the form. */

export interface Entered {
  /** The entries as they were posted. Read-only fields have their stored answers. */
  root: Item;
  stored: OpenedRecord;
  /** The record behind the private link. If that has expired there is none, and the entries begin a new one. */
  own?: Submission;
}

async function readAgainst(stored: OpenedRecord, { entries, intake }: Post, services: Services): Promise<Item> {
  const posted = readEntries(entries, stored, services);
  const { root } = await findStoredFiles(posted, stored.record, services.elements, (item) => item.node.readonly);
  return takeDataUrls(root, intake);
}

export async function read(post: Post, services: Services): Promise<Entered> {
  const { form, linkSecret } = post;
  const own = await findByLink(form, linkSecret, services.store);
  const record = own ? own.open() : await loadCommonRecord(form, services.store);
  const stored = await openRecord(form, record, services, own, post.guest);
  return { own, stored, root: await readAgainst(stored, post, services) };
}

/** For when the store is out of reach: the entries can still be shown again. */
export async function readWithoutStore(post: Post, services: Services): Promise<Entered> {
  const stored = await openRecord(post.form, undefined, services, undefined, post.guest);
  return { stored, root: await readAgainst(stored, post, services) };
}
