import { execFileSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/receiver.ts';
import { makeSite, run, startServer } from '../support/server.ts';
import { refusal, startSmtp } from '../support/smtp.ts';
import { formWith, MAIL, SETTINGS, send, startMailing, untilDelivered } from './support.ts';

const siteWith = (email) =>
  makeSite({ [SETTINGS]: `settings: {email: {${email}}}`, 'data/f/config.yaml': formWith(`storage: none, ${MAIL}`) });
const mailTest = (site, env) => run(site, ['mail-test', 'me@example.org'], { env });

/** A server that offers STARTTLS, and takes a password with or without it. */
async function startWithStartTls() {
  const folder = makeSite();
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=mail';
  const more = '-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem';
  execFileSync('openssl', `${request} ${more}`.split(' '), { cwd: folder.root, stdio: 'ignore' });
  const logins = [];
  const smtp = await startSmtp({
    key: folder.read('key.pem'),
    cert: folder.read('cert.pem'),
    disabledCommands: [],
    onAuth(_login, { secure }, done) {
      logins.push(secure ? 'encrypted' : 'clear');
      done(null, { user: 'u' });
    },
  });
  return { smtp, logins, trusting: { NODE_EXTRA_CA_CERTS: folder.path('cert.pem') } };
}

describe('where STARTTLS is offered, a password', () => {
  test('is encrypted, from the settings and from SMTP_URL alike', async () => {
    const { smtp, logins, trusting } = await startWithStartTls();
    await mailTest(siteWith(`port: ${smtp.port}, username: u, password: p`), trusting);
    await mailTest(siteWith(''), { ...trusting, SMTP_URL: `smtp://u:p@127.0.0.1:${smtp.port}` });
    expect([logins, smtp.mails.length]).toEqual([['encrypted', 'encrypted'], 2]);
  });

  test('is not sent to a server whose certificate is not trusted, unless encryption is none', async () => {
    const { smtp, logins } = await startWithStartTls();
    const login = `port: ${smtp.port}, username: u, password: p`;
    expect((await mailTest(siteWith(login))).stderr).toMatch(/is not trusted.*`encryption: none`/);
    expect((await mailTest(siteWith(`${login}, encryption: none`))).status).toBe(0);
    expect(logins).toEqual(['clear']);
  });
});

test('a greeting that takes 15 seconds is waited for', async () => {
  const { smtp, server } = await startMailing({ onConnect: (_session, done) => void setTimeout(done, 15_000) });
  await send(server);
  await expect.poll(() => smtp.mails, { timeout: 60_000 }).toHaveLength(1);
  expect(server.log()).not.toContain('not delivered');
});

test('we greet with the name in the settings', async () => {
  const { smtp, server } = await startMailing({}, { settings: 'email: {greetAs: forms.example.org}' });
  await send(server);
  expect((await smtp.mail()).greeting).toBe('forms.example.org');
});

test.each([
  ['', 3],
  ['email: {connections: 1}', 1],
])('with {%s} a backlog of mail uses %s connections and no more', async (settings, allowed) => {
  const sessions = new Set();
  let most = 0;
  const { promise: allAreSent, resolve } = withResolvers();
  const { smtp, server } = await startMailing(
    {
      onConnect({ id }, done) {
        most = Math.max(most, sessions.add(id).size);
        done(sessions.size > allowed && refusal(432, '4.3.2 Concurrent connections limit exceeded'));
      },
      onClose: ({ id }) => sessions.delete(id),
      judge: () => allAreSent.then(() => sleep(20)),
    },
    { settings },
  );
  for (let number = 0; number < 10; number++) await send(server, { name: `${number}` });
  await expect.poll(() => most).toBe(allowed);
  resolve();
  await smtp.mail(9);
  expect(most).toBe(allowed);
});

function withResolvers() {
  const made = {};
  made.promise = new Promise((resolve) => {
    made.resolve = resolve;
  });
  return made;
}

describe('OAuth2', () => {
  /** A provider that replaces a refresh token each time, and a mail server that takes only its newest access token. */
  async function startProvider(credentials) {
    const requests = [];
    const provider = { requests, valid: undefined };
    const tokenUrl = await listen(async (request, response) => {
      const asked = Object.fromEntries(new URLSearchParams(await text(request)));
      const number = requests.push(asked);
      const isKnown = asked.client_secret !== 'wrong';
      if (isKnown) provider.valid = `access-${number}`;
      const reply = isKnown
        ? { access_token: provider.valid, expires_in: 3600, refresh_token: asked.refresh_token && `refresh-${number}` }
        : { error: 'invalid_client', error_description: 'AADSTS7000215: Invalid secret.\r\nTrace ID: 1' };
      response.writeHead(isKnown ? 200 : 401, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
    });
    const smtp = await startSmtp({
      authOptional: false,
      authMethods: ['LOGIN', 'XOAUTH2'],
      onAuth: ({ username, accessToken }, _session, done) =>
        username === 'forms@example.org' && accessToken === provider.valid
          ? done(null, { user: username })
          : done(null, { data: { status: '401', schemes: 'bearer' } }),
    });
    const oauth2 = `{tokenUrl: '${tokenUrl}', clientId: app, ${credentials}}`;
    return { provider, smtp, site: siteWith(`port: ${smtp.port}, username: forms@example.org, oauth2: ${oauth2}`) };
  }

  test('client credentials give one token for many mails, and a new one when it is refused', async () => {
    const { provider, smtp, site } = await startProvider('clientSecret: $MAIL_SECRET');
    const server = await startServer(site, { env: { MAIL_SECRET: 'hunter2 &=' } });
    await Promise.all(['A', 'B', 'C', 'D'].map((name) => send(server, { name })));
    await smtp.mail(3);
    expect(provider.requests).toEqual([
      {
        grant_type: 'client_credentials',
        client_id: 'app',
        client_secret: 'hunter2 &=',
        scope: 'https://outlook.office365.com/.default',
      },
    ]);
    provider.valid = 'withdrawn';
    await send(server);
    await untilDelivered(server);
    expect([provider.requests.length, smtp.mails.length]).toEqual([2, 5]);
    await expect.poll(server.log).toContain('refused the token');
    expect(server.log()).not.toMatch(/hunter2|access-/);
  });

  test('a refresh token that the provider has replaced is used by the next process', async () => {
    const { provider, site } = await startProvider('refreshToken: first');
    expect(await mailTest(site)).toMatchObject({ status: 0, stdout: expect.stringContaining('by OAuth2') });
    expect((await mailTest(site)).status).toBe(0);
    expect(provider.requests).toEqual(
      ['first', 'refresh-1'].map((token) => ({ grant_type: 'refresh_token', client_id: 'app', refresh_token: token })),
    );
  });

  test.each([
    ['clientSecret: wrong', 'gave no token (401, invalid_client, AADSTS7000215: Invalid secret.). Check email.oauth2.'],
    ['clientSecret: $UNSET', 'The mail was not sent: The environment variable UNSET'],
  ])('mail-test explains %s', async (credentials, advice) => {
    const { site } = await startProvider(credentials);
    expect(await mailTest(site)).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
  });
});

test.each([
  [550, '5.7.30 Basic authentication is not supported for Client Submission.', 'set email.oauth2'],
  [535, '5.7.139 Authentication unsuccessful, SmtpClientAuthentication is disabled', 'Authenticated SMTP'],
])('mail-test explains %s %s', async (code, reply, advice) => {
  const smtp = await startSmtp({ onAuth: (_login, _session, done) => done(refusal(code, reply)) });
  const { status, stderr } = await mailTest(siteWith(`port: ${smtp.port}, username: u, password: p`));
  expect([status, stderr]).toEqual([1, expect.stringContaining(advice)]);
});

test.each([
  ['username: u', 'The login has no password'],
  ['username: u, password: $MAIL_PASSWORD', 'is used as it is written'],
])('mail-test explains a refused login with {%s}', async (login, advice) => {
  const smtp = await startSmtp({ onAuth: (_login, _session, done) => done(refusal(535, 'No')) });
  expect((await mailTest(siteWith(`port: ${smtp.port}, ${login}`))).stderr).toContain(advice);
});

test('mail-test says whether a login went unencrypted', async () => {
  const secure = await startWithStartTls();
  const plain = await startSmtp({ onAuth: (_login, _session, done) => done(null, { user: 'u' }) });
  const outputFor = async ({ port }) =>
    (await mailTest(siteWith(`port: ${port}, username: u, password: p`), secure.trusting)).stdout;
  expect(await outputFor(plain)).toContain('are not encrypted');
  expect(await outputFor(secure.smtp)).not.toContain('are not encrypted');
});

test('mail-test says how much a mail may hold', async () => {
  const smtp = await startSmtp({ size: 10_240_000 });
  expect((await mailTest(siteWith(`port: ${smtp.port}`))).stdout).toContain('9.8 MB, which holds about 7.1 MB');
});
