import { describe, expect, test } from 'vitest';
import { sentRecord, textOf } from '../support/admin.ts';
import { editing, openEditor } from '../support/editor.ts';
import { refusal, startSmtp } from '../support/smtp.ts';

const formWith = (meta = '', elements = '') =>
  `meta: {storage: individual, ${meta}}\nform: {name: {type: textinput}, ${elements}}\n`;
const FORM = formWith();
const ENV = { LISTED: 'listed-value', DATABASE_PASSWORD: 'other-value' };
const AUTHORS = {
  variables: ['LISTED'],
  webhooks: ['https://crm.example.org/hooks'],
  routes: ['/jobs/*'],
  plugins: ['randomizer'],
};
const hook = (url, secret = 'abc') => `webhook: {url: '${url}', secret: ${secret}}`;
const markdown = (text) => formWith('', `note: {type: markdown, markdown: ${JSON.stringify(text)}}`);

const FORBIDDEN = [
  [formWith('access: {password: $DATABASE_PASSWORD}'), 'environment variable'],
  [formWith('Access: {Password: DATABASE_PASSWORD}'), 'environment variable'],
  [formWith(hook('https://crm.example.org/hooks/a', 'env:DATABASE_PASSWORD')), 'environment variable'],
  [formWith(hook('https://elsewhere.example.org/hooks/a')), 'post answers to this address'],
  [formWith(hook('https://crm.example.org/hooks-old')), 'post answers to this address'],
  [formWith(hook('https://crm.example.org/hooks/../admin')), 'post answers to this address'],
  [formWith('routes: {aliases: [/jobs/a, /apply]}'), 'the address /apply'],
  [formWith('routes: {default: /apply}'), 'the address /apply'],
  [formWith('routes: {canonical: /apply}'), 'the address /apply'],
  [formWith('redirect: "https://example.org"'), 'the address https://example.org'],
  [formWith('plugins: {range: false}'), 'settings of the plugin `range`'],
  [formWith('export: inner/values.yaml'), 'only `values.yaml`'],
  [formWith('logo: inner/own.txt'), 'a form that is not yours'],
  [formWith('', 'town: {type: dropdown, choices_from: inner/./own.txt}'), 'a form that is not yours'],
  [markdown('<script src="/_assets/a.js"></script>'), '`<script>`'],
  [markdown('<div><\uf8f0script src="/a.js"></div>'), '`<script>`'],
  [markdown('<IFRAME src="https://example.org"></IFRAME>'), '`<IFRAME>`'],
  [markdown('<img src="/a.png" onerror="alert(1)">'), '`<img>`'],
  [markdown('<a href="javascript:alert(1)">a</a>'), '`<a>`'],
  [formWith('success: "<form action=/x>"'), '`<form>`'],
  [formWith('languages: [en, de]', 'a: {type: checkbox, label: {en: Fine, de: "<embed src=/a>"}}'), '`<embed>`'],
  [formWith('', 'a: {type: radioset, choices: [A, "B <object data=/a>"]}'), '`<object>`'],
];

const siteOptions = {
  as: 'amir',
  env: ENV,
  settings: { authors: AUTHORS },
  files: {
    'data/f/inner/config.yaml': FORM,
    'data/f/inner/own.txt': 'label\nzebra',
    'data/f/inner/values.yaml': 'name: zebra',
  },
};

describe('an author', () => {
  test('cannot add what reaches beyond the form, and an admin can', async () => {
    const { editor, server, file } = await openEditor(FORM, siteOptions);
    const boss = await editing(server, 'boss');
    for (const [text, message] of FORBIDDEN) {
      const complaints = await editor.complaints(text);
      expect(complaints, text).toContainEqual(expect.stringContaining(message));
      expect(complaints.find((each) => each.includes(message))).toMatch(/^error/);
      expect((await editor.get('/preview/f')).text, text).not.toMatch(/zebra|<iframe|onerror/i);
      await editor.press('publish', text);
      expect(file(), text).toBe(FORM);
      expect((await boss.check(text)).form, text).toBeDefined();
    }
  });

  test('may keep each of those once an admin has published it', async () => {
    const { server, site, file } = await openEditor(FORM, siteOptions);
    for (const [text] of FORBIDDEN.filter(([each]) => !each.includes('choices_from'))) {
      site.write('data/f/config.yaml', text);
      const edited = text.replace('name: {', 'name: {label: Edited, ');
      await (await editing(server, 'amir')).press('publish', edited);
      expect(file()).toBe(edited);
    }
  });

  test('may add what the site lists, and ordinary HTML', async () => {
    const { editor, file } = await openEditor(FORM, siteOptions);
    const meta = `access: {password: $LISTED}, ${hook('https://crm.example.org/hooks/a', '$LISTED')}, routes: {aliases: [/jobs/cook]}, plugins: {randomizer: true}, export: values.yaml`;
    const text = formWith(
      meta,
      `a: {type: markdown, markdown: '<p class="mt-3">Write \`<script>\` <a href="/online=1">here</a></p>'}, b: {type: hr, visible: "length(name) <3"}`.replace(
        '`<script>`',
        '&lt;script&gt;',
      ),
    );
    expect(await editor.complaints(text)).toEqual([]);
    await editor.press('publish', text);
    expect(file()).toBe(text);
  });

  test('is told that the answers of their own form are not theirs to read', async () => {
    const { status, text } = await (await openEditor(FORM, { as: 'amir' })).editor.get('/submissions/f');
    expect([status, textOf(text)]).toEqual([403, expect.stringContaining('its answers are not yours to read')]);
  });

  test('cannot tell a variable that is set from one that is not', async () => {
    const { editor } = await openEditor(FORM, siteOptions);
    for (const naming of [
      (name) => `access: {password: $${name}}`,
      (name) => hook('https://crm.example.org/hooks', `$${name}`),
    ])
      expect(await editor.check(formWith(naming('DATABASE_PASSWORD')))).toEqual(
        await editor.check(formWith(naming('DATABASE_PASSWORX'))),
      );
  });

  test('gets no answers and no file of another form through the page of files', async () => {
    const files = {
      ...siteOptions.files,
      'data/g/own.txt': 'zebra',
      'data/f/values.yaml': 'name: zebra',
      'data/f/uploads/a.txt': 'zebra',
      'data/f/mine.txt': 'mine',
    };
    const { editor } = await openEditor(FORM, { ...siteOptions, files });
    expect((await editor.get('/files/f?file=mine.txt')).text).toBe('mine');
    for (const name of [
      'values.yaml',
      'uploads/a.txt',
      '../g/own.txt',
      'inner/own.txt',
      'x/../inner/own.txt',
      '../../conf/users.yaml',
    ])
      expect((await editor.get(`/files/f?file=${encodeURIComponent(name)}`)).status, name).toBe(404);
    expect((await editor.get('/files/f')).text).not.toMatch(/values|uploads\/|inner/);
  });

  test('learns from the definitions alone which answers would lose their field, unless they may read them', async () => {
    const before = formWith('', 'town: {type: radioset, choices: [North, South]}');
    const { editor, server } = await openEditor(before, { as: 'amir', files: sentRecord(1, 'name: Ada\ntown: Zebra') });
    const after = before.replace('name:', 'person:').replace(', South', '');
    const seen = textOf((await editor.press('review', after)).text);
    expect(seen).toMatch(/add was: name at its new place.*“South” is no longer a choice/);
    expect(seen).not.toMatch(/Zebra|1 record/);
    expect(textOf((await (await editing(server, 'bea')).press('review', after)).text)).toMatch(/“Zebra”.*1 record/);
  });

  const SHARED = 'meta: {storage: shared}\nform: {name: {type: textinput}}\n';
  const saved = (values) => ({ 'data/f/values.yaml': `# formfolder values 1\n${values}\n` });

  test.each([
    [
      'open a record that a password protects',
      SHARED.replace('shared', 'shared, access: {password: $LISTED}'),
      saved('name: Ada'),
      SHARED,
    ],
    ['open a closed form again', SHARED.replace('shared', 'shared, closes: 2020-01-01'), saved('name: Ada'), SHARED],
    ['bring a former shared record back', FORM, saved('name: Ada'), SHARED],
    [
      'give a field to an answer that has none',
      SHARED,
      saved('name: Ada\nsalary: 5'),
      SHARED.replace('name', 'salary'),
    ],
    ['have records deleted', FORM, sentRecord(1, 'name: Ada'), formWith('retention: 1d')],
  ])('who may not read cannot %s, and one who may can', async (_what, before, files, after) => {
    const { editor, server, file } = await openEditor(before, { as: 'amir', env: ENV, files });
    const { status, text } = await editor.press('publish', after);
    expect([status, textOf(text), file()]).toEqual([403, expect.stringContaining('you may not read'), before]);
    await (await editing(server, 'bea')).press('publish', after);
    expect(file()).toBe(after);
  });

  test('who may not read can change a shared form whose record everyone sees anyway', async () => {
    const { editor, file } = await openEditor(SHARED, { as: 'amir', files: saved('name: Ada') });
    await editor.press('publish', `${SHARED}# checked\n`);
    expect(file()).toContain('# checked');
  });

  test('who may not read cannot have waiting mail sent elsewhere', async () => {
    const smtp = await startSmtp({ judge: () => refusal(550, 'No') });
    const before = formWith('email: {recipients: office@example.org}');
    const { editor, server, file } = await openEditor(before, { as: 'amir', env: { SMTP_URL: smtp.url } });
    await server.json('/f', 'send', { name: 'Ada' });
    expect(textOf((await editor.press('publish', before.replace('office', 'amir'))).text)).toContain(
      'waiting to be delivered',
    );
    await editor.press('publish', `${before}# checked\n`);
    expect(file()).toBe(`${before}# checked\n`);
  });

  test.each(['hr/values.yaml', 'hr/live.yaml', 'hr/taken'])(
    'cannot make %s by a post that passes the page New form by',
    async (name) => {
      const files = { 'data/hr/config.yaml': formWith('routes: {aliases: [/hr/taken]}') };
      const { server, site } = await openEditor(FORM, { files });
      const editor = await editing(server, 'amir', name);
      await editor.press('publish', FORM);
      await editor.upload('a.txt', 'text');
      expect(site.has(`data/${name}`)).toBe(false);
    },
  );
});
