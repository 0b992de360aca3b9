import { Lexer, type Links, type MarkedOptions, type Token, Tokenizer, type Tokens } from 'marked';
import { type Attributed, leadingAttributes, trailingAttributes } from './attribute-lists.ts';
import { rules } from './rules.ts';
import type { Attributes } from './tags.ts';

const HEADING = /^ {0,3}(#{1,6})(?!#)(.*)/;
const CLOSING_HASHES = /(?<=^|[ \t])#+$/;
const TIGHT_CLOSING_HASHES = /(?<![#\\])#+$/;
const LINK_LABEL = /\[([^[\]]+)\](?:\[\])?$/;

export function normalizeLabel(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Lexes one text, and holds what that text defines. */
export class ExtraLexer extends Lexer {
  readonly abbreviations = new Map<string, string>();
  readonly footnotes = new Map<string, Token[]>();
  readonly linkAttributes = new Map<string, Attributes>();

  constructor(options: MarkedOptions) {
    super({ ...options, tokenizer: new ExtraTokenizer() });
    this.tokenizer.rules = rules;
  }

  /** Lexes the content of a container. Inside a list item, marked would otherwise make no paragraphs. */
  nestedBlocks(source: string): Token[] {
    const { top } = this.state;
    this.state.top = true;
    const tokens = this.blockTokens(source, []);
    this.state.top = top;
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

  override link(source: string): Attributed<Tokens.Link | Tokens.Image> | undefined {
    const token = super.link(source);
    return token && withAttributes(token, source);
  }

  override reflink(source: string, links: Links): Attributed<Tokens.Link | Tokens.Image> | Tokens.Text | undefined {
    const token = super.reflink(source, links);
    if (!token || token.type === 'text') return token;
    const label = normalizeLabel(LINK_LABEL.exec(token.raw)?.[1] ?? '');
    return withAttributes(token, source, this.lexer.linkAttributes.get(label));
  }
}

function withAttributes(token: Tokens.Link | Tokens.Image, source: string, defined?: Attributes) {
  const { raw, attributes } = leadingAttributes(source.slice(token.raw.length));
  return { ...token, raw: token.raw + raw, attributes: new Map([...(defined ?? []), ...(attributes ?? [])]) };
}
