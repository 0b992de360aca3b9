import type { Form } from '../definition/form.ts';
import { isMailbox } from '../definition/meta-mail.ts';
import type { MailPayload } from '../delivery/mail/payload.ts';
import type { Item } from '../engine/item.ts';
import { literal } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { itemAtPath } from '../engine/tree.ts';
import type { Mail } from '../plugins/api.ts';
import type { Events } from '../plugins/events.ts';
import { type Replacement, withReplacements } from './entries/copy.ts';
import { type Loading, storedDataOf } from './records/stored.ts';

/** Gives the entries with the errors that plugins add. `reason` has those that belong to no field. */
export async function validateByPlugins(
  root: Item,
  loading: Loading,
  events: Events | undefined,
): Promise<{ root: Item; reason?: Problem }> {
  const general: string[] = [];
  const errors = new Map<Item, Replacement>();
  const addError = (path: string, message: string): void => {
    const item = itemAtPath(root, `${path}`);
    const canShowIt =
      item?.visible && !item.node.readonly && (item.node.kind === 'field' || item.node.kind === 'clone');
    if (!canShowIt) general.push(`${message}`);
    else if (!item.problem && !errors.has(item)) errors.set(item, { refusal: literal(message) });
  };
  await events?.emit('validate', loading.form, () => ({
    addError,
    data: structuredClone(storedDataOf(root, loading)),
  }));
  return { root: withReplacements(root, errors), reason: general.length ? literal(general.join(' ')) : undefined };
}

const editablePart = ({ to, cc, replyTo, subject, text, html }: Mail): Mail =>
  structuredClone({ to, cc, replyTo, subject, text, html });

/** A change that would make the mail undeliverable is not taken. */
export async function editMailByPlugins(
  written: MailPayload,
  { form, data, reference }: { form: Form; data: Record<string, unknown>; reference: string },
  events: Events | undefined,
): Promise<MailPayload> {
  let payload = written;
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
      payload = { ...payload, ...editablePart(mail) };
    },
  );
  return payload;
}
