import { expect, test } from 'vitest';
import { attach, button, control, part, press, settled, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';

/** What only shows with a person's slow clicks, a slow line, Back and reload. */

const FORM = `
  meta: {email: {recipients: office@example.org}}
  form:
    name: {type: textinput}
    file: {type: upload, validation: {required: false}}
    rows: {type: clone, children: {x: {type: textinput, validation: {required: false}}}}
`;

const open = async (definition = FORM) => {
  const server = await hostForm(definition);
  return { server, page: await visit(`${server.url}/f`) };
};
const valuesOf = (locator) => locator.evaluateAll((inputs) => inputs.map((input) => input.value));
const rowsOf = (page) => valuesOf(page.locator('[name^="rows["]'));

async function fillRows(page, texts) {
  for (const [index, text] of texts.entries()) {
    if (index) await part(page, 'rows', 'field').click();
    await control(page, `rows[${index}].x`).fill(text);
  }
}

/** Holds back the page's own requests until the function that it gives is called. */
async function holdRequests(page) {
  let release: (value?: unknown) => void;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/f', async (route) => {
    if (!route.request().isNavigationRequest()) await released;
    await route.continue().catch(() => undefined);
  });
  return release;
}

test('a time that is typed into the picker after a slow click is the time that was typed', async () => {
  const { page } = await open('form: {at: {type: time}}');
  await button(page, 'Pick At').click();
  await page.getByLabel('hour').click({ delay: 150 });
  await page.keyboard.type('09', { delay: 50 });
  await page.keyboard.press('Tab');
  await page.keyboard.type('30\n', { delay: 50 });
  expect(await control(page, 'at').inputValue()).toBe('09:30');
});

test('a double click on Remove removes one row, or one file', async () => {
  const { page } = await open();
  await fillRows(page, ['a', 'b', 'c']);
  await part(page, 'rows[0]', 'remove').dblclick();
  expect(await rowsOf(page)).toEqual(['b', 'c']);
  await attach(page, 'file', [
    ['a.txt', 'a'],
    ['b.txt', 'b'],
  ]);
  await button(page, 'Remove a.txt').dblclick();
  expect(await page.locator('.ff-file a').allInnerTexts()).toEqual(['b.txt']);
});

test.each([
  ['a reload', (page) => page.reload()],
  ['Back', (page) => page.goto('about:blank').then(() => page.goBack())],
])('what is entered after a refused Send outlasts %s', async (_title, leaveAndReturn) => {
  const { page, server } = await open();
  await press(page, 'Send');
  await control(page, 'name').fill('Ada');
  await fillRows(page, ['a', 'b']);
  await attach(page, 'file', [['a.txt', 'a']]);
  await leaveAndReturn(page);
  await page.getByText('Your unsent answers were restored').waitFor();
  await press(page, 'Send');
  expect(server.site.values('f')).toMatchObject({
    name: 'Ada',
    file: [{ file: 'a.txt' }],
    rows: [{ x: 'a' }, { x: 'b' }],
  });
});

test('Back after a Send does not show half of the answers', async () => {
  const { page } = await open(FORM.replace('meta: {', 'meta: {storage: none, '));
  await control(page, 'name').fill('Ada');
  await fillRows(page, ['a', 'b']);
  await press(page, 'Send');
  await page.goBack();
  await settled(page);
  expect([await control(page, 'name').inputValue(), await rowsOf(page)]).toEqual(['', ['']]);
});

test('a reload opens the page that was open', async () => {
  const { page } = await open(
    'form: {p: {type: pages, children: {one: {children: {a: {type: textinput}}}, two: {children: {b: {type: textinput}}}}}}',
  );
  await button(page, 'Next').click();
  await control(page, 'p.two.b').fill('Ada');
  await page.reload();
  await page.getByText('Your unsent answers were restored').waitFor();
  await expect.poll(() => control(page, 'p.two.b').isVisible()).toBe(true);
});

test.each([
  ['removes the file', (page) => button(page, 'Remove a.txt').click()],
  ['types on', (page) => control(page, 'name').pressSequentially(' Lov')],
])('a Send that waits for an upload is called off when the person %s', async (_title, act) => {
  const { page, server } = await open();
  await control(page, 'name').fill('Ada');
  const release = await holdRequests(page);
  await control(page, 'file').setInputFiles({ name: 'a.txt', mimeType: '', buffer: Buffer.from('a') });
  await button(page, 'Send').click();
  await act(page);
  release();
  await page.locator('.ff-files progress').waitFor({ state: 'detached' });
  await control(page, 'name').fill('Ada Lovelace');
  await press(page, 'Send');
  expect(server.site.values('f').name).toBe('Ada Lovelace');
});

test('leaving during an upload is asked about', async () => {
  const { page } = await open();
  await control(page, 'name').click();
  await holdRequests(page);
  await control(page, 'file').setInputFiles({ name: 'a.txt', mimeType: '', buffer: Buffer.from('a') });
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});

test('a page that is on its way takes no typing that would be lost', async () => {
  const { page } = await open();
  const takesFocus = await page.evaluate(() => {
    document.querySelector('[value=save]').click();
    document.querySelector('[name=name]').focus();
    return document.activeElement.name === 'name';
  });
  expect(takesFocus).toBe(false);
});
