import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formOfVersion, versionOf } from '../../../src/definition/version.ts';
import { packagePath } from '../../../src/files/package.ts';
import { summarise } from '../../../src/render/summary.ts';
import { filled, formOf, siteWith } from '../../support/compile.ts';

const DEFINITION = `
meta: {title: Hall, retention: 1y, storage: individual, email: {recipients: a@example.org}}
form:
  terms: {type: markdown, markdown: Pay 50.}
  fee: {type: numberinput, readonly: true, default: 5}
  name: {type: textinput, label: Name, column: is-half, default: Ada, tooltip: Tip, modal: More, placeholder: Faint}
  size: {type: radioset, choices: {s: Small, l: Large}, visible: "name != 'x'", validation: {required: true}}
`;

const reopened = (form, site = siteWith({})) => {
  const { id, text } = versionOf(form);
  return formOfVersion({ id, text: text() }, form, site);
};

describe('an edit', () => {
  const isNewVersion = (before, after) => {
    expect(DEFINITION).toContain(before);
    return versionOf(formOf(DEFINITION.replace(before, after))).id !== versionOf(formOf(DEFINITION)).id;
  };

  test.each([
    ['Hall', 'Room'],
    ['individual', 'shared'],
    ['title: Hall', 'title: Hall, language: de'],
    ['Pay 50', 'Pay 500'],
    ['default: 5', 'default: 6'],
    ['label: Name', 'label: Surname'],
    ['  name:', '  more: {type: email}\n  name:'],
    ['is-half', 'is-one-third'],
    ['Tip', 'Hint'],
    ['More', 'Less'],
    ['Faint', 'Pale'],
    ['Small', 'Tiny'],
    ['s: Small, l: Large', 'l: Large, s: Small'],
    ["'x'", "'y'"],
    ['required: true', 'required: false'],
  ])('from %j to %j makes a new version', (before, after) => expect(isNewVersion(before, after)).toBe(true));

  test.each([
    ['form:', '# A comment\nform:'],
    ['1y', '2y'],
    ['a@example.org', 'b@example.org'],
    ['default: Ada', 'default: Bo'],
    ['tooltip: Tip, modal: More', 'modal: "More", tooltip: Tip'],
    ["name != 'x'", "name!='x'"],
    ['label: Name', 'label: Name, was: old'],
    ['l: Large', 'l: {label: Large, was: big}'],
  ])('from %j to %j does not', (before, after) => expect(isNewVersion(before, after)).toBe(false));
});

test.each(readdirSync(packagePath('data')))('the version of the example %s reads like the form itself', (name) => {
  const site = siteWith({});
  const form = formOf(
    readFileSync(packagePath(`data/${name}/config.yaml`), 'utf8').replaceAll('type: range', 'type: numberinput'),
    packagePath(`data/${name}`),
  );
  const contentsOf = (shown) => summarise(filled(shown, {}), { ...site, language: shown.language, withPassages: true });
  expect(contentsOf(form).length).toBeGreaterThan(0);
  expect(contentsOf(reopened(form, site))).toEqual(contentsOf(form));
});

test('an answer is read as text where the site no longer has its type', () => {
  const template = { 'views/elements/phone.njk': '', 'data/f/config.yaml': 'form: {tel: {type: phone}}' };
  const form = siteWith(template).catalogue.get('f').form;
  const [site, version] = [siteWith({}), reopened(form)];
  expect(summarise(filled(version, { tel: '0123' }), { ...site, language: version.language })).toMatchObject([
    { label: 'Tel', lines: ['0123'] },
  ]);
});

test('a version that has been edited is not used', () => {
  const form = formOf(DEFINITION);
  const { id, text } = versionOf(form);
  expect(formOfVersion({ id, text: text().replace('Pay 50', 'Pay 500') }, form, siteWith({}))).toBeUndefined();
});
