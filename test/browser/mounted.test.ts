import { once } from 'node:events';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { createFormfolder } from '../../src/index.ts';
import { attach, control, press, settled, visit } from '../support/browser.ts';
import { SILENT } from '../support/compile.ts';
import { makeSite, PNG } from '../support/server.ts';

test('createFormfolder works under a path of an app with its own body parsers, and frees the site on close', async () => {
  const site = makeSite({
    'data/f/config.yaml':
      'meta: {logo: dot.png, listed: true}\nform: {a: {type: textinput}, b: {type: upload, validation: {required: false}}, c: {type: image, src: /dot.png}}',
    'data/f/dot.png': PNG,
    'public/dot.png': PNG,
    'data/rows/config.yaml': 'form: {rows: {type: clone, children: {a: {type: textinput}}}}',
  });
  const options = { root: site.root, env: {}, logger: SILENT };
  const forms = await createFormfolder(options);
  const server = express()
    .use(express.json(), express.urlencoded({ extended: true }))
    .use('/office/forms', forms.app)
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/office/forms`;

  const page = await visit(url);
  await page.getByRole('link', { name: 'f' }).click();
  await control(page, 'a').fill('page');
  await settled(page);
  await attach(page, 'b', [['up.png', PNG]]);
  await press(page, 'Save');
  expect(page.url()).toBe(`${url}/f`);
  await expect
    .poll(() => page.locator('img').evaluateAll((all) => all.map((image) => image.naturalWidth)))
    .toEqual([1, 1, 1]);

  await fetch(`${url}/f`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"mode":"save","data":{"a":"json"}}',
  });
  expect(site.values('f')).toEqual({ a: 'json' });
  await fetch(`${url}/f`, { method: 'POST', body: new URLSearchParams({ a: 'plain', _action: 'save' }) });
  expect(site.values('f')).toEqual({ a: 'plain' });

  await page.goto(`${url}/rows`);
  await control(page, 'rows[0].a').fill('nested');
  await press(page, 'Save');
  expect(site.values('rows')).toEqual({ rows: [{ a: 'nested' }] });

  await expect(createFormfolder(options)).rejects.toThrow('already running');
  await forms.close();
  await (await createFormfolder(options)).close();
});
