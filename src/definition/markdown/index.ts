import { escapeUTF8 } from 'entities';
import { Marked, type MarkedOptions } from 'marked';
import { abbreviationDefinition, markAbbreviations } from './abbreviations.ts';
import { Allowance } from './allowance.ts';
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

export { Allowance } from './allowance.ts';
export type { MarkdownContext } from './context.ts';
export { MarkdownError } from './limits.ts';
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
/** Such a text is quick to read, and a timer would cost several times as much. */
const SHORT_WITHOUT_LINK = /^[^[]{0,200}$/;

const timedIfLong = (source: string, allowance: Allowance, render: () => string): string =>
  SHORT_WITHOUT_LINK.test(source) ? render() : allowance.within(render);

/** Throws a `MarkdownError` where the text is beyond a limit. */
export function renderMarkdown(source: string, context: MarkdownContext, allowance = new Allowance()): string {
  const html = timedIfLong(source, allowance, () => {
    const lexer = new ExtraLexer(options, allowance);
    const parser = new ExtraParser(options, context);
    const body = parser.parse(lexer.lex(source));
    return markAbbreviations(body + renderFootnotes(parser), lexer);
  });
  return rewriteLinks(html, context);
}

/** For choices: no block syntax, so `1. First` and `> 10` stay text. */
export function renderInlineMarkdown(source: string, context: MarkdownContext, allowance = new Allowance()): string {
  if (!INLINE_SYNTAX.test(source)) return escapeUTF8(source);
  const html = timedIfLong(source, allowance, () => {
    const tokens = new ExtraLexer(options, allowance).inlineTokens(source);
    return new ExtraParser(options, context).parseInline(tokens);
  });
  return rewriteLinks(html, context);
}
