import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { makeSite, REPOSITORY, run } from '../support/server.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(REPOSITORY, page), 'utf8');
const examples = PAGES.flatMap((page) =>
  Array.from(read(page).matchAll(/^```yaml\n(.*?)^```/gms), ([, text]) => ({ page, text })),
);
const problemsOf = async (site, env?) => JSON.parse((await run(site, ['check', '--json'], { env })).stdout);

test('every definition in the manual, and every example form, passes check', async () => {
  const definitions = examples.filter(({ text }) => /^form:/m.test(text));
  const site = makeSite(
    Object.fromEntries(definitions.map(({ page, text }, index) => [`data/${page}-${index}/config.yaml`, text])),
  ).copy('data');
  site.write(
    'conf/settings.local.yaml',
    'settings: {oidc: {issuer: "https://example.org", clientId: a, clientSecret: b}}',
  );
  site.write('conf/users.yaml', examples.find(({ text }) => /^users:/m.test(text)).text);
  expect(definitions.length).toBeGreaterThan(15);
  // The files that the manual's examples name are the reader's own.
  const problems = await problemsOf(site, { CRM_HOOK_SECRET: 'set' });
  expect(problems.filter(({ file, message }) => !(file.includes('.md-') && message.startsWith('The file')))).toEqual(
    [],
  );
});

test.each(examples.filter(({ text }) => /^(settings|live_form_defaults):/m.test(text)))(
  'the settings or preview in $page pass check',
  async ({ text }) => {
    const form = 'form: {name: {type: textinput}, email: {type: email}}';
    const file = text.startsWith('settings') ? 'conf/settings.local.yaml' : 'data/contact/live.yaml';
    expect(
      await problemsOf(
        makeSite({
          [file]: text,
          ...Object.fromEntries(['contact', 'hr', 'hr/leave'].map((name) => [`data/${name}/config.yaml`, form])),
        }),
        { MAIL_CLIENT_SECRET: 'set' },
      ),
    ).toEqual([]);
  },
);

test("the tutorial's steps work, and make every picture that the manual shows", async () => {
  const site = makeSite();
  await promisify(execFile)(process.execPath, [join(REPOSITORY, 'scripts/screenshots.js'), site.path('pictures')]);
  const shown = PAGES.flatMap((page) => read(page).match(/(?<=[("/])pictures\/[\w-]+\.png/g) ?? []);
  expect(site.list('pictures')).toEqual([...new Set(shown)].sort());
  expect(readdirSync(join(REPOSITORY, 'docs/pictures')).map((name) => `pictures/${name}`)).toEqual(
    site.list('pictures'),
  );
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}) |`))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
  const anchorsOf = (target) =>
    Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(REPOSITORY, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
