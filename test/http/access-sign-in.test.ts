import { once } from 'node:events';
import { rmSync } from 'node:fs';
import express from 'express';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createFormfolder } from '../../dist/index.js';
import { ADMIN, signIn, textOf } from '../support/admin.ts';
import { letHoursPass } from '../support/clock.ts';
import { hostForm } from '../support/hosted.ts';
import { useProvider } from '../support/provider.ts';
import { inputValue, makeSite } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { bothStores } from '../support/stores.ts';
import { formsIn, signInLinkIn, visitorOf } from '../support/visitor.ts';

const STORES = bothStores();
const provider = useProvider();

const host = (definition, { env = {} } = {}) =>
  hostForm(definition, { env, files: { 'conf/settings.local.yaml': provider.settings() } });

const formWith = (access, meta = '') => `
  meta: {access: {sign_in: true, ${access}}, ${meta}}
  form:
    address: {type: email, default: "{{_user.email}}", readonly: true}
    name: {type: textinput, default: "{{ _user.name }}"}
    badge: {type: hidden, value: "by {{_user.email}}"}
    wish: {type: textinput}
`;

async function signedIn(server, login) {
  const visitor = visitorOf(server);
  return [visitor, await visitor.signIn(await visitor.get('/f'), login)];
}

test('fills in what cannot be forged, and names the person to the office', async () => {
  const smtp = await startSmtp();
  const server = await host(formWith('domains: [example.org]', 'email: {recipients: office@example.org}'), {
    env: { ...ADMIN, SMTP_URL: smtp.url },
  });
  await signedIn(server, 'ada');
  const [bo, page] = await signedIn(server, 'bo');
  expect([inputValue(page.text, 'address'), inputValue(page.text, 'name')]).toEqual([
    'Bo@Example.org',
    'Bo <b>Berg</b>',
  ]);
  const forged = { address: 'ada@example.org', badge: 'by ada@example.org', name: 'Bobby', wish: 'Tea' };
  await bo.submit(page, { _action: 'send', ...forged });
  await bo.request('/f', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ mode: 'send', data: forged }),
  });
  const answers = { address: 'Bo@Example.org', name: 'Bobby', badge: 'by Bo@Example.org', wish: 'Tea' };
  expect(server.site.records('f').map(server.site.values)).toEqual([answers, answers]);

  const [admin, person] = [await signIn(server), 'Bo <b>Berg</b> (Bo@Example.org)'];
  const { text, html } = await smtp.mail();
  expect([text.replace(/[\u2066-\u2069]/g, ''), html]).toEqual([
    expect.stringContaining(`Sent by ${person}`),
    expect.not.stringContaining('<b>Berg'),
  ]);
  expect(textOf((await admin.get(`/record/f?id=${server.site.records('f')[0].slice(-32)}`)).text)).toContain(
    `Sent by ${person}`,
  );
  expect((await admin.get('/export/f?format=json')).json[0].sender).toEqual({
    name: 'Bo <b>Berg</b>',
    email: 'Bo@Example.org',
    via: 'sign_in',
  });
  expect((await admin.get('/export/f')).text).toMatch(
    /senderName,senderEmail,address.*\r\n.*,Bo <b>Berg<\/b>,Bo@Example.org,/,
  );
  expect(textOf((await admin.get('/submissions/f?q=berg')).text)).toContain('2 submissions');
  expect((await bo.get('/_admin/people')).status).toBe(401);
});

test.each([
  ['cy', 'This form is not open to that account'],
  ['di', 'no confirmed email address'],
])('keeps %s out, who can change to another account', async (login, reason) => {
  const server = await host(formWith('domains: [example.org]'));
  const [visitor, page] = await signedIn(server, login);
  expect([page.status, textOf(page.text)]).toEqual([403, expect.stringContaining(reason)]);
  expect((await visitor.post('/f', { _action: 'send', name: 'A', wish: 'B' })).status).toBe(403);
  expect(inputValue((await visitor.signIn(page, 'ada')).text, 'address')).toBe('ada@example.org');
});

describe.each(STORES)('in %s', (_store, environment) => {
  test('finds its own draft on another device, which its link opens for nobody else', async () => {
    const server = await host(formWith(''), { env: await environment() });
    const [ada, empty] = await signedIn(server, 'ada');
    const { url: link } = await ada.submit(empty, { _action: 'save', name: 'Ada', wish: 'A secret' });
    const [elsewhere, draft] = await signedIn(server, 'ada');
    expect(inputValue(draft.text, 'wish')).toBe('A secret');
    const [bo, own] = await signedIn(server, 'bo');
    expect(own.text).not.toContain('A secret');
    expect(/data-draft="[^"]*"/.exec(own.text)[0]).not.toBe(/data-draft="[^"]*"/.exec(empty.text)[0]);
    for (const reply of [
      await bo.get(link),
      await bo.get(`${link}&_format=pdf`),
      await bo.post(link, { _action: 'save', wish: 'Mine' }),
    ])
      expect([reply.status, reply.text.includes('A secret')]).toEqual([403, false]);
    await elsewhere.submit(draft, { _action: 'send', name: 'Ada', wish: 'A secret' });
    expect((await ada.get('/f')).text).not.toContain('A secret');
  });

  test('with once, takes one of several Sends, until it is withdrawn or deleted', async () => {
    const server = await host(formWith('once: true', 'editable: true'), { env: await environment() });
    const [[ada], admin] = [await signedIn(server, 'ada'), await signIn(server)];
    const send = async (wish, address = '/f') =>
      (await ada.post(address, { _action: 'send', name: 'Ada', wish }, false)).status;
    expect((await Promise.all(['A', 'B', 'C', 'D'].map((wish) => send(wish)))).toSorted()).toEqual([
      303, 409, 409, 409,
    ]);
    const copy = await ada.get('/f');
    expect(textOf(copy.text)).toContain('You have sent this form already');
    const link = /id="ff-link"[^>]*value="([^"]*)"/.exec(copy.text)[1];
    expect(await send('Changed', link)).toBe(303);
    await ada.post(link, { _action: 'withdraw' });
    expect([await send('Anew'), await send('Again')]).toEqual([303, 409]);
    await admin.post('/delete/f', { scope: 'all', shownAt: `${Date.now()}` });
    expect(await send('After the deletion')).toBe(303);
  });
});

test('with once, also holds where nothing is stored, and a double click is no second Send', async () => {
  const server = await host(formWith('once: true', 'storage: none, email: {recipients: office@example.org}'));
  const [ada, page] = await signedIn(server, 'ada');
  const send = async (wish) => (await ada.submit(page, { _action: 'send', name: 'Ada', wish })).status;
  expect([await send('A'), await send('A'), await send('B')]).toEqual([200, 200, 409]);
  expect((await ada.get('/f')).text).not.toContain('name="wish"');
});

test('that runs out while someone types costs nothing', async () => {
  const server = await host(formWith(''));
  const [ada, page] = await signedIn(server, 'ada');
  letHoursPass(13);
  const gate = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
  expect([gate.status, textOf(gate.text)]).toEqual([401, expect.stringContaining('Your sign-in has ended')]);
  const tooEarly = await ada.submit(gate);
  expect(textOf((await ada.signIn(tooEarly, 'ada')).text)).toContain('You are signed in');
  await ada.submit(tooEarly);
  expect(server.site.records('f').map(server.site.values)).toMatchObject([{ address: 'ada@example.org', wish: 'Tea' }]);
});

test.each(['', 'languages: [en, de]'])(
  "as someone else sends nothing unseen in that person's name: {%s}",
  async (meta) => {
    const server = await host(formWith('', meta));
    const [visitor, page] = await signedIn(server, 'ada');
    await visitor.post(formsIn(page.text).at(-1).action, {});
    const entries = { _action: 'send', name: 'Ada', wish: 'Tea' };
    const gate = await visitor.submit(page, entries);
    await visitor.signIn(gate, 'bo');
    const form = await visitor.submit(gate);
    expect(textOf(form.text)).toMatch(/now filling this form in as .?Bo <b>Berg/);
    expect([inputValue(form.text, 'wish'), server.site.records('f')]).toEqual(['Tea', []]);
    await visitor.submit(form, entries);
    expect(server.site.records('f').map(server.site.values)).toMatchObject([{ address: 'Bo@Example.org' }]);
  },
);

test('ends on the server with Sign out, and the provider then asks who is there', async () => {
  const server = await host(formWith(''));
  const [ada, page] = await signedIn(server, 'ada');
  const cookie = `formfolder_guest=${ada.cookies.get('formfolder_guest').value}`;
  expect((await server.get('/f', { cookie })).status).toBe(200);
  const gate = await ada.post(formsIn(page.text).at(-1).action, {});
  expect([gate.status, (await server.get('/f', { cookie })).status]).toEqual([401, 401]);
  expect((await ada.get(signInLinkIn(gate.text))).text).toContain('name="login"');
});

test('works below the path of another app', async () => {
  const site = makeSite({ 'data/f/config.yaml': formWith(''), 'conf/settings.local.yaml': provider.settings() });
  const forms = await createFormfolder({ root: site.root, env: {}, logger: pino({ enabled: false }) });
  const server = express().use('/forms', forms.app).listen(0, '127.0.0.1');
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await forms.close();
  });
  await once(server, 'listening');
  const ada = visitorOf({ url: `http://127.0.0.1:${server.address().port}` });
  const page = await ada.signIn(await ada.get('/forms/f'), 'ada');
  expect([inputValue(page.text, 'address'), ada.cookies.get('formfolder_guest').path]).toEqual([
    'ada@example.org',
    '/forms',
  ]);
});

test('is still needed for a record when its definition is gone', async () => {
  const server = await host(formWith(''));
  const [ada, page] = await signedIn(server, 'ada');
  const { url } = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
  rmSync(server.site.path('data/f/config.yaml'));
  expect((await visitorOf(server).get(url)).status).toBe(404);
});

test('keeps the entries while the store cannot say whether it has ended', async () => {
  const server = await host(formWith(''));
  const [ada, page] = await signedIn(server, 'ada');
  server.site.write('var/access/ended-sessions', 'a file in the way');
  const gate = await ada.submit(page, { _action: 'send', name: 'Ada', wish: 'Tea' });
  expect(gate.status).toBe(503);
  rmSync(server.site.path('var/access/ended-sessions'));
  await ada.submit(gate);
  expect(server.site.records('f').map(server.site.values)).toMatchObject([{ wish: 'Tea' }]);
});
