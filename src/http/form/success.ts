import { type Form, REFERENCE } from '../../definition/form.ts';
import { textAt } from '../../engine/answer-text.ts';
import type { Item } from '../../engine/item.ts';
import { pathsIn } from '../../render/with-answers.ts';
import { sealValue, unsealValue } from '../sealing.ts';

/**
 * The answers that `meta.success` shows. Where no record of the person's is kept, they travel through the
 * redirect, sealed: the server keeps nothing, and a log or a browser's history learns nothing.
 */

const LIFETIME_MS: number = 60 * 60 * 1000;
/** Characters in all, so that the address stays within what proxies allow. */
const ROOM = 700;

export const successTexts = (form: Form, root: Item, reference = ''): string[] =>
  pathsIn(form.success).map((steps) => (steps[0] === REFERENCE ? reference : textAt(root, steps)));

const purposeFor = ({ name }: Form): string => `success\n${name}`;

export function seal(texts: string[], form: Form, secret: string): string {
  const total = texts.reduce((sum, { length }) => sum + length, 0);
  const most = total > ROOM ? Math.floor(ROOM / texts.length) : ROOM;
  const fitted = texts.map((text) => (text.length > most ? `${[...text].slice(0, most).join('')}…` : text));
  return sealValue([Date.now() + LIFETIME_MS, fitted], purposeFor(form), secret);
}

/** Gives nothing for what has expired or is not ours. */
export function unseal(sealed: string, form: Form, secret: string): string[] {
  const [expires = 0, texts = []] = unsealValue<[number, string[]]>(sealed, purposeFor(form), secret) ?? [];
  return expires > Date.now() ? texts : [];
}
