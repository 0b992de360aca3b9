/**
 * A page posts its id and its form's version as one value, `_token`. So the version also comes from a site's own
 * `form.njk`, and from a draft in a browser.
 */

const LONGEST_PAGE_ID = 100;

export const tokenOf = (pageId: string, versionId: string): string => `${pageId}-v${versionId}`;

/** A program's token, or that of a page from before versions, has only the id. */
export function readToken(token = ''): { pageId?: string; versionId?: string } {
  const [suffix = '', versionId] = /-v([0-9a-f]{16})$/.exec(token.slice(-18)) ?? [];
  return { pageId: token.slice(0, token.length - suffix.length).slice(0, LONGEST_PAGE_ID) || undefined, versionId };
}
