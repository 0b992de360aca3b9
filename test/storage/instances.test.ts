import { rmSync, utimesSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { inputValue, makeSite, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const postgres = usePostgres();
const formWith = (storage) => `
  meta: {listed: true, storage: ${storage}, email: {recipients: office@example.org, subject: '{{a}}'}}
  form:
    a: {type: textinput}
    b: {type: textinput, validation: {required: false}}
    file: {type: upload, validation: {required: false}}
`;
const filesWith = (postsPerMinute = 0) => ({
  ...Object.fromEntries(
    ['shared', 'individual', 'none'].map((storage) => [`data/${storage}/config.yaml`, formWith(storage)]),
  ),
  'conf/settings.local.yaml': `settings: {limits: {postsPerMinute: ${postsPerMinute}}}`,
});

/** Two servers that share nothing but the database, started at the same moment. */
async function startTwo({ files = filesWith(), smtpOptions = {} } = {}) {
  const smtp = await startSmtp(smtpOptions);
  const env = { ...(await postgres.environment()), ...ADMIN, SMTP_URL: smtp.url };
  const [one, two] = await Promise.all([1, 2].map(() => startServer(makeSite(files), { env })));
  return { one, two, smtp, env };
}
const backlog = (server) => async () => (await server.get('/_health')).json.outbox?.waiting;

test('a draft with a file is saved on one instance and sent on the other, and nothing is on their disks', async () => {
  const { one, two, smtp } = await startTwo();
  const { token } = (await two.post('/individual', { file: new File(['kept'], 'a.txt'), _action: 'upload' })).json;
  const { location } = await one.post('/individual', { a: 'Ada', '_file.file': token, _action: 'save' });
  const { text } = await two.get(location);
  await two.post(location, { a: inputValue(text, 'a'), '_file.file': inputValue(text, '_file.file'), _action: 'send' });
  expect((await smtp.mail()).attachments[0].content.toString()).toBe('kept');
  const { cookie } = await signIn(one);
  expect((await two.get('/_admin/export/individual?format=json', { cookie })).json).toMatchObject([
    { data: { a: 'Ada' } },
  ]);
  for (const { site } of [one, two]) expect(site.list('.')).toEqual(Object.keys(filesWith()).sort());
});

test('Saves on two instances merge or conflict, and values.yaml pre-fills', async () => {
  const { one, two } = await startTwo({ files: { ...filesWith(), 'data/shared/values.yaml': 'a: Start' } });
  const baseNow = async () => inputValue((await two.get('/shared')).text, '_base');
  const saveBoth = async (first, second) => {
    const _base = await baseNow();
    const replies = await Promise.all(
      [
        [one, first],
        [two, second],
      ].map(([server, entries]) => server.post('/shared', { ...entries, _base, _action: 'save' })),
    );
    return replies.map(({ status }) => status).sort();
  };
  expect(await saveBoth({ a: 'One' }, { a: 'Start', b: 'Two' })).toEqual([303, 303]);
  const { text } = await one.get('/shared');
  expect([inputValue(text, 'a'), inputValue(text, 'b')]).toEqual(['One', 'Two']);
  expect(await saveBoth({ a: 'Left' }, { a: 'Right' })).toEqual([303, 409]);
});

test('repeats, the rate limit and plugin settings count across instances', async () => {
  const { one, two, smtp, env } = await startTwo({ files: filesWith(4) });
  const send = async (server) =>
    (await server.post('/none', { a: 'Ada', file: new File(['x'], 'a.txt'), _token: 'page', _action: 'send' })).status;
  expect([
    ...(await Promise.all([one, two, one, two].map(send))),
    (await two.json('/none', 'send', {})).status,
  ]).toEqual([303, 303, 303, 303, 429]);
  await expect.poll(backlog(one)).toBe(0);
  expect(smtp.mails).toHaveLength(1);
  await expect.poll(() => sql(env.DATABASE_URL, 'select from formfolder_chunks')).toEqual([]);
  await (await signIn(one)).post('/plugins/randomizer', { route: '/lucky', filter_combinator: 'and', _action: 'save' });
  expect([(await two.get('/lucky')).status, one.site.has('conf/plugins')]).toEqual([200, false]);
});

test('two healthy instances never both send one mail, however long it takes', async () => {
  const subjects = [];
  const onData = async (stream, _session, done) => {
    const { subject } = await simpleParser(stream);
    subjects.push(subject);
    setTimeout(done, subject === 'mail 0' ? 18_000 : 0);
  };
  const { one, two } = await startTwo({ smtpOptions: { onData } });
  await Promise.all(
    Array.from({ length: 40 }, (_mail, number) =>
      (number % 2 ? one : two).json('/none', 'send', { a: `mail ${number}` }),
    ),
  );
  await expect.poll(backlog(one), { timeout: 60_000 }).toBe(0);
  expect([subjects.length, new Set(subjects).size]).toEqual([40, 40]);
});

test('when one is killed under load, the other delivers every acknowledged Send', async () => {
  const { one, two, smtp } = await startTwo();
  const acknowledged = [];
  const person = async (name) => {
    for (let count = 0; count < 200; count++) {
      const a = `${name} ${count}`;
      if ((await one.post('/individual', { a, file: new File([a], 'a.txt'), _action: 'send' })).status === 303)
        acknowledged.push(a);
    }
  };
  const people = Promise.allSettled(['a', 'b', 'c', 'd'].map(person));
  await expect.poll(() => acknowledged.length).toBeGreaterThan(30);
  await one.stop('SIGKILL');
  await people;
  await expect.poll(backlog(two), { timeout: 60_000 }).toBe(0);
  expect(smtp.mails.map(({ attachments }) => attachments[0].content.toString())).toEqual(
    expect.arrayContaining(acknowledged),
  );
});

test.skipIf(process.env.TEST_DATABASE_URL)(
  'while the database is down a sender keeps their entries, and the server recovers by itself',
  async () => {
    const { one, smtp } = await startTwo();
    const { token } = (await one.post('/shared', { file: new File(['kept'], 'a.txt'), _action: 'upload' })).json;
    const send = (form) =>
      one.post(`/${form}`, { a: 'Ada', '_file.file': form === 'shared' ? token : '', _token: 'page', _action: 'send' });
    await postgres.own.stop();
    try {
      for (const form of ['none', 'individual', 'shared']) {
        const { status, text } = await send(form);
        expect([status, inputValue(text, 'a'), inputValue(text, '_file.file')]).toEqual([
          503,
          'Ada',
          form === 'shared' ? token : '',
        ]);
      }
      expect((await one.get('/_health')).status).toBe(503);
      const { status, text } = await one.post('/_admin/sign-in', { password: 'any' });
      expect([status, text]).toEqual([503, expect.stringContaining('The database or disk')]);
    } finally {
      await postgres.own.start();
    }
    await expect.poll(backlog(one)).toBe(0);
    expect([(await send('shared')).status, (await smtp.mail()).attachments.length]).toEqual([303, 1]);
  },
);

test('a missing secret, a bad address or a newer schema stops the start, and the password is never printed', async () => {
  const env = await postgres.environment();
  const wrongLogin = Object.assign(new URL(env.DATABASE_URL), { username: 'nobody', password: 'hunter2' }).href;
  await sql(env.DATABASE_URL, 'create table formfolder_migrations as select generate_series(1, 99) as number');
  for (const [change, words] of [
    [{ FORMFOLDER_SECRET: '' }, 'FORMFOLDER_SECRET must be set'],
    [{ DATABASE_URL: 'mysql://u:hunter2@127.0.0.1/db' }, 'must look like'],
    [{ DATABASE_URL: 'postgres://u:hunter2/#@127.0.0.1/db' }, 'must look like'],
    [{ DATABASE_URL: wrongLogin }, 'cannot be used'],
    [{}, 'A newer formfolder'],
  ]) {
    const { status, stderr, stdout } = await run(makeSite(), ['serve', '--port', '0'], { env: { ...env, ...change } });
    expect([status, stderr, (stdout + stderr).includes('hunter2')]).toEqual([1, expect.stringContaining(words), false]);
  }
});

test('import and export can each be run twice, and the round trip loses nothing', async () => {
  const down = await startSmtp();
  await down.close();
  const site = makeSite(filesWith()).copy('test/fixtures/formserver-1', 'data/old', () => true);
  const onFiles = await startServer(site, { env: { SMTP_URL: down.url } });
  const post = async (form, a, _action) =>
    (await onFiles.post(`/${form}`, { a, file: new File([`file of ${a}`], 'a.txt'), _action })).location;
  const links = [
    await post('individual', 'Draft', 'save'),
    await post('individual', 'Sent', 'send'),
    await post('shared', 'Shared', 'save'),
  ];
  const env = { ...(await postgres.environment()), SMTP_URL: down.url };
  expect((await run(site, ['storage', 'import'], { env })).stderr).toContain('already running');
  await onFiles.stop();
  const answers = () => site.list('data').filter((name) => !name.endsWith('config.yaml'));
  const snapshot = () => answers().map((name) => [name, site.read(name)]);
  const before = snapshot();

  const twice = async (direction) => [
    (await run(site, ['storage', direction], { env })).stdout,
    (await run(site, ['storage', direction], { env })).stdout,
  ];
  const reports = [
    expect.stringMatching(/^Copied 4 records.*Moved 1/s),
    expect.stringMatching(/^Copied 0 records.*Left 4/s),
  ];
  expect(await twice('import')).toEqual(reports);
  for (const name of [...answers(), 'var', 'data/individual/submissions']) rmSync(site.path(name), { recursive: true });

  const onDatabase = await startServer(site, { env });
  for (const [index, a] of ['Draft', 'Sent', 'Shared'].entries()) {
    const { text } = await onDatabase.get(links[index]);
    expect(
      (await onDatabase.get(`${links[index].replace('_sent', '')}&_file=${/_file=([\w.]+)/.exec(text)[1]}`)).text,
    ).toBe(`file of ${a}`);
  }
  expect((await onDatabase.get('/old')).text).not.toContain('no longer on the server.');
  await onDatabase.stop();

  expect(await twice('export')).toEqual(reports);
  expect(snapshot()).toEqual(before);
  const smtp = await startSmtp();
  await startServer(site, { env: { SMTP_URL: smtp.url } });
  expect((await smtp.mail()).attachments[0].content.toString()).toBe('file of Sent');
});

/** A site whose shared form has been saved with a file in the database, and whose server has stopped. */
async function savedInDatabase(files = {}) {
  const [site, env] = [makeSite({ ...filesWith(), ...files }), await postgres.environment()];
  const server = await startServer(site, { env });
  await server.post('/shared', { a: 'Real', file: new File(['kept'], 'a.txt'), _action: 'save' });
  await server.stop();
  const move = async (direction) => (await run(site, ['storage', direction], { env })).stdout;
  const named = (report) => site.read(`data/shared/${/values\.replaced\.\S+yaml/.exec(report)[0]}`);
  return { site, move, named };
}

test.each([
  ['a pre-fill', 'a: Other', 'Real', 'Other'],
  ['a saved file', '# formfolder values 1\na: Other', 'Other', 'Real'],
])('where %s has a later date than the database, export keeps both and says so', async (_title, text, used, aside) => {
  const { site, move, named } = await savedInDatabase({ 'data/shared/values.yaml': text });
  utimesSync(site.path('data/shared/values.yaml'), new Date(), new Date(Date.now() + 60_000));
  expect(named(await move('export'))).toContain(`a: ${aside}`);
  expect(site.values('shared').a).toBe(used);
  expect(site.list('data/shared/uploads').map((name) => site.read(name))).toEqual(['kept']);
});

test('export does not make the answers of a form that was shared into its pre-fill', async () => {
  const { site, move, named } = await savedInDatabase();
  site.write('data/shared/config.yaml', formWith('individual'));
  expect(named(await move('export'))).toContain('a: Real');
  expect((await (await startServer(site)).get('/shared')).text).not.toMatch(/Real|a\.txt/);
});

test('plugin settings that are changed after an export stay through further moves', async () => {
  const [site, env] = [makeSite(filesWith()), { ...(await postgres.environment()), ...ADMIN }];
  const move = (direction) => run(site, ['storage', direction], { env });
  await move('import');
  await sql(env.DATABASE_URL, "insert into formfolder_plugin_settings values ('randomizer', 'route: /one')");
  await move('export');
  expect(site.read('conf/plugins/randomizer.yaml')).toBe('route: /one');
  site.write('conf/plugins/randomizer.yaml', 'route: /two');
  await move('export');
  await move('import');
  const admin = await signIn(await startServer(site, { env }));
  expect(inputValue((await admin.get('/plugins/randomizer')).text, 'route')).toBe('/two');
});

test('a repeat is still known, and an unsent upload still sends, after a move in either direction', async () => {
  const [site, env] = [makeSite(filesWith()), await postgres.environment()];
  const withoutDatabase = { FORMFOLDER_SECRET: env.FORMFOLDER_SECRET };
  for (const [direction, from, to] of [
    ['import', withoutDatabase, env],
    ['export', env, withoutDatabase],
  ]) {
    const key = { 'idempotency-key': direction };
    const before = await startServer(site, { env: from });
    await before.json('/none', 'send', { a: 'First' }, key);
    const { token } = (await before.post('/shared', { _action: 'upload', file: new File([direction], 'a.txt') })).json;
    await before.stop();
    expect((await run(site, ['storage', direction], { env })).status).toBe(0);

    const after = await startServer(site, { env: to });
    expect((await after.json('/none', 'send', { a: 'Other' }, key)).json.error).toContain('already used');
    expect((await after.post('/shared', { a: 'x', '_file.file': token, _action: 'send' })).status).toBe(303);
    expect((await after.get(`/shared?_file=${JSON.parse(token).key}`)).text).toBe(direction);
    await after.stop();
  }
});

test('what formserver stored is kept through an import, a Save in the database and an export', async () => {
  const [site, env] = [makeSite({ ...filesWith(), 'data/shared/values.yaml': 'a: Old' }), await postgres.environment()];
  await run(site, ['storage', 'import'], { env });
  const server = await startServer(site, { env });
  await server.json('/shared', 'save', { a: 'New' });
  await server.stop();
  rmSync(site.path('data/shared/values.yaml'));
  await run(site, ['storage', 'export'], { env });
  expect([site.values('shared').a, site.read('data/shared/values.original.yaml')]).toEqual(['New', 'a: Old']);
});

test('an import leaves a later record of the database in force, and keeps the older file beside it', async () => {
  const { site, move, named } = await savedInDatabase({ 'data/shared/values.yaml': 'a: Other' });
  const report = await move('import');
  rmSync(site.path('data/shared/values.yaml'));
  await move('export');
  expect([site.values('shared').a, named(report)]).toEqual(['Real', 'a: Other']);
});
