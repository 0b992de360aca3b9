import { expect, test } from 'vitest';
import { at, complaintsAbout, filled, formOf } from '../../support/compile.ts';

const FIELDS = `
  name: {type: textinput}, a: {type: numberinput}, b: {type: numberinput},
  app: {type: fieldset, children: {
    who: {type: fieldset, children: {kind: {type: textinput}, name: {type: textinput}, city: {type: textinput}}},
    host: {type: fieldset, children: {host: {type: textinput}, city: {type: textinput}, no: {type: textinput}}},
    a-b: {type: numberinput}, name-2: {type: textinput},
    people: {type: clone, children: {age: {type: numberinput}, next: {type: computed, expression: age + 1}}},
    rooms: {type: table, repeat: 2, children: {beds: {type: numberinput}}}}}`;
const DATA = {
  name: 'top',
  a: 5,
  b: 2,
  app: {
    who: { kind: 'Charity', name: 'inner', city: 'Bern' },
    host: { host: 'Club', city: 'Chur', no: 'x' },
    'a-b': 9,
    'name-2': 'second',
    people: [{ age: 7 }, { age: 30 }],
    rooms: { COL1: { beds: 1 }, COL2: { beds: 4 } },
  },
};
const withResult = (expression) => `${FIELDS}, x: {type: computed, expression: "${expression}"}`;

test.each([
  ['kind', 'Charity'],
  ['who.kind', 'Charity'],
  ['name', 'top'],
  ['who.name', 'inner'],
  ['host.city', 'Chur'],
  ['host', 'Club'],
  ['sum(next)', 39],
  ['people[1].age', 30],
  ['length(people)', 2],
  ['COL2.beds', 4],
  ['sum(rooms.beds)', 5],
  // These two had their meaning before the end of a path was enough.
  ['a-b', 3],
  ['no', false],
  ['name-2 || kind', 'secondCharity'],
])('%s is %j', (expression, result) => {
  expect(at(filled(formOf(`form: {${withResult(expression)}}`), DATA), 'x').operand).toBe(result);
});

test.each([
  [
    "city == 'Bern'",
    'error: `city` could be `app.who.city` or `app.host.city`. Write enough of the path to tell them apart.',
  ],
  ['knid', 'error: `knid` names no field. Did you mean `kind`?'],
  ['app.kind', 'error: `app.kind` names no field. Did you mean `app.who.kind`?'],
])('%s gives %s', (expression, complaint) => expect(complaintsAbout(withResult(expression))).toEqual([complaint]));

test('a mail names fields in the same way', () => {
  const form = formOf(
    `meta: {email: {recipients: a@example.org, subject: '{{kind}}', cc: who.city}}\nform: {${FIELDS}}`,
  );
  expect(form.mails[0]).toMatchObject({ subject: ['', ['app', 'who', 'kind'], ''], cc: [['app', 'who', 'city']] });
});
