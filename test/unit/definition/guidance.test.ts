import { describe, expect, test } from 'vitest';
import { closureOf } from '../../../src/definition/form.ts';
import { versionOf } from '../../../src/definition/version.ts';
import { compile, complaintsAbout, formOf } from '../../support/compile.ts';

const FIELDS = `
  name: {type: textinput}
  mail: {type: email}
  topic: {type: radioset, choices: [Bill, Parcel, Else]}
  mood: {type: radioset, choices: [Glad, Sad], validation: {required: false}}
  urgent: {type: checkbox, validation: {required: false}}
  tags: {type: checklist, choices: [a, b]}
  code: {type: hidden, value: x}`;
const definitionWith = (meta) => `meta: {${meta}}\nform:${FIELDS}`;
const said = (meta) =>
  compile(definitionWith(meta)).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
const mailsIf = (...conditions) =>
  `email: [${conditions.map((when) => `{recipients: a@example.org${when ? `, when: "${when}"` : ''}}`)}]`;

describe('check says of', () => {
  test.each([
    ['confirmation: {to: mail, subject: "{{_reference}}", text: "{{name}} {{_reference}}"}'],
    ['confirmation: {to: "{{mail}}"}'],
    ['storage: individual, quota: 0, editable: true, review: true, challenge: true'],
    ['opens: 2030-01-01, closes: 2030-01-01'],
    ['success_url: "/thanks/{{name}}"'],
    ['success_url: "https://example.org?a={{name}}"'],
    ['success_url: https://example.org'],
    [mailsIf("topic == 'Bill'")],
  ])('{%s} nothing', (meta) => expect(said(meta)).toEqual([]));

  test.each([
    ['confirmation: {subject: Hi}', 'error: `to` is missing'],
    ['confirmation: {to: me@example.org}', 'No confirmation is sent.'],
    ['confirmation: {to: name}', 'is a textinput, so its answer may be no address'],
    ['confirmation: {to: mail, text: "{{code}}"}', '`code` is a hidden field, which a confirmation never holds'],
    ['confirmation: {to: mail, subject: "{{code}}"}', '`code` is a hidden field, which a confirmation never holds'],
    [
      'email: {recipients: a@example.org, cc: mail}',
      '`cc` gives the respondent the whole mail, with the hidden field `code`',
    ],
    [mailsIf("topc == 'Bill'"), 'error: `topc` names no field'],
    [mailsIf("topic == 'Bil'"), 'Bil'],
    ['email: [{recipients: a@example.org}, {when: urgent}]', 'warning: No mail is sent'],
    ['email: [a@example.org]', 'error: Options are expected below `email`'],
    ['quota: 5', 'warning: `quota` is ignored'],
    ['storage: individual, quota: many', 'error: `quota` must be a whole number'],
    ['editable: true', 'warning: `editable` is ignored'],
    ['opens: 2030-02-30', 'error: `opens` is not a real date'],
    ['opens: 2030-01-02, closes: 2030-01-01', 'the form is never open'],
    ['opens: 2030-01-01, closes: 2030-01-01 00:00', 'the form is never open'],
    ['success_url: "{{name}}"', 'error: An answer cannot be part of the host'],
    ['success_url: "https://{{name}}.example.org/"', 'error: An answer cannot be part of the host'],
    ['success_url: "https://example.org{{name}}"', 'error: An answer cannot be part of the host'],
    ['success_url: "https://example.org:{{name}}/"', 'error: An answer cannot be part of the host'],
    ['success_url: "https:///{{name}}"', 'error: `success_url` must begin with /'],
    ['success_url: "//example.org"', 'error: `success_url` must begin with /'],
    ['success_url: "javascript:alert(1)"', 'error: `success_url` must begin with /'],
    ['success_url: www.example.org', 'error: `success_url` must begin with /'],
    ['success_url: "/a?b={{nme}}"', 'It is left out of the address.'],
    ['success_url: /a, success: Thanks', 'do not get to read `success`'],
    ['storage: individual, editable: true, success_url: /a', 'never get the private link'],
  ])('{%s}: %s', (meta, words) => expect(said(meta)[0]).toContain(words));

  const STEPS = 'type: pages, wizard: true, children: {x: {type: textinput}}';
  test.each([
    [`a: {${STEPS}}, b: {${STEPS}}`, 'A form can have only one wizard'],
    [`a: {type: clone, children: {b: {${STEPS}}}}`, 'A wizard cannot stand inside'],
    [`a: {type: pages, children: {b: {children: {c: {${STEPS}}}}}}`, 'A wizard cannot stand inside'],
    [
      'a: {type: pages, wizard: true, children: {x: {type: textinput, visible: y == 1}, y: {type: numberinput}}}',
      '`a.y` is asked on a later step',
    ],
    ['a: {type: radioset, quota: 5, choices: [x]}', 'Write it on a choice'],
    ['a: {type: upload, prefill: true}', 'cannot hold a file'],
    ['a: {type: textinput, readonly: true, default: x, prefill: true}', 'this field is read-only'],
    ['a: {type: hidden}', 'error: A hidden field needs a `value`.'],
    ['a: {type: radioset, choices: [{label: x, quota: 2}]}', 'The `quota` in the choices of `a` is ignored'],
    ['a: {type: radioset, choices: [{label: x, quota: -2}]}', '`quota` is not a whole number'],
    ['a: {type: sorter, items: [{label: x, quota: 2}, y]}', '`quota` is ignored in `items`'],
  ])('{%s}: %s', (elements, words) => expect(complaintsAbout(elements)).toEqual([expect.stringContaining(words)]));
});

test('a quota below a plain choice is explained', () => {
  const { diagnostics } = compile('form:\n  a:\n    type: radioset\n    choices:\n      - Pottery\n        quota: 8\n');
  expect(diagnostics).toMatchObject([{ line: 6, hint: expect.stringContaining('`- label: …`') }]);
});

describe('a form that stores nothing', () => {
  test.each([
    [["topic == 'Bill'", ''], undefined],
    [["topic == 'Bill'", "topic != 'Bill'"], undefined],
    [["topic in ['Bill', 'Parcel']", "topic == 'Else'"], undefined],
    [['urgent', 'not urgent'], undefined],
    [["topic == 'Bill'", "topic == 'Parcel'"], 'no mail is sent if `topic` is “Else”'],
    [["mood == 'Glad'", "mood == 'Sad'"], 'no mail is sent if `mood` has no answer'],
    [['urgent', "topic != 'Else'"], 'if `urgent` is “No” and `topic` is “Else”'],
    [["name == 'Ada'"], 'there may be answers for which no `when` holds'],
    [["'a' in tags", "'b' in tags"], 'there may be answers for which no `when` holds'],
  ])('with mails for %j is warned: %s', (conditions, words) => {
    expect(said(`storage: none, ${mailsIf(...conditions)}`)).toEqual(words ? [expect.stringContaining(words)] : []);
  });

  test('is not warned where an export takes every Send', () => {
    expect(said(`storage: none, export: values.yaml, ${mailsIf('urgent')}`)).toEqual([]);
  });

  test('cannot count on a confirmation alone', () => {
    expect(said('storage: none, confirmation: {to: mail}')).toEqual([expect.stringContaining('nowhere to deliver')]);
  });
});

test.each([
  ['2030-05-01', '2030-04-30T23:59', { code: 'form_unopened', time: '2030-05-01' }],
  ['2030-05-01', '2030-05-01T00:00', undefined],
  ['2030-05-01 09:00', '2030-05-01T08:59', { code: 'form_unopened', time: '2030-05-01 09:00' }],
  ['2030-05-01 09:00', '2030-05-01T09:00', undefined],
  ['2030-05-01', '2030-07-01T00:00', { code: 'form_closed' }],
])('a form that opens %s is at %s: %j', (opens, now, closure) => {
  expect(closureOf(formOf(definitionWith(`opens: ${opens}, closes: 2030-06-30`)), () => now)).toEqual(closure);
});

test("a mail's condition costs the page no script", () => {
  const form = formOf(definitionWith(mailsIf("lower(name) == 'ada'")));
  expect([form.hasConditions, form.calls]).toEqual([false, []]);
});

test('changing a quota does not tell people with an open page that the form has changed', () => {
  const idWith = (quota) =>
    versionOf(
      formOf(
        `meta: {storage: individual, quota: ${quota}}\nform: {a: {type: dropdown, choices: [{label: x, quota: ${quota}}]}}`,
      ),
    ).id;
  expect(idWith(5)).toBe(idWith(6));
});
