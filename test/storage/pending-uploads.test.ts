import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { usePostgres } from '../support/postgres.ts';
import { dataUrl, inputValue, makeSite, PNG, run, startServer } from '../support/server.ts';
import { fileOf, KB, pendingSizes } from '../support/uploads.ts';

const postgres = usePostgres();
const SHIFTED_CLOCK = new URL('../support/shifted-clock.js', import.meta.url).href;
const formWith = (meta, filesize = '50KB') => `
  meta: {${meta}}
  form:
    name: {type: textinput}
    file: {type: upload, validation: {required: false, filesize: ${filesize}}}
`;
/** Of 800 KB, 600 KB may wait. On `f` an address may leave 100 KB waiting, which is two of the usual files of 40 KB. */
const FILES = {
  'conf/settings.local.yaml': 'settings: {trustProxy: true, limits: {pendingUploads: 800KB, postsPerMinute: 0}}',
  'data/f/config.yaml': formWith('storage: individual'),
  'data/large/config.yaml': formWith('storage: individual', '10MB'),
  'data/shared/config.yaml': formWith('storage: shared'),
};
const numbers = (count, first = 1) => Array.from({ length: count }, (_each, index) => first + index);
const sum = (sizes) => sizes.reduce((all, size) => all + size, 0);
const errorAt = (html, path) => new RegExp(`id="error-${path}"[^>]*>([^<]*)`).exec(html)?.[1];

/** Someone at the address with this number. */
function visitor(server, number, path = '/f') {
  const headers = { 'x-forwarded-for': `192.0.2.${number}` };
  const post = (entries) => server.post(path, entries, headers);
  const upload = (kilobytes = 40) => post({ _action: 'upload', file: fileOf(kilobytes) });
  return {
    post,
    upload,
    json: (data) => server.json(path, 'send', data, headers),
    send: (entries) => post({ name: 'Ada', ...entries, _action: 'send' }),
    /** Uploads one file after another, and gives the statuses. */
    async uploads(count, kilobytes = 40) {
      const statuses = [];
      for (const _each of numbers(count)) statuses.push((await upload(kilobytes)).status);
      return statuses;
    },
    /** Begins a Send with a file, and leaves it unfinished. */
    beginSend(kilobytes) {
      const type = { 'content-type': 'multipart/form-data; boundary=b' };
      const request = httpRequest(server.url + path, { method: 'POST', headers: { ...headers, ...type } });
      const part = (name, more = '') => `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
      request.on('error', () => undefined);
      onTestFinished(() => void request.destroy());
      request.write(part('file', '; filename="slow.txt"') + 'x'.repeat(kilobytes * KB));
      return {
        abort: () => request.destroy(),
        endFile: () => request.write(`\r\n${part('name')}Ada`),
        async end() {
          const answered = once(request, 'response');
          request.end(`\r\n${part('_action')}send\r\n--b--\r\n`);
          return (await answered)[0].resume().statusCode;
        },
      };
    },
  };
}

describe.each(['files', 'PostgreSQL'])('uploads that are not sent yet, in %s', (kind) => {
  async function open(files = {}) {
    const site = makeSite({ ...FILES, ...files });
    const env = kind === 'files' ? {} : await postgres.environment();
    const server = await startServer(site, { env });
    const restart = async (hoursLater) => {
      await server.stop();
      const TEST_CLOCK = new Date(Date.now() + hoursLater * 3_600_000).toISOString();
      return startServer(site, { env: { ...env, TEST_CLOCK }, node: ['--import', SHIFTED_CLOCK] });
    };
    return { server, restart, sizes: () => pendingSizes(site, env.DATABASE_URL) };
  }

  test('an address is refused past its share, even with uploads at once, and others are not', async () => {
    const { server, sizes } = await open();
    const replies = await Promise.all(numbers(4).map(() => visitor(server, 1).upload()));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 422, 422]);
    expect((await visitor(server, 1).upload()).json.error).toMatch(/“a\.txt”.* 100 KB \(limits\.pendingUploads\)/);
    expect(await visitor(server, 2).uploads(1)).toEqual([200]);
    expect(await sizes()).toEqual([40 * KB, 40 * KB, 40 * KB]);
  });

  test('sending or removing a file gives its space back, with scripts or without', async () => {
    const { server, sizes } = await open();
    const ada = visitor(server, 1);
    await ada.upload();
    const ways = [
      (token) => ada.send({ '_file.file': token }),
      (token) => ada.post({ '_file.file': token, _action: 'drop:file:0' }),
      (token) => ada.post({ _key: JSON.parse(token).key, _action: 'discard' }),
    ];
    for (const giveBack of ways) {
      await giveBack((await ada.upload()).json.token);
      expect(await sizes()).toEqual([40 * KB]);
    }
  });

  test('a page whose file cannot wait says so at the field in its language, and keeps the other answers', async () => {
    const messages = { en: 'no room', de: 'kein Platz', fr: 'plus de place', it: 'Non c’è spazio' };
    const forms = Object.keys(messages).map((code) => [`data/${code}/config.yaml`, formWith(`language: ${code}`)]);
    const { server, sizes } = await open(Object.fromEntries(forms));
    const { token } = (await visitor(server, 1, '/en').upload(5)).json;
    await visitor(server, 1).uploads(2);
    for (const [code, message] of Object.entries(messages)) {
      const { text } = await visitor(server, 1, `/${code}`).post({ name: 'Ada', file: fileOf(40), _action: 'refresh' });
      expect(errorAt(text, 'file')).toMatch(new RegExp(`${message}.*100 KB.*limits.pendingUploads`));
      expect([inputValue(text, 'name'), inputValue(text, '_file.file')]).toEqual(['Ada', '']);
    }
    const both = { '_file.file': token, file: fileOf(40), _action: 'send' };
    const { status, text } = await visitor(server, 1, '/en').post(both);
    expect([status, inputValue(text, '_file.file'), sum(await sizes())]).toEqual([422, token, 85 * KB]);
  });

  test('a drawing that cannot wait stays in the page', async () => {
    const { server, sizes } = await open({
      'data/sign/config.yaml': 'form: {name: {type: textinput}, sign: {type: signature}}',
    });
    const ada = visitor(server, 1, '/sign');
    await visitor(server, 1, '/large').upload(599);
    const content = dataUrl(Buffer.concat([PNG, Buffer.alloc(2 * KB)]), 'image/png');
    const refused = await ada.send({ name: '', '_file.sign': JSON.stringify({ content, points: [[[1, 1]]] }) });
    expect([refused.status, await sizes()]).toEqual([422, [599 * KB]]);
    expect((await ada.send({ '_file.sign': inputValue(refused.text, '_file.sign') })).status).toBe(303);
  });

  test('a flood from many addresses stays within the limit, and keeps nobody from uploading and sending', async () => {
    const { server, sizes } = await open();
    const early = (await visitor(server, 100).upload(10)).json.token;
    for (const number of numbers(12)) await visitor(server, number).uploads(2);
    expect(sum(await sizes())).toBeGreaterThan(500 * KB);
    expect(sum(await sizes())).toBeLessThanOrEqual(600 * KB);
    const late = (await visitor(server, 101).upload(50)).json.token;
    const replies = [
      await visitor(server, 100).send({ '_file.file': early }),
      await visitor(server, 101).send({ '_file.file': late }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([303, 303]);
  });

  test('one visitor who has taken all the room gives way to others, and cannot take it back', async () => {
    const { server } = await open();
    const [greedy, ada] = [visitor(server, 1, '/large'), visitor(server, 2, '/large')];
    expect(await greedy.uploads(7, 99)).toEqual([200, 200, 200, 200, 200, 200, 422]);
    const { token } = (await ada.upload(250)).json;
    expect((await greedy.upload(99)).json.error).toMatch(/All files .* 800 KB \(limits\.pendingUploads\)/);
    expect((await ada.send({ '_file.file': token })).status).toBe(303);
    await expect.poll(server.log).toMatch(/no room for an upload to large.*deleted to make room/s);
  });

  test('a Send that brings its files arrives though its address and the server are full', async () => {
    const { server, sizes } = await open();
    await visitor(server, 1).uploads(2, 49);
    for (const number of numbers(12, 2)) await visitor(server, number).upload();
    const [colleague, before] = [visitor(server, 1), sum(await sizes())];
    const replies = [
      await colleague.upload(50),
      await colleague.send({ file: fileOf(50) }),
      await colleague.json({ name: 'Ada', file: [{ file: 'a.txt', content: dataUrl('x'.repeat(50 * KB)) }] }),
    ];
    expect([replies.map(({ status }) => status), sum(await sizes())]).toEqual([[422, 303, 200], before]);

    const slow = visitor(server, 100, '/large').beginSend(150);
    slow.endFile();
    await expect.poll(async () => sum(await sizes())).toBe(before + 150 * KB);
    expect([await visitor(server, 101).uploads(1), await slow.end()]).toEqual([[200], 303]);
  });

  test('unfinished requests count too, give way to a Send, and leave nothing when they are cut off', async () => {
    const { server, sizes } = await open();
    const unfinished = visitor(server, 1, '/large').beginSend(790);
    // The database is written in pieces of 256 KB.
    await expect.poll(async () => sum(await sizes())).toBeGreaterThanOrEqual(768 * KB);
    expect((await visitor(server, 2).send({ file: fileOf(50) })).status).toBe(303);
    expect(await sizes()).toEqual([]);
    unfinished.endFile();
    expect(await unfinished.end()).toBe(422);

    const cutOff = visitor(server, 1, '/large').beginSend(300);
    await expect.poll(sizes).toHaveLength(1);
    cutOff.abort();
    await expect.poll(sizes).toEqual([]);
  });

  test('a share is remembered through a restart', async () => {
    const { server, restart } = await open();
    await visitor(server, 1).uploads(2);
    expect(await visitor(await restart(0), 1).uploads(1)).toEqual([422]);
  });

  test('after an hour, a file makes room for new ones from its address', async () => {
    const { server, restart } = await open();
    const { token } = (await visitor(server, 1).upload()).json;
    const later = visitor(await restart(2), 1);
    expect(await later.uploads(3)).toEqual([200, 200, 422]);
    const { text } = await later.send({ '_file.file': token });
    expect([errorAt(text, 'file'), inputValue(text, 'name')]).toEqual([
      '“a.txt” is no longer on the server. Add it again.',
      'Ada',
    ]);
  });

  test('files that have waited for a day give way before a larger, fresh one', async () => {
    const { server, restart } = await open();
    for (const number of numbers(14)) await visitor(server, number).upload();
    const later = await restart(25);
    const { token } = (await visitor(later, 100, '/large').upload(200)).json;
    expect(await visitor(later, 101).uploads(2)).toEqual([200, 200]);
    expect((await visitor(later, 100, '/large').send({ '_file.file': token })).status).toBe(303);
  });

  test('files that Saves replace do not pile up', async () => {
    const { server, sizes } = await open();
    for (const _each of numbers(6))
      await visitor(server, 1, '/shared').post({ name: 'Ada', file: fileOf(40), _action: 'save' });
    expect(await sizes()).toEqual([40 * KB, 40 * KB]);
  });
});

test('a share holds after a move into the database, and across two instances', async () => {
  const [site, env] = [makeSite(FILES), await postgres.environment()];
  const onFiles = await startServer(site, { env: { FORMFOLDER_SECRET: env.FORMFOLDER_SECRET } });
  const { token } = (await visitor(onFiles, 1).upload()).json;
  await onFiles.stop();
  await run(site, ['storage', 'import'], { env });
  const servers = await Promise.all(numbers(2).map(() => startServer(makeSite(FILES), { env })));
  const replies = await Promise.all(servers.map((server) => visitor(server, 1).upload()));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 422]);
  expect((await visitor(servers[0], 1).send({ '_file.file': token })).status).toBe(303);
});
