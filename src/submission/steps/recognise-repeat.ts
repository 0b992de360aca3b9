import { createHmac, randomBytes } from 'node:crypto';
import type { Item } from '../../engine/item.ts';
import type { Receipt, Store } from '../../storage/store.ts';
import { answersAsText } from '../merging/fingerprint.ts';
import type { Request } from '../post.ts';

/** What makes a repeated request the same one. */
export interface Identity {
  receipt?: Receipt;
  /** The token that a new record of this request gets. A repeat arrives at the same, and finds that record. */
  token: string;
}

export function identify({ form, action, repeat }: Request, root: Item, { secret }: Store): Identity {
  if (!repeat || (action !== 'save' && action !== 'send')) return { token: randomBytes(16).toString('base64url') };
  const sign = (...parts: string[]): Buffer =>
    createHmac('sha512', secret)
      .update(JSON.stringify([form.name, repeat.key]))
      .update(parts.join())
      .digest();
  // Three independent parts of one signature.
  const signature = sign(action, answersAsText(root));
  const [digest, key] = [
    signature.toString('hex', 0, 16),
    (repeat.strict ? sign() : signature).toString('hex', 16, 32),
  ];
  return {
    token: signature.toString('base64url', 32, 48),
    // Saving the same page twice does no harm, and must work again after a later Save.
    receipt: action === 'send' || repeat.strict ? { key, digest } : undefined,
  };
}
