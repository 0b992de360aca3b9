import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../test/support/chromium.js';
import { conditionalForms } from './forms.js';
import { here, makeSite, median, report, start, times } from './support.js';

const ROUNDS = 5;
const LARGE = conditionalForms(50, 20);

const EMPTY = '<!doctype html><html class="ff-script"><input type="checkbox"> Empty';

const PEERS = {
  SurveyJS: {
    files: [
      'survey-core/survey-core.fontless.min.css',
      'survey-core/survey.core.min.js',
      'survey-js-ui/survey-js-ui.min.js',
    ],
    script: `new Survey.Model(${JSON.stringify(LARGE.surveyjs)}).render(document.getElementById('form')); window.isReady = true`,
  },
  'Form.io': {
    files: [
      'bootstrap/dist/css/bootstrap.min.css',
      '@formio/js/dist/formio.form.min.css',
      '@formio/js/dist/formio.form.min.js',
    ],
    script: `Formio.createForm(document.getElementById('form'), ${JSON.stringify(LARGE.formio)}).then(() => { window.isReady = true })`,
  },
};

async function servePeers() {
  const files = new Map([['/empty.html', gzipSync(EMPTY)]]);
  for (const [name, peer] of Object.entries(PEERS)) {
    const tags = peer.files.map((file) =>
      file.endsWith('.css') ? `<link rel="stylesheet" href="/${file}">` : `<script src="/${file}"></script>`,
    );
    files.set(
      `/${name}`,
      gzipSync(
        `<!doctype html><meta charset="utf-8">${tags.join('')}<div id="form"></div><script>${peer.script}</script>`,
      ),
    );
    for (const file of peer.files) files.set(`/${file}`, gzipSync(readFileSync(here(`node_modules/${file}`))));
  }
  const server = createServer(({ url }, response) => {
    const type = { css: 'text/css', js: 'text/javascript' }[url.split('.').at(-1)] ?? 'text/html';
    response
      .writeHead(files.has(url) ? 200 : 404, { 'content-type': type, 'content-encoding': 'gzip' })
      .end(files.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

/** Runs in the page. Each time ends once the frame that shows the result has been drawn. */
function instrument() {
  const drawn = (isDone) =>
    new Promise((resolve) => {
      const check = () => (isDone() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(check));
      requestAnimationFrame(check);
    });
  const box = () => document.querySelector('[type=checkbox]');
  const isStarted = () => window.isReady || document.documentElement?.classList.contains('ff-script');
  window.usable = drawn(() => isStarted() && box());
  window.reveal = async (count) => {
    const isShown = () => {
      const inputs = document.querySelectorAll('input[type=text]');
      return (
        inputs.length >= count &&
        !inputs[0].closest('[hidden],.formio-hidden') &&
        !inputs[count - 1].closest('[hidden],.formio-hidden')
      );
    };
    const begin = performance.now();
    box().click();
    return (await drawn(isShown)) - begin;
  };
}

async function openSlowed(browser, url) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
  await context.addInitScript(instrument);
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  // Starting a browser process is no page's cost. Its cache stays empty.
  await page.goto(new URL('/empty.html', url).href);
  await page.waitForTimeout(300);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(url, { timeout: 120_000 });
  return { page, session, usable: await page.evaluate(() => window.usable), close: () => context.close() };
}

async function loadAndReveal(browser, url, pause = 1500) {
  const { page, usable, close } = await openSlowed(browser, url);
  await page.waitForTimeout(pause);
  const reveal = await page.evaluate(() => window.reveal(1000));
  await close();
  return { usable, reveal };
}

/** Includes the draft that is written after a pause. */
async function keystroke(browser, url, count) {
  const { page, session, close } = await openSlowed(browser, url);
  await page.evaluate((fields) => window.reveal(fields), count);
  await page.focus('[name="s0.f0"]');
  await session.send('Performance.enable');
  const scriptTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  const type = async () => {
    await page.keyboard.type('x'.repeat(60), { delay: 20 });
    await page.waitForTimeout(600);
  };
  await type();
  const before = await scriptTime();
  await type();
  const spent = (await scriptTime()) - before;
  await close();
  return (1000 * spent) / 60;
}

export default async function () {
  const ours = await start(
    makeSite({
      'public/empty.html': EMPTY,
      'data/large/config.yaml': LARGE.formfolder,
      'data/small/config.yaml': conditionalForms(1, 10).formfolder,
    }),
  );
  const [peers, browser] = await Promise.all([servePeers(), launchChromium()]);
  const urls = [
    `${ours.url}/large`,
    ...Object.keys(PEERS).map((name) => `http://127.0.0.1:${peers.address().port}/${name}`),
  ];
  await loadAndReveal(browser, urls[0]);
  const runs = urls.map(() => []);
  const strokes = [[], []];
  const hasty = [];
  const floors = [];
  for (const _round of times(ROUNDS, Number)) {
    for (const [index, url] of urls.entries()) runs[index].push(await loadAndReveal(browser, url));
    const empty = await openSlowed(browser, `${ours.url}/empty.html?again`);
    floors.push(empty.usable);
    await empty.close();
    hasty.push((await loadAndReveal(browser, urls[0], 0)).reveal);
    strokes[0].push(await keystroke(browser, `${ours.url}/large`, 1000));
    strokes[1].push(await keystroke(browser, `${ours.url}/small`, 10));
  }
  const mediansOf = (key) => runs.map((each) => median(each.map((run) => run[key])));
  for (const [key, work, atMost] of [
    ['usable', 'until usable'],
    ['reveal', 'click until all are shown', 1 / 30],
  ]) {
    const [own, ...others] = mediansOf(key);
    for (const [index, name] of Object.keys(PEERS).entries())
      report(`1,000 fields, ${work}; ${name}`, own, others[index], 'ms', { atMost });
  }
  const quicker = (key) => Math.min(...mediansOf(key).slice(1));
  report(
    '1,000 fields, until usable; a page with one word and no script',
    mediansOf('usable')[0],
    median(floors),
    'ms',
    { atMost: 2 },
  );
  report(
    '1,000 fields, the same click with no pause after loading; the quicker peer',
    median(hasty),
    quicker('reveal'),
    'ms',
  );
  report('1,000 fields, script for a keystroke; our 10 fields', ...strokes.map(median), 'ms', { atMost: 2 });
  await Promise.all([browser.close(), ours.stop(), peers.close().closeAllConnections()]);
}
