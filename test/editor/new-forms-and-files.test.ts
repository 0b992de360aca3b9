import { describe, expect, test } from 'vitest';
import { FORM_TEMPLATES } from '../../dist/site/form-templates.js';
import { sentRecord, textOf } from '../support/admin.ts';
import { editing, openEditor } from '../support/editor.ts';
import { PNG } from '../support/server.ts';

const FORM = 'meta: {storage: individual}\nform: {name: {type: textinput}}\n';
const WITH_LIST =
  'meta: {storage: individual, logo: art/logo.png}\nform: {town: {type: dropdown, choices_from: towns.csv}}\n';
const LIST_FILES = { 'data/f/towns.csv': 'label\nNorth\n', 'data/f/art/logo.png': PNG };

describe('a new form', () => {
  test('from any template has no problem, keeps answers apart, and is served only once it is published', async () => {
    const { server, site, editor } = await openEditor(FORM, { as: 'amir' });
    for (const { name: start } of FORM_TEMPLATES) {
      const name = `hr/my-${start}`;
      expect((await editor.post('/new', { name: ` hr/My ${start} `, start })).location).toBe(`/_admin/edit/${name}`);
      expect((await server.get(`/${name}`)).status).toBe(404);
      expect(textOf((await editor.get('')).text)).toMatch(new RegExp(`You have begun +${name}`));
      const author = await editing(server, 'amir', name);
      const text = await author.text();
      expect([await author.complaints(text), text]).toEqual([[], expect.stringContaining('storage: individual')]);
      await author.goOn(await author.press('review', text));
      expect((await server.get(`/${name}`)).text).toContain(`My ${start}`);
      expect(site.read(`data/${name}/config.yaml`)).toBe(text);
    }
  });

  test('as a copy has the text and the files, and no answers', async () => {
    const files = {
      ...LIST_FILES,
      'data/f/live.yaml': 'live_form_defaults: Hello',
      'data/f/values.yaml': 'town: North',
      'data/f/uploads/a.txt': 'a',
      ...sentRecord(1, 'town: North'),
    };
    const { server, site, editor } = await openEditor(WITH_LIST, { files });
    await editor.post('/new', { name: 'g', start: 'copy', original: 'f' });
    expect(site.list('data/g')).toEqual(['data/g/art/logo.png', 'data/g/live.yaml', 'data/g/towns.csv']);
    const copy = await editing(server, 'boss', 'g');
    expect([await copy.text(), await copy.complaints(WITH_LIST)]).toEqual([WITH_LIST, []]);
  });

  test('needs a name that is plain, free and the author’s own, and an original that is theirs', async () => {
    const files = { 'data/hr/leave/config.yaml': FORM, 'data/zebra/config.yaml': FORM };
    const { editor, site } = await openEditor(FORM, {
      as: 'amir',
      files,
      settings: { redirects: { '/hr/old': '/f' } },
    });
    await editor.post('/new', { name: 'hr/begun' });
    for (const [entries, message] of [
      [{ name: ' ' }, 'Enter a name.'],
      [{ name: 'hr/../zebra' }, 'only letters, digits'],
      [{ name: 'hr/<b>' }, 'only letters, digits'],
      [{ name: 'hr/uploads' }, 'keeps for itself'],
      [{ name: 'zebra' }, 'must be named like f or hr/*'],
      [{ name: 'hr/Leave' }, 'There is a form of this name already.'],
      [{ name: 'hr/old' }, 'leads somewhere already'],
      [{ name: 'hr/begun' }, 'You have begun a form of this name'],
      [{ name: 'hr/a', start: 'copy', original: 'zebra' }, 'no longer there'],
      [{ name: 'hr/a', start: '../settings' }, 'no longer there'],
    ]) {
      const { status, text } = await editor.post('/new', entries);
      expect([status, textOf(text)]).toEqual([422, expect.stringContaining(message)]);
    }
    expect(site.list('var/access/working-copies')).toHaveLength(1);
  });
});

describe('a file', () => {
  test('is uploaded, named in the text, and then served', async () => {
    const { editor, server } = await openEditor(FORM, { as: 'amir' });
    const { location } = await editor.upload('Lageplan Süd.png', PNG);
    const [, line] = /with the line +(.*?) \./.exec(textOf((await editor.get(location.replace('/_admin', ''))).text));
    await editor.press('publish', `form:\n  map:\n    type: image\n    ${line}\n`);
    expect((await server.get(/<img[^>]*src="([^"]+)"/.exec((await server.get('/f')).text)[1])).bytes).toEqual(PNG);
  });

  test('that could be run, or read as a definition, is refused with its cause', async () => {
    const { editor, site } = await openEditor(FORM, {
      settings: { limits: { uploadSize: '1KB' } },
      files: { 'data/f/a.txt': 'first' },
    });
    for (const [name, content, message] of [
      ...['a.js', 'a.html', 'a.css', 'live.yaml', 'config.yaml', 'a', 'a.png.exe'].map((each) => [
        each,
        'x',
        'not a kind of file',
      ]),
      ...['.hidden.png', 'a.php.png', 'values.yaml.txt', 'con.txt'].map((each) => [each, 'x', 'cannot be called']),
      [`${'ü'.repeat(120)}.txt`, 'x', 'too long'],
      ['b.txt', '', 'is empty'],
      ['b.txt', 'x'.repeat(1025), 'larger than 1 KB'],
      ['a.txt', 'second', 'To replace it, tick the box'],
    ])
      expect(textOf((await editor.upload(name, content)).text), name).toContain(message);
    expect([site.list('data'), site.read('data/f/a.txt')]).toEqual([['data/f/a.txt', 'data/f/config.yaml'], 'first']);
  });

  test('that is a picture with a script in it cannot run that', async () => {
    const { editor, server } = await openEditor('meta: {logo: a.svg}\nform: {a: {type: textinput}}', { as: 'amir' });
    await editor.upload('a.svg', '<svg xmlns="http://www.w3.org/2000/svg"><script href="/a.js"/></svg>');
    for (const { headers } of [await server.get('/download/f?file=a.svg'), await editor.get('/files/f?file=a.svg')])
      expect(headers.get('content-security-policy')).toContain("script-src 'none'");
  });

  test('replaces a list at once, unless the published form could not use it', async () => {
    const { editor, server, site } = await openEditor(WITH_LIST, { as: 'amir', files: LIST_FILES });
    for (const [content, message] of [
      ['town\nSouth', 'has no column'],
      ['label\n<script src=/a.js>', 'holds a script'],
    ])
      expect(textOf((await editor.upload('towns.csv', content, { replace: 'on' })).text)).toContain(message);
    expect(site.read('data/f/towns.csv')).toBe('label\nNorth\n');
    await editor.upload('towns.csv', 'label\nSouth', { replace: 'on' });
    expect((await server.get('/f')).text).toContain('South');
  });

  test('that is a table with no choices is taken, with a warning', async () => {
    const { editor } = await openEditor(FORM);
    for (const [content, words] of [
      ['Town;Region\nA;B', 'has no column value or label'],
      ['label\nA', 'A question uses it'],
    ]) {
      const { location } = await editor.upload('Orte 1.CSV', content, { replace: 'on' });
      expect(textOf((await editor.get(location.replace('/_admin', ''))).text)).toContain(words);
    }
  });

  test('is deleted only if no text names it', async () => {
    const { editor, site } = await openEditor(WITH_LIST, {
      files: { ...LIST_FILES, 'data/f/old.pdf': 'x', 'data/g/a.pdf': 'x' },
    });
    for (const name of ['towns.csv', 'config.yaml', '../g/a.pdf', 'none.pdf'])
      expect((await editor.post('/files/f', { delete: name })).status, name).toBe(422);
    await editor.check('meta: {logo: old.pdf}');
    expect(textOf((await editor.post('/files/f', { delete: 'old.pdf' })).text)).toContain(
      'Your unpublished text names',
    );
    await editor.press('discard', '');
    await editor.post('/files/f', { delete: 'old.pdf' });
    expect(site.list('data')).toEqual([
      'data/f/art/logo.png',
      'data/f/config.yaml',
      'data/f/towns.csv',
      'data/g/a.pdf',
    ]);
  });
});
