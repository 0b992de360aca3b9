import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { type Form, REFERENCE } from '../../definition/form.ts';
import { textAt } from '../../engine/answer-text.ts';
import type { Item } from '../../engine/item.ts';
import { pathsIn } from '../../render/with-answers.ts';

/**
 * The answers that `meta.success` shows. Where no record of the person's is kept, they travel through the
 * redirect, sealed: the server keeps nothing, and a log or a browser's history learns nothing.
 */

const LIFETIME_MS: number = 60 * 60 * 1000;
/** Characters in all, so that the address stays within what proxies allow. */
const ROOM = 700;

export const successTexts = (form: Form, root: Item, reference = ''): string[] =>
  pathsIn(form.success).map((steps) => (steps[0] === REFERENCE ? reference : textAt(root, steps)));

const keyFor = (form: Form, secret: string): Buffer =>
  createHmac('sha256', secret).update(`success\n${form.name}`).digest();

export function seal(texts: string[], form: Form, secret: string): string {
  const total = texts.reduce((sum, { length }) => sum + length, 0);
  const most = total > ROOM ? Math.floor(ROOM / texts.length) : ROOM;
  const fitted = texts.map((text) => (text.length > most ? `${[...text].slice(0, most).join('')}…` : text));
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', keyFor(form, secret), nonce);
  const body = Buffer.concat([cipher.update(JSON.stringify([Date.now() + LIFETIME_MS, fitted])), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
}

/** Gives nothing for what has expired or is not ours. */
export function unseal(sealed: string, form: Form, secret: string): string[] {
  try {
    const bytes = Buffer.from(sealed, 'base64url');
    const decipher = createDecipheriv('aes-256-gcm', keyFor(form, secret), bytes.subarray(0, 12), {
      authTagLength: 16,
    });
    decipher.setAuthTag(bytes.subarray(12, 28));
    const [expires, texts] = JSON.parse(
      Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString(),
    );
    return expires > Date.now() ? texts : [];
  } catch {
    return [];
  }
}
