import type { Form, Language } from '../definition/form.ts';
import { baseOf, knownNameOf, tagOf } from '../engine/language-codes.ts';
import { assetPath } from './assets.ts';
import { LANGUAGE_PARAMETER, type ServedForm, withQuery } from './served.ts';

/** The switch between a form's languages, for `partials/languages.njk`. */

/** In its own words. The region is left out unless it tells two of the form's languages apart. */
function ownNameOf({ code, messages }: Language, all: readonly Form[]): string {
  const hasSibling = all.some(({ language }) => language.code !== code && baseOf(language.code) === baseOf(code));
  const name = messages.language_name ?? knownNameOf(hasSibling ? code : baseOf(code), code) ?? code;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(tagOf(code)));
}

/** With an `action`, its entries are buttons that post the page's entries. Without one, they are links. */
export function languageSwitchOf({ form, plainUrl, pageQuery }: ServedForm, action?: string): object | undefined {
  const entries = form.translations?.map(({ language }, _index, all) => ({
    code: language.code,
    name: ownNameOf(language, all),
    isCurrent: language.code === form.language.code,
    url: withQuery(plainUrl, [`${LANGUAGE_PARAMETER}=${language.code}`, pageQuery].filter(Boolean).join('&')),
  }));
  return entries && { entries, action };
}

export const switchSheetsOf = ({ translations }: Form): string[] => (translations ? [assetPath('languages.css')] : []);
