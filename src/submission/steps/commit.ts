import type { MailPayload } from '../../delivery/mail/payload.ts';
import type { Item } from '../../engine/item.ts';
import type { Events } from '../../plugins/events.ts';
import type { Content, Receipt } from '../../storage/store.ts';
import { formatValues } from '../../storage/values-file.ts';
import { deliveriesFor } from '../outgoing/deliveries.ts';
import { editMailByPlugins } from '../plugin-hooks.ts';
import type { Outcome } from '../post.ts';
import { deliveryIdOf, referenceOf } from '../records/private-link.ts';
import { type Loading, toStored } from '../records/stored.ts';
import type { Services } from '../services.ts';
import { withFiles } from '../uploads/attachments.ts';

export interface Accepted {
  action: 'save' | 'send';
  root: Item;
  loading: Loading;
  /** The files of all fields, hidden ones too, by key. */
  contents: Map<string, Content>;
  /** Of the record's token. Where there are no private links, it only tells this submission from others. */
  hash: string;
  receipt?: Receipt;
  events?: Events;
}

/** Stores a record and its deliveries as one. */
export async function commit(
  { action, root, loading, contents, hash, receipt, events }: Accepted,
  services: Services,
): Promise<Outcome['committed']> {
  const { form } = loading;
  const data = (toStored(root, loading) ?? {}) as Record<string, unknown>;
  const text = formatValues(data);
  const keys = new Set(
    withFiles(root).flatMap((item) => (item.visible ? (item.raw.files ?? []) : []).map(({ key }) => key)),
  );
  const files = new Map([...contents].filter(([key]) => keys.has(key)));
  const [id, reference] = [deliveryIdOf(hash), referenceOf(hash)];
  const sentAt = action === 'send' ? Date.now() : undefined;
  const sending = sentAt ? { id, reference, sentAt, form, root, data, text, files } : undefined;
  const deliveries = sending ? deliveriesFor(sending, services) : [];
  const mail = deliveries.find(({ kind }) => kind === 'mail');
  if (sending && mail) await editMailByPlugins(mail.payload as MailPayload, sending, events);
  await services.store.commit({
    form,
    id,
    record:
      form.storage === 'none'
        ? undefined
        : { text, files, own: form.storage === 'individual' ? { hash, sentAt } : undefined },
    deliveries,
    receipt,
  });
  if (deliveries.length) services.wakeWorker();
  return { data, reference };
}
