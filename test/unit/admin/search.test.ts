import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchWordsIn } from '../../../src/admin/inbox/view.ts';
import { searchable } from '../../../src/storage/searchable.ts';

const finds = (query: string, answer: string): boolean =>
  searchWordsIn(query).every((word) => searchable(answer).includes(word));

test.each([
  ["O'Neil", 'O’Neil'],
  ["d'angelo", 'D´Angelo'],
  ['zurich', 'ZÜRICH'],
  ['Zürich', 'Zu\u0308rich'],
  ['strasse', 'Straße'],
  ['STRAẞE', 'strasse'],
  ['lodz', 'Łódź'],
  ['soren', 'Søren'],
  ['istanbul', 'İstanbul'],
  ['yilmaz', 'Yılmaz'],
  ['nguyen duc', 'Nguyễn Đức'],
  ['οδυσσευς', 'ΟΔΥΣΣΕΎΣ'],
  ['Петр', 'Пётр'],
  ['محمد', 'مُحَمَّد'],
  ['ガス', 'ｶﾞｽ'],
  ['900-123', '٩٠٠\u2011１２３'],
  ['03-1234', '０３ー１２３４'],
  ['カード', 'ｶｰﾄﾞ'],
  ['7700900123', '\u202d7700\u200b900\ufeff123\u202c'],
  ['"office"', '“oﬃce”'],
])('%s and %s find each other', (one, other) => {
  expect([finds(one, other), finds(other, one)]).toEqual([true, true]);
});

test.each([
  ['Neill', 'O’Neil'],
  ['ガス', 'カス'],
  ['하', '한'],
  ['कम', 'काम'],
])('%s does not find %s', (query, answer) => expect(finds(query, answer)).toBe(false));

test('any part of an answer finds it, whatever stands before and after', () => {
  const characters = [...'aZ7７٧ -–ーｰカド中한ΣßİıéﬃO’"', 'e\u0301', 'ﾄﾞ', 'مُ', 'का', '❤\ufe0f', '\u200b'];
  const text = fc.string({ unit: fc.constantFrom(...characters), maxLength: 4 });
  const property = fc.property(text, text, text, (before, part, after) => finds(part, before + part + after));
  fc.assert(property, { seed: 1, numRuns: 2000, examples: [['カ', 'ード', '']] });
});
