import { expect, test } from 'vitest';
import { chooseFile, field, item, SIGNATURE } from '../support/engines/journey.ts';

const valuesOf = (tab, ...paths) =>
  tab.onAll(paths.map(field).join(), (controls) => controls.map(({ value }) => value));

export function languages({ open }) {
  test('the switch keeps entries, rows, files and the open tab, and a draft follows into another language', async () => {
    const visit = await open(`
      meta: {languages: [en-US, de]}
      form:
        p:
          type: pages
          children:
            one: {children: {photo: {type: upload}, sign: {type: signature}}}
            two:
              children:
                kg: {type: numberinput, step: any}
                days: {type: clone, min: 0, children: {day: {type: date}}}
    `);
    const { tab, site, url } = visit;
    await chooseFile(visit, 'p.one.photo', 'salad.txt', 'salad');
    await tab.drag('canvas', SIGNATURE);
    await tab.click('button|Next');
    await tab.fill('p.two.kg', '1.500');
    await tab.click('.ff-add');
    await tab.fill('p.two.days[0].day', '03/04/2026');
    await tab.submit('Deutsch');
    expect(await valuesOf(tab, 'p.two.kg', 'p.two.days[0].day')).toEqual(['1,500', '04.03.2026']);

    await tab.fill('p.two.kg', '2,500');
    await tab.goto(`${url}/en/f#page=p.two`);
    await expect.poll(() => valuesOf(tab, 'p.two.kg', 'p.two.days[0].day')).toEqual(['2.500', '03/04/2026']);
    await tab.submit('Send');
    expect(site.values('f').p).toMatchObject({
      one: { photo: [{ file: 'salad.txt' }], sign: { points: [expect.any(Array)] } },
      two: { kg: 2.5, days: [{ day: '2026-03-04' }] },
    });
  });

  test('a date that could be two days is refused as such, and no switch chooses one of them', async () => {
    const { tab, site } = await open('meta: {languages: [en, fr]}\nform: {day: {type: date}}');
    await tab.fill('day', '03/04/2026');
    await tab.click('h1');
    await tab.shows('[id="error-day"]|This date could be two different days. Write 2026-04-03 or 2026-03-04.');
    await tab.submit('Français');
    await tab.click('button|Envoyer');
    await tab.shows(
      '[id="error-day"]|Cette date peut désigner deux jours différents. Écrivez 03/04/2026 ou 04/03/2026.',
    );
    await tab.fill('day', '04/03/2026');
    await tab.submit('Envoyer');
    expect(site.values('f').day).toBe('2026-03-04');
  });

  test.each([
    ['ar', '+49 30 1234', 'left'],
    ['en', 'שלום!', 'right'],
  ])('on a form in %s, the live preview begins %j at the %s', async (language, answer, side) => {
    const { tab } = await open(
      `{meta: {language: ${language}}, form: {name: {type: textinput, default: "${answer}"}}}`,
      {
        files: { 'data/f/live.yaml': 'live_form_defaults: <p><b id="live_name"></b></p>' },
      },
    );
    const sideOfStart = () => {
      const text = document.querySelector('#ff-preview').shadowRoot.querySelector('b').firstChild;
      const [first, last] = [0, text.length - 1].map((at) => {
        const range = document.createRange();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().x;
      });
      return first < last ? 'left' : 'right';
    };
    expect(await tab.evaluate(sideOfStart)).toBe(side);
  });

  test('in Arabic, the tabs, the calendar and the sorter run from the right, and each answer its own way', async () => {
    const { tab, site } = await open(`
      meta: {language: ar}
      form:
        p:
          type: pages
          children:
            one: {children: {name: {type: textinput}, phone: {type: phone}, story: {type: textarea, validation: {maxwords: 4}}}}
            two: {children: {day: {type: date, default: 2026-03-04}, order: {type: sorter, alignment: horizontal, items: [A, B, C]}}}
            three: {children: {}}
    `);
    await tab.fill('p.one.name', 'Ada');
    await tab.fill('p.one.phone', '+49 30 1234');
    await tab.fill('p.one.story', 'a b');
    await tab.evaluate(
      (selector) => Object.assign(document.querySelector(selector), { value: 'שלום!' }) && null,
      field('p.one.name'),
    );
    const directions = await tab.onAll('main,.input', (all) => all.map((each) => getComputedStyle(each).direction));
    expect(directions).toEqual(['rtl', 'rtl', 'ltr']);
    expect(await tab.texts(`${item('p.one.story')} .ff-hint`)).toEqual([expect.stringContaining('كلمتان')]);
    expect(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

    await tab.click('[role=tab]|One');
    await tab.press('ArrowLeft');
    await tab.click('.ff-pick');
    await tab.until('the calendar', () => tab.evaluate(() => document.activeElement.matches('.flatpickr-day')));
    const [fourth, fifth] = [await tab.box('.flatpickr-day.selected'), await tab.box('.flatpickr-day.selected + *')];
    expect(fifth.x).toBeLessThan(fourth.x);
    await tab.press('ArrowLeft', 'Enter');

    const order = () => tab.texts('.ff-sorter [data-name]');
    const [list, first, second] = [
      await tab.box('.ff-sorter'),
      await tab.box('.ff-sorter li'),
      await tab.box('.ff-sorter li + li'),
    ];
    expect(second.x).toBeLessThan(first.x);
    const across = (x) => [(x - list.x) / list.width, 0.5];
    const start = first.x + first.width - 12;
    await tab.drag(
      '.ff-sorter',
      [start, start - 10, start - 40, second.x + second.width - 10, second.x + 30, second.x + 20].map(across),
    );
    await expect.poll(order).toEqual(['B', 'A', 'C']);
    await tab.submit('إرسال');
    expect(site.values('f').p).toMatchObject({ one: { name: 'שלום!' }, two: { day: '2026-03-05' } });
  });
}
