import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matcherFor } from '../../../src/admin/search.ts';
import { searchable } from '../../../src/admin/searchable.ts';
import { formatValues } from '../../../src/storage/values-file.ts';
import { referenceOf } from '../../../src/submission/records/private-link.ts';

const HASH = '0'.repeat(32);
const PIECES = [
  'a',
  'B',
  'n',
  'é',
  'e\u0301',
  'Σ',
  '中',
  '𠮷',
  '7',
  ' ',
  '\n',
  '\t',
  "'",
  '"',
  '\\',
  ':',
  '#',
  '-',
  '\u00a0',
  '\u0007',
  '\ufeff',
  '\u200b',
  '\u00ad',
  '\u{e0067}',
  '’',
  'ß',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });

test('ruling records out by their bytes finds the same as reading every record', () => {
  const property = fc.property(text, fc.nat(11), fc.nat(5), text, (answer, start, length, other) => {
    const data = { q: answer };
    const submission = { hash: HASH, bytes: () => Buffer.from(formatValues(data)), open: () => ({ data }) };
    for (const query of [[...answer].slice(start, start + length).join(''), other]) {
      const isIn = (word) => searchable(answer).includes(word) || searchable(referenceOf(HASH)).includes(word);
      expect(matcherFor(query)(submission)).toBe(searchable(query).split(/\s+/).every(isIn));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
