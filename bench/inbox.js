import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { findPostgres } from '../test/support/engines/installed.js';
import { send, signIn, siteWith } from './records.js';
import { COMMAND, here, inTurns, launch, report, start, timed } from './support.js';

const RECORDS = 50_000;

/** Each with its address, a text that its answer must have, and the target in plain reads of all files. */
const WORK = [
  ['Search', 'submissions/f?q=ada4711%40example', 'Ada 4710', 0.2],
  ['Filtered and sorted page', 'submissions/f?status=New&is.s0.f5=Red&min.s0.f2=100&sort=s0.f1', 'Page 1 of', 0.2],
  ['Summary', 'summary/f', 'From 50,000 records', 1],
  ['CSV export', 'export/f?format=csv', 'ada4711@example.org', 5],
  ['CSV export of one status', 'export/f?format=csv&headers=labels&status=Done', 'Question 1.9', 5],
];

function plainRead(root) {
  const folder = join(root, 'data/f/submissions');
  for (const name of readdirSync(folder)) if (!name.startsWith('.')) readFileSync(join(folder, name, 'values.yaml'));
}

/** The slowest of the visitors who open the form and send it, one after another, until `work` has ended. */
async function slowestRequestDuring(work, server) {
  let [isOver, slowest] = [false, 0];
  const ended = work.finally(() => {
    isOver = true;
  });
  while (!isOver) {
    for (const request of [() => fetch(`${server.url}/f`), () => send(server)])
      slowest = Math.max(slowest, await timed(async () => (await request()).arrayBuffer()));
  }
  await ended;
  return slowest;
}

async function measure(store, root, env) {
  const server = await start(root, COMMAND, env);
  const get = await signIn(server);
  const unit = () => timed(() => plainRead(root));
  const [, search, found] = WORK[0];
  report(
    `${store}: first search, which builds the index; plain read`,
    ...(await inTurns(1, [() => timed(() => get(search, found)), unit])),
    'ms',
  );
  for (const [work, path, expected, atMost] of WORK) {
    const [ours, plain] = await inTurns(7, [() => timed(() => get(path, expected)), unit]);
    report(`${store}: ${work} with 50,000; plain read`, ours, plain, 'ms', { atMost });
  }
  const searchAfterSend = () => send(server).then(() => timed(() => get(search, found)));
  report(`${store}: Search just after a Send; plain read`, ...(await inTurns(7, [searchAfterSend, unit])), 'ms', {
    atMost: 0.2,
  });
  const idle = () => slowestRequestDuring(sleep(500), server);
  await idle();
  // The visitors' Sends raise the summary's count.
  for (const [work, path, expected] of [['Summary', 'summary/f', 'From 5'], WORK[3]]) {
    const busy = () => slowestRequestDuring(get(path, expected), server);
    report(
      `${store}: slowest form request during a ${work}; with an idle admin`,
      ...(await inTurns(5, [busy, idle])),
      'ms',
    );
  }
  await server.stop();
}

/** The tests' helper is TypeScript, which Node 20 does not run. */
async function startPostgres() {
  // From here, it finds the packages that it imports.
  const outfile = here('../node_modules/.cache/bench-postgres.mjs');
  const helper = { entryPoints: [here('../test/support/postgres-server.ts')], bundle: true, format: 'esm' };
  buildSync({ ...helper, platform: 'node', packages: 'external', outfile });
  return (await import(pathToFileURL(outfile))).startPostgres();
}

async function measurePostgres(root) {
  if (!findPostgres()) return console.log('| PostgreSQL is not installed, and was not measured | | | | |');
  const postgres = await startPostgres();
  try {
    const env = { DATABASE_URL: postgres.url, FORMFOLDER_SECRET: 'bench' };
    const importing = launch(COMMAND, ['storage', 'import'], root, [], env);
    importing.stdout.resume();
    if ((await once(importing, 'exit'))[0] !== 0) throw new Error('The import failed.');
    await measure('PostgreSQL', root, env);
  } finally {
    await postgres.remove();
  }
}

export default async function () {
  const root = await siteWith(RECORDS);
  // The files come second, since the visitors' Sends add to them.
  await measurePostgres(root);
  await measure('Files', root);
}
