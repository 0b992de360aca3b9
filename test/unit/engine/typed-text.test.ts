import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cleanText, countCharacters, simplified } from '../../../src/engine/text.ts';
import { answered, at, enter, filled, formOf } from '../../support/compile.ts';

const FAMILY = '👨\u200d👩\u200d👧\u200d👦';
const SCOTLAND = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';
const PHONE = "textinput, validation: {match: '^\\+?[0-9 -]+$'}";

describe('an answer is accepted, and kept as', () => {
  test.each<[string, string, string, string | number]>([
    ['an address with ß', 'email', 'max@maßwerk.test', 'max@maßwerk.test'],
    ['an address with a split umlaut', 'email', 'info@mu\u0308nchen.test', 'info@münchen.test'],
    ['a pasted address', 'email', '\u202aada@exam\u200bple.org\u202c', 'ada@example.org'],
    ['an address with a stray selector', 'email', 'max@example.org\ufe0f', 'max@example.org'],
    ['a domain with Arabic digits', 'email', 'info@مثال١٢.test', 'info@مثال١٢.test'],
    ['a Japanese domain', 'email', 'a@スーパー1.test', 'a@スーパー1.test'],
    ['a number with dashes', PHONE, '030–12‒34−５ー６', '030-12-34-5-6'],
    [
      'a Bengali letter of one character',
      "textinput, validation: {match: '^[র\u09be\u09dc-\u09df]+$'}",
      'র\u09be\u09df\u09be',
      'র\u09be\u09df\u09be',
    ],
    ['a Korean name in its parts', 'textinput', '한글'.normalize('NFD'), '한글'],
    ['what a range of accents takes', "textinput, validation: {match: '^[a-zo\u0300-\u036f]+$'}", 'q\u0301', 'q\u0301'],
    [
      'four letters and what is unseen',
      'textinput, validation: {maxlength: 4}',
      'a\u200bb\u00adcd',
      'a\u200bb\u00adcd',
    ],
    ['an address in full width', 'email', 'ａｄａ＠ｅｘａｍｐｌｅ．ｏｒｇ', 'ada@example.org'],
    ['an address with a curly apostrophe', 'email', 'o’neil@example.org', "o'neil@example.org"],
    ["a number from a phone's contacts", PHONE, '\u202d+44 7700 900123\u202c', '+44 7700 900123'],
    ['a number with no-break signs', PHONE, '+44\u00a07700\u202f900\u2011123', '+44 7700 900-123'],
    ['a number in Arabic digits', PHONE, '\u202d+٤٤ ٧٧\u202c', '+44 77'],
    ['a number with a stray joiner', PHONE, '\u200d+44\u200c', '+44'],
    ['a pasted number with no pattern', 'textinput', '\u202d+44 7700\u202c', '+44 7700'],
    ['a postcode in full width', "textinput, validation: {match: '^\\d{3}-\\d{4}$'}", '１００－０００１', '100-0001'],
    ["a name with a phone's apostrophe", `textinput, validation: {match: "^[A-Za-z']+$"}`, 'O’Neil', "O'Neil"],
    ['what a pattern takes as typed', "textinput, validation: {match: '^\\D+$'}", 'O’Neil\u00a0!', 'O’Neil\u00a0!'],
    ['prose', 'textarea', 'Oui\u00a0! “１２” c’est ça', 'Oui\u00a0! “１２” c’est ça'],
    ['letters with a split umlaut', "textinput, validation: {match: '^\\p{L}+$'}", 'Zu\u0308rich', 'Zürich'],
    ['what a split pattern names', "textinput, validation: {match: '^Z[u\u0308]rich$'}", 'Zürich', 'Zürich'],
    ['a split choice', 'radioset, choices: [Zürich]', 'Zu\u0308rich', 'Zürich'],
    ['a choice that the author split', 'radioset, choices: [Zu\u0308rich]', 'Zürich', 'Zürich'],
    ['text between spaces of no width', 'textinput', '\u200b Ada\u2060\ufeff', 'Ada'],
    ['a Persian word with its joiner', 'textinput', 'می\u200cخواهم', 'می\u200cخواهم'],
    ['a German word with its joiner', 'textinput', 'Auf\u200clage', 'Auf\u200clage'],
    ['a Malayalam word that ends in a joiner', 'textinput', 'അവന്\u200d', 'അവന്\u200d'],
    ['Hebrew with its direction mark', 'textinput', 'שלום C++\u200e', 'שלום C++\u200e'],
    ['emoji', 'textinput', `${FAMILY}${SCOTLAND}❤\ufe0f`, `${FAMILY}${SCOTLAND}❤\ufe0f`],
    ["a name's own form of an ideograph", 'textinput', '\ufa19田', '\ufa19田'],
    ['four families', 'textinput, validation: {maxlength: 4}', FAMILY.repeat(4), FAMILY.repeat(4)],
    ['four letters', 'textinput, validation: {maxlength: 4}', 'cafe\u0301', 'café'],
    ['cents under a pattern', "numberinput, step: any, validation: {match: '^\\d+\\.\\d\\d$'}", '１９,９９', 19.99],
  ])('%s', (_what, options, typed, value) => {
    const { reading, problem } = answered(`type: ${options}`, typed);
    expect([reading.value, problem]).toEqual([value, undefined]);
  });
});

test.each([
  [PHONE, 'call\u00a0me', 'error_match'],
  ['textinput, validation: {maxlength: 4}', FAMILY.repeat(5), 'error_maxlength'],
  ['textinput, validation: {maxlength: 4}', 'cafe\u0301s', 'error_maxlength'],
  ['numberinput', '19,99', 'error_integer'],
  ['numberinput', '1,500', 'error_integer'],
  ['numberinput, step: any', '1,500', 'error_thousands'],
])('%s refuses %j, and shows it again as it was', (options, typed, code) => {
  const { raw, problem } = answered(`type: ${options}`, typed);
  expect([raw.values, problem?.code]).toEqual([[typed], code]);
});

describe.each(['textinput', 'textarea', 'email', 'numberinput', 'date', 'signature'])('a %s is unanswered', (type) => {
  test.each(['\u200b', '\u200d', ' \u2060\n\u00ad', '\u202d\u202c', '\u3164', '\u2800', '\ufe0f'])(
    'with %j',
    (typed) => {
      expect(answered(`type: ${type}`, typed).problem).toEqual({ code: 'error_required' });
    },
  );
});

test.each([
  ["a == 'Zürich'", 'Zu\u0308rich', true],
  ["a == 'Zu\u0308rich'", 'Zürich', true],
  ["a in ['Bern', 'Zürich']", '\u200bZu\u0308rich', true],
  ["a == 'Zurich'", 'Zürich', false],
  ["a == 'zürich'", 'Zürich', false],
  [`a == "O'Neil"`, 'O’Neil', true],
  ["a == 'Van Dyke'", 'Van\u00a0Dyke', true],
  ['a >= 18', '１８', true],
  ['a + 1 == 13', '१२', true],
  ["a == ''", '\u200b', true],
  ['length(a) == 2', `${FAMILY}q\u0301`, true],
])('%s with %j is %s', (condition, typed, holds) => {
  const root = filled(formOf(`form:\n  a: {type: textinput}\n  b:\n    type: hr\n    visible: ${condition}`), {});
  enter(root, 'a', typed);
  expect(at(root, 'b').visible).toBe(holds);
});

test('a heap of accents is not one character', () => {
  expect(countCharacters(`a${'\u0301'.repeat(10_000)}`)).toBeGreaterThan(40);
});

test('a text that must be a number is one for conditions, with a comma too', () => {
  const form = 'form: {a: {type: textinput, validation: {min: 1}}, b: {type: computed, expression: a * 2}}';
  const root = filled(formOf(form), { a: '19,99' });
  expect([at(root, 'a').lines, at(root, 'b').operand]).toEqual([['19,99'], 39.98]);
});

test('the digits of every numbering system are read', () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => (1_234_567_890).toLocaleString('en', { numberingSystem, useGrouping: false }))
    .filter((digits) => /^\p{Nd}+$/u.test(digits));
  expect(written.length).toBeGreaterThan(50);
  expect(new Set(written.map(simplified))).toEqual(new Set(['1234567890']));
});

const PIECES = [
  'a',
  '👍🏽',
  '1',
  ' ',
  '\r\n',
  '\u0301',
  '\u200b',
  '\u200d',
  '\u202d',
  '\u00a0',
  'א',
  '🇩',
  '👩',
  FAMILY,
  '한',
];
const anyText = (maxLength) => fc.string({ unit: fc.constantFrom(...PIECES), maxLength, size: 'max' });

test('a text that was kept stays the same when it is read again', () => {
  const property = fc.property(anyText(8), (text) => {
    expect(cleanText(cleanText(text))).toBe(cleanText(text));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('counting in pieces gives the same as counting the whole text', () => {
  const property = fc.property(
    anyText(400).map((text) => simplified(cleanText(text))),
    (text) => {
      fc.pre(simplified(text) === text);
      expect(countCharacters(text)).toBe([...new Intl.Segmenter().segment(text)].length);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
