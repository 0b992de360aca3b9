import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { chooseFile, failing, field, item, SIGNATURE } from '../support/engines/journey.ts';

const WIDGETS = `
  form:
    file: {type: upload}
    sign: {type: signature}
    day: {type: date}
    order: {type: sorter, items: [A, B]}
    rows: {type: clone, min: 0, children: {x: {type: textinput}}}
`;

const PAGES = `
  form:
    p:
      type: pages
      children:
        one: {children: {a: {type: textinput}}}
        two: {children: {b: {type: textinput, visible: "p.one.a == 'more'"}, c: {type: textinput}}}
`;

/** As Chromium and Firefox say it, and as WebKit does. */
const NOT_FETCHED = /dynamically imported module|Importing a module script failed/;

/** A failure must not be kept from whoever looks into the browser's console. */
const expectReported = (proxy, fault) => expect.poll(() => proxy.faults.join()).toMatch(fault);

export function failingScripts({ open }) {
  test.each([
    ['cannot be fetched', 503, NOT_FETCHED],
    ['throws', 'export default () => { throw new Error("Broken") }', /Broken/],
  ])('a widget that %s gives way to its plain version', async (_title, answer, expectedFault) => {
    const intercept = failing('(upload|signature|moment|sorter|rows)', answer);
    const visit = await open(WIDGETS, { intercept, expectedFault });
    const { tab, site, proxy } = visit;
    await tab.hides('.ff-pad,.ff-pick,.ff-handle,.ff-drop .button');
    await tab.submit('Move A down');
    await tab.submit('Add another');
    await tab.fill('rows[0].x', 'one');
    await chooseFile(visit, 'file', 'a.txt', 'kept');
    expect(await tab.onAll(field('file'), ([input]) => [getComputedStyle(input).opacity, input.files.length])).toEqual([
      '1',
      1,
    ]);
    await tab.onAll(field('file'), ([input]) => input.focus());
    await tab.fill('sign', 'Ada Quill');
    await tab.fill('day', '2026-03-04');
    expect(await tab.texts('.ff-error, .ff-typed span')).toEqual(['Type your full name to sign']);
    await tab.submit('Send');
    expect(site.values('f')).toMatchObject({
      file: [{ file: 'a.txt' }],
      sign: { typed: 'Ada Quill' },
      day: '2026-03-04',
      order: [{ value: 'B' }, { value: 'A' }],
      rows: [{ x: 'one' }],
    });
    await expectReported(proxy, expectedFault);
  });

  test('one widget that fails leaves the others working, also on a slow line', async () => {
    const intercept = (path) => sleep(/(upload|signature)-\w+\.js/.test(path) ? 700 : 0, failing('upload')(path));
    const { tab, site, proxy } = await open(WIDGETS, { intercept, expectedFault: NOT_FETCHED });
    await tab.drag('canvas', SIGNATURE);
    await tab.submit('Save');
    expect(site.values('f').sign.points).toHaveLength(1);
    await expectReported(proxy, NOT_FETCHED);
  });

  test('without the code that reads dates, the whole form is plain, and can be sent', async () => {
    const { tab, site, proxy } = await open('form: {day: {type: date}}', {
      intercept: failing('moment_value'),
      expectedFault: NOT_FETCHED,
    });
    await tab.hides('.ff-pick');
    await tab.fill('day', '2026-03-04');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ day: '2026-03-04' });
    await expectReported(proxy, NOT_FETCHED);
  });

  test('a calendar that cannot be fetched says so, and the date is typed', async () => {
    const { tab, proxy } = await open('form: {day: {type: date}}', {
      intercept: failing('widget'),
      expectedFault: NOT_FETCHED,
    });
    await tab.click('button|Pick Day');
    await tab.shows('.ff-error|The calendar could not be loaded');
    expect([await tab.count('.ff-pick,.ff-calendar'), await tab.focused()]).toEqual([0, 'field-day']);
    await tab.fill('day', '2026-03-04');
    await tab.hides('.ff-error');
    await expectReported(proxy, NOT_FETCHED);
  });

  test('without their bundle, pages are sections, and conditions still follow', async () => {
    const { tab, site, proxy } = await open(PAGES, { intercept: failing('pages'), expectedFault: NOT_FETCHED });
    await tab.hides('[role=tab],[data-step]');
    expect(await tab.texts('h2')).toEqual(['One', 'Two']);
    for (const [path, text] of Object.entries({ 'p.one.a': 'more', 'p.two.b': 'B', 'p.two.c': 'C' }))
      await tab.fill(path, text);
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ p: { one: { a: 'more' }, two: { b: 'B', c: 'C' } } });
    await expectReported(proxy, NOT_FETCHED);
  });

  test('a fault in the middle of filling in leaves the whole plain form, with its entries', async () => {
    const { tab, site, proxy } = await open(PAGES, { expectedFault: /toggleAttribute/ });
    await tab.evaluate(() => {
      document.getElementById('item-p.two.b').toggleAttribute = undefined;
    });
    await tab.fill('p.one.a', 'more');
    expect([await tab.count('[role=tab]'), await tab.count(item('p.two.b'))]).toEqual([0, 0]);
    await tab.fill('p.two.c', 'C');
    await tab.submit('Update the form');
    await tab.click('[role=tab]|Two');
    await tab.fill('p.two.b', 'B');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ p: { one: { a: 'more' }, two: { b: 'B', c: 'C' } } });
    await expectReported(proxy, /toggleAttribute/);
  });
}
