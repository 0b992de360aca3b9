import { createHmac, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';
import type { Challenge, VerifySolutionOptions } from 'altcha-lib/types';
import type { Form } from '../definition/form.ts';
import { DAY, type Store } from '../storage/store.ts';

/**
 * With `meta.challenge`, a Send needs a proof. That is a solution, which a browser has worked for, or a pass, for which
 * a person has waited. Both are signed, so nothing is stored until one is used.
 */

/** Shorter than a receipt's, by which a used proof is known. */
const LIFETIME_MS: number = DAY;
export const WAIT_SECONDS = 3;

/** A browser tries one number after another, and each try takes this many rounds of PBKDF2. */
const ROUNDS = 5000;
const [FEWEST_TRIES, MOST_TRIES] = [200, 600];
const LONGEST_SOLUTION = 2000;

export interface Proof {
  /** Of the receipt that marks it as used. */
  key: string;
  validFrom: number;
}

const signed = (form: Form, { secret }: Store, ...parts: unknown[]): string =>
  createHmac('sha256', secret)
    .update(JSON.stringify(['challenge', form.name, ...parts]))
    .digest('hex')
    .slice(0, 32);

async function keysFor(form: Form, store: Store): Promise<Omit<VerifySolutionOptions, 'challenge' | 'solution'>> {
  const { deriveKey } = await import('altcha-lib/algorithms/pbkdf2');
  return {
    deriveKey,
    hmacSignatureSecret: signed(form, store, 'task'),
    hmacKeySignatureSecret: signed(form, store, 'key'),
  };
}

export async function newChallenge(form: Form, store: Store): Promise<Challenge> {
  const [{ createChallenge }, keys] = [await import('altcha-lib'), await keysFor(form, store)];
  const [counter, expiresAt] = [randomInt(FEWEST_TRIES, MOST_TRIES), new Date(Date.now() + LIFETIME_MS)];
  return createChallenge({ ...keys, algorithm: 'PBKDF2/SHA-256', cost: ROUNDS, counter, expiresAt });
}

/** A pass for a proof that has been given stands for that proof, and so the two count once together. */
export function passFor(form: Form, store: Store, given?: Proof): string {
  const { key, validFrom } = given ?? {
    key: randomBytes(16).toString('hex'),
    validFrom: Date.now() + WAIT_SECONDS * 1000,
  };
  return [key, validFrom, signed(form, store, 'pass', key, validFrom)].join('.');
}

function readPass([key = '', from = '', signature = '']: string[], form: Form, store: Store): Proof | undefined {
  const validFrom = Number(from);
  const isOurs = timingSafeEqual(Buffer.from(signature), Buffer.from(signed(form, store, 'pass', key, validFrom)));
  return isOurs && Date.now() < validFrom + LIFETIME_MS ? { key, validFrom } : undefined;
}

async function readSolution(written: string, form: Form, store: Store): Promise<Proof | undefined> {
  const [{ verifySolution }, keys] = [await import('altcha-lib'), await keysFor(form, store)];
  try {
    const { challenge, solution } = JSON.parse(written);
    const { verified } = await verifySolution({ ...keys, challenge, solution });
    return verified ? { key: signed(form, store, 'used', challenge.signature), validFrom: Date.now() } : undefined;
  } catch {
    // It does not have the shape of a solution.
    return undefined;
  }
}

/** Gives nothing for one that is wrong, too old, or for another form. It may have been used already. */
export async function readProof(written: string, form: Form, store: Store): Promise<Proof | undefined> {
  const pass = /^([0-9a-f]{32})\.(\d{1,15})\.([0-9a-f]{32})$/.exec(written);
  if (pass) return readPass(pass.slice(1), form, store);
  return written.length <= LONGEST_SOLUTION ? readSolution(written, form, store) : undefined;
}
