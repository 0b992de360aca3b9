import { describe, expect, test } from 'vitest';
import { waitAfter } from '../../src/delivery/worker.ts';
import { backlogOf, untilStoredAsFailed } from '../delivery/support.ts';
import { makeSite, run, serveForm, startServer } from '../support/server.ts';
import { refusal, startSmtp } from '../support/smtp.ts';

const FORM = `
  meta:
    storage: none
    email: {recipients: office@example.org, cc: copy, subject: '{{name}}'}
  form:
    name: {type: textinput}
    copy: {type: email, validation: {required: false}}
    file: {type: upload, validation: {required: false}}
`;

async function start(options) {
  const smtp = await startSmtp(options);
  const env = { SMTP_URL: smtp.url };
  const server = await serveForm(FORM, { env });
  return { smtp, env, server, send: (entries) => server.post('/f', { name: 'Ada', ...entries, _action: 'send' }) };
}

test('the waits double from a second to half an hour', () => {
  expect([1, 2, 3, 11, 12, 400].map(waitAfter)).toEqual([1000, 2000, 4000, 1_024_000, 1_800_000, 1_800_000]);
});

test('a 4xx is retried until the mail is taken', async () => {
  let tries = 0;
  const { smtp, send } = await start({
    onMailFrom: (_from, _session, done) => done(++tries < 3 ? refusal(451, 'Later') : undefined),
  });
  await send({});
  await smtp.mail();
  expect([tries, smtp.mails.length]).toEqual([3, 1]);
});

test('a wrong password is retried across a restart, and is never logged', async () => {
  const onAuth = ({ password }, _session, done) =>
    done(password === 'right' ? null : refusal(535, 'No'), { user: 'u' });
  const smtp = await startSmtp({ authOptional: false, onAuth });
  const withPassword = (password) => ({ env: { SMTP_URL: `smtp://u:${password}@127.0.0.1:${smtp.port}` } });
  const server = await serveForm(FORM, withPassword('hunter2'));
  await server.post('/f', { name: 'Ada', _action: 'send' });
  await expect.poll(server.log).toContain('refused the login');
  expect(await backlogOf(server)()).toMatchObject({ waiting: 1, failed: 0 });
  expect(server.log()).not.toMatch(/hunter2|Ada/);
  await server.stop();
  await startServer(server.site, withPassword('right'));
  expect((await smtp.mail()).subject).toBe('Ada');
});

test('a mail that hangs holds up no other, nor a stop', async () => {
  const { smtp, server, send } = await start({
    onRcptTo: ({ address }, _session, done) => address.startsWith('stuck') || done(),
  });
  await send({ name: 'First', copy: 'stuck@example.org' });
  await send({ name: 'Second' });
  expect((await smtp.mail()).subject).toBe('Second');
  expect(await server.stop()).toBe(0);
  expect((await run(server.site, ['outbox'])).stdout).toContain('1 waiting, 0 failed');
});

test.each(['running', 'stopped'])(
  'a refused recipient is recorded and retried alone, with the server %s',
  async (state) => {
    let isKnown = false;
    const onRcptTo = ({ address }, _session, done) =>
      done(address.startsWith('gone') && !isKnown ? refusal(550, 'No such user') : undefined);
    const { smtp, env, server, send } = await start({ onRcptTo });
    await send({ copy: 'gone@example.org' });
    await untilStoredAsFailed(server);
    await expect.poll(server.log).toMatch(/No such user.*It is kept/);
    expect(server.log()).not.toContain('gone@example.org');
    if (state === 'stopped') await server.stop();

    const { stdout } = await run(server.site, ['outbox']);
    expect(stdout).toMatch(/failed\n {2}gone@example\.org was refused: 550 No such user/);
    expect((await run(server.site, ['outbox', 'retry'], { env })).status).toBe(1);
    isKnown = true;
    expect(await run(server.site, ['outbox', 'retry', stdout.split(' ')[0]], { env })).toMatchObject({
      status: 0,
      stdout: '1 of 1 delivered.\n',
    });
    expect(smtp.mails.map(({ recipients }) => recipients)).toEqual([['office@example.org'], ['gone@example.org']]);
  },
);

test('a permanent failure outlasts a restart, until it is discarded', async () => {
  const { env, server, send } = await start({ onRcptTo: (_to, _session, done) => done(refusal(550, 'Never')) });
  await send({});
  await expect.poll(backlogOf(server)).toMatchObject({ failed: 1 });
  await server.stop();
  const again = await startServer(server.site, { env });
  expect(await backlogOf(again)()).toMatchObject({ waiting: 0, failed: 1 });
  await run(server.site, ['outbox', 'discard', (await run(server.site, ['outbox'])).stdout.split(' ')[0]]);
  await expect.poll(() => server.site.list('var/outbox')).toEqual([]);
});

test('with storage: none, nothing of a submission remains once it is delivered', async () => {
  const { smtp, server, send } = await start({});
  const refused = await send({ name: '', file: new File(['marker in a file'], 'marker.txt') });
  await send({
    name: 'marker',
    '_file.file': /name="_file.file" value="([^"]+)"/.exec(refused.text)[1].replaceAll('&quot;', '"'),
    _token: 'page',
  });
  expect((await smtp.mail()).attachments).toHaveLength(1);
  await expect
    .poll(() => server.site.list('.').filter((name) => server.site.read(name).includes('marker')))
    .toEqual([]);
  expect(server.log()).not.toContain('marker');
});

describe('mail-test', () => {
  const tryWith = (email) =>
    run(makeSite({ 'conf/settings.local.yaml': `settings: {email: {${email}}}` }), ['mail-test', 'me@example.org']);

  test('sends a mail', async () => {
    const smtp = await startSmtp();
    expect((await tryWith(`port: ${smtp.port}`)).status).toBe(0);
    expect(smtp.mails[0].recipients).toEqual(['me@example.org']);
  });

  test.each([
    ['encryption: ssl', {}, 'does not begin with TLS'],
    ['encryption: tls', {}, 'does not offer STARTTLS'],
    ['encryption: ssl', { secure: true }, 'is not trusted'],
    [
      'username: u, password: p',
      { onAuth: (_auth, _session, done) => done(refusal(535, 'No')) },
      'check email.username and email.password',
    ],
    ['host: 127.0.0.1', { authOptional: false }, 'wants a login'],
    ['host: 127.0.0.1', { onMailFrom: (_from, _session, done) => done(refusal(553, 'No')) }, 'check email.sender'],
  ])('explains a fault with %s', async (setting, options, advice) => {
    const smtp = await startSmtp(options);
    expect(await tryWith(`port: ${smtp.port}, ${setting}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(advice),
    });
  });

  test('says so when no server is set', async () => {
    expect((await tryWith('sender: a@example.org')).stderr).toContain('No mail server is set');
  });
});
