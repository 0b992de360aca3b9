import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { contentOfBytes } from '../../src/storage/content.ts';
import { openStore } from '../../src/storage/open.ts';
import { DAY } from '../../src/storage/store.ts';
import { usePostgres } from '../support/postgres.ts';
import { makeSite } from '../support/server.ts';

const postgres = usePostgres();
const KEY = `${'a'.repeat(32)}.txt`;
const hashOf = (number) => `${number}`.padStart(32, '0');
const textOf = async (content) => content && (await buffer(content.open())).toString();
const recordWith = (body, more = {}) => ({ text: `# formfolder values 1\n${body}\n`, files: new Map(), ...more });
const withFile = (more = {}) =>
  recordWith(`f: uploads/${KEY}`, { files: new Map([[KEY, contentOfBytes(Buffer.from('content'))]]), ...more });
const mail = (more = {}) => ({ kind: 'mail', payload: { text: 'Zoë \0' }, files: new Map(), ...more });

describe.each(['files', 'PostgreSQL'])('a store in %s', (kind) => {
  async function open() {
    const site = makeSite({ 'data/f/config.yaml': '' });
    const database = kind === 'files' ? undefined : (await postgres.environment()).DATABASE_URL;
    const store = await openStore({
      root: site.root,
      dataDir: site.path('data'),
      varDir: site.path('var'),
      secret: 's',
      database,
    });
    await store.takeOver();
    onTestFinished(() => store.close());
    const form = { name: 'f', folder: site.path('data/f'), storage: 'shared' };
    const commit = (change) => store.commit({ form, id: randomBytes(10).toString('hex'), deliveries: [], ...change });
    return { site, store, form, commit };
  }

  test("gives the folder's values.yaml until something is saved, and then that, with its files", async () => {
    const { site, store, form, commit } = await open();
    expect(await store.load(form)).toBeUndefined();
    site.write('data/f/values.yaml', 'a: prefilled');
    const [before, generation] = [await store.load(form), await store.generation(form)];
    expect(before).toMatchObject({ data: { a: 'prefilled' }, foreign: true });
    await commit({ record: withFile() });
    const after = await store.load(form);
    expect([after.data, await textOf(await after.file(`uploads/${KEY}`)), await after.file('config.yaml')]).toEqual([
      { f: `uploads/${KEY}` },
      'content',
      undefined,
    ]);
    expect([after.revision === before.revision, (await store.generation(form)) === generation]).toEqual([false, false]);
  });

  test('commits a record, its receipt and its deliveries together, or none of them', async () => {
    const { store, form, commit } = await open();
    const unreadable = {
      size: 1,
      open: () =>
        (async function* () {
          yield Buffer.from('x');
          throw new Error('unreadable');
        })(),
    };
    const change = { record: recordWith('a: 1'), receipts: [{ key: 'k', digest: 'd' }] };
    const state = async () => [
      (await store.load(form))?.data,
      await store.receipt('k'),
      (await store.outbox.list()).length,
    ];
    await expect(
      store.exclusive('f', () => commit({ ...change, deliveries: [mail({ files: new Map([[KEY, unreadable]]) })] })),
    ).rejects.toThrow('unreadable');
    expect(await state()).toEqual([undefined, undefined, 0]);
    await store.exclusive('f', () => commit({ ...change, deliveries: [mail()] }));
    expect(await state()).toEqual([{ a: 1 }, change.receipts[0], 1]);
  });

  test('holds an upload for one form, keeps a dropped one for a while, and sweeps both', async () => {
    const { store, form, commit } = await open();
    const [big, key] = [randomBytes(700_001), 'b'.repeat(32)];
    await store.staging.put(form, big, () => key);
    await store.staging.put(form, Buffer.alloc(0), () => 'empty');
    expect((await buffer((await store.staging.get(form, key)).open())).equals(big)).toBe(true);
    expect([
      await store.staging.get({ ...form, name: 'g' }, key),
      await textOf(await store.staging.get(form, 'empty')),
    ]).toEqual([undefined, '']);
    await commit({ record: withFile(), receipts: [{ key: 'k', digest: 'd' }] });
    await commit({ record: recordWith('a: 1') });
    await store.sweep();
    expect([
      await (await store.load(form)).file(`uploads/${KEY}`),
      await textOf(await store.staging.get(form, KEY)),
    ]).toEqual([undefined, 'content']);

    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 8 * DAY);
    await store.sweep().finally(() => clock.mockRestore());
    expect([await store.staging.get(form, key), await store.staging.get(form, KEY), await store.receipt('k')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('lists sent records by time, turns a draft into one, and removes one', async () => {
    const { store, form, commit } = await open();
    const { submissions } = store;
    for (let number = 120; number > 0; number--)
      await commit({
        record: recordWith(`n: ${number}`, { own: { hash: hashOf(number), sentAt: 1000 + Math.floor(number / 3) } }),
      });
    const numbers = async (records) => {
      const found = [];
      for await (const record of records) found.push(record.open().data.n);
      return found;
    };
    expect(await numbers(submissions.sent(form))).toEqual(Array.from({ length: 120 }, (_number, index) => index + 1));
    expect((await numbers(submissions.sent(form, { newestFirst: true }))).slice(117)).toEqual([3, 2, 1]);

    const hash = hashOf(999);
    await commit({ record: withFile({ own: { hash } }) });
    expect([await submissions.tally(form), await numbers(submissions.drafts(form))]).toEqual([
      { sent: 120, drafts: 1, lastSentAt: 1040 },
      [undefined],
    ]);
    await commit({ record: withFile({ own: { hash, sentAt: 5000 } }) });
    const sent = await submissions.find(form, hash);
    expect([sent.sentAt, await textOf(await sent.open().file(`uploads/${KEY}`))]).toEqual([5000, 'content']);
    await submissions.remove(form, hash);
    expect([await submissions.find(form, hash), await submissions.tally(form)]).toEqual([
      undefined,
      { sent: 120, drafts: 0, lastSentAt: 1040 },
    ]);
    expect([await store.formsWithRecords(['f', 'g']), await store.load(form)]).toEqual([['f'], undefined]);
  });

  test('hands an entry to one worker at a time, keeps a lane in order, and retries on request', async () => {
    const {
      store: { outbox },
      commit,
    } = await open();
    for (const id of ['one', 'two']) await commit({ id, deliveries: [mail({ lane: 'l', files: withFile().files })] });
    const claims = (await Promise.all([outbox.claim(), outbox.claim(), outbox.claim()])).filter(Boolean);
    expect(claims).toMatchObject([{ entry: { id: 'one-mail' }, payload: { text: 'Zoë \0' } }]);
    expect(await textOf(await claims[0].file(KEY))).toBe('content');
    await claims[0].postpone({ ...claims[0].entry, attempts: 1, failed: true, lastError: 'No' }, { rest: true });
    await (await outbox.claim()).finish();
    expect([await outbox.claim(), await outbox.list()]).toMatchObject([
      undefined,
      [{ id: 'one-mail', failed: true, lastError: 'No' }],
    ]);
    await outbox.retry(['one-mail']);
    const again = await outbox.claim();
    await again.finish();
    expect([again.payload, await outbox.list()]).toEqual([{ rest: true }, []]);
  });

  test('runs work with one key in turn, and counts hits by client', async () => {
    const { store } = await open();
    const log = [];
    await Promise.all(
      [1, 2].map((number) => store.exclusive('k', async () => log.push(number) && log.push(await sleep(20, number)))),
    );
    expect([log, await store.hit('a'), await store.hit('a'), await store.hit('b')]).toEqual([[1, 1, 2, 2], 1, 2, 1]);
  });
});
