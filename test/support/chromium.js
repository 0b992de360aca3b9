import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROME_PATH, ...onPath, ...PLACES, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** Vitest's global set-up: gets a browser where the machine has none. */
export function setup() {
  if (findChromium()) return;
  const hasApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const command = hasApt
    ? 'apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core'
    : 'npx playwright-core install chromium';
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  if (!findChromium()) throw new Error('No Chrome or Chromium was found. Install one, or name it in CHROME_PATH.');
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });

/** The bytes that a page has fetched, headers and its icon included. */
export const transferred = (page) =>
  page.evaluate(async () => {
    await (await fetch(document.querySelector('[rel=icon]').href)).text();
    const entries = [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')];
    const sum = (wanted) => entries.filter(wanted).reduce((total, entry) => total + entry.transferSize, 0);
    return { all: sum(() => true), script: sum(({ name }) => name.endsWith('.js')) };
  });
