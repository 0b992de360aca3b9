import { launchChromium, transferred } from '../test/support/chromium.js';
import { inTurns, makeSite, report, start, times } from './support.js';

const SYLLABLES = 'al ber cas dor en fel gar ham ing ley mar nor ock pen ros stan ton wick'.split(' ');
const TYPED = 'marton';

/** Each number gives another name, and the names compress about as well as those of real places. */
function townOf(number) {
  const digits = ((number * 7919) % SYLLABLES.length ** 4).toString(SYLLABLES.length).padStart(4, '0');
  return [...digits].map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)]).join('');
}

const formWith = (count) => ({
  [`data/of${count}/config.yaml`]: 'form: {town: {type: dropdown, choices_from: towns.csv, searchable: true}}',
  [`data/of${count}/towns.csv`]: ['value,label', ...times(count, (index) => `T${index},${townOf(index)}`)].join('\n'),
});

/** Runs in the page. Each time ends once the frame that shows the result has been drawn. */
function instrument() {
  const drawn = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
  const box = () => document.querySelector('[role=combobox]');
  window.usable = (async () => {
    while (!box()?.offsetParent) await drawn();
    return drawn();
  })();
  window.slowestKey = async (word) => {
    box().focus();
    let slowest = 0;
    for (const letter of word) {
      const begin = await drawn();
      box().value += letter;
      box().dispatchEvent(new Event('input', { bubbles: true }));
      slowest = Math.max(slowest, (await drawn()) - begin);
    }
    return slowest;
  };
}

export default async function () {
  const server = await start(makeSite({ ...formWith(10_000), ...formWith(1000) }));
  const browser = await launchChromium();
  const measuring = (count, measure) => async () => {
    const page = await browser.newPage();
    await page.addInitScript(instrument);
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(`${server.url}/of${count}`, { waitUntil: 'networkidle' });
    const result = await measure(page);
    await page.close();
    return result;
  };
  for (const [work, unit, measure] of [
    ['first view', 'KB', async (page) => (await transferred(page)).all / 1000],
    ['until it can be searched', 'ms', (page) => page.evaluate(() => window.usable)],
    ['slowest keystroke', 'ms', (page) => page.evaluate((word) => window.slowestKey(word), TYPED)],
  ]) {
    const figures = await inTurns(5, [measuring(10_000, measure), measuring(1000, measure)]);
    report(`A dropdown of 10,000 choices, ${work}; 1,000 choices`, ...figures, unit, { atMost: 12 });
  }
  await Promise.all([browser.close(), server.stop()]);
}
