import { chmodSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sentRecord, signIn, textOf } from '../support/admin.ts';
import { editing, editorFiles, hiddenIn, openEditor, textInEditor } from '../support/editor.ts';
import { hostSite } from '../support/hosted.ts';
import { usePostgres } from '../support/postgres.ts';
import { makeSite } from '../support/server.ts';

const FORM = `# Kept by the front desk.
meta:
  title: Visit
  storage: individual   # one each

form:
  name:
    type: textinput
    label: Name
  town:
    type: radioset
    choices: [North, South]
`;
const RETITLED = FORM.replace('Visit', 'Besuch – “Süd”');
const RELABELLED = FORM.replace('label: Name', 'label: Full name');
const offersPublish = ({ text }) => text.includes('value="publish"');
const changesIn = ({ text }) =>
  Array.from(
    text.matchAll(/<li class="ff-(added|removed)">.*?<code>(.*?)<\/code>/g),
    ([, how, line]) => `${how} ${line.trim()}`,
  );

describe('Publish', () => {
  test('shows the difference first, and then writes the text as it was typed', async () => {
    const { editor, server, file, site } = await openEditor(FORM);
    const review = await editor.press('review', RETITLED);
    expect(changesIn(review)).toEqual(['removed title: Visit', 'added title: Besuch – “Süd”']);
    expect(file()).toBe(FORM);
    expect((await editor.goOn(review)).location).toBe('/_admin/edit/f?done=published');
    expect(file()).toBe(RETITLED);
    expect(site.list('data')).toEqual(['data/f/config.yaml']);
    expect(site.list('var/access/working-copies')).toEqual([]);
    expect((await server.get('/f')).text).toContain('Besuch – “Süd”');
    expect(textOf((await editor.get('/activity')).text)).toMatch(/boss +published the definition/);
  });

  test.each([
    [
      'Windows line ends and a mark',
      Buffer.from(`\ufeff${FORM.replaceAll('\n', '\r\n')}`),
      `\ufeff${RETITLED.replaceAll('\n', '\r\n')}`,
    ],
    ['UTF-16', Buffer.from(`\ufeff${FORM.replaceAll('\n', '\r\n')}`, 'utf16le'), RETITLED.replaceAll('\n', '\r\n')],
    ['Windows-1252', Buffer.from(FORM.replace('desk', 'Büro'), 'latin1'), RETITLED],
  ])('keeps the line ends and the permissions of a file with %s', async (_kind, bytes, expected) => {
    const { editor, site, file } = await openEditor(bytes);
    chmodSync(site.path('data/f/config.yaml'), 0o660);
    expect(await editor.text()).toMatch(/^# Kept by the front (desk|Büro)\.\nmeta:/);
    await editor.press('publish', RETITLED);
    expect(file()).toBe(expected);
    expect(statSync(site.path('data/f/config.yaml')).mode & 0o777).toBe(0o660);
  });

  test('writes a config.yml under that name', async () => {
    const server = await hostSite(makeSite({ 'data/f/config.yml': FORM, ...editorFiles() }));
    await (await editing(server, 'boss')).press('publish', RETITLED);
    expect(server.site.list('data')).toEqual(['data/f/config.yml']);
    expect(server.site.read('data/f/config.yml')).toBe(RETITLED);
  });

  test.each([
    ['a wrong type', FORM.replace('textinput', 'texinput'), 'There is no element of the type'],
    ['no YAML', 'form: [', 'Error in line'],
    ['the address of another form', FORM.replace('meta:', 'meta:\n  routes: {aliases: [/g]}'), 'both claim /g'],
  ])('refuses a text with %s, also if the first step is left out', async (_kind, text, message) => {
    const { editor, file } = await openEditor(FORM, { files: { 'data/g/config.yaml': FORM } });
    const { location } = await editor.press('review', text);
    const page = (await editor.get(location.replace('/_admin', ''))).text;
    expect(textOf(page)).toContain('Nothing was published');
    expect(textOf(page)).toContain(message);
    expect(textInEditor(page)).toBe(text);
    expect(offersPublish(await editor.press('publish', text))).toBe(false);
    expect(file()).toBe(FORM);
  });

  test('mends a form whose file has an error', async () => {
    const { editor, server } = await openEditor('form: {a: {type: nothing}}');
    expect(textOf((await editor.get('/preview/f')).text)).toContain('as soon as its text has no error');
    await editor.press('publish', FORM);
    expect((await server.get('/f')).status).toBe(200);
  });

  test.each([
    [
      'a renamed field',
      FORM.replace('  name:', '  person:'),
      'No field shows the stored answers to name . That concerns 2 records. If it has become person , add was: name there.',
    ],
    [
      'a removed choice',
      FORM.replace(', South', ''),
      'town has the stored answer “South”, which is no longer one of its choices. That concerns 1 record.',
    ],
    [
      'a shorter retention',
      FORM.replace('meta:', 'meta:\n  retention: 30d'),
      'every record that is older than 30 days is deleted for good',
    ],
    ['a retention of hours', FORM.replace('meta:', 'meta:\n  retention: 1h'), 'older than 1 hour is deleted'],
    [
      'one record for all',
      FORM.replace('individual', 'shared'),
      'Everyone who opens this form will see and change the same answers',
    ],
    ['a renamed field with `was`', FORM.replace('  name:', '  person:\n    was: name'), undefined],
    ['a removed choice that nobody has taken', FORM.replace('North, ', ''), undefined],
    ['a new label', RELABELLED, undefined],
  ])('warns of what %s means for stored answers', async (_change, text, warning) => {
    const files = { ...sentRecord(1, 'name: Ada\ntown: South'), ...sentRecord(2, 'name: Ben') };
    const { editor } = await openEditor(FORM, { files });
    const review = await editor.press('review', text);
    if (warning) expect(textOf(review.text)).toContain(warning);
    else expect(review.text).not.toContain('notification is-warning');
    expect(offersPublish(review)).toBe(true);
  });
});

describe('a change that was made meanwhile', () => {
  test('on the disk is shown, and joined with the text', async () => {
    const { editor, site, file } = await openEditor(FORM);
    site.write('data/f/config.yaml', RELABELLED);
    const review = await editor.press('publish', RETITLED);
    expect([review.status, file()]).toEqual([409, RELABELLED]);
    expect(textOf(review.text)).toContain('The file was changed on the server');
    await editor.goOn(review);
    expect(file()).toBe(RETITLED.replace('label: Name', 'label: Full name'));
  });

  test('between the two steps is not overwritten either', async () => {
    const { editor, site, file } = await openEditor(FORM);
    const review = await editor.press('review', RETITLED);
    site.write('data/f/config.yaml', RELABELLED);
    const second = await editor.goOn(review);
    expect([second.status, file()]).toEqual([409, RELABELLED]);
    await editor.goOn(second);
    expect(site.list('var/access/working-copies')).toEqual([]);
  });

  test('in the same lines comes back beside them, and must be settled before anything is published', async () => {
    const { editor, server, file } = await openEditor(FORM);
    const theirs = RELABELLED.replace('Visit', 'Tour');
    await (await editing(server, 'ally')).press('publish', theirs);
    const review = await editor.press('review', RETITLED);
    expect(textOf(review.text)).toMatch(/ally +published a change/);
    expect(offersPublish(review)).toBe(false);
    await editor.goOn(review);
    expect(file()).toBe(theirs);
    await editor.goOn(review, 'check');
    const again = await editing(server, 'boss');
    const text = await again.text();
    expect(text).toMatch(/title: Besuch.*\n# CHANGED MEANWHILE.*\n# {3}title: Tour\n[\s\S]*Full name/);
    expect(await again.complaints(text)).toEqual([expect.stringMatching(/^error 4: You and someone else/)]);
    await again.press('publish', text.replace(/# CHANGED.*\n.*\n/, ''));
    expect(file()).toBe(RETITLED.replace('label: Name', 'label: Full name'));
  });

  test('lets one of two people through who publish at the same moment', async () => {
    const { editor, server, file } = await openEditor(FORM);
    const ally = await editing(server, 'ally');
    const replies = await Promise.all([editor.press('publish', RETITLED), ally.press('publish', RELABELLED)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 409]);
    expect(file()).toBe(replies[0].status === 303 ? RETITLED : RELABELLED);
  });
});

describe('unpublished text', () => {
  test('is there at the next sign-in, for that person alone, until it is discarded', async () => {
    const { editor, server } = await openEditor(FORM);
    const text = '\nform: [ </textarea></script> {{ 1 + 1 }}';
    await editor.check(text);
    expect(await (await editing(server, 'boss')).text()).toBe(text);
    expect(await (await editing(server, 'ally')).text()).toBe(FORM);
    expect(textOf((await editor.get('')).text)).toContain('unpublished changes');
    await editor.press('discard', '');
    expect(await editor.text()).toBe(FORM);
  });

  test('still knows what it began with, when the file has changed before the next visit', async () => {
    const { editor, server, site, file } = await openEditor(FORM);
    await editor.check(RETITLED);
    site.write('data/f/config.yaml', RELABELLED);
    expect(textOf((await editor.get('/edit/f')).text)).toContain('The form has been changed since you began');
    expect((await (await editing(server, 'boss')).press('publish', RETITLED)).status).toBe(409);
    expect(file()).toBe(RELABELLED);
  });

  test('comes back when the sign-in has ended, or is an earlier one', async () => {
    const { editor, server, file } = await openEditor(FORM);
    const entries = { action: 'publish', base: Buffer.from(FORM).toString('base64url'), definition: RETITLED };
    for (const { status, text } of [
      await server.post('/_admin/edit/f', entries),
      await editor.post('/edit/f', { ...entries, _csrf: 'old' }),
    ]) {
      expect([401, 403]).toContain(status);
      expect(textOf(text)).toMatch(/Your text was not saved.*Besuch/);
    }
    expect(file()).toBe(FORM);
  });

  test('that the store cannot take stays on the page, which says so', async () => {
    const { editor, site } = await openEditor(FORM);
    site.write('var/access/working-copies', 'a file where the folder belongs');
    expect((await editor.check(RETITLED)).unkept).toContain('cannot keep your text');
    const { text } = await editor.press('check', 'form: [');
    expect([textInEditor(text), textOf(text)]).toEqual(['form: [', expect.stringContaining('cannot keep your text')]);
  });
});

test('earlier versions can be seen and restored, also one from the disk, and unpublished text stays', async () => {
  const { editor, server, file } = await openEditor(FORM);
  await editor.press('publish', RETITLED);
  const later = await editing(server, 'boss');
  await later.check(`${RETITLED}# more to come\n`);
  expect(textOf((await later.get('/versions/f')).text)).toMatch(
    /Version 2 +published .* boss +Version 1 .* written on the server/,
  );
  expect(changesIn(await later.get('/versions/f?id=00000002'))).toEqual([
    'removed title: Visit',
    'added title: Besuch – “Süd”',
  ]);
  const review = await later.post('/edit/f', { action: 'restore', id: '00000001' });
  expect(file()).toBe(RETITLED);
  await later.goOn(review);
  expect(file()).toBe(FORM);
  expect(textOf((await later.get('/versions/f')).text)).toMatch(/Version 3 +published/);
  expect(await later.text()).toContain('# more to come');
  expect(textOf((await later.get('/edit/f?done=published')).text)).toMatch(
    /is published at .* Below is your own unpublished text/,
  );
  expect((await later.post('/edit/f', { action: 'restore', id: '../../x' })).status).toBe(404);
});

describe('where the definition cannot be written', () => {
  const postgres = usePostgres();

  async function expectOnlyDownload(editor, site, cause) {
    const page = (await editor.get('/edit/f')).text;
    expect(textOf(page)).toContain(`You cannot publish from here. ${cause}`);
    expect(page).not.toContain('value="review"');
    expect(offersPublish(await editor.press('publish', RETITLED))).toBe(false);
    const { headers, text } = await editor.press('download', RETITLED);
    expect([headers.get('content-disposition'), text]).toEqual(['attachment; filename=config.yaml', RETITLED]);
    await editor.check(RETITLED);
    expect((await editor.get('/preview/f')).text).toContain('Besuch');
    expect(readFileSync(site.path('data/f/config.yaml'), 'utf8')).toBe(FORM);
  }

  test.each(['data/f/config.yaml', 'data/f'])(
    'since %s is read-only, it is previewed and offered for download',
    async (path) => {
      const { editor, site } = await openEditor(FORM);
      chmodSync(site.path(path), 0o555);
      await expectOnlyDownload(editor, site, 'The server may not write to data/f/config.yaml').finally(() =>
        chmodSync(site.path(path), 0o755),
      );
    },
  );

  test('since it is a link, so is it', async () => {
    const { editor, site } = await openEditor(FORM);
    renameSync(site.path('data/f/config.yaml'), site.path('common.yaml'));
    symlinkSync(site.path('common.yaml'), site.path('data/f/config.yaml'));
    await expectOnlyDownload(editor, site, 'data/f/config.yaml is a link');
  });

  test('since a second instance runs, either gives the preview, and a lone one on PostgreSQL publishes', async () => {
    const env = await postgres.environment();
    const { editor, site, server, file } = await openEditor(FORM, { env });
    await editor.press('publish', RELABELLED);
    expect(file()).toBe(RELABELLED);
    await (await editing(server, 'boss')).press('publish', FORM);
    const other = await hostSite(makeSite({ 'data/f/config.yaml': FORM, ...editorFiles() }), { env });
    await expect.poll(async () => (await editor.get('/edit/f')).text).toContain('several servers');
    await expectOnlyDownload(editor, site, 'This site runs on several servers');
    expect((await other.get('/_admin/preview/f', { cookie: editor.cookie })).text).toContain('Besuch');
    expect(textOf((await editor.upload('a.txt', 'text')).text)).toContain('several servers');
    expect(site.list('data')).toEqual(['data/f/config.yaml']);
  });
});

test('the editor is off unless the settings turn it on, which needs no restart', async () => {
  const env = { FORMFOLDER_ADMIN_PASSWORD: 'three plain words' };
  const server = await hostSite(makeSite({ 'data/f/config.yaml': FORM }), { env });
  const [admin, page] = [await signIn(server), (await server.get('/f')).text];
  expect((await admin.get('')).text).not.toMatch(/\/_admin\/(edit|new)/);
  expect(textOf((await admin.get('/edit/f')).text)).toContain('The editor is off');
  expect((await admin.post('/edit/f', { action: 'publish', base: '', definition: RETITLED })).status).toBe(404);
  server.site.write('conf/settings.local.yaml', 'settings: {editor: true}');
  expect(hiddenIn((await admin.get('/edit/f')).text).base).toBeTruthy();
  const withoutId = (html) => html.replace(/name="_token" value="[^"]*"/, '');
  expect(withoutId((await server.get('/f')).text)).toBe(withoutId(page));
});
