import { describe, expect, test } from 'vitest';
import { readToken } from '../../../src/render/page-token.ts';
import { droppedEntries } from '../../../src/submission/entries/dropped-entries.ts';
import { withPresentNames } from '../../../src/submission/entries/earlier-page.ts';
import { readEntries } from '../../../src/submission/entries/read-entries.ts';
import { openRecord } from '../../../src/submission/records/open.ts';
import { OrphanFinder } from '../../../src/submission/records/orphans.ts';
import { retentionInForce } from '../../../src/submission/records/retention.ts';
import { formOf, siteWith } from '../../support/compile.ts';

const TEXT = '{type: textinput}';
const formWith = (elements) => formOf(`form: {${elements}}`);
const postOf = (values) => ({
  values: new Map(Object.entries(values).map(([name, given]) => [name, [given].flat()])),
  files: new Map(),
  refusals: new Map(),
  strayFiles: new Map(),
});

describe('a page of an earlier version is told what would not be sent', () => {
  const ticket = JSON.stringify({ file: 'cv.pdf', size: 1, key: 'k' });

  test.each([
    ['a removed field', `a: ${TEXT}`, { a: 'x', home_town: 'Ulm', empty: ' ' }, [['Home town', 'Ulm']]],
    ['a removed row', `a: ${TEXT}`, { 'c[1].name': 'Bo' }, [['Name (2)', 'Bo']]],
    ['a removed upload', `a: ${TEXT}`, { '_file.cv': ticket }, [['Cv', 'cv.pdf']]],
    ['a removed drawing', `a: ${TEXT}`, { '_file.sign': '{"content":"data:,"}' }, [['Sign', 'Drawn signature']]],
    ['a file whose field takes text now', `a: ${TEXT}`, { '_file.a': ticket }, [['A', 'cv.pdf']]],
    ['text whose field takes files now', 'a: {type: upload}', { a: 'x' }, [['A', 'x']]],
    [
      'several choices whose field takes one now',
      'a: {type: radioset, choices: {x: Ex, y: Why}}',
      { a: ['x', 'y'] },
      [['A', 'Ex, Why']],
    ],
    [
      'a field that is hidden now',
      `a: ${TEXT}, b: {type: textinput, visible: "a == 'y'"}`,
      { a: 'x', b: 'typed' },
      [['B', 'typed']],
    ],
    [
      'a field that is read-only now',
      'a: {type: textinput, readonly: true, default: set}',
      { a: 'typed' },
      [['A', 'typed']],
    ],
    ['a field that is computed now', "a: {type: computed, expression: '1 + 1'}", { a: 'typed' }, [['A', 'typed']]],
    ['a field that has become a fieldset', `a: {type: fieldset, children: {b: ${TEXT}}}`, { a: 'x' }, [['A', 'x']]],
    ['a renamed field whose place is taken', 'b: {type: textinput, was: a}', { a: 'old', b: 'new' }, [['A', 'old']]],
    [
      'nothing for a renamed field',
      'b: {type: upload, was: a}, d: {type: textinput, was: c}',
      { '_file.a': ticket, c: 'x' },
      [],
    ],
    ['nothing for a read-only answer', 'a: {type: textarea, readonly: true, default: "x\\ny"}', { a: 'x\r\ny' }, []],
    ['nothing for a choice that is flagged', 'a: {type: radioset, choices: [y]}', { a: 'x' }, []],
    [
      'nothing for an untouched hidden list',
      `a: ${TEXT}, b: {type: dropdown, choices: [x, y], visible: "a == 'y'"}`,
      { b: 'x' },
      [],
    ],
    ["nothing for the page's own values", `a: ${TEXT}`, { _action: 'send', '_row.c[0]': '0', _base: '{}' }, []],
  ])('%s', async (_title, elements, values, expected) => {
    const [site, form] = [siteWith({}), formWith(elements)];
    const posted = postOf(values);
    const root = readEntries(withPresentNames(posted, form), await openRecord(form, undefined, site), site);
    expect(
      droppedEntries({ posted, versionId: 'unknown' }, root, form, site).map(({ label, answer }) => [label, answer]),
    ).toEqual(expected);
  });
});

test('the marks of rows, the order of a sorter and renamed choices follow `was`', () => {
  const form = formWith('d: {type: clone, was: c, children: {s: {type: sorter, items: [A, {label: B, was: Old}]}}}');
  const posted = postOf({ '_row.c[0]': '3', 'c[0].s': ['Old'], '_order.c[0].s': ['Old', 'A'] });
  expect(Object.fromEntries(withPresentNames(posted, form).values)).toMatchObject({
    '_row.d[0]': ['3'],
    'd[0].s': ['B'],
    '_order.d[0].s': ['B', 'A'],
  });
});

test.each([
  ['page-v0123456789abcdef', { pageId: 'page', versionId: '0123456789abcdef' }],
  ['page-v0123456789abcdef.en-GB', { pageId: 'page', versionId: '0123456789abcdef', language: 'en-GB' }],
  ['order-v2', { pageId: 'order-v2' }],
  ['x'.repeat(200), { pageId: 'x'.repeat(100) }],
  ['', {}],
])('the token %s is read as %j', (token, expected) => expect(readToken(token)).toEqual(expected));

describe('advice on answers that no field shows', () => {
  const fieldset = (children) => `{type: fieldset, children: {${children}}}`;

  test.each([
    [`g: ${fieldset(`name: ${TEXT}, other: ${TEXT}`)}`, { name: 'x' }, ['become `g.name`, add `was: name`']],
    [`h: ${fieldset(`a: ${TEXT}, b: ${TEXT}`)}`, { g: { a: 'x', b: 'y' } }, ['become `h`, add `was: g`']],
    [`e_mail: ${TEXT}, other: ${TEXT}`, { email: 'x' }, ['become `e_mail`, add `was: email`']],
    [`name: ${TEXT}, phone: ${TEXT}`, { name: 'x', tel: 'y' }, ['become `phone`, add `was: tel`']],
    [`name: ${TEXT}`, { name: 'x', names: 'y' }, ['add `was: names` at its new place']],
    [`c: {type: clone, children: {b: ${TEXT}}}`, { c: [{ a: 'x' }, { a: 'y' }] }, ['become `c.b`, add `was: c.a`']],
    ['signed: {type: signature}', { sign: { typed: 'Ada' } }, ['become `signed`, add `was: sign`']],
    [
      'm: {type: radioset, choices: [Fish, "Veggy: yes"]}',
      { m: 'Veggie: yes' },
      ["“Veggy: yes”, give that choice `was: 'Veggie: yes'`"],
    ],
    ['n: {type: numberinput}', { n: '007' }, ['Sent records keep them']],
    ['b: {type: textinput, was: a}', { a: 'x', b: 'y' }, ['They stay where they were']],
    [`note: ${TEXT}`, { cv: [{ file: 'a', path: 'uploads/a' }] }, ['at its new place']],
    ['m: {type: checklist, choices: [{label: XY, was: [X, Y]}]}', { m: ['X', 'Y'] }, []],
    ['cv: {type: upload}', { cv: 'typed text' }, ['Sent records keep them']],
    ['b: {type: textinput, was: a}, m: {type: radioset, choices: [{label: B, was: A}]}', { a: 'x', m: 'A' }, []],
  ])('with %s, %j gives %j', async (elements, data, hints) => {
    const finder = new OrphanFinder(formWith(elements), siteWith({}), undefined);
    await finder.look({ record: { data, foreign: false } });
    expect(finder.advice().map(({ hint }) => hint)).toEqual(hints.map((hint) => expect.stringContaining(hint)));
  });
});

test.each([
  ['a working definition', { form: { retention: 5 } }, 9, 5],
  ['a working definition that keeps all', { form: {} }, 9, undefined],
  ['a deleted definition', undefined, 9, 9],
  ['a deleted definition that kept all', undefined, undefined, undefined],
  ['a broken file with a longer time', { writtenRetention: 20 }, 9, 20],
  ['a broken file with a shorter time', { writtenRetention: 2 }, 9, 9],
  ['a broken file that was never seen working', { writtenRetention: 2 }, undefined, 2],
  ['a broken file while the last good one keeps all', { form: {}, writtenRetention: 2 }, undefined, undefined],
])('the retention of %s', (_title, entry, noted, expected) => expect(retentionInForce(entry, noted)).toBe(expected));
