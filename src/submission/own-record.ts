import { hash as digest } from 'node:crypto';
import type { Form } from '../definition/form.ts';
import { DAY, type Store, type Submission } from '../storage/store.ts';
import type { Services } from './services.ts';

/** With `storage: individual`, a person's record is reached by a token, of which only the hash is kept. */

const DRAFT_LIFETIME: number = 90 * DAY;

export const hashOfToken = (token: string): string => digest('sha256', token).slice(0, 32);

/** Crockford's alphabet, which has no letters that could be taken for digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Short enough to read out, and opens nothing. */
export function referenceOf(hash: string): string {
  let characters = '';
  for (let at = 0; at < 20; at += 2) characters += ALPHABET[Number.parseInt(hash.slice(at, at + 2), 16) % 32];
  return `${characters.slice(0, 5)}-${characters.slice(5)}`;
}

/** The ids of a submission's deliveries begin with this. */
export const deliveryIdOf = (hash: string): string => hash.slice(-20);

export const draftLifetimeOf = ({ retention }: Form): number => Math.min(DRAFT_LIFETIME, retention ?? DRAFT_LIFETIME);

export const findOwn = (
  form: Form,
  token: string | undefined,
  store: Store,
): Promise<Submission | undefined> | undefined =>
  token && form.storage === 'individual' ? store.submissions.find(form, hashOfToken(token)) : undefined;

/** Waits for anything that is being done to the record. */
export const removeOwn = (form: { name: string; folder: string }, hash: string, store: Store): Promise<void> =>
  store.exclusive(hash, () => store.submissions.remove(form, hash));

function savedAtOf(draft: Submission): number | undefined {
  try {
    return draft.open()?.savedAt;
  } catch {
    // What cannot be read is left for a person to look at.
    return undefined;
  }
}

/** Deletes sent records past `meta.retention`, and abandoned drafts. */
export async function expireRecords({ store, catalogue, log }: Services): Promise<void> {
  for (const name of await store.formsWithSubmissions(catalogue.folderNames())) {
    const form = catalogue.get(name)?.form;
    if (!form) {
      log.warn({ form: name }, `No records of ${name} expire while its definition is missing or has an error.`);
      continue;
    }
    const expired: string[] = [];
    for await (const { hash, sentAt = 0 } of store.submissions.sent(form)) {
      if (!form.retention || Date.now() - sentAt < form.retention) break;
      expired.push(hash);
    }
    for await (const draft of store.submissions.drafts(form)) {
      if (Date.now() - (savedAtOf(draft) ?? Date.now()) >= draftLifetimeOf(form)) expired.push(draft.hash);
    }
    for (const hash of expired) await removeOwn(form, hash, store);
    await store.submissions.tidy?.(form);
    if (expired.length) log.info({ form: name }, `Deleted ${expired.length} expired records of ${name}.`);
  }
}
