import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  attach,
  button,
  control,
  focused,
  overflow,
  part,
  press,
  settled,
  sign,
  violations,
  visit,
} from '../support/browser.ts';
import { hostSite } from '../support/hosted.ts';
import { makeSite, PNG, REPOSITORY, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const EXAMPLES = readdirSync(`${REPOSITORY}/data`);
const serveExamples = (options?) => startServer(makeSite().copy('data'), options);

describe.each([true, false])('with scripts %s', (javaScriptEnabled) => {
  test('the application is filled in, saved and sent, with an upload and a signature', async () => {
    const smtp = await startSmtp();
    const server = await serveExamples({ env: { SMTP_URL: smtp.url } });
    const page = await visit(`${server.url}/application`, { javaScriptEnabled });
    const fill = async (answers) => {
      for (const [label, text] of Object.entries(answers))
        await page.getByRole('textbox', { name: label, exact: true }).fill(text);
    };
    const next = () => (javaScriptEnabled ? button(page, 'Next').click() : press(page, 'Next'));
    const settle = () => javaScriptEnabled || press(page, 'Update the form');

    await fill({
      'Name of your group': 'Brook Gardeners',
      'Active members': '12',
      'Full name': 'Mira Holt',
      'Email address': 'mira@example.org',
      Postcode: 'AB1',
    });
    await page.getByLabel('Registered charity').check();
    await settle();
    await fill({ 'Charity number': '0123456' });
    await next();
    await page.getByLabel('Theme').selectOption('Learning');
    await settle();
    await page.getByLabel('Main activity').selectOption('Language café');
    await page.getByLabel('Adults').check();
    await fill({
      'Project title': 'Talk',
      'What will you do, and what will it change?': 'Meet.\nTalk.',
      Title: 'Opening',
      Date: '2099-05-01',
      'Expected visitors': '40',
      Name: 'Jo',
    });
    await next();
    await fill({ 'Amount you are asking for': '900' });
    await next();
    await page.getByLabel('The answers are correct').check();
    await control(page, 'application.declaration.attachments').setInputFiles({
      name: 'plan.png',
      mimeType: 'image/png',
      buffer: PNG,
    });
    if (javaScriptEnabled) await sign(page, 'application.declaration.signature');
    else await page.getByRole('textbox', { name: 'Type your full name to sign' }).fill('Mira Holt');

    await press(page, 'Save');
    expect(await page.locator('#ff-notice').innerText()).toMatch(/^Your answers are saved\.\nYour private link/);
    const { applicant, declaration } = server.site.values(server.site.records('application')[0]).application;
    expect(applicant.charity_number).toBe('0123456');
    expect(declaration.attachments).toMatchObject([{ file: 'plan.png', size: PNG.length }]);
    expect(await page.getByRole('link', { name: 'plan.png' }).isVisible()).toBe(true);

    await press(page, 'Check your answers');
    await page.setViewportSize({ width: 320, height: 700 });
    if (javaScriptEnabled) expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
    await press(page, 'Send application');
    expect(await page.locator('#ff-notice').innerText()).toContain('We have your application');
    await smtp.mail(1);
    const [{ attachments, text }, own] = ['grants@example.org', 'mira@example.org'].map((address) =>
      smtp.mails.find(({ recipients }) => `${recipients}` === address),
    );
    expect([own.text, own.attachments.length]).toEqual([expect.stringContaining('?_record='), 1]);
    expect(attachments[0].content).toEqual(PNG);
    if (javaScriptEnabled) {
      expect(declaration.signature.points[0].length).toBeGreaterThan(3);
      expect([attachments[1].contentType, attachments[1].content.toString('hex', 0, 3)]).toEqual([
        'image/jpeg',
        'ffd8ff',
      ]);
    } else expect(text).toContain('Mira Holt (typed)');
  });
});

test.each(EXAMPLES)('%s meets WCAG 2.2 AA and fits 320 px, empty and with errors', async (name) => {
  const server = await serveExamples();
  const page = await visit(`${server.url}/${name}`, { viewport: { width: 320, height: 700 } });
  const checkEveryTab = async () => {
    const tabs = await page.getByRole('tab').all();
    for (const tab of tabs.length ? tabs : [undefined]) {
      await tab?.click();
      expect(await violations(page)).toEqual([]);
      expect(await overflow(page)).toBe(0);
    }
  };
  await checkEveryTab();
  // With no step named, a wizard's Send checks all steps at once.
  await page.evaluate(() => document.querySelector('[name=_page]')?.remove());
  await Promise.all([page.waitForEvent('load'), page.locator('[value=send]').dispatchEvent('click')]);
  await settled(page);
  expect(await page.getByRole('alert').innerText()).toContain('Nothing was sent yet');
  await checkEveryTab();
  for (const link of name === 'application' ? await page.locator('#ff-notice ul > :first-child a').all() : []) {
    await link.click();
    await checkEveryTab();
  }
});

test.each(['/', '/nothing', '/contact?_sent'])('the page %s meets WCAG 2.2 AA', async (path) => {
  const server = await serveExamples();
  expect(await violations(await visit(server.url + path))).toEqual([]);
});

test('the error summary takes the focus, and its links open the right tab', async () => {
  const site = makeSite().copy('data');
  site.write('data/application/config.yaml', site.read('data/application/config.yaml').replace('wizard: true', ''));
  const page = await visit(`${(await hostSite(site)).url}/application`);
  await page.getByRole('tab', { name: 'Declaration' }).click();
  await attach(page, 'application.declaration.attachments', [['plan.png', PNG]]);
  await sign(page, 'application.declaration.signature');
  await press(page, 'Check your answers');
  await expect.poll(() => focused(page)).toBe('ff-notice');

  await page.getByRole('link', { name: 'Amount you are asking for' }).click();
  expect(await focused(page)).toBe('field-application.budget.requested');
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Budget (has errors)');
  await page.keyboard.type('300');
  expect(await page.getByRole('tab', { name: 'Budget', exact: true }).count()).toBe(1);

  await page.getByRole('link', { name: 'The answers are correct' }).click();
  const pictures = part(page, 'application.declaration').locator('img:visible');
  await expect.poll(() => pictures.evaluateAll((all) => all.map((image) => image.naturalWidth))).toEqual([1, 1200]);
});

test("a form loads only its own widgets' code", async () => {
  const server = await serveExamples();
  const scriptsOf = async (name) =>
    (await visit(`${server.url}/${name}`)).evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /\/(\w+)-\w+\.js$/.exec(name)?.[1] ?? [])
        .sort(),
    );
  expect(await scriptsOf('contact')).toEqual(['form']);
  expect(await scriptsOf('application')).toEqual([
    'checkbox_value',
    'counted',
    'counted_value',
    'form',
    'moment',
    'moment_value',
    'phone_value',
    'rows',
    'signature',
    'special',
    'special_value',
    'upload',
    'upload_value',
    'wizard',
  ]);
});
