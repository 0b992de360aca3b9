import { expect, test } from 'vitest';
import { describeCount } from '../../../src/elements/counted/lengths.ts';
import phoneValue from '../../../src/elements/phone/value.ts';
import { answered, formOf, outcomeOf } from '../../support/compile.ts';

const refused = (words) => expect.stringMatching(new RegExp(`^! .*${words}`));

test.each([
  ['', '(020) 7946-0018', '(020) 7946-0018'],
  ['', '+49 30 / 901820 ext. 12', '+49 30 / 901820 ext. 12'],
  ['', '1234', refused('phone number')],
  ['', 'call me', refused('phone number')],
  ['', '020 7946 0018 or 020 7946 0019', refused('phone number')],
  ['', '020+7946 0018', refused('phone number')],
  ['GB', '020 7946 0018', '+442079460018'],
  ['GB', '+44 (0)20 7946 0018', '+442079460018'],
  ['gb', '\u202d+44\u00a020\u20117946 0018\u202c', '+442079460018'],
  ['GB', '٠٢٠٧٩٤٦٠٠١٨', '+442079460018'],
  ['GB', '020 7946 0018 x12', '+442079460018 ext. 12'],
  ['GB', '+442079460018 ext. 12', '+442079460018 ext. 12'],
  ['GB', '0049 30 901820', '+4930901820'],
  ['GB', '020 7946 001', refused('like 07400 123456')],
  ['IT', '06 6988 4857', '+390669884857'],
  ['US', '1 (213) 373-4253', '+12133734253'],
  ['US', '213.373.4253', '+12133734253'],
])('a phone with the country %j takes %j as %j', (country, typed, outcome) => {
  const options = `type: phone${country && `, country: ${country}`}`;
  expect(outcomeOf(options, typed)).toEqual(outcome);
  const item = answered(options, typed);
  const inBrowser = phoneValue.read(item.raw, item.node.rules, item.context, []);
  expect(item.reading.operand).toBe(inBrowser.operand);
  if (country && !item.problem) expect(item.operand).toBe(outcome.split(' ')[0]);
});

test.each([
  ['example.org', 'https://example.org'],
  ['www.example.org/a?b=c#d', 'https://www.example.org/a?b=c#d'],
  ['example.org:8080/a', 'https://example.org:8080/a'],
  ['HTTP://Example.org/A', 'http://Example.org/A'],
  ['münchen.example', 'https://münchen.example'],
  ['https://192.0.2.1/a', 'https://192.0.2.1/a'],
  ...[
    'example',
    '1.5',
    'name@example.org',
    'https://example.org@other.example',
    'mailto:name@example.org',
    'javascript:alert(1)',
    'javascript:1//example.org',
    'ftp://example.org',
    'https:/example.org',
    '//example.org',
    'example.org and example.com',
    'example.org:99999',
    'https://example.org\\a',
  ].map((typed) => [typed, refused('web address')]),
])('a url takes %j as %j', (typed, outcome) => expect(outcomeOf('type: url', typed)).toEqual(outcome));

test.each([
  ['en', '2026-03', '2026-03', '2026-03'],
  ['en', '3/2026', '2026-03', '2026-03'],
  ['en', 'March 2026', '2026-03', '2026-03'],
  ['en', 'sept. 2026', '2026-09', '2026-09'],
  ['de', 'März 2026', '2026-03', '03.2026'],
  ['fr', '２０２６-３', '2026-03', '03/2026'],
  ['fr', 'jui 2026', refused('12/2026'), 'jui 2026'],
  ['en', '2026-13', refused('2026-12'), '2026-13'],
  ['en', '03/26', refused('month and a year'), '03/26'],
  ['en', '2026-03-04', refused('month and a year'), '2026-03-04'],
])('in %s, a month takes %j as %j, and shows %j', (language, typed, outcome, text) => {
  expect(outcomeOf('type: month', typed, language)).toEqual(outcome);
  expect(answered('type: month', typed, language).text).toBe(text);
});

test.each([
  ['checkbox', [], refused('Tick this box')],
  ['checkbox', ['false'], refused('Tick this box')],
  ['checkbox', ['true'], true],
  ['checkbox', ['on'], true],
  ['checkbox, validation: {required: false}', [], false],
  ['checkbox, validation: {required: false}', ['perhaps'], refused('true or false')],
  ['rating', [], refused('Choose an answer')],
  ['rating', ['5'], 5],
  ['rating', ['6'], refused('from 1 to 5')],
  ['rating', ['2.5'], refused('from 1 to 5')],
  ['rating', ['1', '2'], refused('from 1 to 5')],
  ['rating, min: 0, max: 10', ['0'], 0],
  ['rating, min: -2, max: 2', ['-2'], -2],
  ['upload', [], refused('Add a file')],
  ['signature', [], refused('Sign here')],
  ['textinput, validation: {minlength: 3}', 'a😀', refused('3 characters or more')],
  ['textinput, validation: {minlength: 3}', 'a😀b', 'a😀b'],
  ['textinput, validation: {minlength: 3, required: false}', '', undefined],
  ['textarea, validation: {maxwords: 3}', "It's well-known – really", "It's well-known – really"],
  ['textarea, validation: {maxwords: 3}', 'a\nb\u00a0c  d', refused('3 words or fewer. You have used 4')],
  ['textarea, validation: {minwords: 2}', '- one', refused('2 words or more')],
  ['textarea, validation: {minwords: 1, maxlength: 3}', 'four', refused('3 characters or fewer')],
  ['textinput, validation: {format: iban}', 'gb82 west 1234 5698 7654 32', 'GB82WEST12345698765432'],
  ['textinput, validation: {format: iban}', 'IBAN: NO93 8601 1117 947', 'NO9386011117947'],
  ['textinput, validation: {format: iban}', 'GB82 WEST 1234 5698 7654 23', refused('real IBAN')],
  // Its check digits fit, but a German IBAN has 22 characters.
  ['textinput, validation: {format: iban}', 'DE5137040044053201300', refused('real IBAN')],
  ['textinput, validation: {format: iban, match: ^DE}', 'GB82WEST12345698765432', refused('expected format')],
  ['textinput, validation: {format: luhn}', '49-015420-323751-8', '490154203237518'],
  ['textinput, validation: {format: luhn}', '49-015420-323715-8', refused('wrong or missing digit')],
  ['textinput, validation: {format: luhn}', '0', refused('wrong or missing digit')],
])('{type: %s} with %j gives %j', (options, typed, outcome) =>
  expect(outcomeOf(`type: ${options}`, typed)).toEqual(outcome),
);

test.each([
  ['textinput', 'messages: {required: Name?}', '', 'Name?'],
  ['radioset, choices: [a]', 'messages: {required: Pick}', '', 'Pick'],
  ['checkbox', 'messages: {required: Agree first}', '', 'Agree first'],
  ['email', 'messages: {invalid: No address}', 'x', 'No address'],
  ['date', 'messages: {invalid: "Like {example}"}', 'x', 'Like 2026-12-31'],
  ['numberinput', 'messages: {invalid: Digits}', 'x', 'Digits'],
  ['numberinput, step: 0.5', 'messages: {step: Halves}', '0.2', 'Halves'],
  ['textinput', 'match: ^a, messages: {match: Begin with a}', 'x', 'Begin with a'],
  ['numberinput', 'min: 3, messages: {min: "From {limit}"}', '2', 'From 3'],
  ['checklist, choices: [a, b]', 'min: 2, messages: {min: Both}', 'a', 'Both'],
  ['textinput', 'format: iban, messages: {format: Not one}', 'x', 'Not one'],
  ['textinput', 'maxwords: 1, messages: {maxwords: "{count} of {limit}"}', 'a b', '2 of 1'],
  ['date', 'end: today, messages: {end: Too young}', '2030-01-01', 'Too young'],
  ['textinput', "rule: field != 'b', messages: {rule: Not b}", 'b', 'Not b'],
  ['radioset, choices: [a], other: true', 'messages: {other: Which?}', 'other', 'Which?'],
  ['email', 'messages: {required: Address?}', 'x', 'Enter one email address, like name@example.org.'],
])('{type: %s} with {%s} and %j says %j', (type, rules, typed, words) =>
  expect(outcomeOf(`type: ${type}, validation: {${rules}}`, typed)).toBe(`! ${words}`),
);

test.each([
  [{ maxwords: 3 }, 'a', 'You have 2 words remaining.'],
  [{ maxwords: 3 }, 'a b', 'You have 1 word remaining.'],
  [{ maxwords: 3 }, 'a b c d', 'You have 1 word too many.'],
  [{ minwords: 3, maxwords: 9 }, 'a', 'Add at least 2 words.'],
  [{ minlength: 2 }, 'abc', 'You have entered 3 characters.'],
  [{ minwords: 5, maxlength: 2 }, 'a bc', 'You have 2 characters too many.'],
])('with %j, the count of %j is: %s', (rules, text, words) => {
  expect(describeCount(text, rules, formOf('form: {}').language).words).toBe(words);
});
