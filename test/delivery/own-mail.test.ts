import { expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { readPdf } from '../support/pdf.ts';
import { openPlain } from '../support/plain-page.ts';
import { dataUrl, makeSite, run, serveForm, startServer } from '../support/server.ts';
import { refusal, startSmtp } from '../support/smtp.ts';

const FIELDS = `
    form:
      name: {type: textarea}
      mail: {type: email, validation: {required: false}}
      topic: {type: radioset, choices: [Bill, Parcel, Else]}
      file: {type: upload, validation: {required: false}}
      code: {type: hidden, value: OFFICE-ONLY}
`;
const backlog = (server) => async () => (await server.get('/_health')).json.outbox.waiting;
const mailsTo = ({ mails }, address) => mails.filter(({ recipients }) => recipients.includes(address));

test('a confirmation has only what was asked for, never a hidden field, and one address gets five an hour', async () => {
  const smtp = await startSmtp();
  const site = makeSite({
    'data/f/config.yaml': `
    meta:
      storage: individual
      confirmation:
        to: mail
        subject: "Hello {{name}} {{code}}"
        text: "Dear **{{name}}**, {{code}} read [the terms](terms.txt)."${FIELDS}`,
    'data/f/terms.txt': 'Terms',
    'data/full/config.yaml': `
    meta: {storage: none, email: {recipients: office@example.org}, confirmation: {to: mail, answers: true, pdf: true}}${FIELDS}`,
    'conf/settings.local.yaml': 'settings: {baseUrl: https://forms.example.org}',
  });
  const server = await startServer(site, { env: { SMTP_URL: smtp.url } });
  const data = {
    name: '<i>Ada</i>\n[x](https://evil.test)',
    mail: 'ada@example.org',
    topic: 'Parcel',
    file: [{ file: 'a.txt', content: dataUrl('mine') }],
  };
  const { url, reference } = (await server.json('/f', 'send', data)).json;
  const { subject, text, html, attachments, recipients } = await smtp.mail();
  expect([recipients, subject, attachments]).toEqual([
    ['ada@example.org'],
    'Hello <i>Ada</i> [x](https://evil.test)',
    [],
  ]);
  expect(html).toContain('<strong>&lt;i&gt;Ada&lt;/i&gt;<br>[x](https://evil.test)</strong>');
  expect(text).toContain(
    'Dear <i>Ada</i>\n[x](https://evil.test), read the terms <https://forms.example.org/download/f?file=terms.txt>.',
  );
  for (const part of [text, html]) for (const wanted of [url, reference]) expect(part).toContain(wanted);
  expect(text + html).not.toMatch(/OFFICE-ONLY|Parcel/);

  await server.json('/full', 'send', data);
  await smtp.mail(2);
  const [[office], [, own]] = [mailsTo(smtp, 'office@example.org'), mailsTo(smtp, 'ada@example.org')];
  expect([office.text.includes('OFFICE-ONLY'), office.messageId === own.messageId]).toEqual([true, false]);
  expect(own.attachments.map(({ contentType }) => contentType)).toEqual(['application/pdf']);
  for (const part of [own.text, own.html, readPdf(own.attachments[0].content).text]) {
    expect(part).toContain('Parcel');
    expect(part).not.toMatch(/OFFICE-ONLY|_record/);
  }

  for (const mail of [
    '',
    ...Array.from({ length: 6 }, (_each, number) => `Ada+${number}@example.org`),
    'bo@example.org',
  ])
    expect((await server.json('/f', 'send', { ...data, mail })).json.status).toBe('sent');
  await expect.poll(backlog(server)).toBe(0);
  expect(
    smtp.mails
      .slice(3)
      .flatMap((mail) => mail.recipients)
      .sort(),
  ).toEqual(['Ada+0@example.org', 'Ada+1@example.org', 'Ada+2@example.org', 'bo@example.org']);
  expect(server.log()).toContain('limits.confirmationsPerHour');
});

test('the answers decide who is told, and a Send that nobody would get is refused with its entries', async () => {
  const smtp = await startSmtp();
  const server = await serveForm(
    `
    meta:
      storage: none
      confirmation: {to: mail}
      email:
        - {when: "topic == 'Bill'", recipients: accounts@example.org, text: 'Pay *{{name}}*.'}
        - {when: "topic != 'Else'", recipients: desk@example.org, subject: Desk}${FIELDS}`,
    { env: { SMTP_URL: smtp.url } },
  );
  const page = await openPlain(server, '/f');
  const refused = await page.press('send', {
    name: 'Ada',
    mail: 'ada@example.org',
    topic: 'Else',
    file: new File(['mine'], 'a.txt'),
  });
  expect([refused.status, refused.notice, refused.value('name')]).toEqual([
    503,
    expect.stringContaining('names nobody'),
    'Ada',
  ]);
  expect(server.log()).toContain('no `when` of its `email` holds');

  await refused.press('send', { topic: 'Bill', mail: '' });
  await page.press('send', { name: 'Bo', topic: 'Parcel' });
  await smtp.mail(2);
  await expect.poll(backlog(server)).toBe(0);
  const [accounts, desk] = [mailsTo(smtp, 'accounts@example.org'), mailsTo(smtp, 'desk@example.org')];
  expect([smtp.mails.length, accounts.length, desk.length]).toEqual([3, 1, 2]);
  expect([accounts[0].text, accounts[0].html]).toEqual([
    expect.stringContaining('Pay Ada.\n\nName: Ada'),
    expect.stringContaining('<em>Ada</em>'),
  ]);
  const toDesk = desk.find(({ text }) => text.includes('Ada'));
  expect([toDesk.subject, toDesk.text.includes('Pay')]).toEqual(['Desk', false]);
  expect([accounts[0], toDesk].map(({ attachments }) => `${attachments[0].content}`)).toEqual(['mine', 'mine']);
});

test("each of a Send's mails fails and is kept on its own, and all go with their record", async () => {
  const onRcptTo = ({ address }, _session, done) =>
    done(address === 'ada@example.org' ? refusal(550, `${address} is unknown`) : undefined);
  const smtp = await startSmtp({ onRcptTo, size: 20_000 });
  const server = await serveForm(
    `
    meta: {storage: individual, confirmation: {to: mail}, email: [{recipients: one@example.org}, {recipients: two@example.org}]}${FIELDS}`,
    { env: { SMTP_URL: smtp.url, ...ADMIN } },
  );
  const { site } = server;
  await server.json('/f', 'send', {
    name: 'Ada',
    mail: 'ada@example.org',
    topic: 'Bill',
    file: [{ file: 'big.txt', content: dataUrl('x'.repeat(30_000)) }],
  });
  const entries = () => site.list('var/outbox').flatMap((name) => /(\w+)\.entry\.json$/.exec(name)?.[1] ?? []);
  await expect.poll(async () => (await server.get('/_health')).json.outbox).toMatchObject({ waiting: 0, failed: 1 });
  await expect.poll(entries).toEqual(['confirmation', 'files', 'files2']);
  expect(server.log()).not.toContain('ada@example.org');
  expect((await run(site, ['outbox'])).stdout).toContain('-confirmation');

  await (await signIn(server)).post('/delete/f', { id: site.records('f')[0].slice(-32) });
  expect([site.records('f'), site.list('var/outbox')]).toEqual([[], []]);
});

test('a subject is cut after 250 whole characters, and the mail still has the whole answer', async () => {
  const smtp = await startSmtp();
  const server = await serveForm(
    `
    meta: {storage: none, email: {recipients: office@example.org, subject: '{{name}}'}}${FIELDS}`,
    { env: { SMTP_URL: smtp.url } },
  );
  const kept = `${'a'.repeat(249)}🙂`;
  await server.json('/f', 'send', { name: `${kept}b`, topic: 'Bill' });
  const { subject, text } = await smtp.mail();
  expect(subject).toBe(kept);
  expect(text).toContain(`${kept}b`);
});
