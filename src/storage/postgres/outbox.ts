import { randomUUID } from 'node:crypto';
import { type Claim, KEPT, type Outbox, type OutboxEntry, type PackedDelivery, type Wanted } from '../outbox.ts';
import type { Content } from '../store.ts';
import { type Blobs, outboxOwner } from './blobs.ts';
import type { Database, Query } from './database.ts';

/** A worker renews its lease while it delivers, so only the entries of one that has died are taken over. */
const LEASE = "now() + interval '15 seconds'";
const RENEWAL_MS = 3000;

const COLUMNS =
  'id, kind, form, lane, created_at as "createdAt", attempts, next_attempt_at as "nextAttemptAt", failed, last_error as "lastError"';

/** The same as `destinationOf`. */
const DESTINATION = "case kind when 'mail' then kind else kind || ' ' || form end";

const CLAIM = `
  update formfolder_outbox set lease = $1, leased_until = ${LEASE} where id = (
    select id from formfolder_outbox due
    where not failed and next_attempt_at <= $2 and leased_until < now() and ($3::text[] is null or id = any($3))
      and kind <> '${KEPT}' and ${DESTINATION} <> all($4::text[])
      and (lane is null or not exists (
        select from formfolder_outbox earlier where earlier.lane = due.lane and earlier.position < due.position and not earlier.failed))
    order by attempts, position limit 1 for update skip locked)
  returning ${COLUMNS}, payload`;

const withoutNulls = <Row extends object>(row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Row;

export class PostgresOutbox implements Outbox {
  /** Delivered while the database was out of reach. They are struck off before anything more is claimed. */
  private readonly delivered: Set<string> = new Set();

  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  /** An entry that is there already stays as it is. */
  async add(entry: OutboxEntry, payload: unknown, files: Iterable<[string, Content]>, query: Query): Promise<void> {
    const { id, kind, form, lane, createdAt, attempts, nextAttemptAt, failed, lastError } = entry;
    const added = await query(
      `insert into formfolder_outbox (id, kind, form, lane, created_at, attempts, next_attempt_at, failed, last_error, payload)
       values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) on conflict do nothing returning id`,
      [
        id,
        kind,
        form,
        lane,
        Math.floor(createdAt),
        attempts,
        nextAttemptAt,
        failed,
        lastError,
        JSON.stringify(payload),
      ],
    );
    if (added.length) await this.blobs.put(outboxOwner(id), files, query);
  }

  async put({ entry, payload, files }: PackedDelivery): Promise<void> {
    const replaced = await this.database.transaction(async (query) => {
      await this.add(entry, payload, [], query);
      await query('update formfolder_outbox set payload = $2 where id = $1', [entry.id, JSON.stringify(payload)]);
      return this.blobs.put(outboxOwner(entry.id), files, query);
    });
    await this.blobs.collect(replaced);
  }

  list(): Promise<OutboxEntry[]> {
    return this.entriesWhere(`kind <> '${KEPT}'`);
  }

  kept(): Promise<OutboxEntry[]> {
    return this.entriesWhere(`kind = '${KEPT}'`);
  }

  async open(id: string): Promise<PackedDelivery | undefined> {
    const sql = `select ${COLUMNS}, payload from formfolder_outbox where id = $1`;
    const [row] = await this.database.query<OutboxEntry & { payload: string }>(sql, [id.replaceAll('\0', '')]);
    if (!row) return undefined;
    const { payload, ...entry } = withoutNulls(row);
    return { entry, payload: JSON.parse(payload), files: await this.blobs.find(outboxOwner(entry.id)) };
  }

  async claim({ among, busy = new Set() }: Wanted = {}): Promise<Claim | undefined> {
    const { query } = this.database;
    for (const id of this.delivered) await this.discard(id);
    const lease = randomUUID();
    const [row] = await query<OutboxEntry & { payload: string }>(CLAIM, [
      lease,
      Date.now(),
      among && [...among],
      [...busy],
    ]);
    if (!row) return undefined;
    const { payload, ...entry } = withoutNulls(row);
    const { id } = entry;
    const renew = (): unknown =>
      query(`update formfolder_outbox set leased_until = ${LEASE} where id = $1 and lease = $2`, [id, lease]).catch(
        () => undefined,
      );
    const renewal = setInterval(renew, RENEWAL_MS).unref();
    return {
      entry,
      payload: JSON.parse(payload),
      file: async (name) => {
        const content = (await this.blobs.find(outboxOwner(id), name)).get(name);
        if (!content) throw new Error(`its file ${name} is missing from the outbox`);
        return content;
      },
      finish: () => {
        this.delivered.add(id);
        return this.discard(id).finally(() => clearInterval(renewal));
      },
      async postpone({ attempts, nextAttemptAt, failed, lastError }, remaining) {
        clearInterval(renewal);
        await query(
          `update formfolder_outbox set attempts = $3, next_attempt_at = $4, failed = $5, last_error = $6, payload = $7,
             lease = null, leased_until = '-infinity' where id = $1 and lease = $2`,
          [id, lease, attempts, nextAttemptAt, failed, lastError?.replaceAll('\0', ''), JSON.stringify(remaining)],
        );
      },
    };
  }

  async retry(ids: string[]): Promise<void> {
    await this.database.query('update formfolder_outbox set failed = false, next_attempt_at = 0 where id = any($1)', [
      ids,
    ]);
  }

  async discard(id: string): Promise<void> {
    const sql =
      'with entry as (delete from formfolder_outbox where id = $1) delete from formfolder_files where owner = $2 returning blob';
    const files = await this.database.query<{ blob: string }>(sql, [id, outboxOwner(id)]);
    this.delivered.delete(id);
    await this.blobs.collect(files.map(({ blob }) => blob));
  }

  private async entriesWhere(condition: string): Promise<OutboxEntry[]> {
    const sql = `select ${COLUMNS} from formfolder_outbox where ${condition} order by position`;
    return (await this.database.query<OutboxEntry>(sql)).map(withoutNulls);
  }
}
