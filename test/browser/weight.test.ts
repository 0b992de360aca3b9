import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { settled, visit } from '../support/browser.ts';
import { transferred } from '../support/chromium.js';
import { hostForm, hostSite } from '../support/hosted.ts';
import { makeSite, REPOSITORY } from '../support/server.ts';

const WHOLE = `/_assets/${JSON.parse(readFileSync(`${REPOSITORY}/public/_assets/manifest.json`, 'utf8'))['whole.css']}`;

/** The elements that look different once the page has all of Bulma. */
const differences = (page) =>
  page.evaluate(async (whole) => {
    const elements = [...document.querySelectorAll('html,body,main,main *')];
    // Listed once: every element has the same properties, and listing them passes over each of Bulma's variables.
    const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
    const looks = () =>
      elements.map((element) => {
        const style = getComputedStyle(element);
        return names.map((name) => `${name}:${style.getPropertyValue(name)}`);
      });
    const before = looks();
    const link = document.querySelector('[rel=stylesheet]');
    await new Promise((onload) => link.after(Object.assign(link.cloneNode(), { href: whole, onload })));
    link.remove();
    return looks().flatMap((look, index) =>
      look
        .filter((entry, position) => entry !== before[index][position])
        .slice(0, 1)
        .map((entry) => `${elements[index].className} ${entry}`),
    );
  }, WHOLE);

test('a first view of the contact form is at most 30 KB, of which script at most 10 KB, and assets are cached for good', async () => {
  const server = await hostSite(makeSite().copy('data'));
  const page = await visit(`${server.url}/contact`);
  const { all, script } = await transferred(page);
  expect(script).toBeGreaterThan(1000);
  expect(script).toBeLessThanOrEqual(10_000);
  expect(all).toBeLessThanOrEqual(30_000);
  expect(
    (await server.get(await page.locator('script[src]').getAttribute('src'))).headers.get('cache-control'),
  ).toContain('immutable');
});

test('the gallery looks the same with the small sheet as with all of Bulma', async () => {
  const page = await visit(`${(await hostSite(makeSite().copy('data'))).url}/gallery`);
  expect(await differences(page)).toEqual([]);
});

test('any Bulma class or variable that an author names works', async () => {
  const definition = `
    meta: {css: own.css}
    form:
      a: {type: fieldset, background: primary-light, column: is-5-widescreen has-text-centered, children: {b: {type: textinput}}}
      c: {type: markdown, markdown: '<p class=tag>x</p> <p class="message is-danger" style="color: var(--bulma-info-20)">y</p>'}
  `;
  const files = {
    'data/f/own.css': 'h1.title { color: var(--bulma-warning-30) }',
    'views/form.njk': '{% extends "form.njk" %}{% block footer %}<p class="card p-{{ 2 + 3 }}">z</p>{% endblock %}',
  };
  const page = await visit(`${(await hostForm(definition, { files })).url}/f`);
  expect(await page.locator('[rel=stylesheet]').first().getAttribute('href')).toBe(WHOLE);
  expect(await page.locator('.card').evaluate((card) => getComputedStyle(card).paddingTop)).toBe('24px');
  expect(await differences(page)).toEqual([]);
});

test.each([
  ['form-layout', '{type: fieldset, background: primary-light, column: is-5-widescreen, children: {b: {type: date}}}'],
  [
    'form-helpers',
    `{type: markdown, markdown: '<div class="card p-5 has-text-danger"><p class="message is-primary" style="color: var(--bulma-info-dark)">y</p></div>'}`,
  ],
])('a form looks the same with the sheet %s as with all of Bulma', async (sheet, element) => {
  const page = await visit(`${(await hostForm(`form: {a: ${element}}`)).url}/f`);
  expect(await page.locator('[rel=stylesheet]').first().getAttribute('href')).toContain(sheet);
  expect(await differences(page)).toEqual([]);
});

test('a page with a script or style sheet that we have not read gets all of Bulma', async () => {
  const server = await hostForm('meta: {css: /own.css}\nform: {}', { files: { 'public/own.css': '' } });
  expect((await server.get('/f')).text).toContain(WHOLE);
});

test.each(['application', 'signature', 'gallery'])('nothing shifts on %s when a slow script starts', async (name) => {
  const server = await hostSite(makeSite().copy('data'));
  const page = await visit(`${server.url}/`);
  await page.route('**/*.js', (route) => setTimeout(() => route.continue(), 300));
  await page.goto(`${server.url}/${name}`);
  await settled(page);
  await page.locator('.ff-actions').waitFor();
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().map(({ value, sources }) => [value, sources.map(({ node }) => node?.className)]);
  });
  expect(shifts).toEqual([]);
});
