import { notedLanguageOf } from '../../definition/languages/translations.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { versionOf } from '../../definition/version.ts';
import { withClearedPlacesMarked } from '../../storage/moved-data.ts';
import type { Sender } from '../../storage/sender.ts';
import type { Content, Receipt } from '../../storage/store.ts';
import { formatValues } from '../../storage/values-file.ts';
import { deliveriesFor } from '../deliveries/index.ts';
import type { Sending } from '../deliveries/sending.ts';
import { changeSent } from '../edit.ts';
import { tracesOf } from '../guests/traces.ts';
import { fingerprintOf } from '../merging/fingerprint.ts';
import type { Outcome, Post } from '../post.ts';
import { deliveryIdOf, referenceOf } from '../records/private-link.ts';
import { isKept, type Loading, storedDataOf } from '../records/stored.ts';
import type { Services } from '../services.ts';
import { attachmentsIn } from '../uploads/attachments.ts';
import type { Merged } from './merge.ts';
import { acceptedOutcome, type Identity } from './recognise-repeat.ts';

/** Step 6: stores the record and its deliveries as one change. */

interface RecordParts {
  data: Record<string, unknown>;
  /** As `values.yaml`. */
  text: string;
  files: Map<string, Content>;
  sender?: Sender;
}

/** A person's own record keeps its sender, also once the form no longer asks who they are. */
const senderOf = ({ guest }: Post, { own, stored }: Merged): Sender | undefined =>
  guest?.sender ?? (own && stored.record?.sender);

/** The answers of hidden fields are left out, and so are their files. */
function answersOf(post: Post, merged: Merged, loading: Loading): RecordParts {
  const [{ root, contents }, sender] = [merged, senderOf(post, merged)];
  const data = withClearedPlacesMarked(storedDataOf(root, loading), loading.form);
  const keys = new Set(attachmentsIn(root, (item) => isKept(item, loading)).map(({ key }) => key));
  return {
    data,
    text: formatValues(data, notedLanguageOf(loading.form), sender),
    sender,
    files: new Map([...contents].filter(([key]) => keys.has(key))),
  };
}

/** A draft or a shared record is opened again, and so may need more than the visible answers. */
function answersToStore(post: Post, merged: Merged, visible: RecordParts): RecordParts {
  const { form, action } = post;
  const isOpenedAgain = action !== 'send' || storageModeOf(form).sharesOneRecord;
  const loading = { ...merged.stored.loading, keepsHiddenReadonly: true };
  const needsMore = isOpenedAgain && merged.root.all().some((item) => !item.visible && isKept(item, loading));
  return needsMore ? answersOf(post, merged, loading) : visible;
}

function sendingOf(
  { form, address }: Post,
  { root }: Merged,
  visible: RecordParts,
  { hash, linkSecret }: Identity,
): Sending {
  const [id, reference] = [deliveryIdOf(hash), referenceOf(hash)];
  return { id, hash, reference, sentAt: Date.now(), form, root, address, linkSecret, ...visible };
}

/** A proof is used up by the same change that stores its Send. */
const receiptsOf = ({ proof }: Post, { receipt, pageReceipt }: Identity): Receipt[] =>
  [receipt, pageReceipt, proof && { key: proof.key, digest: 'proof' }].filter((each) => each !== undefined);

async function storeNew(
  post: Post,
  merged: Merged,
  visible: RecordParts,
  identity: Identity,
  services: Services,
): Promise<void> {
  const { form, action, events } = post;
  const { keepsAnswers, hasPrivateLinks } = storageModeOf(form);
  const { text, files } = answersToStore(post, merged, visible);
  const sending = action === 'send' ? sendingOf(post, merged, visible, identity) : undefined;
  const own = hasPrivateLinks ? { hash: identity.hash, sentAt: sending?.sentAt } : undefined;
  const deliveries = sending ? await deliveriesFor(sending, events, services) : [];
  await services.store.commit({
    form,
    deliveries,
    id: deliveryIdOf(identity.hash),
    receipts: receiptsOf(post, identity),
    shelved: tracesOf(form, post.guest?.sender, action === 'send', identity.linkSecret),
    record: keepsAnswers ? { text, files, own, version: own?.sentAt ? versionOf(form) : undefined } : undefined,
  });
  if (deliveries.length) services.wakeWorker();
}

export async function commit(post: Post, merged: Merged, identity: Identity, services: Services): Promise<Outcome> {
  const { root, stored, contents, differences, own } = merged;
  const visible = answersOf(post, merged, stored.loading);
  const isEdit = own?.sentAt !== undefined;
  const accepted = { ...acceptedOutcome(post, root, identity), isEdit };
  if (isEdit) {
    const sending = sendingOf(post, merged, visible, identity);
    const isChanged = await changeSent(own, sending, receiptsOf(post, identity), post.events, services);
    if (!isChanged) return accepted;
  } else await storeNew(post, merged, visible, identity, services);
  await post.intake?.release(contents.keys());
  if (stored.files.size) await post.intake?.trimReplaced();
  return {
    committed: { data: visible.data, reference: referenceOf(identity.hash) },
    fingerprint: differences && fingerprintOf(root),
    ...accepted,
  };
}
