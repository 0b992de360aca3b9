import { describe, expect, test } from 'vitest';
import { markingsOf } from '../../../src/admin/editor/markings.ts';
import { vocabularyOf } from '../../../src/admin/editor/vocabulary.ts';
import { adviceAt, explanationAt } from '../../../src/client/editor/advice.ts';
import { insertionOf } from '../../../src/client/editor/insertion.ts';
import { elementNamed, elementsAt } from '../../../src/client/editor/outline.ts';
import { listPaths } from '../../../src/definition/references.ts';
import { Elements } from '../../../src/elements/registry.ts';
import { compile, folderWith, formOf } from '../../support/compile.ts';

const FILES = ['map.png', 'terms.pdf'];
const vocabulary = vocabularyOf(new Elements(), FILES);
const fields = [
  { path: 'who.name', label: 'Your name', type: 'textinput', choices: [] },
  { path: 'guest.name', label: 'Name', type: 'textinput', choices: [] },
  { path: 'who.meal', label: 'Meal', type: 'radioset', choices: ['Fish', "Chef's own"] },
];
const knowledge = { ...vocabulary, fields };

/** A text in which ‸ is the cursor, as its lines and the cursor's line and column. */
function typed(text): [string[], number, number] {
  const before = text.split('‸')[0].split('\n');
  return [text.replace('‸', '').split('\n'), before.length - 1, before.at(-1).length];
}

describe('completion', () => {
  const IN_FIELD = 'form:\n  a:\n    type: numberinput\n    ';

  test.each([
    ['‸', ['meta', 'form'], ['type']],
    ['meta:\n  title: A\n  ‸', ['storage', 'email'], ['title', 'label']],
    ['meta:\n  storage: ‸', ['shared', 'individual', 'none'], []],
    ['meta:\n  review: ‸', ['true', 'false'], []],
    ['meta:\n  email:\n    - recipients: a@example.org\n    - wh‸', ['when', 'recipients'], ['title']],
    ['meta:\n  email:\n    cc:\n      - ‸', ['meal'], ['when']],
    ['meta:\n  access:\n    ‸', ['password', 'sign_in'], []],
    ['meta:\n  logo: m‸', FILES, []],
    ['form:\n  a:\n    ‸', ['type', 'label'], ['choices']],
    ['form:\n  a:\n    type: ra‸', ['radioset', 'rating', 'clone'], []],
    [`${IN_FIELD}‸`, ['step', 'validation', 'hint'], ['type', 'choices', 'validate']],
    [`${IN_FIELD}validation:\n      ‸`, ['min', 'required'], ['minwords']],
    [`${IN_FIELD}validation:\n      required: ‸`, ['true', 'meal'], []],
    [`${IN_FIELD}visible: not m‸`, ['meal', 'who.name', 'guest.name', 'today'], ['name']],
    [`${IN_FIELD}visible: meal == ‸`, ["'Fish'", '"Chef\'s own"'], ['meal']],
    [`${IN_FIELD}visible: meal == fi‸`, ["'Fish'"], ['first']],
    [`${IN_FIELD}label: Hello {{‸`, ['meal'], ['today']],
    ['form:\n  a:\n    type: markdown\n    markdown: |\n      Note: dear {{m‸', ['meal'], []],
    [
      'form:\n  p:\n    type: pages\n    children:\n      one:\n        ‸\n        children:\n          a: {type: hr}',
      ['background'],
      ['children'],
    ],
    [
      'form:\n  p:\n    type: clone\n    children:\n      a:\n        Type: Sorter\n        ‸',
      ['items'],
      ['item_label'],
    ],
    ['form:\n  fields:\n    a:\n      type: sorter\n      ‸', ['items'], []],
    ['form:\n  a: {type: radioset, choices: [A, B], al‸}', ['alignment'], ['step']],
    ['form:\n  a: {type: upload, validation: {fi‸}}', ['filesize'], ['label']],
    ['form:\n  a: {type: ‸', ['textinput'], []],
  ])('in %j offers %j', (text, wanted, unwanted) => {
    const labels = adviceAt(...typed(text), knowledge).proposals.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test.each([
    'form:\n  na‸',
    'form:\n  g:\n    type: fieldset\n    children:\n      la‸',
    `${IN_FIELD}label: Your ty‸`,
    `${IN_FIELD}# la‸`,
    'form:\n  a:\n    type: numberinputlabel: Age‸',
    `${IN_FIELD}visible: guest.name == 'me‸`,
    'form:\n  a:\n    type: markdown\n    markdown: |\n      type: te‸',
    'form:\n  a:\n    type: radioset\n    choices:\n      - la‸',
  ])('in %j offers nothing, since the words are the author’s own', (text) => {
    expect(adviceAt(...typed(text), knowledge)).toBeUndefined();
  });

  test.each([
    [`${IN_FIELD}hi‸`, 'hint', 2, 'hint: '],
    [`${IN_FIELD}hi‸: A`, 'hint', 2, 'hint'],
    [`${IN_FIELD}label: A {{me‸`, 'meal', 2, 'meal}}'],
    [`${IN_FIELD}label: A {{me‸}}`, 'meal', 2, 'meal'],
    [`${IN_FIELD}visible: 1 < who.n‸`, 'who.name', 5, 'who.name'],
  ])('in %j, %s replaces %i characters by %j', (text, label, length, inserted) => {
    const advice = adviceAt(...typed(text), knowledge);
    expect([advice.length, advice.proposals.find((each) => each.label === label).text]).toEqual([length, inserted]);
  });

  test.each([
    ['meta:\n  access: ‸', true],
    ['meta:\n  columns: ‸', true],
    [`${IN_FIELD}visible: guest.name == true‸`, true],
    [`${IN_FIELD}visible: length(meal) > 10‸`, true],
    [`${IN_FIELD}visible: ‸`, false],
    [`${IN_FIELD}visible: origin‸`, false],
  ])('after %j, the line may end: %s', (text, expected) =>
    expect(adviceAt(...typed(text), knowledge).mayEndHere).toBe(expected),
  );

  test.each([
    ['meta:\n  quota‸: 3', 'quota: With storage: individual, the most'],
    ['form:\n  a‸:\n    type: rating', 'rating: A point on a scale'],
    [`${IN_FIELD}validation:\n      required‸: false`, 'required: Whether it must be answered'],
    [`${IN_FIELD}visible: me‸al == 'Fish'`, "meal: The answer to “Meal”. Its choices are Fish, Chef's own."],
    [`${IN_FIELD}label:\n      de: Zahl‸`, 'label: The text that names it'],
    [`${IN_FIELD}lable‸: A`, 'numberinput: A number.'],
  ])('explains %j', (text, start) => expect(explanationAt(...typed(text), knowledge)).toContain(start));
});

describe('the outline', () => {
  const TEXT = `form:
  name: {type: textinput}
  "grid":   # quoted
    type: table
    children:
      name:
        type: markdown
        markdown: |
          children:
            other: text
# a remark at the margin

        column: is-half`.split('\n');

  test.each([
    [0, ''],
    [1, 'name'],
    [4, 'grid'],
    [9, 'grid.name'],
    [12, 'grid.name'],
  ])('line %i belongs to %j', (line, path) =>
    expect(
      elementsAt(TEXT, line)
        .map(({ key }) => key)
        .join('.'),
    ).toBe(path),
  );

  test.each([
    ['name', 1],
    ['grid.name', 5],
    ['grid.a_row', 2],
    ['other', undefined],
  ])('%s is written in line %s', (path, line) => expect(elementNamed(TEXT, path.split('.'))?.line).toBe(line));
});

describe('Add a question', () => {
  function add(type, text) {
    const [lines, cursorLine] = typed(text);
    const insertion = insertionOf(vocabulary.elements.find(({ name }) => name === type).snippet, lines, cursorLine);
    return (
      insertion &&
      lines
        .toSpliced(insertion.line + (insertion.replaces ? 0 : 1), insertion.replaces ? 1 : 0, ...insertion.lines)
        .join('\n')
    );
  }

  const GROUP =
    'form:\n  g:\n    type: fieldset\n    children:\n      a:\n        type: textinput\n  z:\n    type: textinput\n';
  const PAGES =
    'form:\n  p:\n    type: pages\n    children:\n      one:\n        children:\n          a: {type: textinput}\n';
  const PLACES = [
    ['an empty text', '‸', 'text'],
    ['a text with no form', 'meta:\n  title: A‸\n', 'text'],
    ['an empty form', 'form:‸\nmeta: {title: A}', 'text'],
    ['empty braces', 'form: {}‸', 'text'],
    ['the settings', `meta: {title: A‸}\n${GROUP}`, 'g.a z text'],
    ['a field in a group', GROUP.replace('textinput', 'text‸input'), 'g.a g.text z'],
    ["a group's own lines", GROUP.replace('fieldset', 'fieldset‸'), 'g.a g.text z'],
    ['the last line', `${GROUP}‸`, 'g.a z text'],
    ['the lines of pages', PAGES.replace('pages', 'pages‸'), 'p.one.a p.one.text'],
    ['an indentation of four', GROUP.replace(/^ +/gm, '$&$&').replace('textinput', 'textinput‸'), 'g.a g.text z'],
    [
      'a list that is not indented',
      'form:\n  a:‸\n    type: radioset\n    choices:\n    - A\n\n    - B\n  z: {type: email}',
      'a text z',
    ],
    ['a text whose id is taken', 'form:\n  text: {type: email}‸\n  text_2: {type: email}', 'text text_3 text_2'],
    ["Grav's fields", 'form:\n  fields:\n    a:‸\n      type: email', 'a text'],
    ['children in braces', 'form:\n  g:‸\n    type: fieldset\n    children: {a: {type: email}}', 'g.a text'],
  ];

  test.each(PLACES)('with the cursor in %s gives the right order', (_place, text, paths) => {
    expect([...listPaths(formOf(add('textinput', text)).root).keys()].join(' ')).toBe(paths);
  });

  test.each(vocabulary.elements.map(({ name }) => name))(
    'has a snippet for %s that passes check wherever it is put',
    (type) => {
      const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, 'x'])));
      expect(vocabulary.elements.find(({ name }) => name === type).title).not.toBe(type);
      for (const [place, text] of PLACES) {
        const { form, diagnostics } = compile(add(type, text), {}, folder);
        expect(diagnostics, place).toEqual([]);
        expect(form.nodes.map((node) => node.type)).toContain(type);
      }
    },
  );

  test('gives the fields of a second group other ids, and leaves a form in braces alone', () => {
    expect([...listPaths(formOf(add('fieldset', `${add('fieldset', '‸')}\n‸`)).root).keys()]).toEqual([
      'group.detail',
      'group_2.detail_2',
    ]);
    expect(add('textinput', 'form: {a: {type: email}}‸')).toBeUndefined();
  });
});

describe('a suggestion', () => {
  const field = (lines) =>
    `form:\n  name:\n    type: radioset\n    choices: [Yes, No]\n  other:\n    ${lines.replaceAll('\n', '\n    ')}\n`;

  test.each([
    ['type: texinput', 'type: textinput'],
    ['type: "select"', 'type: "dropdown"'],
    ['label: typ\ntpye: email', 'label: typ\ntype: email'],
    ['type: checkbox\nchoices: [A]', 'type: checklist\nchoices: [A]'],
    ['type: email\nlable: lable', 'type: email\nlabel: lable'],
    ['type: email\nvalidation: {requierd: false}', 'type: email\nvalidation: {required: false}'],
    ["type: email\nvisible: name == 'No' or nam == 'Yes'", "type: email\nvisible: name == 'No' or name == 'Yes'"],
    ["type: email\nvisible: name == 'Yess'", "type: email\nvisible: name == 'Yes'"],
    ['type: email\nvisible: lenght(name) > 2', 'type: email\nvisible: length(name) > 2'],
    ['type: email\nlabel: {{nmae}} again', 'type: email\nlabel: {{name}} again'],
    ['type: email\nvisible: >\n  name and\n  lenght(name)', 'type: email\nvisible: >\n  name and\n  length(name)'],
    ['type: email\nlabel: Dear {{nmae}}', 'type: email\nlabel: Dear {{name}}'],
    [
      'type: markdown\nmarkdown: |\n  Hello,\n\n  dear {{nmae}}',
      'type: markdown\nmarkdown: |\n  Hello,\n\n  dear {{name}}',
    ],
  ])('makes %j into %j', (written, mended) => {
    const [text, lines] = [field(written), field(written).split('\n')];
    const { place, suggestion } = markingsOf(compile(text).diagnostics, 'config.yaml', text).find(
      (each) => each.suggestion,
    );
    lines[place.line - 1] = [...lines[place.line - 1]].toSpliced(place.column - 1, place.length, suggestion).join('');
    expect(lines.join('\n')).toBe(field(mended));
  });

  test('is not made where the hint names no word, and another file’s mistake has no place in the text', () => {
    const text = field('type: email\nrequired: false');
    const { diagnostics } = compile(text);
    expect(markingsOf(diagnostics, 'config.yaml', text)).toEqual([
      { severity: 'warning', text: expect.stringContaining('validation'), place: { line: 7, column: 5, length: 8 } },
    ]);
    expect(markingsOf(diagnostics, 'other.yaml', text)).toEqual([
      { severity: 'warning', text: expect.stringMatching(/^config.yaml, line 7/) },
    ]);
  });
});
