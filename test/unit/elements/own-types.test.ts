import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_FAMILIES, Elements } from '../../../src/elements/registry.ts';
import { Stamps } from '../../../src/files/stamps.ts';
import { folderWith, siteWith } from '../../support/compile.ts';

const familyOf = (name, ...types) => ({
  name,
  types: types.map((type) => ({ description: '', options: {}, ...type })),
});

/** As a later release would have them. */
const LATER = [
  ...BUILT_IN_FAMILIES,
  familyOf('later', { name: 'phone' }, { name: 'rating', template: 'built-in/scale' }),
];

function elementsWith(...templates: string[]) {
  const root = folderWith(Object.fromEntries(templates.map((name) => [`elements/${name}.njk`, ''])));
  return new Elements([root], LATER);
}

describe('of two types with one name', () => {
  test.each([
    ['phone', [], 'built in', 'built-in/phone'],
    ['phone', ['phone'], 'template', 'phone'],
    ['Phone', ['phone'], 'template', 'phone'],
    ['phone', ['built-in/phone'], 'built in', 'built-in/phone'],
    ['scale', ['scale'], 'template', 'scale'],
    ['rating', ['scale'], 'built in', 'built-in/scale'],
    ['email', ['email', 'phone'], 'built in', 'email'],
    ['date', ['date', 'moment', 'phone'], 'built in', 'moment'],
  ])('%s on a site with the templates %j is %s, with the template %s', (type, templates, origin, template) => {
    const elements = elementsWith(...templates);
    elements.resolve('unknown', new Stamps());
    expect(elements.resolve(type, new Stamps())).toMatchObject({ origin, template });
  });

  test('a template wins although nothing else has made the site look for templates', () => {
    expect(elementsWith('phone').resolve('phone', new Stamps()).origin).toBe('template');
  });

  test('the built-in one is back once the template is removed, and the forms that had that notice', () => {
    const elements = elementsWith('phone');
    elements.resolve('phone', new Stamps());
    const stamps = new Stamps();
    elements.resolve('phone', stamps);
    rmSync(join(elements.viewFolders[0], 'elements/phone.njk'));
    expect(elements.resolve('phone', new Stamps()).origin).toBe('built in');
    expect(stamps.current).toBe(false);
  });

  test.each(['phone', 'email'])("a plugin's %s wins over the built-in one and over a template", (name) => {
    const elements = elementsWith(name);
    elements.addFamily(familyOf('mine', { name, template: name }), 'plugin');
    elements.addFamily(familyOf('ours', { name }), 'built in');
    expect(elements.resolve(name, new Stamps()).family.name).toBe('mine');
  });
});

test("a field from a template keeps every option, and none of them is taken for the compiler's", () => {
  const options = 'constant: 3.14, double: true, alike: yes, tabs: [a], parts: 2, children: 4, known: x, choices: [b]';
  const { catalogue } = siteWith({
    'views/elements/mine.njk': '',
    'data/f/config.yaml': `form: {a: {type: mine, ${options}}}`,
  });
  const [field] = catalogue.get('f').form.root.children;
  expect(field.display.options).toMatchObject({ constant: 3.14, double: true, tabs: ['a'], parts: 2, children: 4 });
  expect([field.flags, field.readonly]).toEqual([{}, undefined]);
});
