import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { signIn } from '../support/admin.ts';
import { usePostgres } from '../support/postgres.ts';
import { run, startServer } from '../support/server.ts';
import { refusal } from '../support/smtp.ts';
import { BASE_URL, hoursLater, idsIn, MB, namesIn, send, startMailing, untilDelivered, upload } from './support.ts';

const postgres = usePostgres();
const WITH_LINKS = `baseUrl: '${BASE_URL}'`;
const SCAN = randomBytes(MB);
const TWO_FILES = { files: [upload('scan <b>.pdf', SCAN), upload('small.txt', 'small')] };

const upTo = (limit) => (mail) => mail.bytes.length > limit && refusal(552, '5.3.4 Message size exceeds fixed limit');
const announcing = (size) => ({ size, judge: upTo(size) });
const linksIn = (mail) => mail.text.match(/(?<=https:\/\/forms\.example\.org)\S+/g) ?? [];

describe.each(['files', 'PostgreSQL'])('with %s', (kind) => {
  const storeEnv = () => (kind === 'files' ? {} : postgres.environment());

  test('a 9 MB upload that the server cannot take is named, linked and kept for 30 days', async () => {
    const large = randomBytes(9_000_000);
    const { smtp, env, site, server } = await startMailing(announcing(10_240_000), {
      settings: WITH_LINKS,
      env: await storeEnv(),
    });
    await send(server, { files: [upload('scan <b>.pdf', large), upload('small.txt', 'small')] });
    const mail = await smtp.mail();
    expect([mail.subject, namesIn(mail)]).toEqual(['From Ada', ['small.txt']]);
    expect(mail.text).toMatch(/too large for this mail.*\n- scan <b>\.pdf \(8\.6 MB\).*Ada/s);
    const [link] = linksIn(mail);
    expect(mail.html).toContain(`<a href="${BASE_URL}${link}">scan &lt;b&gt;.pdf`);
    expect(mail.text).toContain('Attachments\n- scan <b>.pdf (not attached)\n- small.txt\n');
    expect(mail.html).toContain('<li>scan &lt;b&gt;.pdf (not attached)</li><li>small.txt</li>');
    await untilDelivered(server);
    await expect.poll(server.log).toMatch(/went without some files\. They are kept as \w+-files/);

    const download = await server.get(link);
    expect(download.bytes.equals(large)).toBe(true);
    expect(download.headers.get('content-disposition')).toMatch(/^attachment;.*scan <b>\.pdf/);
    for (const wrong of [link.split('?')[0], `${link}0`, link.replace(/=\w+$/, `=${'0'.repeat(32)}`)])
      expect((await server.get(wrong)).status).toBe(404);

    await server.stop();
    const onDay30 = await startServer(site, hoursLater(30 * 24 - 2, env));
    expect((await onDay30.get(link)).status).toBe(200);
    await onDay30.stop();
    const onDay31 = await startServer(site, hoursLater(30 * 24 + 2, env));
    expect(await onDay31.get(link)).toMatchObject({ status: 404, text: expect.stringContaining('has expired') });
    // The command has the true time, so it would still list what the server had left.
    await expect.poll(() => idsIn(site, env)).toEqual([]);
    await expect.poll(() => site.list('var/outbox')).toEqual([]);
  });

  test('without baseUrl the mail names the entry, which the admin pages and the command open', async () => {
    const { smtp, env, site, server } = await startMailing(announcing(MB), { env: await storeEnv() });
    await send(server, TWO_FILES);
    const mail = await smtp.mail();
    expect(mail.text).not.toContain('http');
    const id = /in the Outbox, as (\w+-files)\./.exec(mail.text)[1];
    await untilDelivered(server);

    const admin = await signIn(server);
    const list = (await admin.get('/outbox')).text;
    expect(list).toContain(`href="/_admin/outbox/${id}"`);
    expect(list).not.toContain('ff-trouble');
    const link = /href="\/_admin([^"]+_file=[^"]+)"/.exec((await admin.get(`/outbox/${id}`)).text)[1];
    expect((await admin.get(link)).bytes.equals(SCAN)).toBe(true);
    expect((await server.get(`/_admin${link}`)).bytes.equals(SCAN)).toBe(false);

    expect((await run(site, ['outbox', 'show', id, '--files', 'saved'], { env })).stdout).toContain('kept until');
    expect(readFileSync(site.path('saved/scan _b_.pdf')).equals(SCAN)).toBe(true);
  });
});

test('kept files and their links move into the database and back', async () => {
  const database = await postgres.environment();
  const secret = { FORMFOLDER_SECRET: database.FORMFOLDER_SECRET };
  const { smtp, site, server } = await startMailing(announcing(MB), { settings: WITH_LINKS, env: secret });
  await send(server, TWO_FILES);
  const [link] = linksIn(await smtp.mail());
  await untilDelivered(server);
  await server.stop();
  for (const [verb, env, other] of [
    ['import', database, secret],
    ['export', secret, database],
  ]) {
    expect((await run(site, ['storage', verb], { env: database })).status).toBe(0);
    expect(await idsIn(site, other)).toEqual([]);
    const moved = await startServer(site, { env });
    expect((await moved.get(link)).bytes.equals(SCAN)).toBe(true);
    await moved.stop();
  }
});

test.each([
  ['email.maxSize says so', 'email: {maxSize: 1MB}', 0],
  ['only its refusal says so', '', 1],
])('a server that announces no limit gets a mail that fits, where %s', async (_how, settings, refusals) => {
  const sizes = [];
  const judge = (mail) => sizes.push(mail.bytes.length) && upTo(MB)(mail);
  const { smtp, server } = await startMailing({ judge }, { settings });
  await send(server, TWO_FILES);
  expect(namesIn(await smtp.mail())).toEqual(['small.txt']);
  expect(sizes).toHaveLength(refusals + 1);
});

test('a mail close to the limit is never refused, and loses a file only where it must', async () => {
  const limit = 200_000;
  let refusals = 0;
  const judge = (mail) => upTo(limit)(mail) && ++refusals && upTo(limit)(mail);
  const { smtp, server } = await startMailing({ size: limit, judge });
  const sizes = [135_000, 140_000, 142_000, 143_000, 144_000, 145_000, 146_000, 147_000];
  for (const size of sizes) await send(server, { name: `${size}`, files: [upload('ü.bin', randomBytes(size))] });
  await smtp.mail(sizes.length - 1);
  const carried = (size) => smtp.mails.find(({ subject }) => subject === `From ${size}`).attachments.length;
  expect([refusals, carried(135_000), carried(140_000), carried(147_000)]).toEqual([0, 1, 1, 0]);
});

test('answers that are too long for any mail are kept as a text file', async () => {
  const { smtp, server } = await startMailing(announcing(20_000), { settings: WITH_LINKS });
  const note = 'Grüße '.repeat(10_000).trim();
  await send(server, { note });
  const mail = await smtp.mail();
  expect(mail.text).toMatch(/- answers\.txt.*The answers themselves are in answers\.txt/s);
  expect((await server.get(linksIn(mail)[0])).text).toContain(note);
});

test('the notice promises the files for no longer than their record is kept', async () => {
  const meta = 'storage: individual, retention: 2d, email: {recipients: office@example.org}';
  const { smtp, site, env, server } = await startMailing(announcing(MB), { meta, settings: 'timeZone: UTC' });
  await server.stop();
  await send(
    await startServer(site, { ...hoursLater(0), env: { ...env, TEST_CLOCK: '2031-03-04T12:00Z' } }),
    TWO_FILES,
  );
  expect((await smtp.mail()).text).toContain('kept until 2031-03-06');
});

test('the notice is in the language of the form', async () => {
  const meta = 'storage: none, language: de, email: {recipients: office@example.org}';
  const { smtp, server } = await startMailing(announcing(MB), { meta });
  await send(server, TWO_FILES);
  expect((await smtp.mail()).text).toMatch(/zu groß.*\d\d\.\d\d\.\d{4}/s);
});

test('a mail that reached nobody leaves no second copy of its files', async () => {
  const { site, server } = await startMailing({ size: MB, judge: () => refusal(554, 'No') });
  await send(server, TWO_FILES);
  await expect.poll(server.log).toContain('It is kept');
  expect(await idsIn(site)).toEqual([expect.stringMatching(/-mail$/)]);
});
