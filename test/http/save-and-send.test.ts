import { describe, expect, test } from 'vitest';
import { hostForm } from '../support/hosted.ts';
import { dataUrl, inputValue, PNG, serveForm } from '../support/server.ts';

const FORM = `
  form:
    name: {type: textinput, label: Name}
    age: {type: numberinput, label: Age, validation: {min: 18, required: false}}
    born: {type: date, validation: {required: false}}
    kind: {type: radioset, choices: [Person, Company], validation: {required: false}}
    company: {type: textinput, visible: kind == 'Company'}
    number: {type: textinput, readonly: true, default: A-1}
    origin: {type: hidden, value: web}
    papers: {type: upload, validation: {required: false, fileext: txt, filesize: 1KB}}
    people:
      type: clone
      min: 0
      children:
        name: {type: textinput}
`;
const FIXED = { number: 'A-1', origin: 'web' };

describe('a posted page', () => {
  test('Send stores typed values in the order of the form, and redirects', async () => {
    const server = await hostForm(FORM);
    const reply = await server.post('/f', {
      age: '30',
      name: ' Ada ',
      born: '4 March 1990',
      'people[0].name': 'Bo',
      _action: 'send',
    });
    expect([reply.status, reply.location]).toEqual([303, '/f?_sent']);
    expect(server.site.read('data/f/values.yaml')).toBe(
      "# formfolder values 1\nname: Ada\nage: 30\nborn: '1990-03-04'\nnumber: A-1\norigin: web\npeople:\n  - name: Bo\n",
    );
    expect((await server.get(reply.location)).text).toContain('Your answers have been sent');
    expect(inputValue((await server.get('/f')).text, 'name')).toBe('Ada');
  });

  test('a urlencoded body works too, with escaped and with plain UTF-8', async () => {
    const server = await hostForm(FORM);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    await server.request('/f', { method: 'POST', headers, body: 'name=Jürgen+%C3%96&_action=save' });
    expect(server.site.values('f').name).toBe('Jürgen Ö');
  });

  test('Save keeps mistakes as typed, and says what is still wrong', async () => {
    const server = await hostForm(FORM);
    const reply = await server.post('/f', { born: '31.02.2026', _action: 'save' });
    expect(server.site.values('f')).toEqual({ born: '31.02.2026', ...FIXED });
    const { text } = await server.get(reply.location);
    expect(text).toContain('1 question is left to answer.');
    expect(text).not.toContain('Name: This needs an answer.');
    expect(text).toContain('Born: Enter a real date');
    expect(inputValue(text, 'born')).toBe('31.02.2026');
  });

  test('a refused Send stores nothing and keeps every entry, files included', async () => {
    const server = await hostForm(FORM);
    const refused = await server.post('/f', { age: '17', papers: new File(['hello'], 'a.txt'), _action: 'send' });
    expect(refused.status).toBe(422);
    expect(refused.text).toContain('<a href="#field-age">Age: Enter 18 or more.</a>');
    expect(inputValue(refused.text, 'age')).toBe('17');
    expect(server.site.has('data/f/values.yaml')).toBe(false);

    await server.post('/f', { name: 'Ada', '_file.papers': inputValue(refused.text, '_file.papers'), _action: 'send' });
    const [paper] = server.site.values('f').papers;
    expect(paper).toEqual({ file: 'a.txt', size: 5, path: expect.stringMatching(/^uploads\/\w{32}\.txt$/) });
    expect(server.site.read(`data/f/${paper.path}`)).toBe('hello');
  });

  test.each([
    [new File(['x'], 'a.exe'), 'is not a kind of file'],
    [new File(['x'.repeat(1025)], 'big.txt'), 'The files may take 1 KB together'],
  ])('a file that breaks a rule is named, and the others stay', async (file, message) => {
    const server = await hostForm(FORM);
    const reply = await server.post('/f', {
      name: 'Ada',
      papers: [file, new File(['ok'], 'good.txt')],
      _action: 'send',
    });
    expect(reply.status).toBe(422);
    expect(reply.text).toContain(message);
    expect(JSON.parse(inputValue(reply.text, '_file.papers')).file).toBe('good.txt');
  });

  test('what is posted for hidden branches, read-only and hidden fields is ignored', async () => {
    const server = await hostForm(FORM);
    await server.post('/f', {
      name: 'Ada',
      kind: 'Person',
      company: 'Acme',
      number: 'B',
      origin: 'x',
      _action: 'send',
    });
    expect(server.site.values('f')).toEqual({ name: 'Ada', kind: 'Person', ...FIXED });
  });

  test('answers to fields that are gone stay, and a choice that is gone is flagged', async () => {
    const files = { 'data/f/values.yaml': '# formfolder values 1\nkind: Club\nold: {a: 1}\n' };
    const server = await hostForm(FORM, { files });
    const { text } = await server.get('/f');
    expect(text).toMatch(/value="Club"[^>]* checked/);
    expect(text).toContain('This choice is not on offer');
    await server.post('/f', { name: 'Ada', _action: 'save' });
    expect(server.site.values('f').old).toEqual({ a: 1 });
  });

  test.each([
    ['no action', { body: new URLSearchParams({ name: 'x' }) }, 400],
    ['no boundary', { body: 'x', headers: { 'content-type': 'multipart/form-data' } }, 400],
    [
      'a cut part',
      {
        body: '--b\r\nContent-Disposition: form-data; name="papers"; filename="a.txt"\r\n\r\nabc',
        headers: { 'content-type': 'multipart/form-data; boundary=b' },
      },
      400,
    ],
    [
      'a bad part header',
      { body: '--b\r\n bad\r\n\r\nabc\r\n--b--', headers: { 'content-type': 'multipart/form-data; boundary=b' } },
      400,
    ],
    ['broken JSON', { body: '{"mode":', headers: { 'content-type': 'application/json' } }, 400],
    ['JSON with no data', { body: '{"mode":"send"}', headers: { 'content-type': 'application/json' } }, 400],
    ['plain text', { body: 'hello' }, 415],
  ])('a body with %s is refused, with no stack trace', async (_name, init, status) => {
    const server = await hostForm(FORM);
    const reply = await server.request('/f', { method: 'POST', ...init });
    expect(reply.status).toBe(status);
    expect(reply.text).not.toMatch(/\.js:\d+/);
    expect((await server.get('/f')).status).toBe(200);
    expect(server.site.list('var/uploads')).toEqual([]);
  });
});

describe('posted JSON', () => {
  test('Send takes nested data and files as data URLs', async () => {
    const server = await hostForm(FORM);
    const reply = await server.json('/f', 'send', {
      name: 'Ada',
      age: 20,
      papers: [{ file: 'a.txt', content: dataUrl('hi') }],
      people: [{ name: 'Bo' }],
    });
    expect([reply.status, reply.json]).toEqual([200, { status: 'sent', errors: {} }]);
    expect(server.site.values('f')).toMatchObject({
      age: 20,
      papers: [{ file: 'a.txt', size: 2 }],
      people: [{ name: 'Bo' }],
    });
  });

  test('errors come by path: with 422 on Send, and with 200 on Save', async () => {
    const server = await hostForm(FORM);
    const errors = { name: 'This needs an answer.', 'people[1].name': 'This needs an answer.' };
    const data = { people: [{ name: 'Bo' }, {}] };
    expect(await server.json('/f', 'send', data)).toMatchObject({ status: 422, json: { errors } });
    expect(await server.json('/f', 'save', data)).toMatchObject({ status: 200, json: { status: 'saved', errors } });
  });

  test('a signature is a picture or a typed name', async () => {
    const server = await hostForm('form: {sign: {type: signature}}');
    expect((await server.json('/f', 'send', { sign: dataUrl('<svg/>', 'image/svg+xml') })).json.errors.sign).toMatch(
      /JPEG or PNG/,
    );
    await server.json('/f', 'send', { sign: dataUrl(PNG, 'image/png') });
    expect(server.site.values('f').sign.path).toMatch(/\.png$/);
    await server.json('/f', 'send', { sign: { typed: 'Ada' } });
    expect(server.site.values('f').sign).toEqual({ typed: 'Ada' });
  });
});

test('storage: none pre-fills from values.yaml, never writes it, and has no Save', async () => {
  const files = { 'data/f/values.yaml': 'name: Prefilled\n' };
  const server = await serveForm('meta: {saveButton: false, export: values.yaml}\nform: {name: {type: textinput}}', {
    files,
  });
  const { text } = await server.get('/f');
  expect(inputValue(text, 'name')).toBe('Prefilled');
  expect(text).not.toContain('value="save"');
  expect((await server.post('/f', { name: 'Ada', _action: 'save' })).status).toBe(400);
  await server.post('/f', { name: 'Ada', _action: 'send' });
  await expect.poll(() => server.site.list('export')).toEqual(['export/f.yaml']);
  expect(server.site.read('export/f.yaml')).toContain('name: Ada');
  expect(server.site.read('data/f/values.yaml')).toBe('name: Prefilled\n');
});

test('a program that drops a row leaves the others their own read-only answers', async () => {
  const rows = ['A', 'B', 'C'].map((id) => ({ id, note: id.toLowerCase() }));
  const definition =
    'form: {rows: {type: clone, children: {id: {type: textinput, readonly: true}, note: {type: textinput}}}}';
  const server = await hostForm(definition, { files: { 'data/f/values.yaml': JSON.stringify({ rows }) } });
  await server.json('/f', 'save', { rows: rows.slice(1) });
  expect(server.site.values('f').rows).toEqual(rows.slice(1));
});
