import { decodeHTMLAttribute, escapeUTF8 } from 'entities';
import { type MarkedOptions, Parser, Renderer, type Token, type Tokens } from 'marked';
import type { Attributed } from './attribute-lists.ts';
import type { MarkdownContext } from './context.ts';
import { htmlToPlainText } from './plain-text.ts';
import { type Attributes, openingTag } from './tags.ts';

/** Renders one text, and holds the footnotes cited so far, in order. */
export class ExtraParser extends Parser {
  readonly cited = new Map<Token[], { number: number; citations: number }>();
  readonly context: MarkdownContext;

  constructor(options: MarkedOptions, context: MarkdownContext) {
    super({ ...options, renderer: new ExtraRenderer() });
    this.context = context;
  }
}

class ExtraRenderer extends Renderer {
  override heading({ depth, tokens, attributes }: Attributed<Tokens.Heading>): string {
    return `${openingTag(`h${depth}`, attributes)}${this.parser.parseInline(tokens)}</h${depth}>\n`;
  }

  override code({ text, lang, attributes }: Attributed<Tokens.Code>): string {
    const all = new Map(attributes);
    const language = lang?.split(/\s/, 1)[0];
    if (language) all.set('class', `language-${language} ${all.get('class') ?? ''}`.trimEnd());
    return `<pre>${openingTag('code', all)}${escapeUTF8(text.replace(/\n$/, ''))}\n</code></pre>\n`;
  }

  // marked's own link and image percent-encode the address, which `link()` needs as written.
  override link(token: Attributed<Tokens.Link>): string {
    const href = token.autolink ? token.href : decodeHTMLAttribute(token.href);
    const text = token.autolink ? escapeUTF8(token.text) : this.parser.parseInline(token.tokens);
    return `${openingTag('a', [['href', href], ...optionalAttributes(token)])}${text}</a>`;
  }

  override image(token: Attributed<Tokens.Image>): string {
    const alt = htmlToPlainText(this.parser.parseInline(token.tokens));
    return openingTag('img', [['src', decodeHTMLAttribute(token.href)], ['alt', alt], ...optionalAttributes(token)]);
  }

  // The wrapper scrolls instead of the page, and takes focus so that a keyboard can scroll it.
  override table(token: Tokens.Table): string {
    return `<div class="table-container" tabindex="0">\n${super.table(token)}</div>\n`;
  }

  // A task list's box would be a control without a label in the middle of a form.
  override checkbox({ raw }: Tokens.Checkbox): string {
    return raw;
  }
}

function optionalAttributes({ title, attributes }: Attributed<Tokens.Link | Tokens.Image>): Attributes {
  return new Map([...(title ? [['title', decodeHTMLAttribute(title)] as const] : []), ...(attributes ?? [])]);
}
