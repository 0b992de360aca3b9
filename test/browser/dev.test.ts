import { expect, test } from 'vitest';
import { control, visit } from '../support/browser.ts';
import { serveForm } from '../support/server.ts';

const withLabel = (label, type = 'textinput') =>
  `meta: {drafts: false, css: look.css}\nform:\n  a:\n    type: ${type}\n    label: ${label}\n`;

test('--dev reloads on a change, keeps what was typed, and shows mistakes above the last good version', async () => {
  const server = await serveForm(withLabel('First'), { args: ['--dev'], files: { 'data/f/look.css': '' } });
  const page = await visit(`${server.url}/f`);
  await control(page, 'a').fill('typed');
  server.site.write('data/f/config.yaml', withLabel('Second'));
  expect(await page.getByLabel('Second').inputValue()).toBe('typed');
  expect(await page.locator('#ff-notice').count()).toBe(0);

  server.site.write('data/f/config.yaml', withLabel('Third', 'texinput'));
  expect(await page.locator('.ff-diagnostics').innerText()).toMatch(
    /config\.yaml:4:11[\s\S]*Did you mean `textinput`\?[\s\S]*type: texinput/,
  );
  expect(await page.getByLabel('Second').inputValue()).toBe('typed');

  server.site.write('data/f/look.css', 'h1 { display: none }');
  await page.getByRole('heading').waitFor({ state: 'hidden' });
});

test('--dev turns the page of a form that never worked into the form once it does', async () => {
  const server = await serveForm('form: {a: {type: nope}}', { args: ['--dev'] });
  const page = await visit(`${server.url}/f`);
  expect(await page.locator('.ff-diagnostics').innerText()).toContain('nope');
  server.site.write('data/f/config.yaml', withLabel('Mended'));
  await page.getByLabel('Mended').waitFor();
});

test('without --dev there is no such route', async () => {
  expect((await (await serveForm(withLabel('A'))).get('/_dev?form=f')).status).toBe(404);
});
