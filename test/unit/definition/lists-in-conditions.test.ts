import { expect, test } from 'vitest';
import { at, complaintsAbout, filled, formOf } from '../../support/compile.ts';

const FIELDS = `
  pets: {type: checklist, choices: {c: Cat, d: Dog, n: {label: None, exclusive: true}}},
  terms: {type: checklist, choices: [I agree]},
  size: {type: radioset, choices: {small: Little, large: Big}},
  wishes: {type: sorter, items: {pay: Higher pay, flex: Flexible hours}},
  land: {type: dropdown, choices_from: countries},
  empty: {type: numberinput},
  work: {type: fieldset, children: {
    views: {type: matrix, rows: [team, boss, desk], choices: {1: Disagree, 2: Neither, 4: Agree, na: Does not apply}}}}`;
const ANSWERS = {
  pets: ['c', 'd'],
  size: 'small',
  wishes: ['flex', 'pay'],
  land: 'GB',
  work: { views: { team: '1', boss: '4', desk: 'na' } },
};
const withResult = (expression) => `${FIELDS}, x: {type: computed, expression: "${expression}"}`;

test.each([
  ['first(wishes)', 'flex'],
  ["first(wishes) == 'Flexible hours'", true],
  ["first(wishes) == 'pay'", false],
  ['first([empty, 7])', 7],
  ["contains(pets, 'Dog')", true],
  ["contains(size, 'mal')", true],
  ["pets == ['Cat']", false],
  ["pets != 'None' and terms != 'I agree'", true],
  ["land == 'UK'", true],
  ['average(1, empty, [2, 6])', 3],
  ['average(empty) >= 0', false],
  ['average(views)', 2.5],
  ['average(work.views)', 2.5],
  ["'Disagree' in views", true],
  ["'Neither' in views", false],
])('%s is %j', (expression, result) => {
  expect(complaintsAbout(withResult(expression))).toEqual([]);
  expect(at(filled(formOf(`form: {${withResult(expression)}}`), ANSWERS), 'x').operand).toBe(result);
});

test.each([
  ["pets == 'Cat'", "Write `'c' in pets`, or `pets == ['c']`"],
  ["'c' != pets", "Write `'c' not in pets`"],
  ["wishes == 'pay'", "`first(wishes) == 'pay'`"],
  ["wishes[0] == 'pay'", '`first(wishes)`'],
  ["first(wishes) == 'pai'", 'Did you mean `pay`?'],
  ["'Agre' in views", 'is not among the choices'],
  ['empty > £5000', 'no currency sign'],
  ['empty > 5,000', 'Write it like 5000'],
  ['empty > 5,000 and size', 'Write it like 5000'],
  ['=empty * 2', 'Leave that out'],
])('%s is told: %s', (expression, advice) =>
  expect(complaintsAbout(withResult(expression))).toEqual([expect.stringContaining(advice)]),
);
