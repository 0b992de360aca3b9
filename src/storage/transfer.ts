import { storageModeOf } from '../definition/storage-modes.ts';
import type { FormVersion } from '../definition/version.ts';
import { contentOfBytes } from './content.ts';
import { KEPT, type PackedDelivery } from './outbox.ts';
import type { Content, FormFolder, Own, Receipt, Retentions, Submissions } from './store.ts';
import { isForeign, revisionOf } from './values-file.ts';

/** Copies all that one store holds into another, byte for byte, without reading any answer. */

/** A record as it is stored. A shared form's has an empty `hash`. */
export interface PackedRecord extends Own {
  yaml: Buffer;
  savedAt: number;
  version?: FormVersion;
  /** By their paths from `values.yaml`. */
  files(): Promise<Map<string, Content>>;
}

export async function packVersion(
  form: FormFolder,
  id: string | undefined,
  submissions: Submissions,
): Promise<FormVersion | undefined> {
  const text = id && (await submissions.versionText(form, id));
  return id && text ? { id, text: () => text } : undefined;
}

export interface Portable {
  readonly retentions: Retentions;
  /** The forms that have records here. */
  forms(): Promise<FormFolder[]>;
  count(form: FormFolder): Promise<number>;
  records(form: FormFolder): AsyncIterable<PackedRecord>;
  record(form: FormFolder, hash: string): Promise<PackedRecord | undefined>;
  putRecord(form: FormFolder, record: PackedRecord, files: Map<string, Content>): Promise<void>;
  /** Adds files beside a record, and replaces none. */
  addFiles(form: FormFolder, own: Own, files: Map<string, Content>): Promise<void>;
  deliveries(): AsyncIterable<PackedDelivery>;
  putDelivery(delivery: PackedDelivery): Promise<void>;
  removeDelivery(id: string): Promise<void>;
  receipts(): AsyncIterable<Receipt>;
  putReceipt(receipt: Receipt): Promise<void>;
  staged(): Promise<Map<string, Content>>;
  putStaged(name: string, content: Content): Promise<void>;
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
  setAside: SetAside[];
  deliveries: number;
}

const areBothSentOrNot = (record: PackedRecord, other: PackedRecord): boolean =>
  Boolean(record.sentAt) === Boolean(other.sentAt);

/** Copying a site gives its files new dates, so those are asked last. */
function isLater(record: PackedRecord, other: PackedRecord): boolean {
  if (!areBothSentOrNot(record, other)) return Boolean(record.sentAt);
  return isForeign(record.yaml) === isForeign(other.yaml) ? record.savedAt > other.savedAt : isForeign(other.yaml);
}

async function copyRecord(form: FormFolder, record: PackedRecord, to: Portable, result: Transferred): Promise<void> {
  const present = await to.record(form, record.hash);
  const isSameStage = present && areBothSentOrNot(record, present);
  const setAside = ({ hash, sentAt, yaml }: PackedRecord): [string, Content] => {
    const file = `values.replaced.${revisionOf(yaml)}.yaml`;
    result.setAside.push({ form: form.name, hash, sentAt, file });
    return [file, contentOfBytes(yaml)];
  };
  // Once a form is no longer shared, its `values.yaml` is the author's, and pre-fills the page.
  const hasNoPlace = !record.hash && !storageModeOf(form).sharesOneRecord;
  if (isSameStage ? present.yaml.equals(record.yaml) : present?.sentAt) result.kept++;
  else if (hasNoPlace || (present && !isLater(record, present)))
    await to.addFiles(form, present ?? record, (await record.files()).set(...setAside(record)));
  else {
    const files = await record.files();
    await to.putRecord(form, record, isSameStage ? files.set(...setAside(present)) : files);
    result.copied++;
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
  const result: Transferred = { copied: 0, kept: 0, setAside: [], deliveries: 0 };
  const forms = await from.forms();
  let [done, total] = [0, 1];
  for (const form of forms) total += await from.count(form);

  for (const form of forms) {
    for await (const record of from.records(form)) {
      await copyRecord(form, record, to, result);
      onProgress(Math.min(++done / total, 0.99));
    }
  }
  await copyRetentions(from.retentions, to.retentions);
  for await (const receipt of from.receipts()) await to.putReceipt(receipt);
  for (const [name, content] of await from.staged()) await to.putStaged(name, content);
  // Moved and not copied: a delivery that waited in both places would be made twice.
  for await (const delivery of from.deliveries()) {
    await to.putDelivery(delivery);
    await from.removeDelivery(delivery.entry.id);
    if (delivery.entry.kind !== KEPT) result.deliveries++;
  }
  onProgress(1);
  return result;
}
