import type { Readable, Writable } from 'node:stream';
import { HttpError } from '../reply/http-error.ts';

/** By their names in lower case. */
export type PartHeaders = Record<string, string[] | undefined>;

interface HeaderParser {
  cb(headers: PartHeaders): void;
}

/**
 * The busboy that multer hands over. No event or option of either tells a part's charset, so this file uses two of
 * busboy's own properties. Nothing else does, and `test/bodies/` fails if they change.
 */
export interface Parser extends Writable {
  /** Set whenever the headers of a part are about to be read. */
  _hparser: HeaderParser | null;
  /** The file that has begun and not ended. */
  _fileStream?: Readable | null;
}

export const unreadable = (reason: string): HttpError =>
  new HttpError(400, `The multipart body cannot be read: ${reason.toLowerCase()}.`);

/** Calls `listener` before the parser looks at a part's headers, which it may change. */
function onPartHeaders(parser: Parser, listener: (headers: PartHeaders) => void): void {
  let current: HeaderParser | null = null;
  let watched: HeaderParser | undefined;
  Object.defineProperty(parser, '_hparser', {
    get: () => current,
    set(next: HeaderParser | null) {
      current = next;
      if (!next || next === watched) return;
      watched = next;
      const proceed = next.cb;
      next.cb = (headers) => {
        listener(headers);
        proceed(headers);
      };
    },
  });
}

/** The parser calls its listeners from within the request's events, where an exception would end the process. */
function onException(parser: Parser, listener: (error: unknown) => void): void {
  const write = parser._write.bind(parser);
  parser._write = (chunk, encoding, done) => {
    try {
      write(chunk, encoding, done);
    } catch (error) {
      listener(error);
    }
  };
}

interface Watcher {
  /** May change the headers, or throw to end the reading. */
  onPart(headers: PartHeaders): void;
  onFault(error: unknown): void;
}

export function watchParser(parser: Parser, { onPart, onFault }: Watcher): void {
  // After a boundary inside headers, or a part past the last boundary, the parser would wait for ever on a file.
  const unendedFile = (): HttpError => unreadable('a file has no end');
  const final = parser._final.bind(parser);
  parser._final = (done) => (parser._fileStream ? onFault(unendedFile()) : final(done));
  onPartHeaders(parser, (headers) => {
    if (parser._fileStream) throw unendedFile();
    onPart(headers);
  });
  onException(parser, onFault);
  parser.on('error', ({ message }) => onFault(unreadable(message)));
}
