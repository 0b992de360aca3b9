import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { backlogOf } from '../delivery/support.ts';
import { ADMIN, sentRecord, signIn } from '../support/admin.ts';
import { makeSite, run, serveForm, startServer } from '../support/server.ts';

/** What a crash, a restore or a person has left in a site's folder. Nothing of it may be overwritten or deleted. */

const FORM = 'form: {name: {type: textinput}}';
const withMeta = (meta) => `meta: {${meta}}\n${FORM}`;

test('an outbox entry that cannot be read shows as failed, stays, and holds up no other mail', async () => {
  const damaged = `var/outbox/${'a'.repeat(20)}/mail.entry.json`;
  const server = await serveForm(withMeta('email: {recipients: a@example.org}'), { files: { [damaged]: '{"vers' } });
  await server.json('/f', 'send', { name: 'Ada' });
  await expect.poll(() => server.site.list('var/mail')).toHaveLength(1);
  await run(server.site, ['outbox', 'retry']);
  await expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: 1 });
  expect((await run(server.site, ['outbox', 'list'])).stdout).toContain('cannot be read');
  expect(server.site.read(damaged)).toBe('{"vers');
});

test('a shared record that cannot be read stops a Save, which keeps its entries, and the admin is told why', async () => {
  const server = await serveForm(FORM, { env: ADMIN, files: { 'data/f/values.yaml/in-the-way': '' } });
  const { status, text } = await server.post('/f', { name: 'Ada', _action: 'save' });
  expect([status, text.includes('value="Ada"')]).toEqual([503, true]);
  expect((await (await signIn(server)).get('')).text).toContain('This file cannot be read (EISDIR)');
});

test('an unreadable draft does not expire, and the records of a broken definition do', async () => {
  const draft = `data/f/submissions/draft-${'d'.repeat(32)}/values.yaml`;
  const site = makeSite({
    'data/f/config.yaml': withMeta('storage: individual, retention: 1h'),
    'data/g/config.yaml': 'meta: {storage: individual, retention: 1h}\nform: {name: {type: nope}}',
    [draft]: 'name: [',
    ...sentRecord(1, 'name: Old'),
    ...sentRecord(1, 'name: Old', 'g'),
  });
  utimesSync(site.path(draft), 0, 0);
  const server = await startServer(site);
  await expect.poll(server.log).toMatch(/Deleted 1 expired records of f.*Deleted 1 expired records of g/s);
  expect([site.list('data/f/submissions'), site.records('g').length]).toEqual([[draft], 0]);
});

describe('where the file to export is missing', () => {
  test('a form with nothing else to keep the answers refuses the Send', async () => {
    const server = await serveForm(withMeta('storage: none, export: gone.txt'));
    const { status, text } = await server.post('/f', { name: 'Ada', _action: 'send' });
    expect([status, text.includes('value="Ada"')]).toEqual([503, true]);
    await expect.poll(server.log).toContain('The file gone.txt is missing from the folder of f');
  });

  test('a form that stores the answers takes the Send, and logs it', async () => {
    const server = await serveForm(withMeta('export: gone.txt'));
    expect((await server.json('/f', 'send', { name: 'Ada' })).status).toBe(200);
    expect(server.site.values('f')).toEqual({ name: 'Ada' });
    await expect.poll(server.log).toContain('The file gone.txt is missing from the folder of f');
  });
});

describe('the lock of a server on another machine', () => {
  const LOCK = 'var/lock/7-abcd.json';
  const lockedSite = () =>
    makeSite({ 'data/f/config.yaml': FORM, [LOCK]: JSON.stringify({ pid: 7, host: 'other', space: 'other' }) });

  test('holds while that server keeps touching it', async () => {
    const site = lockedSite();
    const heartbeat = setInterval(() => site.has(LOCK) && utimesSync(site.path(LOCK), new Date(), new Date()), 50);
    onTestFinished(() => clearInterval(heartbeat));
    await expect(startServer(site)).rejects.toThrow('(process 7 on other) is already running');
  });

  test('is taken over once that server has gone silent', async () => {
    const { get, site } = await startServer(lockedSite());
    expect([(await get('/f')).status, site.has(LOCK)]).toEqual([200, false]);
  });
});

test('check names a definition that cannot be read', async () => {
  const site = makeSite();
  mkdirSync(site.path('data/f/config.yaml'), { recursive: true });
  expect((await run(site, ['check'])).stdout).toContain('This file cannot be read (EISDIR)');
});

test('a template that cannot be read, and that no page needs, takes no form down', async () => {
  const site = makeSite({ 'data/f/config.yaml': FORM, 'views/folder.njk/inside': '' });
  symlinkSync('nowhere', site.path('views/dangling.njk'));
  expect((await (await startServer(site)).get('/f')).text).toContain('name="name"');
});

describe('a server that cannot start says why, with no stack trace', () => {
  const failure = async (site, port = 0) => {
    const { status, stderr } = await run(site, ['serve', '--port', `${port}`]);
    expect([status, stderr.includes('    at ')]).toEqual([1, false]);
    return stderr;
  };

  test('where var is no folder', async () => {
    const site = makeSite();
    writeFileSync(site.path('var'), '');
    expect(await failure(site)).toContain('The server must be able to write to');
  });

  test('where its port is taken', async () => {
    const { port } = await serveForm(FORM);
    expect(await failure(makeSite(), port)).toContain('another program is using that port');
  });

  test('where trustProxy is no address', async () => {
    const site = makeSite({ 'conf/settings.local.yaml': 'settings: {trustProxy: our-proxy}' });
    expect(await failure(site)).toContain('`trustProxy` must be');
  });
});
