import { expect, test } from 'vitest';
import { ADMIN } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';

const FORM = `# Ours
meta:
  title: Visit
  storage: individual
  email:
    recipients: office@example.org
form:
  name:
    type: textinput
    lable: Your name
`;

export function editor({ connect }) {
  test('an author mends a mistake, adds a question, sees the mail, reloads and publishes', async () => {
    const files = { 'conf/settings.local.yaml': 'settings: {editor: true}' };
    const { tab, url, site } = await connect(await hostForm(FORM, { files, env: ADMIN }));
    const inPreview = (work, ...args) =>
      tab.step(
        'evaluate',
        `(${work})(document.querySelector('#ff-stage iframe:only-child').contentDocument, ...${JSON.stringify(args)})`,
      );
    const previewShows = (words) =>
      tab.until(`${words} in the preview`, () =>
        inPreview((page, wanted) => page.querySelector('main').textContent.includes(wanted), words),
      );
    const answer = () => inPreview((page) => page.querySelector('[name=name]').value);

    await tab.goto(`${url}/_admin/edit/f`);
    await tab.typeInto('#password', ADMIN.FORMFOLDER_ADMIN_PASSWORD);
    await tab.submit('Sign in');
    await tab.click('button|Write label');
    await previewShows('Your name');
    await inPreview((page) => {
      page.querySelector('[name=name]').value = 'Ada';
    });

    await tab.click('button|Add a question');
    await tab.click('#ff-questions button|Email address');
    await tab.step('type', 'Mail');
    await previewShows('Mail');
    expect(await answer()).toBe('Ada');
    expect(await tab.evaluate(() => document.activeElement.className)).toContain('cm-content');

    await tab.click('button|Mail and PDF');
    await previewShows('office@example.org');
    expect(
      await inPreview((page) => page.querySelector('.ff-letter iframe').contentDocument.body.textContent),
    ).toContain('Ada');
    await tab.click('#ff-view button|Form');
    await previewShows('Your name');
    expect(await answer()).toBe('Ada');

    await tab.reload();
    await previewShows('Mail');
    await tab.submit('Publish');
    expect(await tab.texts('.ff-added code')).toEqual(['label: Your name', 'email:', 'type: email', 'label: Mail']);
    await tab.submit('Publish');
    await tab.shows('p|The form is published');
    expect(site.read('data/f/config.yaml')).toBe(
      `${FORM.replace('lable', 'label')}  email:\n    type: email\n    label: Mail\n`,
    );
  });
}
