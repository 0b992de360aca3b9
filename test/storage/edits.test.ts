import { describe, expect, test } from 'vitest';
import { hashOfSecret } from '../../src/submission/records/private-link.ts';
import { signIn, textOf } from '../support/admin.ts';
import { readPdf } from '../support/pdf.ts';
import { openPlain } from '../support/plain-page.ts';
import { startReceiver } from '../support/receiver.ts';
import { dataUrl, makeSite, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { bothStores } from '../support/stores.ts';
import { readZip } from '../support/zip.ts';

const STORES = bothStores();
const formWith = (meta, label = 'Your name', price = 9) => `
  meta: {title: Club, storage: individual, ${meta}}
  form:
    name: {type: textinput, label: ${label}}
    mail: {type: email, validation: {required: false}}
    team: {type: radioset, choices: [Red, Blue], validation: {required: false}}
    file: {type: upload, validation: {required: false}}
    price: {type: hidden, value: ${price}}
`;
const hashIn = (link) => hashOfSecret(link.split('=')[1]);
const fileLinkIn = ({ text }) => /href="([^"]*_file=[^"]*)"/.exec(text)[1].replaceAll('&amp;', '&');

describe.each(STORES)('in %s', (_name, environment) => {
  test('a sent record is changed and withdrawn, the office is told, and every earlier version stays', async () => {
    const [smtp, receiver] = [await startSmtp(), await startReceiver(503)];
    const meta =
      `editable: true, confirmation: {to: mail, text: Welcome}, webhook: {url: '${receiver.url}', secret: s3cret}, email: [
      {recipients: red@example.org, when: "team == 'Red'"}, {recipients: blue@example.org, when: "team == 'Blue'"}]`.replace(
        /\s+/g,
        ' ',
      );
    const site = makeSite({ 'data/f/config.yaml': formWith(meta) });
    const server = await startServer(site, { env: { ...(await environment()), SMTP_URL: smtp.url } });
    const admin = await signIn(server);
    let seen = 0;
    const newMails = async (count) => {
      await smtp.mail(seen + count - 1);
      seen += count;
      return Object.fromEntries(smtp.mails.slice(seen - count).map((mail) => [mail.recipients[0].split('@')[0], mail]));
    };

    const draft = await (await openPlain(server, '/f')).press('save', {
      name: 'Ada Quill',
      mail: 'ada@example.org',
      team: 'Red',
      file: new File(['first'], 'one.txt'),
    });
    const { link } = await draft.press('send');
    const address = `/record/f?id=${hashIn(link)}`;
    await newMails(2);
    await admin.post(address, { status: 'Done' });
    // The page of the former draft is not the way to change it.
    expect(await draft.press('send', { name: 'Stale' })).toMatchObject({
      status: 409,
      words: expect.stringContaining('open your private link again'),
    });
    expect((await (await openPlain(server, `${link}&_edit`)).press('send')).notice).toContain(
      'We now have your answers',
    );

    site.write('data/f/config.yaml', formWith(meta, 'Full name', 12));
    await expect.poll(async () => (await openPlain(server, '/f')).words).toContain('Full name');
    const editing = await openPlain(server, `${link}&_edit`);
    expect((await editing.press('send', { name: '' })).status).toBe(422);
    const change = { name: 'Ada Stone', team: 'Blue', '_file.file': '', file: new File(['second'], 'two.txt') };
    const [changed] = await Promise.all([editing.press('send', change), editing.press('send', change)]);
    expect(changed.words).toMatch(/Changed 20.* Ada Stone .* two\.txt/);
    const { red, blue, ada } = await newMails(3);
    expect([red.subject, blue.subject, ada.subject]).toEqual(Array(3).fill('Changed: Club'));
    expect(red.text).toContain(
      '* Full name\n  Before: Ada Quill\n  Now: Ada Stone\n* Team\n  Before: Red\n  Now: Blue\n* File\n',
    );
    expect([`${blue.attachments[0].content}`, ada.text.includes('Quill')]).toEqual(['second', false]);

    expect(textOf((await admin.get(address)).text)).toMatch(
      /Status set to New .* Changed by the sender Full name Was: Ada Quill Now: Ada Stone .* Status set to Done/,
    );
    const earlier = await admin.get(`${address}&before=0`);
    expect(textOf(earlier.text)).toMatch(/earlier answers.* Your name Ada Quill/);
    expect((await admin.get(fileLinkIn(earlier).replace('/_admin', ''))).text).toBe('first');
    expect((await admin.get(`${address}&before=1`)).status).toBe(404);
    expect((await admin.get('/export/f?format=csv')).text).toMatch(/Ada Stone/);

    const withdrawn = await (await openPlain(server, `${link}&_withdraw`)).press('withdraw');
    expect(withdrawn.words).toMatch(/You withdrew these answers.* Ada Stone/);
    expect(withdrawn.words).not.toContain('Change your answers');
    expect((await server.get(fileLinkIn(withdrawn))).text).toBe('second');
    expect(readPdf((await server.get(`${link}&_format=pdf`)).bytes).text).toMatch(
      /Sent 20.* Changed 20.* have been withdrawn.*Ada Stone/s,
    );
    const told = await newMails(2);
    expect([told.blue.subject, told.blue.text, told.ada.text]).toEqual([
      'Withdrawn: Club',
      expect.stringContaining('Ada Stone'),
      expect.not.stringContaining('Welcome'),
    ]);
    expect((await server.post(link, { _action: 'withdraw' })).status).toBe(303);
    expect((await editing.press('send', { name: 'Back again' })).words).toMatch(/have been withdrawn.* Back again/);

    expect((await admin.get('/export/f?format=json')).json).toEqual([]);
    expect((await admin.get('/export/f?format=csv')).text.trim().split('\n')).toHaveLength(1);
    expect(textOf((await admin.get('/submissions/f?q=quill')).text)).toContain('Withdrawn Ada Stone');
    const found = (await admin.get('/people?q=Ada+Quill')).text;
    expect([textOf(found).includes('name: Ada Quill'), /name="held"[^>]* checked/.test(found)]).toEqual([true, true]);
    const archive = await admin.post('/people', { action: 'export', held: `record ${hashIn(link)} f` });
    const uploads = Object.keys(readZip(archive.bytes)).filter((name) => name.endsWith('.txt'));
    expect(uploads.map((name) => name.replace(/^[^/]*/, ''))).toEqual(['/two.txt', '/before change 1/one.txt']);
    await admin.post(address, { status: 'Done' });
    expect(textOf((await admin.get('/submissions/f')).text)).toContain('Done withdrawn by the sender');
    // The first post was refused once, and the edits have waited for it.
    await expect.poll(() => receiver.calls.length).toBe(4);
    const posts = receiver.calls.slice(1).map(({ body }) => JSON.parse(body));
    expect(posts.map(({ edit, data }) => [edit, data.name])).toEqual([
      [undefined, 'Ada Quill'],
      ['changed', 'Ada Stone'],
      ['withdrawn', undefined],
    ]);
    expect(new Set(posts.map(({ reference, sentAt }) => reference + sentAt)).size).toBe(1);
    expect([smtp.mails.length, new Set(smtp.mails.map(({ messageId }) => messageId)).size]).toEqual([7, 7]);
  });
});

test('edits end when the form closes, need `editable`, and never replace a damaged edits.yaml', async () => {
  const site = makeSite({
    'data/f/config.yaml': formWith('editable: true, review: true, email: {recipients: a@example.org}'),
  });
  const server = await startServer(site, { env: await STORES[0][1]() });
  const link = (await server.json('/f', 'send', { name: 'Ada' })).json.url.replace(server.url, '');
  const [record] = site.records('f');
  const review = await openPlain(server, `${link}&_edit`);
  expect(review.words).toContain('Your name Ada Change: Your name');
  await (await (await review.press('change:name')).press('send', { name: 'Bo' })).press('send');
  expect(site.values(record)).toEqual({ name: 'Bo', price: '9' });
  expect((await server.json(link, 'save', { name: 'Cy' })).status).toBe(409);

  const edits = site.read(`data/${record}/edits.yaml`);
  site.write(`data/${record}/edits.yaml`, '- at: [');
  const attempts = async () => [
    (await server.json(link, 'send', { name: 'Cy' })).status,
    (await server.post(link, { _action: 'withdraw' })).status,
  ];
  const admin = await signIn(server);
  expect(await attempts()).toEqual([503, 503]);
  expect(textOf((await admin.get(`/record/f?id=${hashIn(link)}`)).text)).toMatch(/edits\.yaml cannot be read.* Bo/);
  site.write(`data/${record}/edits.yaml`, edits);

  for (const [meta, status] of [
    ['editable: true, closes: 2020-01-01', 403],
    ['', 409],
  ]) {
    site.write('data/f/config.yaml', formWith(meta));
    await expect.poll(attempts).toEqual([status, status]);
    expect((await openPlain(server, `${link}&_edit`)).words).toMatch(/^(?!.*Change your answers).*Reference/);
  }
  expect([site.values(record), site.read(`data/${record}/edits.yaml`)]).toEqual([{ name: 'Bo', price: '9' }, edits]);

  await expect.poll(() => site.list('var/mail')).toHaveLength(2);
  await admin.post('/delete/f', { id: hashIn(link) });
  expect(site.list('var/mail')).toEqual([]);
});

test('earlier versions move into the database and out again, and a later edit wins over the older copy', async () => {
  const site = makeSite({ 'data/f/config.yaml': formWith('editable: true') });
  const inDatabase = { env: await STORES[1][1]() };
  let server = await startServer(site);
  const link = (
    await server.json('/f', 'send', { name: 'One', file: [{ file: 'a.txt', content: dataUrl('first') }] })
  ).json.url.replace(server.url, '');
  await server.json(link, 'send', { name: 'Two' });
  await server.stop();

  site.write('data/f/config.yaml', formWith('editable: true', 'Full name', 12));
  expect((await run(site, ['storage', 'import'], inDatabase)).status).toBe(0);
  server = await startServer(site, inDatabase);
  await server.json(link, 'send', { name: 'Three' });
  await server.stop();
  for (const direction of ['import', 'export'])
    expect((await run(site, ['storage', direction], inDatabase)).status).toBe(0);

  const [record] = site.records('f');
  const names = site.list(`data/${record}`).map((name) => name.slice(record.length + 6).replace(/[0-9a-f]{16,}/, '*'));
  expect([site.values(record), names]).toEqual([
    { name: 'Three', price: '9' },
    ['edits.yaml', 'uploads/*.txt', 'values.yaml', 'version-*'],
  ]);
  const admin = await signIn(await startServer(site, { env: await STORES[0][1]() }));
  const shown = async (query) => textOf((await admin.get(`/record/f?id=${hashIn(link)}${query}`)).text);
  expect([await shown('&before=0'), await shown('&before=1'), await shown('')]).toEqual(
    ['Your name One', 'Your name Two', 'Full name Three'].map((words) => expect.stringContaining(words)),
  );
});
