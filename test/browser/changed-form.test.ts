import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADMIN } from '../support/admin.ts';
import { control, overflow, press, violations, visit } from '../support/browser.ts';
import { readPdf } from '../support/pdf.ts';
import { serveForm } from '../support/server.ts';

const definition = (sum, id) => `
meta: {title: Hall, storage: individual}
form:
  terms:
    type: markdown
    markdown: |
      ## Terms
      The deposit is ${sum} EUR. See <https://example.org/${'long'.repeat(30)}>.

      | Room | Deposit | Cleaning | Electricity | Furniture | Insurance |
      |---|--:|---|---|---|---|
      | Hall | ${sum} | Included | Included | Included | Included |
  ${id}: {type: textinput}
`;

test('the notice, the copy and the admin pages of a changed form are accessible and fit a phone', async () => {
  const server = await serveForm(definition(50, 'name'), { env: ADMIN });
  const page = await visit(`${server.url}/f`, { viewport: { width: 320, height: 700 } });
  const expectUsable = async (words) => {
    expect(await page.locator('main').textContent()).toContain(words);
    expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
  };
  await control(page, 'name').fill('Ada'.repeat(40));
  server.site.write('data/f/config.yaml', definition(500, 'surname').replace(/^ +\|.*\n/gm, ''));
  await press(page, 'Send');
  await expectUsable('no longer asks for the following');

  server.site.write('data/f/config.yaml', definition(500, 'surname'));
  await control(page, 'surname').fill('Brandt');
  await press(page, 'Send');
  await press(page, 'Send');
  await expectUsable('The deposit is 500 EUR.');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download PDF').click()]);
  expect(readPdf(readFileSync(await download.path())).text).toContain('Surname Brandt');

  server.site.write('data/f/config.yaml', definition(5, 'family_name'));
  await page.goto(`${server.url}/_admin/submissions/f`);
  await control(page, 'password').fill(ADMIN.FORMFOLDER_ADMIN_PASSWORD);
  await press(page, 'Sign in');
  await page.locator('.ff-orphans summary').click();
  await expectUsable('add was: surname there');
  await Promise.all([page.waitForURL(/record/), page.locator('tbody a').click()]);
  await expectUsable('The form has changed since.');
});
