import type { TokenizerExtension } from 'marked';

export const PLACEHOLDER = /\{\{[\w\u00c0-\uffff.[\] -]+\}\}/;
const AT_START = new RegExp(`^${PLACEHOLDER.source}`);
const ANYWHERE = new RegExp(PLACEHOLDER.source, 'g');

/** Keeps `{{people[0].first_name}}` whole, although its brackets and underscores are Markdown. */
export const placeholder: TokenizerExtension = {
  name: 'placeholder',
  level: 'inline',
  tokenizer(source) {
    const raw = AT_START.exec(source)?.[0];
    return raw ? { type: 'text', raw, text: raw } : undefined;
  },
};

/** Hides a placeholder's underscores from the search for the end of emphasis. */
export function maskPlaceholders(source: string): string {
  return source.replace(ANYWHERE, (text) => text.replaceAll('_', 'a'));
}
