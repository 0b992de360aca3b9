import type { Token, TokenizerAndRendererExtension } from 'marked';
import { outdent } from './indentation.ts';
import type { ExtraLexer } from './lexer.ts';
import { findTags, readAttributes, type Tag, tagAt } from './tags.ts';

const names = (list: string) => new Set(list.trim().split(/\s+/));
/** Elements in which `markdown="1"` means paragraphs, lists and headings. In any other it means inline syntax. */
const HOLD_BLOCKS = names(`
  article aside blockquote center details dialog div dl fieldset figcaption figure footer form header
  main nav noscript ol section table ul`);
const OTHER_BLOCKS = names('address h1 h2 h3 h4 h5 h6 p summary');
const OPENING = /^ {0,3}<([a-z][a-z\d]*)[\s>]/i;

/**
 * In Markdown Extra an HTML block runs to its end tag, not to the first blank line, and only
 * the elements in it that have a `markdown` attribute hold Markdown.
 */
export const htmlBlock: TokenizerAndRendererExtension = {
  name: 'htmlBlock',
  level: 'block',
  tokenizer(source) {
    const name = OPENING.exec(source)?.[1]?.toLowerCase() ?? '';
    if (!HOLD_BLOCKS.has(name) && !OTHER_BLOCKS.has(name)) return undefined;
    const root = tagAt(source, source.indexOf('<'));
    if (!root || root.selfClosing) return undefined;
    const lexer = this.lexer as ExtraLexer;
    // marked ends a block at a blank line, which suits an element that is never closed.
    if (!markdownMode(root) && !hasEndTag(lexer, source, name)) return undefined;
    return { type: 'htmlBlock', ...readElement(lexer, source, root) };
  },
  renderer(token) {
    return `${this.parser.parse(token.tokens ?? [])}\n`;
  },
};

function hasEndTag({ neverClosed }: ExtraLexer, source: string, name: string): boolean {
  if (!neverClosed.has(name) && !new RegExp(`</${name}`, 'i').test(source)) neverClosed.add(name);
  return !neverClosed.has(name);
}

function readElement(lexer: ExtraLexer, source: string, root: Tag): { raw: string; tokens: Token[] } {
  const tokens: Token[] = [];
  let position = root.start;
  const keepUpTo = (end: number) => {
    const text = source.slice(position, end);
    tokens.push({ type: 'html', raw: text, text, block: true });
    position = end;
  };

  let tags = findTags(source, 'html', root.start);
  let depth = 0;
  let end = source.length;
  for (let next = tags.next(); !next.done; next = tags.next()) {
    const tag = next.value;
    depth += nesting(tag, root.name);
    if (depth === 0) {
      end = tag.end;
      break;
    }
    const mode = markdownMode(tag);
    if (!mode) continue;
    keepUpTo(tag.end);
    position = contentEnd(source, tag);
    for (const token of lexContent(lexer, source.slice(tag.end, position), mode)) tokens.push(token);
    tags = findTags(source, 'html', position);
  }
  keepUpTo(end);
  return { raw: source.slice(0, end), tokens };
}

function markdownMode(tag: Tag): 'block' | 'span' | undefined {
  const value = tag.closing || tag.selfClosing ? undefined : readAttributes(tag).get('markdown');
  if (value === '1') return HOLD_BLOCKS.has(tag.name) ? 'block' : 'span';
  return value === 'block' || value === 'span' ? value : undefined;
}

function nesting(tag: Tag, name: string): number {
  if (tag.name !== name || tag.selfClosing) return 0;
  return tag.closing ? -1 : 1;
}

function contentEnd(source: string, opening: Tag): number {
  let depth = 1;
  for (const tag of findTags(source, 'markdown', opening.end)) {
    depth += nesting(tag, opening.name);
    if (depth === 0) return tag.start;
  }
  return source.length;
}

function lexContent(lexer: ExtraLexer, content: string, mode: 'block' | 'span'): Token[] {
  if (mode === 'span') return [{ type: 'text', raw: content, text: content, tokens: lexer.inline(content) }];
  // Content indented to match its tags is not a code block.
  return lexer.nestedBlocks(outdent(content, (indents) => indents[0] ?? 0).trimEnd());
}
