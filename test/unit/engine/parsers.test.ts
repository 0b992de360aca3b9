import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExpressionError, parseExpression } from '../../../src/definition/parse-expression.ts';
import { formatMoment } from '../../../src/elements/moment/format.ts';
import { parseMoment } from '../../../src/elements/moment/value.ts';
import { readSize } from '../../../src/elements/options.ts';
import { evaluate } from '../../../src/engine/expression.ts';
import { FUNCTIONS } from '../../../src/engine/functions/index.ts';
import { formatPath, parsePath } from '../../../src/engine/paths.ts';
import { compile, formOf } from '../../support/compile.ts';

/** Whatever we parse ourselves either succeeds or gives our own error. */

const check = (property, numRuns = 2000) => fc.assert(property, { seed: 20_260_304, numRuns });
const madeOf = (...pieces) =>
  fc
    .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 })))
    .map((parts) => parts.join(''));

test('a field name is no path, or one that reads the same when written again', () => {
  check(
    fc.property(madeOf('a', 'b', '.', '[', ']', '[0]', '[12]', '__proto__', '-'), (name) => {
      const steps = parsePath(name);
      expect(steps && parsePath(formatPath(steps))).toEqual(steps);
    }),
  );
});

test('a condition is refused with our error, or can be worked out', () => {
  const pieces = [
    'a',
    'a.b[0]',
    "'x'",
    '1',
    '.5',
    ' ',
    ' and ',
    ' not ',
    ' in ',
    '==',
    '<',
    '+',
    '-',
    '^',
    '||',
    '?',
    ':',
    '(',
    ')',
    '[',
    ']',
    ',',
    'sum(',
    'if(',
    'null',
    'this',
  ];
  check(
    fc.property(madeOf(...pieces), fc.constantFrom(null, 2, 'x', ['x', 1]), (source, answer) => {
      try {
        expect(
          evaluate(
            parseExpression(source, () => true),
            () => answer,
            { functions: FUNCTIONS },
          ),
        ).not.toBeUndefined();
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
      }
    }),
    10_000,
  );
});

test.each(['en', 'de', 'fr', 'it'])(
  'a date typed in %s is refused, or is a real day that reads the same when shown',
  (code) => {
    const { locale } = formOf(`meta: {language: ${code}}\nform: {a: {type: date}}`).language;
    const number = fc.nat(33);
    const typed = fc
      .tuple(number, number, fc.nat(2100), fc.constantFrom('.', '/', '-', ' '), fc.boolean())
      .map(([a, b, year, mark, isIso]) => (isIso ? [year, a, b] : [a, b, year]).join(mark));
    check(
      fc.property(fc.oneof(typed, fc.string()), (text) => {
        const day = parseMoment(text, 'date', locale);
        if (day)
          expect([
            new Date(day).toISOString().slice(0, 10),
            parseMoment(formatMoment(day, locale), 'date', locale),
          ]).toEqual([day, day]);
      }),
    );
  },
);

test('a size is refused, or is a whole number of bytes', () => {
  check(
    fc.property(madeOf('1', '0', '99999', '.', ' ', 'MB', 'k', 'B', '-', 'e'), (text) => {
      const bytes = readSize(text) ?? 1;
      expect(Number.isInteger(bytes) && bytes > 0).toBe(true);
    }),
  );
});

test('a damaged definition compiles, or has an error on one of its lines', () => {
  const original = readFileSync(new URL('../../fixtures/formserver-1/config.yaml', import.meta.url), 'utf8');
  const edit = fc.tuple(
    fc.nat(original.length),
    fc.nat(30),
    madeOf(':', ' ', '\n', '- ', '{', '[', '"', '*a', '&a ', '<<', '#', '\t', 'type: ', 'children: ', '|'),
  );
  check(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (sofar, [at, length, added]) => sofar.slice(0, at) + added + sofar.slice(at + length),
        original,
      );
      const { form, diagnostics } = compile(text);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!form);
      for (const { line } of diagnostics) expect(line).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
    }),
    600,
  );
});
