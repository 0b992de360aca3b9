import { notedLanguageOf } from '../definition/languages/translations.ts';
import { versionOf } from '../definition/version.ts';
import type { ServedForm } from './served.ts';

/**
 * A page posts its id, its form's version, its language and its guest as one value, `_token`. So they all also come from a
 * site's own `form.njk`, and from a draft in a browser.
 */

const LONGEST_PAGE_ID = 100;
const LONGEST_ENDING = 90;

/** A program's token, or that of a page from before versions, has only the id. */
export interface PageToken {
  pageId?: string;
  versionId?: string;
  /** Only where the form has several. */
  language?: string;
  /** Whom the page was made for, where the form knows people by name. */
  guestMark?: string;
}

export function tokenOf(pageId: string, { form, guestMark }: ServedForm): string {
  const language = notedLanguageOf(form);
  return `${pageId}-v${versionOf(form).id}${language ? `.${language}` : ''}${guestMark ? `~${guestMark}` : ''}`;
}

export function readToken(token = ''): PageToken {
  const [ending = '', versionId, language, guestMark] =
    /-v([0-9a-f]{16})(?:\.([\w-]+))?(?:~(\w+))?$/.exec(token.slice(-LONGEST_ENDING)) ?? [];
  const pageId = token.slice(0, token.length - ending.length).slice(0, LONGEST_PAGE_ID) || undefined;
  return { pageId, versionId, language, guestMark };
}
