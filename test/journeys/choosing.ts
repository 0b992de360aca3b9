import { expect, test } from 'vitest';
import { field, item } from '../support/engines/journey.ts';

export function choosing({ open }, { hasContainerQueries }) {
  const choice = (path, value) => `${item(path)} [value="${value}"]`;

  test('ticks, scales, a matrix, “Other” and a search are answered by mouse and keyboard', async () => {
    const { tab, site } = await open(`
      form:
        land: {type: dropdown, choices_from: countries, searchable: true}
        home: {type: dropdown, choices_from: countries, searchable: true, label: "And before {{land}}?"}
        pets: {type: checklist, other: true, choices: [Cat, {label: None, exclusive: true}]}
        stars: {type: rating}
        service: {type: matrix, rows: [Food], choices: [Poor, Good]}
        born: {type: date}
        agree: {type: checkbox, visible: "years(born, today()) >= 18"}
        story: {type: textarea, validation: {maxwords: 3}}
        site: {type: url}
        phone: {type: phone, country: GB}
    `);
    await tab.fill('land', 'swit');
    await tab.press('ArrowDown', 'Enter');
    expect(await tab.texts(`${item('home')} .label`)).toEqual(['And before Switzerland?']);
    await tab.fill('home', 'aust');
    await tab.click(`${item('home')} [role=option]:last-child`);
    await tab.click(choice('pets', 'None'));
    await tab.click(choice('pets', 'other'));
    await tab.press('Tab', 'r', 'a', 't');
    await tab.click(choice('stars', 3));
    await tab.press('ArrowRight');
    await tab.click(choice('service.Food', 'Good'));
    const [words, button] = [
      await tab.box(`${item('service.Food')} legend`),
      await tab.box(choice('service.Food', 'Good')),
    ];
    expect(button.y < words.y + words.height, 'a row of the matrix is one line').toBe(hasContainerQueries);
    await tab.fill('born', '2000-02-29');
    await tab.click(field('agree'));
    await tab.fill('story', 'a b');
    expect(await tab.texts(`${item('story')} .ff-hint`)).toEqual(['You have 1 word remaining.']);
    await tab.fill('site', 'example.org');
    await tab.fill('phone', '020 7946 0018');
    await tab.submit('Send');
    expect(site.values('f')).toEqual({
      land: 'CH',
      home: 'AT',
      pets: [{ other: 'rat' }],
      stars: 4,
      service: { Food: 'Good' },
      born: '2000-02-29',
      agree: true,
      story: 'a b',
      site: 'https://example.org',
      phone: '+442079460018',
    });
  });

  test('a dropdown that depends on another takes the right choice, also when the page is slow', async () => {
    const { tab, site } = await open(`
      form:
        theme: {type: dropdown, empty_label: Choose, choices: [Gardening, Learning]}
        focus:
          type: dropdown
          empty_label: Choose
          conditional_choices: [{visible: theme == 'Learning', choices: [Reading, Repairing]}]
    `);
    await tab.evaluate(() =>
      addEventListener('keydown', () => {
        const end = Date.now() + 50;
        while (Date.now() < end);
      }),
    );
    await tab.choose('theme', 'Learning');
    await tab.choose('focus', 'Repairing');
    await tab.submit('Save');
    expect(site.values('f')).toEqual({ theme: 'Learning', focus: 'Repairing' });
  });
}
