import { once } from 'node:events';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { createFormfolder } from '../../dist/index.js';
import { PASSWORD } from '../support/accounts.ts';
import { signIn } from '../support/admin.ts';
import { attach, button, overflow, press, violations, visit } from '../support/browser.ts';
import { SILENT } from '../support/compile.ts';
import { editorFiles, openEditor } from '../support/editor.ts';
import { clientOf, makeSite, PNG } from '../support/server.ts';

const FORM = `meta:
  title: Visit
  storage: individual
  languages: [en, de]
form:
  steps:
    type: pages
    wizard: true
    children:
      who:
        label: {en: You, de: Sie}
        children:
          name:
            type: textinput
            label: {en: Your name, de: Ihr Name}
          photo:
            type: upload
      what:
        label: {en: Meal, de: Essen}
        children:
          meal:
            type: radioset
            choices: [{value: Fish, label: {en: Fish, de: Fisch}}]
`;

const previewOf = (page) => page.frameLocator('#ff-stage iframe:only-child');
const textIn = (page) => page.locator('.cm-line').allTextContents();

async function open(definition = FORM, options = {}, siteOptions = {}) {
  const opened = await openEditor(definition, siteOptions);
  const page = await visit(`${opened.server.url}/_admin/edit/f`, { ...opened.editor.inBrowser, ...options });
  return { ...opened, page, preview: previewOf(page) };
}

async function goToEndOf(page, words) {
  await page.locator('.cm-line', { hasText: words }).first().click();
  await page.keyboard.press('End');
}

const atRest = (page) =>
  page.waitForFunction(
    () => !/unkept/.test(Object.keys(sessionStorage)) && document.querySelectorAll('#ff-stage iframe').length === 1,
  );

test('the preview follows the typing to any step, keeps answers and files, and leaves focus and history alone', async () => {
  const { page, preview } = await open();
  await preview.getByLabel('Your name').fill('Ada');
  await attach(preview, 'steps.who.photo', [['me.png', PNG]]);
  const steps = await page.evaluate(() => history.length);
  await goToEndOf(page, 'type: radioset');
  await preview.getByText('Step 2 of 2').waitFor();
  await page.keyboard.type('\nlabel: What will you eat?', { delay: 30 });
  await preview.getByText('What will you eat?').waitFor();
  await atRest(page);
  expect(await textIn(page)).toContain('            label: What will you eat?');
  await goToEndOf(page, 'type: upload');
  await preview.getByRole('link', { name: 'me.png' }).waitFor();
  expect(await preview.getByLabel('Your name').inputValue()).toBe('Ada');
  expect(await page.evaluate(() => [history.length, document.activeElement.matches('.cm-content')])).toEqual([
    steps,
    true,
  ]);
});

test('a click on a field leads to its lines, and width and language can be switched', async () => {
  const { page, preview } = await open();
  await preview.getByLabel('Your name').click();
  await page.keyboard.type('Ada');
  expect((await page.locator('.cm-line.ff-present-element').allTextContents()).map((line) => line.trim())).toEqual([
    'name:',
    'type: textinput',
    'label: {en: Your name, de: Ihr Name}',
  ]);
  const width = () => preview.locator('html').evaluate(() => innerWidth);
  expect(await width()).toBeGreaterThan(768);
  await button(page, 'Phone').click();
  await expect.poll(width).toBe(360);
  await page.getByLabel('Language').selectOption('de');
  expect(await preview.getByLabel('Ihr Name').inputValue()).toBe('Ada');
  await button(page, 'Clear answers').click();
  await expect.poll(() => preview.getByLabel('Ihr Name').inputValue()).toBe('');
});

test('options, paths and choices are completed and explained, and Enter only ever begins the next line', async () => {
  const { page } = await open('form:\n  meal:\n    type: radioset\n    choices: [Fish, Soup]\n');
  const take = async (keys, proposal) => {
    await page.keyboard.type(keys);
    await page.locator('.cm-tooltip-autocomplete li:first-child', { hasText: proposal }).waitFor();
    await page.keyboard.press('Tab');
  };
  await page.locator('.cm-line').last().click();
  await page.keyboard.type('  day:\ntype: number');
  await page.locator('.cm-tooltip-autocomplete').waitFor();
  await take('\nvis', 'visible');
  await take('me', 'meal');
  await take(' == S', 'Soup');
  expect((await textIn(page)).slice(4)).toEqual(['  day:', '    type: number', "    visible: meal == 'Soup'"]);
  expect(await page.locator('#ff-explanation').textContent()).toContain('visible: A condition');
});

test('an error is marked at its word while the last good form stays, and cannot be published', async () => {
  const { page, preview, file } = await open();
  await goToEndOf(page, 'type: upload');
  await page.keyboard.type('z');
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('uploadz');
  await page.getByText('This is your last text that had no error.').waitFor();
  await preview.getByLabel('Your name').waitFor();
  await press(page, 'Publish…');
  await page.getByText('Nothing was published').waitFor();
  await page.locator('.cm-lintRange-error').hover();
  await page.locator('.cm-diagnosticAction', { hasText: 'Write upload' }).click();
  await page.getByText('No problems found.').waitFor();
  expect([(await textIn(page)).join('\n'), file()]).toEqual([FORM, FORM]);
});

test('text that has not reached the server survives a reload and a new sign-in', async () => {
  const { page, editor, preview } = await open();
  await editor.post('/sign-out', {});
  await goToEndOf(page, 'title: Visit');
  await page.keyboard.type(' us');
  await page.getByText('Your sign-in has ended').waitFor();
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.getByLabel('Name').fill('boss');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await preview.getByRole('heading', { name: 'Visit us' }).waitFor();
});

test('a reload after coming back from the difference has the latest text', async () => {
  const { page } = await open();
  await goToEndOf(page, 'title: Visit');
  await page.keyboard.type(' us');
  await press(page, 'Publish…');
  await press(page, 'Back to the editor');
  await goToEndOf(page, 'title: Visit');
  await page.keyboard.type(' soon');
  await page.reload();
  await expect.poll(() => textIn(page)).toContain('  title: Visit us soon');
});

test('test answers outlast a retyped id and a visit to the files, and so does the cursor', async () => {
  const { page, preview } = await open();
  await preview.getByLabel('Your name').fill('Ada');
  await goToEndOf(page, /^ +name:/);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('s');
  await preview.locator('[name="steps.who.names"]').waitFor();
  await page.keyboard.press('Backspace');
  expect(await preview.locator('[name="steps.who.name"]').inputValue()).toBe('Ada');
  for (const name of ['Files', 'Editor']) await press(page, page.getByRole('link', { name, exact: true }));
  await expect.poll(() => preview.getByLabel('Your name').inputValue()).toBe('Ada');
  expect(await page.locator('.cm-line.ff-present-element').first().textContent()).toMatch(/ name:$/);
});

test('Tab goes from value to value, and indents only at the start of a line', async () => {
  const { page } = await open('form:\n');
  await button(page, 'Add a question').click();
  await page.getByRole('button', { name: /^One of a few choices/ }).click();
  for (const words of ['Coming?', 'Yes', 'No']) {
    await page.keyboard.type(words);
    await page.keyboard.press('Tab');
  }
  for (const key of ['Home', 'Tab']) await page.keyboard.press(key);
  expect((await textIn(page)).slice(3, 7)).toEqual([
    '    label: Coming?',
    '    choices:',
    '      - Yes',
    '        - No',
  ]);
});

test.each([
  ['Open that text', 'Visit first'],
  ['Keep this one in its place', 'Visit second'],
])('a second tab does not overwrite the text of the first, until “%s” settles it', async (choice, title) => {
  const { page, editor } = await open();
  const second = await page.context().newPage();
  await second.goto(page.url());
  for (const [tab, words] of [
    [page, ' first'],
    [second, ' second'],
  ]) {
    await goToEndOf(tab, 'title: Visit');
    await tab.keyboard.type(words);
    if (tab === page) await atRest(page);
  }
  await second.getByText('You have changed this form in another tab').waitFor();
  expect(await editor.text()).toContain('Visit first');
  await press(second, second.getByText(choice));
  await previewOf(second).getByRole('heading', { name: title }).waitFor();
  expect(await editor.text()).toContain(title);
});

test('picking a form to copy chooses the copy', async () => {
  const { page, server } = await open(FORM, {}, { files: { 'data/g/config.yaml': 'form: {}' } });
  await page.goto(`${server.url}/_admin/new`);
  await page.getByLabel('The form to copy').selectOption('g');
  expect(await page.locator('[name=start]:checked').inputValue()).toBe('copy');
});

test('with scripts off, it is a text area with Check and Publish', async () => {
  const { page, preview, file } = await open(FORM, { javaScriptEnabled: false });
  const text = page.getByLabel('data/f/config.yaml', { exact: true }).and(page.locator('textarea'));
  await text.fill(FORM.replace('upload', 'uplaod'));
  await press(page, 'Check');
  expect(await page.locator('#ff-markings').textContent()).toMatch(
    /Error in line 17.*Did you mean upload\?type: uplaod/,
  );
  await text.fill(FORM.replace('Visit', 'Tour'));
  await press(page, 'Check');
  await preview.getByRole('heading', { name: 'Tour' }).waitFor();
  await press(page, 'Publish…');
  await press(page, 'Publish');
  expect(file()).toBe(FORM.replace('Visit', 'Tour'));
});

test.each([1280, 320])('its pages pass axe and fit %i px', async (width) => {
  const files = { 'data/f/a-picture-with-a-very-long-name-of-its-own.png': PNG };
  const { page, editor, server, site } = await open(
    FORM.replace('title', 'titel'),
    { viewport: { width, height: 800 } },
    { files },
  );
  const look = async (what) => expect([await violations(page), await overflow(page)], what).toEqual([[], 0]);
  await look('the editor');
  await button(page, 'Add a question').click();
  await look('the questions');
  await page.getByRole('button', { name: /^Date A day/ }).click();
  site.write('data/f/config.yaml', FORM);
  await press(page, 'Publish…');
  await look('the difference');
  await press(page, 'Publish');
  for (const path of ['', '/new', '/files/f', '/versions/f', '/versions/f?id=00000002']) {
    await page.goto(`${server.url}/_admin${path}`);
    await look(path);
  }
  await page.setContent((await editor.tryOut({ _action: 'restore', _view: 'sent' })).text);
  await look('after Send');
});

test('it works below a path of another app', async () => {
  const site = makeSite({
    'data/f/config.yaml': 'meta:\n  title: Visit\n  logo: a.png\nform: {}\n',
    'data/f/a.png': PNG,
    ...editorFiles(),
  });
  const forms = await createFormfolder({ root: site.root, env: {}, logger: SILENT });
  const server = express()
    .use(express.urlencoded({ extended: true }))
    .use('/office', forms.app)
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await forms.close();
  });
  const url = `http://127.0.0.1:${server.address().port}/office`;
  const page = await visit(
    `${url}/_admin/edit/f`,
    (await signIn(clientOf(url), { name: 'amir', password: PASSWORD })).inBrowser,
  );
  await goToEndOf(page, 'title: Visit');
  await page.keyboard.type(' us');
  await previewOf(page).getByRole('heading', { name: 'Visit us' }).waitFor();
  expect(
    await previewOf(page)
      .locator('.ff-logo')
      .evaluate((logo) => logo.naturalWidth),
  ).toBe(1);
  await press(page, 'Publish…');
  await press(page, 'Publish');
  expect(site.read('data/f/config.yaml')).toContain('Visit us');
});
