import type { TokenizerExtension } from 'marked';
import { trailingAttributes } from './attribute-lists.ts';
import { type ExtraLexer, normalizeLabel } from './lexer.ts';

const DEFINITION_LINE = /^ {0,3}\[([^\]\n]+)\]:.*/;

/** `[label]: address "title" {.class}`, which unlike marked's own may directly follow a paragraph. */
export const linkDefinition: TokenizerExtension = {
  name: 'linkDefinition',
  level: 'block',
  tokenizer(source) {
    const [line, label = ''] = DEFINITION_LINE.exec(source) ?? [];
    if (!line) return undefined;
    const lexer = this.lexer as ExtraLexer;
    const { text, attributes } = trailingAttributes(line);
    const token = lexer.tokenizer.def(attributes ? text : source);
    if (!token) return undefined;
    if (!lexer.tokens.links[token.tag]) {
      lexer.tokens.links[token.tag] = { href: token.href, title: token.title };
      if (attributes) lexer.linkAttributes.set(normalizeLabel(label), attributes);
    }
    return attributes ? { ...token, raw: line } : token;
  },
};
