import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Change, Content } from '../../storage/store.ts';
import { formatValues } from '../../storage/values-file.ts';
import { deliveriesFor } from '../deliveries.ts';
import { fingerprintOf } from '../merging/fingerprint.ts';
import type { Outcome, Post } from '../post.ts';
import { deliveryIdOf, referenceOf } from '../records/private-link.ts';
import { isKept, type Loading, storedDataOf } from '../records/stored.ts';
import type { Services } from '../services.ts';
import { attachmentsIn } from '../uploads/attachments.ts';
import type { Merged } from './merge.ts';
import { acceptedOutcome, type Identity } from './recognise-repeat.ts';

/** Step 5: stores the record and its deliveries as one change. */

/** The files of the answers that `storedDataOf` gives. */
function filesOf({ root, contents }: Merged, loading: Loading): Map<string, Content> {
  const keys = new Set(attachmentsIn(root, (item) => isKept(item, loading)).map(({ key }) => key));
  return new Map([...contents].filter(([key]) => keys.has(key)));
}

/** `data` are the visible answers. A draft or a shared record is opened again, and so needs more than those. */
function recordOf(
  { form, action }: Post,
  merged: Merged,
  data: Record<string, unknown>,
): { text: string; files: Map<string, Content> } {
  const { root, stored } = merged;
  const isOpenedAgain = action !== 'send' || storageModeOf(form).sharesOneRecord;
  const loading = { ...stored.loading, keepsHiddenReadonly: isOpenedAgain && stored.record !== undefined };
  return {
    text: formatValues(loading.keepsHiddenReadonly ? storedDataOf(root, loading) : data),
    files: filesOf(merged, loading),
  };
}

async function changeFor(
  post: Post,
  merged: Merged,
  data: Record<string, unknown>,
  { hash, receipt }: Identity,
  services: Services,
): Promise<Change> {
  const { form, action, events } = post;
  const { keepsAnswers, hasPrivateLinks } = storageModeOf(form);
  const { root } = merged;
  const id = deliveryIdOf(hash);
  const record = recordOf(post, merged, data);
  const files = filesOf(merged, merged.stored.loading);
  const sentAt = action === 'send' ? Date.now() : undefined;
  const sending = sentAt && { id, reference: referenceOf(hash), sentAt, form, root, data, text: record.text, files };
  return {
    form,
    id,
    receipt,
    record: keepsAnswers ? { ...record, own: hasPrivateLinks ? { hash, sentAt } : undefined } : undefined,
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
