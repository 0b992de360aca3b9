import puppeteer from 'puppeteer-core';
import { QUIET_CHROMIUM } from '../chromium.js';
import { findChromium, findFirefox } from './installed.js';

/** Chromium and Firefox as drivers for a `Tab`. Unlike Playwright, Puppeteer drives the Firefox that people have. */

async function openTab(browser) {
  const page = await browser.newPage();
  let frame = page.mainFrame();
  return {
    goto: (url) => page.goto(url),
    // In a timer, since a driver loses the answer of a script whose page has gone.
    reload: () => page.evaluate(() => void setTimeout(() => location.reload())),
    evaluate: (source) => frame.evaluate(source),
    resize: (width, height) => page.setViewport({ width, height }),
    async useFrame(isInner) {
      frame = isInner ? await (await page.$('iframe')).contentFrame() : page.mainFrame();
    },
    move: (x, y) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    type: (text) => page.keyboard.type(text),
    async press(names) {
      const keys = names.map((name) => (name === 'Space' ? ' ' : name));
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    upload: async (selector, path) => (await frame.$(selector)).uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => page.close(),
  };
}

async function launch(options) {
  const browser = await puppeteer.launch(options);
  return {
    openTab: () => openTab(browser),
    async close() {
      const timer = setTimeout(() => browser.process().kill('SIGKILL'), 5000);
      await browser.close().finally(() => clearTimeout(timer));
    },
  };
}

export const launchChromium = () =>
  launch({
    executablePath: findChromium(),
    args: [...QUIET_CHROMIUM, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });

export const launchFirefox = () =>
  launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      // It would suggest the answers of earlier tests, and scroll back to their field to do so.
      'browser.formfill.enable': false,
      // Answers the question whether to post a page again, as a person would.
      'dom.confirm_repost.testing.always_accept': true,
    },
  });
