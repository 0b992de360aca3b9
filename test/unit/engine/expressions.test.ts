import { describe, expect, test } from 'vitest';
import { at, filled, formOf } from '../../support/compile.ts';

const FIELDS = `
form:
  age: {type: numberinput}
  zero: {type: numberinput}
  blank: {type: numberinput}
  garbled: {type: numberinput}
  code: {type: textinput}
  name: {type: textinput}
  notes: {type: textinput}
  order: {type: textinput}
  length: {type: textinput}
  constructor: {type: textinput}
  größe: {type: numberinput}
  day: {type: date}
  later: {type: date}
  clock: {type: time}
  moment: {type: datetime}
  pets: {type: checklist, choices: [cat, dog, fish]}
  nothing: {type: checklist, choices: [cat, dog]}
  size: {type: radioset, choices: [9, 10]}
  terms: {type: radioset, choices: ['I **agree**', No]}
  ranking: {type: sorter, checkboxes: true, items: [a, b, c]}
  files: {type: upload}
  signed: {type: signature}
  source: {type: hidden, value: web}
`;

const ANSWERS = {
  age: 18,
  zero: 0,
  garbled: 'many',
  code: '0077',
  name: 'Ada',
  length: 'long',
  größe: 3,
  day: '2026-03-04',
  later: '2026-11-01',
  clock: '09:30',
  moment: '2026-03-04T09:30',
  pets: ['cat', 'dog'],
  size: '10',
  terms: 'I **agree**',
  ranking: [{ value: 'c' }, { value: 'a', enabled: false }, { value: 'b' }],
  files: [{ file: 'a.pdf' }, { file: 'b.pdf' }],
  signed: { typed: 'Ada' },
};

function probe(expression: string) {
  const form = formOf(`${FIELDS}  probe: {type: hr, visible: ${JSON.stringify(expression)}}`);
  return at(filled(form, ANSWERS), 'probe');
}

function rule(title: string, cases: [condition: string, holds: boolean][]): void {
  describe(title, () => {
    test.each(cases)('%s is %s', (condition, holds) => expect(probe(condition).visible).toBe(holds));
  });
}

rule('a number compares as a number with a number or numeric text', [
  ['age == 18', true],
  ["age == '18'", true],
  ["age == '18.0'", true],
  ['age != 18', false],
  ['age < 18', false],
  ['age <= 18', true],
  ['age > 9', true],
  ["age > '9'", true],
  ['age >= 19', false],
  ['code == 77', true],
  ['size > 9', true],
  ['name == 0', false],
  ['name > 0', false],
]);

rule('text with text is exact', [
  ["'0077' != '77'", true],
  ["code == '77'", false],
  ['code == "0077"', true],
  ["name == 'ada'", false],
  ["source == 'web'", true],
  ["'it\\'s' == \"it's\"", true],
  ["terms == 'I **agree**'", true],
  ["terms == 'I agree'", true],
]);

rule('dates and times order correctly', [
  ['day < later', true],
  ["day == '2026-03-04'", true],
  ["day > '2026-02-28'", true],
  ["day < '2026-3-10'", true],
  ["clock > '9:00'", true],
  ["clock < '10:00'", true],
  ["moment == '2026-03-04 09:30'", true],
  ["moment < '2026-03-04 10:00'", true],
  ["moment > '2026-03-03'", true],
]);

rule('an unanswered field equals null and empty text, counts as 0, and has no order', [
  ['blank == null', true],
  ["blank == ''", true],
  ['nothing == null', true],
  ['blank == 0', false],
  ['blank != 5', true],
  ['blank + 2 == 2', true],
  ['blank < 1', false],
  ['blank > -1', false],
  ['blank <= 0', false],
  ['blank >= 0', false],
  ['garbled > 0', false],
  ['zero == null', false],
  ["zero == ''", false],
  ['zero < 1', true],
  ['signed != null', true],
]);

rule('`in` holds when its two sides share a value', [
  ["'cat' in pets", true],
  ["'fish' in pets", false],
  ["pets in ['dog', 'fish']", true],
  ["pets in 'cat'", true],
  ["name in ['Ada', 'Bob']", true],
  ["'A' in name", false],
  ["age in ['18', '19']", true],
  ['size in [9, 10]', true],
  ['nothing in pets', false],
  ['nothing in blank', false],
  ['name in []', false],
  ["'fish' not in pets", true],
  ["'a' in ranking", false],
  ["'c' in ranking", true],
]);

rule('`and` binds tighter than `or`, and `not` denies a whole comparison', [
  ['true and false', false],
  ['false or true', true],
  ['true or true and false', true],
  ['(true or true) and false', false],
  ['not false', true],
  ['not age == 18', false],
  ['not age == 5', true],
  ["not 'fish' in pets", true],
  ['not (age == 5 or age == 18)', false],
  ['not blank and name', true],
  ['name and not blank', true],
  ['not not name', true],
  ['age == 18\nand name', true],
  ['nothing', false],
]);

rule('ids that look like keywords, functions or properties name their fields', [
  ['notes == null', true],
  ['name or order', true],
  ["length == 'long'", true],
  ['length(length) == 4', true],
  ['constructor == null', true],
  ['größe == 3', true],
]);

describe('operators and functions calculate', () => {
  test.each<[string, unknown]>([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['10 - 3 - 2', 5],
    ['age-1', 17],
    ['age-größe', 15],
    ['-age', -18],
    ['7 / 2', 3.5],
    ['7 % 4', 3],
    ['2 ^ 3 ^ 2', 512],
    ['2 * 3 ^ 2', 18],
    ['-2 ^ 2', -4],
    ['(-2) ^ 2', 4],
    ['2 ^ -1', 0.5],
    ['(not blank) + (not zero)', 2],
    ['0.1 + 0.2', 0.3],
    ['code + 1', 78],
    ["name || ' ' || age", 'Ada 18'],
    ["blank || 'x'", 'x'],
    ["age >= 18 ? 'adult' : 'child'", 'adult'],
    ['age < 5 ? 1 : age < 20 ? 2 : 3', 2],
    ["if(age < 18, 'child', 'adult')", 'adult'],
    ['length(name)', 3],
    ["length('😀')", 1],
    ['length(pets)', 2],
    ['length(files)', 2],
    ['length(nothing)', 0],
    ['abs(-3)', 3],
    ['round(2.5)', 3],
    ['round(-2.5)', -3],
    ['roundTo(1.005, 2)', 1.01],
    ['floor(-1.5)', -2],
    ['ceil(1.2)', 2],
    ['min(3, age, 5)', 3],
    ['max([3, age], 5)', 18],
    ['sum(age, blank, 2)', 20],
    ['sum([])', 0],
    ['1 / 0 > 0', false],
  ])('%s gives %j', (expression, result) => {
    const item = probe(expression);
    expect(item.calculate(item.node.visible ?? null)).toBe(result);
  });
});
