import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { makeSite, REPOSITORY, run } from '../support/server.ts';

const schemaOf = (definition, folder) =>
  JSON.parse(readFileSync(join(folder, /\$schema=(\S+)/.exec(definition)[1]), 'utf8'));

test('init and new make forms that have no problem and point editors to the schema', async () => {
  const site = makeSite();
  await run(site, ['init', 'site']);
  await run(site, ['new', 'hr/sick-leave', '--root', 'site']);
  expect((await run(site, ['--root', 'site', 'check'])).stdout).toBe('Checked 2 forms: no problems.\n');
  const definition = site.read('site/data/hr/sick-leave/config.yaml');
  expect(definition).toContain('title: Sick leave');
  expect(schemaOf(definition, site.path('site/data/hr/sick-leave')).title).toBe('formfolder definition');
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
