import type { Token, TokenizerAndRendererExtension } from 'marked';
import { readHangingBlock } from './indentation.ts';
import { type ExtraLexer, normalizeLabel } from './lexer.ts';
import type { ExtraParser } from './renderer.ts';
import { openingTag } from './tags.ts';

const DEFINITION = /^ {0,3}\[\^([^[\]\n]+)\] ?:/;
const REFERENCE = /^\[\^([^[\]\n]+)\]/;

// Ids come from the number, because a label may hold any character.
const noteId = (prefix: string, number: number) => `${prefix}-note-${number}`;
const citationId = (prefix: string, number: number, citation: number) => `${prefix}-cite-${number}-${citation}`;

export const footnoteDefinition: TokenizerAndRendererExtension = {
  name: 'footnoteDefinition',
  level: 'block',
  tokenizer(source) {
    const [marker, label = ''] = DEFINITION.exec(source) ?? [];
    if (!marker) return undefined;
    const lexer = this.lexer as ExtraLexer;
    const { raw, body } = readHangingBlock(source, marker.length);
    lexer.footnotes.set(normalizeLabel(label), lexer.nestedBlocks(body));
    return { type: 'footnoteDefinition', raw };
  },
  renderer: () => '',
};

export const footnoteReference: TokenizerAndRendererExtension = {
  name: 'footnoteReference',
  level: 'inline',
  tokenizer(source) {
    const [raw, label = ''] = REFERENCE.exec(source) ?? [];
    // A link cannot hold another.
    if (!raw || this.lexer.state.inLink) return undefined;
    const note = (this.lexer as ExtraLexer).footnotes.get(normalizeLabel(label));
    return note && { type: 'footnoteReference', raw, note };
  },
  renderer(token) {
    const { cited, context } = this.parser as ExtraParser;
    const note: Token[] = token.note;
    const entry = cited.get(note) ?? { number: cited.size + 1, citations: 0 };
    entry.citations += 1;
    cited.set(note, entry);
    const link = openingTag('a', [
      ['href', `#${noteId(context.idPrefix, entry.number)}`],
      ['id', citationId(context.idPrefix, entry.number, entry.citations)],
      ['role', 'doc-noteref'],
    ]);
    return `<sup>${link}${entry.number}</a></sup>`;
  },
};

/** The notes that the text cited. A named list: a heading or a landmark would disturb the form's outline. */
export function renderFootnotes(parser: ExtraParser): string {
  const { cited, context } = parser;
  if (cited.size === 0) return '';

  // A note may cite another, so the map grows during this loop and the counts are final only after it.
  const notes = [];
  for (const [tokens, entry] of cited) notes.push({ entry, html: parser.parse(tokens).trimEnd() });

  const items = notes.map(({ entry: { number, citations }, html }) => {
    const links = Array.from({ length: citations }, (_, index) => {
      const link = openingTag('a', [
        ['href', `#${citationId(context.idPrefix, number, index + 1)}`],
        ['role', 'doc-backlink'],
        ['aria-label', `${context.backLabel} ${number}${citations > 1 ? ` (${index + 1})` : ''}`],
      ]);
      // The variation selector stops iOS from drawing the arrow as an emoji.
      return `${link}↩\uFE0E</a>`;
    }).join(' ');
    const body = html.endsWith('</p>') ? `${html.slice(0, -'</p>'.length)} ${links}</p>` : `${html}\n<p>${links}</p>`;
    return `${openingTag('li', [['id', noteId(context.idPrefix, number)]])}${body}</li>\n`;
  });
  const list = openingTag('ol', [['aria-label', context.footnotesLabel]]);
  return `<div class="footnotes">\n<hr>\n${list}\n${items.join('')}</ol>\n</div>\n`;
}
