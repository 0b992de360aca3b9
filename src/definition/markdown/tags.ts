import { decodeHTMLAttribute, escapeAttribute } from 'entities';

/** Lower-case names and entity-decoded values. */
export type Attributes = Map<string, string>;

/** A tag, or a comment, whose name is empty. */
export interface Tag {
  name: string;
  closing: boolean;
  attributeText: string;
  selfClosing: boolean;
  start: number;
  end: number;
}

// A `<` outside quotes ends an attempt, which keeps the search linear on unfinished tags.
const TAG = /<(?<closing>\/?)(?<name>[a-z][\w:-]*)(?<rest>[\s/](?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>="])*)?>/;
const COMMENT = /<!--[\s\S]*?(?:-->|(?![\s\S]))/;
const FENCED_CODE = /^[ \t]*(?<fence>`{3,}|~{3,})(?![`~])[^`\n]*\n[\s\S]*?(?:^[ \t]*\k<fence>|(?![\s\S]))/;
const CODE_SPAN = /\\.|`[^`\n]+`/;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map((pattern) => pattern.source).join('|'), 'gim');
const SEARCH = { html: anyOf(COMMENT, TAG), markdown: anyOf(COMMENT, TAG, FENCED_CODE, CODE_SPAN) };
const TAG_HERE = new RegExp(TAG.source, 'iy');

/** Elements whose content is not markup, with the pattern of their end. */
const RAW_TEXT = new Map(['script', 'style', 'textarea'].map((name) => [name, new RegExp(`</${name}[\\s>]`, 'gi')]));

export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function tagOf({ 0: written, index, groups }: RegExpExecArray): Tag {
  const { closing, name = '', rest = '' } = groups ?? {};
  return {
    name: name.toLowerCase(),
    closing: closing === '/',
    attributeText: rest,
    selfClosing: /(?:^|["'\s])\/$/.test(rest),
    start: index,
    end: index + written.length,
  };
}

export function tagAt(text: string, position: number): Tag | undefined {
  const match = search(TAG_HERE, text, position);
  return match ? tagOf(match) : undefined;
}

/** Finds tags by position, so that everything around them can stay byte for byte. In Markdown, code is skipped. */
export function* findTags(text: string, syntax: keyof typeof SEARCH = 'html', from = 0): Generator<Tag> {
  let position = from;
  for (let match = search(SEARCH[syntax], text, position); match; match = search(SEARCH[syntax], text, position)) {
    position = match.index + match[0].length;
    if (!match[0].startsWith('<')) continue;
    const tag = tagOf(match);
    yield tag;
    const rawTextEnd = tag.closing ? undefined : RAW_TEXT.get(tag.name);
    if (rawTextEnd) position = search(rawTextEnd, text, position)?.index ?? text.length;
  }
}

export function readAttributes(tag: Tag): Attributes {
  const attributes: Attributes = new Map();
  for (const [, name = '', double, single, bare] of tag.attributeText.matchAll(ATTRIBUTE)) {
    const key = name.toLowerCase();
    // As in a browser, the first of two equal names counts.
    if (!attributes.has(key)) attributes.set(key, decodeHTMLAttribute(double ?? single ?? bare ?? ''));
  }
  return attributes;
}

export function openingTag(name: string, attributes: Iterable<[string, string]> = [], selfClosing = false): string {
  let html = `<${name}`;
  for (const [key, value] of new Map(attributes)) html += ` ${key}="${escapeAttribute(value)}"`;
  return html + (selfClosing ? ' />' : '>');
}
