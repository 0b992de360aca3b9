import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contentOfBytes } from '../../src/storage/content.ts';
import { PostgresStore } from '../../src/storage/postgres/store.ts';
import { ADMIN, signIn } from '../support/admin.ts';
import { findPgBouncer } from '../support/engines/installed.js';
import { startPgBouncer } from '../support/pgbouncer.ts';
import { sql, usePostgres } from '../support/postgres.ts';
import { dataUrl, inputValue, makeSite, run, startServer } from '../support/server.ts';
import { startSmtp } from '../support/smtp.ts';

const postgres = usePostgres();
const STORAGES = ['shared', 'individual', 'none'];
const formWith = (storage) => `
  meta:
    storage: ${storage}
    ${storage === 'individual' ? 'retention: 30d' : ''}
    email: {recipients: office@example.org}
  form:
    a: {type: textinput}
    file: {type: upload, validation: {required: false}}
`;
const FILES = Object.fromEntries(STORAGES.map((storage) => [`data/${storage}/config.yaml`, formWith(storage)]));
const fileOf = (content) => new File([content], 'a.txt');
const atOnce = (count, work) => Promise.all(Array.from({ length: count }, (_each, number) => work(number)));

async function behindPgBouncer(poolSize) {
  const [direct, smtp] = [await postgres.environment(), await startSmtp()];
  const DATABASE_URL = await startPgBouncer(direct.DATABASE_URL, poolSize);
  const env = { ...direct, ...ADMIN, DATABASE_URL, SMTP_URL: smtp.url };
  return { env, smtp, query: (statement) => sql(direct.DATABASE_URL, statement) };
}

describe.skipIf(!findPgBouncer())('behind PgBouncer in transaction mode', () => {
  test.each([5, 1])('with a pool of %i, twelve Sends at once to each kind of form are delivered', async (poolSize) => {
    const { env, smtp } = await behindPgBouncer(poolSize);
    const servers = await atOnce(2, () => startServer(makeSite(FILES), { env }));
    for (const storage of STORAGES) {
      const replies = await atOnce(12, (number) =>
        servers[number % 2].post(`/${storage}`, {
          a: 'Ada',
          file: fileOf(`file ${number}`),
          _token: `page ${number}`,
          _action: 'send',
        }),
      );
      expect(replies.map(({ status }) => status)).toEqual(Array(12).fill(303));
    }
    await expect.poll(() => smtp.mails.length).toBe(36);
  });

  test('one connection is enough to upload, save, replace a file, be refused, send and delete', async () => {
    const { env, query } = await behindPgBouncer(1);
    const server = await startServer(makeSite(FILES), { env });
    await atOnce(4, async (number) => {
      const { token } = (await server.post('/individual', { file: fileOf('first'), _action: 'upload' })).json;
      const { location } = await server.post('/individual', { a: `${number}`, '_file.file': token, _action: 'save' });
      const replaced = await server.json(location, 'save', { file: [{ file: 'b.txt', content: dataUrl('second') }] });
      const refused = await server.post(location, { a: '', file: fileOf('third'), _action: 'send' });
      const kept = inputValue(refused.text, '_file.file');
      const sent = await server.post(location, { a: 'Ada', '_file.file': kept, _action: 'send' });
      expect([replaced.status, refused.status, sent.status]).toEqual([200, 422, 303]);
    });
    const admin = await signIn(server);
    const records = await query('select hash from formfolder_records');
    expect((await admin.get('/export/individual?format=json')).json).toHaveLength(4);
    await Promise.all(records.map(({ hash }) => admin.post('/delete/individual', { id: hash })));
    expect(await query('select from formfolder_records')).toEqual([]);
  });

  test('one connection is enough to import, to export and to expire records', async () => {
    const { env, query } = await behindPgBouncer(1);
    const site = makeSite(FILES);
    const onFiles = await startServer(site);
    for (const storage of STORAGES) await onFiles.post(`/${storage}`, { a: 'Ada', file: fileOf('x'), _action: 'send' });
    await onFiles.stop();
    expect((await run(site, ['storage', 'import'], { env })).stdout).toContain('Copied 2 records');
    expect((await run(makeSite(FILES), ['storage', 'export'], { env })).stdout).toContain('Copied 2 records');
    await query('update formfolder_records set sent_at = 1 where sent_at is not null');
    await startServer(site, { env });
    await expect.poll(() => query('select form from formfolder_records')).toEqual([{ form: 'shared' }]);
  });

  describe('work inside `exclusive`, on the only connection', () => {
    async function openStore() {
      const { env, query } = await behindPgBouncer(1);
      const store = await PostgresStore.open(env.DATABASE_URL, 'secret');
      onTestFinished(() => store.close());
      const form = { name: 'f', folder: makeSite().path('data/f') };
      const mail = (id) => store.commit({ form, id, deliveries: [{ kind: 'mail', payload: {}, files: new Map() }] });
      const waiting = async () => (await query('select id from formfolder_outbox order by id')).map(({ id }) => id);
      await Promise.all(['a', 'b'].map(mail));
      return { store, database: store.database, mail, waiting };
    }
    const fail = (query) => query('select 1 / 0');

    test('keeps the lock through several transactions, and is committed', async () => {
      const { store, database, waiting } = await openStore();
      const locks = await store.exclusive('key', async () => {
        for (const { id } of await store.outbox.list()) await database.transaction(() => store.outbox.discard(id));
        await store.exclusive('another key', () => store.outbox.list());
        return database.query("select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()");
      });
      expect([locks.length, await waiting()]).toEqual([2, []]);
    });

    test('loses only the step that fails, even where steps run at once and the work then throws', async () => {
      const { store, database, waiting } = await openStore();
      const work = async () => {
        await Promise.allSettled([
          database.transaction((query) => store.outbox.discard('a-mail').then(() => fail(query))),
          store.outbox.discard('b-mail'),
          fail(database.query),
        ]);
        throw new Error('given up');
      };
      await expect(store.exclusive('key', work)).rejects.toThrow('given up');
      expect(await waiting()).toEqual(['a-mail']);
    });

    test("can copy one delivery's file to another entry, as it reads it from the database", async () => {
      const { store } = await openStore();
      const { entry } = await store.outbox.open('a-mail');
      const put = (id, content) =>
        store.outbox.put({ entry: { ...entry, id }, payload: {}, files: new Map([['file', content]]) });
      const fileAt = async (id) => (await store.outbox.open(id)).files.get('file');
      await put('a-mail', contentOfBytes(Buffer.from('content')));
      const original = await fileAt('a-mail');
      // The store knows the original, and would only give it a second name.
      await store.exclusive('key', () => put('b-mail', { ...original }));
      expect(await text((await fileAt('b-mail')).open())).toBe('content');
    });

    test('has its `commit` stored by the time that returns', async () => {
      const { store, mail, waiting } = await openStore();
      expect(await store.exclusive('key', () => mail('c').then(waiting))).toContain('c-mail');
    });

    test('is told when a transaction could not be committed, though it ignored the fault', async () => {
      const { store, database } = await openStore();
      const ignoring = () => database.transaction((query) => fail(query).catch(() => undefined));
      await expect(ignoring()).rejects.toThrow('rolled back');
      await expect(store.exclusive('key', ignoring)).rejects.toThrow('aborted');
    });
  });
});
