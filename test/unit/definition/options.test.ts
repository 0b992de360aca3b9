import { describe, expect, test } from 'vitest';
import type { Field } from '../../../src/engine/model.ts';
import { answered, at, compile, filled, formOf } from '../../support/compile.ts';

const nodeOf = (options: string) => at(filled(formOf(`form:\n  field: {${options}}`)), 'field').node;

test('choices stay the text that was written', () => {
  const choices = ['01067', '1.10', 'No', 'null', '~', '2026-03-04', '12:30', '1e3'];
  expect(answered(`type: radioset, choices: [${choices.join(', ')}]`, '').offered).toEqual(choices);
});

test.each([
  ...['true', 'TRUE', 'yes', 'Yes', 'on', "'On'"].map((written) => [written, true]),
  ...['false', 'False', 'no', 'NO', 'off', 'oFF'].map((written) => [written, false]),
])('a switch written as %s is %s', (written, state) => {
  expect(answered(`type: email, validation: {required: ${written}}`, '').required).toBe(state);
});

test('a choice with Markdown has the written value, HTML and plain text', () => {
  const value = '**Tea** & [cake](https://example.org)';
  const known = nodeOf(`type: checklist, choices: ['${value}']`).flags.choices;
  expect((known as Map<string, unknown>).get(value)).toEqual({
    value,
    label: value,
    html: expect.stringContaining('<strong>Tea</strong>'),
    text: 'Tea & cake',
    writtenText: 'Tea & cake',
  });
});

test('a label is text, \\n breaks a tooltip, and a modal is Markdown', () => {
  const { display } = nodeOf("type: email, label: '*A* <b>', tooltip: 'a\\nb', modal: '*c*'");
  expect(display.label).toBe('*A* <b>');
  expect(display.options).toMatchObject({ tooltip: 'a\nb', modal: expect.stringContaining('<em>c</em>') });
});

test.each([
  ['', 'numeric'],
  ['step: 0.01', 'decimal'],
  ['step: any', 'decimal'],
  ['validation: {min: -5}', 'text'],
])('a numberinput with {%s} asks for the %s keypad', (options, inputmode) => {
  expect(nodeOf(`type: numberinput, ${options}`).display.derived?.inputmode).toBe(inputmode);
});

describe('containers', () => {
  const CHILDREN = 'children: {a: {type: email}}';

  test.each([
    ['repeat: 2', ['Day 1', 'Day 2']],
    ['headers: [Mon, Tue]', ['Mon', 'Tue']],
    ['headers: [Mon], repeat: 3', ['Mon', 'Day 2', 'Day 3']],
  ])('a table with %s has the columns %j', (options, labels) => {
    const table = at(filled(formOf(`form:\n  t: {type: table, label: Day, ${options}, ${CHILDREN}}`)), 't');
    expect(table.children.map(({ node }) => node.display.label)).toEqual(labels);
    expect(table.children[1]?.children[0]?.path).toBe('t.COL2.a');
  });

  test('a page needs no type, and headers win over labels', () => {
    const pages = `{one: {label: One, ${CHILDREN}}, two: {label: Two, ${CHILDREN}}}`;
    expect(nodeOf(`type: pages, headers: [First], children: ${pages}`)).toMatchObject({
      flags: { tabs: ['First', 'Two'] },
      children: [{ type: 'fieldset' }, { type: 'fieldset' }],
    });
  });

  test('a clone has from 1 to 500 rows unless it says otherwise', () => {
    expect(nodeOf(`type: clone, ${CHILDREN}`)).toMatchObject({ min: 1, max: 500 });
    expect(nodeOf(`type: clone, min: 0, max: 3, ${CHILDREN}`)).toMatchObject({ min: 0, max: 3 });
  });

  test('readonly reaches the fields inside', () => {
    expect(nodeOf(`type: fieldset, readonly: true, ${CHILDREN}`)).toMatchObject({ children: [{ readonly: true }] });
  });
});

test('anchors and merge keys share options', () => {
  const { form, diagnostics } = compile(
    'shared: &base {type: email, label: A, validation: {required: no}}\nform:\n  a: *base\n  b: {<<: *base, label: B}',
  );
  expect(diagnostics).toEqual([]);
  expect(form?.root.children.map((node) => [node.display.label, (node as Field).required])).toEqual([
    ['A', false],
    ['B', false],
  ]);
});

const GERMAN = 'form:\r\n  a:\r\n    type: email\r\n    label: Größe\r\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${GERMAN}`)],
  ['UTF-16', Buffer.from(`\ufeff${GERMAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(GERMAN, 'latin1')],
])('a definition saved as %s is read', (_encoding, bytes) => {
  expect(compile(bytes).form?.root.children[0]?.display.label).toBe('Größe');
});
