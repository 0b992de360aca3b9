import { describe, expect, test } from 'vitest';
import { findMatches, searchKey } from '../../../src/elements/search/matching.ts';
import { withMovesApplied } from '../../../src/storage/moved-data.ts';
import { at, enter, filled, formOf, outcomeOf, storedOf } from '../../support/compile.ts';

const PETS = 'choices: {cat: Cat, dog: Dog, none: {label: None of these, exclusive: true}}, other: true';
const ITEMS = PETS.replace('choices', 'checkboxes: true, items');
const entry = (value, enabled, other?) => ({ value, enabled, ...(other && { other }) });

test.each([
  ['radioset', { values: ['other'], other: ' Rabbit ' }, { other: 'Rabbit' }],
  ['radioset', { values: [], other: 'Rabbit' }, { other: 'Rabbit' }],
  ['radioset', { values: ['other'] }, '! Type your answer into the box for “Other”.'],
  ['radioset', { values: ['cat'], other: 'Rabbit' }, '! Choose “Other”, or empty its box.'],
  ['radioset', { values: ['cat'], other: '\u200b' }, 'cat'],
  ['dropdown, searchable: true', { values: ['other'], other: 'Rabbit' }, { other: 'Rabbit' }],
  ['dropdown, searchable: true', { values: ['Dog'] }, 'dog'],
  ['dropdown, searchable: true', { values: ['Do'] }, '! Choose an answer from the list.'],
  ['checklist', { values: ['dog', 'cat'], other: 'Rabbit' }, ['cat', 'dog', { other: 'Rabbit' }]],
  ['checklist', { values: ['none', 'cat'] }, '! Choose either “None of these” or the other answers.'],
  ['checklist', { values: ['none'], other: 'Rabbit' }, '! Choose either “None of these” or the other answers.'],
  ['checklist, validation: {min: 2}', { values: ['none'] }, ['none']],
  ['checklist, validation: {min: 2}', { values: ['cat'] }, '! Choose at least 2.'],
  ['checklist, validation: {max: 1}', { values: ['cat'], other: 'Rabbit' }, '! Choose no more than 1.'],
  ['dropdown, multiselect: true', { values: ['none', 'dog'] }, '! Choose either “None of these” or the other answers.'],
])('{type: %s} with %j gives %j', (options, raw, outcome) =>
  expect(outcomeOf(`type: ${options}, ${PETS}`, raw)).toEqual(outcome),
);

test.each([
  [{ values: ['cat'] }, [entry('cat', true), entry('dog', false), entry('none', false), entry('other', false)]],
  [
    { values: ['dog'], order: ['other', 'dog'], other: 'Rabbit' },
    [entry('other', true, 'Rabbit'), entry('dog', true), entry('cat', false), entry('none', false)],
  ],
  [{ values: ['cat', 'none'] }, '! Choose either “None of these” or the other answers.'],
])('a sorter with %j gives %j', (raw, outcome) => expect(outcomeOf(`type: sorter, ${ITEMS}`, raw)).toEqual(outcome));

test.each([
  [`radioset, ${PETS}`, { other: '007' }, 'other', 'Other: 007'],
  [`checklist, ${PETS}`, ['cat', { other: 'a, b' }], ['cat', 'other'], 'Cat, Other: a, b'],
  ['radioset, other: Another animal, choices: [Cat]', { other: 'Rat' }, 'other', 'Another animal: Rat'],
  ['radioset, other: true, choices: {other: Anything else, a: A}', { other: 'Rat' }, 'other', 'Anything else: Rat'],
  ['radioset, choices: {other: Anything else}', 'other', 'other', 'Anything else'],
  [
    'sorter, other: true, items: [Cat]',
    [entry('other', true, 'Rat'), entry('Cat', true)],
    ['other', 'Cat'],
    'Other: Rat, Cat',
  ],
])('{type: %s} opens %j again, which conditions see as %j and people as %j', (options, stored, operand, text) => {
  const form = formOf(`form: {a: {type: ${options}}}`);
  const root = filled(form, { a: stored });
  expect([at(root, 'a').operand, at(root, 'a').text, storedOf(form, root)]).toEqual([operand, text, { a: stored }]);
});

test('a typed answer stays in the record once the field has no box for it', () => {
  const form = formOf('form: {a: {type: radioset, choices: [Cat]}}');
  expect(storedOf(form, filled(form, { a: { other: 'Rat' } }))).toEqual({ a: { other: 'Rat' } });
});

test("a sorter's exclusive item starts off, and its “Other” is not the one that fixLast keeps", () => {
  expect(at(filled(formOf(`form: {a: {type: sorter, ${ITEMS}}}`)), 'a').operand).toEqual(['cat', 'dog']);
  const fixed = outcomeOf('type: sorter, items: [a, b], fixLast: true, other: true', { values: [], other: 'c' });
  expect(fixed.map(({ value }) => value)).toEqual(['a', 'other', 'b']);
});

describe('a matrix', () => {
  const MATRIX = "type: matrix, rows: [Food & drink, Food drink, Staff, '?'], choices: {1: Poor, 2: Good}";
  const ANSWERS = { 'Food & drink': '1', 'Food drink': '2', Staff: '2', '?': '1' };

  test("is stored under its rows' own words, which conditions name by their letters", () => {
    const form = formOf(`form: {m: {${MATRIX}}, sum: {type: computed, expression: Food_drink * 10 + m.Staff}}`);
    const root = filled(form, { m: ANSWERS });
    expect(at(root, 'm').children.map(({ path }) => path)).toEqual([
      'm.Food_drink',
      'm.Food_drink_2',
      'm.Staff',
      'm.row4',
    ]);
    expect(storedOf(form, root)).toEqual({ m: ANSWERS, sum: 12 });
  });

  test('needs each row while its condition says so', () => {
    const root = filled(formOf(`form: {go: {type: checkbox}, m: {${MATRIX}, validation: {required: go}}}`), {
      m: { Staff: 1 },
    });
    const missing = () => at(root, 'm').children.filter(({ problem }) => problem).length;
    expect(missing()).toBe(0);
    enter(root, 'go', 'true');
    expect(missing()).toBe(3);
  });

  test('keeps its answers when it is renamed, and when a row is', () => {
    const rows = MATRIX.replace('Food drink,', '{label: Meals, was: Food drink},').replace(
      'Staff',
      '{label: Team, was: Staff}',
    );
    const form = formOf(`form: {now: {${rows}, was: m}}`);
    const moved = storedOf(form, filled(form, withMovesApplied({ m: ANSWERS }, form)));
    expect(moved).toEqual({ now: { 'Food & drink': '1', Meals: '2', Team: '2', '?': '1' } });
  });
});

test.each([
  ['aust', ['Austria', 'Australia']],
  ['OSTERR', ['Österreich']],
  ['oesterr', ['Österreich']],
  ['cote divoire', ['Côte d’Ivoire']],
  ['guinea', ['Guinea', 'Guinea-Bissau', 'Papua New Guinea']],
  ['new papua', ['Papua New Guinea']],
  ['at', ['Austria']],
  ['zz', []],
])('a search for %j finds %j', (typed, found) => {
  const names = {
    PG: 'Papua New Guinea',
    GW: 'Guinea-Bissau',
    GN: 'Guinea',
    AT: 'Austria',
    AU: 'Australia',
    OE: 'Österreich',
    CI: 'Côte d’Ivoire',
  };
  const entries = Object.entries(names).map(([code, name]) => ({ name, key: searchKey(name), code: searchKey(code) }));
  expect(findMatches(entries, typed).map(({ name }) => name)).toEqual(found);
});
