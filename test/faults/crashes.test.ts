import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backlogOf } from '../delivery/support.ts';
import { inputValue, makeSite, run, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = `
  meta: {email: {recipients: office@example.org, subject: '{{name}}'}}
  form:
    name: {type: textarea}
    file: {type: upload, validation: {required: false}}
`;
const SETTINGS = { 'conf/settings.local.yaml': 'settings: {limits: {postsPerMinute: 0}}' };
const contentOf = (name) => `${name};`.repeat(3000);

test('whatever was acknowledged survives kill -9, and values.yaml is never half written', async () => {
  const smtp = await startSmtp();
  const site = makeSite({ 'data/f/config.yaml': FORM, ...SETTINGS });
  const options = { env: { SMTP_URL: smtp.url } };
  const acknowledged = [];
  let posts = 0;
  const expectWholeRecord = () => {
    const { name, file } = site.values('f');
    expect(site.read(`data/f/${file[0].path}`)).toBe(contentOf(name));
  };

  for (const delay of fc.sample(fc.nat(250), { seed: 4, numRuns: 10 })) {
    const server = await startServer(site, options);
    const post = async (action) => {
      const name = `post-${posts++}`;
      const { status } = await server.post('/f', { name, file: new File([contentOf(name)], 'a.txt'), _action: action });
      if (status === 303 && action === 'send') acknowledged.push(name);
    };
    await post('send');
    const person = async (action) => {
      for (let count = 0; count < 200; count++) await post(action);
    };
    const people = Promise.allSettled(['send', 'send', 'send', 'save', 'save'].map(person));
    await sleep(delay);
    await server.stop('SIGKILL');
    await people;
    expectWholeRecord();
  }

  const server = await startServer(site, options);
  await expect.poll(backlogOf(server), { timeout: 60_000 }).toMatchObject({ waiting: 0, failed: 0 });
  expectWholeRecord();
  expect(acknowledged.length).toBeGreaterThanOrEqual(10);
  for (const name of acknowledged) {
    const copies = smtp.mails.filter(({ subject }) => subject === name);
    expect(new Set(copies.map(({ messageId }) => messageId)).size, name).toBe(1);
    expect(copies[0].attachments[0].content.toString()).toBe(contentOf(name));
  }
}, 180_000);

test('a mail that is repeated after a crash keeps its Message-ID', async () => {
  let first = '';
  const silent = await startSmtp({
    onData: (stream) =>
      stream.on('data', (chunk) => {
        first += chunk;
      }),
  });
  const server = await serveForm(FORM, { env: { SMTP_URL: silent.url } });
  await server.post('/f', { name: 'Ada', _action: 'send' });
  await expect.poll(() => first).toMatch(/Message-ID: <.*>/);
  await server.stop('SIGKILL');
  const smtp = await startSmtp();
  await startServer(server.site, { env: { SMTP_URL: smtp.url } });
  expect(first).toContain(`Message-ID: ${(await smtp.mail()).messageId}`);
});

test('on SIGTERM a request in flight finishes', async () => {
  const server = await serveForm(FORM);
  const headers = { 'content-type': 'application/x-www-form-urlencoded', expect: '100-continue' };
  const slow = request(`${server.url}/f`, { method: 'POST', headers });
  await once(slow, 'continue');
  slow.write('name=A');
  const stopped = server.stop('SIGTERM');
  await expect.poll(server.log).toContain('Stopping');
  slow.end('da&_action=send');
  const [response] = await once(slow, 'response');
  response.resume();
  expect([response.statusCode, await stopped, server.site.values('f').name]).toEqual([303, 0, 'Ada']);
});

test('when a write runs out of room, the person is told, their entries are kept, and the old file stays', async () => {
  // A limit on the size of files stops a write halfway, as a full disk does.
  const wrapper = ['sh', '-c', 'trap "" XFSZ; ulimit -f 40; exec "$0" "$@"'];
  const server = await serveForm(FORM, { wrapper });
  await server.post('/f', { name: 'Old', _action: 'save' });
  const long = 'x'.repeat(90_000);
  for (const entries of [
    { name: long, _action: 'save' },
    { name: long, _action: 'send' },
    { name: 'New', file: new File([long], 'a.txt'), _action: 'send' },
  ]) {
    const { status, text } = await server.post('/f', entries);
    expect(status).toBe(503);
    expect(text).toContain('could not store your answers');
    expect(text).toContain(`>${entries.name}</textarea>`);
  }
  expect(server.site.values('f')).toEqual({ name: 'Old' });
  expect([
    ...server.site.list('data/f'),
    ...server.site.list('var/outbox'),
    ...server.site.list('var/uploads'),
  ]).toEqual(['data/f/config.yaml', 'data/f/values.yaml']);
  expect((await server.post('/f', { name: 'New', _action: 'send' })).status).toBe(303);
});

test('when the outbox cannot be written, Send stores nothing and keeps the upload', async () => {
  const server = await serveForm(FORM, { files: { 'var/outbox': 'a file where the folder should be' } });
  const { status, text } = await server.post('/f', { name: 'Ada', file: new File(['x'], 'a.txt'), _action: 'send' });
  expect([status, JSON.parse(inputValue(text, '_file.file')).file]).toEqual([503, 'a.txt']);
  expect(server.site.list('data/f')).toEqual(['data/f/config.yaml']);
});

test('a second server on the same files refuses to start, and a killed one blocks nothing', async () => {
  const server = await serveForm(FORM);
  const elsewhere = { env: { DATA_DIR: server.site.path('data') } };
  for (const second of [
    await run(server.site, ['serve', '--port', '0']),
    await run(makeSite(), ['serve', '--port', '0'], elsewhere),
  ]) {
    expect([second.status, second.stderr]).toEqual([
      1,
      expect.stringContaining(`Another formfolder server (process ${server.pid}`),
    ]);
  }
  await server.stop('SIGKILL');
  expect((await (await startServer(server.site)).get('/f')).status).toBe(200);
});
