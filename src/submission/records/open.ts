import type { Form } from '../../definition/form.ts';
import { inNotedLanguage } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { settle } from '../../elements/settle.ts';
import type { Item } from '../../engine/item.ts';
import { buildTree, isClone } from '../../engine/tree.ts';
import type { Site } from '../../site/site.ts';
import { withMovesApplied } from '../../storage/moved-data.ts';
import type { Own, Store, StoredRecord } from '../../storage/store.ts';
import { contextFor } from '../entries/context.ts';
import { givenTo } from '../entries/given.ts';
import type { Guest } from '../guests/guest.ts';
import { fingerprintOf } from '../merging/fingerprint.ts';
import { findStoredFiles, type RecordFiles } from '../uploads/stored-files.ts';
import { type Loading, storedFiller } from './stored.ts';

/** A stored record as the items that a page shows. */
export interface OpenedRecord {
  root: Item;
  files: RecordFiles;
  loading: Loading;
  record?: StoredRecord;
  /** Set where a Save would replace this record. One that only pre-fills the page has none. */
  fingerprint?: string;
}

function numberRows(root: Item): void {
  for (const clone of root.all().filter(isClone)) {
    for (const [index, row] of clone.children.entries()) row.origin = index;
  }
}

/**
 * The record that a page begins with where there is no private link. Answers that people saved while the form was shared
 * must not become everyone's pre-fill once it no longer is.
 */
export async function loadCommonRecord(form: Form, store: Store): Promise<StoredRecord | undefined> {
  const record = await store.load(form);
  return record?.foreign || storageModeOf(form).sharesOneRecord ? record : undefined;
}

/** `own` is set where the record is the one behind a private link. With no record, this is the empty form. */
export async function openRecord(
  form: Form,
  found: StoredRecord | undefined,
  site: Site,
  own?: Own,
  guest?: Guest,
): Promise<OpenedRecord> {
  const { elements } = site;
  const record = found && form.moves.length ? { ...found, data: withMovesApplied(found.data, form) } : found;
  const isChangeable = own !== undefined || storageModeOf(form).sharesOneRecord;
  const loading = {
    form,
    elements,
    foreign: record?.foreign ?? false,
    defaults: !record || !isChangeable,
    typedIn: inNotedLanguage(form, record?.language).language.locale,
    given: guest && givenTo(guest, form, elements),
    keepsConstants: own?.sentAt !== undefined,
  };
  const asStored = buildTree(form.root, contextFor(form, site), storedFiller(loading), record?.data);
  const { root, files } = await findStoredFiles(asStored, record, elements);
  numberRows(root);
  settle(root, elements);
  return { root, files, loading, record, fingerprint: isChangeable ? fingerprintOf(root) : undefined };
}
