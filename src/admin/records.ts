import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import type { Store, StoredRecord, Submission } from '../storage/store.ts';
import { referenceOf } from '../submission/records/private-link.ts';

/** A form's records, read so that one which cannot be hides no other. */

export interface Read {
  hash?: string;
  reference?: string;
  sentAt?: number;
  submission?: Submission;
  record?: StoredRecord;
  /** Why there is no `record`. */
  fault?: string;
}

export function readSubmission(submission: Submission): Read {
  const { hash, sentAt, open } = submission;
  const known = { submission, hash, sentAt, reference: referenceOf(hash) };
  try {
    const record = open();
    const isBlank = !record || (record.foreign && !Object.keys(record.data).length);
    return isBlank ? { ...known, fault: 'Its values.yaml is missing or empty.' } : { ...known, record };
  } catch (error) {
    return { ...known, fault: (error as Error).message };
  }
}

export async function readShared(form: Form, store: Store): Promise<Read | undefined> {
  try {
    const record = storageModeOf(form).sharesOneRecord ? await store.load(form) : undefined;
    return record && { record };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

/** Also the record that people saved while a form was shared, which no longer pre-fills it and is in no export. */
export async function readSharedOrFormer(form: Form, store: Store): Promise<Read | undefined> {
  const read = await readShared({ ...form, storage: 'shared' }, store);
  return storageModeOf(form).sharesOneRecord || read?.record?.foreign === false ? read : undefined;
}

/** The submissions, oldest first, and then a shared form's one record. */
export async function* readAll(form: Form, store: Store): AsyncGenerator<Read> {
  for await (const submission of store.submissions.sent(form)) yield readSubmission(submission);
  const shared = await readShared(form, store);
  if (shared) yield shared;
}
