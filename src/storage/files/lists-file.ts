import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';

/**
 * A file of named lists, of which a reader parses only those that it needs. It is a row of frames, each with its length,
 * its checksum and some JSON. The first frame says where the others begin.
 */

export type Lists = Map<string, unknown[]>;

interface Head {
  stamp: string;
  offsets: [list: string, offset: number][];
}

const PREFIX_SIZE = 8;

function frameOf(value: unknown): Buffer {
  const json = Buffer.from(JSON.stringify(value));
  const prefix = Buffer.alloc(PREFIX_SIZE);
  prefix.writeUInt32BE(json.length);
  prefix.writeUInt32BE(crc32(json), 4);
  return Buffer.concat([prefix, json]);
}

/** `stamp` says what the lists were made from. */
export function packLists(lists: Lists, stamp: string): Buffer {
  const [head, frames]: [Head, Buffer[]] = [{ stamp, offsets: [] }, []];
  let offset = 0;
  for (const [name, list] of lists) {
    const frame = frameOf(list);
    head.offsets.push([name, offset]);
    frames.push(frame);
    offset += frame.length;
  }
  return Buffer.concat([frameOf(head), ...frames]);
}

function readFrame<T>(descriptor: number, start: number, fileSize: number): { value: T; end: number } {
  const bytesAt = (position: number, length: number): Buffer => {
    if (position + length > fileSize) throw new Error('The file is cut short.');
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  };
  const prefix = bytesAt(start, PREFIX_SIZE);
  const json = bytesAt(start + PREFIX_SIZE, prefix.readUInt32BE());
  if (crc32(json) !== prefix.readUInt32BE(4)) throw new Error('The file is damaged.');
  return { value: JSON.parse(json.toString()), end: start + PREFIX_SIZE + json.length };
}

/** Gives nothing for a file that is missing or damaged, or whose stamp `isCurrent` does not accept. */
export function readLists(
  path: string,
  isCurrent: (stamp: string) => boolean,
  isWanted: (list: string) => boolean,
): Lists | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    const { value: head, end } = readFrame<Head>(descriptor, 0, size);
    if (!isCurrent(head.stamp)) return undefined;
    const lists: Lists = new Map();
    for (const [name, offset] of head.offsets)
      if (isWanted(name)) lists.set(name, readFrame<unknown[]>(descriptor, end + offset, size).value);
    return lists;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
