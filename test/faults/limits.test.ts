import { once } from 'node:events';
import { readFileSync, statSync, utimesSync } from 'node:fs';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { inputValue, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const MB = 1024 ** 2;
const node = ['--max-old-space-size=256'];
const FORM = `
  form:
    kept: {type: textinput}
    text: {type: textinput, validation: {required: false}}
    slow: {type: textinput, validation: {required: false, match: '/^(a+)+$/'}}
    files: {type: upload, validation: {required: false}}
    people:
      type: clone
      min: 0
      children:
        name: {type: textinput}
        pets: {type: clone, min: 0, children: {name: {type: textinput}}}
`;
const many = (length, entry) => Array.from({ length }, (_entry, index) => entry(index));

test.each([
  ['textLength', 422, () => [['text', 'x'.repeat(100_001)]]],
  ['fields', 413, () => many(20_001, (index) => [`n${index}`, ''])],
  ['bodySize', 413, () => [['text', 'x'.repeat(17 * MB)]]],
  ['uploadCount', 422, () => many(51, () => ['files', new File(['x'], 'a.txt')])],
  ['cloneRows', 422, () => [['people[999999999].name', 'x']]],
  ['cloneRows', 422, () => many(5500, (index) => [`people[${index % 20}].pets[${Math.floor(index / 20)}].name`, 'x'])],
])(
  'past limits.%s a Save gets %i, the name of the limit, and the rest of its entries',
  async (limit, status, entries) => {
    const server = await serveForm(FORM, { node });
    const reply = await server.post('/f', [['kept', 'Ada'], ...entries(), ['_action', 'save']]);
    expect([reply.status, reply.text.includes(`limits.${limit}`), inputValue(reply.text, 'kept')]).toEqual([
      status,
      true,
      'Ada',
    ]);
    expect(server.site.has('data/f/values.yaml')).toBe(false);
  },
);

test('a file past limits.uploadSize is named, and the rest is kept', async () => {
  const server = await serveForm(FORM, { node });
  const reply = await server.post('/f', {
    files: new File([Buffer.alloc(26 * MB)], 'big.bin'),
    kept: 'Ada',
    _action: 'send',
  });
  expect([reply.status, inputValue(reply.text, 'kept'), server.site.list('var/uploads')]).toEqual([422, 'Ada', []]);
  expect(reply.text).toContain('“big.bin” does not fit. The files may take 25 MB');
});

test.each([
  ['definitionDepth', 400, 'json', () => `{"mode":"send","data":${'['.repeat(7 * MB)}${']'.repeat(7 * MB)}}`],
  ['fields', 413, 'json', () => `{"mode":"send","data":{"people":[${'{},'.repeat(4 * MB)}{}]}}`],
  ['bodySize', 413, 'json', () => `{"mode":"send","data":{"text":"${'x'.repeat(17 * MB)}"}}`],
  ['fields', 413, 'x-www-form-urlencoded', () => 'a&'.repeat(7 * MB)],
  ['bodySize', 413, 'x-www-form-urlencoded', () => `kept=Ada&text=${'x'.repeat(17 * MB)}`],
])('a body far past limits.%s gets %i as %s, and the server lives on', async (limit, status, type, body) => {
  const server = await serveForm(FORM, { node });
  const reply = await server.request('/f', {
    method: 'POST',
    body: body(),
    headers: { 'content-type': `application/${type}` },
  });
  expect([reply.status, reply.text.includes(`limits.${limit}`), (await server.get('/f')).status]).toEqual([
    status,
    true,
    200,
  ]);
});

test.each(
  [
    [
      'definitionSize',
      `a0: &a0 [x, x]\n${many(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}\nform: {}`,
    ],
    ['definitionSize', `form: {}\n#${'x'.repeat(5 * MB)}`],
    ['definitionDepth', `form: ${'{a: {type: fieldset, children: '.repeat(31)}{b: {type: hr}}${'}}'.repeat(31)}`],
    ['fields', `form: ${'{a: {type: table, repeat: 100, children: '.repeat(5)}{b: {type: hr}}${'}}'.repeat(5)}`],
  ].map(([limit, definition]) => ({ limit, definition })),
)('a definition past limits.$limit is refused by name', async ({ limit, definition }) => {
  const server = await serveForm(definition, { node });
  expect((await server.get('/f')).status).toBe(503);
  await expect.poll(server.log).toContain(`limits.${limit}`);
});

test('past limits.postsPerMinute a person is asked to wait, with their entries kept', async () => {
  const server = await serveForm(FORM, {
    files: { 'conf/settings.local.yaml': 'settings: {trustProxy: true, limits: {postsPerMinute: 2}}' },
  });
  const post = (from) => server.post('/f', { kept: 'Ada', _action: 'save' }, { 'x-forwarded-for': from });
  const replies = [await post('192.0.2.1'), await post('192.0.2.1'), await post('192.0.2.1'), await post('192.0.2.2')];
  expect(replies.map(({ status }) => status)).toEqual([303, 303, 429, 303]);
  expect([replies[2].headers.get('retry-after'), inputValue(replies[2].text, 'kept')]).toEqual(['60', 'Ada']);
});

test('a pattern that would run for years is stopped, and its author is told', async () => {
  const server = await serveForm(FORM);
  const { status, json } = await server.json('/f', 'send', { kept: 'Ada', slow: `${'a'.repeat(70)}!` });
  expect([status, Object.keys(json.errors)]).toEqual([422, ['slow']]);
  await expect.poll(server.log).toContain('took too long');
});

test('a 200 MB upload streams to disk and into the mail', async () => {
  let received = 0;
  const smtp = await startSmtp({
    onData: (stream, _session, done) =>
      stream
        .on('data', ({ length }) => {
          received += length;
        })
        .on('end', done),
  });
  const definition =
    'meta: {email: {recipients: a@example.org}}\nform: {big: {type: upload, validation: {filesize: 250MB}}}';
  const server = await serveForm(definition, { node, env: { SMTP_URL: smtp.url } });
  const peak = () =>
    process.platform === 'linux'
      ? 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1])
      : 0;
  const before = peak();
  const part = (name) => `--b\r\nContent-Disposition: form-data; name=${name}\r\n\r\n`;
  const chunk = Buffer.alloc(MB, 'x');
  const upload = request(`${server.url}/f`, {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
  });
  Readable.from([
    part('"big"; filename="big.bin"'),
    ...many(200, () => chunk),
    `\r\n${part('"_action"')}send\r\n--b--`,
  ]).pipe(upload);
  expect((await once(upload, 'response'))[0].resume().statusCode).toBe(303);
  await expect.poll(server.log, { timeout: 150_000 }).toContain('Delivered the mail');
  expect(statSync(server.site.path(`data/f/${server.site.values('f').big[0].path}`)).size).toBe(200 * MB);
  expect(received).toBeGreaterThan((200 * MB * 4) / 3);
  // Holding the file even once would take all of its size.
  expect(peak() - before).toBeLessThan(150 * MB);
}, 180_000);

test('abandoned and replaced uploads are swept, and those in use are not', async () => {
  const server = await serveForm(FORM);
  const { site } = server;
  await server.post('/f', { files: new File(['replaced'], 'a.txt'), _action: 'save' });
  await server.post('/f', { files: new File(['in use'], 'a.txt'), _action: 'save' });
  await server.post('/f', { files: new File(['abandoned'], 'a.txt'), _action: 'send' });
  const uploads = () => [...site.list('data/f/uploads'), ...site.list('var/uploads')];
  const longAgo = new Date(Date.now() - 4 * 24 * 60 * 60 * 1000);
  expect(uploads()).toHaveLength(3);
  for (const name of uploads()) utimesSync(site.path(name), longAgo, longAgo);
  await server.post('/f', { files: new File(['recent'], 'a.txt'), _action: 'send' });
  await server.stop();
  await startServer(site);
  await expect.poll(() => uploads().map(site.read)).toEqual(['in use', 'recent']);
});

test('rows that would make far more elements than limits.fields are refused by that name', async () => {
  const fields = Array.from({ length: 30 }, (_field, index) => `f${index}: {type: textinput}`);
  const server = await serveForm(`form: {rows: {type: clone, children: {${fields}}}}`, {
    files: { 'conf/settings.local.yaml': 'settings: {limits: {fields: 100}}' },
  });
  const { status, json } = await server.json('/f', 'save', { rows: Array(20).fill({ f0: 'x' }) });
  expect([status, json.error]).toEqual([413, expect.stringContaining('limits.fields')]);
  expect([server.site.has('data/f/values.yaml'), server.log().includes('could be stored')]).toEqual([false, false]);
});
