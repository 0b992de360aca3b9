import { describe, expect, test } from 'vitest';
import { BUILT_IN_FAMILIES } from '../../../src/elements/registry.ts';
import type { Raw } from '../../../src/engine/model.ts';
import { answered, at, filled, formOf, storedOf, type Typed } from '../../support/compile.ts';

const files = (...given: [file: string, size: number][]): Raw => ({
  values: [],
  files: given.map(([file, size]) => ({ file, size })),
});

const CHOICES = 'choices: [a, b, c]';
const INPUTS = [
  ...['textinput', 'textarea', 'email', 'numberinput', 'date', 'time', 'datetime', 'upload', 'signature'],
  ...['radioset', 'checklist', 'dropdown', 'dropdown, multiselect: true'].map((type) => `${type}, ${CHOICES}`),
];

describe.each(INPUTS)('an empty %s', (type) => {
  test('is refused, since fields are required by default', () => {
    expect(answered(`type: ${type}`, ' \r\n').problem).toEqual({ code: 'error_required' });
  });

  test('skips the other rules when it is optional', () => {
    const rules = 'required: false, min: 2, match: /x/';
    expect(answered(`type: ${type}, validation: {${rules}}`, '').problem).toBeUndefined();
  });

  test('blocks nothing when it is readonly', () => {
    expect(answered(`type: ${type}, readonly: true`, '').problem).toBeUndefined();
  });
});

function rules(type: string, cases: [rules: string, typed: Typed, error: string][]): void {
  describe(`a field of the type ${type} checks its answer`, () => {
    test.each(cases)('{%s} with %j is %s', (validation, typed, error) => {
      const { problem, node } = answered(`type: ${type}, validation: {${validation}}`, typed);
      expect(problem?.code.replace('error_', '') ?? 'fine').toBe(error);
      // Otherwise the script would show the message's key.
      const { messages = [] } = BUILT_IN_FAMILIES.find(({ name }) => name === node.family);
      expect([undefined, 'error_required', ...messages]).toContain(problem?.code);
    });
  });
}

for (const type of ['textinput', 'textarea']) {
  rules(type, [
    ['', '0', 'fine'],
    ['maxlength: 3', '  abc ', 'fine'],
    ['maxlength: 3', 'a\r\nb', 'fine'],
    ['maxlength: 3', '😀😀😀', 'fine'],
    ['maxlength: 3', 'abcd', 'maxlength'],
    ['min: 5', '5', 'fine'],
    ['min: 5', '4', 'min'],
    ['max: 5', '6', 'max'],
    ['max: 5', 'abc', 'number'],
    ["match: '/^a+$/'", 'aa', 'fine'],
    ["match: '/^a+$/'", 'AA', 'match'],
    ["match: '/^a+$/i'", 'AA', 'fine'],
    ["match: '^\\d{5}$'", '01067', 'fine'],
    ["match: '^\\d{5}$'", '1067', 'match'],
    ["match: '/^\\p{L}+$/u'", 'Zoë', 'fine'],
    ["match: '/^[\\w-.]+\\@x\\/y$/'", 'a-b.c@x/y', 'fine'],
    ["match: '/^[[:digit:]]+$/'", '12', 'fine'],
  ]);
}

rules('email', [
  ['', 'ada+forms@example.org', 'fine'],
  ['', "o'neil@bücher.example", 'fine'],
  ['', 'ada', 'email'],
  ['', 'ada@example', 'email'],
  ['', 'a@example.org, b@example.org', 'email'],
  ['', 'Ada <ada@example.org>', 'email'],
  ['', 'ada@example.org\nbob@example.org', 'email'],
  ['maxlength: 5', 'ada@example.org', 'maxlength'],
  ["match: '/\\.org$/'", 'ada@example.com', 'match'],
]);

rules('numberinput', [
  ['', '0', 'fine'],
  ['', '-3', 'fine'],
  ['', '1.5', 'integer'],
  ['', '1e3', 'integer'],
  ['', '0x10', 'integer'],
  ['', '12345678901234567890', 'digits'],
  ['min: 0', '-1', 'min'],
  ['min: 1', '0', 'min'],
  ['min: 1, max: 1', '1', 'fine'],
  ['max: 0', '1', 'max'],
  ['maxlength: 2', '100', 'maxlength'],
  ['match: /^1/', '21', 'match'],
]);
rules('numberinput, step: 0.01', [
  ['', '19.99', 'fine'],
  ['', '0.07', 'fine'],
  ['', '1234567.89', 'fine'],
  ['', '1.005', 'step'],
  ['min: 0.5', '0.49', 'min'],
]);
rules('numberinput, step: any', [
  ['', '3.14159', 'fine'],
  ['', 'pi', 'number'],
]);

rules('date', [
  ['start: 2026-01-01', '2026-01-01', 'fine'],
  ['start: 2026-01-01', '2025-12-31', 'start'],
  ['end: 2026-01-01', '2026-01-01', 'fine'],
  ['end: 2026-01-01', '2026-01-02', 'end'],
  ['start: today, end: today', '2026-03-04', 'fine'],
  ['start: today', '2026-03-03', 'start'],
  ['end: today', '2026-03-05', 'end'],
]);
rules('time', [
  ['start: 09:00, end: 17:00', '9:00', 'fine'],
  ['start: 9:00', '08:59', 'start'],
  ['end: 17:00', '17:01', 'end'],
]);
rules('datetime', [
  ['start: 2026-01-01 08:00', '2026-01-01 07:59', 'start'],
  ['end: 2026-01-01 08:00', '2026-01-01 08:00', 'fine'],
  ['end: 2026-01-01 08:00', '2026-01-01 08:01', 'end'],
  ['end: today', '2026-03-04 23:59', 'fine'],
  ['start: today', '2026-03-03 23:59', 'start'],
]);

for (const type of ['radioset', 'dropdown']) {
  rules(`${type}, ${CHOICES}`, [
    ['', 'a', 'fine'],
    ['', 'z', 'choice'],
    ['', ['a', 'b'], 'too_many'],
  ]);
}
for (const type of ['checklist', 'dropdown, multiselect: true']) {
  rules(`${type}, ${CHOICES}`, [
    ['', ['a', 'z'], 'choice'],
    ['min: 2', ['a', 'a'], 'too_few'],
    ['min: 2, max: 2', ['a', 'b'], 'fine'],
    ['max: 2', ['a', 'b', 'c'], 'too_many'],
  ]);
}

rules('upload', [
  ['filesize: 1KB', files(['a', 512], ['b', 512]), 'fine'],
  ['filesize: 1KB', files(['a', 512], ['b', 513]), 'filesize'],
  ['filesize: 10B', files(['a', 11]), 'filesize'],
  ['filesize: 2MB', files(['a', 2 * 1024 ** 2]), 'fine'],
  ['filesize: 1GB', files(['a', 1024 ** 3]), 'fine'],
  ['', files(['a', 25 * 1024 ** 2 + 1]), 'filesize'],
  ["fileext: 'JPG, pdf'", files(['a.jpg', 1], ['b.PDF', 1]), 'fine'],
  ['fileext: [jpg, pdf]', files(['a.pdf.txt', 1]), 'fileext'],
  ['fileext: pdf', files(['pdf', 1]), 'fileext'],
  ['fileext: jpg', files(['IMG_2.jpeg', 1], ['b.JFIF', 1]), 'fine'],
  ['fileext: [jpeg, tiff, tgz]', files(['a.jpg', 1], ['b.tif', 1], ['c.tar.gz', 1]), 'fine'],
  ['fileext: jpg', files(['a.png', 1]), 'fileext'],
  ['fileext: txt', files(['a.log', 1]), 'fileext'],
  ['', files(['a.txt', 1], ['b.txt', 0]), 'file_empty'],
  ['min: 2', files(['a', 1]), 'too_few'],
  ['max: 1', files(['a', 1], ['b', 1]), 'too_many'],
]);

rules('signature', [
  ['', 'Ada Lovelace', 'fine'],
  ['', files(['signature.jpg', 1]), 'fine'],
]);

rules('sorter, items: [a, b, c], checkboxes: true', [
  ['', [], 'required'],
  ['required: false, min: 2', [], 'fine'],
  ['min: 2', ['a'], 'too_few'],
  ['max: 2', ['a', 'b', 'c'], 'too_many'],
  ['', ['a', 'z'], 'choice'],
]);

describe('an answer is taken in its stored form', () => {
  const entries = (...values: string[]) => values.map((value) => ({ value: value.at(-1), enabled: value[0] !== '-' }));
  const SORTER = 'sorter, items: [a, b, c]';

  test.each<[string, Typed, unknown]>([
    ['textarea', ' a\r\nb\rc ', 'a\nb\nc'],
    ['textinput', '007', '007'],
    ['numberinput', '007', 7],
    ['numberinput', '-0', 0],
    ['numberinput', 'a dozen', 'a dozen'],
    [`checklist, ${CHOICES}`, ['c', 'a'], ['a', 'c']],
    ['signature', ' Ada ', { typed: 'Ada' }],
    [SORTER, { values: [], order: ['c', 'a', 'b'] }, entries('c', 'a', 'b')],
    [`${SORTER}, checkboxes: true`, { values: ['a'], order: ['c', 'a'] }, entries('-c', 'a', '-b')],
    [
      `${SORTER}, checkboxes: on, fixFirst: on, fixLast: on`,
      { values: [], order: ['c', 'b', 'a'] },
      entries('a', '-b', 'c'),
    ],
  ])('%s with %j gives %j', (type, typed, value) => {
    expect(answered(`type: ${type}`, typed).reading.value).toEqual(value);
  });
});

describe('a default', () => {
  test.each<[string, unknown]>([
    ['textinput, default: 007', '007'],
    ['textarea, default: No', 'No'],
    ['email, default: a@example.org', 'a@example.org'],
    ['numberinput, default: 0', 0],
    ['date, default: 2026-12-24', '2026-12-24'],
    ['date, default: today', '2026-03-04'],
    ['time, default: 9:30', '09:30'],
    ['datetime, default: 2026-12-24 18:00', '2026-12-24T18:00'],
    [`radioset, ${CHOICES}, default: b`, 'b'],
    [`checklist, ${CHOICES}, default: b`, ['b']],
    [`checklist, ${CHOICES}, default: [c, a]`, ['a', 'c']],
    [`dropdown, ${CHOICES}, default: b`, 'b'],
    [`dropdown, ${CHOICES}`, 'a'],
    [`dropdown, ${CHOICES}, empty_label: Choose`, undefined],
    [`dropdown, ${CHOICES}, multiselect: true`, undefined],
  ])('of %s is %j, and only while nothing has been saved', (options, value) => {
    const form = formOf(`form:\n  field: {type: ${options}}`);
    expect(storedOf(form, filled(form)).field).toEqual(value);
    expect(storedOf(form, filled(form, {})).field).toBeUndefined();
  });
});

test('a clone is made up to its `min`, and refuses more rows than its `max`', () => {
  const form = formOf('form:\n  rows: {type: clone, min: 2, max: 3, children: {a: {type: textinput}}}');
  expect(at(filled(form), 'rows').children).toHaveLength(2);
  expect(at(filled(form, { rows: [{}, {}, {}] }), 'rows').problem).toBeUndefined();
  expect(at(filled(form, { rows: [{}, {}, {}, {}] }), 'rows').problem).toEqual({ code: 'error_rows', limit: 3 });
});
