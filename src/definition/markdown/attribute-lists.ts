import { decodeHTMLAttribute } from 'entities';
import type { Attributes } from './tags.ts';

/** A token that may have had a `{#id .class key=value}` list. */
export type Attributed<T> = T & { attributes?: Attributes };

const ITEM = /\s*(?:([#.])([\p{L}\p{N}_:-]+)|([a-z][\w:-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))/giuy;
const LEADING_LIST = /^ ?\{([^{}\n]+)\}/;
const LIST_AFTER_LINK = /[)\]] ?\{([^{}\n]+)\}/g;

/** Gives nothing unless all of the text is attributes, so that ordinary braces stay text. */
function parseList(list: string): Attributes | undefined {
  const attributes: Attributes = new Map();
  let length = 0;
  for (const [item, sign, word, key = '', double, single, bare] of list.matchAll(ITEM)) {
    length += item.length;
    const name = sign ? (sign === '#' ? 'id' : 'class') : key.toLowerCase();
    const value = decodeHTMLAttribute(word ?? double ?? single ?? bare ?? '');
    const classes = name === 'class' && attributes.get(name);
    attributes.set(name, classes ? `${classes} ${value}` : value);
  }
  return length > 0 && length === list.trimEnd().length ? attributes : undefined;
}

export function leadingAttributes(text: string): { raw: string; attributes?: Attributes } {
  const [raw = '', list = ''] = LEADING_LIST.exec(text) ?? [];
  const attributes = parseList(list);
  return attributes ? { raw, attributes } : { raw: '' };
}

export function trailingAttributes(line: string): { text: string; attributes?: Attributes } {
  const text = line.trimEnd();
  const start = text.lastIndexOf('{');
  if (start < 0 || !text.endsWith('}') || text[start - 1] === '\\') return { text };
  const attributes = parseList(text.slice(start + 1, -1));
  return attributes ? { text: text.slice(0, start).trimEnd(), attributes } : { text };
}

/** Hides the underscore of `{target=_self}` from the search for the end of emphasis. */
export function maskAttributeLists(source: string): string {
  return source.replace(LIST_AFTER_LINK, (text, list: string) => (parseList(list) ? text.replace(/[*_]/g, 'a') : text));
}
