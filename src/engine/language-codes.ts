/** What follows from a language's code, such as `de` or `en-GB`. The facts come from `Intl`. */

export type Direction = 'ltr' | 'rtl';

export const LANGUAGE_CODE: RegExp = /^[a-z]{2,8}([-_][a-z\d]{2,8}){0,4}$/i;

const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

/** A site may call a language of its own what it likes, and `Intl` throws at a name that is no tag. */
export const tagOf = (code: string): string => /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?(?=-|$)/i.exec(code)?.[0] ?? 'en';

const folded = (code: string): string => code.trim().toLowerCase().replaceAll('_', '-');

/** `de` for `de-CH`. */
export const baseOf = (code: string): string => folded(code).replace(/-.*/s, '');

export const isSameCode = (a: string, b: string): boolean => folded(a) === folded(b);

/** The code itself, or else its base, or else another variant of that. */
export function closestCode(wanted: string, offered: readonly string[]): string | undefined {
  return (
    offered.find((code) => isSameCode(code, wanted)) ??
    offered.find((code) => isSameCode(code, baseOf(wanted))) ??
    offered.find((code) => baseOf(code) === baseOf(wanted))
  );
}

export const directionOf = (code: string): Direction =>
  RIGHT_TO_LEFT_SCRIPTS.test(new Intl.Locale(tagOf(code)).maximize().script ?? '') ? 'rtl' : 'ltr';

/** What a language is called in the language `spoken`. Gives nothing for a code that is not that of a real one. */
export function knownNameOf(code: string, spoken: string): string | undefined {
  if (!isSameCode(tagOf(code), code)) return undefined;
  return new Intl.DisplayNames([tagOf(spoken), 'en'], { type: 'language', fallback: 'none' }).of(code);
}

export const isRealLanguage = (code: string): boolean => knownNameOf(code, 'en') !== undefined;

/** A language that a site has made up goes by its code. */
export const nameOfLanguage = (code: string, spoken = 'en'): string => knownNameOf(code, spoken) ?? code;
