import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { siteWith } from '../../support/compile.ts';

const CONFIG = 'data/a/config.yaml';
const titled = (title: string): string => `meta: {title: ${title}}\nform:\n  a: {type: email}`;

test('forms are found in nested folders, but not in reserved ones', () => {
  const names = ['a', 'hr/leave', '_draft', '.git', 'a/uploads'];
  const { catalogue } = siteWith(Object.fromEntries(names.map((name) => [`data/${name}/config.yaml`, titled('A')])));
  expect(catalogue.all().map(({ name }) => name)).toEqual(['a', 'hr/leave']);
  for (const name of ['_draft', 'hr', 'hr/../a', 'a/', '']) expect(catalogue.get(name)).toBeUndefined();
});

test('an unchanged form is compiled once', async () => {
  const { catalogue } = siteWith({ [CONFIG]: titled('A') });
  // A file that was written a moment ago is not yet trusted to be unchanged.
  await setTimeout(60);
  expect(catalogue.get('a')?.form).toBe(catalogue.get('a')?.form);
});

test('an edit is live at once, a broken one keeps the last good version, and a removed form is gone', () => {
  const { catalogue, settings, problems } = siteWith({ [CONFIG]: titled('A') });
  const path = join(settings.root, CONFIG);
  expect(catalogue.get('a')?.form?.title).toBe('A');
  writeFileSync(path, titled('B'));
  expect(catalogue.get('a')?.form?.title).toBe('B');

  writeFileSync(path, 'form:\n  a: {type: what}');
  expect(catalogue.get('a')?.form?.title).toBe('B');
  catalogue.get('a');
  expect(problems).toMatchObject([{ file: CONFIG, line: 2, severity: 'error' }]);

  rmSync(path);
  expect(catalogue.get('a')).toBeUndefined();
});

test('an edited language file reaches the forms that use it', async () => {
  const { catalogue, settings } = siteWith({ [CONFIG]: titled('A'), 'conf/language.en.yaml': 'button_send: Go' });
  await setTimeout(60);
  catalogue.get('a');
  writeFileSync(join(settings.root, 'conf/language.en.yaml'), 'button_send: Off');
  expect(catalogue.get('a')?.form?.language.messages.button_send).toBe('Off');
});
