import { Lexer, type Links, type MarkedOptions, type Token, Tokenizer, type Tokens, type TokensList } from 'marked';
import type { Allowance } from './allowance.ts';
import { type Attributed, leadingAttributes, trailingAttributes } from './attribute-lists.ts';
import { checkDepth, checkLines, checkSigns } from './limits.ts';
import { rules } from './rules.ts';
import type { Attributes } from './tags.ts';

const HEADING = /^ {0,3}(#{1,6})(?!#)(.*)/;
const CLOSING_HASHES = /(?<=^|[ \t])#+$/;
const TIGHT_CLOSING_HASHES = /(?<![#\\])#+$/;
const LINK_LABEL = /\[([^[\]]+)\](?:\[\])?$/;
const UNDERLINE_NEARBY = /^(?:.+\n){1,10} {0,3}(?:=+|-+)[ \t]*(?:\n|$)/;
const EMPTY_CELL = '<td></td>\n';

export function normalizeLabel(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Lexes one text, and holds what that text defines. */
export class ExtraLexer extends Lexer {
  readonly abbreviations = new Map<string, string>();
  readonly footnotes = new Map<string, Token[]>();
  readonly linkAttributes = new Map<string, Attributes>();
  /** The HTML elements that have no end tag in the rest of the blocks being read. */
  neverClosed = new Set<string>();
  isInTable = false;
  private depth = 0;

  constructor(
    options: MarkedOptions,
    readonly allowance: Allowance,
  ) {
    super({ ...options, tokenizer: new ExtraTokenizer() });
    this.tokenizer.rules = rules;
  }

  override lex(source: string): TokensList {
    checkLines(source);
    return super.lex(source);
  }

  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): Token[];
  override blockTokens(source: string, tokens?: TokensList, lastParagraphClipped?: boolean): TokensList;
  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): Token[] {
    const { neverClosed } = this;
    this.neverClosed = new Set();
    const blocks = this.oneLevelDown(() => super.blockTokens(source, tokens, lastParagraphClipped));
    this.neverClosed = neverClosed;
    return blocks;
  }

  override inline(source: string, tokens?: Token[]): Token[] {
    // Each short row of a table is filled up with empty cells.
    if (this.isInTable && source === '') this.allowance.repeat(EMPTY_CELL.length);
    return super.inline(source, tokens);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    checkSigns(source);
    return this.oneLevelDown(() => super.inlineTokens(source, tokens));
  }

  /** Lexes the content of a container. Inside a list item, marked would otherwise make no paragraphs. */
  nestedBlocks(source: string): Token[] {
    const { top } = this.state;
    this.state.top = true;
    const tokens = this.blockTokens(source, []);
    this.state.top = top;
    return tokens;
  }

  private oneLevelDown(lex: () => Token[]): Token[] {
    checkDepth(this.depth++);
    const tokens = lex();
    this.depth--;
    return tokens;
  }
}

/** marked's own syntax, with attribute lists and with headings that need no space. */
class ExtraTokenizer extends Tokenizer {
  declare lexer: ExtraLexer;

  override heading(source: string): Attributed<Tokens.Heading> | undefined {
    const [raw, hashes = '', line = ''] = HEADING.exec(source) ?? [];
    if (!raw) return undefined;
    const { text: written, attributes } = trailingAttributes(line);
    // `## C#` keeps its hash, and `##Title##` does not.
    const text = written.replace(/^\s/.test(line) ? CLOSING_HASHES : TIGHT_CLOSING_HASHES, '').trim();
    return { type: 'heading', raw, depth: hashes.length, text, tokens: this.lexer.inline(text), attributes };
  }

  override lheading(source: string): Attributed<Tokens.Heading> | undefined {
    // A list item is read line by line, and its first line has already searched all of it for an underline.
    if (this.lexer.state.lastToken?.type === 'text' && !UNDERLINE_NEARBY.test(source)) return undefined;
    const token = super.lheading(source);
    if (!token) return undefined;
    const { text, attributes } = trailingAttributes(token.text);
    // marked has queued the text with its attribute list.
    this.lexer.inlineQueue.pop();
    return { ...token, text, tokens: this.lexer.inline(text), attributes };
  }

  override fences(source: string): Attributed<Tokens.Code> | undefined {
    const token = super.fences(source);
    if (!token) return undefined;
    const { text, attributes } = trailingAttributes(token.lang ?? '');
    return { ...token, lang: text.replace(/^\./, ''), attributes };
  }

  override table(source: string): Tokens.Table | undefined {
    this.lexer.isInTable = true;
    const token = super.table(source);
    this.lexer.isInTable = false;
    return token;
  }

  override link(source: string): Attributed<Tokens.Link | Tokens.Image> | undefined {
    const token = super.link(source);
    return token && withAttributes(token, source);
  }

  override reflink(source: string, links: Links): Attributed<Tokens.Link | Tokens.Image> | Tokens.Text | undefined {
    const token = super.reflink(source, links);
    if (!token || token.type === 'text') return token;
    const label = normalizeLabel(LINK_LABEL.exec(token.raw)?.[1] ?? '');
    const defined = this.lexer.linkAttributes.get(label);
    this.lexer.allowance.repeat([token.href, token.title, ...(defined ?? [])].join().length);
    return withAttributes(token, source, defined);
  }
}

function withAttributes(token: Tokens.Link | Tokens.Image, source: string, defined?: Attributes) {
  const { raw, attributes } = leadingAttributes(source.slice(token.raw.length));
  return { ...token, raw: token.raw + raw, attributes: new Map([...(defined ?? []), ...(attributes ?? [])]) };
}
