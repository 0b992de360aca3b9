import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../../scripts/sources.js';

export const REPOSITORY = ROOT;
export const COMMAND = join(REPOSITORY, 'dist/cli/main.js');

/** Only what a test gives counts, whatever the machine has set. */
const cleanEnvironment = (env) => ({ PATH: process.env.PATH, ...env });

/** With `npm run coverage`, each process notes what it has run. */
const { MEASURE_COVERAGE } = process.env;
const NODE = [
  process.execPath,
  ...(MEASURE_COVERAGE ? ['--import', `${new URL('coverage/in-server.js', import.meta.url)}`] : []),
];

/** Takes the common indentation off a template literal. */
export function dedent(text) {
  const indent = /^\n( +)/.exec(text)?.[1];
  return indent ? `${text.replaceAll(`\n${indent}`, '\n').trim()}\n` : text;
}

/** A site in a temporary folder, with files by their paths. It is removed after the test. */
export function makeSite(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'formfolder-'));
  const site = {
    root,
    path: (name) => join(root, name),
    has: (name) => existsSync(site.path(name)),
    read: (name) => readFileSync(site.path(name), 'utf8'),
    values: (form) => parse(site.read(`data/${form}/values.yaml`)),
    /** The folders of a form's submissions, as `values` takes them. */
    records: (form) =>
      site.list(`data/${form}/submissions`).flatMap((name) => /^data\/(.*)\/values\.yaml$/.exec(name)?.[1] ?? []),
    /** Every file below a folder. */
    list: (name) =>
      site.has(name)
        ? readdirSync(site.path(name), { recursive: true, withFileTypes: true })
            .filter((entry) => entry.isFile())
            .map((entry) => join(entry.parentPath, entry.name).slice(root.length + 1))
            .sort()
        : [],
    write(name, content) {
      mkdirSync(dirname(site.path(name)), { recursive: true });
      writeFileSync(site.path(name), typeof content === 'string' ? dedent(content) : content);
    },
    /** Copies a folder of the repository, without any answers that someone left in it. */
    copy(from, to = from, filter = (path) => !/\/(values[^/]*\.yaml|uploads|submissions)$/.test(path)) {
      cpSync(join(REPOSITORY, from), site.path(to), { recursive: true, filter });
      return site;
    },
  };
  mkdirSync(site.path('data'));
  for (const [name, content] of Object.entries(files)) site.write(name, content);
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  return site;
}

/** Runs a command to its end. */
export async function run(site, args, { env = {}, input = '' } = {}) {
  const child = spawn(NODE[0], [...NODE.slice(1), COMMAND, ...args], { cwd: site.root, env: cleanEnvironment(env) });
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  child.stdin.on('error', () => undefined).end(input);
  onTestFinished(() => void child.kill('SIGKILL'));
  const [status] = await once(child, 'close');
  const bytes = Buffer.concat(out);
  return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

export function formData(entries) {
  const body = new FormData();
  for (const [name, given] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    for (const value of [given].flat()) body.append(name, value);
  }
  return body;
}

/** The requests that tests make of the server at `url`. */
export function clientOf(url) {
  const request = async (path, init = {}) => {
    const response = await fetch(url + path, { redirect: 'manual', ...init });
    const bytes = Buffer.from(await response.arrayBuffer());
    const { status, headers } = response;
    const text = bytes.toString();
    const json = headers.get('content-type')?.includes('json') && text ? JSON.parse(text) : undefined;
    return { status, headers, bytes, text, json, location: headers.get('location') };
  };
  return {
    url,
    request,
    port: Number(new URL(url).port),
    get: (path, headers = {}) => request(path, { headers }),
    post: (path, entries, headers = {}) => request(path, { method: 'POST', body: formData(entries), headers }),
    json: (path, mode, data, headers = {}) =>
      request(path, {
        method: 'POST',
        body: JSON.stringify({ mode, data }),
        headers: { 'content-type': 'application/json', ...headers },
      }),
  };
}

/** Starts the real server process on a free port of loopback. `wrapper` is a command to start it through. */
export async function startServer(
  site,
  { env = {}, args = [], node = [], port = 0, wrapper = [], command = COMMAND } = {},
) {
  const [program, ...rest] = [...wrapper, ...NODE, ...node, command, 'serve', '--port', `${port}`, ...args];
  const child = spawn(program, rest, { cwd: site.root, env: cleanEnvironment(env) });
  const exited = once(child, 'close');
  let log = '';
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  onTestFinished(async () => {
    // A server that a test has paused or kept busy cannot answer, and is killed all the same.
    if (MEASURE_COVERAGE) await Promise.race([stop('SIGUSR2'), sleep(5000)]);
    await stop('SIGKILL');
  });
  const url = await new Promise((resolve, reject) => {
    let found: string | undefined;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        found ??= /listening on (http:[^"\s]+)/.exec(log)?.[1];
        if (found) resolve(found);
      });
    }
    exited.then(() => reject(new Error(`The server ended: ${log}`)));
  });
  return { ...clientOf(url), site, stop, pid: child.pid, log: () => log };
}

/** A server with one form, at `/f`. */
export const serveForm = (definition, { files = {}, ...options } = {}) =>
  startServer(makeSite({ 'data/f/config.yaml': definition, ...files }), options);

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", '#92': '\\' };

/** The value of the first input of this name in a page. */
export function inputValue(html, name) {
  const tag = html.match(/<input[^>]*>/g)?.find((each) => each.includes(`name="${name}"`));
  return /value="([^"]*)"/
    .exec(tag ?? '')?.[1]
    .replace(/&(amp|lt|gt|quot|#39|#92);/g, (_all, entity) => ENTITIES[entity]);
}

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
export const dataUrl = (content, type = 'application/octet-stream') =>
  `data:${type};base64,${Buffer.from(content).toString('base64')}`;
