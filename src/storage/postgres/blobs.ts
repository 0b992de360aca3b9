import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { Bytes } from '../../files/durable.ts';
import { type Content, DAY } from '../store.ts';
import type { Database, Query } from './database.ts';

/** Files in pieces, so that none is ever whole in memory. A blob lives while an owner has a name for it. */

const CHUNK_SIZE: number = 256 * 1024;

export const STAGED = 'staged';
export const ARRIVING = 'arriving';
export const recordOwner = (form: string, hash: string): string => `record ${hash} ${form}`;
export const outboxOwner = (id: string): string => `outbox ${id}`;

async function* inChunks(bytes: Bytes): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  for await (const piece of typeof bytes === 'string' || Buffer.isBuffer(bytes) ? [Buffer.from(bytes)] : bytes) {
    pending.push(piece);
    size += piece.length;
    if (size < CHUNK_SIZE) continue;
    let joined = Buffer.concat(pending);
    for (; joined.length >= CHUNK_SIZE; joined = joined.subarray(CHUNK_SIZE)) yield joined.subarray(0, CHUNK_SIZE);
    [pending, size] = [[joined], joined.length];
  }
  if (size) yield Buffer.concat(pending);
}

export class Blobs {
  private readonly ids: WeakMap<Content, string> = new WeakMap();

  constructor(private readonly database: Database) {}

  /** Gives an empty blob its content. */
  async fill(id: string, bytes: Bytes, query: Query): Promise<void> {
    let [position, size] = [0, 0];
    for await (const chunk of inChunks(bytes)) {
      await query('insert into formfolder_chunks values ($1, $2, $3)', [id, position++, chunk]);
      size += chunk.length;
    }
    await query('update formfolder_blobs set size = $2 where id = $1', [id, size]);
  }

  /** Gives the blob that had this name before, if there was one. */
  async name(owner: string, name: string, blob: string, query: Query): Promise<string[]> {
    const replaced = await this.unname(owner, [name], query);
    await query('insert into formfolder_files values ($1, $2, $3, $4)', [owner, name, blob, Date.now()]);
    return replaced;
  }

  /** Call in a transaction. A file that is in the database already gets a second name, and no copy. */
  async put(owner: string, files: Iterable<[string, Content]>, query: Query): Promise<string[]> {
    const replaced: string[] = [];
    for (const [name, content] of files) {
      replaced.push(
        ...(await this.name(owner, name, this.ids.get(content) ?? (await this.write(content.open(), query)), query)),
      );
    }
    return replaced;
  }

  /** Takes some or all of an owner's names away, and gives their blobs for `collect`. */
  async unname(owner: string, names: string[] | undefined, query: Query): Promise<string[]> {
    const sql =
      'delete from formfolder_files where owner = $1 and ($2::text[] is null or name = any($2)) returning blob';
    return (await query<{ blob: string }>(sql, [owner, names])).map(({ blob }) => blob);
  }

  /** Call after the commit. What is missed here is left to `sweep`. */
  async collect(ids: string[]): Promise<void> {
    const sql =
      'delete from formfolder_blobs where id = any($1) and not exists (select from formfolder_files where blob = id)';
    if (ids.length) await this.database.query(sql, [ids]).catch(() => undefined);
  }

  async sweep(stagedBefore: number): Promise<void> {
    const { query } = this.database;
    await query('delete from formfolder_files where owner = $1 and created_at < $2', [STAGED, stagedBefore]);
    // A younger one may still be arriving.
    await query('delete from formfolder_files where owner = $1 and created_at < $2', [ARRIVING, Date.now() - DAY]);
    await query(
      'delete from formfolder_blobs where created_at < $1 and not exists (select from formfolder_files where blob = id)',
      [Date.now() - DAY],
    );
  }

  async find(owner: string, name?: string, query: Query = this.database.query): Promise<Map<string, Content>> {
    const sql =
      'select name, id, size from formfolder_files join formfolder_blobs on id = blob where owner = $1 and ($2::text is null or name = $2)';
    const rows = await query<{ name: string; id: string; size: number }>(sql, [owner, name?.replaceAll('\0', '')]);
    return new Map(rows.map((row) => [row.name, this.contentOf(row.id, row.size)]));
  }

  contentOf(id: string, size: number): Content {
    const { query } = this.database;
    async function* chunks(): AsyncGenerator<Buffer> {
      for (let position = 0, done = 0; done < size; position++) {
        const [row] = await query<{ bytes: Buffer }>(
          'select bytes from formfolder_chunks where blob = $1 and position = $2',
          [id, position],
        );
        if (!row) throw new Error('a file was deleted while it was being read');
        done += row.bytes.length;
        yield row.bytes;
      }
    }
    const content = { size, open: () => Readable.from(chunks(), { objectMode: false }) };
    this.ids.set(content, id);
    return content;
  }

  private async write(bytes: Bytes, query: Query): Promise<string> {
    const id = randomUUID();
    await query('insert into formfolder_blobs values ($1, 0, $2)', [id, Date.now()]);
    await this.fill(id, bytes, query);
    return id;
  }
}
