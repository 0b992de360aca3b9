import { decodeHTML, decodeHTMLAttribute } from 'entities';
import type { TokenizerAndRendererExtension } from 'marked';
import type { ExtraLexer } from './lexer.ts';
import { checkAbbreviations } from './limits.ts';
import { PLACEHOLDER } from './placeholders.ts';
import { findTags, openingTag } from './tags.ts';

const DEFINITION = /^ {0,3}\*\[([^\]\n]+)\] ?:(.*)/;
const ENTITY = /&#?\w+;/;
/** Code, and elements that cannot hold an `abbr`. */
const LEFT_ALONE = new Set('abbr code kbd math option pre samp script style svg textarea'.split(' '));
const SPELLINGS: Record<string, string> = {
  '&': '(?:&amp;|&(?!#?\\w+;))',
  '<': '&lt;',
  '>': '(?:&gt;|>)',
  '"': '(?:&quot;|")',
  "'": "(?:&#39;|')",
};

export const abbreviationDefinition: TokenizerAndRendererExtension = {
  name: 'abbreviationDefinition',
  level: 'block',
  tokenizer(source) {
    const [raw, word = '', title = ''] = DEFINITION.exec(source) ?? [];
    if (!raw || word.trim() === '') return undefined;
    (this.lexer as ExtraLexer).abbreviations.set(decodeHTML(word.trim()), decodeHTMLAttribute(title.trim()));
    return { type: 'abbreviationDefinition', raw };
  },
  renderer: () => '',
};

export function markAbbreviations(html: string, { abbreviations: titles, allowance }: ExtraLexer): string {
  if (titles.size === 0) return html;
  checkAbbreviations([...titles.keys()]);
  const pattern = wordPattern([...titles.keys()]);
  const mark = (match: string, word?: string) => {
    if (!word) return match;
    const title = titles.get(decodeHTML(word));
    allowance.repeat(title?.length ?? 0);
    return `${openingTag('abbr', title ? [['title', title]] : [])}${word}</abbr>`;
  };

  let result = '';
  let position = 0;
  let depth = 0;
  const textUpTo = (end: number) => {
    const text = html.slice(position, end);
    return depth > 0 ? text : text.replace(pattern, mark);
  };
  for (const tag of findTags(html)) {
    result += textUpTo(tag.start) + html.slice(tag.start, tag.end);
    position = tag.end;
    if (LEFT_ALONE.has(tag.name) && !tag.selfClosing) depth = Math.max(0, depth + (tag.closing ? -1 : 1));
  }
  return result + textUpTo(html.length);
}

/** Captures a whole word, the longest first. Placeholders and entities match too, only to be stepped over. */
function wordPattern(words: string[]): RegExp {
  const spelled = words
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}&<>"']/g, (character) => SPELLINGS[character] ?? `\\${character}`));
  const letter = String.raw`[\p{L}\p{N}_]`;
  return new RegExp(`${PLACEHOLDER.source}|(?<!${letter})(${spelled.join('|')})(?!${letter})|${ENTITY.source}`, 'gu');
}
