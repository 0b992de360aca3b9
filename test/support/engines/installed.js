import { execSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Finds the browsers and other programs that the tests drive, and gets those that the machine lacks. */

const firstThatExists = (paths) => paths.find((path) => path && existsSync(path));
const onPath = (...names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

export const findChromium = () =>
  firstThatExists([
    process.env.CHROME_PATH,
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ]);

/** Chromium without its toolbar, which it would otherwise build anew for each test's profile. */
export const findChromiumShell = () =>
  firstThatExists([process.env.CHROME_PATH, ...onPath('chromium-headless-shell', 'chrome-headless-shell')]);

export const findFirefox = () =>
  firstThatExists([
    process.env.FIREFOX_PATH,
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ]);

/** WebKitGTK's own small browser. It is of use only with its driver, a display, and a way to move the mouse. */
export function findWebKit() {
  if (!['WebKitWebDriver', 'Xvfb', 'xdotool'].every((name) => firstThatExists(onPath(name)))) return undefined;
  const folders = ['/usr/libexec', '/usr/lib', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name))];
  return firstThatExists(folders.map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser')));
}

/** The folder of PostgreSQL's server programs. Debian keeps one for each version, off the path. */
export function findPostgres() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((one, other) => other - one) : [];
  const initdb = firstThatExists([...versions.map((name) => join(debian, name, 'bin/initdb')), ...onPath('initdb')]);
  return initdb && dirname(realpathSync(initdb));
}

export const findPgBouncer = () => firstThatExists([...onPath('pgbouncer'), '/usr/sbin/pgbouncer']);

/** Reads PDFs, with code that has nothing in common with what writes them. */
export const findPoppler = () => firstThatExists(onPath('pdftotext'));

const PROGRAMS = [
  { name: 'Chromium', find: findChromium, packages: 'chromium' },
  { name: "Chromium's shell", find: findChromiumShell, packages: 'chromium-headless-shell', isOptional: true },
  { name: 'Firefox', find: findFirefox, packages: 'firefox-esr' },
  { name: 'WebKit', find: findWebKit, packages: 'webkit2gtk-driver xvfb xdotool' },
  { name: 'PostgreSQL', find: findPostgres, packages: 'postgresql' },
  { name: 'PgBouncer', find: findPgBouncer, packages: 'pgbouncer' },
  { name: 'Poppler', find: findPoppler, packages: 'poppler-utils' },
];

const missing = () => PROGRAMS.filter(({ find }) => !find());

function attempt(command) {
  try {
    execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  } catch {
    console.warn(`This command failed: ${command}`);
  }
}

function install() {
  if (missing().length && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    attempt('apt-get update');
    // One at a time, since a system may offer only some of them.
    for (const { packages } of missing())
      attempt(`apt-get install -y --no-install-recommends ${packages} fonts-dejavu-core`);
  }
  if (!findChromium()) attempt('npx playwright-core install chromium');
}

/** Vitest's global set-up. What it returns runs after the last test, where a reader will see it. */
export function setup() {
  install();
  if (!findChromium()) throw new Error('No Chrome or Chromium was found. Install one, or name it in CHROME_PATH.');
  const report = missing()
    .filter(({ isOptional }) => !isOptional)
    .map(({ name, packages }) => `${name} was not found. On Debian, run: sudo apt-get install ${packages}`)
    .join('\n');
  if (report && process.env.REQUIRE_ALL_BROWSERS) throw new Error(report);
  return () => report && console.warn(`\nThe tests that need these programs were SKIPPED:\n${report}\n`);
}
