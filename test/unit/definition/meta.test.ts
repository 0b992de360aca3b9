import { describe, expect, test } from 'vitest';
import { MOUNT_PATH } from '../../../src/definition/form.ts';
import { relinkStyleSheet } from '../../../src/definition/links.ts';
import { sharingWrittenIn } from '../../../src/definition/unchecked.ts';
import { compile, siteWith } from '../../support/compile.ts';

const withMeta = (meta: string) =>
  compile(`form:\n  box: {type: fieldset, children: {mail: {type: email}}}\nmeta: {${meta}}`);
const TO = 'recipients: a@example.org';

describe('meta', () => {
  test.each([
    ['storage: individual, statuses: [Open, Shut, open]', 'The status “open” is there already.'],
    ['storage: individual, statuses: "Open, Shut"', '`statuses` needs at least two entries'],
    ['storage: individual, columns: [mial]', '`mial` names no field. The list has no column for it.'],
    ['storage: individual, columns: box', '`box` is a fieldset'],
    ['columns: [mail]', '`columns` applies only to the submissions of `storage: individual`.'],
  ])('{%s} is served with a warning', (meta, message) => {
    const { form, diagnostics } = withMeta(meta);
    expect([form?.name, diagnostics]).toMatchObject(['test', [{ message: expect.stringContaining(message) }]]);
  });

  test.each<[string, object]>([
    ['', { title: 'test', storage: 'shared', saveButton: true, listed: false, language: { code: 'en' } }],
    ['title: 2026, language: de, listed: yes', { title: '2026', language: { code: 'de' }, listed: true }],
    ["tooltip_style: 'color: red'", { tooltipStyle: 'color: red' }],
    ["success: '*Thanks*'", { success: [expect.stringContaining('<em>Thanks</em>')] }],
    [`title: Hello, email: {${TO}}`, { mails: [{ recipients: ['a@example.org'], subject: ['Hello'] }] }],
    [
      'email: {recipients: [a@example.org, B <b@example.org>]}',
      { mails: [{ recipients: ['a@example.org', 'B <b@example.org>'] }] },
    ],
    [`email: {${TO}, subject: 'From {{ box.mail }}!'}`, { mails: [{ subject: ['From ', ['box', 'mail'], '!'] }] }],
    [
      `email: {${TO}, cc: [box.mail], reply_to: box.mail}`,
      { mails: [{ cc: [['box', 'mail']], replyTo: [['box', 'mail']] }] },
    ],
    [`saveButton: false, email: {${TO}}`, { saveButton: false, storage: 'none' }],
    ['storage: individual', { statuses: ['New', 'In progress', 'Done'], columns: undefined }],
    ["storage: individual, statuses: [' Open  now', 2, Yes]", { statuses: ['Open now', '2', 'Yes'] }],
    ['storage: individual, columns: [mail, box.mail]', { columns: [['box', 'mail']] }],
    ['saveButton: false, storage: shared', { saveButton: false, storage: 'shared' }],
    ['storage: none, export: values.yaml', { storage: 'none', saveButton: false, export: 'values.yaml' }],
  ])('{%s} is taken (case %#)', (meta, settings) => {
    expect(withMeta(meta)).toMatchObject({ diagnostics: [], form: settings });
  });

  test.each([
    ['storage: none', 'error', 'nowhere to deliver'],
    ['saveButton: false', 'error', 'nowhere to deliver'],
    ['storage: cloud', 'error', '`shared`'],
    ['email: {recipients: nobody}', 'error', 'not an email address'],
    [`email: {${TO}, cc: b@example.org}`, 'warning', 'names no field'],
    [`email: {${TO}, reply_to: post}`, 'warning', 'names no field'],
    [`email: {${TO}, subject: '{{gone}}'}`, 'warning', 'names no field'],
    ['export: ../other/values.yaml', 'error', 'inside'],
    ['export: gone.xml', 'warning', 'missing'],
    ['email: {subject: Hello}', 'warning', 'No mail'],
  ])('{%s} gets one %s', (meta, severity, words) => {
    expect(withMeta(meta).diagnostics).toMatchObject([{ severity, line: 3, message: expect.stringContaining(words) }]);
  });
});

describe('links', () => {
  const DOWNLOAD = `${MOUNT_PATH}/download/hr/leave?file=`;

  function entryWith(definition: string, files: Record<string, string> = {}) {
    const own = Object.entries({ 'config.yaml': definition, ...files }).map(([name, text]) => [
      `data/hr/leave/${name}`,
      text,
    ]);
    return siteWith({ ...Object.fromEntries(own), 'public/site.pdf': '' }).catalogue.get('hr/leave');
  }

  test.each([
    ['rules.pdf', `${DOWNLOAD}rules.pdf`, ['rules.pdf']],
    ['./rules.pdf#page=2', `${DOWNLOAD}rules.pdf#page=2`, ['rules.pdf']],
    ['more/50% ü.pdf', `${DOWNLOAD}more%2F50%25%20%C3%BC.pdf`, ['more/50% ü.pdf']],
    ['http-guide.pdf', `${DOWNLOAD}http-guide.pdf`, ['http-guide.pdf']],
    ['/site.pdf', `${MOUNT_PATH}/site.pdf`, []],
    ['https://example.org/a.pdf', 'https://example.org/a.pdf', []],
  ])('%s points to the right place', (href, url, downloads) => {
    const files = { 'rules.pdf': '', 'more/50% ü.pdf': '', 'http-guide.pdf': '' };
    const entry = entryWith(`form:\n  a: {type: download, href: '${href}'}`, files);
    expect(entry?.diagnostics).toEqual([]);
    expect(entry?.form?.root.children[0]?.display.derived?.url).toBe(url);
    expect([...(entry?.form?.downloads ?? [])]).toEqual(downloads);
  });

  test.each(['config.yaml', 'values.yaml', 'uploads/a.pdf', 'submissions/1/a.pdf', '../a.pdf', '.env', 'more/.env'])(
    '%s is never offered, and the author is told',
    (href) => {
      const entry = entryWith(`form:\n  a: {type: download, href: ${href}}`, { 'values.yaml': '', 'more/.env': '' });
      expect(entry?.diagnostics).toMatchObject([
        { severity: 'warning', message: expect.stringContaining('not served') },
      ]);
      expect(entry?.form?.downloads.size).toBe(0);
    },
  );

  test('the logo, the style sheet, its files and those in Markdown are offered', () => {
    const entry = entryWith(
      "meta: {logo: a.png, css: css/b.css}\nform:\n  m: {type: markdown, markdown: '![](d.png)'}",
      {
        'a.png': '',
        'css/b.css': 'p { background: url(../c.png) }',
        'c.png': '',
        'd.png': '',
        'unused.png': '',
      },
    );
    expect(entry?.form).toMatchObject({ logo: `${DOWNLOAD}a.png`, css: `${DOWNLOAD}css%2Fb.css` });
    expect([...(entry?.form?.downloads ?? [])].sort()).toEqual(['a.png', 'c.png', 'css/b.css', 'd.png']);
  });

  test.each([
    ['url(a.png)', 'url("?file=css%2Fa.png")'],
    ["@import '../b.css'", '@import "?file=b.css"'],
    ['url(/a.png)', 'url(/a.png)'],
    ['url("data:image/png;base64,AA")', 'url("data:image/png;base64,AA")'],
  ])('in a style sheet, %s becomes %s', (css, relinked) => {
    expect(relinkStyleSheet(css, 'css/form.css')).toBe(relinked);
  });
});

test.each([
  ['', 'everyone'],
  ['Storage: Shared', 'everyone'],
  ['storage: individual', undefined],
  ['save_button: no, email: {recipients: a@example.org}', undefined],
  ['saveButton: false, storage: shared', 'everyone'],
  ['access: {password: sesame}', 'guests'],
  ['access: invitation', undefined],
  ['access: invitation, storage: shared', 'guests'],
])('with {%s}, a look at the text finds a record shared with %s, as the compiler does', (meta, sharing) => {
  const text = `meta: {${meta}}\nform: {a: {type: email}}`;
  expect(sharingWrittenIn(Buffer.from(text))).toBe(sharing);
  expect(compile(text).form.storage === 'shared').toBe(sharing !== undefined);
});
