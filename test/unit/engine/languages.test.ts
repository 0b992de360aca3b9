import { describe, expect, test } from 'vitest';
import { Elements } from '../../../src/elements/registry.ts';
import { clockIn } from '../../../src/engine/clock.ts';
import { retyped } from '../../../src/submission/records/stored.ts';
import { answered, outcomeOf } from '../../support/compile.ts';

const LANGUAGES = ['en', 'en-US', 'de', 'fr', 'it', 'ar'];

type Case = [language: string, typed: string, value: string | number | null];

const everywhere = (typed: string, value: Case[2]): Case[] => LANGUAGES.map((language) => [language, typed, value]);

/** `null` stands for a refusal. */
function reads(options: string, cases: Case[]): void {
  describe(`{${options}} reads what is typed, or refuses it and keeps it as typed`, () => {
    test.each(cases)('%s: %j gives %j', (language, typed, value) => {
      const { reading, problem } = answered(options, typed, language);
      expect(reading.value).toBe(value ?? typed);
      expect(problem === undefined).toBe(value !== null);
    });
  });
}

reads('type: date', [
  ...everywhere('2026-03-04', '2026-03-04'),
  ...everywhere('２０２６-０３-０４', '2026-03-04'),
  ...everywhere('２０２６／０３／０４', '2026-03-04'),
  ...everywhere('２０２６ー０３ー０４', '2026-03-04'),
  ...everywhere('٢٠٢٦\u200f/٣\u200f/٤', '2026-03-04'),
  ...everywhere('2026\u201103\u201104', '2026-03-04'),
  ['de', '4. Ma\u0308rz 2026', '2026-03-04'],
  ...everywhere('2024-02-29', '2024-02-29'),
  ...everywhere('2026-02-29', null),
  ...everywhere('2026-13-01', null),
  ...everywhere('31.02.2026', null),
  ...everywhere('04.03.26', null),
  ['en', '03/04/2026', null],
  ['en', '03.04.2026', null],
  ['en', '13/04/2026', '2026-04-13'],
  ['en', '04/13/2026', '2026-04-13'],
  ['en', 'March 4, 2026', '2026-03-04'],
  ['en', '4 Mar 2026', '2026-03-04'],
  ['de', '04.03.2026', '2026-03-04'],
  ['de', '4.3.2026', '2026-03-04'],
  ['de', '4. März 2026', '2026-03-04'],
  ['de', '03/04/2026', null],
  ['de', '04.13.2026', null],
  ['fr', '04/03/2026', '2026-03-04'],
  ['fr', '4 août 2026', '2026-08-04'],
  ['fr', '4 jui 2026', null],
  ['it', '04/03/2026', '2026-03-04'],
  ['it', '4 marzo 2026', '2026-03-04'],
  ['en-GB', '03/04/2026', '2026-04-03'],
  ['en-US', '03/04/2026', '2026-03-04'],
  ['en_us', '3/4/2026', '2026-03-04'],
  ['en-US', '13/04/2026', null],
  ['en-US', '03.04.2026', null],
  ['es', '4 de marzo de 2026', '2026-03-04'],
  ['nl', '4-3-2026', '2026-03-04'],
  ['pl', '4 marca 2026', '2026-03-04'],
  ['pl', '4 mar 2026', '2026-03-04'],
  ['uk', '4 березня 2026', '2026-03-04'],
  ['tr', '4 Mayıs 2026', '2026-05-04'],
  ['ar', '٤ مارس ٢٠٢٦', '2026-03-04'],
  ['fa', '4 مارس 2026', '2026-03-04'],
]);

reads('type: time', [
  ...everywhere('9:30', '09:30'),
  ...everywhere('００：００', '00:00'),
  ['en', '2:30\u202fPM', '14:30'],
  ...everywhere('00:00', '00:00'),
  ...everywhere('24:00', null),
  ...everywhere('09:60', null),
  ['en', '09:30:15', null],
  ['en', '12:15 am', '00:15'],
  ['en', '2 PM', '14:00'],
  ['en', '13:00 pm', null],
  ['de', '9.30', '09:30'],
  ['fr', '9h30', '09:30'],
]);

reads('type: datetime', [
  ...everywhere('2026-03-04T09:30', '2026-03-04T09:30'),
  ...everywhere('2026-03-04 09:30', '2026-03-04T09:30'),
  ...everywhere('2026-03-04', null),
  ['en', '2026-03-04T09:30Z', null],
  ['en', '2026-03-04 2:30 pm', '2026-03-04T14:30'],
  ['de', '04.03.2026, 9:30', '2026-03-04T09:30'],
  ['de', '29.03.2026 02:30', '2026-03-29T02:30'],
  ['fr', '04/03/2026 9h30', '2026-03-04T09:30'],
  ['it', '04/03/2026 09:30', '2026-03-04T09:30'],
]);

reads('type: numberinput, step: any', [
  ...everywhere('1.5', 1.5),
  ...everywhere('-0.125', -0.125),
  ...everywhere('１２３', 123),
  ...everywhere('١٢٣', 123),
  ...everywhere('۱٫۵۰۰', 1.5),
  ...everywhere('－０．５', -0.5),
  ...everywhere('–५', -5),
  ...everywhere('²', null),
  ...everywhere('1,234.5', null),
  ...everywhere('1.234,5', null),
  ['en', '1.500', 1.5],
  ['en', '19,99', 19.99],
  ['en', '0,500', 0.5],
  ['en', '1234,567', 1234.567],
  ['en', '-12,500', null],
  ['en', '１，５００', null],
  ['en', '1,500', null],
  ...['de', 'fr', 'it'].flatMap((language): Case[] => [
    [language, '1,5', 1.5],
    [language, '1,500', 1.5],
    [language, '1.500', null],
  ]),
]);

test.each([
  ['en', '2026-12-31', '0.5'],
  ['en-GB', '31/12/2026', '0.5'],
  ['en-US', '12/31/2026', '0.5'],
  ['de', '31.12.2026', '0,5'],
  ['fr', '31/12/2026', '0,5'],
  ['it', '31/12/2026', '0,5'],
])('messages in %s write a date as %s and a half as %s', (language, date, half) => {
  expect(answered('type: date', 'soon', language).problem?.example).toBe(date);
  expect(answered('type: date, validation: {start: 2026-12-31}', '2026-01-01', language).problem?.limit).toBe(date);
  expect(answered('type: numberinput, validation: {min: 0.5}', '0', language).problem?.limit).toBe(half);
});

test.each([
  ['UTC', '2026-03-04T23:05'],
  ['Europe/Berlin', '2026-03-05T00:05'],
])('the clock in %s tells the local time', (zone, local) => {
  expect(clockIn(zone)(new Date('2026-03-04T23:05:00Z'))).toBe(local);
});

test.each([
  ['type: date', 'de', '04.03.2026', 'en-US', '03/04/2026'],
  ['type: date', 'en-US', '03/04/2026', 'en-GB', '04/03/2026'],
  ['type: date', 'de', '4. März 2026', 'en', '2026-03-04'],
  ['type: date', 'de', '31.02.2026', 'en', '31.02.2026'],
  ['type: date', 'en', '03/04/2026', 'fr', '03-04-2026'],
  ['type: date', 'en', '03/04/2026', 'de', '03/04/2026'],
  ['type: date', 'de', '03/04/2026', 'en-US', '03-04-2026'],
  ['type: date', 'fr', '03-04-2026', 'nl', '03/04/2026'],
  ['type: date', 'en', '03.04.2026', 'de', '03.04.2026'],
  ['type: date', 'en', '4 août 2026', 'fr', '4 août 2026'],
  ['type: datetime', 'en', '3/4/2026 2 pm', 'en-GB', '3-4-2026 2 pm'],
  ['type: datetime', 'en-US', '3/4/2026 2 pm', 'de', '04.03.2026 14:00'],
  ['type: month', 'de', 'Mai 2026', 'en', '2026-05'],
  ['type: numberinput', 'de', '1,500', 'en', '1.500'],
  ['type: numberinput', 'en', '1.50', 'de', '1,50'],
  ['type: numberinput', 'de', '1.500', 'fr', '1.500'],
  ['type: numberinput', 'de', '1.500', 'en', '1,500'],
  ['type: numberinput', 'en', '1,500', 'de', '1.500'],
  ['type: textinput, validation: {min: 1}', 'de', '1,500', 'en', '1.500'],
  ['type: textinput', 'de', '1,500', 'en', '1,500'],
])('{%s}: what is typed in %s as %j is in %s %j', (options, from, typed, to, expected) => {
  const [before, after] = [from, to].map((language) => answered(options, typed, language));
  expect(retyped(before.raw, after, before.context.locale, new Elements()).values).toEqual([expected]);
});

test.each([
  ['date', 'en', '03/04/2026', { code: 'error_two_days', one: '2026-04-03', other: '2026-03-04' }],
  ['date', 'de', '3/4/2026', { code: 'error_two_days', one: '03.04.2026', other: '04.03.2026' }],
  ['date', 'en-US', '03.04.2026', { code: 'error_two_days', one: '04/03/2026', other: '03/04/2026' }],
  ['datetime', 'en', '3/4/2026 2 pm', { code: 'error_two_days', one: '2026-04-03 14:00', other: '2026-03-04 14:00' }],
  ['date', 'en-US', '13/04/2026', { code: 'error_date' }],
  ['date', 'en', '31/02/2026', { code: 'error_date' }],
  ['datetime', 'en', '03/04/2026', { code: 'error_datetime' }],
])('a %s in %s refuses %j with %j', (type, language, typed, problem) =>
  expect(answered(`type: ${type}`, typed, language).problem).toMatchObject(problem),
);

test('a date that could be two days is still refused after a switch, from any language to any other', () => {
  const languages = ['en', 'en-GB', 'en-US', 'de', 'fr', 'nl', 'ar'];
  const refused = ['03/04/2026', '03-04-2026', '０３／０４／２０２６']
    .flatMap((typed) => languages.map((from) => answered('type: date', typed, from)))
    .filter(({ problem }) => problem);
  const codes = refused.flatMap(({ raw, context }) =>
    languages.map((to) => {
      const [typed] = retyped(raw, answered('type: date', '', to), context.locale, new Elements()).values;
      return answered('type: date', typed, to).problem?.code;
    }),
  );
  expect([...new Set(codes)]).toEqual(['error_two_days']);
});

test("an author's words for an unreadable date are also those for one that could be two days", () =>
  expect(outcomeOf('type: date, validation: {messages: {invalid: Use the calendar.}}', '03/04/2026')).toBe(
    '! Use the calendar.',
  ));

test.each(['en', 'de'].flatMap((language) => ['[.]', ','].map((sign) => [language, sign])))(
  'in %s, a number fits a pattern that asks for %s with either separator',
  (language, sign) => {
    const options = `type: numberinput, step: any, validation: {match: '^1${sign}50$'}`;
    const problems = ['1.50', '1,50', '1,5'].map((typed) => answered(options, typed, language).problem?.code);
    expect(problems).toEqual([undefined, undefined, 'error_match']);
  },
);
