import { closureOf, type Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { openArchived } from '../../submission/records/archive.ts';
import { readShared } from '../records.ts';
import { hasOwnRecords, shortensRetention } from './consequences.ts';
import type { Desk } from './desk.ts';

/** Keeps an author from seeing or deleting, by way of the definition, answers that they may not read. */

/** Whether the form has a `values.yaml` with anything in it that its page does not show to everyone already. */
async function hasUnseenRecord({ screen: { services }, publishedForm }: Desk, form: Form): Promise<boolean> {
  const read = await readShared({ ...form, storage: 'shared' }, services.store);
  if (!read) return false;
  if (
    !publishedForm ||
    !read.record ||
    publishedForm.access ||
    publishedForm.redirect ||
    closureOf(publishedForm, services.clock)
  )
    return true;
  const isOnPage = read.record.foreign || storageModeOf(publishedForm).sharesOneRecord;
  return !isOnPage || openArchived(publishedForm, read, services).leftovers.length > 0;
}

export async function refusalOfPublishing(desk: Desk, form: Form): Promise<string | undefined> {
  const { scope, services } = desk.screen;
  if (scope.has(desk.name)) return undefined;
  const published = desk.publishedForm;
  if (await hasUnseenRecord(desk, form))
    return 'This form has stored answers that a change could bring onto its page, and you may not read them.';
  if (shortensRetention(form, published) && (await hasOwnRecords(desk, form)))
    return 'This `retention` would delete stored answers, and you may not read or delete them.';
  // What waits goes to the present address, so that a slip in it can be mended.
  const destinationsOf = (each?: Form): string =>
    JSON.stringify([
      each?.mails.map(({ recipients, whenAsWritten }) => [recipients, whenAsWritten]),
      each?.webhook?.url,
    ]);
  const isWaiting = async (): Promise<boolean> =>
    (await services.store.outbox.list()).some((entry) => entry.form === desk.name);
  if (destinationsOf(form) !== destinationsOf(published) && (await isWaiting()))
    return 'Answers to this form are waiting to be delivered and would go to the new address, and you may not read them.';
  return undefined;
}
