import { hash as digest } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { DAY, type Store, type Submission } from '../../storage/store.ts';

/** A private link opens a person's own record. The server keeps only the hash of the link's secret. */

const DRAFT_LIFETIME: number = 90 * DAY;

export const hashOfSecret = (linkSecret: string): string => digest('sha256', linkSecret).slice(0, 32);

/** Crockford's alphabet, which has no letters that could be taken for digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Names a submission for people. It is short enough to read out, and gives no access to the record. */
export function referenceOf(hash: string): string {
  let characters = '';
  for (let at = 0; at < 20; at += 2) characters += ALPHABET[Number.parseInt(hash.slice(at, at + 2), 16) % 32];
  return `${characters.slice(0, 5)}-${characters.slice(5)}`;
}

/** The ids of a submission's deliveries begin with this. */
export const deliveryIdOf = (hash: string): string => hash.slice(-20);

export const draftLifetimeOf = ({ retention }: { retention?: number }): number =>
  Math.min(DRAFT_LIFETIME, retention ?? DRAFT_LIFETIME);

export async function findByLink(
  form: Form,
  linkSecret: string | undefined,
  store: Store,
): Promise<Submission | undefined> {
  if (!linkSecret || !storageModeOf(form).hasPrivateLinks) return undefined;
  return store.submissions.find(form, hashOfSecret(linkSecret));
}
