import { readFileSync } from 'node:fs';
import { launchChromium, transferred } from '../test/support/chromium.js';
import { here, makeSite, report, start } from './support.js';

export default async function () {
  const server = await start(
    makeSite({ 'data/contact/config.yaml': readFileSync(here('../data/contact/config.yaml')) }),
  );
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(`${server.url}/contact`, { waitUntil: 'networkidle' });
  const { all, script } = await transferred(page);
  report('First view of the contact form; the budget', all / 1000, 30, 'KB', { atMost: 1 });
  report('Its script; the budget', script / 1000, 10, 'KB', { atMost: 1 });
  await Promise.all([browser.close(), server.stop()]);
}
