import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { sentRecord, textOf } from '../support/admin.ts';
import { editing, hiddenIn, openEditor } from '../support/editor.ts';
import { readPdf } from '../support/pdf.ts';
import { inputValue, PNG } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const FORM = 'meta: {storage: individual}\nform: {name: {type: textinput}}';
const lettersIn = (html) => Array.from(html.matchAll(/srcdoc="([^"]*)"/g), ([, letter]) => textOf(decodeHTML(letter)));

const SPY = `export default (plugin) => {
  for (const name of ['validate', 'saved', 'sent', 'mail']) plugin.on(name, () => { globalThis.heardInPreview = name; });
};`;

test.each(['shared', 'individual', 'none'])(
  'with storage %s, Send and Save show what they would do, and do none of it',
  async (storage) => {
    const smtp = await startSmtp();
    const { editor, site, server } = await openEditor(FORM, {
      env: { SMTP_URL: smtp.url },
      files: { 'plugins/spy/index.js': SPY, 'plugins/spy/package.json': '{"type": "module"}' },
    });
    await editor.check(`
    meta:
      storage: ${storage}
      export: values.yaml
      success: Thanks, {{name}}.
      webhook: {url: '${server.url}/hook', secret: abc}
      email: {recipients: office@example.org, subject: 'From {{name}}', pdf: true}
      confirmation: {to: email, text: 'Dear {{name}}'}
    form:
      name: {type: textinput}
      email: {type: email}
      photo: {type: upload}
  `);
    const filesOf = () => site.list('').filter((path) => !path.endsWith('lock'));
    const before = filesOf();
    const { token } = (await editor.tryOut({ _action: 'upload', photo: new File([PNG], 'me.png') })).json;
    const answers = { name: 'Ada <b>', email: 'ada@example.org', '_file.photo': token };
    expect(textOf((await editor.tryOut({ ...answers, email: 'none', _action: 'send' })).text)).toContain(
      'Enter one email address',
    );
    if (storage !== 'none')
      expect(textOf((await editor.tryOut({ ...answers, _action: 'save' })).text)).toContain(
        'The preview has stored nothing',
      );
    const { text } = await editor.tryOut({ ...answers, _action: 'send' });
    expect(textOf(text)).toMatch(
      /Thanks, +Ada <b> .*posted to 127.*To +office@example.org +Subject +From Ada <b> +Attached +me.png.*To +ada@example.org/,
    );
    expect(lettersIn(text)).toEqual([expect.stringMatching(/Name +Ada <b>/), expect.stringContaining('Dear Ada <b>')]);
    const pdf = readPdf((await editor.tryOut({ ...hiddenIn(text), _view: 'pdf:0' })).bytes);
    expect([pdf.text, pdf.pictures()]).toEqual([expect.stringContaining('Ada <b>'), ['1x1']]);
    expect(filesOf()).toEqual(before);
    expect([smtp.mails, globalThis.heardInPreview]).toEqual([[], undefined]);
    // The same plugin does hear of the published form.
    await server.json('/f', 'save', { name: 'Ada' });
    expect(globalThis.heardInPreview).toBe('saved');
    delete globalThis.heardInPreview;
  },
);

test('the mails follow their conditions, and can be seen before every question is answered', async () => {
  const { editor } = await openEditor(`
    meta:
      storage: individual
      email: [{recipients: a@example.org, when: "topic == 'A'"}, {recipients: b@example.org, when: "topic == 'B'"}]
    form: {topic: {type: radioset, choices: [A, B]}, name: {type: textinput}}
  `);
  const shown = async (entries) =>
    textOf((await editor.tryOut({ ...entries, _action: 'restore', _view: 'sent' })).text);
  expect(await shown({ topic: 'B' })).toMatch(/would first ask for 1 answer that is.*To +b@example.org/);
  expect(await shown({ topic: 'B' })).not.toContain('a@example.org');
  expect(await shown({})).toContain('mailed to nobody, since no when holds');
});

test('test answers stay, and what nobody has touched takes its new default', async () => {
  const formWith = (word) =>
    `form: {a: {type: textinput, default: ${word}}, b: {type: textinput, default: ${word}}, rows: {type: clone, children: {c: {type: textinput}}}}`;
  const { editor } = await openEditor(formWith('first'));
  let page = (await editor.get('/preview/f')).text;
  let typed = { a: 'mine', b: 'first', 'rows[0].c': 'one', 'rows[1].c': 'two' };
  for (const word of ['second', 'third']) {
    await editor.check(formWith(word));
    page = (
      await editor.tryOut({ ...hiddenIn(page.replace(/<template.*<\/template>/s, '')), ...typed, _action: 'restore' })
    ).text;
    typed = Object.fromEntries(Object.keys(typed).map((name) => [name, inputValue(page, name)]));
    expect(typed).toEqual({ a: 'mine', b: word, 'rows[0].c': 'one', 'rows[1].c': 'two' });
    expect(page).not.toContain('id="ff-notice"');
  }
});

test('a change of language keeps the meaning of a date', async () => {
  const { editor } = await openEditor(
    'meta: {languages: [en-US, de]}\nform: {day: {type: date, label: {en: Day, de: Tag}}}',
  );
  const english = (await editor.get('/preview/f')).text;
  const { text } = await editor.tryOut({ ...hiddenIn(english), day: '04/03/2026', _action: 'restore' }, '?_lang=de');
  expect([textOf(text), inputValue(text, 'day')]).toEqual([expect.stringContaining('Tag'), '03.04.2026']);
});

test('it shows the last text without an error, the same whether it was compiled just before or not', async () => {
  const { editor, server } = await openEditor(FORM);
  await editor.check(`${FORM.replace('{storage', '{title: Good, storage')}`);
  for (const broken of ['form: [', 'form: [[']) expect((await editor.check(broken)).form).toBeUndefined();
  const withoutId = ({ text }) => text.replace(/name="_token" value="[^"]*"/, '');
  const remembered = withoutId(await editor.get('/preview/f'));
  expect(remembered).toContain('Good');
  expect(withoutId(await (await editing(server, 'boss')).get('/preview/f'))).toBe(remembered);
  expect(withoutId(await (await editing(server, 'ally')).get('/preview/f'))).not.toContain('Good');
});

test('a form that is protected, closed, full or moved is open in it, and shows nothing stored', async () => {
  const files = { 'data/f/values.yaml': 'name: Prefilled', ...sentRecord(1, 'name: Stored') };
  const meta =
    'storage: individual, access: {password: sesame}, closes: 2020-01-01, quota: 1, challenge: true, redirect: https://example.org';
  const { editor } = await openEditor(`meta: {${meta}}\nform: {name: {type: textinput}}`, { files });
  const { text, headers } = await editor.get('/preview/f');
  expect(inputValue(text, 'name')).toBe('');
  expect(text).not.toMatch(/data-draft|_csrf|sesame/);
  expect([headers.get('x-frame-options'), headers.get('content-security-policy')]).toEqual([
    'SAMEORIGIN',
    expect.stringContaining("frame-ancestors 'self'"),
  ]);
  expect(textOf((await editor.tryOut({ name: 'Ada', _action: 'send' })).text)).toContain('After Send');
});

test('it shows the pictures and the live preview of a text that is not published, which visitors cannot fetch', async () => {
  const files = {
    'data/f/new.png': PNG,
    'data/f/live.yaml': 'live_form_defaults: <p id="live_fresh"></p><img src="new.png">',
  };
  const { editor, server } = await openEditor(FORM, { files: { 'data/f/other.png': PNG, ...files } });
  await editor.check('form: {fresh: {type: textinput}, picture: {type: image, src: other.png}}');
  const { text } = await editor.get('/preview/f');
  expect((await editor.get(/<img[^>]*src="\/_admin([^"]+)"/.exec(text)[1])).bytes).toEqual(PNG);
  expect((await server.get('/download/f?file=other.png')).status).toBe(404);
  expect((await editor.get(/src="\/_admin([^"]+_live=\w+)"/.exec(text)[1])).text).toMatch(
    /\/_admin\/files\/f\?file=new.png.*"path":\["fresh"\]/,
  );
});
