import type { Form } from '../definition/form.ts';
import { settle } from '../elements/settle.ts';
import type { Item } from '../engine/item.ts';
import { buildTree, isClone, isField } from '../engine/tree.ts';
import type { StoredRecord } from '../storage/store.ts';
import { identifyStored, type RecordFiles, withFiles } from './attachments.ts';
import { contextFor, type ServerContext, type Services } from './services.ts';
import { type Loading, storedFiller } from './stored.ts';

/** A stored record as the items that a page shows. */
export interface Opened {
  root: Item;
  files: RecordFiles;
  loading: Loading;
  record?: StoredRecord;
  /** A Save would replace the record, which therefore does more than pre-fill. */
  isChangeable: boolean;
}

/** Call once the answers are in place and before asking for problems. */
export function runPatterns(root: Item): void {
  root.forget();
  (root.context as ServerContext).guard.prepare(() => {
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
  return { root, files, loading, record, isChangeable };
}
