import { expect, test } from 'vitest';
import { PATIENCE_MS } from '../../src/client/fallback.ts';
import { button, control, focused, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { listen } from '../support/ports.ts';

/** What a person opens while the bundle for it is still on its way. */

/** Runs in the page. However slow the machine is, no plain version stands in for a bundle that may still come. */
function waitForGood(patience) {
  const later = setTimeout;
  window.setTimeout = (work, delay, ...args) => (delay === patience ? 0 : later(work, delay, ...args));
}

/** Opens `url`, and gives the request for `bundle`, which is not yet answered. */
async function openWithout(bundle, server, url, options = {}) {
  const page = await visit(`${server.url}/_health`, options);
  await page.addInitScript(waitForGood, PATIENCE_MS);
  const held = [];
  await page.route(`**/${bundle}-*.js`, (route) => held.push(route));
  await page.goto(url, { waitUntil: 'commit' });
  await expect.poll(() => held.length).toBe(1);
  return { page, request: held[0] };
}

async function openCalendarEarly(options?) {
  const server = await hostForm('form: {day: {type: date, default: 2026-03-04}, after: {type: textinput}}');
  const { page, request } = await openWithout('moment', server, `${server.url}/f`, options);
  await button(page, 'Pick Day').click();
  const calendar = page.getByRole('dialog', { name: 'Day' });
  await calendar.waitFor();
  return { page, request, calendar };
}

test('a calendar gets its days once its code is there', async () => {
  const { page, request } = await openCalendarEarly();
  await request.continue();
  await button(page, '17 March 2026').click();
  expect(await control(page, 'day').inputValue()).toBe('2026-03-17');
});

test('a calendar closes and leaves the focus alone if the person has gone on to a field', async () => {
  const { page, request, calendar } = await openCalendarEarly();
  await page.keyboard.press('Shift+Tab');
  await request.continue();
  await calendar.waitFor({ state: 'hidden' });
  expect(await focused(page)).toBe('field-day');
});

test('a calendar whose code fails leaves no empty box', async () => {
  const { page, request, calendar } = await openCalendarEarly({ expectedFault: /dynamically imported module/ });
  await request.fulfill({ status: 503 });
  await button(page, 'Pick Day').waitFor({ state: 'hidden' });
  expect(await calendar.isVisible()).toBe(false);
});

test('a modal in a tall frame comes onto the screen once the code for frames is there', async () => {
  let html = '';
  const host = `http://127.0.0.1:${await listen((_request, response) => response.setHeader('content-type', 'text/html').end(html))}`;
  const files = { 'conf/settings.local.yaml': `settings: {frameAncestors: ['${host}']}` };
  const server = await hostForm('form: {a: {type: textinput, modal: More words}}', { files });
  html = `<iframe src="${server.url}/f" width="900" height="3000"></iframe>`;
  const { page, request } = await openWithout('frame', server, host);
  const frame = page.frameLocator('iframe');
  await button(frame, 'More about A').click();
  const isOnScreen = async () => {
    const { y, height } = await frame.getByRole('dialog').boundingBox();
    return y >= 0 && y + height <= page.viewportSize().height;
  };
  await page.evaluate(() => scrollTo(0, 0));
  expect(await isOnScreen()).toBe(false);
  await request.continue();
  await expect.poll(isOnScreen).toBe(true);
});
