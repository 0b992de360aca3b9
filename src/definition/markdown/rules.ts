import { Lexer, type Rules } from 'marked';

/** A line that ends running text: a heading, or the definition of a term, link, footnote or abbreviation. */
export const BLOCK_START = /(?:#{1,6}(?!#)|:[ \t]|\*?\[[^\]\n]+\] ?:)/;

// marked has no option for what interrupts a paragraph, table or quote. Each of its rules
// spells the start of a heading this way, and there the wider set takes its place.
const HEADING_START = String.raw`#{1,6}(?:[ \t\n]|$)`;

function widen(rule: RegExp): RegExp {
  return new RegExp(rule.source.split(HEADING_START).join(BLOCK_START.source), rule.flags);
}

// Plain text also ends before a placeholder. An extension's `start` would search the whole paragraph after each word.
const TEXT_END = String.raw`(?=[\\<!`;
const { normal: inline } = Lexer.rules.inline;
const text = new RegExp(inline.text.source.replace(TEXT_END, String.raw`(?=\{\{)|${TEXT_END}`));

const { block, other } = new Lexer({ gfm: true }).tokenizer.rules;

export const rules: Rules = {
  block: {
    ...block,
    blockquote: widen(block.blockquote),
    lheading: widen(block.lheading),
    lheadingAfterDef: widen(block.lheadingAfterDef),
    paragraph: widen(block.paragraph),
    table: widen(block.table),
  },
  // Not GitHub's: in Markdown Extra a bare address and a tilde are text.
  inline: { ...inline, text },
  // The pedantic form needs no space, so `###Heading` ends a list.
  other: { ...other, headingBeginRegex: other.pedanticHeadingBeginRegex },
};
