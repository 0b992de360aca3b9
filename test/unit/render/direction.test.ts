import { expect, test } from 'vitest';
import { isolated, runsOf, withIsolatedAnswers } from '../../../src/render/direction.ts';

const withVisibleMarks = (text: string): string =>
  text.replaceAll('\u2066', '<ltr>').replaceAll('\u2067', '<rtl>').replaceAll('\u2069', '</>');

test.each([
  ['Ada', 'ltr', 'Ada'],
  ['محمد علي', 'ltr', 'محمد علي'],
  ['شكرًا!', 'ltr', '<rtl>شكرًا!</>'],
  ['שלום Ada שלום', 'ltr', '<rtl>שלום Ada שלום</>'],
  ['12 شارع', 'ltr', '<rtl>12 شارع</>'],
  ['Hello!\nשלום!', 'ltr', 'Hello!\n<rtl>שלום!</>'],
  ['ada@example.org', 'rtl', 'ada@example.org'],
  ['04/03/2026', 'rtl', '04/03/2026'],
  ['2026-03-04', 'rtl', '<ltr>2026-03-04</>'],
  ['+49 30 123', 'rtl', '<ltr>+49 30 123</>'],
  ['شكرًا!', 'rtl', 'شكرًا!'],
])('%j in a plain text that runs %s is %j', (text, around, expected) =>
  expect(withVisibleMarks(isolated(text, around))).toBe(expected),
);

test('in a table, a word is kept apart from the next cell', () =>
  expect(withVisibleMarks(isolated('محمد', 'ltr', true))).toBe('<rtl>محمد</>'));

test.each([
  ['a\n\nb', 'ltr a||b'],
  ['שלום\n\nשלום\n+49 30 123\nAda', 'rtl שלום||שלום, ltr +49 30 123|Ada'],
])('%j has the runs %j', (text, runs) =>
  expect(
    runsOf(text)
      .map((run) => `${run.direction} ${run.text.replaceAll('\n', '|')}`)
      .join(', '),
  ).toBe(runs),
);

test.each([
  [['Hello ', ['a'], '.'], 'Hello <rtl>שלום &amp; 1</>.'],
  [['<p>שלום ', ['a'], '</p>'], '<p>שלום שלום &amp; 1</p>'],
])('an answer in the HTML %j gives %j', (parts, html) =>
  expect(withVisibleMarks(withIsolatedAnswers(parts, () => 'שלום & 1', true))).toBe(html),
);
