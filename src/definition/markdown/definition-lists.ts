import type { Token, TokenizerAndRendererExtension } from 'marked';
import { readHangingBlock } from './indentation.ts';
import type { ExtraLexer } from './lexer.ts';

interface Definition {
  tag: 'dt' | 'dd';
  tokens: Token[];
}

const MARKER = /^ {0,3}:[ \t]/;

/**
 * Starts at a `: definition` line and turns the paragraph before it into terms. Looking back
 * spares every other paragraph a search ahead, and leaves headings, lists and code to marked.
 */
export const definitionList: TokenizerAndRendererExtension = {
  name: 'definitionList',
  level: 'block',
  tokenizer(source, tokens) {
    const marker = MARKER.exec(source)?.[0];
    if (!marker) return undefined;
    const lexer = this.lexer as ExtraLexer;
    const afterBlank = tokens.at(-1)?.type === 'space';
    const terms = takeLast(tokens, 'paragraph', 'text');
    const list = takeLast(tokens, 'definitionList');
    if (!terms && !list) return undefined;

    const items: Definition[] = list && 'items' in list ? list.items : [];
    if (terms && 'text' in terms) {
      for (const term of terms.text.trim().split('\n')) items.push({ tag: 'dt', tokens: [inline(lexer, term)] });
    }
    const { raw, body } = readHangingBlock(source, marker.length);
    const blocks = lexer.nestedBlocks(body);
    const [first] = blocks;
    // As in a list, only blank lines make paragraphs.
    if (first?.type === 'paragraph' && !afterBlank && !blocks.some((block) => block.type === 'space')) {
      blocks[0] = { ...first, type: 'text' };
    }
    items.push({ tag: 'dd', tokens: blocks });
    return { type: 'definitionList', raw, items };
  },
  renderer(token) {
    const items: Definition[] = token.items;
    const html = items.map(({ tag, tokens }) => `<${tag}>${this.parser.parse(tokens)}</${tag}>\n`);
    return `<dl>\n${html.join('')}</dl>\n`;
  },
};

function inline(lexer: ExtraLexer, line: string): Token {
  const text = line.trim();
  return { type: 'text', raw: line, text, tokens: lexer.inline(text) };
}

/** Removes the last block, and the blank lines after it, if it has one of the types. */
function takeLast(tokens: Token[], ...types: string[]): Token | undefined {
  const index = tokens.findLastIndex((token) => token.type !== 'space');
  return types.includes(tokens[index]?.type ?? '') ? tokens.splice(index)[0] : undefined;
}
