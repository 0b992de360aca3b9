import { chownSync, statSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { encode } from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { ADMIN, signIn, textOf } from '../support/admin.ts';
import { hostForm, hostSite } from '../support/hosted.ts';
import { inputValue, makeSite, PNG, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { bothStores } from '../support/stores.ts';
import { visitorOf } from '../support/visitor.ts';

const STORES = bothStores();

const FORM = `
  meta:
    title: {en: Staff survey, de: Umfrage}
    languages: [en, de]
    access: invitation
    logo: logo.png
    confirmation: {to: email}
  form:
    email: {type: email, readonly: true}
    team: {type: dropdown, choices: [Sales, IT], empty_label: Choose}
    number: {type: hidden, prefill: true}
    wish: {type: textinput, default: "Nothing for {{_user.name}}"}
`;
const FILES = { 'data/f/logo.png': PNG };
const LIST = encode(
  'Name;E-Mail;Team;Number;Language;Street\r\nZoë <b>;zoe@example.org;IT;007;de;1 Lane\r\n=Bo;bo@example.org;Sales;;en;\r\nCy;;;;;\r\n',
  'windows-1252',
);

const tableIn = (text) => parse(text, { bom: true, columns: true });
const linksOf = async (admin) =>
  Object.fromEntries(tableIn((await admin.get('/links/f')).text).map(({ name, link }) => [name, link]));

async function invited(env, more = {}) {
  const server = await hostForm(FORM, { env, files: FILES });
  const admin = await signIn(server);
  const result = await admin.post('/invitations/f', {
    action: 'invite',
    file: new File([LIST], 'people.csv'),
    ...more,
  });
  const { 'Zoë <b>': zoe, "'=Bo": bo, Cy: cy } = await linksOf(admin);
  return { server, admin, result, links: { zoe, bo, cy } };
}

describe.each(STORES)('in %s', (_store, environment) => {
  test('a link fills its form in, finds its draft again, and sends once', async () => {
    const { server, admin, result, links } = await invited(await environment());
    expect(textOf(result.text)).toMatch(/3 people got a new link\. .*The column “Street” fills no field/);
    const zoe = visitorOf(server);
    const page = await zoe.get(`${links.zoe}&number=1`);
    expect(['email', 'number', 'wish'].map((name) => inputValue(page.text, name))).toEqual([
      'zoe@example.org',
      '007',
      'Nothing for Zoë <b>',
    ]);
    expect(textOf(page.text)).toMatch(/Dieser Link gilt für .?Zoë <b> \(zoe@example.org\)/);
    expect(page.text).toMatch(/<html lang="de".*<option value="IT" selected/s);
    expect([(await zoe.get('/download/f?file=logo.png')).status, (await zoe.get('/f')).status]).toEqual([200, 403]);

    const { url: draftLink } = await zoe.submit(page, { _action: 'save', team: 'Sales', wish: 'A secret' });
    expect(inputValue((await visitorOf(server).get(links.zoe)).text, 'wish')).toBe('A secret');
    const withOthersRecord = await visitorOf(server).get(
      `${links.bo}&_record=${new URL(draftLink).searchParams.get('_record')}`,
    );
    expect(withOthersRecord.status).toBe(403);

    const forged = { _action: 'send', email: 'bo@example.org', number: '1', team: 'Sales' };
    const sends = await Promise.all(
      [links.zoe, draftLink, links.zoe].map((link, index) =>
        zoe.post(link, { ...forged, wish: `Tea ${index}` }, false),
      ),
    );
    expect(sends.map(({ status }) => status).toSorted()).toEqual([303, 409, 409]);
    expect((await admin.get('/export/f?format=json')).json).toMatchObject([
      {
        sender: { name: 'Zoë <b>', via: 'invitation' },
        data: { email: 'zoe@example.org', team: 'Sales', number: '007' },
      },
    ]);
    expect((await zoe.get(links.zoe)).text).not.toContain('name="wish"');
    expect(textOf((await admin.get('/invitations/f?show=answered')).text)).toMatch(
      /All 3 Answered 1 Not yet 2 .* Zoë <b> zoe@example.org \d{4}-/,
    );

    await zoe.post(`${links.bo}&number=1`, { ...forged, wish: 'Coffee' });
    expect((await admin.get('/export/f?format=json')).json[1].data).toEqual({
      email: 'bo@example.org',
      team: 'Sales',
      wish: 'Coffee',
    });
  });

  test('links are mailed, the rest is reminded once, and a withdrawn link opens nothing', async () => {
    const smtp = await startSmtp();
    const { server, admin, result, links } = await invited(
      { ...(await environment()), SMTP_URL: smtp.url },
      { mail: 'on', message: 'By <Friday>' },
    );
    expect(textOf(result.text)).toContain('2 people will get a mail. For 1 person, the list has no address.');
    await smtp.mail(1);
    const toZoe = smtp.mails.find(({ recipients }) => `${recipients}` === 'zoe@example.org');
    expect([toZoe.subject, toZoe.text]).toEqual([
      'Einladung: Umfrage',
      expect.stringContaining(`By <Friday>\n\n${links.zoe}\n`),
    ]);
    expect(toZoe.html).not.toMatch(/<Friday>|Zoë <b>/);

    await visitorOf(server).post(links.zoe, { _action: 'send', team: 'IT', wish: 'Tea' });
    const [privateLink] = /http\S+_record=\S+/.exec((await smtp.mail(2)).text);
    expect((await visitorOf(server).get(privateLink)).text).toContain('Tea');

    const list = await admin.get('/invitations/f');
    const remind = () =>
      admin.post('/invitations/f', { action: 'mail-all', shownAt: inputValue(list.text, 'shownAt') });
    expect((await Promise.all([remind(), remind()])).map(({ location }) => location.slice(-1)).toSorted()).toEqual([
      '0',
      '1',
    ]);
    expect(await smtp.mail(3)).toMatchObject({
      recipients: ['bo@example.org'],
      subject: 'Reminder: Staff survey',
      text: expect.stringContaining(links.bo),
    });

    const bo = visitorOf(server);
    const page = await bo.get(links.bo);
    await admin.post('/invitations/f', {
      action: 'withdraw',
      id: /value="(\w+)" aria-label="Tick =Bo"/.exec(list.text)[1],
    });
    const refused = await bo.submit(page, { _action: 'send', team: 'IT', wish: 'Typed meanwhile' });
    expect([refused.status, inputValue(refused.text, 'wish')]).toEqual([403, 'Typed meanwhile']);
    expect([(await bo.get('/download/f?file=logo.png')).status, (await bo.get(links.cy)).status]).toEqual([403, 200]);
    expect(server.log()).not.toContain(new URL(links.bo).searchParams.get('_invitation'));
  });

  test('the command gives the links back, and a running server sends its mail', async () => {
    const [smtp, env] = [await startSmtp(), await environment()];
    const site = makeSite({
      ...FILES,
      'data/f/config.yaml': FORM,
      'people.csv': LIST,
      'conf/settings.local.yaml': 'settings: {baseUrl: "https://forms.example.org"}',
    });
    const server = await hostSite(site, { env: { ...ADMIN, ...env, SMTP_URL: smtp.url } });
    const first = await run(site, ['invite', 'f', 'people.csv'], { env });
    const [zoe] = tableIn(first.stdout);
    expect(zoe).toMatchObject({
      Name: 'Zoë <b>',
      Street: '1 Lane',
      link: expect.stringMatching(/^https:\/\/forms.example.org\/f\?_invitation=\w{32}&_lang=de$/),
    });
    expect((await server.get(`/f${new URL(zoe.link).search}`)).status).toBe(200);

    const second = await run(site, ['invite', 'f', 'people.csv', '--mail'], { env });
    expect(second.stderr).toContain('Nobody is new. 3 people had a link already');
    await smtp.mail(1);
    expect(smtp.mails.map(({ text }) => text).join()).toContain(zoe.link);
    const activity = textOf((await (await signIn(server)).get('/activity')).text);
    expect(activity.match(/exported the personal links/g)).toHaveLength(1);
  });
});

test.skipIf(process.getuid?.() !== 0)("what root's commands write belongs to the site's owner", async () => {
  const site = makeSite({
    ...FILES,
    'data/f/config.yaml': FORM,
    'people.csv': LIST,
    'conf/settings.local.yaml': 'settings: {baseUrl: "https://forms.example.org"}',
  });
  chownSync(site.root, 4321, 4321);
  await run(site, ['invite', 'f', 'people.csv', '--mail']);
  await run(site, ['user', 'add', 'tool', '--role', 'program', '--forms', 'f']);
  const written = [...site.list('var'), 'var/access', 'var/outbox', 'conf/users.yaml'];
  expect(new Set(written.map((path) => statSync(site.path(path)).uid))).toEqual(new Set([4321]));
});

test('what was typed at a withdrawn link goes on to a new one, and is shown again before it is sent', async () => {
  const { server, admin, links } = await invited(ADMIN);
  const bo = visitorOf(server);
  const page = await bo.get(links.bo);
  const [, id] = /value="(\w+)" aria-label="Tick =Bo"/.exec((await admin.get('/invitations/f')).text);
  await admin.post('/invitations/f', { action: 'withdraw', id });
  await admin.post('/invitations/f', { action: 'invite', list: 'name,email\nBo,berg@example.org' });
  const entries = { _action: 'send', team: 'IT', wish: 'Typed meanwhile' };
  const afterSlip = await bo.submit(await bo.submit(page, entries), { _link: 'no link' });
  expect([afterSlip.status, textOf(afterSlip.text)]).toEqual([403, expect.stringContaining('Paste your new link')]);
  const form = await bo.submit(afterSlip, { _link: ` <${(await linksOf(admin)).Bo}> ` });
  expect([inputValue(form.text, 'wish'), server.site.records('f')]).toEqual(['Typed meanwhile', []]);
  await bo.submit(form, entries);
  expect(server.site.records('f').map(server.site.values)).toEqual([
    { email: 'berg@example.org', team: 'IT', wish: 'Typed meanwhile' },
  ]);
});

test('answers that their sender has withdrawn leave the link used up, and both sides are told', async () => {
  const { server, admin, links } = await invited(ADMIN);
  server.site.write('data/f/config.yaml', FORM.replace('logo:', 'editable: true\n    logo:'));
  const bo = visitorOf(server);
  const { url } = await bo.post(links.bo, { _action: 'send', team: 'IT', wish: 'Tea' });
  const marks = async () =>
    textOf((await admin.get('/invitations/f')).text).match(/=Bo bo@example.org [^@a-z]+ then taken back|taken back/g);
  const takenBackIn = (csv) => tableIn(csv).flatMap((row) => (row['taken back'] ? [row.email, row['taken back']] : []));
  expect([await marks(), takenBackIn((await admin.get('/links/f')).text)]).toEqual([null, []]);
  await bo.post(url, { _action: 'withdraw' });
  expect(await marks()).toEqual([expect.stringContaining('=Bo')]);
  expect(takenBackIn((await admin.get('/links/f')).text)).toEqual(['bo@example.org', 'yes']);
  expect(takenBackIn((await run(server.site, ['invite', 'f'])).stdout)).toEqual(['bo@example.org', 'yes']);
  const { text } = await bo.get(links.bo);
  expect([textOf(text), text.includes('Back to the form')]).toEqual([
    expect.stringMatching(/You withdrew .* can be sent only once/),
    false,
  ]);
});

test('nobody is mailed for a form that has closed', async () => {
  const { server, admin } = await invited(ADMIN);
  server.site.write('data/f/config.yaml', FORM.replace('logo:', 'closes: 2020-01-01\n    logo:'));
  const replies = [
    await admin.post('/invitations/f', { action: 'mail-all' }),
    await admin.post('/invitations/f', { action: 'invite', list: 'di@example.org', mail: 'on' }),
  ];
  for (const { status, text } of replies) expect([status, text.includes('The form is closed')]).toEqual([409, true]);
  expect(replies[1].text).toContain('di@example.org</textarea>');
  expect((await run(server.site, ['invite', 'f', '--remind'])).stderr).toContain('The form is closed');
  expect(textOf((await admin.get('/invitations/f')).text).match(/never/g)).toHaveLength(3);
});

test('a list with a mistake invites nobody, and stays on the page', async () => {
  const server = await hostForm(FORM, { env: ADMIN, files: FILES });
  const admin = await signIn(server);
  const { status, text } = await admin.post('/invitations/f', {
    action: 'invite',
    list: 'name\tteam\nAda\tIT\nBo\tSails',
  });
  expect([status, textOf(text)]).toEqual([422, expect.stringContaining('Line 3: “Sails” does not fit “team”')]);
  expect([text.includes('Bo\tSails</textarea>'), await linksOf(admin)]).toEqual([true, {}]);
});

test('an invitation is found with its person, and goes when it or its submission is erased', async () => {
  const { server, admin, links } = await invited(ADMIN);
  await visitorOf(server).post(links.zoe, { _action: 'send', team: 'IT', wish: 'Tea' });
  await admin.post('/delete/f', { scope: 'all', shownAt: `${Date.now()}` });
  const found = await admin.get('/people?q=bo@example.org');
  await admin.post('/people', { action: 'erase', held: /value="(invitation [^"]*)"[^>]* checked/.exec(found.text)[1] });
  expect(Object.keys(await linksOf(admin))).toEqual(['Cy']);
  expect((await visitorOf(server).get(links.zoe)).status).toBe(403);
  expect(server.site.list('var/access').map(server.site.read).join()).not.toMatch(/example\.org/);
});

test('invitations, and which of them have been used, move to the database', async () => {
  const env = await STORES[1][1]();
  const site = makeSite({ ...FILES, 'data/f/config.yaml': FORM });
  const onFiles = await startServer(site, { env: ADMIN });
  const admin = await signIn(onFiles);
  await admin.post('/invitations/f', { action: 'invite', list: 'ada@example.org\nbo@example.org' });
  const [ada, bo] = tableIn((await admin.get('/links/f')).text).map(({ link }) => `/f${new URL(link).search}`);
  const answers = { team: 'IT', wish: 'Tea' };
  await onFiles.json(ada, 'send', answers);
  await onFiles.stop();
  await run(site, ['storage', 'import'], { env });
  const server = await hostSite(site, { env });
  expect([(await server.json(ada, 'send', answers)).status, (await server.json(bo, 'send', answers)).status]).toEqual([
    409, 200,
  ]);
  expect(site.list('var/access')).toEqual([]);
});
