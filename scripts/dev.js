// Builds and serves the checkout, and does both again whenever a source changes. Its arguments go to `serve --dev`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, SOURCES } from './sources.js';

/** An editor saves in several steps, and a formatter or git changes many files. */
const SETTLING_MS = 200;

const node = (...args) => spawn(process.execPath, args, { stdio: 'inherit' });

function foldersAt(path) {
  if (!statSync(path).isDirectory()) return [];
  return [path, ...readdirSync(path).flatMap((name) => foldersAt(join(path, name)))];
}

/** Each folder is watched by itself, since Node 20's recursive watch loses a file that an editor replaces. */
function nextChange(signal) {
  const folders = [...SOURCES, 'languages'].flatMap((name) => foldersAt(join(ROOT, name)));
  return new Promise((resolve) => {
    for (const folder of folders) watch(folder, { signal }, resolve);
  });
}

let child;

async function stopChild() {
  if (child?.kill()) await once(child, 'exit');
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopChild().then(() => process.exit()));

for (;;) {
  const watching = new AbortController();
  const changed = nextChange(watching.signal);
  child = node(join(ROOT, 'scripts/build.js'), '--dev');
  const [status] = await once(child, 'exit');
  if (status === 0) child = node(join(ROOT, 'dist/cli/main.js'), 'serve', '--dev', ...process.argv.slice(2));
  else console.error('The build failed. It runs again after the next change.');
  await changed;
  watching.abort();
  console.log('A source has changed. Building again.');
  await Promise.all([stopChild(), sleep(SETTLING_MS)]);
}
