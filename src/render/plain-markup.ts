import { escapeUTF8 } from 'entities';
import { Parser } from 'htmlparser2';
import { MOUNT_PATH } from '../definition/form.ts';

/**
 * Reduces an author's HTML to its words and their structure. A copy, the admin's view and a PDF show that, so no script,
 * style or control of a form's text reaches them.
 */

export type Markup = string | MarkupElement;

export interface MarkupElement {
  tag: string;
  children: Markup[];
  href?: string;
  src?: string;
  alt?: string;
  width?: number;
  /** These four number a list. */
  type?: string;
  start?: number;
  reversed?: '';
  value?: number;
  align?: string;
  colspan?: number;
  rowspan?: number;
}

const KEPT_TAGS =
  /^(p|h[1-6]|ul|ol|li|dl|dt|dd|blockquote|pre|code|strong|em|u|del|sub|sup|br|hr|a|img|table|thead|tbody|tr|th|td)$/;
const SYNONYMS: Record<string, string> = { b: 'strong', i: 'em', s: 'del', strike: 'del', tfoot: 'tbody', kbd: 'code' };
const BLOCKS = /^(div|section|article|aside|header|footer|figure|figcaption|details|summary|address|center|legend)$/;
const UNREAD = /^(script|style|template|noscript|title|iframe|object|svg|select|textarea|video|audio)$/;
const EMPTY_TAGS = /^(br|hr|img)$/;
/** Typst limits how deep calls and layouts may nest. Below this, only the words are kept. */
const DEEPEST = 16;

const isHidden = ({ hidden, style = '', class: classes = '', role }: Record<string, string>): boolean =>
  hidden !== undefined ||
  role === 'doc-backlink' ||
  /display\s*:\s*none/i.test(style) ||
  /(^|\s)is-hidden(\s|$)/.test(classes);

const isAddress = (address: string, schemes: RegExp): boolean =>
  address.startsWith(MOUNT_PATH) || schemes.test(address);

function elementOf(name: string, attributes: Record<string, string>): MarkupElement | undefined {
  const tag = BLOCKS.test(name) ? 'div' : Object.hasOwn(SYNONYMS, name) ? (SYNONYMS[name] as string) : name;
  if (tag !== 'div' && !KEPT_TAGS.test(tag)) return undefined;
  const { href = '', src = '', alt = '' } = attributes;
  const number = (attribute: string): number | undefined =>
    /^\d{1,4}$/.test(attributes[attribute] ?? '') ? Number(attributes[attribute]) : undefined;
  const element: MarkupElement = { tag, children: [] };
  if (tag === 'a') return isAddress(href, /^(https?|mailto|tel):/i) ? { ...element, href } : undefined;
  if (tag === 'img')
    return {
      ...element,
      alt,
      width: number('width') || undefined,
      src: isAddress(src, /^(https?:|data:image\/)/i) ? src : undefined,
    };
  if (tag === 'li') return { ...element, value: number('value') };
  if (tag === 'ol') {
    const [type] = /^[1aAiI]$/.exec(attributes.type ?? '') ?? [];
    return { ...element, type, start: number('start'), reversed: 'reversed' in attributes ? '' : undefined };
  }
  if (!/^t[hd]$/.test(tag)) return element;
  const [align] = /(?<=^|text-align:\s?)(right|center)\b/.exec(attributes.align ?? attributes.style ?? '') ?? [];
  return { ...element, align, colspan: number('colspan') || undefined, rowspan: number('rowspan') || undefined };
}

export function plainMarkupOf(html: string): Markup[] {
  const top: Markup[] = [];
  /** For each open tag, the list that its content goes into. */
  const open: { into: Markup[]; depth: number }[] = [{ into: top, depth: 0 }];
  const innermost = (): (typeof open)[number] => open.at(-1) as (typeof open)[number];
  const parser = new Parser({
    onopentag(name, attributes) {
      const { into, depth } = innermost();
      const isSkipped = UNREAD.test(name) || isHidden(attributes);
      const element = isSkipped || depth >= DEEPEST ? undefined : elementOf(name, attributes);
      if (element) into.push(element);
      else if (depth >= DEEPEST && /^(li|p|br|td)$/.test(name)) into.push({ tag: 'br', children: [] });
      open.push(element ? { into: element.children, depth: depth + 1 } : { into: isSkipped ? [] : into, depth });
    },
    onclosetag: () => void open.pop(),
    ontext(text) {
      const { into } = innermost();
      if (typeof into.at(-1) === 'string') into[into.length - 1] += text;
      else into.push(text);
    },
  });
  parser.end(html);
  return top;
}

function asHtml(markup: Markup): string {
  if (typeof markup === 'string') return escapeUTF8(markup);
  const { tag, children, ...attributes } = markup;
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeUTF8(`${value}`)}"`,
  );
  return `<${tag}${written.join('')}>${EMPTY_TAGS.test(tag) ? '' : `${children.map(asHtml).join('')}</${tag}>`}`;
}

export const plainHtmlOf = (html: string): string => plainMarkupOf(html).map(asHtml).join('');
