import { describe, expect, test } from 'vitest';
import { ADMIN_ROUTES } from '../../dist/admin/routes.js';
import { KEY, KEY_HASH, PASSWORD, PASSWORD_HASH, usersFile } from '../support/accounts.ts';
import { signIn, textOf } from '../support/admin.ts';
import { hostSite } from '../support/hosted.ts';
import { dataUrl, makeSite } from '../support/server.ts';
import { refusal, startSmtp } from '../support/smtp.ts';

/** Every text of the form that the reader may not have holds this word. */
const HIDDEN = /zebra/i;

const formOf = (word) => `
meta:
  title: ${word} title
  access: invitation
  email: {recipients: ${word}@example.org}
form:
  name: {type: textinput, label: ${word} label}
  papers: {type: upload}
  rules: {type: download, href: rules.txt}
`;

const USERS = {
  boss: { role: 'admin', password: PASSWORD_HASH },
  rita: { role: 'reader', forms: ['hr/*'], password: PASSWORD_HASH },
  amir: { role: 'author', forms: ['hr/*'], password: PASSWORD_HASH },
  bea: { role: 'author', forms: ['*'], reads: ['hr/*'], password: PASSWORD_HASH },
  tool: { role: 'program', forms: ['*'], key: KEY_HASH },
};

/** Two forms, each with a record, a file, an invitation, and mails that have failed. */
async function openOffice() {
  const smtp = await startSmtp({ judge: () => refusal(550, 'No') });
  const site = makeSite({
    ...usersFile(USERS),
    'data/zebra-broken/config.yaml': 'form: {a: {type: zebra}}',
    'conf/settings.local.yaml': 'settings: {editor: true}',
  });
  const words = { 'hr/leave': 'otter', zebra: 'zebra' };
  for (const [form, word] of Object.entries(words)) {
    site.write(`data/${form}/config.yaml`, formOf(word));
    site.write(`data/${form}/rules.txt`, `${word} rules`);
  }
  const server = await hostSite(site, { env: { SMTP_URL: smtp.url } });
  const boss = await signIn(server, { name: 'boss', password: PASSWORD });
  const things = {};
  for (const [form, word] of Object.entries(words)) {
    const data = { name: `Ann ${word}`, papers: [{ file: `${word}.txt`, content: dataUrl(`${word} paper`) }] };
    await server.json(`/${form}`, 'send', data, { authorization: `Bearer ${KEY}` });
    await boss.post(`/invitations/${form}`, { action: 'invite', list: `Ann ${word} <ann@example.org>`, mail: 'on' });
    const [record] = site.records(form);
    const [hash, key] = [record.slice(-32), site.values(record).papers[0].path.replace('uploads/', '')];
    const invitation = site.list(`var/access/invitations/${form}`)[0].slice(-37, -5);
    things[form] = { form, hash, key, invitation, mail: `${hash.slice(-20)}-mail` };
  }
  await expect.poll(async () => textOf((await boss.get('')).text)).toContain('4 deliveries have failed');
  return { server, site, own: things['hr/leave'], other: things.zebra };
}

/**
 * For each route, the requests that aim at one form's things, and what a reader gets for a form of their own. A route
 * that is missing here fails the tests.
 */
const PROBES = {
  'get /': [200, () => ['/']],
  'get /sign-in': [303, () => ['/sign-in']],
  'post /sign-in': [401, () => [['/sign-in', { name: 'tool', password: KEY }]]],
  'get /plugins': [403, () => ['/plugins']],
  'get /plugins/:name': [403, () => ['/plugins/randomizer']],
  'post /plugins/:name': [403, () => [['/plugins/randomizer', { _action: 'refresh' }]]],
  'get /activity': [403, () => ['/activity']],
  'get /outbox': [200, () => ['/outbox']],
  'get /outbox/:id': [200, ({ mail, key }) => [`/outbox/${mail}`, `/outbox/${mail}?_file=${key}`]],
  'get /people': [200, () => ['/people?q=ann']],
  'get /submissions/*name': [200, ({ form }) => [`/submissions/${form}`, `/submissions/${form}?q=ann`]],
  'get /record/*name': [
    200,
    ({ form, hash, key }) => [`/record/${form}?id=${hash}`, `/record/${form}?id=${hash}&_file=${key}`],
  ],
  'get /qr/*name': [200, ({ form }) => [`/qr/${form}`]],
  'get /summary/*name': [200, ({ form }) => [`/summary/${form}`]],
  'get /export/*name': [200, ({ form }) => [`/export/${form}`, `/export/${form}?format=json`]],
  'get /download/*name': [200, ({ form }) => [`/download/${form}?file=rules.txt`]],
  'get /invitations/*name': [200, ({ form }) => [`/invitations/${form}`]],
  'get /links/*name': [403, ({ form }) => [`/links/${form}`]],
  'get /new': [403, () => ['/new']],
  'post /new': [403, ({ form }) => [['/new', { name: 'hr/copy', start: 'copy', original: form }]]],
  'get /edit/*name': [403, ({ form }) => [`/edit/${form}`]],
  'post /check/*name': [403, ({ form }) => [[`/check/${form}`, { base: '', definition: formOf('heron') }]]],
  'post /edit/*name': [403, ({ form }) => [[`/edit/${form}`, { action: 'discard' }]]],
  'get /preview/*name': [403, ({ form }) => [`/preview/${form}`]],
  'post /preview/*name': [403, ({ form }) => [[`/preview/${form}`, { _action: 'restore', _view: 'sent' }]]],
  'get /versions/*name': [403, ({ form }) => [`/versions/${form}`]],
  'get /files/*name': [403, ({ form }) => [`/files/${form}`, `/files/${form}?file=rules.txt`]],
  'post /files/*name': [403, ({ form }) => [[`/files/${form}`, { file: new File(['text'], 'new.txt') }]]],
  'post /submissions/*name': [
    200,
    ({ form, hash }) => [[`/submissions/${form}`, { action: 'export', format: 'csv', id: hash }]],
  ],
  'post /record/*name': [303, ({ form, hash }) => [[`/record/${form}?id=${hash}`, { note: 'Seen' }]]],
  'post /people': [
    200,
    ({ form, hash, mail, invitation }) => [
      [
        '/people',
        { action: 'ask', held: [`record ${hash} ${form}`, `delivery ${mail}`, `invitation ${invitation} ${form}`] },
      ],
    ],
  ],
  'post /invitations/*name': [
    403,
    ({ form, invitation }) => [[`/invitations/${form}`, { action: 'withdraw', id: invitation }]],
  ],
  'post /outbox': [303, ({ mail }) => [['/outbox', { id: mail }]]],
  'post /outbox/:id/discard': [303, ({ mail }) => [[`/outbox/${mail}/discard`, {}]]],
  'post /delete/*name': [303, ({ form, hash }) => [[`/delete/${form}`, { id: hash }]]],
  'post /sign-out': [303, () => [['/sign-out', {}]]],
};

const NAMES = Object.keys(PROBES);
const OF_EDITOR = NAMES.filter((name) => /^\w+ \/(new|edit|check|preview|versions|files)\b/.test(name));
const OPEN_TO_ALL = ['get /', 'get /sign-in', 'post /sign-in'];

/** The replies to one route's probes. */
async function probe(client, name, things) {
  const replies = [];
  for (const each of PROBES[name][1](things))
    replies.push(await (Array.isArray(each) ? client.post(...each) : client.get(each)));
  return replies;
}

const contentsOf = (site, ...folders) =>
  folders
    .flatMap(site.list)
    .filter((path) => !path.includes('.index'))
    .map((path) => [path, site.read(path)]);

test("the probes are the router's own list of routes", () => {
  expect(NAMES.toSorted()).toEqual(ADMIN_ROUTES.map(({ method, path }) => `${method} ${path}`).toSorted());
});

describe('every route', () => {
  test.each([
    ['someone who is not signed in', {}],
    ['a program with its key', { authorization: `Bearer ${KEY}` }],
  ])('shows and changes nothing for %s', async (_who, headers) => {
    const { server, site, other } = await openOffice();
    const before = contentsOf(site, 'data', 'var/access', 'var/outbox');
    const client = {
      get: (path) => server.get(`/_admin${path}`, headers),
      post: (path, entries) => server.post(`/_admin${path}`, entries, headers),
    };
    for (const name of NAMES) {
      for (const { status, text } of await probe(client, name, other)) {
        expect([name, status]).toEqual([name, OPEN_TO_ALL.includes(name) ? PROBES[name][0] : 401]);
        expect(textOf(text), name).not.toMatch(/zebra|otter/);
      }
    }
    expect(contentsOf(site, 'data', 'var/access', 'var/outbox')).toEqual(before);
  });

  test('works for an admin, on any form', async () => {
    const { server, site, other } = await openOffice();
    const boss = await signIn(server, { name: 'boss', password: PASSWORD });
    for (const name of NAMES.filter((each) => each !== 'post /sign-in'))
      for (const { status } of await probe(boss, name, other)) expect(status, name).toBeLessThan(400);
    expect(site.records('zebra')).toEqual([]);
  });

  test('works for a reader on their own forms, unless it is for admins, and never names another form', async () => {
    const { server, site, own } = await openOffice();
    const rita = await signIn(server, { name: 'rita', password: PASSWORD });
    expect(textOf((await rita.get('')).text)).toContain('1 delivery has failed');
    for (const name of NAMES) {
      for (const { status, text } of await probe(rita, name, own)) {
        expect([name, status]).toEqual([name, PROBES[name][0]]);
        expect(text, name).not.toMatch(HIDDEN);
        expect(text, name).not.toMatch(/_invitation=|-invitation"/);
      }
    }
    expect(site.records('hr/leave')).toEqual([]);
  });

  test('of the editor works for an author on their own forms, and no route gives them an answer', async () => {
    const { server, site, own } = await openOffice();
    const amir = await signIn(server, { name: 'amir', password: PASSWORD });
    const answers = () => contentsOf(site, 'data/hr/leave/submissions', 'var/outbox', 'var/access/invitations');
    const before = answers();
    for (const name of NAMES) {
      for (const { status, text } of await probe(amir, name, own)) {
        if (OF_EDITOR.includes(name)) expect(status, name).toBeLessThan(400);
        else if (name.endsWith('*name')) expect([403, 404], name).toContain(status);
        expect(text, name).not.toMatch(/zebra|Ann otter|otter paper|1 sent|has failed|_invitation=/i);
      }
    }
    expect(answers()).toEqual(before);
  });

  test('gives an author the answers of the forms in `reads`, and of no others that they write', async () => {
    const { server, own, other } = await openOffice();
    const bea = await signIn(server, { name: 'bea', password: PASSWORD });
    for (const name of NAMES.filter((each) => !/sign-out/.test(each))) {
      for (const { text } of await probe(bea, name, other)) expect(text, name).not.toMatch(/Ann zebra|zebra paper/);
      if (!OF_EDITOR.includes(name))
        for (const { status } of await probe(bea, name, own)) expect([name, status]).toEqual([name, PROBES[name][0]]);
    }
  });

  test.each([
    ['a reader', 'rita'],
    ['an author', 'amir'],
  ])("answers %s about another form's things as it does about things that do not exist", async (_role, account) => {
    const { server, site, other } = await openOffice();
    const person = await signIn(server, { name: account, password: PASSWORD });
    const none = {
      form: 'nowhere',
      hash: 'a'.repeat(32),
      key: 'b'.repeat(32),
      invitation: 'c'.repeat(32),
      mail: 'd-mail',
    };
    const before = contentsOf(site, 'data', 'var/access', 'var/outbox');
    const seen = async (name, things) =>
      (await probe(person, name, things)).map(({ status, text, location }) => [name, status, text, location]);
    for (const name of NAMES.filter((each) => !/sign-/.test(each))) {
      const expected = await seen(name, none);
      expect(JSON.stringify(expected)).not.toMatch(HIDDEN);
      for (const form of ['zebra', 'zebra-broken', 'hr%2F..%2Fzebra'])
        expect(await seen(name, { ...other, form })).toEqual(expected);
    }
    // The other form's record, asked for under the name of their own.
    for (const name of NAMES.filter((each) => !/sign-|\/export|\/links|post \/(new|files)/.test(each)))
      expect(JSON.stringify(await seen(name, { ...other, form: 'hr/leave' }))).not.toMatch(HIDDEN);
    await person.post('/people', { action: 'erase', held: [`record ${other.hash} zebra`, `delivery ${other.mail}`] });
    expect(contentsOf(site, 'data', 'var/outbox')).toEqual(before.filter(([path]) => !path.startsWith('var/access')));
  });
});
