import { chromium } from 'playwright-core';
import { findChromium } from './engines/installed.js';

export const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export const launchChromium = (executablePath = findChromium()) =>
  chromium.launch({ executablePath, args: QUIET_CHROMIUM });

/** The bytes that a page has fetched, headers and its icon included. */
export const transferred = (page) =>
  page.evaluate(async () => {
    await (await fetch(document.querySelector('[rel=icon]').href)).text();
    const entries = [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')];
    const sum = (wanted) => entries.filter(wanted).reduce((total, entry) => total + entry.transferSize, 0);
    return { all: sum(() => true), script: sum(({ name }) => name.endsWith('.js')) };
  });
