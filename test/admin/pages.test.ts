import { describe, expect, test } from 'vitest';
import { backlogOf } from '../delivery/support.ts';
import { ADMIN, sentRecord, signIn, textOf } from '../support/admin.ts';
import { button, overflow, press, violations, visit } from '../support/browser.ts';
import { dataUrl, PNG, serveForm, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = `
  meta: {title: Survey, storage: individual, email: {recipients: office@example.org}}
  form:
    name: {type: textinput}
    pets: {type: checklist, choices: [Cat, Dog, Fish], validation: {required: false}}
    age: {type: numberinput, validation: {required: false}}
    file: {type: upload, validation: {required: false}}
    sign: {type: signature, validation: {required: false}}
`;
const serve = (files = {}, env = {}) => serveForm(FORM, { files, env: { ...ADMIN, ...env } });

describe('signing in', () => {
  test('is off without a password, and start-up says how to turn it on', async () => {
    const server = await serveForm(FORM);
    expect([
      (await server.get('/_admin')).status,
      (await server.post('/_admin/sign-in', { password: '' })).status,
    ]).toEqual([404, 404]);
    expect(server.log()).toContain('To open them, run this in a second terminal: npx formfolder setup');
  });

  test('guards every page, and a new password ends it', async () => {
    const server = await serve(sentRecord(1, 'name: Ada'));
    for (const page of [
      'outbox',
      'submissions/f',
      'record/f',
      'summary/f',
      'export/f',
      'submissions/unknown',
      'people?q=ada',
      'qr/f',
    ]) {
      expect((await server.get(`/_admin/${page}`, { cookie: 'formfolder_admin=9999999999999.a.b' })).status).toBe(401);
    }
    expect((await server.get('/_admin')).text).not.toContain('Survey');
    const { cookie } = await signIn(server);
    await server.stop();
    for (const [env, status] of [
      [ADMIN, 200],
      [{ FORMFOLDER_ADMIN_PASSWORD: 'another' }, 401],
    ]) {
      const again = await startServer(server.site, { env });
      expect((await again.get('/_admin/outbox', { cookie })).status).toBe(status);
      await again.stop();
    }
  });

  test('sets a guarded cookie, and is rate limited', async () => {
    const server = await serve();
    const attempt = (password) => server.post('/_admin/sign-in', { password, next: '//example.org' });
    const { headers, location } = await attempt(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
    expect([headers.get('set-cookie'), location]).toEqual([
      expect.stringMatching(/Path=\/_admin;.*HttpOnly; SameSite=Lax/),
      '/_admin',
    ]);
    for (let count = 0; count < 10; count++) expect((await attempt('guess')).status).toBe(401);
    expect((await attempt(ADMIN.FORMFOLDER_ADMIN_PASSWORD)).status).toBe(429);
    expect(server.log()).not.toMatch(/guess|plain words/);
  });

  test('is not enough for a change that lacks its token or comes from another site', async () => {
    const server = await serve(sentRecord(1, 'name: Ada'));
    const admin = await signIn(server);
    const id = '1aaaaaaa'.repeat(4);
    expect((await admin.post('/delete/f', { id, _csrf: '' })).status).toBe(403);
    expect((await admin.post('/delete/f', { id }, { origin: 'http://other.example' })).status).toBe(403);
    expect(server.site.records('f')).toHaveLength(1);
  });
});

test('the list is newest first, paged and searchable, and an unreadable record hides no other', async () => {
  const records = Array.from({ length: 60 }, (_record, number) =>
    sentRecord(number, number === 58 ? 'name: "cut' : `name: '${number === 7 ? "O''Brien" : 'Person'} no${number}.'`),
  );
  const admin = await signIn(await serve(Object.assign({}, ...records)));
  const list = async (query) =>
    Array.from((await admin.get(`/submissions/f${query}`)).text.matchAll(/ no(\d+)\.<|cannot be read/g), (match) =>
      Number(match[1] ?? -1),
    );
  const first = await list('');
  expect([first.length, ...first.slice(0, 3)]).toEqual([50, 59, -1, 57]);
  expect(await list('?page=2')).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
  expect([await list("?q=o'brien"), await list('?q=no12.+PERSON'), await list('?q=name+person')]).toEqual([
    [7],
    [12],
    [],
  ]);
  expect(await list('?q=cut')).toEqual([-1]);
  expect(await list('?q=person&page=2')).toEqual([8, 6, 5, 4, 3, 2, 1, 0]);
  expect(textOf((await admin.get('/summary/f')).text)).toContain('From 59 records. 1 more cannot be read.');
});

test('the summary counts choices, and groups numbers into ranges', async () => {
  const records = Array.from({ length: 20 }, (_record, number) =>
    sentRecord(number, `age: ${number * 2}\npets: [${number < 5 ? 'Cat, Dog' : 'Cat'}]`),
  );
  const text = textOf((await (await signIn(await serve(Object.assign({}, ...records)))).get('/summary/f')).text);
  expect(text).toContain('Pets 20 answered Cat 20 100% Dog 5 25% Fish 0 0%');
  expect(text).toContain('Lowest 0 · Average 19 · Highest 38 · Total 380 0 to under 5 3 15% 5 to under 10 2 10%');
});

test('the admin finds a submission, reads it with its files, retries its mail and deletes it', async () => {
  let accepts = false;
  const smtp = await startSmtp({
    onRcptTo: (_to, _session, done) =>
      done(accepts ? undefined : Object.assign(new Error('Mailbox full'), { responseCode: 552 })),
  });
  const files = {
    'data/hr/g/config.yaml': 'form: {a: {type: textinput, lable: A}}',
    'data/hr/g/values.yaml': 'a: Shared\nold: Retired',
  };
  const server = await serve(files, { SMTP_URL: smtp.url });
  const picture = dataUrl(PNG, 'image/png');
  const { reference } = (
    await server.json('/f', 'send', {
      name: '<b>Ada</b>',
      age: 3,
      pets: ['Cat'],
      file: [{ file: 'dot.png', content: picture }],
      sign: picture,
    })
  ).json;
  await server.json('/f', 'save', { name: 'Unsent' });
  await expect.poll(server.log).toContain('Mailbox full');

  const page = await visit(`${server.url}/_admin`, { viewport: { width: 320, height: 700 } });
  const look = async () => {
    expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
    return page.locator('main').innerText();
  };
  const follow = (name) => press(page, page.getByRole('link', { name, exact: true }));
  await look();
  await page.getByLabel('Password').fill(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
  await press(page, 'Sign in');
  expect(await look()).toMatch(/1 sent, 1 draft.*1 record.*Did you mean `label`/s);
  await follow('g');
  expect(await look()).toMatch(/Shared.*Other stored answers\s+old\s+Retired/s);

  await follow('Outbox');
  expect(await look()).toMatch(/Failed.*Mailbox full/s);
  accepts = true;
  await press(page, page.getByRole('button', { name: /^Retry/ }));
  await smtp.mail();

  await follow('Forms');
  await follow('Survey');
  expect(await look()).not.toContain('Unsent');
  await follow('Summary');
  await look();
  await follow('Submissions');
  await page.getByRole('searchbox').fill(reference.toLowerCase());
  await press(page, 'Search');
  await follow(reference);
  expect(await look()).toContain('<b>Ada</b>');
  expect(await page.locator('main img').evaluateAll((all) => all.map((image) => image.naturalWidth))).toEqual([1, 1]);
  await button(page, 'Delete').click();
  await press(page, 'Delete for good');
  expect(server.site.list('data/f/submissions')).toEqual([expect.stringMatching(/draft-\w+\/values\.yaml$/)]);
  await press(page, 'Sign out');
  expect(await page.getByLabel('Password').count()).toBe(1);
});

test('deleting a submission also discards its mail that could not be delivered', async () => {
  const down = await startSmtp();
  await down.close();
  const server = await serve({}, { SMTP_URL: down.url });
  await server.json('/f', 'send', { name: 'Ada' });
  await expect.poll(server.log).toContain('not delivered');
  await (await signIn(server)).post('/delete/f', { id: server.site.records('f')[0].slice(-32) });
  expect(server.site.records('f')).toEqual([]);
  expect(await backlogOf(server)()).toMatchObject({ waiting: 0, failed: 0 });
  // The failed attempt may still be writing its entry, which it then removes.
  await expect.poll(() => server.site.list('var/outbox')).toEqual([]);
});
