import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { control, part, press, violations, visit } from '../support/browser.ts';
import { hostSite } from '../support/hosted.ts';
import { makeSite, PNG } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

async function open(fixture, options?) {
  const smtp = await startSmtp();
  const site = makeSite().copy(`test/fixtures/${fixture}`, 'data/f', () => true);
  const snapshot = () => site.list('data').map((name) => [name, statSync(site.path(name)).mtimeMs]);
  const [before, original] = [snapshot(), site.read('data/f/values.yaml')];
  const server = await hostSite(site, { env: { SMTP_URL: smtp.url } });
  const page = await visit(`${server.url}/f`, options);
  expect(snapshot()).toEqual(before);
  return { smtp, site, page, original };
}

const upload = (file, size) => [{ file, size, path: expect.stringMatching(/^uploads\//) }];
const SIGNATURE = { path: expect.stringMatching(/^uploads\/\w+\.png$/), points: [] };

describe.each([true, false])('with scripts %s', (javaScriptEnabled) => {
  test('what formserver 1 stored opens whole, and is sent and rewritten with a copy kept', async () => {
    const { smtp, site, page, original } = await open('formserver-1', { javaScriptEnabled });
    await press(page, 'Send');
    expect(site.values('f')).toEqual({
      'the-owner': {
        'berth-code': '0071',
        'e-mail': 'skipper@example.org',
        'phone-numbers': ['0555 1', '0555 2'],
        insured: 'Yes',
        hull: 'Wood',
        coating: 'Paint',
        gear: ['Anchor', 'Flares'],
        launched: '1998-05-02T14:00',
        history: 'Built: 1998 # in spring\n\nRefitted twice',
        papers: upload('Prüfung.txt', 10),
        licence: upload('the-owner.licence.txt', 7),
        photo: upload('the-owner.photo.txt', 5),
        'sign-here': SIGNATURE,
      },
      'if-safety': { 'last-test': '2025-04-01' },
      sails: { 'sail-1': { area: 18, reefs: 0 }, 'sail-2': { furler: 'Manual' } },
    });
    expect(site.read('data/f/values.original.yaml')).toBe(original);
    const { subject, cc, attachments } = await smtp.mail();
    expect([subject, cc.text]).toEqual(['Survey 0071', 'skipper@example.org']);
    expect(attachments.map(({ content }) => content)).toEqual([
      ...['inspection', 'licence', 'photo'].map((text) => Buffer.from(text)),
      PNG,
    ]);
    expect(attachments[3].filename).toBe('the-owner-sign-here.png');
  });

  test('what formserver 2 stored opens whole, and the copy outlasts later Saves', async () => {
    const { site, page, original } = await open('formserver-2', { javaScriptEnabled });
    await press(page, 'Save');
    await press(page, 'Save');
    const { trip, ...rest } = site.values('f');
    expect(trip).toEqual({
      remarks: 'We would like to rehearse once more before the concert.',
      by_bus: 'No',
      seats: 24,
      days: ['Friday', 'Saturday'],
      leaves: '2026-06-05T07:15',
      songs: [
        { value: 'Hymn', enabled: true },
        { value: 'Canon', enabled: false },
      ],
      scores: upload('Noten ü.txt', 8),
      signature: SIGNATURE,
    });
    expect(rest).toEqual({
      rooms: { COL1: { beds: 2 }, COL2: { beds: 4 } },
      singers: [{ name: 'Ilse', parts: [{ voice: 'Alto' }, { voice: '2' }] }],
    });
    expect(site.read(`data/f/${trip.scores[0].path}`)).toBe('do re mi');
    expect(site.list('data/f').filter((name) => name.includes('original'))).toEqual(['data/f/values.original.yaml']);
    expect(site.read('data/f/values.original.yaml')).toBe(original);
  });
});

test('format 1 of values.yaml is written back byte for byte', async () => {
  const { site, page, original } = await open('values-1');
  await press(page, 'Save');
  expect(site.read('data/f/values.yaml')).toBe(original);
  expect(site.list('data/f')).toHaveLength(4);
});

test('toggles, tables of fieldsets and cloned fields work in the page', async () => {
  const { site, page } = await open('formserver-1');
  const cells = () =>
    page
      .getByRole('row')
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.cells]
            .filter((cell) => !cell.hidden)
            .map((cell) => cell.querySelector('input')?.value ?? cell.textContent.trim()),
        ),
      );
  expect(await cells()).toEqual([
    ['', 'Main', 'Jib'],
    ['Area', '18', ''],
    ['Reefs', '0', ''],
    ['Furler', '', 'Manual'],
  ]);
  expect(await violations(page)).toEqual([]);
  await control(page, 'the-owner.hull').selectOption('Steel');
  expect(await cells()).toEqual([
    ['', 'Main'],
    ['Area', '18'],
    ['Reefs', '0'],
  ]);

  await page.getByLabel('Radio').check();
  await control(page, 'if-radio.call-sign').fill('DK1');
  await part(page, 'the-owner.phone-numbers', 'field').click();
  await page.keyboard.type('0555 3');
  await page.getByRole('button', { name: 'Remove Phones 1' }).click();
  await press(page, 'Save');
  expect(site.values('f')).toMatchObject({
    'the-owner': { 'phone-numbers': ['0555 2', '0555 3'] },
    'if-radio': { 'call-sign': 'DK1' },
  });
});
