// Installs the package in an empty folder and does the main job with it: from the tarball, or with --git from HEAD.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';

const repository = fileURLToPath(new URL('..', import.meta.url));
const site = mkdtempSync(join(tmpdir(), 'formfolder-package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const CONSUMER = `
import express from 'express';
import { createFormfolder, type Formfolder, type Plugin } from 'formfolder';
const forms: Formfolder = await createFormfolder({ root: '.' });
express().use('/forms', forms.app);
export default (plugin: Plugin) => plugin.on('mail', ({ mail }) => mail.to.push('a@example.org'));
// @ts-expect-error The options are typed.
await createFormfolder({ root: 1 });
`;

function install() {
  const pack = () =>
    join(site, run(repository, 'npm', 'pack', '--silent', '--pack-destination', site).trim().split('\n').at(-1));
  writeFileSync(join(site, 'package.json'), '{"private": true, "type": "module"}');
  run(site, 'npm', 'install', '--silent', process.argv.includes('--git') ? `git+${pathToFileURL(repository)}` : pack());
}

async function sendExample(url) {
  const page = await (await fetch(`${url}/example`)).text();
  for (const [, asset] of page.matchAll(/"(\/_assets\/[^"]+)"/g)) assert.equal((await fetch(url + asset)).status, 200);
  const body = new FormData();
  const answers = {
    name: 'Ada',
    day: '2030-01-02',
    equipment: 'Camera',
    approval: new File(['yes'], 'ok.txt'),
    signature: 'Ada',
    _action: 'send',
  };
  for (const entry of Object.entries(answers)) body.append(...entry);
  const sent = await fetch(`${url}/example`, { method: 'POST', body, redirect: 'manual' });
  assert.equal(sent.status, 303);
  const records = join(site, 'data/example/submissions');
  const id = readdirSync(records).find((name) => !name.startsWith('.'));
  assert.match(readFileSync(join(records, id, 'values.yaml'), 'utf8'), /name: Ada/);
  assert.match(await (await fetch(`${url}${sent.headers.get('location')}&_format=pdf`)).text(), /^%PDF/);
  const folder = join(site, 'var/mail');
  const findMail = () => existsSync(folder) && readdirSync(folder).find((name) => name.endsWith('.eml'));
  for (let tries = 0; tries < 100 && !findMail(); tries++) await sleep(100);
  assert.match(readFileSync(join(folder, findMail()), 'utf8'), /filename="?ok\.txt/);
}

let server;
try {
  install();
  const command = join(site, 'node_modules/.bin/formfolder');
  run(site, command, 'init');
  assert.match(run(site, command, 'check'), /no problems/);
  writeFileSync(join(site, 'consumer.ts'), CONSUMER);
  run(
    site,
    join(repository, 'node_modules/.bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    'consumer.ts',
  );

  server = spawn(command, ['serve', '--port', '0'], { cwd: site, stdio: ['ignore', 'pipe', 'inherit'] });
  let url;
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    url = /listening on (http:[^"\s]+)/.exec(chunk)?.[1];
    if (url) break;
  }
  await sendExample(url);
  console.log('The installed package does the main job.');
} finally {
  if (server?.kill()) await once(server, 'exit');
  rmSync(site, { recursive: true, force: true });
}
