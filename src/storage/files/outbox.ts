import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { flush, ignoreMissing, makeFolder, TEMPORARY, writeDurably, writeFlushed } from '../../files/durable.ts';
import { contentAt } from '../content.ts';
import {
  type Claim,
  destinationOf,
  KEPT,
  newEntries,
  type Outbox,
  type OutboxEntry,
  type PackedDelivery,
  type Wanted,
} from '../outbox.ts';
import type { Change, Content } from '../store.ts';
import { placeContent, Transaction } from './transaction.ts';

/** One folder a submission, `<id>/`, with a `<slot>.entry.json` for each delivery and the files beside them. */

const ENTRY = /^(\w+)\.entry\.json$/;
const ID = /^[\w-]+-\w+$/;
/** How often the owner looks for what commands beside it have asked for. */
const REQUEST_INTERVAL_MS = 500;

interface EntryFile {
  version: 1;
  entry: OutboxEntry;
  payload: unknown;
}

export class FileOutbox implements Outbox {
  /** Only the process that holds the lock has this, and only it changes entries. Oldest first. */
  private index?: Map<string, OutboxEntry>;
  private readonly claimed: Set<string> = new Set();
  private lastCreated = 0;
  private requestsReadAt = 0;
  readonly folder: string;
  private readonly requests: string;

  constructor(varDir: string) {
    this.folder = join(varDir, 'outbox');
    this.requests = join(varDir, 'outbox-requests');
  }

  /** Finishes or clears away what a crash left. All waiting entries are tried at once, since their cause may be mended. */
  async takeOver(): Promise<void> {
    for (const name of await this.names(this.folder)) {
      const folder = join(this.folder, name);
      if (!TEMPORARY.test(name)) await Transaction.replay(folder).catch(() => undefined);
      await this.removeIfDone(folder, TEMPORARY.test(name));
    }
    this.index = new Map((await this.all()).map((entry) => [entry.id, { ...entry, nextAttemptAt: 0 }]));
  }

  /** Adds a change's deliveries to `transaction`, and gives the function to call once that is committed. */
  async prepare(change: Change, transaction: Transaction): Promise<() => void> {
    const target = join(this.folder, change.id);
    if (!change.deliveries.length || existsSync(target)) return () => undefined;
    const folder = await transaction.lead(target);
    await mkdir(folder);
    this.lastCreated = Math.max(Date.now(), this.lastCreated + 0.01);
    const entries = newEntries(change, this.lastCreated);
    for (const [position, { kind, slot = kind, payload, files }] of change.deliveries.entries()) {
      for (const [name, content] of files) await placeContent(content, join(folder, `${slot}.${name}`));
      const file: EntryFile = { version: 1, entry: entries[position] as OutboxEntry, payload };
      await writeFlushed(join(folder, `${slot}.entry.json`), JSON.stringify(file));
    }
    return () => {
      for (const entry of entries) this.index?.set(entry.id, entry);
    };
  }

  async list(): Promise<OutboxEntry[]> {
    return (await this.all()).filter(({ kind }) => kind !== KEPT);
  }

  async kept(): Promise<OutboxEntry[]> {
    return (await this.all()).filter(({ kind }) => kind === KEPT);
  }

  async claim(wanted: Wanted = {}): Promise<Claim | undefined> {
    await this.obeyRequests();
    for (let entry = this.nextDue(wanted); entry; entry = this.nextDue(wanted)) {
      this.claimed.add(entry.id);
      const file = await this.read(entry.id);
      if (file?.payload) return this.claimOf(entry, file.payload);
      this.claimed.delete(entry.id);
      if (file) this.index?.set(entry.id, { ...file.entry, failed: true });
      else this.index?.delete(entry.id);
    }
    return undefined;
  }

  async retry(ids: string[]): Promise<void> {
    for (const id of ids) {
      const entry = this.index?.get(id);
      if (entry) this.index?.set(id, { ...entry, failed: false, nextAttemptAt: 0 });
      else if (!this.index) await this.request('retry', id);
    }
  }

  async discard(id: string): Promise<void> {
    if (!this.index) return this.request('discard', id);
    if (!this.index.delete(id)) return;
    await this.remove(id);
  }

  async open(id: string): Promise<PackedDelivery | undefined> {
    const file = ID.test(id) ? await this.read(id) : undefined;
    if (!file?.payload) return undefined;
    const files = new Map<string, Content>();
    for (const [name, path] of await this.filesOf(id)) {
      const content = await contentAt(path);
      if (content) files.set(name, content);
    }
    return { entry: this.index?.get(id) ?? file.entry, payload: file.payload, files };
  }

  async put({ entry, payload, files }: PackedDelivery): Promise<void> {
    const { folder, path, slot } = this.locate(entry.id);
    await makeFolder(folder);
    for (const [name, content] of files) await placeContent(content, join(folder, `${slot}.${name}`));
    await flush(folder);
    await writeDurably(path, JSON.stringify({ version: 1, entry, payload } satisfies EntryFile));
    if (this.index) this.index.set(entry.id, entry);
    else await this.request('adopt', entry.id);
  }

  private async all(): Promise<OutboxEntry[]> {
    if (this.index) return [...this.index.values()];
    const entries: OutboxEntry[] = [];
    for (const name of (await this.names(this.folder)).filter((each) => !TEMPORARY.test(each))) {
      for (const slot of (await this.names(join(this.folder, name))).flatMap((file) => ENTRY.exec(file)?.[1] ?? [])) {
        const file = await this.read(`${name}-${slot}`);
        if (file) entries.push(file.entry);
      }
    }
    return entries.sort((a, b) => a.createdAt - b.createdAt);
  }

  private nextDue({ among, busy }: Wanted): OutboxEntry | undefined {
    const now = Date.now();
    const busyLanes = new Set<string | undefined>();
    let best: OutboxEntry | undefined;
    for (const entry of this.index?.values() ?? []) {
      if (entry.failed || entry.kind === KEPT || (entry.lane && busyLanes.has(entry.lane))) continue;
      busyLanes.add(entry.lane);
      if (entry.nextAttemptAt > now || this.claimed.has(entry.id)) continue;
      if (among?.has(entry.id) === false || busy?.has(destinationOf(entry))) continue;
      if (!entry.attempts) return entry;
      if (!best || entry.attempts < best.attempts) best = entry;
    }
    return best;
  }

  /** The paths of an entry's files, by their names. */
  private async filesOf(id: string): Promise<[name: string, path: string][]> {
    const { folder, slot } = this.locate(id);
    return (await this.names(folder))
      .filter((name) => name.startsWith(`${slot}.`) && !ENTRY.test(name))
      .map((name) => [name.slice(slot.length + 1), join(folder, name)]);
  }

  private async remove(id: string): Promise<void> {
    const { folder, path } = this.locate(id);
    await rm(path, { force: true });
    await flush(folder).catch(ignoreMissing);
    // The folder may stay for long, for another delivery or for kept files.
    for (const [, file] of await this.filesOf(id)) await rm(file, { force: true });
    await this.removeIfDone(folder);
  }

  private claimOf(entry: OutboxEntry, payload: unknown): Claim {
    const { folder, path, slot } = this.locate(entry.id);
    return {
      entry,
      payload,
      async file(name) {
        const content = await contentAt(join(folder, `${slot}.${name}`));
        if (!content) throw new Error(`its file ${name} is missing from the outbox`);
        return content;
      },
      finish: () => this.discard(entry.id).finally(() => this.claimed.delete(entry.id)),
      postpone: async (later, remaining) => {
        try {
          if (!this.index?.has(entry.id)) return;
          this.index.set(entry.id, later);
          await writeDurably(
            path,
            JSON.stringify({ version: 1, entry: later, payload: remaining } satisfies EntryFile),
          );
          // It may have been discarded while this was written.
          if (!this.index.has(entry.id)) await this.remove(entry.id);
        } finally {
          this.claimed.delete(entry.id);
        }
      },
    };
  }

  private locate(id: string): { folder: string; path: string; slot: string } {
    const cut = id.lastIndexOf('-');
    const [folder, slot] = [join(this.folder, id.slice(0, cut)), id.slice(cut + 1)];
    return { folder, slot, path: join(folder, `${slot}.entry.json`) };
  }

  /** An entry that cannot be read shows as failed, and stays where it is. */
  private async read(id: string): Promise<EntryFile | undefined> {
    const { path, slot: kind } = this.locate(id);
    try {
      const text = await readFile(path, 'utf8').catch(ignoreMissing);
      const file = text === undefined ? undefined : (JSON.parse(text) as EntryFile);
      if (file && (file.version !== 1 || file.entry.id !== id)) throw new Error('unknown format');
      return file;
    } catch {
      const lastError = `${path} cannot be read`;
      const entry = { id, kind, form: '?', createdAt: 0, attempts: 0, nextAttemptAt: 0, failed: true, lastError };
      return { version: 1, entry, payload: undefined };
    }
  }

  private async removeIfDone(folder: string, isDone = false): Promise<void> {
    if (isDone || !(await this.names(folder)).some((name) => ENTRY.test(name))) {
      await rm(folder, { recursive: true, force: true });
    }
  }

  private async request(verb: 'retry' | 'discard' | 'adopt', id: string): Promise<void> {
    await mkdir(this.requests, { recursive: true });
    await writeFile(join(this.requests, `${verb}.${id}`), '');
  }

  /** For an entry that a command has written. */
  private async adopt(id: string): Promise<void> {
    const file = this.index?.has(id) ? undefined : await this.read(id);
    if (file) this.index?.set(id, file.entry);
  }

  private async obeyRequests(): Promise<void> {
    if (!this.index || Date.now() - this.requestsReadAt < REQUEST_INTERVAL_MS) return;
    this.requestsReadAt = Date.now();
    for (const name of await this.names(this.requests)) {
      const [verb, id = ''] = name.split('.');
      if (verb === 'adopt') await this.adopt(id);
      else await (verb === 'discard' ? this.discard(id) : this.retry([id]));
      await rm(join(this.requests, name), { force: true });
    }
  }

  private async names(folder: string): Promise<string[]> {
    return (await readdir(folder).catch(ignoreMissing)) ?? [];
  }
}
