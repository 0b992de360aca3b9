import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { openPluggedSite } from '../../src/plugins/load.ts';
import { ADMIN, signIn } from '../support/admin.ts';
import { SILENT } from '../support/compile.ts';
import { freePort } from '../support/ports.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { makeSite, run, startServer } from '../support/server.ts';

/** With a database, another instance may have saved a plugin's settings at any time. */

const postgres = usePostgres();

const FILES = {
  'data/f/config.yaml': 'meta: {title: WORD}\nform: {a: {type: radioset, choices: {x: WORD}}}',
  'plugins/p/p.yaml': 'word: old',
  'plugins/p/index.js': `export default function (plugin) {
    plugin.on('text', (event) => { event.text = event.text.replace('WORD', event.settings.word + ' word'); });
    plugin.on('startup', ({ settings }) => plugin.log.info(settings.word + ' word'));
    plugin.route('GET', '/word', (request, response) => response.send(plugin.settings.word + ' word'));
    plugin.command('word', 'prints it', () => console.log(plugin.settings.word + ' word'));
  }`,
};
const SAVE = "insert into formfolder_plugin_settings values ('p', 'word: new')";
const wordIn = (text) => /(\w+) word/.exec(text)?.[1];

async function startWithOldSettings() {
  const env = { ...(await postgres.environment()), ...ADMIN };
  const server = await startServer(makeSite(FILES), { env });
  await server.json('/f', 'save', { a: 'x' });
  expect(wordIn((await server.get('/f')).text)).toBe('old');
  return { server, env, admin: await signIn(server) };
}

const printed = async ({ server, env }, args) => (await run(server.site, args, { env })).stdout;

test.each([
  ['a form', async ({ server }) => (await server.get('/f')).text],
  ["the plugin's route", async ({ server }) => (await server.get('/word')).text],
  ["the admin's list of forms", async ({ admin }) => (await admin.get('')).text],
  ['the event `startup`', async ({ env }) => (await startServer(makeSite(FILES), { env })).log()],
  ["the plugin's command", (site) => printed(site, ['plugin', 'p', 'word'])],
  ['an export', (site) => printed(site, ['export', 'f'])],
])('%s has the saved settings at once', async (_where, read) => {
  const site = await startWithOldSettings();
  await sql(site.env.DATABASE_URL, SAVE);
  expect(wordIn(await read(site))).toBe('new');
});

test('of several requests that wait for the settings together, each gets the new texts', async () => {
  const { server, env } = await startWithOldSettings();
  const saver = new pg.Client({ connectionString: env.DATABASE_URL });
  await saver.connect();
  onTestFinished(() => saver.end());
  await saver.query(`begin; lock table formfolder_plugin_settings; ${SAVE}`);
  const pages = Promise.all([1, 2, 3].map(() => server.get('/f')));
  const waiting = "select from pg_locks where not granted and relation = 'formfolder_plugin_settings'::regclass";
  await expect.poll(async () => (await saver.query(waiting)).rowCount).toBe(3);
  await saver.query('commit');
  expect((await pages).map(({ text }) => wordIn(text))).toEqual(['new', 'new', 'new']);
});

test('a reply that was overtaken does not bring the old settings back', async () => {
  const { plugins } = await openPluggedSite({ root: makeSite(FILES).root, env: {}, log: SILENT });
  const replies = [];
  const store = { pluginSettings: () => new Promise((reply) => replies.push(reply)) };
  const [earlier, later] = [plugins.readStoredSettings(store), plugins.readStoredSettings(store)];
  replies[1](new Map([['p', 'word: new']]));
  await later;
  replies[0](new Map());
  await earlier;
  expect(plugins.named('p').settings.site).toEqual({ word: 'new' });
});

test("a plugin's command runs without the database, and says which settings it lacks", async () => {
  const env = {
    DATABASE_URL: `postgres://127.0.0.1:${await freePort()}/forms`,
    FORMFOLDER_SECRET: 'a secret of some length',
  };
  expect(await run(makeSite(FILES), ['plugin', 'p', 'word'], { env })).toMatchObject({
    status: 0,
    stdout: 'old word\n',
    stderr: expect.stringContaining('saved in the admin pages cannot be read, and are not used.'),
  });
});
