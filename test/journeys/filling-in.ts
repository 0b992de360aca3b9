import { expect, test } from 'vitest';
import { chooseFile, field, item, SIGNATURE } from '../support/engines/journey.ts';
import { hostSite } from '../support/hosted.ts';
import { makeSite, PNG } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

/** Runs in the page. */
function hasInk([picture]) {
  const canvas = Object.assign(document.createElement('canvas'), { width: picture.width, height: picture.height });
  const paper = canvas.getContext('2d');
  paper.fillStyle = '#fff';
  paper.fillRect(0, 0, canvas.width, canvas.height);
  paper.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return paper.getImageData(0, 0, canvas.width, canvas.height).data.some((shade) => shade < 160);
}

export function fillingIn({ connect, open }) {
  const examples = async (options?) => connect(await hostSite(makeSite().copy('data'), options));

  test('the application is filled in step by step, saved, checked and sent, with an upload and a signature', async () => {
    const smtp = await startSmtp();
    const visit = await examples({ env: { SMTP_URL: smtp.url } });
    const { tab, site, url } = visit;
    const fill = async (page, answers) => {
      for (const [path, text] of Object.entries(answers)) await tab.fill(`application.${page}.${path}`, text);
    };
    await tab.goto(`${url}/application`);
    await fill('applicant', { group_name: 'Brook Gardeners', members: '12' });
    await tab.click('button|Next');
    await expect.poll(tab.focused).toBe('ff-step-notice');
    expect([await tab.count('#ff-step-notice a'), await tab.count('[value=send]')]).toEqual([4, 0]);

    await tab.click('label|Registered charity');
    await fill('applicant', {
      charity_number: '0123456',
      'contact.name': 'Mira Holt',
      'contact.email': 'mira@example.org',
      'contact.postcode': 'AB1',
    });
    await tab.click('button|Next');
    await tab.choose('application.project.theme', 'Learning');
    await tab.choose('application.project.focus', 'Repair workshop');
    await tab.click('label|Adults');
    await fill('project', {
      title: 'Mend',
      summary: 'Meet and mend.',
      'events[0].name': 'Opening',
      'events[0].day': '2099-05-01',
      'events[0].visitors': '40',
      'events[0].helpers[0].name': 'Jo',
    });
    await tab.press('Enter');
    await tab.shows('.ff-progress|Step 3 of 4');
    await tab.go(-1);
    await tab.shows('.ff-progress|Step 2 of 4');
    await tab.click('button|Next');
    await fill('budget', { requested: '900' });
    await tab.click('button|Next');
    await tab.click('label|The answers are correct');
    await chooseFile(visit, 'application.declaration.attachments', 'plan.png', PNG);
    await tab.shows('.ff-files img');
    await tab.drag('canvas', SIGNATURE);

    await tab.submit('Save');
    expect(await tab.texts('#ff-notice h2')).toEqual(['Your answers are saved.']);
    const { applicant, project, declaration } = site.values(site.records('application')[0]).application;
    expect([applicant.charity_number, project.focus]).toEqual(['0123456', 'Repair workshop']);
    expect(declaration.signature.points[0].length).toBeGreaterThan(2);
    await tab.shows('a|plan.png');

    await tab.submit('Check your answers');
    await tab.submit('Change: Project title');
    await expect.poll(tab.focused).toBe('field-application.project.title');
    await fill('project', { title: 'Mending' });
    await tab.submit('Check your answers');
    await tab.shows('dd|Mending');
    await expect.poll(() => tab.onAll('dd img[alt*=ignature]', hasInk)).toBe(true);
    await tab.submit('Send application');
    await tab.shows('#ff-notice|We have your application');
    await smtp.mail(1);
    const { attachments } = smtp.mails.find(({ subject }) => subject.endsWith('Mending'));
    expect([attachments[0].content, attachments[1].content.toString('hex', 0, 3)]).toEqual([PNG, 'ffd8ff']);
  }, 180_000);

  test('a challenge is solved unseen, and the way on after Send leaves no draft behind', async () => {
    const { tab, site, url } = await open(`
      meta: {storage: individual, challenge: true, success_url: '/?from={{name}}'}
      form: {name: {type: textinput}}
    `);
    // A busy machine may take longer than the page waits for a solution, and would then rightly get the second page.
    await tab.evaluate(() => {
      const { setTimeout: set } = window;
      window.setTimeout = (work, delay = 0, ...more) => set(work, delay < 5000 ? delay : 100_000, ...more);
    });
    await tab.fill('name', 'Ada');
    await tab.click('button|Send');
    await expect.poll(() => tab.evaluate(() => location.search), { timeout: 70_000 }).toBe('?from=Ada');
    expect(site.records('f').map(site.values)).toEqual([{ name: 'Ada' }]);
    await tab.goto(`${url}/f`);
    expect(await tab.evaluate(() => localStorage.length)).toBe(0);
  });

  test('every tab of the gallery opens', async () => {
    const { tab, url } = await examples();
    await tab.goto(`${url}/gallery`);
    for (const name of ['Dates', 'Choices', 'Files', 'Content', 'Table', 'Clones', 'Text']) {
      await tab.click(`[role=tab]|${name}`);
      expect(await tab.texts('[aria-selected=true]')).toEqual([expect.stringMatching(`^${name}`)]);
    }
  });

  test('fields with a tooltip and a calendar come and go with their condition', async () => {
    const { tab } = await open(`
      form:
        more: {type: radioset, choices: [Yes, No]}
        why: {type: textinput, tooltip: In a few words., visible: "more != 'No'"}
        when: {type: date, visible: "more != 'No'"}
    `);
    await tab.fill('why', 'Because');
    for (const [answer, shown] of [
      ['No', []],
      ['Yes', ['Because', '']],
      ['No', []],
    ]) {
      await tab.click(`label|${answer}`);
      expect(await tab.values('.input')).toEqual(shown);
    }
  });

  test('nested rows are added and removed, and say which outer row they are in', async () => {
    const { tab, site } = await open(`
      form:
        events:
          type: clone
          label: Event
          children:
            helpers: {type: clone, label: Helper, children: {name: {type: textinput}}}
    `);
    await tab.click(field('events'));
    await tab.click(field('events[1].helpers'));
    await tab.fill('events[1].helpers[0].name', 'Ann');
    await tab.fill('events[1].helpers[1].name', 'Bo');
    expect(await tab.texts('.ff-row .ff-row > legend')).toEqual([
      'Helper 1 (Event 1)',
      'Helper 1 (Event 2)',
      'Helper 2 (Event 2)',
    ]);
    await tab.click('[id="remove-events[0]"]');
    expect(await tab.texts('.ff-row .ff-row > legend, .ff-row .ff-add')).toEqual([
      'Helper 1 (Event 1)',
      'Helper 2 (Event 1)',
      'Add another: Helper (Event 1)',
    ]);
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ events: [{ helpers: [{ name: 'Ann' }, { name: 'Bo' }] }] });
  });

  test("a sorter's items are dragged, and moved by buttons", async () => {
    const { tab, site } = await open('form: {order: {type: sorter, items: [A, B, C, D]}}');
    const upwards = [0.88, 0.8, 0.7, 0.5, 0.3, 0.1, 0.04, 0.03, 0.02].map((down) => [0.02, down]);
    await tab.drag('.ff-sorter', upwards);
    await expect.poll(() => tab.texts('.ff-sorter [data-name]')).toEqual(['D', 'A', 'B', 'C']);
    await tab.until('the items to come to rest', () => tab.evaluate(() => !document.getAnimations().length));
    await tab.click('button|Move A down');
    await tab.submit('Send');
    expect(site.values('f').order.map(({ value }) => value)).toEqual(['D', 'B', 'A', 'C']);
  });

  test('the live preview follows the typing, with whole addresses', async () => {
    const { tab, url } = await open('form: {name: {type: textinput}}', {
      files: { 'data/f/live.yaml': 'live_form_defaults: <p id="live_name"></p><a href="/terms">Terms</a>' },
    });
    await tab.fill('name', 'Ada');
    const preview = () => {
      const [name, link] = document.querySelector('#ff-preview').shadowRoot.firstElementChild.children;
      return [name.textContent, link.getAttribute('href')];
    };
    expect(await tab.evaluate(preview)).toEqual(['Ada', `${url}/terms`]);
  });

  test('a pattern that looks behind is kept to, also where only the server can read it', async () => {
    const { tab, site } = await open(`
      form:
        code: {type: textinput, validation: {match: '(?<!0)7$'}}
        note: {type: textinput, visible: "code != ''", validation: {required: false}}
    `);
    await tab.fill('code', '07');
    await tab.shows(item('note'));
    await tab.submit('Send');
    await tab.shows('#ff-notice a|Code: This is not in the expected format');
    await tab.fill('code', '17');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({ code: '17' });
  });
}
