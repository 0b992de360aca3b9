import { PassThrough, type Readable } from 'node:stream';
import type { Request, Response } from 'express';
import multer from 'multer';
import { charsetLabelOf, cutOff, dropRest } from './bytes.ts';
import { type ByteString, formCharsetNamed } from './charset.ts';
import { parameterOf, quote } from './header-parameters.ts';
import { type Parser, type PartHeaders, unreadable, watchParser } from './multipart-parser.ts';
import { PartDecoder } from './part-decoder.ts';
import type { PostedForm } from './posted-fields.ts';

export type FileTaker = (name: string, file: string, stream: Readable) => Promise<void>;

/** multer has these options, and its published types do not yet. */
interface Options extends multer.Options {
  defCharset: string;
  streamHandler(request: Request, parser: Parser): void;
}

/**
 * multer gets an empty request with the same boundary. On the real one it would set `body` and `files`, which belong
 * to the app that we are mounted in, and after a fault it would read on without any limit.
 */
function standInFor(request: Request): Request {
  const boundary = parameterOf(request.headers['content-type'], 'boundary');
  if (!boundary) throw unreadable('its type names no boundary');
  const headers = {
    'content-type': `multipart/form-data; boundary=${quote(boundary)}`,
    'transfer-encoding': 'chunked',
  };
  return Object.assign(new PassThrough().end(), { headers }) as unknown as Request;
}

class MultipartReading {
  private readonly decoder: PartDecoder;
  private parser?: Parser;
  private isStopped = false;
  /** Files are taken one after another, since those of one field share its limits. */
  private files: Promise<void> = Promise.resolve();

  constructor(
    private readonly request: Request,
    private readonly posted: PostedForm,
    private readonly takeFile: FileTaker,
    private readonly settle: (outcome: Promise<void>) => void,
  ) {
    this.decoder = new PartDecoder(formCharsetNamed(charsetLabelOf(request)));
  }

  start(limit: number): void {
    const options: Options = {
      defCharset: 'latin1',
      defParamCharset: 'utf8',
      limits: { fieldSize: limit },
      fileFilter: (_request, { fieldname }, decide) => decide(null, this.posted.admit(fieldname, fieldname.length)),
      storage: {
        _handleFile: (_request, file, done) => this.queueFile(file, done),
        // The caller knows all that was taken, and removes it.
        _removeFile: (_request, _file, done) => done(null),
      },
      streamHandler: (_request, parser) => this.feed(parser),
    };
    multer(options).any()(standInFor(this.request), {} as Response, (error?: unknown) => {
      if (!this.parser) this.stop(unreadable('its boundary is malformed'));
      else this.stop(error instanceof Error ? unreadable(error.message) : undefined);
    });
  }

  private feed(parser: Parser): void {
    this.parser = parser;
    // multer's own listener would nest `a[0].b` into objects, and drop the whole post for one value that is too long.
    parser.removeAllListeners('field');
    parser.on('field', (name: string, bytes: ByteString, { valueTruncated }: { valueTruncated: boolean }) => {
      this.posted.add(name, valueTruncated ? '' : this.decoder.textOf(name, bytes), valueTruncated);
    });
    watchParser(parser, { onPart: (headers) => this.beginPart(headers), onFault: (error) => this.stop(error) });
    this.request.on('error', () => this.stop(cutOff()));
    if (this.request.destroyed) this.stop(cutOff());
    else this.request.pipe(parser);
  }

  private beginPart(headers: PartHeaders): void {
    if (this.posted.isFlooded) this.stop();
    if (!this.isStopped && this.decoder.begin(headers)) return;
    // The parser skips a part without this header. Such parts count too, or there could be any number of them.
    headers['content-disposition'] = undefined;
    this.posted.admit('', 0);
  }

  private queueFile({ fieldname, originalname, stream }: Express.Multer.File, done: () => void): void {
    this.files = this.files
      .then(() => this.takeFile(fieldname, originalname, stream))
      .catch((error: unknown) => this.stop(error))
      .then(() => {
        stream.resume();
        done();
      });
  }

  /** The outcome waits for the files that are being taken, so that the caller can remove them all. */
  private stop(error?: unknown): void {
    if (this.isStopped) return;
    this.isStopped = true;
    const { request, parser } = this;
    request.unpipe(parser);
    if (!request.readableEnded) dropRest(request);
    // The parser may still be in the middle of a chunk.
    setImmediate(() => parser?.destroy());
    this.settle(this.files.then(() => (error ? Promise.reject(error) : undefined)));
  }
}

export function readMultipart(request: Request, posted: PostedForm, takeFile: FileTaker, limit: number): Promise<void> {
  return new Promise((resolve) => new MultipartReading(request, posted, takeFile, resolve).start(limit));
}
