import { contentOfBytes } from './content.ts';
import type { Content, FormPlace, OutboxEntry, Own, Receipt } from './store.ts';
import { revisionOf } from './values-file.ts';

/** Copies all that one store holds into another, byte for byte, without reading any answer. */

/** A record as it is stored. A shared form's has an empty `hash`. */
export interface PackedRecord extends Own {
  yaml: Buffer;
  savedAt: number;
  /** By their paths from `values.yaml`. */
  files(): Promise<Map<string, Content>>;
}

export interface PackedDelivery {
  entry: OutboxEntry;
  payload: unknown;
  files: Map<string, Content>;
}

export interface Portable {
  /** The forms that have records here. */
  forms(): Promise<FormPlace[]>;
  count(form: FormPlace): Promise<number>;
  records(form: FormPlace): AsyncIterable<PackedRecord>;
  record(form: FormPlace, hash: string): Promise<PackedRecord | undefined>;
  putRecord(form: FormPlace, record: PackedRecord, files: Map<string, Content>): Promise<void>;
  deliveries(): AsyncIterable<PackedDelivery>;
  putDelivery(delivery: PackedDelivery): Promise<void>;
  removeDelivery(id: string): Promise<void>;
  receipts(): AsyncIterable<Receipt>;
  putReceipt(receipt: Receipt): Promise<void>;
  staged(): Promise<Map<string, Content>>;
  putStaged(name: string, content: Content): Promise<void>;
}

export interface Transferred {
  copied: number;
  /** Left alone, since the target has the same or a later version. */
  kept: number;
  deliveries: number;
}

const isLater = (record: PackedRecord, other: PackedRecord): boolean =>
  Boolean(record.sentAt) === Boolean(other.sentAt)
    ? record.savedAt > other.savedAt && !record.yaml.equals(other.yaml)
    : Boolean(record.sentAt);

export async function transfer(
  from: Portable,
  to: Portable,
  onProgress: (share: number) => void,
): Promise<Transferred> {
  const result: Transferred = { copied: 0, kept: 0, deliveries: 0 };
  const forms = await from.forms();
  let total = 1;
  for (const form of forms) total += await from.count(form);

  for (const form of forms) {
    for await (const record of from.records(form)) {
      const present = await to.record(form, record.hash);
      if (present && !isLater(record, present)) result.kept++;
      else {
        const files = await record.files();
        // Copying a site gives its files new dates, so the later of two may only seem so.
        const isLost = present && !record.sentAt;
        if (isLost) files.set(`values.replaced.${revisionOf(present.yaml)}.yaml`, contentOfBytes(present.yaml));
        await to.putRecord(form, record, files);
        result.copied++;
      }
      onProgress(Math.min((result.copied + result.kept) / total, 0.99));
    }
  }
  for await (const receipt of from.receipts()) await to.putReceipt(receipt);
  for (const [name, content] of await from.staged()) await to.putStaged(name, content);
  // Moved and not copied: a delivery that waited in both places would be made twice.
  for await (const delivery of from.deliveries()) {
    await to.putDelivery(delivery);
    await from.removeDelivery(delivery.entry.id);
    result.deliveries++;
  }
  onProgress(1);
  return result;
}
