import { expect, test } from 'vitest';
import { chooseFile, field, item, SIGNATURE } from '../support/engines/journey.ts';

const definition = (sum, more) => `
meta: {title: Hall, storage: individual}
form:
  terms: {type: markdown, markdown: The deposit is ${sum} EUR.}
  ${more}
  sign: {type: signature}
  agree: {type: checklist, choices: [I agree]}
  rooms: {type: sorter, items: [Hall, Kitchen], checkboxes: true}
  total: {type: computed, expression: '1 + 1'}
  kind: {type: dropdown, choices: [A, B], visible: total == 3}
  day: {type: date, default: today, visible: total == 3}
`;
const BEFORE = definition(
  50,
  'name: {type: textinput}\n  town: {type: textinput, label: Your town}\n  cv: {type: upload}',
);
const AFTER = definition(
  500,
  'p: {type: fieldset, children: {n: {type: textinput, was: name}, c: {type: upload, was: cv}}}',
);

export function changedForm({ open }) {
  test('a Send comes back with all entries, and the copy then has the new terms', async () => {
    const visit = await open(BEFORE);
    const { tab, site } = visit;
    await tab.fill('name', 'Ada');
    await tab.fill('town', 'Ulm');
    await chooseFile(visit, 'cv', 'cv.txt', 'hello');
    await tab.drag(`${item('sign')} canvas`, SIGNATURE);
    await tab.click(`${item('agree')} input[type=checkbox]`);
    site.write('data/f/config.yaml', AFTER);

    await tab.submit('Send');
    await tab.shows('#ff-notice h2|Nothing was sent or saved');
    expect([await tab.texts('#ff-dropped *'), await tab.values(field('p.n'))]).toEqual([['Your town', 'Ulm'], ['Ada']]);
    await tab.submit('Send');
    await tab.shows('.ff-passage|The deposit is 500 EUR.');
    await tab.shows('a|Download PDF');
    expect(site.values(site.records('f')[0])).toMatchObject({
      p: { n: 'Ada', c: [{ file: 'cv.txt' }] },
      sign: { points: [expect.any(Array)] },
      agree: ['I agree'],
    });
  });

  test("the browser's draft is restored with a word of the change", async () => {
    const { tab, site, url } = await open(BEFORE);
    await tab.fill('name', 'Ada');
    await tab.fill('town', 'Ulm');
    await tab.until('the draft', () => tab.evaluate(() => JSON.stringify(localStorage).includes('Ulm')));
    site.write('data/f/config.yaml', AFTER);
    await tab.goto(`${url}/f?again`);
    await tab.shows('#ff-notice h2|This form has changed');
    expect([await tab.texts('#ff-dropped *'), await tab.values(field('p.n'))]).toEqual([['Your town', 'Ulm'], ['Ada']]);
  });
}
