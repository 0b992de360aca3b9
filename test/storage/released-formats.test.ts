import { createHash } from 'node:crypto';
import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { decodeHTML } from 'entities';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { backlogOf } from '../delivery/support.ts';
import { ADMIN, signIn } from '../support/admin.ts';
import { control, press, visit } from '../support/browser.ts';
import { readPdf } from '../support/pdf.ts';
import { listen } from '../support/ports.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { dataUrl, inputValue, makeSite, PNG, REPOSITORY, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

/** What a release stored must open whole. test/fixtures/README.md says what is in these fixtures. */

const postgres = usePostgres();
const SHIFTED_CLOCK = new URL('../support/shifted-clock.js', import.meta.url).href;
const HOUR = 60 * 60 * 1000;

const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const storedPath = expect.stringMatching(/^uploads\//);
const upload = (file, content) => ({ file, path: storedPath, size: Buffer.byteLength(content) });
const songs = (ticks) => Object.entries(ticks).map(([value, enabled]) => ({ value, enabled }));

const sentAnswers = ({ signaturePoints }) => ({
  name: 'Zoë Müller',
  address: 'zoe@example.org',
  postcode: '01067',
  trip: {
    remarks: "Two lines: it's #1\nof <text> \\ 🎵",
    by_bus: 'No',
    meal: 'Lentils',
    days: ['Friday', 'Saturday'],
    deposit: 12.5,
    born: '1990-03-04',
    wakes: '06:30',
    leaves: '2026-06-05T07:15',
  },
  songs: songs({ Hymn: true, Canon: false, Round: true }),
  rooms: { COL1: { beds: 2 }, COL2: { beds: 4 } },
  guests: [{ name: 'Ilse' }, { name: 'Jon', ticket: [upload('ticket.txt', 'seat 12')] }],
  scores: [upload('Noten ü.txt', 'do re mi'), upload('cover.png', PNG)],
  signature: { path: storedPath, points: signaturePoints },
});
const sentFiles = ({ signatureSha256 }) => [...['seat 12', 'do re mi', PNG].map(sha256), signatureSha256];

/** Once its date of leaving, which was saved as "after lunch", has been mended. */
const draftAnswers = ({ signaturePoints }) => ({
  name: 'Ada Brandt',
  address: 'ada@example.org',
  postcode: '00501',
  trip: {
    remarks: 'Window seat,\nplease',
    by_bus: 'No',
    meal: 'Lentils',
    days: ['Saturday', 'Sunday'],
    deposit: 40,
    born: '1984-02-29',
    wakes: '07:45',
    leaves: '2026-06-06T13:00',
  },
  songs: songs({ Canon: true, Round: false, Hymn: false }),
  rooms: { COL1: { beds: 3 }, COL2: { beds: 0 } },
  guests: [{ name: 'Mia' }, { name: 'Noor', ticket: [upload('ticket.txt', 'seat 31')] }],
  scores: [upload('alto.txt', 'la ti do')],
  signature: { path: storedPath, points: signaturePoints },
});
const draftFiles = ({ signatureSha256 }) => [...['seat 31', 'la ti do'].map(sha256), signatureSha256];

const NOTE = 'See you on Friday';

async function startReceiver() {
  const calls = [];
  const port = await listen(async (request, response) => {
    // A test that ends early kills its server in the middle of a post.
    const body = await text(request).catch(() => undefined);
    calls.push({ url: request.url, headers: request.headers, body });
    response.end();
  });
  return { calls, origin: `http://127.0.0.1:${port}` };
}

/** The digests of the stored files that a page links to or shows, in its order. */
async function filesIn(server, html) {
  const addresses = [...html.matchAll(/(?:href|src)="([^"]*_file=[\w.]+)/g)].map(([, address]) => address);
  const replies = [...new Set(addresses)].map((address) => server.get(address.replaceAll('&amp;', '&')));
  return (await Promise.all(replies)).map(({ bytes }) => sha256(bytes));
}

/** The lines and file names of a copy, in its order. */
const answersIn = (html) =>
  [...html.matchAll(/class="ff-(?:lines|link)"[^>]*>([^<]*)/g)].map(([, answer]) => decodeHTML(answer));

const attachedTo = (mail) => mail.attachments.map(({ content }) => sha256(content));
const delivered = (server) => expect.poll(backlogOf(server)).toMatchObject({ waiting: 0 });

describe.each(['values-1-site', 'postgres-1'])('what a release stored in %s', (fixture) => {
  const folder = `test/fixtures/${fixture}`;
  const facts = JSON.parse(readFileSync(join(REPOSITORY, folder, 'facts.json'), 'utf8'));
  const { sent, draft, keyed, note } = facts;

  /** Serves a copy of the fixture an hour after it was written, so that nothing in it has expired. */
  async function open() {
    const [smtp, { calls, origin }] = await Promise.all([startSmtp(), startReceiver()]);
    const site = makeSite().copy(folder, '.', () => true);
    for (const config of ['data/trip/config.yaml', 'data/note/config.yaml'])
      site.write(config, site.read(config).replace(/http:\/\/127\.0\.0\.1:\d+/, origin));
    // Drafts, receipts and uploads age by their files' times, which git does not keep.
    const writtenAt = new Date(facts.writtenAt);
    for (const name of site.list('.')) utimesSync(site.path(name), writtenAt, writtenAt);

    const database = site.has('dump.sql') ? await postgres.environment() : undefined;
    if (database) await sql(database.DATABASE_URL, site.read('dump.sql'));
    const TEST_CLOCK = new Date(writtenAt.getTime() + HOUR).toISOString();
    const env = { ...database, ...facts.env, ...ADMIN, SMTP_URL: smtp.url, TEST_CLOCK };
    const start = () => startServer(site, { env, node: ['--import', SHIFTED_CLOCK] });
    const mailAbout = async (subject) => {
      await expect.poll(() => smtp.mails.map((mail) => mail.subject)).toContain(subject);
      return smtp.mails.find((mail) => mail.subject === subject);
    };
    return { site, start, calls, mailAbout, mails: smtp.mails, server: await start() };
  }

  /** For what can expire. A start sweeps in the background, and a stop waits until that is done. */
  async function openSwept() {
    const opened = await open();
    await delivered(opened.server);
    await opened.server.stop();
    return { ...opened, server: await opened.start() };
  }

  test('a private link shows the sent copy with every answer and file', async () => {
    const { server } = await open();
    const { text: html } = await server.get(sent.link);
    expect(html).toContain(sent.reference);
    expect(answersIn(html)).toEqual([
      ...['Zoë Müller', 'zoe@example.org', '01067', "Two lines: it's #1\nof <text> \\ 🎵", 'No', 'Lentils'],
      ...['Friday', 'Saturday', '12.50', '1990-03-04', '06:30', '2026-06-05 07:15', '1. Hymn', '2. Round', '2', '4'],
      ...['Ilse', 'Jon', 'ticket.txt', 'Noten ü.txt', 'cover.png'],
    ]);
    expect(await filesIn(server, html)).toEqual(sentFiles(sent));
    expect(html).toContain('when these answers were sent was not kept');
    const pdf = readPdf((await server.get(`${sent.link}&_format=pdf`)).bytes);
    expect(pdf.text).toMatch(new RegExp(`was not kept.*Zoë Müller.*Noten ü.txt.*${sha256('do re mi')}`));
  });

  test('a private link opens the draft, which is sent with every answer and file', async () => {
    const { server, mailAbout } = await openSwept();
    expect(await filesIn(server, (await server.get(draft.link)).text)).toEqual(draftFiles(draft));
    const page = await visit(server.url + draft.link);
    expect(await control(page, 'trip.leaves').inputValue()).toBe('after lunch');
    await control(page, 'trip.leaves').fill('2026-06-06 13:00');
    await press(page, 'Send');
    const reference = await page.locator('#ff-reference').innerText();

    expect(attachedTo(await mailAbout('Trip of Ada Brandt'))).toEqual(draftFiles(draft));
    const { json } = await (await signIn(server)).get('/export/trip?format=json');
    expect(json.slice(2)).toEqual([{ reference, sentAt: expect.any(String), data: draftAnswers(draft) }]);
    const copy = (await server.get(draft.link)).text;
    expect([copy.includes(reference), await filesIn(server, copy)]).toEqual([true, draftFiles(draft)]);
  });

  test('the admin pages list and export the sent records', async () => {
    const { server } = await open();
    const admin = await signIn(server);
    expect((await admin.get('/submissions/trip')).text).toMatch(
      new RegExp(`${sent.reference}.*Zoë Müller.*${keyed.reference}.*Bo Lind`, 's'),
    );
    expect((await admin.get('/export/trip?format=json')).json).toEqual([
      {
        reference: keyed.reference,
        sentAt: keyed.sentAt,
        data: { ...keyed.data, scores: [upload('bass.txt', 'fa so la')] },
      },
      { reference: sent.reference, sentAt: sent.sentAt, data: sentAnswers(sent) },
    ]);
  });

  test("a shared form's record and a plugin's settings are still there", async () => {
    const { server } = await open();
    const { text: html } = await server.get('/plan');
    expect([inputValue(html, 'hall'), await filesIn(server, html)]).toEqual(['Old library', [sha256('altos left')]]);
    expect((await server.get('/lucky')).text).toContain('Rehearsal plan');
  });

  test('waiting mail, webhooks and exports arrive with their files', async () => {
    const { server, site, mails, mailAbout, calls } = await open();
    await delivered(server);
    expect([mails.length, calls.length]).toEqual([2, 2]);

    const mail = await mailAbout('Trip of Zoë Müller');
    expect(mail.recipients).toEqual(['choir@example.org', 'zoe@example.org']);
    for (const body of [mail.text, mail.html]) expect(body).toMatch(new RegExp(`^(?=.*${sent.reference}).*01067`, 's'));
    expect(attachedTo(mail)).toEqual(sentFiles(sent));
    expect(mail.attachments.map(({ filename }) => filename)).toEqual([
      'ticket.txt',
      'Noten ü.txt',
      'cover.png',
      'signature.jpg',
    ]);
    expect(attachedTo(await mailAbout('Note from Kim'))).toEqual([sha256(NOTE)]);

    // The library's own `verify` would refuse the timestamp of a shifted clock.
    const signer = new Webhook(facts.env.HOOK_SECRET);
    for (const { headers, body } of calls) {
      const signedAt = new Date(headers['webhook-timestamp'] * 1000);
      expect(headers['webhook-signature']).toBe(signer.sign(headers['webhook-id'], signedAt, body));
    }
    const posted = Object.fromEntries(calls.map(({ url, body }) => [url, JSON.parse(body)]));
    expect(posted['/trip']).toEqual({ reference: sent.reference, sentAt: sent.sentAt, data: sentAnswers(sent) });
    expect(posted['/note'].data).toEqual({
      name: 'Kim',
      paper: [{ ...upload('note.txt', NOTE), content: dataUrl(NOTE, 'text/plain') }],
    });

    expect(parse(site.read('export/trip.yaml'))).toEqual(sentAnswers(sent));
    const exported = parse(site.read('export/note.yaml'));
    expect(exported).toEqual({ name: 'Kim', paper: [upload('note.txt', NOTE)] });
    expect(site.read(`export/${exported.paper[0].path}`)).toBe(NOTE);
  });

  test('a failed mail is listed with its reason, and a retry goes to the refused recipient alone', async () => {
    const { server, mails, mailAbout } = await open();
    await expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: 1 });
    expect(mails).toHaveLength(2);
    const admin = await signIn(server);
    const { text: html } = await admin.get('/outbox');
    expect(html).toMatch(/Mail of trip.*Failed.*bo@example\.org was refused: 550 No such mailbox/s);

    await admin.post('/outbox', { id: /name="id" value="([^"]+)"/.exec(html)[1] });
    const mail = await mailAbout('Trip of Bo Lind');
    expect([mail.recipients, attachedTo(mail)]).toEqual([['bo@example.org'], [sha256('fa so la')]]);
    await expect.poll(backlogOf(server)).toMatchObject({ waiting: 0, failed: 0 });
  });

  test('a repeated Send is recognised, from a page and from a program', async () => {
    const { server, mails } = await openSwept();
    const again = { name: 'Kim', paper: new File([NOTE], 'note.txt'), _token: note.pageToken, _action: 'send' };
    expect((await server.post('/note', again)).status).toBe(303);

    const withKey = (data) => server.json('/trip', 'send', data, { 'idempotency-key': keyed.key });
    expect((await withKey({ ...keyed.data, name: 'Someone else' })).status).toBe(422);
    expect((await withKey(keyed.data)).json).toMatchObject({
      status: 'sent',
      reference: keyed.reference,
      url: server.url + keyed.link,
    });
    await delivered(server);
    const { json } = await (await signIn(server)).get('/export/trip?format=json');
    expect([mails.length, json.length]).toEqual([2, 2]);
  });

  test('a file that was uploaded from a page that is still open is sent with it', async () => {
    const { server, mailAbout } = await openSwept();
    const { status } = await server.post('/note', { name: 'Lee', '_file.paper': note.uploadToken, _action: 'send' });
    expect(status).toBe(303);
    expect(attachedTo(await mailAbout('Note from Lee'))).toEqual([sha256('Not sent yet')]);
  });
});
