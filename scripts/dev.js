// Builds and serves the checkout, and does both again whenever a source changes. Its arguments go to `serve --dev`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSource, pathsAt, ROOT, SOURCES } from './sources.js';

/** An editor saves in several steps, and a formatter or git changes many files. */
const SETTLING_MS = 200;

const node = (...args) => spawn(process.execPath, args, { stdio: 'inherit' });

/** Each folder is watched by itself, since Node 20's recursive watch loses a file that an editor replaces. */
function nextChange() {
  const folders = [...SOURCES, 'languages']
    .flatMap((name) => pathsAt(join(ROOT, name)))
    .filter(({ isFolder }) => isFolder);
  return new Promise((resolve) => {
    const onChange = (_event, name) => {
      if (!isSource(name ?? '')) return;
      for (const watcher of watchers) watcher.close();
      resolve();
    };
    const watchers = folders.map(({ path }) => watch(path, onChange));
  });
}

let child;

async function stopChild() {
  if (child?.kill()) await once(child, 'exit');
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopChild().then(() => process.exit()));

for (;;) {
  const changed = nextChange();
  child = node(join(ROOT, 'scripts/build.js'), '--dev');
  const [status] = await once(child, 'exit');
  if (status === 0) child = node(join(ROOT, 'dist/cli/main.js'), 'serve', '--dev', ...process.argv.slice(2));
  // With no status, it was ended by a signal, as by Ctrl+C.
  else if (status) console.error('The build failed. It runs again after the next change.');
  await changed;
  console.log('A source has changed. Building again.');
  await Promise.all([stopChild(), sleep(SETTLING_MS)]);
}
