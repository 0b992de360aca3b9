import { createHmac, randomBytes } from 'node:crypto';
import type { Form } from '../../definition/form.ts';
import { checkEnding, formatSize } from '../../elements/upload/value.ts';
import type { Attachment, Field, Problem } from '../../engine/model.ts';
import { contentOfBytes } from '../../storage/content.ts';
import { letWait, trimReplaced, withHolder } from '../../storage/pending.ts';
import { NoRoom, type Quota } from '../../storage/quota.ts';
import { type Content, stagedName } from '../../storage/store.ts';
import { logFault } from '../log-fault.ts';
import type { Services } from '../services.ts';
import { cleanFileName, pictureEnding, safeEnding } from './file-names.ts';
import { noRoomFor, quotaFor } from './pending-space.ts';

class FileNotTaken extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

export const lostFile = (file: string): Problem => ({ code: 'error_file_lost', file });

/** A sender who breaks off is no fault of the store's. */
async function* arriving(chunks: AsyncIterable<Buffer> | Buffer[], file: string): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch {
    throw new FileNotTaken(lostFile(file));
  }
}

/** Puts the bytes of a file somewhere, under the key that is known once they have all come. */
type Holding = (bytes: AsyncIterable<Buffer>, keyOf: () => string) => Promise<void>;

/** Checks the files of one post, and stages them in the store. Call `finish` at the post's end. */
export class Intake {
  /** The store has failed to take a file, so the post that it came with must not be accepted. The log has the cause. */
  hasLostFiles = false;
  /** Of the files that this request has staged, and has not yet decided about. */
  private readonly keys: Set<string> = new Set();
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
      const problem = await this.stageInline(key, file);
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
    await this.services.store.staging.remove(this.form, released).catch(() => undefined);
  }

  /** Call once a record that had files has been changed. */
  trimReplaced(): Promise<void> {
    return trimReplaced(this.services.store.staging, this.quota).catch(() => undefined);
  }

  /** Deletes the files that were not kept. Their keys never reached the visitor, so no later post could name them. */
  finish(): Promise<void> {
    return this.release(this.keys);
  }

  private get quota(): Quota {
    this.knownQuota ??= quotaFor(this.client, this.form, this.services);
    return this.knownQuota;
  }

  private async stage(bytes: AsyncIterable<Buffer>, keyOf: () => string): Promise<void> {
    await this.services.store.staging.put(this.form, bytes, keyOf, this.quota);
    this.keys.add(keyOf());
  }

  private async stageInline(key: string, file: string): Promise<Problem | undefined> {
    const content = this.inline.get(key)?.content;
    if (!content) return undefined;
    if (this.hasLostFiles) return lostFile(file);
    return this.stage(content.open(), () => key).then(
      () => undefined,
      (error: unknown) => this.problemOf(error, file),
    );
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
    if (!this.hasLostFiles) logFault(this.form, error, this.services.log);
    this.hasLostFiles = true;
    return lostFile(file);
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
    const wrongKind = checkEnding(file, field.rules as object);
    if (wrongKind) return wrongKind;

    const hash = createHmac('sha256', store.secret);
    const taken = { file, size: 0, key: '' };
    let start = Buffer.alloc(0);
    async function* measured(): AsyncGenerator<Buffer> {
      for await (const chunk of arriving(chunks, file)) {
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
      if (!taken.size) throw new FileNotTaken({ code: 'error_file_empty', file });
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
