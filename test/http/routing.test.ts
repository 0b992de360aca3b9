import { expect, test } from 'vitest';
import { attach, control, press, visit } from '../support/browser.ts';
import { hostSite } from '../support/hosted.ts';
import { makeSite, run } from '../support/server.ts';

const formWith = (title, meta = '') =>
  `meta: {title: ${title}, listed: true, ${meta}}\nform: {a: {type: textinput}, file: {type: upload, validation: {required: false}}}`;
const siteWith = (settings, files = {}) =>
  makeSite({
    'conf/settings.local.yaml': `settings:${settings}`,
    'data/hr/config.yaml': formWith('HR'),
    'data/hr/leave/config.yaml': formWith('Leave', 'storage: individual'),
    'data/grant/config.yaml': formWith('Grant', 'routes: {default: /apply, canonical: /canon, aliases: [/förderung/]}'),
    'data/moved/config.yaml': 'meta: {redirect: "/grant[301]"}',
    ...files,
  });

/** Each address with the title that it serves, or where it leads. */
async function expectRoutes(server, table, method = 'GET') {
  const found = {};
  for (const address of Object.keys(table)) {
    const { status, location, text } = await server.request(address, {
      method,
      body: method === 'POST' ? new URLSearchParams('_action=refresh') : undefined,
    });
    found[address] = status === 200 ? /<title>(.*)</.exec(text)[1] : `${status} ${location ?? ''}`.trim();
  }
  expect(found).toEqual(table);
}

const RULES = `
  routes:
    /urlaub: /hr/leave
    /hr: /grant
    /(staff|people)/(.*): /hr/$2
    /money: /apply
  redirects:
    /old: /hr
    /gone: /hr[308]
    /index\\.php\\?form=(\\w+): /$1[301]
    /hr\\?page=2: /grant
    /find/(.*): /hr?q=$1
    /go/(.*): /$1
    /out(.*): https://www.example.org$1
`;

test('an address with .html falls back to the form without it', async () => {
  const rules = `
  routes:
    /complex/(category|section)/(.*): /blog/$1/folder/$2
    /urlaub: /hr/leave
    /fixed: /hr.html
  redirects:
    /jump/(.*): /blog/section/folder/$1
    /grant.html: /hr
`;
  const site = siteWith(rules, {
    'data/blog/section/folder/article-2/config.yaml': formWith('Article'),
    'public/apply.html': '<title>File</title>',
  });
  const server = await hostSite(site);
  await expectRoutes(server, {
    '/complex/section/article-2.html': 'Article',
    '/complex/section/article-3.html': '404',
    '/jump/article-2.html': '302 /blog/section/folder/article-2.html',
    '/blog/section/folder/article-2.html': 'Article',
    '/urlaub.htm': 'Leave',
    '/fixed': 'HR',
    '/grant.html': '302 /hr',
    '/apply.html': 'File',
    '/.html': '404',
  });
  await expectRoutes(server, { '/complex/section/article-2.html': 'Article' }, 'POST');
  expect((await run(site, ['check'])).stdout).toContain('no problems');
});

test('a route may name a query, and its form can be saved and sent', async () => {
  const rules = `
  routes:
    /index\\.php\\?form=(\\w+): /hr/$1
    /hr\\?page=2: /grant
    /hr(\\?.*)?: /hr/leave
`;
  const server = await hostSite(siteWith(rules));
  await expectRoutes(server, {
    '/index.php?form=leave': 'Leave',
    '/index.php?form=nothing': '404',
    '/index.php': '404',
    '/hr?page=2': 'Grant',
    '/hr?page=3': 'HR',
  });
  const page = await visit(`${server.url}/index.php?form=leave`);
  await control(page, 'a').fill('Ada');
  await attach(page, 'file', [['a.txt', 'text']]);
  await press(page, 'Save');
  await press(page, 'Send');
  expect(server.site.values(server.site.records('hr/leave')[0])).toMatchObject({ a: 'Ada', file: [{ file: 'a.txt' }] });
});

test('aliases and redirects match whole paths, where no form does', async () => {
  const server = await hostSite(siteWith(RULES));
  await expectRoutes(server, {
    '/urlaub': 'Leave',
    '/urlaub/more': '404',
    '/x/urlaub': '404',
    '/hr': 'HR',
    '/people/leave': 'Leave',
    '/people/nobody': '404',
    '/money': 'Grant',
    '/apply': 'Grant',
    '/f%C3%B6rderung': 'Grant',
    '/grant': 'Grant',
    '/moved?a=1': '301 /grant?a=1',
    '/old?a=1%202': '302 /hr?a=1%202',
    '/gone': '308 /hr',
    '/index.php?form=hr': '301 /hr',
    '/index.php': '404',
    '/hr?page=2': '302 /grant',
    '/find/a&b=c': '302 /hr?q=a%26b%3Dc',
    '/canon': 'Grant',
    '/hr/leave/?a=1': '302 /hr/leave?a=1',
    '/urlaub/': '302 /urlaub',
    '/out/a%20b': '302 https://www.example.org/a%20b',
  });
  await expectRoutes(server, { '/hr/?a=1': '307 /hr?a=1', '/old': '307 /hr', '/urlaub': 'Leave' }, 'POST');
  expect((await server.get('/grant')).text).toContain('<link rel="canonical" href="/canon">');
  expect((await server.get('/')).text).toContain('href="/apply"');
});

test('a capture never leads to another site', async () => {
  await expectRoutes(await hostSite(siteWith(RULES)), {
    '/go//example.org': '302 /example.org',
    '/go///example.org/': '302 /example.org/',
    '/go/%5Cexample.org': '302 /%5Cexample.org',
    '/go/%2Fexample.org': '302 /%2Fexample.org',
    '/go/%09/example.org': '302 /%09/example.org',
    '/out.other.example': '404',
    '/out@other.example': '404',
    '//hr/': '302 /hr',
  });
});

test('the home form is at /, and drops out of the addresses below it', async () => {
  const pages = '{redirect_default_route: true, redirect_default_code: 301, redirect_trailing_slash: false}';
  const server = await hostSite(siteWith(` {home: {alias: /hr, hide_in_urls: true}, pages: ${pages}}`));
  await expectRoutes(server, {
    '/': 'HR',
    '/leave': 'Leave',
    '/leave/': 'Leave',
    '/hr': '301 /',
    '/hr/leave?a=1': '301 /leave?a=1',
    '/grant': '301 /apply',
  });
  await expectRoutes(server, { '/': 'HR', '/grant?a=1': '308 /apply?a=1' }, 'POST');
});

test('Save, uploads, private links and Send work at an alias, and a new alias is live at once', async () => {
  const server = await hostSite(siteWith(RULES));
  const page = await visit(`${server.url}/staff/leave`);
  await control(page, 'a').fill('Ada');
  await attach(page, 'file', [['a.txt', 'kept']]);
  await press(page, 'Save');
  expect(await page.getByLabel('Your private link').inputValue()).toContain('/staff/leave?_record=');
  expect((await server.get(await page.getByRole('link', { name: 'a.txt' }).getAttribute('href'))).text).toBe('kept');
  await press(page, 'Send');
  expect(page.url()).toMatch(/\/staff\/leave\?_record=.*_sent/);
  server.site.write('data/hr/config.yaml', formWith('HR', 'routes: {aliases: /personal}'));
  await expectRoutes(server, { '/personal': 'HR' });
});

test('check reports bad patterns, loops, missing targets and addresses that are claimed twice', async () => {
  const settings = `
  routes:
    /a(: /hr
    /b: /nowhere
    /c: /d
    /d: /c
  redirects:
    /e/(.*): /e/more/$1
    /f: /hr[200]
    /g: /$1
    /h: /nowhere
    /hr: /grant
  home: {alias: /nothing}`;
  const { status, stdout } = await run(
    siteWith(settings, { 'data/other/config.yaml': formWith('Other', 'routes: {aliases: [/apply, /hr]}') }),
    ['check', '--json'],
  );
  const expected = [
    [3, 'not a valid pattern'],
    [4, 'no form at /nowhere'],
    [5, 'loop'],
    [6, 'loop'],
    [8, 'loop'],
    [9, '[200]'],
    [10, '$1 has no'],
    [11, 'no form at'],
    [12, 'never used'],
    [13, 'names no form'],
  ];
  const found = JSON.parse(stdout).sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  expect([status, found.map(({ line, message }) => [line, message])]).toEqual([
    1,
    [...expected, [1, 'other and grant both claim /apply'], [1, 'other and hr both claim /hr']].map(([line, words]) => [
      line,
      expect.stringContaining(words),
    ]),
  ]);
});

test('check reports two forms that hide_in_urls would give one address', async () => {
  const site = makeSite({
    'conf/settings.local.yaml': 'settings: {home: {alias: /hr, hide_in_urls: true}}',
    ...Object.fromEntries(['hr', 'hr/leave', 'leave'].map((name) => [`data/${name}/config.yaml`, 'form: {}'])),
  });
  expect((await run(site, ['check'])).stdout).toContain('the forms hr/leave and leave both claim /leave');
});
