import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { ADMIN, sentRecord, signIn } from '../support/admin.ts';
import { fontWith, readPdf } from '../support/pdf.ts';
import { dataUrl, makeSite, PNG, run, serveForm } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const individual = (elements, meta = '') => `meta: {title: Hall, storage: individual, ${meta}}\nform: {${elements}}`;
const NAME = 'name: {type: textarea}';
const upload = (file, content) => ({ file, content: dataUrl(content) });
const sha256 = (content) => createHash('sha256').update(content).digest('hex');

async function pdfOf(server, data, mode = 'send') {
  const { json } = await server.json('/f', mode, data);
  expect(json.errors).toEqual({});
  const reply = await server.get(`${json.url.slice(server.url.length)}&_format=pdf`);
  expect(reply.status, server.log()).toBe(200);
  return { ...readPdf(reply.bytes), ...reply, ...json, text: readPdf(reply.bytes).text };
}

describe('a PDF', () => {
  test('has the title, reference, time, visible texts and answers, as tagged text on A4', async () => {
    const server = await serveForm(
      individual(
        `terms: {type: markdown, markdown: "## Terms\\n\\nPay **50 EUR**, {{name}}.\\n\\n- One\\n- Two"},
         secret: {type: markdown, markdown: Unseen, visible: "name == 'x'"}, ${NAME},
         size: {type: radioset, choices: {l: Large}}, sign: {type: signature}, note: {type: textinput, validation: {required: false}}`,
        'logo: logo.png',
      ),
      { files: { 'data/f/logo.png': PNG, 'conf/settings.local.yaml': 'settings: {timeZone: Europe/Zurich}' } },
    );
    const drawing = await sharp({ create: { width: 60, height: 20, channels: 3, background: '#fff' } })
      .jpeg()
      .toBuffer();
    const pdf = await pdfOf(server, { name: 'Ada', size: 'l', sign: dataUrl(drawing, 'image/jpeg') });
    expect(pdf.text.replace(/\d{4}-\d\d-\d\d \d\d:\d\d/, 'TIME')).toBe(
      `Hall Reference ${pdf.reference} Sent TIME (Europe/Zurich) Terms Pay 50 EUR, Ada. • One • Two Name Ada Size Large Sign Note (no answer) Hall · ${pdf.reference} Page 1 of 1`,
    );
    expect(pdf.info()).toMatch(/Tagged: +yes.*\(A4\)/s);
    expect(pdf.tags()).toMatch(/H1.*LI.*Figure/s);
    expect(pdf.pictures()).toEqual(['1x1', '60x20']);
    expect(pdf.bytes.includes('<pdfaid:part>2')).toBe(true);
    expect(Object.fromEntries(pdf.headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': `attachment; filename=f-${pdf.reference}.pdf`,
      'cache-control': 'private, no-cache',
    });
  });

  test('numbers the rows of a clone, and repeats their headings on each page of Letter', async () => {
    const server = await serveForm(
      individual(
        'guests: {type: clone, children: {name: {type: textinput}, age: {type: numberinput}}}',
        'language: de',
      ),
      {
        files: { 'conf/settings.local.yaml': 'settings: {pdf: {paper: Letter}}' },
      },
    );
    const pdf = await pdfOf(server, {
      guests: Array.from({ length: 80 }, (_row, index) => ({ name: `G${index}`, age: 7 })),
    });
    expect(pdf.pages.map((page) => [page.includes('Name Age'), /Seite \d von \d/.exec(page)[0]])).toEqual(
      [1, 2, 3].map((number) => [true, `Seite ${number} von 3`]),
    );
    expect(pdf.text).toContain('80 G79 7');
    expect(pdf.info()).toContain('(letter)');
    expect(pdf.tags()).toMatch(/THead.*TH/s);
  });

  test('shows photos upright and small, and lists every upload with its size and digest', async () => {
    const raw = { width: 3000, height: 2000, channels: 3 };
    const photo = await sharp(randomBytes(3000 * 2000 * 3), { raw })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text y="9">Drawn</text></svg>';
    const server = await serveForm(individual('papers: {type: upload}'));
    const files = [
      upload('photo.jpg', photo),
      upload('cv.txt', 'hello'),
      upload('cut.png', PNG.subarray(0, 30)),
      upload('vector.png', svg),
    ];
    const pdf = await pdfOf(server, { papers: files });
    expect(pdf.pictures()).toEqual(['933x1400']);
    expect(pdf.bytes.length).toBeLessThan(photo.length / 4);
    expect(pdf.text).toContain(`SHA-256 ${sha256(photo)} cv.txt (5 B) SHA-256 ${sha256('hello')} cut.png (30 B)`);
    expect(pdf.text).toMatch(/vector\.png/);
    expect(pdf.text).not.toContain('Drawn');
  });

  test('keeps every answer as text, whole, and within the margins', async () => {
    const nested = Array.from({ length: 25 }).reduce(
      (inner) => `g: {type: fieldset, label: G, children: {${inner}}}`,
      NAME,
    );
    const server = await serveForm(
      individual(`t: {type: markdown, markdown: "{{code}}"}, code: {type: textinput}, word: {type: textinput, column: is-3},
        other: {type: textinput, column: is-9}, wide: {type: table, repeat: 12, children: {c: {type: textinput}}}, ${nested}`),
    );
    const code = '#panic("x") *b* $x$ <b>&amp; // "q" -- @a \\n';
    const lines = Array.from({ length: 150 }, (_line, index) => `line${index}`);
    const pdf = await pdfOf(server, {
      code,
      word: 'w'.repeat(150),
      other: 'W'.repeat(190),
      wide: Array.from({ length: 12 }, (_column, index) => ({ c: `${'9'.repeat(30)}c${index}` })),
      ...Array.from({ length: 25 }).reduce((inner) => ({ g: inner }), { name: lines.join('\n') }),
    });
    expect(pdf.text).toContain(`${code} Code ${code}`);
    const joined = pdf.text.replaceAll(' ', '');
    expect(
      ['w'.repeat(150), 'W'.repeat(190), `${'9'.repeat(30)}c11`, ...lines].filter((part) => !joined.includes(part)),
    ).toEqual([]);
    expect(pdf.rightMargin()).toBeGreaterThan(50);
  });

  test('breaks only words that cannot fit, and numbers lists as the author did', async () => {
    const fields = ['a', 'b', 'c', 'd', 'e'].map((id) => `${id}: {type: textinput, default: x}`).join();
    const server = await serveForm(
      individual(`t: {type: markdown, markdown: '<ol type="a" start="2"><li>Bee<li value="9">Eye</ol> <a href="https://example.org/${'x'.repeat(9000)}">long</a>'},
        ${NAME}, rows: {type: clone, children: {${fields}}}, none: {type: clone, min: 0, label: Children, children: {${NAME}}},
        days: {type: table, headers: [Sat, Sun], children: {who: {type: clone, children: {${fields}}}}}`),
    );
    const row = {
      a: 'Alexandra Zimmermann',
      b: 'DE89 3704 0044 0532 0130 00'.replaceAll(' ', '\u00a0'),
      c: 'x',
      d: 'x',
      e: 'x',
    };
    const who = { who: [row, row] };
    const pdf = await pdfOf(server, { name: 'glued\u00a0words\u2060'.repeat(30), rows: [row, row], days: [who, who] });
    expect(pdf.text).toMatch(/b\. Bee i\. Eye long.* Children \(no answer\) Days Sat Who A B C D E 1 .* Sun Who /);
    expect([pdf.text.match(/Alexandra Zimmermann/g).length, pdf.text.match(/glued/g).length]).toEqual([6, 30]);
    expect(pdf.rightMargin()).toBeGreaterThan(50);
  });

  test("keeps all words of the form's own tables, quotations and lists of terms", async () => {
    const html = `<table><caption>Fees</caption><tr><th rowspan=2>Hall<td colspan=2>All day<tr><td>50</table>
      <blockquote>Quoted</blockquote><dl><dt>Term<dd>Meaning</dl><pre>As typed</pre><img src=gone.png alt=Plan>`;
    const server = await serveForm(individual(`t: {type: markdown, markdown: '${html}'}, ${NAME}`));
    const pdf = await pdfOf(server, { name: 'Ada' });
    // Typst draws a cell with the last row that it spans.
    expect(pdf.text).toContain('Fees All day Hall 50 Quoted Term Meaning As typed [Plan] Name Ada');
    expect(pdf.tags()).toMatch(/Table.*RowSpan 2.*ColSpan 2/s);
  });

  test('sets Polish, Greek and Cyrillic in its own font, and spells out what no font has', async () => {
    const server = await serveForm(individual(NAME));
    const words = 'Zażółć gęślą jaźń, Ελληνικά ώ, Привет ґє';
    const plain = await pdfOf(server, { name: words });
    expect(plain.text).toContain(words);
    expect([...new Set(plain.fonts().match(/(?<=\+)[A-Za-z]+/g))]).toEqual(['LibertinusSerif']);
    // Unicode has not given out the first number, and leaves the second to private use.
    const odd = await pdfOf(server, { name: 'a\u0378b\ue000c' });
    expect(odd.text).toMatch(/no font for some characters.* a\[U\+0378\]b\[U\+E000\]c/);
    await expect.poll(server.log).toContain('such as U+0378');
  });

  test("takes a character from a font that is put into the site's fonts/", async () => {
    const server = await serveForm(individual(NAME));
    expect((await pdfOf(server, { name: '\u0378' })).text).toContain('Name [U+0378] Hall');
    server.site.write('fonts/ours.ttf', fontWith('\u0378'));
    expect((await pdfOf(server, { name: '\u0378' })).text).toContain('Name \u0378 Hall');
  });

  test("says that it is a draft, or that the record's wording is not known", async () => {
    const server = await serveForm(individual(`t: {type: markdown, markdown: Terms}, ${NAME}`), {
      files: sentRecord(1, 'name: Ada\ngone: Kept'),
      env: ADMIN,
    });
    expect((await pdfOf(server, { name: 'Bo' }, 'save')).text).toContain('This is a draft');
    const { text } = readPdf(
      (await (await signIn(server)).get(`/record/f?id=${'1aaaaaaa'.repeat(4)}&_format=pdf`)).bytes,
    );
    expect(text).toMatch(/was not kept.* Name Ada Other stored answers gone Kept/);
    expect(text).not.toContain('Terms');
  });

  test("follows the site's template, and the built-in one while that fails", async () => {
    const example = /```typst\n(.*?)```/s.exec(readFileSync(new URL('../../docs/pdf.md', import.meta.url), 'utf8'))[1];
    const server = await serveForm(individual(NAME, 'logo: logo.svg'), {
      files: { 'views/pdf/record.typ': example, 'data/f/logo.svg': '<svg' },
    });
    expect((await pdfOf(server, { name: 'Ada' })).text).toContain('Name Ada Received by the town office.');
    server.site.write('views/pdf/record.typ', '// Ours\n#read("../../var/secret")');
    expect((await pdfOf(server, { name: 'Bo' })).text).toContain('Name Bo Hall');
    await expect.poll(server.log).toMatch(/logo\.svg is left out.*template failed.*record\.typ:2: .*access denied/s);
  });
});

describe('a PDF is given', () => {
  test('for a shared record from the thank-you page, but for no other record without its link', async () => {
    const server = await serveForm(`form: {${NAME}}`);
    expect((await server.get('/f?_format=pdf')).status).toBe(404);
    const thanks = await server.get((await server.post('/f', { name: 'Ada', _action: 'send' })).location);
    expect(readPdf((await server.get(/href="([^"]*=pdf)"/.exec(thanks.text)[1])).bytes).text).toMatch(
      /Last saved.* Name Ada/,
    );
    server.site.write('data/f/config.yaml', individual(NAME));
    expect([
      (await server.get('/f?_format=pdf')).status,
      (await server.get('/f?_record=x&_format=pdf')).status,
    ]).toEqual([404, 404]);
  });

  test('only so often to one address', async () => {
    const server = await serveForm(individual(NAME), {
      files: { 'conf/settings.local.yaml': 'settings: {limits: {postsPerMinute: 1}}' },
    });
    const { url } = await pdfOf(server, { name: 'Ada' });
    expect((await server.get(`${url.slice(server.url.length)}&_format=pdf`)).status).toBe(429);
  });

  test('by the command for each record, past one that cannot be read', async () => {
    const site = makeSite({
      'data/f/config.yaml': individual(NAME),
      ...sentRecord(1, 'name: Ada'),
      ...sentRecord(2, 'name: [broken'),
      ...sentRecord(4, 'name: Bo'),
    });
    const { status, stdout, stderr } = await run(site, ['export', 'f', '--format', 'pdf', '--output', 'out/pdfs']);
    expect([status, stdout]).toEqual([1, 'Wrote 2 PDFs to out/pdfs.\n']);
    expect(stderr).toMatch(/^The record [\w-]{11} has no PDF: .*values\.yaml/);
    const names = site.list('out').map((name) => /Name (\w+)/.exec(readPdf(readFileSync(site.path(name))).text)[1]);
    expect(names.sort()).toEqual(['Ada', 'Bo']);
    for (const args of [
      ['--format', 'pdf'],
      ['--output', 'a.pdf'],
      ['--format', 'pdf', '--output', 'data/f/config.yaml'],
    ])
      expect(await run(site, ['export', 'f', ...args])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('folder'),
      });
  });
});

describe('with `email.pdf`', () => {
  const definition = (terms) =>
    `meta: {title: Hall, storage: none, email: {recipients: office@example.org, pdf: true}}
form: {t: {type: markdown, markdown: ${terms}}, ${NAME}, cv: {type: upload}}`;
  const ANSWERS = { name: 'Ada', cv: [upload('cv.txt', 'hello')] };

  test('a mail that had to wait still has the wording of its Send, although nothing is stored', async () => {
    let isDown = true;
    const smtp = await startSmtp({
      judge: () => (isDown && Object.assign(new Error('Later'), { responseCode: 451 })) || undefined,
    });
    const server = await serveForm(definition('Pay 50.'), { env: { SMTP_URL: smtp.url } });
    await server.json('/f', 'send', ANSWERS);
    await expect.poll(server.log).toContain('was not delivered');
    server.site.write('data/f/config.yaml', definition('Pay 500.'));
    isDown = false;
    const { attachments, text } = await smtp.mail();
    expect(attachments.map(({ filename, contentType }) => [filename, contentType])).toEqual([
      ['cv.txt', 'text/plain'],
      ['f.pdf', 'application/pdf'],
    ]);
    expect(readPdf(attachments[1].content).text).toContain(
      `Pay 50. Name Ada Cv cv.txt (5 B) SHA-256 ${sha256('hello')}`,
    );
    expect(text).not.toContain('Pay');
  });

  test('the mail goes and says so where the PDF cannot be made', async () => {
    const smtp = await startSmtp();
    const site = {
      'no-typst.cjs':
        "if (/pdf.process.main/.test(process.argv[1])) process.on('message', () => process.kill(process.pid, 'SIGKILL'));",
    };
    const env = { SMTP_URL: smtp.url, NODE_OPTIONS: '--require ./no-typst.cjs' };
    const server = await serveForm(definition('Pay 50.'), { env, files: site });
    expect((await server.json('/f', 'send', ANSWERS)).status).toBe(200);
    const { attachments, text, html } = await smtp.mail();
    expect(attachments.map(({ filename }) => filename)).toEqual(['cv.txt']);
    for (const body of [text, html]) expect(body).toMatch(/PDF of these answers could not be made.*Ada/s);
    await expect.poll(server.log).toContain('goes without its PDF: The process that makes PDFs ended');
  });
});
