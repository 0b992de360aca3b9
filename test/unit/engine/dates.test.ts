import { describe, expect, test } from 'vitest';
import { Elements } from '../../../src/elements/registry.ts';
import { settle } from '../../../src/elements/settle.ts';
import { clockIn } from '../../../src/engine/clock.ts';
import { at, complaintsAbout, contextOf, enter, filled, formOf, outcomeOf } from '../../support/compile.ts';

function resultOf(expression: string, data = {}, language = 'en') {
  const fields = 'day: {type: date}, when: {type: datetime}, month: {type: month}';
  const form = formOf(
    `meta: {language: ${language}}\nform: {${fields}, x: {type: computed, expression: "${expression}"}}`,
  );
  return at(filled(form, data), 'x');
}

test.each([
  ['today()', '2026-03-04'],
  ["days('2026-03-04', '2026-03-04')", 0],
  ["days('2024-02-28', '2024-03-01')", 2],
  ["days('2026-02-28', '2026-03-01')", 1],
  ["days('1900-02-28', '1900-03-01')", 1],
  ["days('2026-03-04', '2026-03-01')", -3],
  // The clocks change in Europe on 29 March and 25 October.
  ["days('2026-03-28', '2026-03-30')", 2],
  ["days('2026-10-24 23:30', '2026-10-26 00:10')", 2],
  ["months('2026-01-15', '2026-02-14')", 0],
  ["months('2026-01-15', '2026-02-15')", 1],
  ["months('2026-01-31', '2026-02-28')", 0],
  ["months('2026-01-31', '2026-03-01')", 1],
  ["months('2026-03-15', '2025-12-16')", -2],
  ["months('2025-11', '2026-03')", 4],
  ["years('2008-03-04', today())", 18],
  ["years('2008-03-05', today())", 17],
  ["years('2008-02-29', '2026-02-28')", 17],
  ["years('2008-02-29', '2026-03-01')", 18],
  ["years('2008-02-29', '2028-02-29')", 20],
  ["years('2026-06-01', '2026-03-01')", 0],
  ["addDays('2024-02-28', 1)", '2024-02-29'],
  ["addDays('2026-01-01', -1)", '2025-12-31'],
  ["addDays('2026-03-28 02:30', 1)", '2026-03-29T02:30'],
  ["addDays('2026-03', 9)", '2026-03-10'],
  ["addMonths('2026-01-31', 1)", '2026-02-28'],
  ["addMonths('2024-01-31', 1)", '2024-02-29'],
  ["addMonths('2026-03-31', -13)", '2025-02-28'],
  ["addMonths('2026-11', 3)", '2027-02'],
  ["addYears('2024-02-29', 1)", '2025-02-28'],
  ["addYears('2024-02-29', 4)", '2028-02-29'],
  ["weekday('2026-03-02')", 1],
  ["weekday('2026-03-08')", 7],
  ['years(day, today())', undefined],
  ['addDays(day, 1)', undefined],
  ['weekday(day)', undefined],
  ["if(years(day, today()) < 18, 'minor', 'unknown')", 'unknown'],
  ['addDays(today(), 10 ^ 20)', undefined],
  ['addYears(today(), 8000)', undefined],
  ['addMonths(today(), 1 / 0)', undefined],
  ["days('2026-02-30', today())", undefined],
])('%s is %j', (expression, result) => expect(resultOf(expression).reading.value).toBe(result));

test("a date may be written in the form's language, and a result is shown in it", () => {
  expect(resultOf("addDays('31.12.2026', 1)", {}, 'de').text).toBe('01.01.2027');
  expect(resultOf("if(today() < '05.03.2026', 1, 2)", {}, 'de').text).toBe('1');
  expect(resultOf('addDays(when, 1)', { when: '2026-03-04T09:30' }, 'de').text).toBe('05.03.2026 09:30');
  expect(resultOf('addMonths(month, 1)', { month: '2026-12' }, 'de').reading.value).toBe('2027-01');
});

describe('counting from today', () => {
  test.each([
    ['date, validation: {start: today + 14d}', '2026-03-17', '! This must be 2026-03-18 or later.'],
    ['date, validation: {start: today + 2 weeks}', '2026-03-18', '2026-03-18'],
    ['date, validation: {end: today - 18y}', '2008-03-04', '2008-03-04'],
    ['date, validation: {end: Today-18y}', '2008-03-05', '! This must be 2008-03-04 or earlier.'],
    ['date, validation: {start: today - 18y + 1d}', '2008-03-04', '! This must be 2008-03-05 or later.'],
    ['datetime, validation: {end: today + 1m}', '2026-04-04 23:59', '2026-04-04T23:59'],
    ['month, validation: {start: today}', '2026-03', '2026-03'],
    ['month, validation: {start: today - 6m}', '2025-08', '! This must be 2025-09 or later.'],
  ])('{type: %s} with %s gives %s', (options, typed, outcome) =>
    expect(outcomeOf(`type: ${options}`, typed)).toBe(outcome),
  );

  test.each([
    ['2026-01-31T12:00Z', 'UTC', 'date', 'today + 1m', '2026-02-28'],
    ['2028-02-29T12:00Z', 'UTC', 'date', 'today - 18y', '2010-02-28'],
    // Half an hour before midnight, on the evenings before and after the clocks go forward.
    ['2026-03-28T22:30Z', 'Europe/Berlin', 'date', 'today + 1d', '2026-03-29'],
    ['2026-03-29T22:30Z', 'Europe/Berlin', 'date', 'today + 1d', '2026-03-31'],
    ['2026-10-24T22:30Z', 'Europe/Berlin', 'date', 'today + 1d', '2026-10-26'],
    ['2026-12-31T12:00Z', 'Pacific/Auckland', 'month', 'today', '2027-01'],
  ])('at %s in %s, a %s with the default %s starts on %s', (moment, zone, type, written, value) => {
    const form = formOf(`form: {a: {type: ${type}, default: ${written}}}`);
    const root = filled(form, undefined, { ...contextOf(form), now: () => clockIn(zone)(new Date(moment)) });
    expect(at(root, 'a').reading.value).toBe(value);
  });

  test('what a person types is never counted from today', () => {
    const root = filled(formOf('form: {a: {type: date, default: today}}'));
    enter(root, 'a', 'today+1d');
    settle(root, new Elements());
    expect(at(root, 'a').problem.code).toBe('error_date');
  });

  test.each([
    ['date, default: today + 14', 'cannot be counted from today'],
    ['date, validation: {start: today + 2 fortnights}', 'The units are'],
    ['date, validation: {start: today - 9000y}', 'cannot be counted from today'],
    ['date, validation: {start: today + 2w, end: today + 13d}', '`start` is after `end`'],
    ['month, validation: {start: 2026-05, end: 2026-04}', '`start` is after `end`'],
    ['month, default: soon', 'is not a month'],
    ['time, default: today + 1d', 'not a real time'],
  ])('{type: %s} is an error', (options, words) =>
    expect(complaintsAbout(`a: {type: ${options}}`)).toEqual([expect.stringMatching(new RegExp(`^error.*${words}`))]),
  );
});
