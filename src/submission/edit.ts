import { closureOf, type Form } from '../definition/form.ts';
import { inNotedLanguage, mainOf } from '../definition/languages/translations.ts';
import { versionOf } from '../definition/version.ts';
import type { Problem } from '../engine/model.ts';
import type { Events } from '../plugins/events.ts';
import type { Edit } from '../storage/edits.ts';
import type { Receipt, Submission } from '../storage/store.ts';
import { formatValues } from '../storage/values-file.ts';
import { deliveriesFor } from './deliveries/index.ts';
import type { Sending } from './deliveries/sending.ts';
import type { PublicAddress } from './post.ts';
import { openArchived } from './records/archive.ts';
import { type ChangedAnswer, changesBetween } from './records/changes.ts';
import { isWithdrawn, withOneMoreEdit } from './records/edits.ts';
import { addToHistory } from './records/history.ts';
import { deliveryIdOf, findByLink, hashOfSecret, referenceOf } from './records/private-link.ts';
import type { Services } from './services.ts';

/** With `meta.editable`, the private link changes or withdraws a sent record. */

export const WITHDRAWN_STATUS = 'Withdrawn';

interface Editing {
  own: Submission;
  /** With the answers that the record is to have. */
  sending: Sending;
  kind: Edit['kind'];
  changes: ChangedAnswer[];
  receipts?: Receipt[];
  events?: Events;
}

/** Answers that the office has marked as done must not change unnoticed. */
async function updateStatus(
  { sending: { form, hash, reference }, kind }: Editing,
  { store, log }: Services,
): Promise<void> {
  const status = kind === 'withdrawn' ? WITHDRAWN_STATUS : form.statuses[0];
  await addToHistory(form, hash, { status }, store).catch(({ message }: Error) =>
    log.error(
      { form: form.name },
      `${reference} was ${kind} by its sender, but its status could not be set: ${message}`,
    ),
  );
}

async function storeEdit(editing: Editing, services: Services): Promise<void> {
  const { own, sending, kind, changes, receipts, events } = editing;
  const { form, hash, text, files, sentAt: at } = sending;
  const { edits, count } = await withOneMoreEdit(form, own, { at, kind }, services.store);
  const id = `${sending.id}-${count}`;
  const { root: earlier } = openArchived(form, { submission: own, record: own.open() }, services);
  const edit = { kind, changes, earlier, firstSentAt: own.sentAt ?? at };
  const deliveries = await deliveriesFor({ ...sending, id, edit }, events, services);
  const record = { text, files, edits, own: { hash, sentAt: own.sentAt }, version: versionOf(form) };
  await services.store.commit({ form, id, record, deliveries, receipts });
  services.wakeWorker();
  await updateStatus(editing, services);
}

/** Says whether any answer is different. If none is, nothing is stored and nobody is told. */
export async function changeSent(
  own: Submission,
  sending: Sending,
  receipts: Receipt[],
  events: Events | undefined,
  services: Services,
): Promise<boolean> {
  const changes = changesBetween(own.open(), { data: sending.data, foreign: false }, mainOf(sending.form), services);
  if (changes.length) await storeEdit({ own, sending, changes, receipts, events, kind: 'changed' }, services);
  return changes.length > 0;
}

export interface Withdrawal {
  form: Form;
  linkSecret: string;
  address?: PublicAddress;
  events?: Events;
}

/** Gives the reason if the record cannot be withdrawn. Withdrawing it twice does no harm. */
export function withdraw(
  { form: asked, linkSecret, address, events }: Withdrawal,
  services: Services,
): Promise<Problem | undefined> {
  const hash = hashOfSecret(linkSecret);
  return services.store.exclusive(hash, async () => {
    const own = await findByLink(asked, linkSecret, services.store);
    if (!own?.sentAt) return { code: 'link_expired' };
    if (isWithdrawn(own)) return undefined;
    const record = own.open();
    const form = inNotedLanguage(asked, record?.language);
    const reason = form.isEditable ? closureOf(form, services.clock) : { code: 'already_sent' };
    if (reason) return reason;
    // The mails say what is withdrawn, and so are written from the answers that the record had.
    const { root } = openArchived(form, { submission: own, record }, services);
    const { language, sender } = record ?? {};
    const text = formatValues({}, language, sender);
    const names = { id: deliveryIdOf(hash), hash, reference: referenceOf(hash), linkSecret, address };
    const sending = { ...names, form, root, sentAt: Date.now(), data: {}, text, sender, files: new Map() };
    await storeEdit({ own, sending, events, kind: 'withdrawn', changes: [] }, services);
    return undefined;
  });
}
