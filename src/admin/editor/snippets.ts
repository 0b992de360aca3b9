import type { KnownElement } from '../../engine/editor-model.ts';
import { PICTURE_FILE } from './folder-files.ts';

/** What "Add a question" inserts for each type, in the order in which it offers them. */

const field = (id: string, label: string, indent = '  '): string[] =>
  [`${id}:`, '  type: textinput', `  label: ${label}`].map((line) => indent + line);

const choices = (option: string, ...names: string[]): string[] => [`${option}:`, ...names.map((name) => `  - ${name}`)];

const page = (id: string, label: string, fieldId: string): string[] => [
  ...[`  ${id}:`, `    label: ${label}`, '    children:'],
  ...field(fieldId, 'Your question', '      '),
];

type Recipe = [title: string, id: string, ...lines: string[]];

const QUESTION = 'label: Your question';

const recipesFor = (files: string[]): Record<string, Recipe> => ({
  textinput: ['Short text', 'text', QUESTION],
  textarea: ['Long text', 'message', QUESTION],
  email: ['Email address', 'email', 'label: Your email address'],
  phone: ['Phone number', 'phone', 'label: Your phone number'],
  url: ['Web address', 'website', 'label: Your website'],
  numberinput: ['Number', 'number', 'label: How many?'],
  radioset: ['One of a few choices', 'choice', QUESTION, ...choices('choices', 'First choice', 'Second choice')],
  checklist: ['Several of a few choices', 'ticks', QUESTION, ...choices('choices', 'First choice', 'Second choice')],
  dropdown: [
    'One from a long list',
    'selection',
    QUESTION,
    'empty_label: Please choose',
    ...choices('choices', 'First choice', 'Second choice'),
  ],
  checkbox: ['One box to tick', 'agreement', 'label: I agree'],
  date: ['Date', 'day', 'label: Which day?'],
  time: ['Time', 'time', 'label: At what time?'],
  datetime: ['Date and time', 'moment', 'label: When?'],
  month: ['Month', 'month', 'label: Which month?'],
  rating: ['Rating', 'rating', 'label: How did you like it?'],
  matrix: [
    'Several ratings in a grid',
    'grid',
    'label: How were these?',
    ...choices('rows', 'First thing', 'Second thing'),
    ...choices('choices', 'Poor', 'Fair', 'Good'),
  ],
  sorter: [
    'Things to put in order',
    'order',
    'label: Put these in order',
    ...choices('items', 'First thing', 'Second thing'),
  ],
  upload: ['File upload', 'attachment', 'label: Your file'],
  signature: ['Signature', 'signature', 'label: Your signature'],
  computed: ['Worked-out value', 'total', 'label: Total', 'expression: 2 * 21'],
  hidden: ['Hidden value', 'source', 'value: website'],
  markdown: ['Text to read', 'note', 'markdown: |', '  Write your text here. It can be **bold**.'],
  image: [
    'Picture',
    'picture',
    `src: ${JSON.stringify(files.find((name) => PICTURE_FILE.test(name)) ?? 'picture.png')}`,
    'alt: What the picture shows',
  ],
  download: [
    'File to download',
    'document',
    'label: Read this first',
    `href: ${JSON.stringify(files.find((name) => /\.pdf$/i.test(name)) ?? 'document.pdf')}`,
  ],
  hr: ['Line', 'line'],
  spacer: ['Empty room', 'gap'],
  fieldset: [
    'Group of questions',
    'group',
    'label: Name of the group',
    'children:',
    ...field('detail', 'Your question'),
  ],
  clone: [
    'Group that people can repeat',
    'entries',
    'label: Entries',
    'item_label: Entry',
    'children:',
    ...field('entry', 'Your question'),
  ],
  table: ['Table', 'table', 'label: Name of the table', 'repeat: 2', 'children:', ...field('cell', 'Your question')],
  pages: [
    'Pages',
    'pages',
    'children:',
    ...page('first_page', 'First page', 'opening'),
    ...page('second_page', 'Second page', 'closing'),
  ],
});

type Described = Omit<KnownElement, 'title' | 'snippet'>;

/** The types of plugins and templates come last, with only a label. `files` are those of the form's folder. */
export function withSnippets(
  elements: Described[],
  isBuiltIn: (name: string) => boolean,
  files: string[],
): KnownElement[] {
  const recipes = new Map(Object.entries(recipesFor(files)).filter(([name]) => isBuiltIn(name)));
  const order = [...recipes.keys(), ...elements.map(({ name }) => name)];
  return elements
    .toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((element) => {
      const { name } = element;
      const [title, id, ...lines] = recipes.get(name) ?? [name, name.replace(/\W/g, '_'), QUESTION];
      return { ...element, title, snippet: { id, lines: [`type: ${name}`, ...lines] } };
    });
}
