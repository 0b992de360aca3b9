import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { formatValues, parseValues, UnreadableRecord } from '../../../src/storage/values-file.ts';
import { enter, filled, formOf, storedOf, type Typed } from '../../support/compile.ts';

/** Text that one YAML version or the other would take for something else. */
const TRICKY = [
  ...'No y N on OFF true null Null ~ 007 0o17 0x1F 0b11 1_000 1.10 1e3 1E+3 .5 5. +1 -0 .inf .NaN 12:30 1:2:3.5'.split(
    ' ',
  ),
  ...'2026-03-04 2026-3-4 2026-03-04T09:30:00Z << = - --- ... ? # *a &a !a | > % @ ` " \' [ { , . _ 0_ e5 -.e1'.split(
    ' ',
  ),
  ...[
    'a: b',
    'a #b',
    '- a',
    'a\n\n b',
    'a \nb',
    'a\n---\nb',
    'a\tb',
    'a\n\tb',
    'a\u0085b',
    'a\u2028b',
    'a\ufeffb',
    'a\0b',
    '2026-03-04\0',
  ],
];
const CHOICES = ['No', '01067', '1.10', 'null', '12:30', 'a: b'];

const formIn = (language: string) =>
  formOf(`
meta: {language: ${language}}
form:
  y: {type: textinput}
  no: {type: textarea}
  constructor: {type: email}
  length: {type: numberinput, step: any}
  day: {type: date}
  clock: {type: time}
  moment: {type: datetime}
  one: {type: radioset, choices: &choices ${JSON.stringify(CHOICES)}}
  some: {type: checklist, choices: *choices}
  ranking: {type: sorter, checkboxes: true, items: *choices}
  files: {type: upload}
  signed: {type: signature}
  grid: {type: table, repeat: 2, children: {cell: {type: textarea}}}
  rows:
    type: clone
    min: 2
    children:
      inner: {type: clone, min: 2, children: {text: {type: textarea}}}
`);

const tricky = fc.constantFrom(...TRICKY);
const text = fc.oneof(
  tricky,
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'0123456789.:_-+eExob'), maxLength: 5 }),
  fc.string({ unit: fc.oneof(tricky, fc.constantFrom(' ', '\n', '\r\n', '\t', '\u00a0')), maxLength: 6 }),
);
const moment = (from: number, to: number) =>
  fc.oneof(
    text,
    fc
      .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((date) => date.toISOString().slice(from, to)),
  );
const decimal = fc.stringMatching(/^-?\d{1,9}([.,]0{0,12}\d{1,6})?$/);
const path = `uploads/${'0'.repeat(32)}.jpg`;
const file = fc.record({ file: text.map((name) => name.trim()), size: fc.nat(), path: fc.constant(path) });
const points = fc.array(
  fc.array(
    fc.tuple(
      fc.integer(),
      fc.nat().map((tenths) => tenths / 10),
    ),
    { maxLength: 4 },
  ),
  { maxLength: 3 },
);

const answers = fc.record<Record<string, Typed>>({
  y: text,
  no: text,
  constructor: fc.oneof(text, fc.emailAddress()),
  length: fc.oneof(text, decimal, fc.maxSafeInteger().map(String)),
  day: moment(0, 10),
  clock: moment(11, 16),
  moment: moment(0, 16),
  one: fc.oneof(text, fc.constantFrom(...CHOICES)),
  some: fc.shuffledSubarray(CHOICES),
  ranking: fc.record({ values: fc.subarray(CHOICES), order: fc.shuffledSubarray(CHOICES) }),
  files: fc.array(file, { maxLength: 3 }).map((files) => ({ values: [], files })),
  signed: fc.oneof(
    text,
    points.map((strokes) => ({ values: [], files: [{ file: '', size: 1, path, points: strokes }] })),
  ),
  'grid.COL2.cell': text,
  'rows[0].inner[1].text': text,
  'rows[1].inner[0].text': text,
});

test.each(['en', 'de', 'fr', 'it'])('any answers in %s survive store and reload, and any YAML reader', (language) => {
  const form = formIn(language);
  const property = fc.property(answers, (typed) => {
    const root = filled(form, {});
    for (const [name, answer] of Object.entries(typed)) enter(root, name, answer);
    const stored = storedOf(form, root);
    const written = formatValues(stored);
    const { data, foreign } = parseValues(Buffer.from(written), 'values.yaml');

    expect(foreign).toBe(false);
    expect(formatValues(storedOf(form, filled(form, data)))).toBe(written);
    for (const read of [data, parse(written, { version: '1.1' }), parse(written, { version: '1.2' })]) {
      expect(JSON.stringify(read)).toBe(JSON.stringify(stored));
    }
  });
  fc.assert(property, { seed: 2026, numRuns: 400 });
});

test.each(TRICKY)('the text %j is read back as that text', (answer) => {
  const written = formatValues({ answer });
  expect(parseValues(Buffer.from(written), 'values.yaml').data.answer).toBe(answer);
  for (const version of ['1.1', '1.2'] as const) expect(parse(written, { version })).toEqual({ answer });
});

test('a values file begins with its format, and follows the order of the form', () => {
  const form = formIn('de');
  const root = filled(form, { retired: 'kept', day: '4.3.2026', length: '1,5', ranking: [] });
  const { ranking: _ranking, ...stored } = storedOf(form, root);
  expect(formatValues(stored)).toBe("# formfolder values 1\nlength: 1.5\nday: '2026-03-04'\nretired: kept\n");
});

test.each(['a: [', '- a', 'a: 1\na: 2', '# formfolder values 2\na: 1'])(
  'the file %j is refused, not emptied',
  (written) => {
    expect(() => parseValues(Buffer.from(written), 'values.yaml')).toThrow(UnreadableRecord);
  },
);
