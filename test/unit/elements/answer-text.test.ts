import { expect, test } from 'vitest';
import { Elements } from '../../../src/elements/registry.ts';
import { textAt } from '../../../src/engine/answer-text.ts';
import { answerLines } from '../../../src/render/summary.ts';
import { at, filled, formOf } from '../../support/compile.ts';

const MARKED = "['**Price**', '[Speed](#s)', Colour]";

test.each([
  [`radioset, choices: ${MARKED}`, '**Price**', 'Price', ['Price']],
  [`dropdown, choices: ${MARKED}`, '[Speed](#s)', 'Speed', ['Speed']],
  [`checklist, choices: ${MARKED}`, ['Colour', '**Price**'], 'Price, Colour', ['Price', 'Colour']],
  [`radioset, choices: ${MARKED}`, '*Gone*', '*Gone*', ['*Gone*']],
  [`radioset, choices: ${MARKED}`, 'constructor', 'constructor', ['constructor']],
  [`sorter, items: ${MARKED}`, ['Colour', '**Price**'], 'Colour, Price, Speed', ['1. Colour', '2. Price', '3. Speed']],
  [`sorter, checkboxes: true, items: ${MARKED}`, ['[Speed](#s)'], 'Speed', ['1. Speed']],
  ['textinput, suffix: kg', '**5**', '**5**', ['**5** kg']],
  ['numberinput, step: 0.01', 12.5, '12,50', ['12,50']],
  ['numberinput', 'many', 'many', ['many']],
  ['computed, expression: 1 / 8, decimals: 2', undefined, '0,13', ['0,13']],
  ['date', '2026-03-04', '04.03.2026', ['04.03.2026']],
  ['datetime', '2026-03-04T09:30', '04.03.2026 09:30', ['04.03.2026 09:30']],
  ['date', '2026-02-31', '2026-02-31', ['2026-02-31']],
  ['upload', [{ file: 'a.pdf' }, { file: 'b.pdf' }], 'a.pdf, b.pdf', ['a.pdf', 'b.pdf']],
  ['signature', { typed: 'Ada' }, 'Ada', [expect.stringMatching(/^Ada \(\w+\)$/)]],
  ['signature', { file: 'sign.jpg', path: 'uploads/x' }, '', ['sign.jpg']],
  ['textinput', undefined, '', []],
])('{type: %s} with %j is %j in running text, and %j in a list of answers', (options, stored, text, listed) => {
  const form = formOf(`meta: {language: de}\nform:\n  a: {type: ${options}}`);
  const root = filled(form, { a: stored });
  expect(textAt(root, ['a'])).toBe(text);
  expect(answerLines(at(root, 'a'), { elements: new Elements(), language: form.language })).toEqual(listed);
});
