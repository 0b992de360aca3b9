import { dump } from 'js-yaml';
import { launchChromium } from '../test/support/chromium.js';
import { mixedForm } from './forms.js';
import { inTurns, makeSite, PASSWORD, report, start } from './support.js';

const SIZES = [200, 20];
const ROUNDS = 21;
const WARM_UP = 3;

/** Runs in the page. From the key's event until a preview with that key in its title has been drawn, with its script running. */
function instrument() {
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const shown = () => document.querySelector('#ff-stage iframe').contentDocument;
  const title = () => shown().querySelector('.ff-script h1')?.textContent;
  addEventListener(
    'keydown',
    ({ timeStamp, key }) => {
      const wanted = title() + key;
      window.lag = (async () => {
        while (key === 'x' && title() !== wanted) await drawn();
        await drawn();
        return performance.now() - timeStamp;
      })();
    },
    true,
  );
}

async function openEditor(browser, url, size) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}/_admin/edit/of${size}`);
  await page.fill('#password', PASSWORD);
  await page.keyboard.press('Enter');
  await page.frameLocator('#ff-stage iframe').getByLabel('Question 0.0').fill('A test answer');
  await page.locator('.cm-content').focus();
  for (const key of ['Control+Home', 'ArrowDown', 'End']) await page.keyboard.press(key);
  await page.evaluate(instrument);
  return async () => {
    // Whatever the last page still does in the background is no part of the next key's time.
    await page.waitForTimeout(500);
    await page.keyboard.press('x');
    return page.evaluate(() => window.lag);
  };
}

export default async function () {
  const forms = SIZES.map((size) => [
    `data/of${size}/config.yaml`,
    dump(mixedForm(size, { storage: 'individual' }), { noRefs: true }),
  ]);
  const server = await start(
    makeSite({ ...Object.fromEntries(forms), 'conf/settings.local.yaml': 'settings: {editor: true}' }),
  );
  const browser = await launchChromium();
  const keystrokes = [];
  for (const size of SIZES) keystrokes.push(await openEditor(browser, server.url, size));
  await inTurns(WARM_UP, keystrokes);
  report(
    'The editor, from a keystroke to the new preview of 200 fields; 20 fields',
    ...(await inTurns(ROUNDS, keystrokes)),
    'ms',
    { atMost: 3 },
  );
  await Promise.all([browser.close(), server.stop()]);
}
