import { expect, test } from 'vitest';
import { complaintsAbout } from '../../support/compile.ts';

const FIELDS = `
  born: {type: date}, died: {type: date}, start: {type: time}, end: {type: time}, since: {type: month},
  count: {type: numberinput}, text: {type: textinput}, mail: {type: email}, agree: {type: checkbox},
  size: {type: radioset, choices: [S, L]}, price: {type: radioset, choices: {10: Adult, 5: Child}},
  extras: {type: checklist, choices: {3: Lunch, 4: Bus}},
  people: {type: clone, children: {age: {type: numberinput}, twice: {type: computed, expression: age * 2}}},
  rooms: {type: table, repeat: 2, children: {beds: {type: numberinput}, more: {type: computed, expression: beds + 1}}}`;
const LATER = 'due: {type: computed, expression: "addDays(born, 1)"}';
const complaints = (expression) =>
  complaintsAbout(`${FIELDS}, x: {type: computed, expression: "${expression}"}, ${LATER}`);

test.each([
  ['died - born', 'Use `days(born, died)`, `months(born, died)` or `years(born, died)`.'],
  ['(today() - born) / 365', '`days(born, today())`'],
  ['due - born', '`days(born, due)`'],
  ['born + 14', '`addDays(born, 14)`'],
  ['born - count', '`addDays(born, -count)`'],
  ['since * 2', 'Count with dates by'],
  ['end - start', 'Times can be compared'],
  ["text + ' '", 'Join texts with `||`'],
  ['mail + text', 'Join texts with `||`'],
  ['size * count', 'give it a number as its value'],
  ['extras + 1', '`sum(extras)`'],
  ['age * 2', '`sum(people.age)`'],
  ['beds * 2', '`sum(rooms.beds)`'],
  ['age > 18', '`max(people.age)`'],
  ['max(born, died)', '`if(born > died, born, died)`'],
  ['round(born)', '`round` gives no result'],
  ['born > 18', '`years(born, today())`'],
  ['born > 2000-01-01', 'Put a date in quotes'],
  ["born < 'today'", 'Use `today()`'],
  ['start > 9', "as in '09:30'"],
  ["agree == 'Yes'", 'Write `agree` for yes, or `not agree` for no.'],
  ["agree != ''", 'Write `agree` for yes'],
  ['years(count, today())', '`years` needs a date there'],
  ['addDays(14, born)', '`addDays` needs a date there'],
  ["days('soon', born)", '`days` needs a date there'],
  ['addDays(born, died)', '`addDays` gives no result'],
])('%s gets one warning that says: %s', (expression, advice) => {
  expect(complaints(expression)).toEqual([expect.stringContaining(advice)]);
  expect(complaints(expression)[0]).toMatch(/^warning/);
});

test.each([
  'days(born, died) + 1',
  'died > born and end > start',
  "born > '2000' and born != '' and start < '09:30' and since >= '2026-03'",
  "text * 2 + '3' + price + agree",
  'sum(age, extras, beds) + people[0].age + rooms.COL2.beds + length(people)',
  'agree == true',
  'years(text, if(agree, born, null))',
  'if(agree, count, text) * 2',
  'substring(text, 0, 2) * 3',
])('%s gets none', (expression) => expect(complaints(expression)).toEqual([]));

test.each([
  ['born < today', '`today()`'],
  ['age(born)', '`years`'],
  ['left(text, 2)', '`substring`'],
  ['adddays(born, 2)', '`addDays`'],
])('%s is an error that points to %s', (expression, advice) =>
  expect(complaints(expression)).toEqual([expect.stringContaining(advice)]),
);
