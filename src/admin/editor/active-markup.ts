import { type Form, MOUNT_PATH } from '../../definition/form.ts';
import { inAllLanguages } from '../../definition/languages/translations.ts';

/**
 * Finds the HTML in a form that runs or loads code, or acts on the whole page. A page's policy already lets only the
 * site's own scripts run, and an author can upload none. This also keeps them from putting ours to another use.
 */

const ACTIVE_ELEMENT = /<(?:script|i?frame|object|embed|form|meta|base|link)(?![\w-])[^>]*/gi;
const ACTIVE_ATTRIBUTE = /<[a-z][^<>]*?(?:[\s"']on[a-z]+\s*=(?!=)|javascript:)[^<>]*/gi;

/** Looks at the compiled form, since YAML and Markdown both have several ways to write a tag. */
function activeTagsIn(form: Form): Set<string> {
  const texts: string[] = [];
  const collect = (_key: string, value: unknown): unknown => {
    if (typeof value === 'string' && value.includes('<')) texts.push(value.replaceAll(MOUNT_PATH, ''));
    return value instanceof Map ? [...value] : value;
  };
  for (const { root, success, mails, confirmation } of inAllLanguages(form))
    JSON.stringify([root, success, mails, confirmation], collect);
  return new Set(
    texts.flatMap((text) => [...(text.match(ACTIVE_ELEMENT) ?? []), ...(text.match(ACTIVE_ATTRIBUTE) ?? [])]),
  );
}

/** The beginnings of such tags, up to their `>`, that `form` has and `published` has not. */
export function activeTagsAdded(form: Form, published: Form | undefined): string[] {
  const tags = [...activeTagsIn(form)];
  const allowed = tags.length && published ? activeTagsIn(published) : undefined;
  return tags.filter((tag) => !allowed?.has(tag));
}
