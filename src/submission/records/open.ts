import type { Form } from '../../definition/form.ts';
import { settle } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import { buildTree, isClone, isField } from '../../engine/tree.ts';
import type { StoredRecord } from '../../storage/store.ts';
import { baseOf } from '../merging/fingerprint.ts';
import { contextFor, type ServerContext, type Services } from '../services.ts';
import { identifyStored, type RecordFiles, withFiles } from '../uploads/attachments.ts';
import { type Loading, storedFiller } from './stored.ts';

/** A stored record as the items that a page shows. */
export interface Opened {
  root: Item;
  files: RecordFiles;
  loading: Loading;
  record?: StoredRecord;
  /** A Save would replace the record, which therefore does more than pre-fill. */
  isChangeable: boolean;
  /** What a page carries to say that it began with these answers. */
  base?: string;
}

/** Call once the answers are in place and before asking for problems. */
export function runPatterns(root: Item): void {
  (root.context as ServerContext).guard.prepare(() => {
    root.forget();
    for (const item of root.all()) if (isField(item)) item.reading;
    root.forget();
  });
}

export async function openRecord(
  form: Form,
  record: StoredRecord | undefined,
  services: Services,
  isOwn = false,
): Promise<Opened> {
  const { elements } = services;
  const isChangeable = isOwn || form.storage === 'shared';
  const loading = { form, elements, foreign: record?.foreign ?? false, defaults: !record || !isChangeable };
  const root = buildTree(form.root, contextFor(form, services), storedFiller(loading), record?.data);
  for (const clone of root.all().filter(isClone)) {
    clone.children.forEach((row, index) => {
      row.origin = index;
    });
  }
  const files = await identifyStored(withFiles(root), record, elements);
  runPatterns(root);
  settle(root, elements);
  return { root, files, loading, record, isChangeable, base: isChangeable ? baseOf(root) : undefined };
}

const QUARTER_HOUR_MS: number = 15 * 60 * 1000;

/** A fresh form depends on the date, and midnight falls on a quarter of an hour in every time zone. */
export const quarterHour = (): number => Math.floor(Date.now() / QUARTER_HOUR_MS);

const latest: WeakMap<Form, { revision?: string; time: number; opened: Opened }> = new WeakMap();

/** The form's own `values.yaml`, opened once for all the posts that find it unchanged. Nothing may change its items. */
export async function openCommon(form: Form, record: StoredRecord | undefined, services: Services): Promise<Opened> {
  const [known, revision, time] = [latest.get(form), record?.revision, quarterHour()];
  if (known && known.revision === revision && known.time === time) return known.opened;
  const opened = await openRecord(form, record, services);
  // Files can change while the record does not.
  if (!opened.files.size) latest.set(form, { revision, time, opened });
  return opened;
}
