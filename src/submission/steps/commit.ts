import { storageModeOf } from '../../definition/storage-modes.ts';
import { versionOf } from '../../definition/version.ts';
import { withClearedPlacesMarked } from '../../storage/moved-data.ts';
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

interface RecordParts {
  data: Record<string, unknown>;
  /** As `values.yaml`. */
  text: string;
  files: Map<string, Content>;
}

/** The answers of hidden fields are left out, and so are their files. */
function answersOf({ root, contents }: Merged, loading: Loading): RecordParts {
  const data = withClearedPlacesMarked(storedDataOf(root, loading), loading.form);
  const keys = new Set(attachmentsIn(root, (item) => isKept(item, loading)).map(({ key }) => key));
  return { data, text: formatValues(data), files: new Map([...contents].filter(([key]) => keys.has(key))) };
}

/** A draft or a shared record is opened again, and so may need more than the visible answers. */
function answersToStore({ form, action }: Post, merged: Merged, visible: RecordParts): RecordParts {
  const isOpenedAgain = action !== 'send' || storageModeOf(form).sharesOneRecord;
  const loading = { ...merged.stored.loading, keepsHiddenReadonly: true };
  const needsMore = isOpenedAgain && merged.root.all().some((item) => !item.visible && isKept(item, loading));
  return needsMore ? answersOf(merged, loading) : visible;
}

async function changeFor(
  post: Post,
  merged: Merged,
  visible: RecordParts,
  { hash, receipt }: Identity,
  services: Services,
): Promise<Change> {
  const { form, action, events } = post;
  const { keepsAnswers, hasPrivateLinks } = storageModeOf(form);
  const { root } = merged;
  const id = deliveryIdOf(hash);
  const { text, files } = answersToStore(post, merged, visible);
  const sentAt = action === 'send' ? Date.now() : undefined;
  const sending = sentAt && { id, hash, reference: referenceOf(hash), sentAt, form, root, ...visible };
  const own = hasPrivateLinks ? { hash, sentAt } : undefined;
  return {
    form,
    id,
    receipt,
    record: keepsAnswers ? { text, files, own, version: own?.sentAt ? versionOf(form) : undefined } : undefined,
    deliveries: sending ? await deliveriesFor(sending, events, services) : [],
  };
}

export async function commit(post: Post, merged: Merged, identity: Identity, services: Services): Promise<Outcome> {
  const { root, stored, contents, differences } = merged;
  const visible = answersOf(merged, stored.loading);
  const change = await changeFor(post, merged, visible, identity, services);
  await services.store.commit(change);
  if (change.deliveries.length) services.wakeWorker();
  await post.intake?.release(contents.keys());
  if (stored.files.size) await post.intake?.trimReplaced();
  return {
    committed: { data: visible.data, reference: referenceOf(identity.hash) },
    fingerprint: differences && fingerprintOf(root),
    ...acceptedOutcome(post, root, identity),
  };
}
