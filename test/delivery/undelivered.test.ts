import { describe, expect, test } from 'vitest';
import { ADMIN, signIn } from '../support/admin.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { startReceiver } from '../support/receiver.ts';
import { run, serveForm, startServer } from '../support/server.ts';
import { refusal } from '../support/smtp.ts';
import {
  formWith,
  hoursLater,
  idsIn,
  MAIL,
  send,
  startMailing,
  untilDelivered,
  untilStoredAsFailed,
  upload,
} from './support.ts';

const postgres = usePostgres();
const REFUSING = { onRcptTo: (_to, _session, done) => done(refusal(550, 'No such user <i>')) };
const ANSWERS = { name: 'Zoë <script>', note: 'marker \u001b[2J', files: [upload('../cv.txt', 'marker in a file')] };
const hookTo = ({ url }) => `webhook: {url: '${url}', secret: 'a plain secret'}`;
const pageOf = async (admin, path) => (await admin.get(path)).text;

describe.each(['files', 'PostgreSQL'])('with %s', (kind) => {
  const storeEnv = () => (kind === 'files' ? {} : postgres.environment());

  /** One Send, whose mail and webhook have both failed. */
  async function startFailed(meta) {
    const started = await startMailing(REFUSING, {
      meta: `${meta}, ${MAIL}, ${hookTo(await startReceiver(410))}`,
      env: await storeEnv(),
    });
    await send(started.server, ANSWERS);
    await untilStoredAsFailed(started.server, { count: 2, env: started.env });
    return started;
  }

  /** How many files or rows hold anything of a submission. */
  async function copiesIn(site, { DATABASE_URL }) {
    const files = site.list('.').filter((name) => site.read(name).includes('marker'));
    const count = async (table) => (await sql(DATABASE_URL, `select from formfolder_${table}`)).length;
    return files.length + (DATABASE_URL ? (await count('outbox')) + (await count('files')) : 0);
  }

  test('the admin pages and the command show the answers and files of a failed mail or post', async () => {
    const { site, env, server } = await startFailed('storage: none');
    const admin = await signIn(server);
    const ids = await idsIn(site, env);
    expect(ids).toHaveLength(2);
    for (const id of ids) {
      const page = await pageOf(admin, `/outbox/${id}`);
      expect(page).toContain('Zoë &lt;script&gt;');
      expect(page).not.toContain('<i>');
      const download = await admin.get(/href="\/_admin([^"]+_file=[^"]+)"/.exec(page)[1]);
      expect(download.text).toBe('marker in a file');
      expect(download.headers.get('content-disposition')).toMatch(/^attachment/);
      expect((await server.get(`/_admin/outbox/${id}`)).text).not.toContain('Zoë');

      const { stdout } = await run(site, ['outbox', 'show', id, '--files', 'saved'], { env });
      expect(stdout).toMatch(/failed.*Zoë <script>.*cv\.txt/s);
      expect(stdout).not.toContain('\u001b');
    }
    expect(site.list('saved').map(site.read)).toEqual(['marker in a file', 'marker in a file']);
  });

  test('an id that the outbox does not have is refused', async () => {
    const { site, env, server } = await startMailing({}, { env: await storeEnv() });
    const admin = await signIn(server);
    for (const id of ['nothing-mail', '../../x-mail', '-']) {
      expect((await admin.get(`/outbox/${encodeURIComponent(id)}`)).status).toBe(404);
      expect((await run(site, ['outbox', 'show', id], { env })).stderr).toContain(`has no entry ${id}`);
    }
  });

  test('every admin page tells of failed deliveries, until they are discarded', async () => {
    const { site, env, server } = await startFailed('storage: individual');
    const admin = await signIn(server);
    const record = /href="\/_admin(\/record[^"]+)"/.exec(await pageOf(admin, '/submissions/f'))[1];
    const ids = await idsIn(site, env);
    for (const path of ['', '/submissions/f', record, '/summary/f', '/outbox', `/outbox/${ids[0]}`, '/plugins'])
      expect(await pageOf(admin, path), path).toContain('2 deliveries have failed.');
    expect((await server.get('/_admin')).text).not.toContain('have failed');

    await server.post(`/_admin/outbox/${ids[0]}/discard`, {}, { cookie: admin.cookie });
    expect(await idsIn(site, env)).toEqual(ids);
    const discard = async (id) =>
      pageOf(admin, (await admin.post(`/outbox/${id}/discard`, {})).location.replace('/_admin', ''));
    for (const id of ids) expect(await discard(id)).toContain('The entry is discarded.');
    expect(await discard(ids[0])).toContain('It was delivered or discarded earlier.');
    expect(await pageOf(admin, '')).not.toContain('ff-trouble');
  });

  test('retention deletes the failed deliveries with their record', async () => {
    const { site, env, server } = await startFailed('storage: individual, retention: 1d');
    await server.stop();
    const sameDay = await startServer(site, hoursLater(23, env));
    await sameDay.stop();
    expect(await idsIn(site, env)).toHaveLength(2);
    const nextDay = await startServer(site, hoursLater(25, env));
    await expect.poll(nextDay.log).toContain('Deleted 1 expired');
    expect(await copiesIn(site, env)).toBe(0);
    expect(nextDay.log()).toContain('had not been delivered, and is deleted with its record');
  });

  test('retention deletes the files that a mail could not carry', async () => {
    const meta = `storage: individual, retention: 1d, ${MAIL}`;
    const { site, env, server } = await startMailing({ size: 50_000 }, { meta, env: await storeEnv() });
    await send(server, { files: [upload('a.txt', 'marker'.repeat(10_000))] });
    await untilDelivered(server);
    expect(await idsIn(site, env)).toEqual([expect.stringMatching(/-files$/)]);
    await server.stop();
    await expect.poll((await startServer(site, hoursLater(25, env))).log).toContain('Deleted 1 expired');
    expect(await copiesIn(site, env)).toBe(0);
  });
});

test('retention deletes mail that was written to var/mail', async () => {
  const server = await serveForm(formWith(`storage: individual, retention: 1d, ${MAIL}`));
  await send(server);
  await untilDelivered(server);
  expect(server.site.list('var/mail')).toHaveLength(1);
  await server.stop();
  await expect.poll((await startServer(server.site, hoursLater(25))).log).toContain('Deleted 1 expired');
  expect(server.site.list('var/mail')).toEqual([]);
});

test('the admin pages tell of a delivery once it has waited for an hour', async () => {
  const { site, env, server } = await startMailing({ judge: () => refusal(451, 'Later') });
  await send(server);
  await server.stop();
  const told = [];
  for (const hours of [0.9, 1.1]) {
    const later = await startServer(site, hoursLater(hours, env));
    told.push((await pageOf(await signIn(later), '')).includes('1 delivery has been waiting for over an hour.'));
    await later.stop();
  }
  expect(told).toEqual([false, true]);
});

test('an export that cannot be written can be read in the outbox', async () => {
  const files = { export: 'a file is in the way' };
  const server = await serveForm(formWith('storage: none, export: values.yaml'), { files, env: ADMIN });
  await send(server, ANSWERS);
  await expect.poll(server.log).toContain('not delivered');
  const [id] = await idsIn(server.site);
  expect((await run(server.site, ['outbox', 'show', id])).stdout).toMatch(/Zoë <script>.*f\.yaml.*cv\.txt/s);
});
