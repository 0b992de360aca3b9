import { createHmac, randomBytes } from 'node:crypto';
import type { Item } from '../engine/item.ts';
import type { Receipt, Store } from '../storage/store.ts';
import { baseOf } from './fingerprint.ts';
import type { Request } from './request.ts';

/** What makes a repeated request the same one. */
export interface Identity {
  receipt?: Receipt;
  /** The token that a new record of this request gets. A repeat arrives at the same, and finds that record. */
  token: string;
}

export function identify({ form, action, repeat }: Request, root: Item, { secret }: Store): Identity {
  const sign = (...parts: string[]): Buffer =>
    createHmac('sha256', secret).update(JSON.stringify(parts)).digest().subarray(0, 16);
  if (!repeat || (action !== 'save' && action !== 'send')) return { token: randomBytes(16).toString('base64url') };
  const digest = sign(action, baseOf(root)).toString('hex');
  const key = sign(form.name, repeat.key, repeat.strict ? '' : digest).toString('hex');
  return {
    token: sign('record', form.name, repeat.key, digest).toString('base64url'),
    // Saving the same page twice does no harm, and must work again after a later Save.
    receipt: action === 'send' || repeat.strict ? { key, digest } : undefined,
  };
}
