import { expect, test } from 'vitest';
import { usePostgres } from '../support/postgres.ts';
import { run, startServer } from '../support/server.ts';
import { refusal } from '../support/smtp.ts';
import {
  BASE_URL,
  backlogOf,
  formWith,
  namesIn,
  OFFICE,
  SETTINGS,
  send,
  startMailing,
  untilDelivered,
  untilStoredAsFailed,
  upload,
} from './support.ts';

const postgres = usePostgres();
const INTERNATIONAL = 'jürg@example.test';

/** smtp-server's options for giving this reply to the first such command. */
function refusingOnce(command, code, text) {
  let tries = 0;
  const reply = () => (++tries === 1 ? refusal(code, text) : undefined);
  if (command === 'DATA') return { judge: reply };
  return { [command === 'MAIL FROM' ? 'onMailFrom' : 'onRcptTo']: (_address, _session, done) => done(reply()) };
}

test.each([
  ['DATA', 550, '5.4.5 Daily user sending limit exceeded', 'quota is used up'],
  ['DATA', 554, '5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException', 'quota is used up'],
  ['MAIL FROM', 553, '5.7.1 Sender address rejected', 'check email.sender'],
  ['RCPT TO', 553, '5.7.1 Sender address rejected: not owned by user', 'check email.sender'],
  ['RCPT TO', 554, '5.7.1 Relay access denied', 'may need email.username'],
])('%s answered with %s %s is tried again', async (command, code, text, advice) => {
  const { smtp, server } = await startMailing(refusingOnce(command, code, text));
  await send(server, { files: [upload('a.txt', 'a')] });
  expect(namesIn(await smtp.mail())).toEqual(['a.txt']);
  await expect.poll(server.log).toMatch(new RegExp(`${advice}.*Next try`));
});

test('failed mail is tried again at a start with other mail settings, and at no other', async () => {
  const tries = [];
  const judge = ({ from }) => tries.push(from.text) && from.text.startsWith('wrong') && refusal(554, 'No');
  const { smtp, env, site, server } = await startMailing({ judge }, { settings: 'email: {sender: wrong@example.org}' });
  await send(server);
  await expect.poll(backlogOf(server)).toMatchObject({ failed: 1 });
  await server.stop();

  for (const sameOrNoServer of [env, {}]) {
    const again = await startServer(site, { env: sameOrNoServer });
    expect(await backlogOf(again)()).toMatchObject({ waiting: 0, failed: 1 });
    await again.stop();
  }
  site.write(SETTINGS, 'settings: {email: {sender: right@example.org}}');
  await untilDelivered(await startServer(site, { env }));
  expect([tries, smtp.mails.length]).toEqual([['wrong@example.org', 'right@example.org'], 1]);
});

test('a retry goes to the corrected recipient, and not again to those who have the mail', async () => {
  const onRcptTo = ({ address }, _session, done) => done(address.startsWith('ofice') && refusal(550, '5.1.1 Unknown'));
  const metaFor = (office) => `storage: none, email: {recipients: [boss@example.org, ${office}]}`;
  const { smtp, env, site, server } = await startMailing({ onRcptTo }, { meta: metaFor('ofice@example.org') });
  await send(server);
  await untilStoredAsFailed(server);
  site.write('data/f/config.yaml', formWith(metaFor(OFFICE)));
  expect((await run(site, ['outbox', 'retry'], { env })).stdout).toBe('1 of 1 delivered.\n');
  expect(smtp.mails.map(({ recipients }) => recipients)).toEqual([['boss@example.org'], [OFFICE]]);
  expect(smtp.mails[1].to.text).toBe(`boss@example.org, ${OFFICE}`);
});

test.each(['files', 'PostgreSQL'])('with %s, a retry that lacks SMTP_URL leaves mail to the server', async (kind) => {
  const storeEnv = kind === 'files' ? {} : await postgres.environment();
  const { smtp, env, site, server } = await startMailing(refusingOnce('RCPT TO', 550, '5.1.1 No'), { env: storeEnv });
  await send(server);
  await expect.poll(backlogOf(server)).toMatchObject({ failed: 1 });
  if (kind === 'files') await server.stop();
  expect(await run(site, ['outbox', 'retry'], { env: storeEnv })).toMatchObject({
    status: kind === 'files' ? 1 : 0,
    stderr: expect.stringContaining('No mail server is set for this command'),
  });
  if (kind === 'files') await startServer(site, { env });
  expect([(await smtp.mail()).subject, site.list('var/mail')]).toEqual(['From Ada', []]);
});

test('a server without SMTPUTF8 gets only ASCII, and the office learns the address all the same', async () => {
  const { smtp, site, server } = await startMailing({ hideSMTPUTF8: true });
  await send(server, { copy: INTERNATIONAL, reply: INTERNATIONAL });
  const mail = await smtp.mail();
  expect(mail.recipients).toEqual([OFFICE]);
  expect(mail.bytes.every((byte) => byte < 128)).toBe(true);
  expect(mail.text).toContain(`does not reach ${INTERNATIONAL} by itself`);
  await untilStoredAsFailed(server);
  expect((await run(site, ['outbox'])).stdout).toContain(`cannot write to ${INTERNATIONAL}, since it lacks SMTPUTF8`);
  expect(server.log()).not.toContain('jürg');
});

test('a server with SMTPUTF8 gets the copy apart, since the office may be behind one without', async () => {
  const { smtp, server } = await startMailing();
  await send(server, { copy: INTERNATIONAL });
  await untilDelivered(server);
  expect(smtp.mails.map(({ recipients }) => recipients)).toEqual([[OFFICE], [INTERNATIONAL]]);
  expect(smtp.mails[0].bytes.every((byte) => byte < 128)).toBe(true);
});

test('an address with an international domain needs no SMTPUTF8', async () => {
  const { smtp, server } = await startMailing({ hideSMTPUTF8: true });
  await send(server, { copy: 'max@münchen.test', reply: 'max@münchen.test' });
  const mail = await smtp.mail();
  expect(mail.recipients).toHaveLength(2);
  expect(mail.bytes.toString()).toContain('Reply-To: max@xn--mnchen-3ya.test');
});

const isVisitor = (address) => address.startsWith('visitor');
const VISITOR = { copy: 'visitor@example.test', reply: 'visitor@example.test' };

test.each([
  [
    'refuses the whole mail for it',
    { judge: (mail) => mail.recipients.some(isVisitor) && refusal(554, 'Not verified') },
  ],
  ['puts the whole mail off for it', { judge: (mail) => mail.recipients.some(isVisitor) && refusal(451, 'Later') }],
  ['refuses it in a header', { judge: (mail) => (mail.cc || mail.replyTo) && refusal(550, 'Bad header') }],
  ['puts it off', { onRcptTo: ({ address }, _session, done) => done(isVisitor(address) && refusal(450, 'Later')) }],
  [
    'hangs up on it',
    { onRcptTo: ({ address }, _session, done) => done(isVisitor(address) && refusal(421, 'Too many errors')) },
  ],
])("the office gets its mail once where the server sees a visitor's address and %s", async (_what, options) => {
  const { smtp, server } = await startMailing(options);
  await send(server, VISITOR);
  expect((await smtp.mail()).text).toContain('visitor@example.test');
  await expect.poll(server.log).toContain('not delivered');
  expect(smtp.mails.map(({ recipients }) => recipients)).toEqual([[OFFICE]]);
});

test('a file that the filter refuses is left out, with a warning', async () => {
  const judge = (mail) => namesIn(mail).includes('run.exe') && refusal(552, '5.7.0 Blocked for its content');
  const { smtp, server } = await startMailing({ judge });
  await send(server, { files: [upload('run.exe', 'MZ')] });
  expect((await smtp.mail()).text).toMatch(/may be harmful:\n- run\.exe.*Ada/s);
  await untilDelivered(server);
});

test('words that the filter refuses are kept, and the office is told where', async () => {
  const judge = (mail) => mail.bytes.includes('casino') && refusal(550, '5.7.1 Looks like spam');
  const { smtp, server } = await startMailing({ judge }, { settings: `baseUrl: '${BASE_URL}'` });
  await send(server, { name: 'casino' });
  const mail = await smtp.mail();
  expect(mail.subject).toBe('Contact');
  expect((await server.get(/\/_kept\S+/.exec(mail.text)[0])).text).toContain('casino');
});

test('a very long line and a line with a lone point arrive whole', async () => {
  const judge = ({ bytes }) => /[^\r\n]{999}/.test(`${bytes}`) && refusal(550, 'Line too long');
  const { smtp, server } = await startMailing({ judge });
  await send(server, { name: 'n'.repeat(3000), note: `${'x'.repeat(5000)}\n.\nend` });
  expect((await smtp.mail()).text).toMatch(/x{5000}\n *\.\n *end/);
});
