import { crc32, inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';

/** The files of a small ZIP file by their paths, read from its directory as an unpacking program does. */
export function readZip(bytes) {
  const end = bytes.length - 22;
  expect(bytes.readUInt32LE(end)).toBe(0x06054b50);
  const files = {};
  for (let at = bytes.readUInt32LE(end + 16); at < end; ) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) => bytes.readUInt16LE(at + offset));
    const header = bytes.readUInt32LE(at + 42);
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    const stored = bytes.subarray(start, start + bytes.readUInt32LE(at + 20));
    const content = bytes.readUInt16LE(at + 10) ? inflateRawSync(stored) : stored;
    expect(crc32(content)).toBe(bytes.readUInt32LE(at + 16));
    files[bytes.toString('utf8', at + 46, at + 46 + nameLength)] = content;
    at += 46 + nameLength + extraLength + commentLength;
  }
  return files;
}
