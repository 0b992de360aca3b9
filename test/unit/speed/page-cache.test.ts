import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CachedPage, cachedPage } from '../../../src/http/form/page-cache.ts';

const DECODE = { br: brotliDecompressSync, gzip: gunzipSync, identity: (bytes) => bytes };

function received(html: string, wanted): string {
  const [bytes, encoding] = new CachedPage(html, '<first id>').body('<other>', wanted);
  return DECODE[encoding](bytes).toString();
}

test.each(Object.keys(DECODE))("a cached page, as %s, is the page rendered with the visitor's own id", (encoding) => {
  const text = fc.string({ unit: 'grapheme' });
  const property = fc.property(text, text, (start, end) => {
    expect(received(`${start}<first id>${end}`, encoding)).toBe(`${start}<other>${end}`);
  });
  const limits = [65_528, 65_529].map((length) => ['ä'.repeat(20_000), 'x'.repeat(length)]);
  fc.assert(property, { seed: 1, numRuns: 50, examples: limits });
  expect(received('<p>A template without the id</p>', encoding)).toBe('<p>A template without the id</p>\n');
});

test('a page is rendered again when anything that it depends on has changed, and only then', async () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 2, 4, 23, 45));
  onTestFinished(() => clock.mockRestore());
  const form = {};
  const isRendered = async (url, revision, of = form) => {
    const make = vi.fn(async () => new CachedPage('id', 'id'));
    await cachedPage(of, url, [revision], make);
    return make.mock.calls.length > 0;
  };
  expect([await isRendered('/a', 1), await isRendered('/a', 1)]).toEqual([true, false]);
  expect([await isRendered('/b', 1), await isRendered('/a', 2), await isRendered('/a', 2, {})]).toEqual([
    true,
    true,
    true,
  ]);
  clock.mockReturnValue(Date.UTC(2026, 2, 4, 23, 59, 59));
  expect(await isRendered('/a', 2)).toBe(false);
  clock.mockReturnValue(Date.UTC(2026, 2, 5));
  expect(await isRendered('/a', 2)).toBe(true);
  for (const url of ['/c', '/d', '/e', '/f']) await isRendered(url, 2);
  expect([await isRendered('/c', 2), await isRendered('/a', 2)]).toEqual([false, true]);
});
