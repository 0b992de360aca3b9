import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { orderInDocs, wrongImports } from '../../scripts/import-order.js';
import { packagePath } from '../../src/files/package.ts';

const SOURCES = readdirSync(packagePath('src'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: readFileSync(packagePath(`src/${file}`), 'utf8') }));

describe('the import order', () => {
  test('names every folder of the server', () => {
    const folders = readdirSync(packagePath('src')).filter((name) => !name.includes('.') && name !== 'client');
    expect(orderInDocs().sort()).toEqual(folders);
  });

  test.each([
    ['http/a.ts', "import { a } from '../submission/submit.ts';", undefined],
    ['http/form/a.ts', "import { a } from '../reply/send.ts';", undefined],
    ['index.ts', "import { a } from './cli/main.ts';", undefined],
    ['client/a.ts', "import a from '../elements/text/value.ts';", undefined],
    ['elements/rating/value.ts', "import { a } from './scale.ts';", undefined],
    ['submission/a.ts', "import type { A } from '../http/dispatch.ts';", 'http is not below submission'],
    ['submission/steps/a.ts', "await import('../../admin/router.ts');", 'admin is not below submission'],
    ['render/a.ts', "export { a } from '../client/dom.ts';", 'the server cannot load'],
    ['new/a.ts', "import { a } from '../engine/item.ts';", 'has no row for new'],
    ['client/a.ts', "import { a } from '../elements/text/index.ts';", 'the browser runs this file'],
    ['elements/rating/value.ts', "import { a } from '../options.ts';", 'the browser runs this file'],
    ['elements/rating/widget.ts', "import { a } from 'node:fs';", 'the browser runs this file'],
    ['engine/a.ts', "import a from '../elements/text/value.ts';", 'elements is not below engine'],
    ['engine/a.ts', "import jsep from 'jsep';", 'the engine uses no packages'],
  ])('in %s, %s gives %s', (file, source, complaint) => {
    expect(wrongImports(file, source, orderInDocs())).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
  });
});

test('no two types, and no two exports, have the same name', () => {
  const declaration = /^(?:(?:export )?(?:class|interface|type)|export (?:const|(?:async )?function\*?)) (\w+)/gm;
  const names = SOURCES.flatMap(({ text }) => Array.from(text.matchAll(declaration), ([, name]) => name));
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('only the storage modes know what their names mean', () => {
  const comparing = SOURCES.filter(({ text }) => /[=!]==? '(shared|individual)'|storage\)? [=!]==/.test(text));
  expect(comparing.map(({ file }) => file)).toEqual([]);
});
