import type { MarkdownContext } from './context.ts';
import { type Attributes, findTags, openingTag, readAttributes } from './tags.ts';

const NEEDS_REWRITING = /\b(?:href|src|poster|srcset|markdown)\s*=/i;
const STAYS_ON_PAGE = /^(?:#|mailto:|tel:)/i;
// An address may hold commas, as a data URL does; only those at its end separate candidates.
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

/** One pass over the finished HTML, so Markdown's links and the author's own tags are treated alike. */
export function rewriteLinks(html: string, context: Pick<MarkdownContext, 'link'>): string {
  let result = '';
  let position = 0;
  for (const tag of findTags(html)) {
    if (tag.closing || !NEEDS_REWRITING.test(tag.attributeText)) continue;
    const attributes = readAttributes(tag);
    // An instruction to the parser, and not valid HTML.
    attributes.delete('markdown');
    if (tag.name === 'a' || tag.name === 'area') openInNewTab(attributes);
    mapAddresses(attributes, context);
    result += html.slice(position, tag.start) + openingTag(tag.name, attributes, tag.selfClosing);
    position = tag.end;
  }
  return result + html.slice(position);
}

/** Following a link must not cost someone their half-filled form. */
function openInNewTab(attributes: Attributes): void {
  const href = attributes.get('href')?.trim();
  if (href === undefined || STAYS_ON_PAGE.test(href) || attributes.has('target')) return;
  const relations = new Set(attributes.get('rel')?.match(/\S+/g)).add('noopener');
  attributes.set('target', '_blank').set('rel', [...relations].join(' '));
}

function mapAddresses(attributes: Attributes, context: Pick<MarkdownContext, 'link'>): void {
  const map = (address: string) => (address === '' || address.startsWith('#') ? address : context.link(address));
  const mapCandidate = (_: string, address: string, descriptor: string) => map(address) + descriptor;
  for (const [name, value] of attributes) {
    if (name === 'srcset') attributes.set(name, value.replace(SRCSET_CANDIDATE, mapCandidate));
    else if (name === 'href' || name === 'src' || name === 'poster') attributes.set(name, map(value.trim()));
  }
}
