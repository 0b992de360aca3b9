import { describe, expect, test } from 'vitest';
import { signIn, textOf } from '../support/admin.ts';
import { hostForm } from '../support/hosted.ts';
import { readPdf } from '../support/pdf.ts';
import { openPlain } from '../support/plain-page.ts';
import { startReceiver } from '../support/receiver.ts';
import { inputValue, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { bothStores } from '../support/stores.ts';

const party = (meta = '', languages = 'en-US, de, ar') => `
  meta: {languages: [${languages}], title: {en: Summer party, de: Sommerfest, ar: حفلة}, storage: individual, ${meta}}
  form:
    coming:
      type: radioset
      label: {en: Are you coming?, de: Kommen Sie?, ar: هل ستحضر؟}
      choices: {y: {en: Gladly, de: Gern, ar: نعم}, n: {en: Sadly not, de: Leider nicht, ar: لا}}
    day: {type: date, label: {en: Day, de: Tag, ar: اليوم}, prefill: true}
    kg: {type: numberinput, step: any, label: {en: Salad, de: Salat, ar: سلطة}, visible: "coming == 'Gladly'"}
    email: {type: email, validation: {required: false}}
    photo: {type: upload, validation: {required: false}}
`;

const IN_GERMAN = { coming: 'y', day: '04.03.2026', kg: '1,500', email: 'ada@example.org' };
const STORED = { coming: 'y', day: '2026-03-04', kg: 1.5, email: 'ada@example.org' };
const languageOf = ({ text }) => /<html lang="([^"]+)"/.exec(text)?.[1];
const recordIn = (site) => site.values(site.records('f')[0]);

test('a visitor gets the language of the address, else of the browser, else the main one, and no cache mixes them', async () => {
  const server = await hostForm(party('listed: true', 'en-US, de, ar, en-GB'));
  const cases = [
    ['/f', '*', 'en-US'],
    ['/f', 'de-AT', 'de'],
    ['/f', 'fr, ar;q=0.5, de;q=0.4', 'ar'],
    ['/f', 'de;q=0, fr', 'en-US'],
    ['/f', 'en-AU, en-GB;q=0.9', 'en-GB'],
    ['/f', ';;,=q', 'en-US'],
    ['/f?_lang=DE', 'ar', 'de'],
    ['/f?_lang=fr', 'ar', 'ar'],
    ['/de/f', 'ar', 'de'],
    ['/de/f?_lang=ar', 'de', 'ar'],
    ['/', 'de', 'de'],
    ['/ar/', 'de', 'ar'],
  ];
  // The second round comes from memory.
  for (const [path, header, language] of [...cases, ...cases])
    expect(languageOf(await server.get(path, { 'accept-language': header })), `${path} ${header}`).toBe(language);

  const german = await server.get('/f', { 'accept-language': 'de' });
  expect(Object.fromEntries(german.headers)).toMatchObject({
    vary: 'Accept-Language, Accept-Encoding',
    'content-language': 'de',
    'cache-control': 'private, no-cache',
  });
  expect(german.text).not.toMatch(/Summer party|Gladly|نعم|This needs an answer/);
  const asksAgain = (header) =>
    server.get('/f', { 'accept-language': header, 'if-none-match': german.headers.get('etag') });
  expect([(await asksAgain('de')).status, (await asksAgain('ar')).status]).toEqual([304, 200]);
  expect((await server.get('/de')).text).toMatch(/href="\/f\?_lang=de"[^>]*><bdi>Sommerfest/);
  expect((await server.get('/ar/f')).text).toContain('<html lang="ar" dir="rtl">');
});

test('a form in one language has nothing of all that', async () => {
  const server = await hostForm('form: {name: {type: textinput}}');
  const { text, headers } = await server.get('/f?_lang=de', { 'accept-language': 'de' });
  expect(text).toContain('<html lang="en">');
  expect(text).not.toMatch(/_lang|languages/);
  expect(headers.get('vary')).toBe('Accept-Encoding');
});

describe('without scripts, the switch', () => {
  test('keeps entries and files, with what they mean', async () => {
    const server = await hostForm(party());
    const german = await openPlain(server, '/de/f');
    const english = await german.switchTo('English', { ...IN_GERMAN, photo: new File(['salad'], 'salad.txt') });
    expect([english.language, english.value('day'), english.value('kg'), english.errors]).toEqual([
      'en-US',
      '03/04/2026',
      '1.500',
      [],
    ]);
    const arabic = await english.switchTo('العربية');
    expect(arabic.value('day')).toBe('04/03/2026');
    expect(server.site.records('f')).toEqual([]);
    expect((await arabic.press('send')).language).toBe('ar');
    expect(recordIn(server.site)).toMatchObject({ ...STORED, photo: [{ file: 'salad.txt', size: 5 }] });
  });

  test('leads to the plain address while nothing is entered, and keeps what a link has filled in', async () => {
    const server = await hostForm(party());
    const fresh = await (await openPlain(server, '/f')).switchTo('Deutsch');
    expect([fresh.language, fresh.headers.has('etag')]).toEqual(['de', true]);
    const filled = await openPlain(server, '/f?_lang=ar&day=03/04/2026');
    expect(filled.value('day')).toBe('04/03/2026');
    expect((await filled.switchTo('Deutsch')).value('day')).toBe('04.03.2026');
  });

  test('says the errors again, and stays on the review', async () => {
    const server = await hostForm(party('review: true'));
    const refused = await (await openPlain(server, '/f')).press('send', { coming: 'n', day: 'soon' });
    const german = await refused.switchTo('Deutsch');
    expect([german.value('day'), german.errors]).toEqual(['soon', [expect.stringMatching(/^Tag: .*31\.12\.2026/)]]);
    const review = await (await german.press('send', IN_GERMAN)).switchTo('English');
    expect(review.words).toMatch(/Check your answers.*Gladly.*03\/04\/2026/);
    expect(server.site.records('f')).toEqual([]);
    await review.press('send');
    expect(recordIn(server.site)).toEqual(STORED);
  });

  test("stays on a wizard's step", async () => {
    const step = '{children: {a: {type: textinput, validation: {required: false}}}}';
    const server = await hostForm(`
      meta: {languages: [en, de]}
      form: {p: {type: pages, wizard: true, children: {one: ${step}, two: ${step}}}}
    `);
    const second = await (await openPlain(server, '/f')).press('next');
    expect((await second.switchTo('Deutsch')).step).toMatch(/^Schritt 2 von 2/);
  });
});

test('entries keep their meaning when their language is taken away, or when others are added', async () => {
  const server = await hostForm(party('', 'de, en-US'));
  const american = await openPlain(server, '/en-US/f');
  server.site.write('data/f/config.yaml', party('', 'en-GB'));
  const british = await american.press('send', { coming: 'n', day: '03/04/2026' });
  expect([british.status, british.language, british.value('day')]).toEqual([409, 'en-GB', '04/03/2026']);
  server.site.write('data/f/config.yaml', party('', 'de, pl'));
  const german = await british.press('send');
  expect(german.value('day')).toBe('04.03.2026');
  server.site.write('data/f/config.yaml', party('', 'en-US'));
  await (await german.press('send')).press('send');
  expect(recordIn(server.site).day).toBe('2026-03-04');
});

test('a number that may have a thousands separator is never read as a smaller one, by a switch or from a draft', async () => {
  const server = await hostForm(party());
  const entries = { ...IN_GERMAN, kg: '1.500' };
  const switched = await (await openPlain(server, '/de/f')).switchTo('English', entries);
  const { link } = await (await openPlain(server, '/de/f')).press('save', entries);
  for (const page of [switched, await openPlain(server, `${link}&_lang=en`)])
    expect((await page.press('send')).errors).toEqual([
      expect.stringContaining('without a thousands separator, like 1500'),
    ]);
});

test("a program's post is read in the main language, unless its address names another", async () => {
  const server = await hostForm(party());
  const data = { coming: 'y', day: '2026-03-04', kg: '1,500' };
  const refused = await server.json('/f', 'send', data, { 'accept-language': 'de' });
  expect(refused.json.errors.kg).toContain('thousands separator');
  const { json } = await server.json('/f?_lang=de', 'send', data);
  expect(languageOf(await server.get(json.url.replace(server.url, '')))).toBe('de');
  expect(recordIn(server.site).kg).toBe(1.5);
});

test("a hand-written values.yaml has the main language's dates on every page", async () => {
  const server = await hostForm(party(), { files: { 'data/f/values.yaml': 'day: 03/04/2026' } });
  expect(inputValue((await server.get('/ar/f')).text, 'day')).toBe('04/03/2026');
});

test('places are counted over all languages, and each says how many in its own plural', async () => {
  const server = await hostForm(`
    meta: {languages: [en, pl], storage: individual}
    form: {course: {type: radioset, choices: {clay: {en: Pottery, pl: Ceramika, quota: 5}}}}
  `);
  expect((await openPlain(server, '/pl/f')).words).toMatch(/5 miejsc\b/);
  for (const address of ['/f', '/pl/f']) await server.json(address, 'send', { course: 'clay' });
  expect((await openPlain(server, '/pl/f')).words).toContain('3 miejsca');
  expect((await openPlain(server, '/f')).words).toContain('3 places left');
});

describe.each(bothStores())('with %s', (_name, environment) => {
  test('the sender reads their own language, and the office the main one', async () => {
    const [smtp, receiver] = [await startSmtp(), await startReceiver()];
    const meta = `editable: true, webhook: {url: "${receiver.url}", secret: s}, confirmation: {to: email, answers: true, pdf: true},
      email: {recipients: office@example.org, pdf: true, subject: "{{coming}} on {{day}}"}`;
    const server = await serveForm(party(meta), { env: { ...(await environment()), SMTP_URL: smtp.url } });
    const mailsUpTo = async (count) => {
      await smtp.mail(count - 1);
      return ['office@example.org', 'ada@example.org'].map((to) =>
        smtp.mails.findLast(({ recipients }) => recipients[0] === to),
      );
    };

    const draft = await (await openPlain(server, '/f?_lang=de')).press('save', IN_GERMAN);
    const reopened = await openPlain(server, draft.link);
    expect([reopened.language, reopened.value('kg')]).toEqual(['de', '1,5']);
    const { link } = await reopened.press('send');
    expect((await openPlain(server, `${link}&_lang=ar`)).words).toMatch(
      /Sommerfest.*Kommen Sie\? Gern Tag 04\.03\.2026/,
    );
    expect(readPdf((await server.get(`${link}&_format=pdf`)).bytes).text).toMatch(/Sommerfest.*Gern/);

    const [office, confirmation] = await mailsUpTo(2);
    expect(office.subject).toBe('Gladly on 03/04/2026');
    expect(office.text).toMatch(/Language used: German.*Are you coming\? Gladly.*Salad: 1\.5/s);
    expect(readPdf(office.attachments[0].content).text).toMatch(/Summer party.*Language used: German.*Gladly/);
    expect(confirmation.text).toMatch(/Sommerfest.*Kommen Sie\? Gern.*Salat: 1,5/s);
    expect(readPdf(confirmation.attachments[0].content).text).toContain('Gern');
    await expect.poll(() => receiver.calls.length).toBe(1);
    expect(JSON.parse(receiver.calls[0].body)).toMatchObject({ language: 'de', data: STORED });

    await (await openPlain(server, `${link}&_edit`)).press('send', { kg: '2,5' });
    const [changed] = await mailsUpTo(4);
    expect(changed.text).toMatch(/Salad\s+Before: 1\.5\s+Now: 2\.5/);
    await server.post(link, { _action: 'withdraw' });
    const [withdrawn, farewell] = await mailsUpTo(6);
    expect([withdrawn.subject, languageOf({ text: farewell.html })]).toEqual(['Withdrawn: Gladly on 03/04/2026', 'de']);
  });

  test('the admin pages and exports are the same for every language, also after the form has changed', async () => {
    const server = await serveForm(party(), { env: await environment() });
    await server.post('/de/f', { ...IN_GERMAN, _action: 'send' });
    await server.json('/f', 'send', STORED);
    const admin = await signIn(server);
    const lines = (await admin.get('/export/f?format=csv')).text.trim().split('\r\n');
    expect(lines.map((line) => line.split(',').slice(2).join())).toEqual([
      'language,coming,day,kg,email,photo',
      'de,Gladly,2026-03-04,1.5,ada@example.org,',
      'en-US,Gladly,2026-03-04,1.5,ada@example.org,',
    ]);
    const entries = JSON.parse((await admin.get('/export/f?format=json')).text);
    expect(entries).toMatchObject(['de', 'en-US'].map((language) => ({ language, data: STORED })));
    expect(textOf((await admin.get('/summary/f')).text)).toMatch(/Gladly 2 100%/);

    const [, id] = /name="id" value="(\w+)/.exec((await admin.get(`/submissions/f?q=${entries[0].reference}`)).text);
    expect(textOf((await admin.get(`/record/f?id=${id}`)).text)).not.toContain('The form has changed');
    server.site.write('data/f/config.yaml', party('', 'en').replaceAll(/Gladly|Gern/g, 'Sure'));
    expect(textOf((await admin.get(`/record/f?id=${id}`)).text)).toMatch(
      /Language used: German.*Are you coming\? Gladly/,
    );
    expect(textOf((await admin.get(`/record/f?id=${id}&as-seen`)).text)).toContain('Kommen Sie? Gern');
  });
});

test.each([
  ['en', 'ltr', 'rtl', 'שלום!'],
  ['he', 'rtl', 'ltr', '+49 30 123'],
])(
  'a form in %s runs %s in mail and PDF, and an answer that runs %s keeps its order',
  async (code, own, other, answer) => {
    const smtp = await startSmtp();
    const server = await hostForm(
      `
    meta: {language: ${code}, title: T, storage: individual, email: {recipients: office@example.org, pdf: true}}
    form: {a: {type: textinput, label: L}}
  `,
      { env: { SMTP_URL: smtp.url } },
    );
    await server.json('/f', 'send', { a: answer });
    const { html, text, attachments } = await smtp.mail();
    expect(html).toMatch(new RegExp(`<div dir="${own}".*<div dir="${other}"[^>]*>${answer.replace('+', '\\+')}<`, 's'));
    expect(text).toContain(`L: ${other === 'rtl' ? '\u2067' : '\u2066'}${answer}\u2069`);
    expect(recordIn(server.site).a).toBe(answer);

    const words = readPdf(attachments[0].content).wordsFromLeft();
    const label = words.find((word) => word.text === 'L');
    expect(label.left > 300).toBe(own === 'rtl');
    const ofAnswer = words.filter(({ top }) => top > label.top + 5 && top < label.top + 20);
    // Poppler gives each word's letters as they stand on the page, from the left.
    expect(ofAnswer.map((word) => word.text).join(' ')).toBe(other === 'rtl' ? [...answer].reverse().join('') : answer);
  },
);
