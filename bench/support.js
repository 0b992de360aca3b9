import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (name) => fileURLToPath(new URL(name, import.meta.url));
export const COMMAND = here('../dist/cli/main.js');
export const PASSWORD = 'bench';
export const MB = 1024 ** 2;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const times = (length, make) => Array.from({ length }, (_entry, index) => make(index));

const scratch = mkdtempSync(join(tmpdir(), 'formfolder-bench-'));
const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
process.on('SIGINT', () => process.exit(130));

export function makeSite(files) {
  const root = mkdtempSync(join(scratch, 'site-'));
  const settings = { 'conf/settings.local.yaml': 'settings: {limits: {postsPerMinute: 1000000000}}' };
  for (const [name, content] of Object.entries({ ...settings, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(
      join(root, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return root;
}

/** A Node process that can be asked for its memory. */
export function launch(script, args, cwd, execArgv = [], variables = {}) {
  const env = { PATH: process.env.PATH, FORMFOLDER_ADMIN_PASSWORD: PASSWORD, ...variables };
  const child = fork(script, args, {
    cwd,
    env,
    execArgv: ['--expose-gc', '--require', here('probe.cjs'), ...execArgv],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  children.add(child);
  return child.on('exit', () => children.delete(child));
}

export async function start(root, script = COMMAND, variables = {}) {
  const child = launch(script, ['serve', '--port', '0'], root, [], variables);
  const url = await new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error('The server ended.')));
    child.stdout.on('data', (chunk) => {
      const found = /listening on (http:[^"\s]+)/.exec(chunk);
      if (found) resolve(found[1]);
    });
  });
  return {
    url,
    port: Number(new URL(url).port),
    /** `rss` as it is, and `heap` after a collection. */
    memory: async () => (child.send('memory') && (await once(child, 'message')))[0],
    stop: () => child.kill() && once(child, 'exit'),
  };
}

/** Takes turns between the contenders, so that a slow moment of the machine hits them alike. Gives their medians. */
export async function inTurns(rounds, contenders) {
  const results = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of contenders.entries()) results[index].push(await measure());
  }
  return results.map(median);
}

export async function timed(work) {
  const begin = performance.now();
  await work();
  return performance.now() - begin;
}

const figure = (number) =>
  number >= 100 ? Math.round(number).toLocaleString('en') : `${Number(number.toPrecision(3))}`;

/** Prints one row of the table. */
export function report(work, ours, other, unit, { atLeast, atMost } = {}) {
  const ratio = ours / other;
  const isMet = ratio >= (atLeast ?? 0) && ratio <= (atMost ?? Number.POSITIVE_INFINITY);
  const target =
    (atLeast ?? atMost) ? `${atLeast ? '≥' : '≤'} ${figure(atLeast ?? atMost)}${isMet ? '' : ' **missed**'}` : '';
  console.log(`| ${work} | ${figure(ours)} ${unit} | ${figure(other)} ${unit} | ${figure(ratio)} | ${target} |`);
}
