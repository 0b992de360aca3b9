import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Change, Content } from '../../storage/store.ts';
import { formatValues } from '../../storage/values-file.ts';
import { deliveriesFor } from '../deliveries.ts';
import { fingerprintOf } from '../merging/fingerprint.ts';
import type { Outcome, Post } from '../post.ts';
import { deliveryIdOf, referenceOf } from '../records/private-link.ts';
import { storedDataOf } from '../records/stored.ts';
import type { Services } from '../services.ts';
import { visibleAttachmentsIn } from '../uploads/attachments.ts';
import type { Merged } from './merge.ts';
import { acceptedOutcome, type Identity } from './recognise-repeat.ts';

/** Step 5: stores the record and its deliveries as one change. */

/** The answers of hidden fields are not stored, and so neither are their files. */
function filesToStore({ root, contents }: Merged): Map<string, Content> {
  const keys = new Set(visibleAttachmentsIn(root).map(({ key }) => key));
  return new Map([...contents].filter(([key]) => keys.has(key)));
}

async function changeFor(
  { form, action, events }: Post,
  merged: Merged,
  data: Record<string, unknown>,
  { hash, receipt }: Identity,
  services: Services,
): Promise<Change> {
  const { keepsAnswers, hasPrivateLinks } = storageModeOf(form);
  const { root } = merged;
  const id = deliveryIdOf(hash);
  const text = formatValues(data);
  const files = filesToStore(merged);
  const sentAt = action === 'send' ? Date.now() : undefined;
  const sending = sentAt && { id, reference: referenceOf(hash), sentAt, form, root, data, text, files };
  return {
    form,
    id,
    receipt,
    record: keepsAnswers ? { text, files, own: hasPrivateLinks ? { hash, sentAt } : undefined } : undefined,
    deliveries: sending ? await deliveriesFor(sending, events, services) : [],
  };
}

export async function commit(post: Post, merged: Merged, identity: Identity, services: Services): Promise<Outcome> {
  const { root, stored, contents, differences } = merged;
  const data = storedDataOf(root, stored.loading);
  const change = await changeFor(post, merged, data, identity, services);
  await services.store.commit(change);
  if (change.deliveries.length) services.wakeWorker();
  await post.intake?.release(contents.keys());
  if (stored.files.size) await post.intake?.trimReplaced();
  return {
    committed: { data, reference: referenceOf(identity.hash) },
    fingerprint: differences && fingerprintOf(root),
    ...acceptedOutcome(post, root, identity),
  };
}
