import { hash as digest } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import { DAY, type Store, type Submission } from '../../storage/store.ts';

/** With `storage: individual`, a person's record is reached by a token, of which only the hash is kept. */

const DRAFT_LIFETIME: number = 90 * DAY;

export const hashOfSecret = (token: string): string => digest('sha256', token).slice(0, 32);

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

export const findByLink = (
  form: Form,
  token: string | undefined,
  store: Store,
): Promise<Submission | undefined> | undefined =>
  token && form.storage === 'individual' ? store.submissions.find(form, hashOfSecret(token)) : undefined;
