import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.ts';
import { hostSite } from '../support/hosted.ts';
import { inputValue, makeSite, serveForm } from '../support/server.ts';

const FILES = {
  'data/f/config.yaml': 'meta:\n  title: Größe\nform:\n  name:\n    type: textinput\n  note:\n    type: textarea\n',
  'data/f/values.yaml': 'name: Jürgen €\nnote: |\n  eins\n  zwei\n',
  'conf/settings.local.yaml': 'settings:\n  errorMessageNotFound: Überall gesucht\n',
  'conf/language.local.yaml': 'button_send: Übermitteln\n',
};

test.each([
  ['with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['as UTF-16 LE', (text) => iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['as UTF-16 BE', (text) => iconv.encode(text, 'utf-16be', { addBOM: true })],
  ['as Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('all four kinds of file are read %s', async (_name, save) => {
  const server = await hostSite(
    makeSite(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)]))),
  );
  const { text } = await server.get('/f');
  for (const expected of ['>Größe<', '>Übermitteln<', '>eins\nzwei<']) expect(text).toContain(expected);
  expect(inputValue(text, 'name')).toBe('Jürgen €');
  expect((await server.get('/nothing')).text).toContain('Überall gesucht');
});

test('one stray byte does not garble a UTF-8 file, and another code page gets a warning', () => {
  const form = 'form: {a: {type: textinput}}';
  const mixed = Buffer.concat([Buffer.from(`${form}\nmeta:\n  title: Größe `), Buffer.from([0x80])]);
  expect(compile(mixed).form.title).toBe('Größe €');
  expect(compile(iconv.encode(`${form}\nmeta:\n  title: „Gruß“`, 'windows-1252')).form.title).toBe('„Gruß“');
  expect(compile(iconv.encode(`${form}\nmeta: {title: Анкета}`, 'windows-1251')).diagnostics).toMatchObject([
    { line: 2, hint: 'Save it as UTF-8.' },
  ]);
  expect(compile(`\`\`\`yaml\n${form}\n\`\`\``).diagnostics[0].message).toContain('backticks');
});

test('config.yml is a definition too', async () => {
  const server = await hostSite(makeSite({ 'data/f/config.yml': FILES['data/f/config.yaml'] }));
  expect((await server.get('/f')).status).toBe(200);
});

test.each([
  ['capitals', 'Form:\n  a:\n    Type: Upload\n    Validation: {FileExt: "jpg, pdf"}'],
  ['a list with dots', 'form:\n  a: {type: upload, validation: {fileext: [.JPG, .pdf]}}'],
  [
    'anchors and merge keys',
    'shared: &file {type: upload, validation: {fileext: "jpg, pdf"}}\nform:\n  a: {<<: *file}',
  ],
  [
    'no-break spaces',
    'form:\n\u00a0\u00a0a:\n\u00a0\u00a0\u00a0\u00a0type: upload\n    validation: {fileext: jpg pdf}',
  ],
])('a definition with %s is read as meant', (_name, text) => {
  const { form, diagnostics } = compile(text);
  expect([diagnostics, form.root.children[0].rules.fileext]).toEqual([[], ['jpg', 'pdf']]);
});

test.each([
  ['\tlabel: A', 'error', /tab/],
  ['    type: radioset', 'error', /Duplicate key.*line 4/],
  ['    visible: b == “x”', 'error', /curly quotes/],
  ["    visible: b = 'x'", 'error', /`=` is not an operator/],
  ['    label: Note: read this', 'warning', /colon and a space/],
  ['    label: #fff', 'warning', /# after a space.*is empty/],
])('the line %j gets a message that names the cause', (line, severity, message) => {
  const { diagnostics } = compile(`form:\n  b: {type: textinput}\n  a:\n    type: textinput\n${line}\n`);
  expect(diagnostics).toMatchObject([{ line: 5, severity, message: expect.stringMatching(message) }]);
});

test('a # that makes two choices equal gets a warning', () => {
  const { diagnostics } = compile('form:\n  a:\n    type: radioset\n    choices:\n      - Room #1\n      - Room #2\n');
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ line: 6, message: expect.stringMatching(/# after a space/) }),
  );
});

test('a values.yaml that cannot be read makes the form unavailable, and is never overwritten', async () => {
  const broken = 'a: fine\nb: "never closed\n';
  const server = await serveForm('form: {a: {type: textinput}}', { files: { 'data/f/values.yaml': broken } });
  expect((await server.get('/f')).status).toBe(503);
  const refused = await server.post('/f', { a: 'new', _action: 'save' });
  expect([refused.status, inputValue(refused.text, 'a')]).toEqual([503, 'new']);
  expect(server.site.read('data/f/values.yaml')).toBe(broken);
  await expect.poll(server.log).toMatch(/values\.yaml:2:/);
});
