import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { inputValue, serveForm } from '../support/server.ts';
import { HOSTS, MULTIPART, part, postBytes, saving, URLENCODED } from './support.ts';

const FORM = `
  form:
    name: {type: textinput}
    papers: {type: upload, validation: {required: false}}
    a: {type: clone, min: 0, children: {b: {type: textinput}}}
`;
const NAME = part('name="name"', 'Ada');
const FILE_HEADER = '--b\r\nContent-Disposition: form-data; name="papers"; filename="a.txt"\r\n';
const LARGE_FILE = part('name="papers"; filename="b.txt"', 'x'.repeat(200_000));

/** Unlike `serve`, such an app is ended by an exception that nothing catches. */
const serveMounted = HOSTS['mounted in an app'];

test('a part that means nothing to the form is ignored', async () => {
  const server = await serveMounted(FORM);
  for (const odd of [
    part('name="__proto__"', 'x'),
    part('name="__proto__[name]"', 'x'),
    part('name="constructor"; filename="a"', 'x'),
    part('name="z[99999999]"', 'x') + part('name="z[]"', 'x') + part('name="z[b]"', 'x'),
    part(`name="z${'[0]'.repeat(5000)}"`, 'x'),
    part('name=""', 'x'),
    part('filename="a.txt"', 'x'.repeat(200_000)),
    part('name="papers"; filename=""', '', 'application/octet-stream'),
    '--b\r\nContent-Type: text/plain\r\n\r\nx\r\n',
  ]) {
    const { status } = await postBytes(server, MULTIPART, saving(odd, NAME, part('name="a[0].b"', 'row')));
    const start = odd.slice(0, 80);
    expect([start, status, server.site.values('f')]).toEqual([start, 303, { name: 'Ada', a: [{ b: 'row' }] }]);
  }
});

test('a body that the parser would wait on for ever is refused, and leaves no file', async () => {
  const server = await serveMounted(FORM);
  for (const [fault, body] of Object.entries({
    'a file after the last boundary': `${saving(NAME)}--b\r\n${FILE_HEADER}\r\nx`,
    'a boundary inside headers': `${FILE_HEADER}--b\r\n\r\n\r\n${FILE_HEADER.slice(5)}\r\n${'x'.repeat(200_000)}\r\n--b--`,
  })) {
    const { status } = await postBytes(server, MULTIPART, body);
    expect([fault, status, server.site.list('var/uploads')]).toEqual([fault, 400, []]);
  }
});

test('an upload that is broken off leaves none of its files', async () => {
  const server = await serveMounted(FORM);
  const upload = request(`${server.url}/f`, { method: 'POST', headers: { 'content-type': MULTIPART } });
  upload.write(`${LARGE_FILE}${FILE_HEADER}\r\nthe beginning`);
  await expect.poll(() => server.site.list('var/uploads')).toHaveLength(2);
  await once(upload.destroy(), 'error');
  await expect.poll(() => server.site.list('var/uploads')).toEqual([]);
  expect((await server.get('/f')).status).toBe(200);
});

test('a file keeps the name that its sender meant', async () => {
  const server = await serveForm(FORM);
  for (const [parameter, name] of [
    ['filename="the %22plan%22 50%.txt"', 'the "plan" 50%.txt'],
    ['filename="the \\"plan\\"; name=x.txt"', 'the "plan"; name=x.txt'],
    ['filename="two%0D%0Alines.txt"', 'two lines.txt'],
    ['filename="C:\\Users\\ada\\plan.txt"', 'plan.txt'],
    ['filename=plan.txt;', 'plan.txt'],
  ]) {
    await postBytes(server, MULTIPART, saving(part(`name="papers"; ${parameter}`, 'x')));
    expect(server.site.values('f').papers).toMatchObject([{ file: name }]);
  }
});

test('a flood of parts is not read to its end, and what came before is kept', async () => {
  const server = await serveForm(FORM, { files: { 'conf/settings.local.yaml': 'settings: {limits: {fields: 20}}' } });
  for (const each of [part('name="z"', ''), part('name="z"; filename="a"', ''), part('x=y', '')]) {
    const reply = await postBytes(server, MULTIPART, `${NAME}${each.repeat(100)}--b\r\n malformed`);
    expect([reply.status, inputValue(reply.text, 'name')], each).toEqual([413, 'Ada']);
  }
});

test("the app's own request gets no body and no files from us", async () => {
  const server = await serveMounted(FORM);
  await postBytes(server, MULTIPART, saving(NAME, LARGE_FILE));
  expect(await (await fetch(new URL('/left-on-request', server.url))).json()).toEqual([]);
});

test("a name that the app's own parser has nested is refused, with advice", async () => {
  const server = await HOSTS['mounted behind body parsers'](FORM);
  const { status, text } = await postBytes(server, URLENCODED, '_action=save&a[b]=c');
  expect([status, text]).toEqual([400, expect.stringContaining('Mount formfolder before it')]);
});

test('multer is loaded by the first multipart post, and no sooner', async () => {
  const plugin = `
    import { createRequire } from 'node:module';
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('multer'));
    export default (plugin) => plugin.route('GET', '/loaded', (_request, response) => response.json(isLoaded()));
  `;
  const server = await serveForm(FORM, { files: { 'plugins/probe/index.js': plugin } });
  await postBytes(server, URLENCODED, '_action=save&name=Ada');
  await server.json('/f', 'save', {});
  expect((await server.get('/loaded')).json).toBe(false);
  await postBytes(server, MULTIPART, saving(NAME));
  expect((await server.get('/loaded')).json).toBe(true);
});
