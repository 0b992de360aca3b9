import { describe, expect, test } from 'vitest';
import { withMovesApplied } from '../../../src/storage/moved-data.ts';
import { at, compile, filled, formOf, storedOf } from '../../support/compile.ts';

const text = (was?) => `{type: textinput${was ? `, was: ${was}` : ''}}`;
const box = (type, children, more = '') => `{type: ${type}, ${more} children: {${children}}}`;
const formWith = (elements) => formOf(`form: {${elements}}`);

describe('`was` carries a stored answer', () => {
  test.each([
    ['to a new id', `b: ${text('a')}`, { a: 'x' }, { b: 'x' }],
    ['into a fieldset', `g: ${box('fieldset', `a: ${text('a')}`)}`, { a: 'x' }, { g: { a: 'x' } }],
    ['out of a fieldset, which then goes', `a: ${text('g.a')}`, { g: { a: 'x' } }, { a: 'x' }],
    ['from either of two old paths', `c: ${text('[a, b]')}`, { b: 'x' }, { c: 'x' }],
    [
      'into a fieldset that has taken its id',
      `a: ${box('fieldset', `first: ${text('a')}`)}`,
      { a: 'x' },
      { a: { first: 'x' } },
    ],
    ['out of a fieldset whose id it has taken', `a: ${text('a.first')}`, { a: { first: 'x' } }, { a: 'x' }],
    [
      'with its container, and leaves what has no field',
      `h: ${box('fieldset', `a: ${text()}`, 'was: g,')}`,
      { g: { a: 'x', gone: 'y' } },
      { g: { gone: 'y' }, h: { a: 'x' } },
    ],
    [
      'into a container inside the old one',
      `g: ${box('pages', `one: ${box('fieldset', `a: ${text()}`, 'was: g,')}`)}`,
      { g: { a: 'x' } },
      { g: { one: { a: 'x' } } },
    ],
    ...['g.a', 'h.a'].map((was) => [
      `through a renamed container, as ${was}`,
      `h: ${box('fieldset', `b: ${text(was)}`, 'was: g,')}`,
      { g: { a: 'x' } },
      { h: { b: 'x' } },
    ]),
    [
      'within its row, also after an empty one',
      `c: ${box('clone', `b: ${text('c.a')}, k: ${text()}`)}`,
      { c: [{ a: '1', k: 'k' }, {}, { a: '3' }] },
      { c: [{ b: '1', k: 'k' }, {}, { b: '3' }] },
    ],
    [
      'with a clone inside a clone',
      `d: ${box('clone', `e: ${box('clone', `a: ${text()}`, 'was: c.inner,')}`, 'was: c,')}`,
      { c: [{ inner: [{ a: '1' }] }, { inner: [{ a: '2' }, { a: '3' }] }] },
      { d: [{ e: [{ a: '1' }] }, { e: [{ a: '2' }, { a: '3' }] }] },
    ],
    ['into the first row of a clone', `c: ${box('clone', `a: ${text('a')}`)}`, { a: 'x' }, { c: [{ a: 'x' }] }],
    ['into a clone that has taken its id', `a: ${box('clone', `b: ${text('a')}`)}`, { a: 'x' }, { a: [{ b: 'x' }] }],
    [
      'out of the first row only',
      `a: ${text('c.a')}`,
      { c: [{ a: '1' }, { a: '2' }] },
      { a: '1', c: [{}, { a: '2' }] },
    ],
    [
      'out of a row that it names',
      `a: ${text("'c[1].a'")}`,
      { c: [{ a: '1' }, { a: '2' }] },
      { a: '2', c: [{ a: '1' }, {}] },
    ],
    [
      'within its column',
      `t: ${box('table', `b: ${text('t.a')}`, 'repeat: 2,')}`,
      { t: { COL1: { a: '1' }, COL2: { a: '2' } } },
      { t: { COL1: { b: '1' }, COL2: { b: '2' } } },
    ],
    [
      'from the columns of a table to the rows of a clone',
      `c: ${box('clone', `a: ${text()}`, 'was: t,')}`,
      { t: { COL1: { a: '1' }, COL2: { a: '2' } } },
      { c: [{ a: '1' }, { a: '2' }] },
    ],
    [
      'from the rows of a clone to as many columns as there are',
      `t: ${box('table', `a: ${text()}`, 'was: c, repeat: 1,')}`,
      { c: [{ a: '1' }, { a: '2' }] },
      { t: { COL1: { a: '1' } }, c: [{}, { a: '2' }] },
    ],
    [
      'from the first row of a clone to a fieldset',
      `g: ${box('fieldset', `a: ${text()}`, 'was: c,')}`,
      { c: [{ a: '1' }, { a: '2' }] },
      { g: { a: '1' }, c: [{}, { a: '2' }] },
    ],
    ['that is a list', 'b: {type: checklist, was: a, choices: [x, y]}', { a: ['x', 'y'] }, { b: ['x', 'y'] }],
    ['that is a signature', 'b: {type: signature, was: a}', { a: { typed: 'Ada' } }, { b: { typed: 'Ada' } }],
    ['that is 0', 'b: {type: numberinput, was: a}', { a: 0 }, { b: 0 }],
    ['to an id that every object has', `constructor: ${text('a')}`, { a: 'x' }, { constructor: 'x' }],
    ['nowhere if its new place is taken', `b: ${text('a')}`, { a: 'old', b: 'new' }, { a: 'old', b: 'new' }],
    ['nowhere while its field exists', `a: ${text()}, b: ${text('a')}`, { a: 'x' }, { a: 'x' }],
  ])('%s', (_title, elements, stored, expected) => {
    const [form, before] = [formWith(elements), structuredClone(stored)];
    expect(withMovesApplied(stored, form)).toEqual(expected);
    expect(withMovesApplied(expected, form)).toEqual(expected);
    expect(stored).toEqual(before);
  });
});

describe('a choice says what it was', () => {
  test.each([
    ['radioset', 'choices: [Fish, {label: Vegetarian, was: Veggie}]', 'Veggie', 'Vegetarian'],
    ['dropdown', 'choices: {s: Small, l: {label: Large, was: [big, huge]}}', 'huge', 'l'],
    ['checklist', 'choices: [A, {value: b, label: Bee, was: B2}]', ['B2', 'A'], ['A', 'b']],
    ['radioset', 'conditional_choices: [{choices: [{label: New, was: Old}]}]', 'Old', 'New'],
    ['sorter', 'items: [{label: New, was: Old}]', [{ value: 'Old', enabled: true }], [{ value: 'New', enabled: true }]],
    ['radioset', 'choices: [Old, {label: New, was: Old}]', 'Old', 'Old'],
  ])('%s with %s', (type, options, stored, expected) => {
    const form = formWith(`f: {type: ${type}, ${options}}`);
    const root = filled(form, { f: stored });
    expect([storedOf(form, root).f, at(root, 'f').problem]).toEqual([expected, undefined]);
  });
});

test.each([
  [`a: ${text()}, b: ${text('a')}`, 'warning', '`a` is still a field'],
  [`b: ${text('a')}, c: ${text('a')}`, 'warning', '`b` has `was: a` already'],
  [`b: ${text('Your name')}`, 'warning', '“Your name” is not a path'],
  [`b: ${text('__proto__.x')}`, 'warning', 'is not a path'],
  ['m: {type: markdown, markdown: Hi, was: n}', 'warning', '`was` is not an option'],
  ['f: {type: radioset, choices: [A, {label: B, was: A}]}', 'warning', '“A” is still a choice'],
  [
    'f: {type: radioset, choices: [{label: B, wass: A}]}',
    'error',
    'a choice takes only: value, label, hint, exclusive, was',
  ],
  ['f: {type: radioset, choices: {b: {value: c}}}', 'error', 'a choice takes only: label, hint, exclusive, was'],
  ['f: {type: radioset, choices: [{was: A}]}', 'error', 'no `label` and no `value`'],
  ['f: {type: radioset, choices: [{label: [B]}]}', 'error', 'is not text'],
])('%s gives the %s: %s', (elements, severity, words) => {
  expect(compile(`form: {${elements}}`).diagnostics).toMatchObject([
    { severity, message: expect.stringContaining(words) },
  ]);
});
