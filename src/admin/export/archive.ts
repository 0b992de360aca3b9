import { type PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ZipFile } from 'yazl';

/** A ZIP file as a stream. It asks for each entry only when the reader has taken the one before. */

export interface ArchiveEntry {
  path: string;
  content: string | Buffer | Readable;
  /** Photos, PDFs and workbooks get no smaller. */
  isPacked?: boolean;
  time?: number;
}

const LONGEST_NAME_BYTES = 200;

export function toArchive(entries: AsyncIterable<ArchiveEntry> | Iterable<ArchiveEntry>): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  let source: Readable | undefined;
  output.on('close', () => source?.destroy());
  // yazl keeps what it is given until the end. Given the streams themselves, it would keep every PDF in memory.
  const giveSource = (take: (error: null, stream: Readable) => void): void => take(null, source as Readable);
  const write = async (): Promise<void> => {
    for await (const { path, content, isPacked, time = Date.now() } of entries) {
      source = content instanceof Readable ? content : Readable.from([Buffer.from(content)], { objectMode: false });
      if (output.destroyed) return void source.destroy();
      zip.addReadStreamLazy(path, { compress: !isPacked, mtime: new Date(time) }, giveSource);
      await finished(source);
    }
    zip.end();
  };
  write().catch((error: Error) => output.destroy(error));
  return output;
}

/** Gives names that Windows, macOS and Linux all take, and that differ within one folder. */
export class FolderNames {
  private readonly taken: Set<string> = new Set();

  take(wanted: string): string {
    const safe = wanted.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/[. ]+$/, '') || 'file';
    const ending = /(?<=.)\.[^.]{1,10}$/.exec(safe)?.[0] ?? '';
    const characters = [
      ...safe.slice(0, safe.length - ending.length).replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$&'),
    ];
    while (Buffer.byteLength(characters.join('')) > LONGEST_NAME_BYTES) characters.pop();
    for (let number = 1; ; number++) {
      const name = `${characters.join('')}${number > 1 ? ` (${number})` : ''}${ending}`;
      const compared = name.normalize().toLowerCase();
      if (this.taken.has(compared)) continue;
      this.taken.add(compared);
      return name;
    }
  }
}
