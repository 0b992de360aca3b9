import { storageModeOf } from '../../definition/storage-modes.ts';
import { mailFolder, removeWrittenMail } from '../../delivery/mail/folder.ts';
import type { OutboxEntry } from '../../storage/outbox.ts';
import type { FormFolder, Submission } from '../../storage/store.ts';
import { mailIdOfInvitation, removeInvitation } from '../guests/invitations.ts';
import { removeTrace, senderOfRecord } from '../guests/traces.ts';
import type { Services } from '../services.ts';
import { folderNamed } from './as-sent.ts';
import { submissionsNamed } from './named.ts';
import { deliveryIdOf, draftLifetimeOf } from './private-link.ts';
import { retentionInForce } from './retention.ts';

/** Deleting a record deletes every copy of its answers that the server holds. */

async function discardDeliveries(isDeleted: (entry: OutboxEntry) => boolean, { store, log }: Services): Promise<void> {
  const { outbox } = store;
  for (const { id, kind, form } of (await outbox.list()).filter(isDeleted)) {
    await outbox.discard(id);
    log.warn({ id, form }, `The ${kind} of ${form} had not been delivered, and is deleted with its record.`);
  }
  // Kept files come second, since a mail that was being delivered meanwhile may have added some.
  for (const { id } of (await outbox.kept()).filter(isDeleted)) await outbox.discard(id);
}

const submissionIdIn = (entryId: string): string => entryId.slice(0, entryId.indexOf('-'));

async function deleteCopies(ids: Set<string>, services: Services): Promise<void> {
  await discardDeliveries(({ id }) => ids.has(submissionIdIn(id)), services);
  await removeWrittenMail(mailFolder(services.settings), ids);
}

/** Deletes these entries of the outbox, with all others of the same Sends. */
export const deleteDeliveries = (entryIds: string[], services: Services): Promise<void> =>
  deleteCopies(new Set(entryIds.map(submissionIdIn)), services);

/** Its link stops working, and its mail that has not left is never sent. */
export async function deleteInvitation(form: FormFolder, id: string, services: Services): Promise<void> {
  await removeInvitation(form, id, services.store);
  await deleteCopies(new Set([mailIdOfInvitation(id)]), services);
}

/**
 * An invitation holds a name and some of the answers, so it goes with its sent record. Whoever has signed in may send
 * again once the office has deleted their record, but not because it has expired.
 */
async function forgetSender(
  form: FormFolder,
  record: Submission,
  isExpired: boolean,
  services: Services,
): Promise<void> {
  const [sender, { store }] = [senderOfRecord(record), services];
  if (!sender) return;
  await removeTrace('drafts', form, sender.id, store, record.hash);
  if (!record.sentAt) return;
  if (sender.via === 'invitation') await deleteInvitation(form, sender.id, services);
  else if (!isExpired) await removeTrace('sent', form, sender.id, store, record.hash);
}

export async function deleteRecords(
  form: FormFolder,
  hashes: string[],
  services: Services,
  areExpired = false,
): Promise<void> {
  const { store } = services;
  // The records go last, so that a deletion that is cut short can be done again.
  await deleteCopies(new Set(hashes.map(deliveryIdOf)), services);
  for await (const record of submissionsNamed(form, hashes, store))
    await forgetSender(form, record, areExpired, services);
  for (const hash of hashes) await store.exclusive(hash, () => store.submissions.remove(form, hash));
}

function savedAtOf(draft: Submission): number | undefined {
  try {
    return draft.open()?.savedAt;
  } catch {
    // What cannot be read is left for a person to look at.
    return undefined;
  }
}

const isPastRetention = (retention: number | undefined, sentAt: number): boolean =>
  retention !== undefined && Date.now() - sentAt >= retention;

async function expiredOf(form: FormFolder & { retention?: number }, { store }: Services): Promise<string[]> {
  const expired: string[] = [];
  for await (const { hash, sentAt = 0 } of store.submissions.sent(form)) {
    if (!isPastRetention(form.retention, sentAt)) break;
    expired.push(hash);
  }
  for await (const draft of store.submissions.drafts(form)) {
    if (Date.now() - (savedAtOf(draft) ?? Date.now()) >= draftLifetimeOf(form)) expired.push(draft.hash);
  }
  return expired;
}

/** Deletes sent records past `meta.retention`, and abandoned drafts. */
export async function expireRecords(services: Services): Promise<void> {
  const { store, catalogue, log } = services;
  const [names, noted] = [await store.formsWithRecords(catalogue.folderNames()), await store.retentions.all()];
  // Another form may get this name one day.
  for (const name of noted.keys())
    if (!names.includes(name) && !catalogue.get(name)) await store.retentions.set(name, undefined);
  for (const name of names) {
    const entry = catalogue.get(name);
    if (entry?.form && entry.form.retention !== noted.get(name)) await store.retentions.set(name, entry.form.retention);
    const form = { ...folderNamed(name, services), retention: retentionInForce(entry, noted.get(name)) };
    const expired = await expiredOf(form, services);
    if (expired.length) await deleteRecords(form, expired, services, true);
    await store.submissions.tidy(form);
    if (expired.length) log.info({ form: name }, `Deleted ${expired.length} expired records of ${name}.`);
  }
  // A delivery may have outlived its record, which someone removed by hand, say.
  await discardDeliveries((entry) => {
    const form = catalogue.get(entry.form)?.form;
    return isPastRetention(form && storageModeOf(form).retentionOf(form), entry.createdAt);
  }, services);
}
