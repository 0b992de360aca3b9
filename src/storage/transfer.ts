import { storageModeOf } from '../definition/storage-modes.ts';
import type { FormVersion } from '../definition/version.ts';
import { ignoreMissing } from '../files/durable.ts';
import { contentOfBytes } from './content.ts';
import { parseEdits } from './edits.ts';
import { joinHistories, UnreadableHistory } from './history.ts';
import { KEPT, unpackAll } from './outbox.ts';
import { moveShelves } from './shelves.ts';
import type { Content, FormFolder, Own, Receipt, Retentions, Store, Submission } from './store.ts';
import { isForeign, revisionOf } from './values-file.ts';

/** Copies all that one store holds into another, byte for byte, without reading any answer. */

/** A record as it is stored. A shared form's has an empty `hash`. */
export interface PackedRecord extends Own {
  yaml: Buffer;
  savedAt: number;
  version?: FormVersion;
  history?: Buffer;
  edits?: Buffer;
}

/** What a move needs of a store beyond what the server does. */
export interface Portable {
  readonly store: Store;
  /** The forms that may have records here. */
  forms(): Promise<FormFolder[]>;
  /** Whether `sharedRecord` is answers to be moved, and no file of the author's. */
  holdsAnswersOf(form: FormFolder): boolean;
  sharedRecord(form: FormFolder): Promise<PackedRecord | undefined>;
  /** By their paths from `values.yaml`. */
  filesOf(form: FormFolder, record: PackedRecord): Promise<Map<string, Content>>;
  putRecord(form: FormFolder, record: PackedRecord, files: Map<string, Content>): Promise<void>;
  /** Adds files beside a record, and replaces none. */
  addFiles(form: FormFolder, own: Own, files: Map<string, Content>): Promise<void>;
  receipts(): AsyncIterable<Receipt>;
  putReceipt(receipt: Receipt): Promise<void>;
  staged(): Promise<Map<string, Content>>;
  putStaged(name: string, content: Content): Promise<void>;
}

/** Gives nothing for a folder that has lost its `values.yaml`. */
async function pack(form: FormFolder, submission: Submission, { store }: Portable): Promise<PackedRecord | undefined> {
  const { hash, sentAt } = submission;
  const id = sentAt ? submission.versionId() : undefined;
  const text = id && (await store.submissions.versionText(form, id));
  const version = id && text ? { id, text: (): string => text } : undefined;
  try {
    const savedAt = Math.round(submission.savedAt());
    const [history, edits] = [submission.history(), submission.edits()];
    return { hash, sentAt, version, savedAt, history, edits, yaml: submission.bytes() };
  } catch (error) {
    return ignoreMissing(error);
  }
}

async function findRecord(form: FormFolder, hash: string, side: Portable): Promise<PackedRecord | undefined> {
  if (!hash) return side.sharedRecord(form);
  const submission = await side.store.submissions.find(form, hash);
  return submission && pack(form, submission, side);
}

async function* recordsOf(form: FormFolder, side: Portable): AsyncGenerator<PackedRecord | undefined> {
  const { submissions } = side.store;
  if (side.holdsAnswersOf(form)) yield side.sharedRecord(form);
  for (const some of [submissions.sent(form), submissions.drafts(form)])
    for await (const submission of some) yield pack(form, submission, side);
}

/** A version of a record that has lost to another, and is kept beside it. */
export interface SetAside extends Own {
  form: string;
  file: string;
}

export interface Transferred {
  copied: number;
  /** The target has these already, or has the sent record of which they are the draft. */
  kept: number;
  /** Records that have gained a status or a note. */
  histories: number;
  setAside: SetAside[];
  deliveries: number;
}

const areBothSentOrNot = (record: PackedRecord, other: PackedRecord): boolean =>
  Boolean(record.sentAt) === Boolean(other.sentAt);

/** Edits are only ever added, so the later file begins with the earlier one. */
const hasFurtherEdits = ({ edits }: PackedRecord, other: PackedRecord): boolean =>
  edits !== undefined && edits.length > (other.edits?.length ?? 0) && `${edits}`.startsWith(`${other.edits ?? ''}`);

/** Whether the sender has edited `other` into `record`, which therefore holds all of it. */
function hasGrownFrom(record: PackedRecord, other: PackedRecord): boolean {
  try {
    const next = hasFurtherEdits(record, other) ? parseEdits(record.edits)[parseEdits(other.edits).length] : undefined;
    return next?.before === `${other.yaml}`;
  } catch {
    // What cannot be read is not known to hold anything.
    return false;
  }
}

const isSame = (record: PackedRecord, other: PackedRecord): boolean =>
  record.yaml.equals(other.yaml) && `${record.edits}` === `${other.edits}`;

/** Copying a site gives its files new dates, so those are asked last. */
function isLater(record: PackedRecord, other: PackedRecord): boolean {
  if (!areBothSentOrNot(record, other)) return Boolean(record.sentAt);
  if (hasFurtherEdits(record, other) || hasFurtherEdits(other, record)) return hasFurtherEdits(record, other);
  return isForeign(record.yaml) === isForeign(other.yaml) ? record.savedAt > other.savedAt : isForeign(other.yaml);
}

/** One record on its way. */
interface Copying {
  form: FormFolder;
  record: PackedRecord;
  from: Portable;
  to: Portable;
  result: Transferred;
}

function setAside({ form, result }: Copying, { hash, sentAt }: Own, bytes: Buffer, what = ''): [string, Content] {
  const file = `values.replaced.${what}${revisionOf(bytes)}.yaml`;
  result.setAside.push({ form: form.name, hash, sentAt, file });
  return [file, contentOfBytes(bytes)];
}

/** What is kept of the one of two records that loses. A later edit of it has all of that already. */
function remainsOf(copying: Copying, loser: PackedRecord, winner: PackedRecord | undefined): [string, Content][] {
  if (winner && hasGrownFrom(winner, loser)) return [];
  const edits = loser.edits ? [setAside(copying, loser, loser.edits, 'edits.')] : [];
  return [setAside(copying, loser, loser.yaml), ...edits];
}

async function copyAnswers(copying: Copying): Promise<void> {
  const { form, record, from, to, result } = copying;
  const present = await findRecord(form, record.hash, to);
  const isSameStage = present && areBothSentOrNot(record, present);
  // Once a form is no longer shared, its `values.yaml` is the author's, and pre-fills the page.
  const hasNoPlace = !record.hash && !storageModeOf(form).sharesOneRecord;
  if (isSameStage ? isSame(present, record) || hasGrownFrom(present, record) : present?.sentAt) {
    result.kept++;
    return;
  }
  const files = await from.filesOf(form, record);
  if (hasNoPlace || (present && !isLater(record, present)))
    return to.addFiles(form, present ?? record, new Map([...files, ...remainsOf(copying, record, present)]));
  await to.putRecord(form, record, isSameStage ? new Map([...files, ...remainsOf(copying, present, record)]) : files);
  result.copied++;
}

/** The office may have worked in both stores, so the entries of both are kept. */
async function copyHistory(copying: Copying): Promise<void> {
  const { form, record, to, result } = copying;
  const { history } = record;
  if (!history) return;
  const join = (present?: Buffer): Buffer | undefined => {
    if (present?.equals(history)) return undefined;
    const joined = present ? joinHistories(present, history) : history;
    if (present?.equals(joined)) return undefined;
    result.histories++;
    return joined;
  };
  try {
    await to.store.submissions.changeHistory(form, record.hash, join);
  } catch (error) {
    if (!(error instanceof UnreadableHistory)) throw error;
    await to.addFiles(form, record, new Map([setAside(copying, record, history, 'history.')]));
  }
}

/** Either may be out of date, and the longer one deletes nothing too early. */
async function copyRetentions(from: Retentions, to: Retentions): Promise<void> {
  const present = await to.all();
  for (const [name, retention] of await from.all()) await to.set(name, Math.max(retention, present.get(name) ?? 0));
}

export async function transfer(
  from: Portable,
  to: Portable,
  onProgress: (share: number) => void,
): Promise<Transferred> {
  const result: Transferred = { copied: 0, kept: 0, histories: 0, setAside: [], deliveries: 0 };
  const forms = await from.forms();
  let [done, total] = [0, 1];
  for (const form of forms) {
    const { sent, drafts } = await from.store.submissions.tally(form);
    total += sent + drafts + 1;
  }

  for (const form of forms) {
    for await (const record of recordsOf(form, from)) {
      if (record) for (const copy of [copyAnswers, copyHistory]) await copy({ form, record, from, to, result });
      onProgress(Math.min(++done / total, 0.99));
    }
  }
  await copyRetentions(from.store.retentions, to.store.retentions);
  await moveShelves(from.store.shelves, to.store.shelves);
  for await (const receipt of from.receipts()) await to.putReceipt(receipt);
  for (const [name, content] of await from.staged()) await to.putStaged(name, content);
  // Moved and not copied: a delivery that waited in both places would be made twice.
  for await (const delivery of unpackAll(from.store.outbox)) {
    await to.store.outbox.put(delivery);
    await from.store.outbox.discard(delivery.entry.id);
    if (delivery.entry.kind !== KEPT) result.deliveries++;
  }
  onProgress(1);
  return result;
}
