import { expect, test } from 'vitest';
import { at, filled, formOf } from '../../support/compile.ts';

const FIELDS = `
  name: {type: textinput}
  empty: {type: textinput}
  pets: {type: checklist, choices: [Catfish, Dog]}`;

test.each([
  ["contains(name, 'Neil')", true],
  ["contains(name, 'neil')", false],
  ["contains(lower(name), 'neil')", true],
  ['contains(name, "O\'N")', true],
  ['contains(name, empty)', false],
  ["contains(pets, 'Dog')", true],
  ["contains(pets, 'Cat')", false],
  ["startsWith(name, 'Zoë')", true],
  ["startsWith(name, 'Neil')", false],
  ['startsWith(name, empty)', false],
  ['upper(name)', 'ZOË O’NEIL'],
  ["substring('ABCD', 1, 3)", 'BC'],
  ["substring('ABCD', 2)", 'CD'],
  ["substring('ABCD', -1)", 'D'],
  ["substring('ABCD', 0, 0)", null],
  ["substring('q\u0307x😀y', 0, 3)", 'q\u0307x😀'],
  ["substring('12345', 1, 3) + 1", 24],
  ["join([name, empty, 3], ' / ')", 'Zoë O’Neil / 3'],
  ['join(pets)', 'Catfish, Dog'],
  ["join(pets, '')", 'CatfishDog'],
  ["weightedSum('011 000-015', [3, 7, 1])", 20],
  ["weightedSum('١٢', [10, 1])", 12],
  // The passport number in ICAO's own example has the check digit 6.
  ["weightedSum('L898902C3', [7, 3, 1]) % 10", 6],
  ['weightedSum(empty, [1]) % 10 == 0', false],
  ["weightedSum('12', []) == 0", false],
])('%s is %j', (expression, result) => {
  const form = formOf(`form:${FIELDS}\n  x: {type: computed, expression: ${JSON.stringify(expression)}}`);
  expect(at(filled(form, { name: 'Zoë O’Neil', pets: ['Catfish', 'Dog'] }), 'x').operand).toBe(result);
});
