import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { expect, onTestFailed, test } from 'vitest';
import { readMultipart } from '../../src/http/body/multipart.ts';
import { PostedForm } from '../../src/http/body/posted-fields.ts';
import { HttpError } from '../../src/http/reply/http-error.ts';
import { FORM, POSTS } from '../bodies/fuzzed-posts.ts';
import { HOSTS } from '../bodies/support.ts';
import { ADMIN } from '../support/admin.ts';

/** For a longer search: `FUZZ_SEED=7 FUZZ_RUNS=5000 npx vitest run test/fuzz/bodies --testTimeout 0` */
const seed = Number(process.env.FUZZ_SEED ?? 20_260_304);
const numRuns = Number(process.env.FUZZ_RUNS ?? 120);

/** A stall fails by the test's time-out, which would not say on which input. */
async function checkAll(inputs, runs, check) {
  let current: unknown;
  onTestFailed(() => current && console.error('The last input:', JSON.stringify(current).slice(0, 5000)));
  const holds = fc.asyncProperty(inputs, (input) => {
    current = input;
    return check(input);
  });
  await fc.assert(holds, { seed, numRuns: runs, endOnFailure: true });
  current = undefined;
}

function split(bytes, cuts) {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return ends.map((end, index) => bytes.subarray(ends[index - 1], end));
}

/** Gives the status, or nothing for a post that its sender abandons. */
async function send(server, { path, type, body, cuts, isAbandoned }) {
  const bytes = Buffer.from(body, 'latin1');
  const post = request(server.url + path, {
    method: 'POST',
    headers: { 'content-type': type, 'content-length': bytes.length + Number(isAbandoned) },
  });
  const status = once(post, 'response').then(async ([response]) => {
    await once(response.resume(), 'end');
    return response.statusCode;
  });
  // Waiting on both from the start leaves no failure unheard.
  const settled = status.catch(() => undefined);
  for (const chunk of split(bytes, cuts)) await Promise.race([settled, promisify(post.write.bind(post))(chunk)]);
  if (isAbandoned) return void post.destroy();
  post.end();
  return status;
}

test.each(Object.keys(HOSTS))('%s, no body ends or stalls the process, or counts as its fault', async (host) => {
  const settings = 'settings: {limits: {postsPerMinute: 0, bodySize: 100KB, uploadCount: 2}}';
  const server = await HOSTS[host](FORM, { files: { 'conf/settings.local.yaml': settings }, env: ADMIN });
  for (const [kind, posts] of Object.entries(POSTS)) {
    const statuses = new Set();
    await checkAll(posts, numRuns, async (post) => {
      const status = await send(server, post);
      statuses.add(status);
      expect(status ?? 0, server.log().slice(-1500)).toBeLessThan(500);
    });
    // A search whose posts are all refused at once would prove little.
    expect([...statuses], kind).toEqual(expect.arrayContaining([kind === 'JSON' ? 200 : 303, 400, 415, 422]));
  }
  expect((await server.get('/f')).status).toBe(200);
  expect(server.log().match(/.*"level":50.*/g)).toBeNull();
});

/** A socket joins small chunks, so only a reader that is fed directly meets every place where a body may be split. */
async function readChunks(type, chunks) {
  const limits = { fields: 100, bodySize: 1_000_000 };
  const posted = new PostedForm(limits, { language: { locale: 'en' } });
  const files = [];
  const incoming = Object.assign(Readable.from(chunks.filter(({ length }) => length)), {
    headers: { 'content-type': type },
  });
  const takeFile = async (name, file, stream) => void files.push([name, file, await buffer(stream)]);
  await readMultipart(incoming, posted, takeFile, limits.bodySize);
  return { values: posted.values, files };
}

const cutsEvery = (size, { length }) => Array.from({ length: Math.min(length / size, 1000) }, (_cut, at) => at * size);

test('in chunks of any size, a damaged multipart body is read or refused', async () => {
  const outcomes = new Set();
  await checkAll(fc.tuple(POSTS.multipart, fc.integer({ min: 1, max: 200 })), 10 * numRuns, async ([post, size]) => {
    const bytes = Buffer.from(post.body, 'latin1');
    const outcome = await readChunks(post.type, split(bytes, cutsEvery(size, bytes))).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(HttpError);
    outcomes.add(outcome.status ?? 'read');
  });
  expect(outcomes).toEqual(new Set(['read', 400, 415]));
});

test('in chunks of any size, what FormData has written is read unchanged', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom('\r\n', '--', '"', ';', ' ', 'ü'), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  const fileName = fc.string({ unit: fc.constantFrom('a', ' ', '"', ';', '=', "'", '%', 'ü', '😀'), minLength: 1 });
  const posts = fc.record({
    texts: fc.array(text, { minLength: 1, maxLength: 4 }),
    files: fc.array(fc.tuple(fileName, fc.uint8Array()), { maxLength: 3 }),
    size: fc.integer({ min: 1, max: 80 }),
  });
  await checkAll(posts, 2 * numRuns, async ({ texts, files, size }) => {
    const form = new FormData();
    for (const [file, content] of files) form.append('größe[0].papers', new Blob([content]), file);
    for (const each of texts) form.append('größe[0].a', each);
    const written = new Response(form);
    const bytes = Buffer.from(await written.arrayBuffer());
    expect(await readChunks(written.headers.get('content-type'), split(bytes, cutsEvery(size, bytes)))).toEqual({
      values: new Map([['größe[0].a', texts]]),
      files: files.map(([file, content]) => ['größe[0].papers', file, Buffer.from(content)]),
    });
  });
});
