import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { signIn } from '../support/admin.ts';
import { makeSite, REPOSITORY, run, startServer } from '../support/server.ts';

const schemaOf = (definition, folder) =>
  JSON.parse(readFileSync(join(folder, /\$schema=(\S+)/.exec(definition)[1]), 'utf8'));

test('init and new make forms that have no problem and point editors to the schema', async () => {
  const site = makeSite();
  await run(site, ['init', 'site']);
  await run(site, ['new', 'hr/sick-leave', '--root', 'site']);
  expect((await run(site, ['--root', 'site', 'check'])).stdout).toBe('Checked 2 forms: no problems.\n');
  const definition = site.read('site/data/hr/sick-leave/config.yaml');
  expect(definition).toContain('title: Sick leave');
  for (const text of [definition, site.read('site/data/example/config.yaml')])
    expect(parse(text).meta.storage).toBe('individual');
  expect(schemaOf(definition, site.path('site/data/hr/sick-leave')).title).toBe('formfolder definition');
});

test('new starts from a template, and names them all when it is given another', async () => {
  const site = makeSite();
  await run(site, ['new', 'opinions', '--template', 'survey']);
  expect(site.read('data/opinions/config.yaml')).toMatch(/title: Opinions[\s\S]*type: matrix/);
  expect(await run(site, ['new', 'a', '--template', 'poll'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('blank, contact'),
  });
});

test('the start says where things are and which forms are shared, and its one command opens inbox and editor', async () => {
  const form = (meta) => `meta: {${meta}}\nform: {a: {type: textinput}}`;
  const site = makeSite({
    'data/board/config.yaml': form(''),
    'data/hr/rota/config.yaml': form('storage: shared, access: {password: sesame}'),
    'data/own/config.yaml': form('storage: individual'),
    'data/invited/config.yaml': form('access: invitation'),
    'data/mailed/config.yaml': form('saveButton: false, email: {recipients: a@example.org}'),
  });
  await run(site, ['init']);
  const server = await startServer(site);
  await expect
    .poll(server.log)
    .toContain('These forms show one shared record to everyone: board, hr/rota (to those who are let in). ');
  expect(server.log()).toMatch(
    new RegExp(`forms are in ${site.path('data')}[^]*mail is written to ${site.path('var/mail')}`),
  );
  const [, command] = /second terminal: npx formfolder (\w+)/.exec(server.log());
  const settings = site.read('conf/settings.local.yaml');
  const account = { name: 'office', password: 'three plain words' };
  const { stdout } = await run(site, [command, account.name, '--password-stdin'], { input: account.password });
  expect(stdout).toContain('http://127.0.0.1:8181/_admin');
  expect(site.read('conf/settings.local.yaml')).toBe(settings.replace('editor: false', 'editor: true'));
  const admin = await signIn(server, account);
  for (const path of ['/submissions/own', '/edit/own']) expect((await admin.get(path)).status).toBe(200);
  expect((await run(site, [command])).status).toBe(0);
  await server.stop();
  const again = await startServer(site);
  await expect.poll(again.log).toContain(`The inbox and the editor are at ${again.url}/_admin`);
});

test('an author gets the forms to write and those to read from the command', async () => {
  const site = makeSite({ 'data/hr/leave/config.yaml': 'form: {}' });
  const add = (name, ...flags) =>
    run(site, ['user', 'add', name, '--password-stdin', ...flags], { input: 'three plain words' });
  expect((await add('bea', '--role', 'author', '--forms', 'hr/*', '--reads', 'hr/leave')).stderr).toContain(
    'The editor is off',
  );
  expect((await add('amir', '--role', 'author')).stderr).toContain('An author needs its forms');
  expect((await add('rita', '--role', 'reader', '--forms', '*', '--reads', '*')).stderr).toContain(
    'Only an author has `reads`',
  );
  expect((await run(site, ['user', 'list'])).stdout).toBe('bea  author  hr/* (reads hr/leave)  password\n');
});

test('the commented settings are right once the # is taken off', async () => {
  const site = makeSite();
  await run(site, ['init']);
  site.write('conf/settings.local.yaml', site.read('conf/settings.local.yaml').replace(/^ {2}# ( *\w+:)/gm, '  $1'));
  expect(site.read('conf/settings.local.yaml')).toMatch(/^ {4}encryption: tls/m);
  expect((await run(site, ['check'])).stdout).toContain('no problems');
});

test('init and new replace nothing, and new refuses a name that could not be served', async () => {
  const site = makeSite({ 'data/example/config.yaml': 'mine' });
  expect((await run(site, ['init'])).status).toBe(0);
  expect((await run(site, ['new', 'example'])).status).toBe(1);
  expect(site.read('data/example/config.yaml')).toBe('mine');
  for (const name of ['_admin', '../out']) expect((await run(site, ['new', name])).status).toBe(2);
});

describe('the JSON Schema', () => {
  const schema = JSON.parse(readFileSync(join(REPOSITORY, 'dist/config.schema.json'), 'utf8'));
  const validate = new Ajv({ strict: false }).compile(schema);
  const accepts = (text) => validate(parse(text, { merge: true }));

  test.each(readdirSync(join(REPOSITORY, 'data')))('accepts the example %s, which points to it', (name) => {
    const folder = join(REPOSITORY, 'data', name);
    const definition = readFileSync(join(folder, 'config.yaml'), 'utf8');
    expect(accepts(definition) || validate.errors).toBe(true);
    expect(schemaOf(definition, folder)).toEqual(schema);
  });

  test('accepts the older dialect', () => {
    expect(
      accepts(readFileSync(join(REPOSITORY, 'test/fixtures/formserver-1/config.yaml'), 'utf8')) || validate.errors,
    ).toBe(true);
  });

  test.each([
    'form: {a: {type: texinput}}',
    'form: {a: {type: textinput, lable: A}}',
    'form: {a: {type: markdown}}',
    'form: {a: {type: fieldset, children: {b: {type: date, validation: {begin: today}}}}}',
    'meta: {storage: cloud}\nform: {}',
  ])('rejects %s', (text) => expect(accepts(text)).toBe(false));

  test('describes every option', () => {
    const options = Object.values(schema.definitions).flatMap(({ properties = {} }) => Object.entries(properties));
    expect(options.length).toBeGreaterThan(200);
    expect(options.filter(([, option]) => !option.description)).toEqual([]);
  });
});
