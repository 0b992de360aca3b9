import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { toArchive } from '../../../src/admin/export/archive.ts';
import { readZip } from '../../support/zip.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('an archive lets go of each file that it has written', async () => {
  const texts = Array.from({ length: 20 }, (_text, number) => 'x'.repeat(number));
  const given = [];
  let isFirstHeld = true;
  async function* entries() {
    for (const [number, text] of texts.entries()) {
      const content = Readable.from([Buffer.from(text)], { objectMode: false });
      given.push(new WeakRef(content));
      yield { path: `${number}.txt`, content };
    }
    await nextTurn();
    collectGarbage();
    isFirstHeld = given[0].deref() !== undefined;
  }
  const files = readZip(await buffer(toArchive(entries())));
  expect([isFirstHeld, Object.values(files).map(String)]).toEqual([false, texts]);
});
