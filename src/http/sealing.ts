import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';

/** What a browser carries for us, and can neither read nor change. A value opens only for its own `purpose`. */

const keyFor = (purpose: string, secret: string): Buffer => createHmac('sha256', secret).update(purpose).digest();

export function sealValue(value: unknown, purpose: string, secret: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', keyFor(purpose, secret), nonce);
  const body = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
}

/** Gives nothing for what is not ours. */
export function unsealValue<Value>(sealed: string, purpose: string, secret: string): Value | undefined {
  try {
    const bytes = Buffer.from(sealed, 'base64url');
    const decipher = createDecipheriv('aes-256-gcm', keyFor(purpose, secret), bytes.subarray(0, 12), {
      authTagLength: 16,
    });
    decipher.setAuthTag(bytes.subarray(12, 28));
    return JSON.parse(Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString());
  } catch {
    return undefined;
  }
}
