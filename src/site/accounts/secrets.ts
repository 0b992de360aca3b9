import { hash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** Passwords and keys. Only their hashes are kept. */

/** One of the settings that OWASP names, and the one that needs 32 MB. Each hash notes its own. */
const COST = { ln: 15, r: 8, p: 3 };

export const PASSWORD_HASH: RegExp = /^\$scrypt\$ln=(1\d),r=([1-8]),p=([1-9]\d?)\$([\w+/]{16,})\$([\w+/]{43})$/;
export const KEY_HASH: RegExp = /^sha256:[0-9a-f]{64}$/;

/** Keyboards differ in how they compose accents, and a phone adds a space after a word. */
const asCompared = (password: string): string => password.normalize('NFKC').trim();

const unpadded = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '');

function derive(password: string, salt: Buffer, { ln, r, p }: typeof COST): Promise<Buffer> {
  const options = { N: 2 ** ln, r, p, maxmem: 2 ** ln * r * 256 };
  return new Promise((resolve, reject) =>
    scrypt(asCompared(password), salt, 32, options, (error, bytes) => (error ? reject(error) : resolve(bytes))),
  );
}

export async function hashOfPassword(password: string): Promise<string> {
  const [salt, { ln, r, p }] = [randomBytes(16), COST];
  return `$scrypt$ln=${ln},r=${r},p=${p}$${unpadded(salt)}$${unpadded(await derive(password, salt, COST))}`;
}

/** It takes as long with no hash as with one, so that nobody can tell which accounts exist. */
export async function matchesHash(password: string, stored = ''): Promise<boolean> {
  const [, ln = COST.ln, r = COST.r, p = COST.p, salt = '', expected = ''] = PASSWORD_HASH.exec(stored) ?? [];
  const derived = await derive(password, Buffer.from(salt, 'base64'), { ln: +ln, r: +r, p: +p });
  return isSameSecret(unpadded(derived), expected);
}

/** Takes the same time however much of `given` is right. */
export const isSameSecret = (given: string, expected: string): boolean =>
  timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));

export const isFormsPassword = (given: string, password: string): boolean =>
  isSameSecret(asCompared(given), asCompared(password));

export const newKey = (): string => `ffk_${randomBytes(32).toString('base64url')}`;

/** A key is too long to guess, and so needs no slow hash. */
export const hashOfKey = (key: string): string => `sha256:${hash('sha256', key)}`;
