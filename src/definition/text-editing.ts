import { isMap } from '../files/yaml.ts';

/** Lets plugins change the words of a form while it is compiled. Ids, values and conditions are never among them. */

/** `option` names where the text was written. Markdown comes as the HTML that was made of it. */
export type TextEditor = (text: string, about: { option: string; isHtml: boolean }) => string;

const PLAIN_TEXTS = [
  'title',
  'label',
  'tooltip',
  'placeholder',
  'prefix',
  'suffix',
  'item_label',
  'add_label',
  'empty_label',
  'alt',
  'headers',
  'message',
  'subject',
];

/** Quotes need no escape outside a tag, and a plugin that curls them must see them. */
export const withBareQuotes = (html: string): string =>
  html.replace(/<(?:"[^"]*"|'[^']*'|[^"'<>])*>|&(quot|apos|#39|#x27);/g, (found, name?: string) =>
    name ? (name === 'quot' ? '"' : "'") : found,
  );

/** The options of an element or of `meta`, with those edited that people read as they are. */
export function withEditedTexts<Options extends object>(options: Options, edit: TextEditor | undefined): Options {
  if (!edit) return options;
  const edited = (option: string, value: unknown): unknown => {
    if (option === 'email' && Array.isArray(value)) return value.map((mail) => withEditedTexts(mail, edit));
    if ((option === 'validation' || option === 'confirmation') && isMap(value)) return withEditedTexts(value, edit);
    if ((option === 'messages' || option === 'buttons') && isMap(value)) {
      const asOne = (words: unknown): unknown => edited(option === 'buttons' ? 'label' : 'message', words);
      return Object.fromEntries(Object.entries(value).map(([name, words]) => [name, asOne(words)]));
    }
    if (!PLAIN_TEXTS.includes(option)) return value;
    if (Array.isArray(value)) return value.map((entry) => edited(option, entry));
    return typeof value === 'string' && value ? edit(value, { option, isHtml: false }) : value;
  };
  return Object.fromEntries(
    Object.entries(options).map(([option, value]) => [option, edited(option, value)]),
  ) as Options;
}
