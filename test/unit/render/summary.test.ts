import { expect, test } from 'vitest';
import { Elements } from '../../../src/elements/registry.ts';
import { packagePath } from '../../../src/files/package.ts';
import { renderMail } from '../../../src/render/mail.ts';
import { onOneLine, summarise } from '../../../src/render/summary.ts';
import { Templates } from '../../../src/render/templates.ts';
import { filled, formOf, NOW } from '../../support/compile.ts';

const form = formOf(
  'form: {t: {type: table, headers: [Hall, Loft], children: {beds: {type: textinput}, note: {type: textarea}}}}',
);
const summaryOf = (note: string) =>
  summarise(filled(form, { t: { COL1: { beds: '2', note }, COL2: { beds: '3' } } }), {
    elements: new Elements(),
    language: form.language,
  });

test.each([
  ['short', 'Note | short | –'],
  ['two\nlines', 'Hall\n  Beds: 2\n  Note:\n    two\n    lines\nLoft\n  Beds: 3\n  Note: (no answer)'],
  ['x'.repeat(100), `Hall\n  Beds: 2\n  Note: ${'x'.repeat(100)}\nLoft`],
])('in a plain mail, a table with the cell %j has columns only where they fit', (note, expected) => {
  const content = { form, summary: summaryOf(note), attachments: [], sentAt: NOW };
  expect(renderMail(new Templates([packagePath('views')]), content).text).toContain(expected);
});

test('on one line, as in a conflict, a table goes row by row', () => {
  expect(onOneLine(summaryOf('short'))).toBe('Beds: 2 / 3; Note: short / ');
});
