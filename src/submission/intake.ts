import { createHmac, randomBytes } from 'node:crypto';
import type { Form } from '../definition/form.ts';
import { checkFiles, formatSize } from '../elements/upload/value.ts';
import type { Attachment, Field, Problem } from '../engine/model.ts';
import type { Services } from './services.ts';

class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** A key begins at random, so that nobody can guess it, and ends by its content, so that a repeated request is known. */
export const contentPartOf = (key: string): string => key.slice(20);

/** The last part of a name, on one line, short enough for any file system. */
export function cleanFileName(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).slice(-2000);
  const characters = [...base.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim()];
  return (
    (characters.length > 255 ? [...characters.slice(0, 235), ...characters.slice(-20)] : characters).join('') || 'file'
  );
}

/** The ending for a generated name. A site's folder may also be a web server's, so none that it would run. */
export function safeEnding(name: string): string {
  const ending = /\.[a-z0-9]{1,10}$/.exec(name.toLowerCase())?.[0] ?? '';
  return /^\.(ph|cgi$|pl$|aspx?$|jsp$)/.test(ending) ? '.bin' : ending;
}

export function pictureEnding(start: Buffer): string | undefined {
  const magic = start.toString('hex', 0, 8);
  if (magic.startsWith('ffd8ff')) return '.jpg';
  return magic === '89504e470d0a1a0a' ? '.png' : undefined;
}

export function decodeDataUrl(url: string): Buffer | undefined {
  const comma = url.indexOf(',');
  if (!/^data:/i.test(url) || comma < 0) return undefined;
  const body = url.slice(comma + 1);
  if (/;base64$/i.test(url.slice(0, comma))) return /[^\w+/=\s-]/.test(body) ? undefined : Buffer.from(body, 'base64');
  const bytes = Buffer.from(body).toString('latin1');
  return Buffer.from(
    bytes.replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  );
}

/** Takes the files of one request into the store's care. */
export class Intake {
  /** Set by a fault of the store, after which the request cannot be carried out. */
  fault?: unknown;
  readonly keys: Set<string> = new Set();
  private readonly totals: Map<string, { bytes: number; count: number }> = new Map();

  constructor(
    private readonly form: Form,
    private readonly services: Services,
  ) {}

  /** Gives the problem instead if the file is not taken, in which case `chunks` may not have been read to its end. */
  async take(
    field: Field,
    path: string,
    name: string,
    chunks: AsyncIterable<Buffer> | Buffer[],
  ): Promise<Attachment | Problem> {
    const { store, elements, settings } = this.services;
    const { locale } = this.form.language;
    const handling = elements.inputOf(field).files;
    const file = cleanFileName(name);
    const total = this.totals.get(path) ?? { bytes: 0, count: 0 };
    this.totals.set(path, total);
    if (++total.count > settings.limits.uploadCount) return { code: 'limit_files', limit: settings.limits.uploadCount };
    const capacity = handling?.capacity(field) ?? 0;
    const wrongKind = checkFiles([{ file, size: 0 }], { ...(field.rules as object), filesize: capacity }, locale);
    if (wrongKind) return wrongKind;

    const hash = createHmac('sha256', store.secret);
    const taken = { file, size: 0, key: '' };
    let start = Buffer.alloc(0);
    async function* measured(): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        if (taken.size < 8) start = Buffer.concat([start, chunk.subarray(0, 8)]);
        taken.size += chunk.length;
        if (total.bytes + taken.size > capacity)
          throw new Refusal({ code: 'error_filesize', file, limit: formatSize(capacity, locale) });
        hash.update(chunk);
        yield chunk;
      }
    }
    const keyOf = (): string => {
      const ending = handling?.pictures ? pictureEnding(start) : safeEnding(file);
      if (ending === undefined) throw new Refusal({ code: 'error_picture' });
      taken.key = randomBytes(10).toString('hex') + hash.digest('hex').slice(0, 12) + ending;
      return taken.key;
    };
    try {
      await store.stage(this.form, measured(), keyOf);
    } catch (error) {
      if (error instanceof Refusal) return error.problem;
      this.fault ??= error;
      return { code: 'error_file_lost', file };
    }
    total.bytes += taken.size;
    this.keys.add(taken.key);
    return taken;
  }
}
