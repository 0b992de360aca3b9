import { expect, test } from 'vitest';
import { chooseFile, field, item } from '../support/engines/journey.ts';

const FAMILY = '👨\u200d👩\u200d👧\u200d👦';

export function ordinaryInput({ open }) {
  /** Puts text in as the clipboard does. No driver can type all of these characters. */
  async function paste(tab, path, text) {
    await tab.click(field(path));
    await tab.evaluate((pasted) => document.execCommand('insertText', false, pasted), text);
  }

  test('pasted text is read alike by the script and by the server', async () => {
    const { tab, site } = await open(`
      form:
        mail: {type: email}
        price: {type: numberinput, step: 0.01}
        day: {type: date}
        phone: {type: textinput, validation: {match: '^\\+?[0-9 ]+$'}}
        short: {type: textinput, validation: {maxlength: 4}}
        town: {type: textinput}
        note: {type: textinput, visible: "town == 'Zürich' and price == 19.99"}
    `);
    const pasted = {
      mail: 'max@maßwerk.test',
      price: '１９,９９',
      day: '٢٠٢٦-٠٣-٠٤',
      phone: '\u202d+44\u00a07700 900123\u202c',
      short: `${FAMILY}afe\u0301`,
      town: 'Zu\u0308rich',
      note: '\u200b',
    };
    for (const [path, text] of Object.entries(pasted)) await paste(tab, path, text);
    await tab.click(field('mail'));
    await tab.shows(`${item('note')} .ff-error`);
    expect([await tab.texts('.ff-error'), await tab.values(field('mail'))]).toEqual([
      ['This needs an answer.'],
      [pasted.mail],
    ]);
    await tab.submit('Send');
    expect(await tab.texts('#ff-notice a')).toEqual(['Note: This needs an answer.']);
    await tab.fill('note', 'Now');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({
      mail: 'max@maßwerk.test',
      price: 19.99,
      day: '2026-03-04',
      phone: '+44 7700 900123',
      short: `${FAMILY}afé`,
      town: 'Zürich',
      note: 'Now',
    });
  });

  test('an empty file is refused, and another ending of the format is taken', async () => {
    const visit = await open('form: {photo: {type: upload, validation: {fileext: jpg}}}');
    const { tab, site } = visit;
    expect(await tab.evaluate(() => document.querySelector('[type=file]').accept)).toBe('.jpg,.jpeg,.jpe,.jfif');
    await chooseFile(visit, 'photo', 'empty.jpg', '');
    await tab.shows('.ff-error|“empty.jpg” is empty.');
    await chooseFile(visit, 'photo', 'IMG_2.jpeg', 'picture');
    await tab.shows('.ff-files a|IMG_2.jpeg');
    await tab.hides('progress');
    await tab.submit('Send');
    expect(site.values('f').photo).toMatchObject([{ file: 'IMG_2.jpeg' }]);
  });

  test('while a file is on its way, its field does not ask for one, and Send waits for it', async () => {
    const visit = await open('form: {photo: {type: upload}}');
    const { tab, site, proxy } = visit;
    await chooseFile(visit, 'photo', 'empty.jpg', '');
    await tab.shows('.ff-error');
    const held = [];
    proxy.intercept = () => new Promise((release) => held.push(release));
    await chooseFile(visit, 'photo', 'a.jpg', 'picture');
    await expect.poll(() => held.length).toBe(1);
    expect(await tab.texts('.ff-error')).toEqual([]);
    await tab.click('button|Send');
    await tab.shows('button.is-loading');
    proxy.intercept = () => undefined;
    await tab.leaveBy(held[0]);
    expect(site.values('f').photo).toMatchObject([{ file: 'a.jpg' }]);
  });

  test("a sorter's item that is off looks off and stays put, and a fixed one has no box", async () => {
    const { tab, site } = await open(
      'form: {order: {type: sorter, checkboxes: on, fixFirst: on, items: [A, B, C, D]}}',
    );
    const order = () => tab.texts('.ff-sorter [data-name]');
    const upwards = [0.88, 0.8, 0.7, 0.5, 0.4, 0.3, 0.29, 0.28].map((down) => [0.02, down]);
    await tab.click('label|D');
    const lines = await tab.onAll('[data-name]', (names) =>
      names.map((name) => getComputedStyle(name).textDecorationLine),
    );
    expect([await tab.values('[type=checkbox]'), lines]).toEqual([
      ['B', 'C', 'D'],
      ['none', 'none', 'none', 'line-through'],
    ]);
    await tab.drag('.ff-sorter', upwards);
    expect(await order()).toEqual(['A', 'B', 'C', 'D']);
    await tab.click('label|D');
    await tab.drag('.ff-sorter', upwards);
    await expect.poll(order).toEqual(['A', 'D', 'B', 'C']);
    await tab.until('the items to come to rest', () => tab.evaluate(() => !document.getAnimations().length));
    await tab.click('label|B');
    await tab.submit('Send');
    expect(site.values('f').order.map(({ value, enabled }) => `${value} ${enabled}`)).toEqual([
      'A true',
      'D true',
      'B false',
      'C true',
    ]);
  });
}
