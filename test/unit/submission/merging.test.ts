import { describe, expect, test } from 'vitest';
import { storageModeOf } from '../../../src/definition/storage-modes.ts';
import { Elements } from '../../../src/elements/registry.ts';
import { applyPageAction } from '../../../src/submission/entries/page-actions.ts';
import { digestsOf } from '../../../src/submission/merging/fingerprint.ts';
import { join, takeStoredAnswers } from '../../../src/submission/merging/join.ts';
import { at, filled, formOf, storedOf } from '../../support/compile.ts';

const form = formOf(`form:
  a: {type: textinput}
  b: {type: textinput, visible: "a != 'hide'"}
  rows: {type: clone, max: 3, children: {x: {type: numberinput}, y: {type: textinput}}}
  total: {type: computed, expression: sum(rows.x)}
  order: {type: sorter, items: [A, B]}
`);

/** `origins` are the positions that the rows had when the page was made. */
function treeOf(data, origins = data.rows?.map((_row, index) => index)) {
  const root = filled(form, data);
  for (const [index, row] of at(root, 'rows').children.entries()) row.origin = origins?.[index];
  return root;
}

const answersOf = (root) => {
  const { order: _order, ...rest } = storedOf(form, root);
  return rest;
};

const ONE = { x: 1, y: 'one' };
const TWO = { x: 2, y: 'two' };

describe('joining a post with what others have stored', () => {
  const original = { a: 'a', b: 'b', rows: [ONE, TWO] };

  test.each([
    ['different fields', { a: 'mine' }, { b: 'theirs' }, { a: 'mine', b: 'theirs' }, [], []],
    ['one field alike', { a: 'same' }, { a: 'same' }, { a: 'same' }, [], []],
    ['one field differently', { a: 'mine' }, { a: 'theirs' }, { a: 'mine' }, ['a'], []],
    ['a field that the others have hidden', { b: 'mine' }, { a: 'hide' }, { a: 'hide', b: undefined }, [], ['b']],
    ['a field that I hide', { a: 'hide' }, { b: 'theirs' }, { a: 'hide', b: undefined }, [], ['b']],
    [
      'cells of one row',
      { rows: [{ ...ONE, x: 5 }, TWO] },
      { rows: [{ ...ONE, y: 'new' }, TWO] },
      { rows: [{ x: 5, y: 'new' }, TWO], total: 7 },
      [],
      [],
    ],
    [
      'new rows',
      { rows: [ONE, TWO, { x: 10 }] },
      { rows: [ONE, TWO, { x: 20 }] },
      { rows: [ONE, TWO, { x: 20 }, { x: 10 }], total: 33 },
      [],
      [],
    ],
    [
      'the same new row',
      { rows: [ONE, TWO, { x: 10 }] },
      { rows: [{ ...ONE, x: 4 }, TWO, { x: 10 }] },
      { rows: [{ ...ONE, x: 4 }, TWO, { x: 10 }], total: 16 },
      [],
      [],
    ],
    ['rows that only the others removed', { a: 'mine' }, { rows: [TWO] }, { a: 'mine', rows: [TWO], total: 2 }, [], []],
    [
      'a row of a list that the others shortened',
      { rows: [ONE, { ...TWO, x: 5 }] },
      { rows: [TWO] },
      { rows: [ONE, { ...TWO, x: 5 }], total: 6 },
      ['rows'],
      [],
    ],
  ])('changes to %s', (_what, mine, theirs, joined, conflicts, displaced) => {
    const [posted, stored] = [treeOf({ ...original, ...mine }), treeOf({ ...original, ...theirs })];
    const before = [answersOf(posted), answersOf(stored)];
    const { root, differences } = join(posted, stored, digestsOf(treeOf(original)), new Elements());
    expect(answersOf(root)).toEqual({ ...original, total: 3, ...joined });
    expect([differences.conflicts.map(({ path }) => path), differences.displaced]).toEqual([conflicts, displaced]);
    expect([answersOf(posted), answersOf(stored)]).toEqual(before);
  });

  test("taking the others' answer does not hide why mine was not taken", () => {
    const posted = treeOf(original);
    at(posted, 'a').refusal = { code: 'error_shape' };
    const { root } = join(posted, treeOf({ ...original, a: 'theirs' }), digestsOf(treeOf(original)), new Elements());
    expect(at(root, 'a').problem).toEqual({ code: 'error_shape' });
  });

  test.each([
    ['rows[0].x', 'rows[1].x', { rows: [{ ...ONE, x: 9 }, TWO], total: 11 }],
    ['rows[0].y', 'a', {}],
    ['gone', 'gone', {}],
  ])('choosing the stored answer for %s, which is at %s, gives %j', (pagePath, storedPath, changed) => {
    const stored = treeOf({ a: 'theirs', rows: [ONE, { x: 9 }] });
    const root = takeStoredAnswers(treeOf(original), stored, [{ pagePath, storedPath }]);
    expect(answersOf(root)).toEqual({ ...original, total: 3, ...changed });
  });
});

test.each([
  ['add:rows', [ONE, TWO], [ONE, TWO, {}], { path: 'rows[2].x' }],
  ['add:rows', [ONE, TWO, ONE], [ONE, TWO, ONE], { path: 'rows', control: 'add' }],
  ['remove:rows[0]', [ONE, TWO], [TWO], { path: 'rows', control: 'add' }],
  ['remove:rows[0]', [ONE], [ONE], { path: 'rows', control: 'add' }],
  ['down:order:0', [ONE], [ONE], { path: 'order', control: 'down:1' }],
  ['up:order:0', [ONE], [ONE], { path: 'order', control: 'up:0' }],
  ...['add:a', 'remove:a', 'drop:rows', 'drop:total:0', 'add:gone', 'refresh'].map((action) => [
    action,
    [ONE],
    [ONE],
    undefined,
  ]),
])('the button %s turns the rows %j into %j, and leaves the posted tree alone', (action, rows, changed, focus) => {
  const posted = treeOf({ rows });
  const before = storedOf(form, posted);
  const pressed = applyPageAction(posted, action, new Elements());
  const total = changed.reduce((sum, { x = 0 }) => sum + x, 0);
  expect([answersOf(pressed.root), pressed.focus]).toEqual([{ rows: changed, total }, focus]);
  expect(storedOf(form, posted)).toEqual(before);
});

test.each([
  ['shared', {}, { recordHash: 'a', repeatKey: 'b' }, true],
  ['individual', { recordHash: 'a', repeatKey: 'x' }, { recordHash: 'a', repeatKey: 'y' }, true],
  ['individual', { recordHash: 'a', repeatKey: 'x' }, { recordHash: 'b', repeatKey: 'x' }, false],
  ['individual', { repeatKey: 'x' }, { repeatKey: 'x' }, true],
  ['individual', { repeatKey: 'x' }, { repeatKey: 'y' }, false],
  ['none', { repeatKey: 'x' }, { repeatKey: 'x', recordHash: 'a' }, true],
  ['none', {}, {}, false],
])('with storage: %s, the posts %j and %j wait for each other: %s', (storage, one, other, wait) => {
  const [first, second] = [one, other].map((post) => storageModeOf({ storage }).lockKeyOf({ formName: 'f', ...post }));
  expect(first !== undefined && first === second).toBe(wait);
});
