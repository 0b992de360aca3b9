import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { BUILT_IN_FAMILIES, Elements } from '../../../src/elements/registry.ts';
import { packagePath } from '../../../src/files/package.ts';

/** These hold every family to its declaration, so that a forgotten line shows here and not on someone's page. */

const LANGUAGES = readdirSync(packagePath('languages'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => ({
    file,
    texts: parse(readFileSync(packagePath(`languages/${file}`), 'utf8')),
  }));
const ENGLISH = LANGUAGES.find(({ file }) => file === 'en.yaml').texts;

test('every folder of src/elements is in the registry', () => {
  const folders = readdirSync(packagePath('src/elements')).filter((name) =>
    existsSync(packagePath(`src/elements/${name}/index.ts`)),
  );
  expect(BUILT_IN_FAMILIES.map(({ name }) => name).sort()).toEqual(folders);
});

test("a new type's template is in views/elements/built-in/, where it takes no name from a site's own type", () => {
  const ofFirstRelease =
    'choices computed download dropdown email hidden hr image markdown moment numberinput signature sorter spacer textarea textinput upload';
  const templates = readdirSync(packagePath('views/elements')).filter((name) => name !== 'built-in');
  expect(templates).toEqual(ofFirstRelease.split(' ').map((name) => `${name}.njk`));
});

describe.each(BUILT_IN_FAMILIES)('the family $name', ({ name, types, value, widget, styles, messages = [] }) => {
  const folder = packagePath(`src/elements/${name}`);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });

  test('declares the widget and the styles that its folder has', () => {
    const present = files.filter((file) => /^(widget\.ts|.*\.css)$/.test(file)).sort();
    expect([styles, widget].filter(Boolean).sort()).toEqual(present);
  });

  test('reads its answers with the default export of its value.ts, which the browser gets', async () => {
    const isNamedByOthers = BUILT_IN_FAMILIES.some((family) =>
      family.types.some(({ otherFamilies = [] }) => otherFamilies.some((other) => other.name === name)),
    );
    const takesAnswers = isNamedByOthers || types.some(({ input, hasRows }) => input && !hasRows);
    expect(value).toBe(takesAnswers ? (await import(`${folder}/value.ts`)).default : undefined);
    expect(Boolean(value)).toBe(takesAnswers);
  });

  test('has a template for each type', () => {
    const known = new Elements().types;
    const templates = types.map((type) => `views/elements/${known.get(type.name).template}.njk`);
    expect(templates.filter((template) => !existsSync(packagePath(template)))).toEqual([]);
  });

  test('has each type in the manual', () => {
    const manual = ['elements', 'choices', 'conditions']
      .map((page) => readFileSync(packagePath(`docs/${page}.md`), 'utf8'))
      .join();
    expect(types.map((type) => type.name).filter((type) => !new RegExp(`(\`|type: )${type}\\b`).test(manual))).toEqual(
      [],
    );
  });

  test('declares each message that its code for the browser names', () => {
    const code = files
      .filter((file) => /(value|widget)\.ts$/.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
      .join();
    const asProblems = Array.from(code.matchAll(/code: '(\w+)'/g), ([, key]) => key);
    const asTexts = Array.from(code.matchAll(/'(\w+)'/g), ([, key]) => key).filter((key) => key in ENGLISH);
    expect([...asProblems, ...asTexts].filter((key) => !messages.includes(key))).toEqual([]);
  });

  test.each(LANGUAGES)('has its messages in $file', ({ texts }) => {
    expect(messages.filter((key) => !texts[key])).toEqual([]);
  });
});
