import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lossesBetween } from '../../../src/admin/editor/consequences.ts';
import { CLASH_MARK, differenceBetween, joinChanges } from '../../../src/admin/editor/differences.ts';
import { notePublication, publicationsOf } from '../../../src/admin/editor/publications.ts';
import { withEditorOn } from '../../../src/cli/setup.ts';
import { FileShelves } from '../../../src/storage/files/shelves.ts';
import { folderWith, formOf } from '../../support/compile.ts';

/** Each letter is a line. */
const linesOf = (letters) => [...letters].map((letter) => `${letter}\n`).join('');

describe('two changes to one text', () => {
  test.each([
    ['abcde', 'Xbcde', 'abcdY', 'XbcdY'],
    ['abcde', 'Xabcde', 'abcdeY', 'XabcdeY'],
    ['abcde', 'acde', 'abcdYe', 'acdYe'],
    ['abcde', 'aXcde', 'aXcdY', 'aXcdY'],
    ['abcde', 'aXcde', 'aYcdZ', 'aX!#YcdZ'],
    ['abcde', 'aXcde', 'abYde', 'aXc!#b#Yde'],
    ['abcde', 'abcdeX', 'abcdeY', 'abcdeX!#Y'],
    ['abcde', 'aXcde', 'acde', 'aX!#(Nothing.Theydeletedthem.)cde'],
    ['', 'X', 'Y', 'X!#Y'],
  ])('%s, changed to %s and to %s, becomes %s', (base, mine, theirs, joined) => {
    expect(
      joinChanges(linesOf(base), linesOf(mine), linesOf(theirs)).replaceAll(CLASH_MARK, '!').replace(/\s/g, ''),
    ).toBe(joined);
  });

  test('lose no line that either has added, and a side that changed nothing changes nothing', () => {
    const text = fc.string({ unit: fc.constantFrom(...'abcdefgh'), maxLength: 12 });
    const holds = (base, mine, theirs) => {
      const joined = joinChanges(linesOf(base), linesOf(mine), linesOf(theirs))
        .replaceAll(CLASH_MARK, '')
        .replace(/\(.*\)/g, '');
      expect([...mine, ...theirs].filter((line) => !base.includes(line) && !joined.includes(line))).toEqual([]);
      expect(joinChanges(linesOf(base), linesOf(base), linesOf(theirs))).toBe(linesOf(theirs));
      expect(joinChanges(linesOf(base), linesOf(mine), linesOf(base))).toBe(linesOf(mine));
    };
    fc.assert(fc.property(text, text, text, holds), { seed: 1, numRuns: 500 });
  });
});

test('a difference numbers the lines of the later text, and does not mind the last line end', () => {
  expect(differenceBetween('a\nb\n', 'a\nc')).toEqual([
    [
      { change: 'kept', number: 1, text: 'a' },
      { change: 'removed', text: 'b' },
      { change: 'added', number: 2, text: 'c' },
    ],
  ]);
});

test.each([
  ['a: {type: email}', 'a: {type: email, label: Other}, b: {type: email}', undefined],
  ['a: {type: email}', 'b: {type: email, was: a}', undefined],
  ['a: {type: email}', 'g: {type: fieldset, children: {a: {type: email}}}', 'answers to `a`'],
  ['b: {type: email, was: a}', 'b: {type: email}', 'answers to `a`'],
  ['a: {type: email}', 'a: {type: upload}', 'another type'],
  ['a: {type: radioset, choices: [X, Y]}', 'a: {type: radioset, choices: [X]}', '“Y”'],
  ['a: {type: radioset, choices: [X, Y]}', 'a: {type: radioset, choices: [X, {value: Z, was: Y}]}', undefined],
  ['a: {type: radioset, choices: [{value: Z, was: Y}]}', 'a: {type: radioset, choices: [Z]}', '“Y”'],
  [
    't: {type: table, repeat: 3, children: {a: {type: email}}}',
    't: {type: table, repeat: 3, label: T, children: {a: {type: email}}}',
    undefined,
  ],
  [
    't: {type: table, repeat: 3, children: {a: {type: email}}}',
    't: {type: table, repeat: 2, children: {a: {type: email}}}',
    'COL3',
  ],
  [
    'c: {type: clone, children: {a: {type: email}}}',
    'c: {type: clone, max: 9, children: {a: {type: email}}}',
    undefined,
  ],
  [
    'c: {type: clone, children: {a: {type: email}}}',
    'c: {type: fieldset, children: {a: {type: email}}}',
    'no longer be repeated',
  ],
  ['a: {type: radioset, choices: [X], other: true}', 'a: {type: radioset, choices: [X]}', '“other”'],
])('from {%s} to {%s}, what may be lost is: %s', (before, after, loss) => {
  expect(lossesBetween(formOf(`form: {${before}}`), formOf(`form: {${after}}`))).toEqual(
    loss ? [expect.stringContaining(loss)] : [],
  );
});

test('the last 100 publications are kept, and none twice in a row', async () => {
  const shelves = new FileShelves(folderWith({}));
  for (let number = 1; number <= 102; number++)
    for (const at of [1, 2]) await notePublication('f', { text: `${number}`, at }, shelves);
  const texts = (await publicationsOf('f', shelves)).map(([, { text }]) => text);
  expect([texts.length, texts[0], texts.at(-1)]).toEqual([100, '102', '3']);
});

test.each([
  ['', 'settings:\n  editor: true\n'],
  ['# Ours', '# Ours\nsettings:\n  editor: true\n'],
  ['settings:', 'settings:\n  editor: true'],
  ['settings: # all\n  # The port\n    port: 1\n', 'settings: # all\n    editor: true\n  # The port\n    port: 1\n'],
  ['settings:\n  editor: false # off\n  port: 1\n', 'settings:\n  editor: true # off\n  port: 1\n'],
  ['settings:\n  editor:\n  port: 1\n', 'settings:\n  editor: true\n  port: 1\n'],
  ['settings: {port: 1}', 'settings: {editor: true, port: 1}'],
  ['settings: {editor: no, port: 1}', 'settings: {editor: true, port: 1}'],
  ['settings:\n  {port: 1}', undefined],
  ['other: 1', undefined],
])('setup makes the settings %j into %j', (before, after) => expect(withEditorOn(before)).toBe(after));
