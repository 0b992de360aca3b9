import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { SOURCES } from '../../scripts/sources.js';
import { control, part, press, visit } from '../support/browser.ts';
import { makeSite, REPOSITORY, serveForm } from '../support/server.ts';

/** Several builds take their time on a machine that runs other tests too. */
const PATIENCE = { timeout: 240_000 };

/** A copy to build and edit, since the other tests are running the repository's own build. */
function makeCheckout() {
  const checkout = makeSite({ 'data/f/config.yaml': 'form: {}' });
  for (const name of [...SOURCES, 'languages', 'test/support/built.js']) checkout.copy(name, name, () => true);
  symlinkSync(join(REPOSITORY, 'node_modules'), checkout.path('node_modules'));
  const edit = (name, from, to) => writeFileSync(checkout.path(name), checkout.read(name).replace(from, to));
  return { ...checkout, edit };
}

test('npm run dev serves each change to the source, and outlasts one that does not compile', PATIENCE, async () => {
  const checkout = makeCheckout();
  // What Emacs leaves beside a file with unsaved changes.
  symlinkSync('someone@somewhere.1', checkout.path('src/.#index.ts'));
  const dev = spawn(process.execPath, ['scripts/dev.js', '--port', '0'], { cwd: checkout.root });
  const exited = once(dev, 'close');
  onTestFinished(async () => void (dev.kill() && (await exited)));
  let output = '';
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (chunk) => (output += chunk));
  const lastUrl = () => [...output.matchAll(/listening on (http:[^"\s]+)/g)].at(-1)?.[1];
  const health = () =>
    fetch(`${lastUrl()}/_health`).then(
      (reply) => reply.text(),
      () => 'down',
    );

  await expect.poll(health, PATIENCE).toContain('"status":"ok"');
  checkout.edit('src/http/routes/health.ts', "status: 'ok'", 'status: edited');
  await expect.poll(() => output, PATIENCE).toMatch(/health\.ts.*Cannot find name 'edited'.*The build failed/s);
  checkout.edit('src/http/routes/health.ts', 'status: edited', "status: 'edited'");
  await expect.poll(health, PATIENCE).toContain('"status":"edited"');
  dev.kill();
  await exited;
  expect([await health(), output.includes('Warning')]).toEqual(['down', false]);
});

test('the tests build when a source has changed, and only then', PATIENCE, async () => {
  const checkout = makeCheckout();
  const setUp = "(await import('./test/support/built.js')).setup({ onTestsRerun() {} })";
  const startTests = () =>
    promisify(execFile)(process.execPath, ['--input-type=module', '--eval', setUp], { cwd: checkout.root });
  await startTests();
  checkout.write('dist/left-by-hand', '');
  checkout.write('src/.index.ts.swp', '');
  await startTests();
  expect(checkout.has('dist/left-by-hand')).toBe(true);
  checkout.edit('src/http/routes/health.ts', "status: 'ok'", "status: 'edited'");
  await startTests();
  expect(checkout.read('dist/http/routes/health.js')).toContain("'edited'");
});

test('the type and the function in CONTRIBUTING.md work with no other change', PATIENCE, async () => {
  const checkout = makeCheckout();
  const guide = readFileSync(join(REPOSITORY, 'CONTRIBUTING.md'), 'utf8');
  for (const [, file, text] of guide.matchAll(/^```\w+\n(?:\/\/|\{?#) (\S+).*\n([\s\S]*?)^```/gm)) {
    mkdirSync(dirname(checkout.path(file)), { recursive: true });
    appendFileSync(checkout.path(file), text);
  }
  checkout.edit('src/engine/functions/texts.ts', /^ {2}lower:/m, `${/^endsWith:.*/m.exec(guide)}$&`);
  await promisify(execFile)(process.execPath, ['scripts/build.js'], { cwd: checkout.root });
  const server = await serveForm(
    `form:
      share: {type: percent, most: 50}
      note: {type: markdown, markdown: 'That is {{share}}.', visible: "endsWith(share, '2')"}`,
    { command: checkout.path('dist/cli/main.js') },
  );

  const page = await visit(`${server.url}/f`);
  await control(page, 'share').fill('51');
  await control(page, 'share').blur();
  await expect.poll(() => part(page, 'share', 'error').innerText()).toBe('Enter a whole number from 0 to 50.');
  expect(await part(page, 'note').isVisible()).toBe(false);
  await control(page, 'share').fill('42');
  await expect.poll(() => part(page, 'note').innerText()).toBe('That is 42%.');
  await press(page, 'Save');
  expect([server.site.values('f'), await part(page, 'note').isVisible()]).toEqual([{ share: 42 }, true]);
});
