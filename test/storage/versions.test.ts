import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { readPdf } from '../support/pdf.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { dataUrl, inputValue, makeSite, run, startServer } from '../support/server.ts';

const postgres = usePostgres();
const CONFIG = 'data/f/config.yaml';
const SHIFTED_CLOCK = new URL('../support/shifted-clock.js', import.meta.url).href;

const deposit = (sum, meta = '') => `
meta: {title: Hall ${sum}, storage: individual, ${meta}}
form:
  terms: {type: markdown, markdown: "The deposit is ${sum} EUR. <script src=/a.js></script>"}
  unseen: {type: markdown, markdown: Then we part., visible: "accept == 'no'"}
  accept: {type: radioset, label: I accept ${sum} EUR, choices: {yes: Yes to ${sum}, no: No}}
  name: {type: textinput}
  cv: {type: upload, validation: {required: false}}
`;
const MOVED = `
meta: {title: Hall, storage: individual}
form:
  accept: {type: radioset, choices: {yes: Yes, no: No}}
  person: {type: fieldset, children: {name: {type: textinput WAS}}}
`;

const wordsIn = (html) =>
  html
    .replace(/^.*<main[^>]*>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

async function send(server, name = 'Ada', mode = 'send') {
  const { json } = await server.json('/f', mode, {
    accept: 'yes',
    name,
    cv: [{ file: 'cv.txt', content: dataUrl('hello') }],
  });
  return json.url.slice(server.url.length);
}

const idsIn = async (admin) => (await admin.get('/submissions/f')).text.match(/(?<=\?id=)\w+/g) ?? [];

describe.each(['files', 'PostgreSQL'])('in %s', (kind) => {
  async function open(definition) {
    const env = { ...ADMIN, ...(kind === 'files' ? {} : await postgres.environment()) };
    const site = makeSite({ [CONFIG]: definition });
    const start = (days = 0) =>
      startServer(site, {
        env: { ...env, TEST_CLOCK: new Date(Date.now() + days * 86_400_000).toISOString() },
        node: ['--import', SHIFTED_CLOCK],
      });
    const countVersions = async () =>
      env.DATABASE_URL
        ? (await sql(env.DATABASE_URL, 'select from formfolder_versions')).length
        : site.list('data/f/submissions/.versions').length;
    return { site, start, countVersions, server: await start(), command: (...args) => run(site, args, { env }) };
  }

  test("the copy, the admin's view and the PDF keep the wording that was sent", async () => {
    const { site, server } = await open(deposit(50));
    const link = await send(server);
    site.write(CONFIG, deposit(500));
    const admin = await signIn(server);
    const record = `/record/f?id=${(await idsIn(admin))[0]}`;
    const pages = [(await server.get(link)).text, (await admin.get(record)).text];
    const pdfs = [await server.get(`${link}&_format=pdf`), await admin.get(`${record}&_format=pdf`)];
    for (const words of [...pages.map(wordsIn), ...pdfs.map(({ bytes }) => readPdf(bytes).text)]) {
      expect(words).toMatch(/Hall 50\b.*The deposit is 50 EUR\. I accept 50 EUR Yes to 50 Name Ada/);
      expect(words).not.toMatch(/500 EUR|Then we part|was not kept/);
    }
    expect(pages.join()).not.toContain('/a.js');
    expect(wordsIn((await server.get(await send(server, 'Bo'))).text)).toContain('The deposit is 500 EUR.');
  });

  test('a version is stored once, and goes with its last record', async () => {
    const { site, server, countVersions } = await open(deposit(50));
    await send(server, 'Draft', 'save');
    expect(await countVersions()).toBe(0);
    await Promise.all(['Ada', 'Bo', 'Cy'].map((name) => send(server, name)));
    site.write(CONFIG, deposit(500));
    await send(server, 'Di');
    const [admin, counts] = [await signIn(server), []];
    for (const id of (await idsIn(admin)).reverse()) {
      counts.push(await countVersions());
      await admin.post('/delete/f', { id });
    }
    expect([...counts, await countVersions()]).toEqual([2, 2, 2, 1, 0]);
    expect(wordsIn((await server.get(await send(server))).text)).toContain('The deposit is 500 EUR.');
  });

  test('a Send keeps its version while the last other record of that version is deleted', async () => {
    const { server } = await open(deposit(50));
    const admin = await signIn(server);
    await send(server);
    for (let round = 0; round < 15; round++) {
      const [id] = await idsIn(admin);
      const [link] = await Promise.all([send(server), admin.post('/delete/f', { id })]);
      expect(wordsIn((await server.get(link)).text)).toContain('The deposit is 50 EUR.');
    }
  });

  test.each([
    ['broken', (site) => site.write(CONFIG, 'meta: ['), 503],
    ['deleted', (site) => rmSync(site.path(CONFIG)), 404],
  ])('a %s definition hides no record, and `retention` goes on', async (_state, spoil, status) => {
    const { site, server: first, start, command, countVersions } = await open(deposit(50, 'retention: 1d'));
    const [link, draft] = [await send(first), await send(first, 'Bo', 'save')];
    // The time that counts is the last one seen, and not that of the Send.
    site.write(CONFIG, deposit(50, 'retention: 10d'));
    await first.get('/f');
    await first.stop();
    spoil(site);

    const server = await start(5);
    const admin = await signIn(server);
    const copy = (await server.get(link)).text;
    expect(wordsIn(copy)).toContain('I accept 50 EUR Yes to 50 Name Ada');
    expect((await server.get(`${link}&_file=${/_file=([\w.]+)/.exec(copy)[1]}`)).text).toBe('hello');
    const others = [
      server.get('/f'),
      server.get(draft),
      server.get('/f?_record=x'),
      server.post(link, { _action: 'send' }),
    ];
    expect((await Promise.all(others)).map((reply) => reply.status)).toEqual([status, status, status, status]);
    expect((await admin.get('')).text).toContain('/_admin/submissions/f');
    expect(wordsIn((await admin.get('/submissions/f')).text)).toMatch(/takes no answers.*Yes to 50 Ada/);
    expect((await admin.get('/summary/f')).text).toContain('Yes to 50');
    for (const csv of [(await admin.get('/export/f')).text, (await command('export', 'f')).stdout])
      expect(csv).toMatch(/accept,name,cv\r?\n.*,Yes to 50,Ada,cv\.txt/);
    await server.stop();

    const later = await start(11);
    await expect.poll(later.log).toContain('Deleted 2 expired records');
    expect([(await later.get(link)).status, await countVersions()]).toEqual([status, 0]);
  });

  test('`check` and the admin pages suggest a `was`, which then carries drafts and columns over', async () => {
    const { site, server, command } = await open(MOVED.replace(/person: .*/, 'name: {type: textinput}'));
    const [link, draft] = [await send(server), await send(server, 'Bo', 'save')];
    site.write(CONFIG, MOVED.replace(' WAS', ''));
    const admin = await signIn(server);
    expect(JSON.parse((await command('check', '--json')).stdout)).toMatchObject([
      {
        line: 5,
        severity: 'warning',
        message: 'No field shows the stored answers to `name`. That concerns 2 records.',
        hint: 'If it has become `person.name`, add `was: name` there.',
      },
    ]);
    for (const page of ['', '/submissions/f', '/summary/f'])
      expect((await admin.get(page)).text).toContain('<code>was: name</code>');
    expect(wordsIn((await server.get(link)).text)).toContain('Name Ada');

    site.write(CONFIG, MOVED.replace(' WAS', ', was: name'));
    expect((await command('check')).stdout).toContain('no problems');
    expect((await admin.get('/submissions/f')).text).not.toContain('was:');
    expect(inputValue((await server.get(draft)).text, 'person.name')).toBe('Bo');
    await server.post(draft, { accept: 'no', 'person.name': 'Bo', _action: 'send' });
    expect((await command('export', 'f')).stdout).toMatch(/sentAt,accept,person\.name\s+.*,Yes,Ada\s+.*,No,Bo\s+$/);
    expect(JSON.parse((await command('export', 'f', '--format', 'json')).stdout).map(({ data }) => data)).toEqual([
      { accept: 'yes', name: 'Ada' },
      { accept: 'no', person: { name: 'Bo' } },
    ]);
  });

  test.each(['individual', 'none'])(
    'what was saved while a form was shared is not shown to all with storage: %s',
    async (storage) => {
      const { site, server } = await open(deposit(50).replace('individual', 'shared'));
      await server.json('/f', 'save', { name: 'Ada Private', cv: [{ file: 'cv.txt', content: dataUrl('hello') }] });
      const [, key] = /_file=([\w.]+)/.exec((await server.get('/f')).text);
      site.write(CONFIG, deposit(50, 'email: {recipients: a@example.org}').replace('individual', storage));
      const pages = [await server.get('/f'), await server.post('/f', { _action: 'refresh' })];
      expect(pages.map(({ status, text }) => [status, /Ada|cv\.txt/.test(text)])).toEqual([
        [200, false],
        [200, false],
      ]);
      expect((await server.get(`/f?_file=${key}`)).status).toBe(404);
      const admin = await signIn(server);
      expect((await admin.get('/submissions/f')).text).toContain('from when this form was shared');
      expect((await admin.get('/record/f')).text).toContain('Ada Private');
      site.write('data/f/values.yaml', 'name: From the author');
      expect((await server.get('/f')).text).toContain('From the author');
    },
  );
});

test('versions move into the database and out again, and a record outlives its folder there', async () => {
  const env = { ...ADMIN, ...(await postgres.environment()) };
  const site = makeSite({ [CONFIG]: deposit(50, 'retention: 1y') });
  const first = await startServer(site);
  const links = [await send(first), await send(first, 'Bo')];
  await first.stop();
  const stored = () =>
    [...site.list('data/f/submissions'), 'var/retention.json'].map((name) => [name, site.read(name)]);
  const before = stored();
  expect(site.read(`data/${site.records('f')[0]}/values.yaml`)).toMatch(
    /^# formfolder values 1\naccept: 'yes'\nname: Ada\n/,
  );
  const expectCopies = async (options) => {
    const server = await startServer(site, options);
    for (const link of links) expect(wordsIn((await server.get(link)).text)).toContain('The deposit is 50 EUR.');
    expect((await (await signIn(server)).get('')).text).toContain('2 sent');
    await server.stop();
  };

  await run(site, ['storage', 'import'], { env });
  for (const name of ['data/f', 'var/retention.json']) rmSync(site.path(name), { recursive: true });
  await expectCopies({ env });
  await run(site, ['storage', 'export'], { env });
  expect(stored()).toEqual(before);
  site.write(CONFIG, deposit(500));
  await expectCopies({ env: ADMIN });
});

test('a record whose version is damaged is shown by the present form, and says so', async () => {
  const site = makeSite({ [CONFIG]: deposit(50) });
  const server = await startServer(site);
  const link = await send(server);
  site.write(site.list('data/f/submissions/.versions')[0], '{');
  site.write(CONFIG, deposit(500));
  const words = wordsIn((await server.get(link)).text);
  expect(words).toMatch(/was not kept.* I accept 500 EUR/);
  expect(words).not.toContain('The deposit');
  await expect.poll(server.log).toContain('is missing or damaged');
});

test('the version of a record that was removed by hand goes with the next sweep', async () => {
  const site = makeSite({ [CONFIG]: deposit(50) });
  const server = await startServer(site);
  await send(server);
  site.write(CONFIG, deposit(500));
  await send(server);
  await server.stop();
  rmSync(site.path(`data/${site.records('f')[0]}`), { recursive: true });
  await (await startServer(site)).stop();
  expect(site.list('data/f/submissions/.versions').map(site.read)).toEqual([expect.stringContaining('500 EUR')]);
});
