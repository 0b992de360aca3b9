import { expect, test } from 'vitest';
import { chooseFile, failing, field, SIGNATURE } from '../support/engines/journey.ts';

const formWith = (meta = '') => `
  meta: {${meta}}
  form:
    name: {type: textinput}
    sure: {type: checklist, choices: [Sure], validation: {required: false}}
    file: {type: upload, validation: {required: false}}
    sign: {type: signature, height: 100, validation: {required: false}}
    rows: {type: clone, children: {x: {type: textinput, validation: {required: false}}}}
`;

const RESTORED = '#ff-draft|Your unsent answers were restored';

async function fillEverything(visit) {
  const { tab } = visit;
  await tab.fill('name', 'Ada');
  await tab.click('label|Sure');
  await chooseFile(visit, 'file', 'a.txt', 'kept');
  await tab.shows('#ff-status|“a.txt” is uploaded');
  await tab.drag('canvas', SIGNATURE);
  await tab.click(field('rows'));
  await tab.fill('rows[1].x', 'two');
}

async function leaveAndGoBack({ tab, url }) {
  await tab.leaveBy(() => tab.evaluate((home) => void setTimeout(() => location.assign(home)), url));
  await tab.leaveBy(() => tab.go(-1));
}

export function returning({ open }) {
  test.each([
    ['a reload', ({ tab }) => tab.reload().then(() => tab.shows(RESTORED))],
    ['leaving and going back', leaveAndGoBack],
  ])('unsent entries of every kind outlast %s', async (_title, comeBack) => {
    const visit = await open(formWith());
    const { tab, site } = visit;
    await fillEverything(visit);
    await comeBack(visit);
    await expect.poll(() => tab.values(field('rows[1].x'))).toEqual(['two']);
    await tab.submit('Send');
    expect(site.values('f')).toMatchObject({
      name: 'Ada',
      sure: ['Sure'],
      file: [{ file: 'a.txt' }],
      sign: { points: [expect.any(Array)] },
      rows: [{}, { x: 'two' }],
    });
    expect(await tab.evaluate(() => localStorage.length)).toBe(0);
  });

  test.each([
    ['“Discard them”', '', (tab) => tab.shows(RESTORED).then(() => tab.submit('Discard them'))],
    ['a reload with `drafts: false`', 'drafts: false', () => undefined],
  ])('%s leaves no entry behind, seen or unseen', async (_title, meta, discard) => {
    const visit = await open(formWith(meta));
    const { tab, site } = visit;
    await fillEverything(visit);
    await tab.reload();
    await discard(tab);
    expect(await tab.values('.input')).toEqual(['', '', '']);
    await tab.submit('Save');
    expect(site.values('f')).toEqual({});
  });

  test.each([
    ['with the script', undefined],
    ['without it', failing('form')],
  ])('a reload and a Save do not overwrite what someone else has saved meanwhile, %s', async (_title, intercept) => {
    const { tab, server, site } = await open(formWith(), { intercept });
    await tab.fill('name', 'Ada');
    await server.json('/f', 'save', { name: 'Bo' });
    await tab.reload();
    expect(await tab.values(field('name'))).toEqual(['Bo']);
    await tab.submit('Save');
    expect(site.values('f')).toEqual({ name: 'Bo' });
  });

  test.each([
    ['a reload', (tab) => tab.reload(), ''],
    // WebKit stays in the same document for this, and the others bring the earlier one back.
    ['Back to the page before it', (tab) => tab.go(-1), '#page=p.two'],
  ])('what is typed after a refused Send outlasts %s', async (_title, comeBack, fragment) => {
    const { tab } = await open(`
      form:
        p: {type: pages, children: {one: {type: markdown, markdown: Hello}, two: {type: textinput}}}
        name: {type: textinput}
    `);
    await tab.click('button|Next');
    await tab.submit('Send');
    await tab.fill('name', 'Ada');
    await comeBack(tab);
    const seen = () => [location.hash, document.getElementById('field-name').value];
    await expect.poll(() => tab.evaluate(seen)).toEqual([fragment, 'Ada']);
  });

  test('Back after a Send, and Send again, make one submission', async () => {
    const { tab, site } = await open(`
      meta: {storage: individual}
      form: {p: {type: pages, children: {one: {type: markdown, markdown: Hello}, two: {type: textinput}}}}
    `);
    await tab.click('button|Next');
    await tab.fill('p.two', 'Ada');
    await tab.submit('Send');
    await tab.leaveBy(() => tab.go(-1));
    await tab.fill('p.two', 'Ada');
    await tab.submit('Send');
    expect(site.records('f')).toHaveLength(1);
  });
}
