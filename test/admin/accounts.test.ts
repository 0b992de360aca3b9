import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { PASSWORD, PASSWORD_HASH, usersFile } from '../support/accounts.ts';
import { ADMIN, hashOfRecord, sentRecord, signIn, textOf } from '../support/admin.ts';
import { letHoursPass } from '../support/clock.ts';
import { hostForm, hostSite } from '../support/hosted.ts';
import { usePostgres } from '../support/postgres.ts';
import { CLIENT_SECRET, startProvider, useProvider } from '../support/provider.ts';
import { COMMAND, makeSite, run } from '../support/server.ts';
import { visitorOf } from '../support/visitor.ts';

const postgres = usePostgres();

const FORM = 'meta: {storage: individual}\nform: {name: {type: textinput}}';
const RITA = { role: 'reader', forms: ['f'], password: PASSWORD_HASH };
const AS_RITA = { name: 'rita', password: PASSWORD };

const isSignedIn = async (server, { cookie }) => (await server.get('/_admin/people', { cookie })).status === 200;

describe('formfolder user', () => {
  test('says which names match no form, and nothing of the mistakes in those that do', async () => {
    const site = makeSite({
      'data/hr/leave/config.yml': 'form: {name: {type: txetinput}}',
      'data/notes/plan.txt': 'This folder is no form.',
    });
    const args = ['user', 'add', 'rita', '--role', 'reader', '--forms', 'hr/*,notes', '--password-stdin'];
    const { status, stderr } = await run(site, args, { input: PASSWORD });
    expect([status, stderr.trim().split('\n')]).toEqual([0, [expect.stringContaining('No form matches “notes”')]]);
  });

  test('keeps hashes, and a running server follows each change at once', async () => {
    const server = await hostForm(FORM.replace('storage: individual', 'access: invitation'));
    const { site } = server;
    const user = (args, input = '') => run(site, ['user', ...args.split(' ')], { input });
    expect((await server.get('/_admin')).status).toBe(404);

    expect(await user('add rita --role reader --forms f,hr/* --password-stdin', `${PASSWORD}\r\n`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('No form matches “hr/*”'),
    });
    expect(parse(site.read('conf/users.yaml')).users).toEqual({
      rita: { role: 'reader', forms: ['f', 'hr/*'], password: expect.stringMatching(/^\$scrypt\$/) },
    });
    expect(statSync(site.path('conf/users.yaml')).mode & 0o777).toBe(0o600);
    const first = await signIn(server, { name: 'Rita', password: PASSWORD });
    expect(await isSignedIn(server, first)).toBe(true);

    const key = (await user('add tool --role program --forms f')).stdout.trim();
    const post = async (given) =>
      (await server.json('/f', 'send', { name: 'A' }, { authorization: `Bearer ${given}` })).status;
    expect(await post(key)).toBe(200);
    const newKey = (await user('key tool')).stdout.trim();
    expect([await post(key), await post(newKey)]).toEqual([401, 200]);
    expect((await user('list')).stdout).toBe('rita  reader   f, hr/*  password\ntool  program  f        key\n');

    await user('password rita --password-stdin', 'another password');
    expect([await isSignedIn(server, first), (await server.post('/_admin/sign-in', AS_RITA)).status]).toEqual([
      false,
      401,
    ]);
    const second = await signIn(server, { name: 'rita', password: 'another password' });
    await user('remove rita');
    expect(await isSignedIn(server, second)).toBe(false);

    const everything = [
      server.log(),
      ...['conf', 'var', 'data']
        .flatMap(site.list)
        .filter((path) => !path.includes('lock'))
        .map(site.read),
    ].join();
    for (const secret of [PASSWORD, 'another password', key, newKey]) expect(everything).not.toContain(secret);
  });

  test.each([
    ['add bo --role reader --password-stdin', PASSWORD, 'A reader needs its forms'],
    ['add bo --role admin --password-stdin', 'short', 'at least 8 characters'],
    ['add RITA --role admin --password-stdin', PASSWORD, 'already'],
    ['remove rota', '', 'Did you mean rita?'],
  ])('%s is refused, and changes nothing', async (args, input, cause) => {
    const files = usersFile({ rita: RITA });
    const site = makeSite(files);
    const { status, stderr } = await run(site, ['user', ...args.split(' ')], { input });
    expect([status > 0, stderr, site.read('conf/users.yaml')]).toEqual([
      true,
      expect.stringContaining(cause),
      files['conf/users.yaml'],
    ]);
  });

  test.skipIf(process.platform !== 'linux' || !existsSync('/usr/bin/script'))(
    'asks on a terminal, and does not show the password',
    async () => {
      const server = await hostForm(FORM);
      const terminal = spawn('script', ['-qec', `'${process.execPath}' '${COMMAND}' user add rita`, '/dev/null'], {
        cwd: server.site.root,
      });
      onTestFinished(() => void terminal.kill());
      const closed = once(terminal, 'close');
      let shown = '';
      terminal.stdout.on('data', (chunk) => {
        shown += chunk;
      });
      for (const [question, answer] of [
        ['Role', 'reader'],
        ['Forms', 'f'],
        ['Password', PASSWORD],
        ['Once more', PASSWORD],
      ]) {
        await expect.poll(() => shown, { timeout: 60_000 }).toContain(question);
        terminal.stdin.write(`${answer}\r`);
      }
      expect((await closed)[0]).toBe(0);
      expect(shown).not.toContain(PASSWORD);
      expect(await isSignedIn(server, await signIn(server, AS_RITA))).toBe(true);
    },
  );
});

describe('a session', () => {
  test('ends on every instance, also on one that still has the old file of accounts', async () => {
    const env = await postgres.environment();
    const [one, other] = [
      await hostForm(FORM, { env, files: usersFile({ rita: RITA }) }),
      await hostForm(FORM, { env, files: usersFile({ rita: RITA }) }),
    ];
    const [leaving, staying] = [await signIn(one, AS_RITA), await signIn(one, AS_RITA)];
    expect(await isSignedIn(other, leaving)).toBe(true);
    await leaving.post('/sign-out', {});
    expect([await isSignedIn(other, leaving), await isSignedIn(other, staying)]).toEqual([false, true]);
    await run(one.site, ['user', 'remove', 'rita'], { env });
    expect(await isSignedIn(other, staying)).toBe(false);
  });

  test("of the site's password ends on the server too, and works beside accounts", async () => {
    const server = await hostForm(FORM, { env: ADMIN, files: usersFile({ rita: RITA }) });
    const admin = await signIn(server);
    expect((await admin.get('/plugins')).status).toBe(200);
    await admin.post('/sign-out', {});
    expect(await isSignedIn(server, admin)).toBe(false);
    expect(
      (await server.post('/_admin/sign-in', { name: 'The admin', password: ADMIN.FORMFOLDER_ADMIN_PASSWORD })).status,
    ).toBe(401);
  });

  test('has the rights that its account has now', async () => {
    const server = await hostForm(FORM, { files: usersFile({ rita: RITA }) });
    const rita = await signIn(server, AS_RITA);
    expect((await rita.get('/submissions/f')).status).toBe(200);
    server.site.write('conf/users.yaml', usersFile({ rita: { ...RITA, forms: ['g'] } })['conf/users.yaml']);
    expect((await rita.get('/submissions/f')).status).toBe(404);
  });

  test('that runs out keeps a note until it is saved', async () => {
    const server = await hostForm(FORM, { files: { ...usersFile({ rita: RITA }), ...sentRecord(1, 'name: Ada') } });
    const [rita, address] = [visitorOf(server), `/_admin/record/f?id=${hashOfRecord(1)}`];
    await rita.post('/_admin/sign-in', AS_RITA);
    letHoursPass(13);
    const afterSlip = await rita.submit(await rita.post(address, { note: 'Rang <her>' }), {
      name: 'rita',
      password: 'wrong',
    });
    const offered = await rita.submit(afterSlip, AS_RITA);
    expect(offered.text).toContain('name="note">Rang &lt;her&gt;</textarea>');
    const saved = await rita.submit(
      { text: offered.text.slice(offered.text.indexOf('<main')) },
      { note: 'Rang <her>' },
    );
    expect(textOf(saved.text)).toMatch(/· rita Rang <her>/);
  });
});

test('only wrong passwords count against the limit, and a name that may be a password is not logged', async () => {
  const server = await hostForm(FORM, { files: usersFile({ rita: RITA }) });
  const statuses = async (count, account) => {
    const all = new Set();
    for (let done = 0; done < count; done++) all.add((await server.post('/_admin/sign-in', account)).status);
    return [...all];
  };
  expect(await statuses(12, AS_RITA)).toEqual([303]);
  expect([
    await statuses(1, { name: PASSWORD, password: '' }),
    await statuses(9, { name: 'rita', password: 'a guess' }),
  ]).toEqual([[401], [401]]);
  expect(await statuses(1, AS_RITA)).toEqual([429]);
  expect(server.log()).not.toMatch(/correct horse|a guess/);
});

test.each([
  ['files', async () => ({})],
  ['PostgreSQL', () => postgres.environment()],
])('in %s, the history and the activity log name who did what', async (_store, environment) => {
  const env = { ...ADMIN, ...(await environment()) };
  const server = await hostForm(FORM, { env, files: usersFile({ rita: RITA }) });
  const { reference } = (await server.json('/f', 'send', { name: 'Ada Secret' })).json;
  const [rita, admin] = [await signIn(server, AS_RITA), await signIn(server)];
  const id = /name="id" value="(\w+)"/.exec((await rita.get('/submissions/f')).text)[1];
  await rita.post(`/record/f?id=${id}`, { note: 'Agreed' });
  await admin.post(`/record/f?id=${id}`, { note: 'Agreed' });
  await rita.post('/submissions/f', { action: 'status', status: 'Done', id });
  expect(textOf((await rita.get(`/record/f?id=${id}`)).text)).toMatch(
    /· rita Status set to Done .*· The admin Agreed .*· rita Agreed/,
  );

  await rita.get('/export/f?q=Secret');
  await rita.post('/submissions/f', { action: 'export', format: 'json', id });
  await run(server.site, ['export', 'f'], { env: { ...env, SUDO_USER: 'sam' } });
  await rita.post('/delete/f', { id });
  const log = textOf((await admin.get('/activity')).text);
  const entries = [
    `rita deleted ${reference}`,
    'sam (command line) exported all submissions (CSV)',
    `rita exported ${reference} (JSON)`,
    'rita exported a filtered list (CSV)',
  ];
  expect(
    log
      .split(/ ?\d{4}-\d\d-\d\d \d\d:\d\d /)
      .slice(1)
      .map((entry) => entry.trim()),
  ).toEqual(entries.map((entry) => `${entry} f`));
  expect(server.log()).toContain(`rita deleted ${reference} of f.`);
  expect(server.log()).not.toContain('Secret');
});

describe('through the provider', () => {
  const provider = useProvider();

  const USERS = {
    ada: { role: 'admin', email: 'ADA@example.org' },
    staff: { role: 'reader', forms: ['f'], group: 'staff' },
    hr: { role: 'reader', forms: ['hr/*'], group: 'hr' },
  };
  const openSite = (settings = provider.settings()) =>
    hostSite(
      makeSite({
        ...usersFile(USERS),
        ...sentRecord(1, 'name: A'),
        'conf/settings.local.yaml': settings,
        ...Object.fromEntries(['f', 'g', 'hr/leave'].map((name) => [`data/${name}/config.yaml`, FORM])),
      }),
    );

  async function signedIn(server, login, address = '/_admin') {
    const visitor = visitorOf(server);
    return [visitor, await visitor.signIn(await visitor.get(address), login)];
  }

  test.each(['clientAuth: basic', 'clientAuth: post'])(
    'with %s, an address leads to its account, and back to the page',
    async (more) => {
      const [, page] = await signedIn(await openSite(provider.settings(more)), 'ada', '/_admin/plugins');
      expect([page.status, new URL(page.url).pathname, textOf(page.text)]).toEqual([
        200,
        '/_admin/plugins',
        expect.stringContaining('Signed in as ada'),
      ]);
    },
  );

  test('groups add up, a note names the person, and removing an account takes its forms away', async () => {
    const server = await openSite();
    const [bo, start] = await signedIn(server, 'bo');
    const statuses = async () =>
      Promise.all(['f', 'hr/leave', 'g'].map(async (name) => (await bo.get(`/_admin/submissions/${name}`)).status));
    expect(await statuses()).toEqual([200, 200, 404]);
    const _csrf = /name="_csrf" value="(\w+)"/.exec(start.text)[1];
    expect(textOf((await bo.post(`/_admin/record/f?id=${hashOfRecord(1)}`, { _csrf, note: 'Hello' })).text)).toContain(
      '· Bo@Example.org Hello',
    );
    server.site.write('conf/users.yaml', usersFile({ staff: USERS.staff })['conf/users.yaml']);
    expect(await statuses()).toEqual([200, 404, 404]);
  });

  test.each(['cy', 'di'])('%s, who has no account or no verified address, is not let in', async (login) => {
    const [visitor, page] = await signedIn(await openSite(), login);
    expect([page.status, textOf(page.text)]).toEqual([403, expect.stringContaining('you have no account here')]);
    expect((await visitor.get('/_admin/people')).status).toBe(401);
  });

  test("the flow has PKCE, state and nonce, and its answer works once, and in no one else's browser", async () => {
    const server = await openSite();
    const [ada, other] = [visitorOf(server), visitorOf(server)];
    const leaving = await ada.request('/_sign-in?for=admin&next=/_admin', {}, false);
    expect(Object.fromEntries(new URL(leaving.location).searchParams)).toMatchObject({
      response_type: 'code',
      code_challenge_method: 'S256',
      state: expect.stringMatching(/.{40}/),
      nonce: expect.stringMatching(/.{40}/),
    });
    const login = await ada.get(leaving.location);
    const resumed = await ada.request(
      login.url,
      { method: 'POST', body: new URLSearchParams({ login: 'ada' }) },
      false,
    );
    const { location: callback } = await ada.request(resumed.location, {}, false);
    await other.request('/_sign-in?for=admin', {}, false);
    expect((await other.get(callback)).status).toBe(400);
    const copy = new Map(ada.cookies);
    expect((await ada.get(callback)).status).toBe(200);
    for (const [name, cookie] of copy) other.cookies.set(name, cookie);
    expect([(await other.get(callback)).status, (await other.get('/_admin/people')).status]).toEqual([400, 401]);
    expect(server.log()).not.toContain(new URL(callback).searchParams.get('code'));
  });

  test('a wrong secret, a refusal and a provider that is down are explained, and no secret is logged', async () => {
    const server = await openSite(provider.settings().replace(CLIENT_SECRET, 'a-wrong-secret'));
    for (const [login, cause] of [
      ['ada', 'invalid_client'],
      ['', 'access_denied'],
    ]) {
      const [, page] = await signedIn(server, login);
      expect([page.status, textOf(page.text), server.log()]).toEqual([
        400,
        expect.stringContaining('You are not signed in'),
        expect.stringContaining(cause),
      ]);
    }
    expect(server.log()).not.toContain('a-wrong-secret');
    const gone = await startProvider();
    gone.close();
    const cutOff = await openSite(gone.settings());
    expect([(await cutOff.get('/_sign-in')).status, (await cutOff.get('/f')).status]).toEqual([502, 200]);
    expect(cutOff.log()).toContain('ECONNREFUSED');
  });
});
