// Takes the manual's pictures by doing what the tutorial says. They go to docs/pictures/, or to the folder that is given.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { createFormfolder } from '../dist/index.js';
import { launchChromium } from '../test/support/chromium.js';
import { ROOT } from './sources.js';

const [target = join(ROOT, 'docs/pictures')] = process.argv.slice(2);
const [NAME, PASSWORD] = ['office', 'three plain words'];
const DESKTOP = { width: 1200, height: 760 };

const firstDefinitionIn = (page) => /^```yaml\n(meta:.*?)^```/ms.exec(readFileSync(join(ROOT, page), 'utf8'))[1];

function makeSite() {
  const root = mkdtempSync(join(tmpdir(), 'formfolder-pictures-'));
  mkdirSync(join(root, 'data/party'), { recursive: true });
  writeFileSync(join(root, 'data/party/config.yaml'), firstDefinitionIn('README.md'));
  const command = [join(ROOT, 'dist/cli/main.js'), 'setup', NAME, '--password-stdin', '--root', root];
  execFileSync(process.execPath, command, { input: PASSWORD, env: {} });
  // The pictures show the usual address, whichever port is free.
  appendFileSync(join(root, 'conf/settings.local.yaml'), '  baseUrl: http://127.0.0.1:8181\n');
  return root;
}

async function shoot(page, name, options = {}) {
  await page.mouse.move(0, 0);
  const picture = await page.screenshot({ animations: 'disabled', ...options });
  await sharp(picture)
    .png({ palette: true, colours: 128, dither: 0 })
    .toFile(join(target, `${name}.png`));
}

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

/** The editor's text and its preview, as a person uses them. */
function editorOn(page) {
  const preview = page.frameLocator('#ff-stage iframe:only-child');
  /** Selects the first `words` of the text, and types over them. */
  const retype = async (words, replacement) => {
    await page.locator('.cm-content').focus();
    await page.keyboard.press('Control+Home');
    await page.keyboard.press('Control+f');
    await page.keyboard.press('Control+a');
    await page.keyboard.type(words);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await (replacement ? page.keyboard.insertText(replacement) : page.keyboard.press('Backspace'));
  };
  const add = async (title, label) => {
    await press(page, 'Add a question');
    await page.getByRole('button', { name: new RegExp(`^${title} `) }).click();
    await page.keyboard.type(label);
  };
  const rest = () =>
    page.waitForFunction(
      () => !/unkept/.test(Object.keys(sessionStorage)) && document.querySelectorAll('#ff-stage iframe').length === 1,
    );
  return { preview, retype, add, rest };
}

async function write(page) {
  const { preview, retype, add, rest } = editorOn(page);
  await preview.getByText('Your name').click();
  await add('One of a few choices', 'Are you coming?');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Yes');
  await page.keyboard.press('Tab');
  await page.keyboard.type('No');
  await retype('choice:', 'coming:');
  await add('Number', 'Guests you bring');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText("visible: coming == 'Yes'");
  await retype('number:', 'guests:');
  await rest();
  await preview.getByLabel('Your name').fill('Ada Okafor');
  await preview.getByLabel('Yes').check();
  await preview.getByLabel('Guests you bring').fill('2');
  await shoot(page, 'editor');

  await retype('label: Guests', 'lable: Guests');
  await rest();
  await shoot(page, 'mistake');
  await press(page, 'Write label');

  await retype('# email:', 'email:');
  await retype('#   recipients', '  recipients');
  await rest();
  await press(page, 'Mail and PDF');
  await preview.getByText('The mail to the office').waitFor();
  await rest();
  await shoot(page, 'mail');
}

async function answer(page, url, [name, coming, guests], picture) {
  await page.goto(url);
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel(coming).check();
  if (guests) await page.getByLabel('Guests you bring').fill(guests);
  await page.getByRole('heading').first().click();
  if (picture) await shoot(page, picture);
  await press(page, 'Send');
  await page.waitForURL(/_record/);
}

async function followTutorial(browser, url, root) {
  const page = await browser.newPage({ viewport: DESKTOP, reducedMotion: 'reduce' });
  await page.goto(`${url}/_admin`);
  await page.getByLabel('Name').fill(NAME);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await page.getByRole('link', { name: 'New form' }).click();
  await page.getByLabel('Name', { exact: true }).fill('summer-party');
  await shoot(page, 'new-form', { fullPage: true });
  await press(page, 'Open the editor');
  await write(page);
  await press(page, 'Publish…');
  await page.getByText('The new form').waitFor();
  await shoot(page, 'publish');
  await press(page, 'Publish');
  await page.getByText('The form is published').waitFor();
  assert.equal(
    readFileSync(join(root, 'data/summer-party/config.yaml'), 'utf8'),
    firstDefinitionIn('docs/tutorial.md'),
  );

  const phone = await browser.newPage({ viewport: { width: 360, height: 780 }, deviceScaleFactor: 2 });
  await answer(phone, `${url}/summer-party`, ['Ada Okafor', 'Yes', '2'], 'phone');
  await answer(phone, `${url}/summer-party`, ['Jonas Weber', 'No']);
  await answer(phone, `${url}/summer-party`, ['Mei Tanaka', 'Yes', '1']);
  await phone.setViewportSize({ width: 400, height: 465 });
  await answer(phone, `${url}/party`, ['Ada Okafor', 'Yes', '2'], 'party');

  await page.goto(`${url}/_admin/submissions/summer-party`);
  await shoot(page, 'inbox', { fullPage: true });
  await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name: 'Excel' }).click()]);
}

const root = makeSite();
const logger = { info() {}, warn() {}, error: (_details, message) => console.error(message) };
const forms = await createFormfolder({ root, env: {}, logger });
const server = forms.app.listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await launchChromium();
try {
  mkdirSync(target, { recursive: true });
  await followTutorial(browser, `http://127.0.0.1:${server.address().port}`, root);
} finally {
  await browser.close();
  server.close().closeAllConnections();
  await forms.close();
  rmSync(root, { recursive: true, force: true });
}
