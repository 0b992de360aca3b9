import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { vi } from 'vitest';
import { freePort } from '../ports.ts';
import { findWebKit } from './installed.js';

/** WebKitGTK as a driver for a `Tab`: over WebDriver, on a display of its own. */

const NO_NETWORKING = ['-SafeBrowsing', '-LinkDNSPrefetch', '-LinkPreconnect'];
/** The display has none, and imitating one takes most of WebKit's time. */
const NO_GRAPHICS_CARD = { WEBKIT_DISABLE_COMPOSITING_MODE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };
const X_KEYS = { Enter: 'Return', Shift: 'shift', Control: 'ctrl', Space: 'space', Backspace: 'BackSpace' };

async function startDisplay() {
  // `-r` keeps a key from repeating when a busy machine lets go of it late.
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1100x24', '-nolisten', 'tcp', '-r'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  return { name: `:${`${number}`.trim()}`, stop: () => display.kill() };
}

async function send(url, body?) {
  const reply = await fetch(url, body && { method: 'POST', body: JSON.stringify(body) });
  const { value } = await reply.json();
  if (!reply.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function driverOf(session, env) {
  const command = (path, body?) => send(`${session}/${path}`, body);
  const find = (selector) => command('element', { using: 'css selector', value: selector });
  const evaluate = (source) => command('execute/sync', { script: `return ${source}`, args: [] });
  // WebDriver's own pointer actions hang now and then, and cannot drag. Events of the display do neither.
  const xdotool = (...args) => promisify(execFile)('xdotool', args.map(String), { env });
  let toolbarHeight = 0;
  return {
    /** A step of the mouse or keyboard ends before the page has had its events. */
    deliversLate: true,
    goto: (url) => command('url', { url }),
    // Unlike the browser's button, WebKit's `location.reload()` does not post a page again.
    reload: () => command('refresh', {}),
    evaluate,
    async resize(width, height) {
      const measured = await command('window/rect', { x: 0, y: 0, width, height: height + toolbarHeight });
      await vi.waitUntil(async () => (await evaluate('innerWidth')) === measured.width, 5000);
      toolbarHeight = measured.height - (await evaluate('innerHeight'));
    },
    useFrame: async (isInner) => command('frame', { id: isInner ? await find('iframe') : null }),
    move: (x, y) => xdotool('mousemove', Math.round(x), Math.round(y + toolbarHeight)),
    down: () => xdotool('mousedown', 1),
    up: () => xdotool('mouseup', 1),
    type: (text) => xdotool('type', '--', text),
    press: (keys) => xdotool('key', keys.map((key) => X_KEYS[key] ?? key.replace('Arrow', '')).join('+')),
    upload: async (selector, text) => command(`element/${Object.values(await find(selector))[0]}/value`, { text }),
    screenshot: async () => Buffer.from(await command('screenshot'), 'base64'),
    async close() {
      await command('frame', { id: null });
      await command('url', { url: 'about:blank' });
    },
  };
}

/** `features` are WebKit's own switches, such as `-PopoverAttribute`. */
export async function launchWebKit(features = []) {
  const [display, port] = await Promise.all([startDisplay(), freePort()]);
  const home = mkdtempSync(join(tmpdir(), 'formfolder-webkit-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: display.name,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    ...NO_GRAPHICS_CARD,
  };
  const server = spawn('WebKitWebDriver', [`--port=${port}`], { env, detached: true, stdio: 'ignore' });
  const close = () => {
    // A frozen web process outlives its driver, so the whole group is ended.
    process.kill(-server.pid, 'SIGKILL');
    display.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const url = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => send(`${url}/status`), 20_000);
    const args = ['--automation', `--features=${[...NO_NETWORKING, ...features]}`];
    const { sessionId } = await send(`${url}/session`, {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary: findWebKit(), args } } },
    });
    const driver = driverOf(`${url}/session/${sessionId}`, env);
    return { openTab: async () => driver, close };
  } catch (error) {
    close();
    throw error;
  }
}
