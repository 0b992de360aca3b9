import type { IncomingMessage } from 'node:http';
import { brotliCompressSync, constants, crc32, gzipSync } from 'node:zlib';

export type Encoding = 'br' | 'gzip' | 'identity';

export function encodingFor({ headers }: IncomingMessage): Encoding {
  const accepted = `${headers['accept-encoding'] ?? ''}`;
  if (/\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted)) return 'br';
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted) ? 'gzip' : 'identity';
}

let scratch: Buffer | undefined;

/** Valid until the next call. A new buffer for each page would cost a pass to measure it, and then a collection. */
function bytesOf(text: string): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(512 * 1024);
  return 3 * text.length > scratch.length ? Buffer.from(text) : scratch.subarray(0, scratch.write(text));
}

/** For what is sent once, where time counts for more than bytes. */
export function compressQuickly(text: string, encoding: Encoding): Buffer | string {
  if (encoding === 'br')
    return brotliCompressSync(bytesOf(text), {
      params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 17 },
    });
  return encoding === 'gzip' ? gzipSync(bytesOf(text), { level: 1 }) : text;
}

/** Above this, Brotli's best takes long enough to hold up other requests. */
const SMALL_PAGE = 12_000;

function littleEndian(value: number, bytes: number): Buffer {
  const buffer = Buffer.allocUnsafe(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
}

/**
 * A page that is compressed once, apart from an ending that differs for each visitor. Both formats
 * allow a stored block after a flush: RFC 7932, section 9.2, and RFC 1951, section 3.2.4.
 */
export class OpenEnded {
  static readonly LONGEST_ENDING = 65_535;
  private brotli?: Buffer;
  private gzip?: { bytes: Buffer; checksum: number };

  constructor(private readonly start: Buffer) {}

  end(ending: Buffer, encoding: Encoding): Buffer {
    const { start } = this;
    const { length } = ending;
    if (encoding === 'identity') return Buffer.concat([start, ending]);
    if (encoding === 'br') {
      this.brotli ??= brotliCompressSync(start, {
        finishFlush: constants.BROTLI_OPERATION_FLUSH,
        params: {
          [constants.BROTLI_PARAM_QUALITY]: start.length < SMALL_PAGE ? 11 : 5,
          // The usual window of 4 MB would be allocated for every page, and stay with the process.
          [constants.BROTLI_PARAM_LGWIN]: start.length < SMALL_PAGE ? 15 : 18,
        },
      });
      return Buffer.concat([this.brotli, littleEndian(((length - 1) << 3) | (1 << 19), 3), ending, littleEndian(3, 1)]);
    }
    this.gzip ??= { bytes: gzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }), checksum: crc32(start) };
    const header = [littleEndian(1, 1), littleEndian(length, 2), littleEndian(length ^ 0xffff, 2)];
    const trailer = [littleEndian(crc32(ending, this.gzip.checksum), 4), littleEndian(start.length + length, 4)];
    return Buffer.concat([this.gzip.bytes, ...header, ending, ...trailer]);
  }
}
