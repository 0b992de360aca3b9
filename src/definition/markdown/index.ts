import { escapeUTF8 } from 'entities';
import { Marked, type MarkedOptions } from 'marked';
import { abbreviationDefinition, markAbbreviations } from './abbreviations.ts';
import { maskAttributeLists } from './attribute-lists.ts';
import type { MarkdownContext } from './context.ts';
import { definitionList } from './definition-lists.ts';
import { footnoteDefinition, footnoteReference, renderFootnotes } from './footnotes.ts';
import { htmlBlock } from './html-blocks.ts';
import { ExtraLexer } from './lexer.ts';
import { linkDefinition } from './link-definitions.ts';
import { rewriteLinks } from './links.ts';
import { maskPlaceholders, placeholder } from './placeholders.ts';
import { ExtraParser } from './renderer.ts';

export type { MarkdownContext } from './context.ts';
export { htmlToPlainText } from './plain-text.ts';

// Built once. The extensions hold no state: it lives in the lexer and the parser of each call.
const options: MarkedOptions = new Marked({
  // Extensions are tried last to first, and a footnote's definition also looks like a link's.
  extensions: [
    linkDefinition,
    footnoteDefinition,
    abbreviationDefinition,
    definitionList,
    htmlBlock,
    footnoteReference,
    placeholder,
  ],
  hooks: { emStrongMask: (source) => maskAttributeLists(maskPlaceholders(source)) },
}).defaults;

const INLINE_SYNTAX = /[\\`*_[<&\n]/;

export function renderMarkdown(source: string, context: MarkdownContext): string {
  const lexer = new ExtraLexer(options);
  const parser = new ExtraParser(options, context);
  const body = parser.parse(lexer.lex(source));
  const html = markAbbreviations(body + renderFootnotes(parser), lexer.abbreviations);
  return rewriteLinks(html, context);
}

/** For choices: no block syntax, so `1. First` and `> 10` stay text. */
export function renderInlineMarkdown(source: string, context: MarkdownContext): string {
  if (!INLINE_SYNTAX.test(source)) return escapeUTF8(source);
  const tokens = new ExtraLexer(options).inlineTokens(source);
  return rewriteLinks(new ExtraParser(options, context).parseInline(tokens), context);
}
