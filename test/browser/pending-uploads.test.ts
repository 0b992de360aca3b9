import { expect, test } from 'vitest';
import { attach, button, control, part, press, visit } from '../support/browser.ts';
import { hostForm } from '../support/hosted.ts';
import { KB, pendingSizes } from '../support/uploads.ts';

test('a file that finds no room is refused at its field, and fits once another is removed', async () => {
  const server = await hostForm('form: {name: {type: textinput}, file: {type: upload}}', {
    files: { 'conf/settings.local.yaml': 'settings: {limits: {pendingUploads: 100KB}}' },
  });
  const page = await visit(`${server.url}/f`);
  const buffer = Buffer.alloc(40 * KB);
  await control(page, 'name').fill('Ada');
  await attach(page, 'file', [['first.txt', buffer]]);
  await control(page, 'file').setInputFiles({ name: 'second.txt', mimeType: 'text/plain', buffer });
  await expect.poll(() => part(page, 'file', 'error').textContent()).toContain('There is no room for “second.txt”');

  await button(page, 'Remove first.txt').click();
  await expect.poll(() => pendingSizes(server.site)).toEqual([]);
  await attach(page, 'file', [['second.txt', buffer]]);
  await press(page, 'Send');
  expect(server.site.values('f')).toMatchObject({ name: 'Ada', file: [{ file: 'second.txt' }] });
});
