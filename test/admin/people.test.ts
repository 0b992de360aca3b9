import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { backlogOf, formWith, MAIL, send, upload } from '../delivery/support.ts';
import { ADMIN, signIn, textOf } from '../support/admin.ts';
import { readPdf } from '../support/pdf.ts';
import { usePostgres } from '../support/postgres.ts';
import { makeSite, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';
import { readZip } from '../support/zip.ts';

const postgres = usePostgres();

const tickedIn = (html) =>
  Array.from(html.matchAll(/name="held" value="([^"]+)"[^>]* checked/g), ([, name]) => decodeHTML(name));

test.each(['files', 'PostgreSQL'])(
  'with %s, one search finds a person everywhere, to export and to erase',
  async (kind) => {
    const down = await startSmtp();
    await down.close();
    const site = makeSite({
      'data/f/config.yaml': formWith(`storage: individual, ${MAIL}`),
      'data/hr/gone/config.yaml': formWith('storage: individual'),
      'data/passing/config.yaml': formWith(`storage: none, ${MAIL}`),
      'data/rota/config.yaml': formWith('storage: shared'),
    });
    const env = { ...ADMIN, SMTP_URL: down.url, ...(kind === 'files' ? {} : await postgres.environment()) };
    const server = await startServer(site, { env });
    const admin = await signIn(server);
    const name = 'Zoë Quist';
    const { reference } = await send(server, { name, files: [upload('cv.txt', 'my life')] });
    await send(server, { name, files: [upload('letter.txt', 'dear all')] }, '/passing');
    const other = await send(server, { name: 'Bo Lind' });
    const draft = (await server.json('/hr/gone', 'save', { name })).json;
    await server.json('/rota', 'save', { name });
    site.write('data/hr/gone/config.yaml', 'form: [');
    const [submission] = tickedIn((await admin.get(`/people?q=${reference}`)).text);
    await admin.post(`/record/f?id=${submission.split(' ')[1]}`, { status: 'Done', note: 'Rang her' });

    const search = async () => (await admin.get('/people?q=zoe+QUIST')).text;
    const found = await search();
    expect(textOf(found)).toMatch(
      new RegExp(
        `5 found.*Submission ${reference}.*Name: ${name}.*Draft ${draft.reference}.*Shared record.*Waiting mail.*Waiting mail`,
      ),
    );
    const held = tickedIn(found);
    const files = readZip((await admin.post('/people', { action: 'export', held })).bytes);
    const folder = `f submission ${reference}`;
    expect(JSON.parse(files[`${folder}/answers.json`])).toMatchObject({
      data: { name },
      status: 'Done',
      history: [{ status: 'Done', note: 'Rang her' }],
    });
    expect(readPdf(files[`${folder}/f-${reference}.pdf`]).text).toContain(name);
    const textsEndingIn = (end) =>
      Object.entries(files).flatMap(([path, bytes]) => (path.endsWith(end) ? `${bytes}` : []));
    expect([textsEndingIn('/cv.txt'), textsEndingIn('/letter.txt')]).toEqual([['my life', 'my life'], ['dear all']]);
    expect([...textsEndingIn(`${draft.reference}/answers.json`), ...textsEndingIn('/mail.txt')]).toEqual(
      Array(3).fill(expect.stringContaining(name)),
    );
    expect(textsEndingIn('').join()).not.toContain('Bo Lind');

    expect(textOf((await admin.post('/people', { action: 'ask', held })).text)).toContain('These 4 go');
    expect(tickedIn(await search())).toEqual(held);
    await admin.post('/people', { action: 'erase', held: [...held, 'record 0 rota'] });
    expect(textOf(await search())).toMatch(/1 found.*Shared record.*not erased here/);
    expect([(await server.get(other.url.replace(server.url, ''))).status, await backlogOf(server)()]).toMatchObject([
      200,
      { waiting: 1 },
    ]);
    const filesWithHer = () =>
      site.list('.').filter((path) => site.has(path) && /quist|my life|dear all|rang her/i.test(site.read(path)));
    await expect.poll(filesWithHer).toEqual(kind === 'files' ? ['data/rota/values.yaml'] : []);
    expect(server.log()).not.toMatch(/quist/i);
  },
);
