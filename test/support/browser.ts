import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';
import { findChromiumShell } from './engines/installed.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

let browser: ReturnType<typeof launchChromium> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * A page in a browser profile of its own. The test fails if a script breaks the content security policy, or throws
 * anything but `expectedFault`.
 */
export async function visit(url, { expectedFault = undefined, ...options } = {}) {
  browser ??= launchChromium(findChromiumShell());
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(15_000);
  const faults = [];
  context.on('weberror', (error) => faults.push(`${error.error()} ${error.error().stack}`));
  context.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults.filter((fault) => !expectedFault?.test(fault))).toEqual([]);
  });
  const page = await context.newPage();
  // With scripts off, bundles are still preloaded, and never start.
  if (options.javaScriptEnabled !== false) followBundles(page);
  await page.goto(url);
  await settled(page);
  return page;
}

/** By page: the addresses of the bundles that its present document has asked for. */
const bundles = new WeakMap();

function followBundles(page) {
  const asked = new Set();
  bundles.set(page, asked);
  page.on('request', (request) => {
    if (request.frame() !== page.mainFrame()) return;
    if (request.isNavigationRequest()) asked.clear();
    else if (/\/_assets\/\w+-\w+\.js$/.test(request.url())) asked.add(request.url());
  });
}

/** Runs in the page, as text, since the test runner rewrites `import`. The page's own import of a bundle ends first. */
const AFTER_BUNDLES = `async (addresses) => {
  await Promise.allSettled(addresses.map((address) => import(address)));
  await new Promise((resolve) => setTimeout(resolve));
}`;

/**
 * Waits until the page's bundles have started. A quiet network does not show that: on a busy machine, the script may
 * work for longer than that quiet lasts before it asks for the next one.
 */
export async function settled(page) {
  await page.waitForLoadState('networkidle');
  const asked = bundles.get(page) ?? new Set();
  for (let started = 0; started < asked.size; ) {
    started = asked.size;
    await page.evaluate(`(${AFTER_BUNDLES})(${JSON.stringify([...asked])})`);
  }
}

export const control = (page, path) => page.locator(`[name="${path}"]`);
export const part = (page, path, name = 'item') => page.locator(`[id="${name}-${path}"]`);
export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);

/** Presses a button that leads to another page. */
export async function press(page, name) {
  await Promise.all([page.waitForEvent('load'), (typeof name === 'string' ? button(page, name) : name).click()]);
}

/** Draws through points given as fractions of the pad. */
export async function sign(
  page,
  path,
  points = [
    [0.1, 0.6],
    [0.3, 0.2],
    [0.5, 0.7],
    [0.8, 0.3],
  ],
) {
  const canvas = part(page, path).locator('canvas');
  await expect.poll(() => canvas.getAttribute('width')).not.toBe('1');
  await canvas.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await canvas.boundingBox();
  for (const [index, [across, down]] of points.entries()) {
    await page.mouse.move(x + across * width, y + down * height, { steps: index ? 8 : 1 });
    if (!index) await page.mouse.down();
    await page.waitForTimeout(20);
  }
  await page.mouse.up();
}

export async function attach(page, path, files) {
  const tokens = control(page, `_file.${path}`).and(page.locator('[value^="{"]'));
  const before = await tokens.count();
  await control(page, path).setInputFiles(
    files.map(([name, content]) => ({
      name,
      mimeType: name.endsWith('.png') ? 'image/png' : '',
      buffer: Buffer.from(content),
    })),
  );
  await expect.poll(() => tokens.count()).toBe(before + files.length);
}

/** What axe finds against WCAG 2.2 AA. */
export async function violations(page) {
  await page.evaluate(AXE);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const results = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 150)} ${node.failureSummary}`),
  );
}

export const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
