import type { Form } from '../definition/form.ts';
import { notedLanguageOf } from '../definition/languages/translations.ts';
import { versionOf } from '../definition/version.ts';

/**
 * A page posts its id, its form's version and its language as one value, `_token`. So all three also come from a site's
 * own `form.njk`, and from a draft in a browser.
 */

const LONGEST_PAGE_ID = 100;
const LONGEST_ENDING = 70;

/** A program's token, or that of a page from before versions, has only the id. */
export interface PageToken {
  pageId?: string;
  versionId?: string;
  /** Only where the form has several. */
  language?: string;
}

export const tokenOf = (pageId: string, form: Form): string =>
  [`${pageId}-v${versionOf(form).id}`, notedLanguageOf(form) ?? []].flat().join('.');

export function readToken(token = ''): PageToken {
  const [ending = '', versionId, language] =
    /-v([0-9a-f]{16})(?:\.([\w-]+))?$/.exec(token.slice(-LONGEST_ENDING)) ?? [];
  const pageId = token.slice(0, token.length - ending.length).slice(0, LONGEST_PAGE_ID) || undefined;
  return { pageId, versionId, language };
}
