import { describe, expect, test } from 'vitest';
import { compile } from '../../support/compile.ts';

/** A definition whose field `a` begins on line 2, with one option a line from line 3 on. */
const field = (...options: string[]): string => `form:\n  a:\n${options.map((line) => `    ${line}\n`).join('')}`;
const when = (condition: string): string =>
  `${field('type: hr', `visible: ${condition}`)}  name: {type: textinput}\n  box: {type: fieldset, children: {city: {type: textinput}}}`;

function expectOne(definition: string, severity: string, line: number, words: string): void {
  const { form, diagnostics } = compile(definition);
  expect(diagnostics).toMatchObject([{ severity, line }]);
  expect(`${diagnostics[0]?.message} ${diagnostics[0]?.hint}`).toContain(words);
  expect(form !== undefined).toBe(severity === 'warning');
}

describe('an error names its line and cause, and gives no form', () => {
  test.each<[string, string, number, string]>([
    ['an empty file', '', 1, '`form`'],
    ['no form', 'meta:\n  title: A', 1, '`form`'],
    ['a list of elements', 'form:\n  - type: hr', 2, 'no dashes'],
    ['an unknown type', field('type: textinptu'), 3, '`textinput`'],
    ['an HTML name for a type', field('type: select'), 3, '`dropdown`'],
    ['no type', field('label: A'), 2, '`type`'],
    ['a space in an id', 'form:\n  my name: {type: hr}', 2, 'id'],
    ['an id given twice', 'form:\n  a: {type: hr}\n  a: {type: hr}', 3, 'line 2'],
    ['no choices', field('type: radioset'), 2, '`choices`'],
    ['an empty list of choices', field('type: dropdown', 'choices: []'), 4, 'empty'],
    ['a closing day that does not exist', 'meta:\n  closes: 2026-02-30\nform: {}', 2, 'not a real date'],
    ["an alias among the server's addresses", 'meta:\n  routes: {aliases: [/_admin]}\nform: {}', 2, 'plain path'],
    ['a redirect to no address', 'meta:\n  redirect: elsewhere', 2, 'must begin with /'],
    ['! for not', when("'!name'"), 4, 'Write `not`'],
    [
      'a path that no column has',
      `${field('type: hr', 'visible: t.gone')}  t: {type: table, repeat: 2, children: {b: {type: email}}}`,
      4,
      'names no field',
    ],
    ['no items', field('type: sorter'), 2, '`items`'],
    ['no markdown', field('type: markdown'), 2, '`markdown`'],
    ['no src', field('type: image'), 2, '`src`'],
    ['no href', field('type: download'), 2, '`href`'],
    ['no value', field('type: hidden'), 2, '`value`'],
    ['no children', field('type: clone'), 2, '`children`'],
    ['no columns', field('type: table', 'children: {b: {type: hr}}'), 2, '`repeat`'],
    ['a bad switch', field('type: textinput', 'readonly: maybe'), 4, 'true or false'],
    ['a bad pattern', field('type: textinput', 'validation:', '  match: /(/'), 5, 'pattern'],
    ['a bad flag', field('type: textinput', 'validation:', '  match: /a/x'), 5, 'flag'],
    ['a bad size', field('type: upload', 'validation:', '  filesize: big'), 5, '2MB'],
    ['an impossible date', field('type: date', 'validation:', '  start: 2026-02-31'), 5, 'real date'],
    ['start after end', field('type: time', 'validation:', '  start: 10:00', '  end: 9:00'), 5, 'after'],
    ['min above max', field('type: numberinput', 'validation:', '  min: 2', '  max: 1'), 5, 'above'],
    ['a tab', 'form:\n  a:\n\ttype: hr', 3, 'tab'],
    ['an open quote', field('type: hr', "label: 'A", 'column: is-half'), 4, 'never closed'],
    ['an unknown alias', field('type: radioset', 'choices: *none'), 4, 'anchor'],
    ['an unfinished condition', when('name =='), 4, 'cannot be read'],
    ['empty parentheses', when('name == ()'), 4, 'parentheses'],
    ['an open parenthesis', when('(name'), 4, 'unclosed'],
    ['a single =', when("name = 'x'"), 4, '`==`'],
    ['&&', when('name && name'), 4, '`and`'],
    ['curly quotes', when('name == ‘x’'), 4, 'curly'],
    ['text without quotes', when('name == Ada'), 4, 'quotes'],
    ['an unknown function', when('lenght(name)'), 4, '`length`'],
    ['too few values for a function', when('if(name)'), 4, 'takes 3'],
    ['too many for one that takes one or two', when('round(name, 1, 2)'), 4, '`round` takes 1 or 2 values, not 3'],
    ['none for one that takes any number', when('sum()'), 4, '`sum` takes at least 1 value, not 0'],
    [
      'a day or a month first',
      field('type: date', 'default: 04.03.2027'),
      4,
      'two different days: “04.03.2027”. Write it as year-month-day: 2027-03-04 or 2027-04-03.',
    ],
    ['the same with a time', 'meta:\n  closes: 04/03/2027 17:00\nform: {}', 2, '2027-03-04 17:00 or 2027-04-03 17:00'],
    ['a year of two digits', field('type: date', 'default: 4.3.27'), 4, 'Write it as year-month-day, like 2026-12-31.'],
    ['a time in words', field('type: time', 'default: noon'), 4, 'Write it as hours:minutes, like 14:30.'],
    ['a misspelt field', when("nmae == 'x'"), 4, '`name`'],
    ['a path with a wrong container', when("bag.city == 'x'"), 4, '`box.city`'],
    ['a property of an answer', when('name.length > 1'), 4, 'names no field'],
    ['a path to a container', when('box'), 4, 'no answer'],
    ['a condition on itself', field('type: textinput', 'visible: a'), 4, 'circular'],
    ['a condition on a child', field('type: fieldset', 'visible: a.b', 'children: {b: {type: email}}'), 4, 'circular'],
    ['two in a circle', `${field('type: email', 'visible: b')}  b: {type: email, visible: a}`, 4, 'circular'],
    [
      'choices that depend on themselves',
      field('type: radioset', 'conditional_choices:', "  - visible: a == 'x'", '    choices: [x]'),
      5,
      'circular',
    ],
  ])('%s', (_title, definition, line, words) => expectOne(definition, 'error', line, words));
});

describe('a warning names its line and cause, and the form is served', () => {
  test.each<[string, string, number, string]>([
    ['an unknown option', field('type: textinput', 'lable: A'), 4, '`label`'],
    ['an unknown rule', field('type: textinput', 'validation:', '  requird: no'), 5, '`required`'],
    ['a rule beside the type', field('type: textinput', 'required: no'), 4, 'below `validation:`'],
    ['an option among the rules', field('type: textinput', 'validation:', '  label: A'), 5, 'further out'],
    ['rules on a clone', field('type: clone', 'children: {b: {type: hr}}', 'validation: {max: 3}'), 5, '`max` belongs'],
    ['an unknown meta key', `${field('type: hr')}meta:\n  titel: A`, 5, '`title`'],
    ['an unknown language', `${field('type: hr')}meta:\n  language: xx`, 5, 'English'],
    ['a choice given twice', field('type: radioset', 'choices:', '  - x', '  - x'), 6, 'twice'],
    ['a default that is no choice', field('type: radioset', 'choices: [x]', 'default: z'), 5, 'not among'],
    [
      'a comparison with no choice',
      `${field('type: radioset', 'choices: [x]')}  b: {type: hr, visible: a == 'z'}`,
      5,
      'never',
    ],
    [
      'choices beside conditional choices',
      field('type: radioset', 'choices: [x]', 'conditional_choices: [{visible: true, choices: [z]}]'),
      4,
      'not used',
    ],
    ['a colon in unquoted text', field('type: textinput', 'label: Note: this'), 4, 'colon'],
    ['a condition that begins with a quote', when("'x' in name"), 4, 'quotes'],
    ['a colour taken for a comment', field('type: hr', 'color: #fff'), 4, 'comment'],
    ['a missing file', field('type: image', 'src: gone.png'), 4, 'missing'],
  ])('%s', (_title, definition, line, words) => expectOne(definition, 'warning', line, words));
});

test.each([
  ['a message with no rule', field('type: email', 'validation:', '  message: Wrong'), 5, 'there is no `rule`'],
  ['retention with a shared record', 'meta:\n  retention: 30d\nform: {}', 2, '`storage: individual`'],
  ['a missing file of public/', field('type: image', 'src: /100%.png'), 4, "missing from the site's public/"],
])('%s is a warning', (_what, definition, line, words) => expectOne(definition, 'warning', line, words));

test('all problems are told at once, in the order of the file', () => {
  const { diagnostics } = compile('form:\n  a: {type: hr, visible: gone}\n  b: {type: what}\n  c: {type: hr, x: 1}');
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 3, 4]);
});

describe('a definition past a limit is refused with the name of the limit', () => {
  const nested = (depth: number): string =>
    `form: ${'{a: {type: fieldset, children: '.repeat(depth)}{b: {type: hr}}${'}}'.repeat(depth)}`;
  const aliases = Array.from({ length: 5 }, (_, n) => `x${n + 1}: &x${n + 1} [${`*x${n}, `.repeat(10)}]`).join('\n');

  test.each([
    ['definitionDepth', nested(31), {}],
    ['definitionDepth', nested(200), {}],
    ['definitionSize', field('type: hr'), { definitionSize: 10 }],
    ['definitionSize', `x0: &x0 text\n${aliases}\n${field('type: hr')}`, { definitionSize: 10_000 }],
    ['fields', field('type: table', 'repeat: 100', 'children: {b: {type: email}}'), { fields: 100 }],
    ['cloneRows', field('type: clone', 'min: 501', 'children: {b: {type: email}}'), {}],
  ])('%s (case %#)', (limit, definition, limits) => {
    const { form, diagnostics } = compile(definition, limits);
    expect(form).toBeUndefined();
    expect(diagnostics[0]?.message).toContain(`limits.${limit}`);
  });

  test('but 30 containers deep is allowed', () => expect(compile(nested(30)).diagnostics).toEqual([]));
});

test.each([
  ['label: Room #4 or other', 'this value is cut to “Room”'],
  ['label: # of guests', 'this value is empty'],
  ['label: #4', 'this value is empty'],
  ['label: Room # the number follows later', undefined],
  ['label: "Room #4"', undefined],
  ['label: # in both languages\n      en: Room', undefined],
  ['column: is-half #for now', undefined],
  ['choices:\n      - Yes\n      Maybe\n    label: A', 'This line stands in a list, and has no dash.'],
])('a newcomer who writes %j is told: %s', (lines, words) => {
  const { diagnostics } = compile(`form:\n  a:\n    type: textinput\n    ${lines}\n`);
  expect(diagnostics.map(({ message }) => message)).toEqual(words ? [expect.stringContaining(words)] : []);
});

test('an `email` whose recipients are still a comment is a warning', () => {
  const { diagnostics } = compile('meta:\n  email:\n  #   recipients: a@example.org\nform: {a: {type: email}}');
  expect(diagnostics).toMatchObject([
    { severity: 'warning', line: 2, message: expect.stringContaining('No mail is sent') },
  ]);
});
