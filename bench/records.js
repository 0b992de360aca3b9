import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatHistory } from '../dist/storage/history.js';
import { formatValues } from '../dist/storage/values-file.js';
import { mixedEntries, mixedForm } from './forms.js';
import { makeSite, PASSWORD, start } from './support.js';

/** Sites with many sent records of the form with 20 fields. */

const TEN_MINUTES = 600_000;

let serial = 0;
export const send = ({ url }) =>
  fetch(`${url}/f`, { method: 'POST', redirect: 'manual', body: new URLSearchParams(mixedEntries(20, serial++)) });

function valuesOf(number) {
  const data = { s0: {}, s1: {} };
  // The order of the answers must not follow the order in time, or sorting would have nothing to do.
  for (const [path, answer] of mixedEntries(20, (number * 7919) % 50_021)) {
    const [set, field] = path.split('.');
    if (field) data[set][field] = { f2: Number(answer), f9: [answer] }[field] ?? answer;
  }
  return formatValues(data);
}

/** Each record has other answers, and every second one has a status and a note. */
export async function siteWith(count) {
  const root = makeSite({ 'data/f/config.yaml': mixedForm(20, { storage: 'individual' }) });
  const folder = join(root, 'data/f/submissions');
  const first = await start(root);
  await send(first);
  await first.stop();
  const original = join(
    folder,
    readdirSync(folder).find((name) => !name.startsWith('.')),
  );
  const versionMark = readdirSync(original).find((name) => name.startsWith('version-'));
  rmSync(original, { recursive: true });
  for (let number = 1; number <= count; number++) {
    const at = Date.now() - number * TEN_MINUTES;
    const hash = createHash('sha256').update(`${number}`).digest('hex').slice(0, 32);
    const record = join(folder, `${new Date(at).toISOString().replace(/[-:.]/g, '')}-${hash}`);
    mkdirSync(record);
    writeFileSync(join(record, versionMark), '');
    writeFileSync(join(record, 'values.yaml'), valuesOf(number));
    if (number % 2)
      writeFileSync(join(record, 'history.yaml'), formatHistory([{ at, status: 'Done', remark: 'Answered.' }]));
  }
  return root;
}

/** Gives a function that fetches an admin page, and throws unless that has `expected` in it. */
export async function signIn({ url }) {
  const { headers } = await fetch(`${url}/_admin/sign-in`, {
    method: 'POST',
    redirect: 'manual',
    body: new URLSearchParams({ password: PASSWORD }),
  });
  return async (path, expected) => {
    const response = await fetch(`${url}/_admin/${path}`, { headers: { cookie: headers.get('set-cookie') } });
    let [isFound, seen] = [false, ''];
    for await (const chunk of response.body) {
      if (isFound) continue;
      // The text may begin in one chunk and end in the next.
      seen = seen.slice(-expected.length) + Buffer.from(chunk).toString('latin1');
      isFound = seen.includes(expected);
    }
    if (!response.ok || !isFound) throw new Error(`${path} gave ${response.status}, without “${expected}”.`);
  };
}
