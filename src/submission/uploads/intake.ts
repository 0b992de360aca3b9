import { createHmac, randomBytes } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import { checkFiles, formatSize } from '../../elements/upload/value.ts';
import type { Attachment, Field, Problem } from '../../engine/model.ts';
import { contentOfBytes } from '../../storage/content.ts';
import { letWait, trimReplaced, withHolder } from '../../storage/pending.ts';
import { NoRoom, type Quota } from '../../storage/quota.ts';
import { type Content, stagedName } from '../../storage/store.ts';
import type { Services } from '../services.ts';
import { noRoomFor, quotaFor } from './pending-space.ts';

class FileNotTaken extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** A key begins at random, so that nobody can guess it, and ends by its content, so that a repeated request is known. */
export const contentPartOf = (key: string): string => key.slice(20);

/** The last part of a name, on one line, short enough for any file system. */
export function cleanFileName(name: string): string {
  const lastPart = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).slice(-2000);
  const characters = [...lastPart.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim()];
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

/** Puts the bytes of a file somewhere, under the key that is known once they have all come. */
type Holding = (bytes: AsyncIterable<Buffer>, keyOf: () => string) => Promise<void>;

/** Takes the files of one request into the store's care. Call `finish` at its end. */
export class Intake {
  /** Set by a fault of the store, after which the request cannot be carried out. */
  fault?: unknown;
  /** Of the files that this request has staged, and has not yet decided about. */
  readonly keys: Set<string> = new Set();
  /** The files that came as data URLs, by key. They are in memory anyway, so they are staged only if they have to wait. */
  readonly inline: Map<string, { content: Content; url: string }> = new Map();
  private readonly totals: Map<string, { bytes: number; count: number }> = new Map();
  private knownQuota?: Quota;

  /** `client` is whom the limits count. */
  constructor(
    private readonly form: Form,
    private readonly services: Services,
    private readonly client: string,
  ) {}

  /** Gives the problem instead if the file is not taken, in which case `chunks` may not have been read to its end. */
  take(
    field: Field,
    path: string,
    name: string,
    chunks: AsyncIterable<Buffer> | Buffer[],
  ): Promise<Attachment | Problem> {
    return this.check(field, path, name, chunks, (bytes, keyOf) => this.stage(bytes, keyOf));
  }

  takeInline(field: Field, path: string, name: string, bytes: Buffer, url: string): Promise<Attachment | Problem> {
    return this.check(field, path, name, [bytes], async (checked, keyOf) => {
      for await (const _chunk of checked);
      this.inline.set(keyOf(), { content: contentOfBytes(bytes), url });
    });
  }

  /** Lets those of `files` that came with this request wait for a later one. Gives the problems of those that cannot, by key. */
  async keep(files: Attachment[]): Promise<Map<string, Problem>> {
    const problems = new Map<string, Problem>();
    const staged = new Map<string, { key: string; file: string }>();
    for (const { key = '', file } of files) {
      const problem = await this.stageInline(key).catch((error: unknown) => this.problemOf(error, file));
      if (problem) problems.set(key, problem);
      else if (this.keys.has(key)) staged.set(withHolder(stagedName(this.form, key), this.quota.holder), { key, file });
    }
    const refused = await this.letWait([...staged.keys()]);
    for (const [name, { key, file }] of staged) {
      this.keys.delete(key);
      if (refused.has(name)) problems.set(key, this.problemOf(refused.get(name), file));
    }
    return problems;
  }

  /** Gives the space of staged files back. What is missed here is swept later. */
  async release(keys: Iterable<string>): Promise<void> {
    const released = [...keys];
    for (const key of released) this.keys.delete(key);
    await this.services.store.unstage(this.form, released).catch(() => undefined);
  }

  /** Call once a record that had files has been changed. */
  trimReplaced(): Promise<void> {
    return trimReplaced(this.services.store.staging, this.quota).catch(() => undefined);
  }

  /** Nobody knows the key of a file that was not kept, so it could never be sent. */
  finish(): Promise<void> {
    return this.release(this.keys);
  }

  private get quota(): Quota {
    this.knownQuota ??= quotaFor(this.client, this.form, this.services);
    return this.knownQuota;
  }

  private async stage(bytes: AsyncIterable<Buffer>, keyOf: () => string): Promise<void> {
    await this.services.store.stage(this.form, bytes, keyOf, this.quota);
    this.keys.add(keyOf());
  }

  private async stageInline(key: string): Promise<undefined> {
    const content = this.inline.get(key)?.content;
    if (!content) return;
    if (this.fault) throw this.fault;
    await this.stage(content.open(), () => key);
  }

  /** If the store is out of reach, the files stay: the person is about to be told to try again with them. */
  private async letWait(names: string[]): Promise<Map<string, NoRoom>> {
    if (!names.length) return new Map();
    const { store } = this.services;
    return store.exclusive('_pending uploads', () => letWait(store.staging, names, this.quota)).catch(() => new Map());
  }

  private problemOf(error: unknown, file: string): Problem {
    if (error instanceof FileNotTaken) return error.problem;
    if (error instanceof NoRoom) {
      const { name } = this.form;
      this.services.log.warn({ form: name }, `There was no room for an upload to ${name} (limits.pendingUploads).`);
      return noRoomFor(file, error, this.quota, this.form);
    }
    this.fault ??= error;
    return { code: 'error_file_lost', file };
  }

  private async check(
    field: Field,
    path: string,
    name: string,
    chunks: AsyncIterable<Buffer> | Buffer[],
    hold: Holding,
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
          throw new FileNotTaken({ code: 'error_filesize', file, limit: formatSize(capacity, locale) });
        hash.update(chunk);
        yield chunk;
      }
    }
    const keyOf = (): string => {
      const ending = handling?.pictures ? pictureEnding(start) : safeEnding(file);
      if (ending === undefined) throw new FileNotTaken({ code: 'error_picture' });
      taken.key ||= randomBytes(10).toString('hex') + hash.digest('hex').slice(0, 12) + ending;
      return taken.key;
    };
    try {
      await hold(measured(), keyOf);
    } catch (error) {
      return this.problemOf(error, file);
    }
    total.bytes += taken.size;
    return taken;
  }
}
