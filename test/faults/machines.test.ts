import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inputValue, REPOSITORY, serveForm } from '../support/server.ts';

const formWith = (storage) => `
  meta: {storage: ${storage}, email: {recipients: office@example.org}}
  form: {name: {type: textinput}, file: {type: upload, validation: {required: false}}}
`;

const serveWith = (fault, storage = 'shared') =>
  serveForm(formWith(storage), {
    node: ['--import', join(REPOSITORY, 'test/support/faulty-machine.js')],
    env: { TEST_FAULT: fault },
  });

/** Root may write anywhere, unless it gives up that right. */
const wrapper = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];

test.each([
  ['shared', 'data/f', 503],
  ['individual', 'data/f', 503],
  ['individual', 'data/f/submissions', 503],
  ['none', 'var/outbox', 503],
  ['none', 'var/uploads', 503],
  ['none', 'var/receipts', 503],
  ['none', 'data/f', 200],
  ['shared', 'data', 200],
])('with storage: %s and %s read-only, /_health answers %i, and a Send agrees', async (storage, folder, status) => {
  const server = await serveForm(formWith(storage), { wrapper });
  const path = server.site.path(folder);
  mkdirSync(path, { recursive: true });
  chmodSync(path, 0o555);
  onTestFinished(() => chmodSync(path, 0o755));
  const health = async () => (await server.get('/_health')).status;
  expect([await health(), await health()]).toEqual([status, status]);
  const post = { name: 'Ada', file: new File(['x'], 'a.txt'), _token: 'page', _action: 'send' };
  expect((await server.post('/f', post)).status).toBe(status === 200 ? 303 : status);
  await expect
    .poll(() => server.log().split('Answers cannot be stored: EACCES').length - 1)
    .toBe(status === 503 ? 1 : 0);
  chmodSync(path, 0o755);
  expect(await health()).toBe(200);
});

test.each(['shared', 'individual'])('a file system that cannot flush folders serves storage: %s', async (storage) => {
  const server = await serveWith('folders cannot be flushed', storage);
  expect((await server.post('/f', { name: 'Ada', file: new File(['x'], 'a.txt'), _action: 'send' })).status).toBe(303);
  expect(server.site.values(server.site.records('f')[0] ?? 'f').name).toBe('Ada');
  await expect.poll(() => server.site.list('var/mail')).toHaveLength(1);
});

test('a file that cannot be flushed is not acknowledged, and is logged as a fault of the disk', async () => {
  const server = await serveWith('uploads cannot be flushed');
  const file = new File([Buffer.alloc(12_345)], 'a.txt');
  expect((await server.post('/f', { name: 'Ada', file, _action: 'send' })).status).toBe(503);
  await expect.poll(server.log).toContain('Nothing could be stored for f: EINVAL');
  expect(server.log()).not.toContain('"stack"');
});

test('a bug is logged as one, with its stack, and the person keeps their entries', async () => {
  const server = await serveWith('storing has a bug');
  const { status, text } = await server.post('/f', { name: 'Ada', _action: 'send' });
  expect([status, text.includes('value="Ada"')]).toEqual([503, true]);
  await expect.poll(server.log).toMatch(/"stack":"TypeError.*Transaction\.commit.*A mistake in formfolder/);
  expect(server.log()).not.toContain('Nothing could be stored');
  expect(server.log()).toMatch(/Transaction\.commit \([^)]*\/src\/storage\/files\/transaction\.ts:\d+/);
});

test('where storing fails after a conflict, the page that comes back has the answer that the person chose', async () => {
  const server = await serveWith('storing has a bug');
  server.site.write('data/f/values.yaml', '# formfolder values 1\nname: Theirs\n');
  const _base = inputValue((await server.get('/f')).text, '_base');
  const { status, text } = await server.post('/f', { name: 'Mine', '_theirs.name': 'name', _base, _action: 'save' });
  expect([status, inputValue(text, 'name')]).toEqual([503, 'Theirs']);
});

test('a post whose file is lost keeps its old fingerprint, so that its conflict comes up on the next try', async () => {
  const server = await serveForm(formWith('shared'));
  server.site.write('data/f/values.yaml', '# formfolder values 1\nname: Theirs\n');
  rmSync(server.site.path('var/uploads'), { recursive: true, force: true });
  server.site.write('var/uploads', 'in the way');
  const file = new File(['x'], 'a.txt');
  const { status, text } = await server.post('/f', { name: 'Mine', file, _base: '{}', _action: 'save' });
  expect([status, inputValue(text, 'name'), inputValue(text, '_base')]).toEqual([503, 'Mine', '{}']);
  expect([text.includes('“a.txt” could not be stored'), text.includes('_theirs')]).toEqual([true, false]);
});

test('an upload that its sender breaks off is not logged as a fault of the store', async () => {
  const server = await serveForm(formWith('shared'));
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const upload = request(`${server.url}/f`, { method: 'POST', headers }).on('error', () => undefined);
  upload.write(`--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n${'x'.repeat(100_000)}`);
  await expect.poll(() => server.site.list('var/uploads')).toHaveLength(1);
  upload.destroy();
  await expect.poll(() => server.site.list('var/uploads')).toEqual([]);
  await server.stop();
  expect(server.log()).not.toContain('could be stored');
});
