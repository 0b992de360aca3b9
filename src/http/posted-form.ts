import type { Readable } from 'node:stream';
import busboy from 'busboy';
import type { Request } from 'express';
import type { Form } from '../definition/form.ts';
import { resolveNode } from '../definition/references.ts';
import type { Problem } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { PlainError } from '../files/report.ts';
import type { Limits } from '../site/settings.ts';
import { cleanFileName, type Intake } from '../submission/intake.ts';
import type { Posted } from '../submission/posted.ts';
import type { Services } from '../submission/services.ts';
import { dropRest, readBytes, tooLarge, tooMany } from './body.ts';
import { Refusal } from './refusal.ts';

/** Reads a multipart or urlencoded body. Past a limit it keeps what it has, and names the limit. */

const LONGEST_NAME = 2000;
/** These come last in a page, and are needed to show it again. */
const CONTROL = /^_(action|enter|base|token)$/;

type FileTaker = (name: string, file: string, stream: Readable) => Promise<void>;

export class PostedForm implements Posted {
  readonly values: Posted['values'] = new Map();
  readonly files: Posted['files'] = new Map();
  readonly refusals: Posted['refusals'] = new Map();
  exceeded?: Problem;
  private count = 0;
  private size = 0;

  constructor(
    private readonly limits: Limits,
    private readonly form: Pick<Form, 'language'>,
  ) {}

  first(name: string): string | undefined {
    return this.values.get(name)?.[0];
  }

  /** Whether there is so much that reading on is not worth the time. */
  get isFlooded(): boolean {
    return this.count > 2 * this.limits.fields + 10;
  }

  /** Counts one more value, and says whether there is room for it. */
  admit(name: string, size: number): boolean {
    const { limits } = this;
    const isRoutine = CONTROL.test(name) && !this.values.has(name);
    if (!isRoutine && ++this.count > limits.fields) this.exceeded ??= tooMany(limits);
    else if (this.size + size > limits.bodySize) this.exceeded ??= tooLarge(limits, this.form.language.locale);
    else {
      this.size += size;
      return name.length <= LONGEST_NAME;
    }
    return false;
  }

  add(name: string, value: string, isCut = false): void {
    if (!this.admit(name, isCut ? Number.POSITIVE_INFINITY : name.length + Buffer.byteLength(value))) return;
    if (!this.values.get(name)?.push(value)) this.values.set(name, [value]);
  }
}

async function readUrlencoded(request: Request, posted: PostedForm, limit: number): Promise<void> {
  const { bytes, isWhole } = await readBytes(request, limit);
  const end = isWhole ? bytes.length : Math.max(0, bytes.lastIndexOf('&'));
  // In slices, so that millions of tiny values are never all in memory.
  for (let start = 0; start < end && !posted.isFlooded; ) {
    const next = bytes.indexOf('&', start + 65_536);
    const stop = next < 0 || next > end ? end : next;
    for (const [name, value] of new URLSearchParams(`&${bytes.toString('utf8', start, stop)}`)) posted.add(name, value);
    start = stop;
  }
  if (!isWhole) posted.add('', '', true);
}

/** An app that we are mounted in may have read the body already. */
function adoptParsed(body: unknown, posted: PostedForm): void {
  for (const [name, given] of Object.entries(body ?? { '': null })) {
    for (const value of [given].flat()) {
      if (typeof value !== 'string')
        throw new PlainError('Another middleware has taken the request apart. Mount formfolder before it.');
      posted.add(name, value);
    }
  }
}

function readMultipart(request: Request, posted: PostedForm, takeFile: FileTaker, limit: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const parser = busboy({ headers: request.headers, defParamCharset: 'utf8', limits: { fieldSize: limit + 1 } });
    let files: Promise<unknown> = Promise.resolve();
    const stop = (error?: Error): void => {
      request.unpipe(parser);
      if (!request.readableEnded) dropRest(request);
      // Busboy may still be in the middle of a chunk.
      setImmediate(() => parser.destroy());
      files.then(() => (error ? reject(error) : resolve()), reject);
    };
    parser.on('field', (name = '', value, { valueTruncated }) => {
      posted.add(name, value, valueTruncated);
      if (posted.isFlooded) parser.emit('flooded');
    });
    parser.on('file', (name = '', stream, { filename }) => {
      stream.on('error', () => undefined);
      // Browsers send a part with no file name for a file input that was left empty, and write " as %22.
      if (filename && posted.admit(name, name.length)) {
        files = files
          .then(() => takeFile(name, filename.replaceAll('%22', '"'), stream))
          .finally(() => stream.resume());
      } else stream.resume();
      if (posted.isFlooded) parser.emit('flooded');
    });
    parser.once('flooded', stop);
    parser.on('finish', () => files.then(() => resolve(), reject));
    parser.on('error', (error: Error) => posted.isFlooded || stop(error));
    request.on('error', stop);
    if (request.destroyed) stop(new Error('aborted'));
    else request.pipe(parser);
  });
}

async function readBody(request: Request, posted: PostedForm, takeFile: FileTaker, limit: number): Promise<void> {
  const type = request.headers['content-type']?.split(';')[0]?.trim().toLowerCase();
  if (type !== 'multipart/form-data' && type !== 'application/x-www-form-urlencoded') {
    throw new Refusal(415, 'Post multipart/form-data, application/x-www-form-urlencoded or application/json.');
  }
  if (request.readableEnded) return adoptParsed(request.body, posted);
  if (type !== 'multipart/form-data') return readUrlencoded(request, posted, limit);
  await readMultipart(request, posted, takeFile, limit).catch((error: Error) => {
    throw new Refusal(400, `The multipart body cannot be read: ${error.message.toLowerCase()}.`);
  });
}

/** With no `intake`, files are dropped and their fields say so. */
export async function readPostedForm(
  request: Request,
  form: Form,
  intake: Intake | undefined,
  services: Services,
): Promise<PostedForm> {
  const { limits } = services.settings;
  const posted = new PostedForm(limits, form);

  const takeFile = async (name: string, file: string, stream: Readable): Promise<void> => {
    const node = resolveNode(form.root, parsePath(name) ?? []);
    if (node?.kind !== 'field' || node.readonly) return;
    const chunks = stream.iterator({ destroyOnReturn: false });
    const takesFiles = services.elements.inputOf(node).files;
    const taken = takesFiles ? await intake?.take(node, name, file, chunks) : { code: 'error_shape' };
    if (!taken || 'code' in taken)
      posted.refusals.set(name, taken ?? { code: 'error_file_lost', file: cleanFileName(file) });
    else posted.files.set(name, [...(posted.files.get(name) ?? []), taken]);
  };

  await readBody(request, posted, takeFile, limits.bodySize).catch(async (error: unknown) => {
    await services.store.unstage(form, intake?.keys ?? []);
    throw error;
  });
  return posted;
}

/** The fields of a post that belongs to no form. */
export async function readFields(request: Request, { settings, languages }: Services): Promise<PostedForm> {
  const posted = new PostedForm(settings.limits, { language: languages.standard });
  if (request.method !== 'POST') return posted;
  await readBody(request, posted, async () => undefined, settings.limits.bodySize);
  return posted;
}
