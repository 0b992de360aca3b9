import { isMailbox } from '../definition/meta.ts';
import type { MailPayload } from '../delivery/mail/payload.ts';
import type { Item } from '../engine/item.ts';
import { literal } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { itemAt } from '../engine/tree.ts';
import type { Mail } from '../plugins/api.ts';
import type { Events } from '../plugins/events.ts';
import type { Sending } from './outgoing/deliveries.ts';
import { type Loading, toStored } from './records/stored.ts';

/** Lets plugins add errors to the items. Gives those that belong to no field. */
export async function validateByPlugins(
  root: Item,
  loading: Loading,
  events: Events | undefined,
): Promise<Problem | undefined> {
  const general: string[] = [];
  const addError = (path: string, message: string): void => {
    const item = itemAt(root, parsePath(`${path}`));
    const canShowIt =
      item?.visible && !item.node.readonly && (item.node.kind === 'field' || item.node.kind === 'clone');
    if (!canShowIt) general.push(`${message}`);
    else if (!item.problem) item.refusal = literal(message);
  };
  await events?.emit('validate', loading.form, () => ({
    addError,
    data: structuredClone(toStored(root, loading) ?? {}) as Record<string, unknown>,
  }));
  return general.length ? literal(general.join(' ')) : undefined;
}

const editablePart = ({ to, cc, replyTo, subject, text, html }: Mail): Mail =>
  structuredClone({ to, cc, replyTo, subject, text, html });

/** A change that would make the mail undeliverable is not taken. */
export async function editMailByPlugins(
  payload: MailPayload,
  { form, data, reference }: Sending,
  events: Events | undefined,
): Promise<void> {
  await events?.emit(
    'mail',
    form,
    () => ({ reference, data: structuredClone(data), mail: editablePart(payload) }),
    ({ mail }) => {
      const { to, cc, replyTo, subject, text, html } = mail;
      const areAddresses = [to, cc, replyTo].every(
        (list) => Array.isArray(list) && list.every((entry) => isMailbox(`${entry}`)),
      );
      if (!areAddresses || !to.length || [subject, text, html].some((part) => typeof part !== 'string')) {
        throw new Error(
          'the mail needs lists of addresses, at least one in `to`, and text for the rest; its changes are ignored',
        );
      }
      Object.assign(payload, editablePart(mail));
    },
  );
}
