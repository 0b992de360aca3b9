import type { Request } from 'express';
import { baseOf, closestCode, isSameCode } from '../../engine/language-codes.ts';

/** The one of `offered` that the browser would like best. Whoever calls this must say `Vary: Accept-Language`. */
export function browsersChoice(request: Request, offered: readonly string[]): string | undefined {
  // With no header, a browser accepts `*`, which is no language.
  const wanted = request.acceptsLanguages();
  const best = wanted.find((code) => closestCode(code, offered));
  if (!best) return undefined;
  // For en-AU, a later en-GB says more than the first English that is offered.
  const variants = wanted.filter((code) => baseOf(code) === baseOf(best));
  return closestCode(variants.find((code) => offered.some((each) => isSameCode(each, code))) ?? best, offered);
}
