import { createHash } from 'node:crypto';
import { brotliCompressSync, constants, crc32, gzipSync } from 'node:zlib';
import type { Form } from '../../definition/form.ts';
import type { Encoding } from '../reply/compression.ts';

/**
 * Kept for speed: nearly all requests ask for a page that is the same for everyone, and rendering and compressing it
 * takes many times as long as sending it. Only the page's id differs between visitors. It stands near the end, so the
 * part before it is compressed once, and the rest is added to that uncompressed.
 */

/** Above this many bytes, Brotli's best takes long enough to hold up other requests. */
const SMALL_PAGE = 12_000;
/** The most that one uncompressed block may hold. */
const LONGEST_ENDING = 65_535;
/** A form may be served at several addresses, and a pattern in `routes` gives it any number. */
const PAGES_A_FORM = 4;

function littleEndian(value: number, bytes: number): Buffer {
  const buffer = Buffer.allocUnsafe(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
}

export class CachedPage {
  /** The same for every visitor. */
  readonly hash: string;
  private readonly start: Buffer;
  private readonly afterId: string;
  /** A site's own template may have left the id out. */
  private readonly hasId: boolean;
  private brotliStart?: Buffer;
  private gzipStart?: { bytes: Buffer; checksum: number };

  /** `html` has been rendered with `pageId`. */
  constructor(html: string, pageId: string) {
    const at = html.lastIndexOf(pageId);
    this.hasId = at >= 0;
    this.start = Buffer.from(this.hasId ? html.slice(0, at) : html);
    // A block cannot be empty.
    this.afterId = this.hasId ? html.slice(at + pageId.length) : '\n';
    this.hash = createHash('sha256').update(this.start).update(this.afterId).digest('base64url').slice(0, 16);
  }

  /** The page with another id, and the encoding that could be used for it. */
  body(pageId: string, wanted: Encoding): [Buffer, Encoding] {
    const ending = Buffer.from((this.hasId ? pageId : '') + this.afterId);
    if (wanted === 'identity' || ending.length > LONGEST_ENDING)
      return [Buffer.concat([this.start, ending]), 'identity'];
    return [wanted === 'br' ? this.asBrotli(ending) : this.asGzip(ending), wanted];
  }

  /** An uncompressed meta-block, and then an empty last one: RFC 7932, section 9.2. */
  private asBrotli(ending: Buffer): Buffer {
    const isSmall = this.start.length < SMALL_PAGE;
    this.brotliStart ??= brotliCompressSync(this.start, {
      finishFlush: constants.BROTLI_OPERATION_FLUSH,
      params: {
        [constants.BROTLI_PARAM_QUALITY]: isSmall ? 11 : 5,
        // The usual window of 4 MB would be allocated for every page, and stay with the process.
        [constants.BROTLI_PARAM_LGWIN]: isSmall ? 15 : 18,
      },
    });
    const header = littleEndian(((ending.length - 1) << 3) | (1 << 19), 3);
    return Buffer.concat([this.brotliStart, header, ending, littleEndian(3, 1)]);
  }

  /** A last, stored block (RFC 1951, section 3.2.4), and then the checksum and length of the whole. */
  private asGzip(ending: Buffer): Buffer {
    const { start } = this;
    const { length } = ending;
    this.gzipStart ??= { bytes: gzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }), checksum: crc32(start) };
    const header = [littleEndian(1, 1), littleEndian(length, 2), littleEndian(length ^ 0xffff, 2)];
    const trailer = [littleEndian(crc32(ending, this.gzipStart.checksum), 4), littleEndian(start.length + length, 4)];
    return Buffer.concat([this.gzipStart.bytes, ...header, ending, ...trailer]);
  }
}

const pages: WeakMap<Form, Map<string, { version: string; page: CachedPage }>> = new WeakMap();

const QUARTER_HOUR_MS: number = 15 * 60 * 1000;

/** `dependsOn` is all that the page is made from, apart from the form, the address and the date. */
export async function cachedPage(
  form: Form,
  url: string,
  dependsOn: unknown[],
  make: () => Promise<CachedPage>,
): Promise<CachedPage> {
  // A default may be `today`, and midnight falls on a quarter of an hour in every time zone.
  const version = JSON.stringify([dependsOn, Math.floor(Date.now() / QUARTER_HOUR_MS)]);
  const known = pages.get(form)?.get(url);
  if (known?.version === version) return known.page;
  const page = await make();
  const byUrl = pages.get(form) ?? new Map();
  pages.set(form, byUrl.set(url, { version, page }));
  for (const oldest of [...byUrl.keys()].slice(0, -PAGES_A_FORM)) byUrl.delete(oldest);
  return page;
}
