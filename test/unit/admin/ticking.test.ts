import { expect, test } from 'vitest';
import { isSurelyAbout } from '../../../src/admin/people/ticking.ts';
import { formOf, siteWith } from '../../support/compile.ts';

const form = formOf(`
  form:
    first: {type: textinput}
    last: {type: textinput}
    text: {type: textarea}
    tel: {type: phone, country: GB}
    town: {type: radioset, choices: [North, Tom Green], other: true}
    helpers: {type: clone, children: {first: {type: textinput}, last: {type: textinput}}}
`);
const HELPERS = [
  { first: 'Tom', last: 'Green' },
  { first: 'Mark', last: 'Brown' },
];

test.each([
  ['ada@example.org', { text: 'Write to ADA@example.org.' }, true],
  ['ada@example.org', { text: 'nada@example.org' }, false],
  ['ada@example.org', { text: 'n.ada@example.org' }, false],
  ['ada@example.org', { text: 'ada@example.org.uk' }, false],
  ['zoe (quist)', { text: 'Quist, Zoë' }, true],
  ['ann', { text: 'Joanna' }, false],
  ['a+b[', { text: 'a+b[' }, true],
  ['Tom North', { first: 'Tom', last: 'North' }, true],
  ['"North, Tom" <tom@example.org>', { first: 'Tom North', text: 'tom@example.org' }, true],
  ['Tom North', { first: 'Tom', last: 'Jones', town: 'North' }, false],
  ['Tom Brown', { first: 'Mark Brown', text: 'With Tom Green' }, false],
  ['Tom Green', { town: 'Tom Green' }, false],
  ['Tom Green', { town: { other: 'Tom Green' } }, true],
  ['Tom Green', { helpers: HELPERS }, true],
  ['Tom Brown', { helpers: HELPERS }, false],
  ['Tom Green', { removed: 'Tom Green' }, true],
  ['020 7946 0018', { tel: '+442079460018' }, true],
  ['+44 (0)20 7946 0018', { tel: '+442079460018' }, true],
  ['020 7946', { tel: '+442079460018' }, false],
  ['7k3m9-qx2td', {}, true],
])('a search for %s ticks the record %j: %s', (search, data, isTicked) => {
  const read = { record: { data }, reference: '7K3M9-QX2TD' };
  expect(isSurelyAbout(search, { kind: 'submission', form, read }, siteWith({}))).toBe(isTicked);
});

test.each([
  ['Name: Tom North', true],
  ['First name: Tom\nWhat is your last name? North', true],
  ['Name: Tom Jones\nDistrict: North', false],
])('a search for Tom North ticks the delivery %j: %s', (text, isTicked) => {
  const contents = { details: [], text, files: [] };
  expect(isSurelyAbout('Tom North', { kind: 'delivery', contents }, siteWith({}))).toBe(isTicked);
});
