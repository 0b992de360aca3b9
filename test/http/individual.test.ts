import { utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { attach, button, control, press, settled, sign, violations, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { inputValue, makeSite, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const formWith = (meta = '') => `
  meta: {storage: individual, email: {recipients: office@example.org, subject: 'Case {{_reference}}'}${meta}}
  form:
    name: {type: textinput}
    town: {type: textinput, default: Lund, validation: {required: false}}
    file: {type: upload, validation: {required: false}}
    sign: {type: signature, validation: {required: false}}
`;
const pathOf = (url) => url.replace(/^http:\/\/[^/]+/, '');

test('a draft is carried on elsewhere by its private link, and once sent is a copy to read', async () => {
  const smtp = await startSmtp();
  const server = await serveForm(formWith(), { env: { SMTP_URL: smtp.url } });
  const page = await visit(`${server.url}/f`, { permissions: ['clipboard-read'] });
  await control(page, 'name').fill('Ada');
  await control(page, 'town').fill('');
  await attach(page, 'file', [['a.txt', 'kept']]);
  await sign(page, 'sign');
  await press(page, 'Save');
  expect(await page.locator('#ff-link-hint').innerText()).toContain('deleted 90 days after');
  expect(await violations(page)).toEqual([]);
  await button(page, 'Copy').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  await page.goto(`${server.url}/f`);
  await settled(page);
  expect([await control(page, 'name').inputValue(), await control(page, 'town').inputValue()]).toEqual(['', 'Lund']);

  const phone = await visit(link, { javaScriptEnabled: false });
  expect([await control(phone, 'name').inputValue(), await control(phone, 'town').inputValue()]).toEqual(['Ada', '']);
  await press(phone, 'Send');
  const reference = await phone.locator('#ff-reference').innerText();
  const mail = await smtp.mail();
  expect(reference).toMatch(/^\w{5}-\w{5}$/);
  expect([mail.subject, mail.attachments.length]).toEqual([`Case ${reference}`, 2]);
  for (const part of [mail.text, mail.html]) expect(part).toContain(reference);

  await page.goto(link);
  expect(await page.locator('.ff-copy').innerText()).toMatch(/Name\s+Ada\s+Town\s+\(no answer\)\s+File\s+a\.txt/);
  expect([await button(page, 'Send').count(), await violations(page)]).toEqual([0, []]);
  expect((await server.get(await page.getByRole('link', { name: 'a.txt' }).getAttribute('href'))).text).toBe('kept');
  expect(server.site.records('f')).toEqual([expect.stringMatching(/^f\/submissions\/\d{8}T/)]);

  const token = new URL(link).searchParams.get('_record');
  expect(
    [server.log(), ...server.site.list('.').map((name) => name + server.site.read(name)), mail.html].join(),
  ).not.toContain(token);
});

test('a program gets the reference and the link, and a sent record is final', async () => {
  const server = await hostForm(formWith());
  const saved = (await server.json('/f', 'save', {})).json;
  expect(saved).toMatchObject({ status: 'saved', url: expect.stringMatching(/^http:.*\/f\?_record=[\w-]{22}$/) });
  const sent = (await server.json(pathOf(saved.url), 'send', { name: 'Ada' })).json;
  expect(sent).toEqual({ status: 'sent', errors: {}, reference: saved.reference, url: saved.url });

  expect((await server.json(pathOf(saved.url), 'save', { name: 'Other' })).status).toBe(409);
  expect((await server.json('/f?_record=typo', 'send', { name: 'Other' })).status).toBe(404);
  const late = await server.post(pathOf(saved.url), { name: 'Typed later', _action: 'send' });
  expect([late.status, late.text.includes('sent already'), late.text.includes('Typed later')]).toEqual([
    409,
    true,
    true,
  ]);
  expect(server.site.records('f').map((record) => server.site.values(record))).toEqual([{ name: 'Ada' }]);
});

test('repeats make one record, and different people make one each', async () => {
  const server = await hostForm(formWith());
  for (const _action of ['save', 'send']) {
    const replies = await Promise.all(
      ['one', 'one', 'one', 'two'].map((_token) => server.post('/f', { name: 'Ada', _token, _action })),
    );
    expect(new Set(replies.map(({ location }) => location)).size).toBe(2);
  }
  const keyed = () => server.json('/f', 'send', { name: 'Bo' }, { 'idempotency-key': 'k' });
  expect((await keyed()).json).toEqual((await keyed()).json);
  expect(server.site.records('f')).toHaveLength(5);
});

test("one person's files are out of another's reach", async () => {
  const server = await hostForm(formWith());
  const mine = (await server.post('/f', { file: new File(['private'], 'a.txt'), _action: 'save' })).location;
  const theirs = (await server.post('/f', { _action: 'save' })).location;
  const token = inputValue((await server.get(mine)).text, '_file.file');
  const { key } = JSON.parse(token);
  const statuses = await Promise.all(
    [mine, theirs, '/f?', '/f?_record=guess'].map(async (path) => (await server.get(`${path}&_file=${key}`)).status),
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
  expect((await server.post(theirs, { name: 'Eve', '_file.file': token, _action: 'send' })).status).toBe(422);
});

test('old records and abandoned drafts are deleted with their files, and an open page of one still saves', async () => {
  const site = makeSite({ 'data/f/config.yaml': formWith(', retention: 30d'), 'data/g/config.yaml': formWith() });
  for (const [name, text] of Object.entries({ f: 'Old', g: 'Kept' }))
    site.write(`data/${name}/submissions/20200101T000000000Z-${'a'.repeat(32)}/values.yaml`, `name: ${text}`);
  const first = await startServer(site);
  const link = (await first.post('/f', { name: 'Abandoned', file: new File(['x'], 'a.txt'), _action: 'save' }))
    .location;
  const longAgo = new Date(Date.now() - 31 * 24 * 60 * 60 * 1000);
  utimesSync(site.path(`data/${site.records('f').at(-1)}/values.yaml`), longAgo, longAgo);
  await first.post('/f', { name: 'Sent', _action: 'send' });
  await first.post('/f', { name: 'Draft', _action: 'save' });
  await first.stop();

  const server = await startServer(site);
  await expect.poll(server.log).toContain('expired records of f');
  expect(site.records('f').map((record) => site.values(record).name)).toEqual(['Sent', 'Draft']);
  expect(site.list('data/f/submissions').filter((name) => name.includes('/uploads/'))).toEqual([]);
  expect(site.records('g')).toHaveLength(1);
  expect(await server.get(link)).toMatchObject({ status: 404, text: expect.stringContaining('has expired') });
  const again = await server.post(link, { name: 'Still typing', _action: 'save' });
  expect(inputValue((await server.get(again.location)).text, 'name')).toBe('Still typing');
});

describe('meta.closes', () => {
  const inZone = (timeZone) => new Intl.DateTimeFormat('sv', { timeZone }).format();

  test('closes the form, also for someone who had it open, who gets their entries to keep', async () => {
    const server = await hostForm(formWith(', closes: 2999-01-01'));
    expect((await server.get('/f')).text).toContain('takes answers until 2999-01-01');
    server.site.write('data/f/config.yaml', formWith(', closes: 2020-01-01 12:00'));
    const { text } = await server.get('/f');
    expect([text.includes('This form is closed'), text.includes('<form')]).toEqual([true, false]);
    const late = await server.post('/f', { name: 'Too late', _action: 'send' });
    expect([late.status, late.text.includes('Too late')]).toEqual([403, true]);
    expect((await server.json('/f', 'save', {})).json.error).toContain('closed');
    expect(server.site.records('f')).toEqual([]);
  });

  test.each([
    ['Etc/GMT+12', 200],
    ['Etc/GMT-14', 403],
  ])("includes the whole of its day, in the site's time zone %s", async (zone, status) => {
    const server = await hostForm(formWith(`, closes: ${inZone('Etc/GMT+12')}`), {
      files: { 'conf/settings.local.yaml': `settings: {timeZone: ${zone}}` },
    });
    expect((await server.json('/f', 'send', { name: 'Ada' })).status).toBe(status);
  });
});

test.each([
  ['has moved', 'meta: {redirect: /new}'],
  ['has moved and kept its storage', 'meta: {redirect: /new, storage: individual}'],
  ['has become shared', 'form: {name: {type: textinput}}'],
])('once a form %s, a private link shows its answers and takes no more', async (_title, definition) => {
  const server = await hostForm(formWith());
  const { location } = await server.post('/f', { name: 'Ada', file: new File(['kept'], 'a.txt'), _action: 'save' });
  const before = server.site.list('data');
  server.site.write('data/f/config.yaml', definition);
  const { text } = await server.get(location);
  expect([text.includes('Ada'), text.includes('<form')]).toEqual([true, false]);
  expect((await server.get(`${location}&_file=${/_file=([\w.]+)/.exec(text)[1]}`)).text).toBe('kept');
  expect((await server.post(location, { name: 'Ada', _action: 'send' })).status).toBe(403);
  expect(server.site.list('data')).toEqual(before);
});
