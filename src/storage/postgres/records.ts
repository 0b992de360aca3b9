import { posix } from 'node:path';
import type { FormVersion } from '../../definition/version.ts';
import { errorCode } from '../../files/durable.ts';
import { standingOf } from '../history.ts';
import type { Content, FormFolder, Own, StoredRecord, Submission, Submissions } from '../store.ts';
import { parseValues, revisionOf } from '../values-file.ts';
import { type Blobs, recordOwner } from './blobs.ts';
import type { Database, Query } from './database.ts';
import { storable } from './storable.ts';

/** A record is the same YAML as in a file, so that nothing changes on its way into the database or out of it. */

export const SHARED = '';
const HASH = /^[0-9a-f]{32}$/;
const BATCH = 50;
const FOREIGN_KEY_VIOLATION = '23503';

interface Row {
  hash: string;
  sentAt: number | null;
  savedAt: number;
  revision: string;
  yaml: Buffer;
  versionId: string | null;
  history: Buffer | null;
  edits: Buffer | null;
}

const COLUMNS =
  'hash, sent_at as "sentAt", saved_at as "savedAt", revision, yaml, version as "versionId", history, edits';

/** One that a Send is about to use is locked, and is passed over. */
const DROP_UNUSED_VERSIONS = `
  delete from formfolder_versions where form = $1 and id in (
    select id from formfolder_versions
    where form = $1 and not exists (select from formfolder_records where form = $1 and version = id)
    for update skip locked)`;

export class PostgresRecords implements Submissions {
  private readonly parsed: Map<string, StoredRecord> = new Map();

  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  /** Its text is fetched and parsed once for each change. */
  async shared(form: FormFolder): Promise<StoredRecord | undefined> {
    const known = this.parsed.get(form.name);
    const [row] = await this.database.query<Row>(
      'select hash, saved_at as "savedAt", revision, case when revision = $3 then null else yaml end as yaml from formfolder_records where form = $1 and hash = $2',
      [form.name, SHARED, known?.revision],
    );
    if (!row) return undefined;
    const record = known && !row.yaml ? { ...known, savedAt: row.savedAt } : this.recordOf(form, row);
    this.parsed.set(form.name, record);
    return record;
  }

  async write(
    form: FormFolder,
    { hash, sentAt, version, edits }: Own & { version?: FormVersion; edits?: Buffer },
    yaml: Buffer,
    savedAt: number,
    query: Query,
  ): Promise<void> {
    if (version) await this.holdVersion(form, version, query);
    await query(
      `insert into formfolder_records (form, hash, sent_at, saved_at, revision, yaml, version, edits)
       values ($1, $2, $3, $4, $5, $6, $7, $8)
       on conflict (form, hash) do update set sent_at = $3, saved_at = $4, revision = $5, yaml = $6, version = $7,
         edits = $8, abstract_key = ''`,
      [form.name, hash, sentAt, Math.round(savedAt), revisionOf(yaml), yaml, version?.id, edits],
    );
  }

  async formNames(): Promise<string[]> {
    const sql = 'select distinct form from formfolder_records order by form';
    return (await this.database.query<{ form: string }>(sql)).map(({ form }) => form);
  }

  async versionText(form: FormFolder, id: string): Promise<string | undefined> {
    const sql = 'select json from formfolder_versions where form = $1 and id = $2';
    return (await this.database.query<{ json: string }>(sql, [form.name, id]))[0]?.json;
  }

  async tally(form: FormFolder): ReturnType<Submissions['tally']> {
    const [{ sent = 0, all = 0, last } = {}] = await this.database.query<{
      sent?: number;
      all?: number;
      last?: number;
    }>(
      'select count(sent_at) as sent, count(*) as "all", max(sent_at) as last from formfolder_records where form = $1 and hash <> $2',
      [form.name, SHARED],
    );
    return { sent, drafts: all - sent, lastSentAt: last ?? undefined };
  }

  async find(form: FormFolder, hash: string): Promise<Submission | undefined> {
    const row = HASH.test(hash) ? await this.row(form, hash) : undefined;
    return row && this.submissionOf(form, row);
  }

  async findAll(form: FormFolder, hashes: string[]): Promise<Submission[]> {
    const sql = `select ${COLUMNS} from formfolder_records where form = $1 and hash = any($2)
                 order by array_position($2, hash)`;
    const rows = await this.database.query<Row>(sql, [form.name, hashes.filter((hash) => HASH.test(hash))]);
    return rows.map((row) => this.submissionOf(form, row));
  }

  async row(form: FormFolder, hash: string): Promise<Row | undefined> {
    return (
      await this.database.query<Row>(`select ${COLUMNS} from formfolder_records where form = $1 and hash = $2`, [
        form.name,
        hash,
      ])
    )[0];
  }

  async *sent(form: FormFolder, { newestFirst = false } = {}): AsyncGenerator<Submission> {
    const [beyond, order] = newestFirst ? ['<', 'desc'] : ['>', 'asc'];
    const sql = `select ${COLUMNS} from formfolder_records where form = $1 and (sent_at, hash) ${beyond} ($2, $3)
                 order by sent_at ${order}, hash ${order} limit ${BATCH}`;
    let rows = await this.database.query<Row>(sql, [form.name, newestFirst ? Number.MAX_SAFE_INTEGER : -1, '']);
    for (let last = rows.at(-1); last; last = rows.at(-1)) {
      for (const row of rows) yield this.submissionOf(form, row);
      rows = await this.database.query<Row>(sql, [form.name, last.sentAt, last.hash]);
    }
  }

  async *drafts(form: FormFolder): AsyncGenerator<Submission> {
    const sql = `select ${COLUMNS} from formfolder_records where form = $1 and sent_at is null and hash > $2 order by hash limit ${BATCH}`;
    for (let after: string | undefined = SHARED; after !== undefined; ) {
      const rows: Row[] = await this.database.query<Row>(sql, [form.name, after]);
      for (const row of rows) yield this.submissionOf(form, row);
      after = rows.at(-1)?.hash;
    }
  }

  async revisions(form: FormFolder): Promise<ReadonlyMap<string, string>> {
    const sql =
      'select hash, revision || saved_at as revision from formfolder_records where form = $1 and sent_at is not null';
    const rows = await this.database.query<Pick<Row, 'hash' | 'revision'>>(sql, [form.name]);
    return new Map(rows.map(({ hash, revision }) => [hash, revision]));
  }

  async changeHistory(
    form: FormFolder,
    hash: string,
    change: Parameters<Submissions['changeHistory']>[2],
  ): Promise<boolean> {
    if (!HASH.test(hash)) return false;
    return this.database.transaction(async (query) => {
      const [row] = await query<Pick<Row, 'history'>>(
        'select history from formfolder_records where form = $1 and hash = $2 and sent_at is not null for update',
        [form.name, hash],
      );
      const changed = row && change(row.history ?? undefined);
      if (!changed) return row !== undefined;
      const { status, words } = standingOf(() => changed);
      await query(
        'update formfolder_records set history = $3, status = $4, remark_words = $5 where form = $1 and hash = $2',
        [form.name, hash, changed, status && storable(status), storable(words)],
      );
      return true;
    });
  }

  async remove(form: FormFolder, hash: string): Promise<void> {
    const unused = await this.database.transaction(async (query) => {
      await query('delete from formfolder_records where form = $1 and hash = $2', [form.name, hash]);
      return this.blobs.unname(recordOwner(form.name, hash), undefined, query);
    });
    await this.blobs.collect(unused);
    await this.tidy(form);
  }

  async tidy(form: FormFolder): Promise<void> {
    // If a Send has taken a version up just now, the foreign key refuses, and the next sweep looks again.
    await this.database.query(DROP_UNUSED_VERSIONS, [form.name]).catch((error: unknown) => {
      if (errorCode(error) !== FOREIGN_KEY_VIOLATION) throw error;
    });
  }

  /** Stores the version unless it is there, and keeps it from being dropped until the transaction ends. */
  private async holdVersion(form: FormFolder, { id, text }: FormVersion, query: Query): Promise<void> {
    const key = [form.name, id];
    const held = await query('select from formfolder_versions where form = $1 and id = $2 for key share', key);
    if (!held.length)
      await query('insert into formfolder_versions values ($1, $2, $3) on conflict do nothing', [...key, text()]);
  }

  private recordOf(form: FormFolder, { hash, yaml, revision, savedAt }: Row): StoredRecord {
    const file = async (path: string): Promise<Content | undefined> => {
      const name = posix.normalize(path);
      return name.startsWith('values.')
        ? undefined
        : (await this.blobs.find(recordOwner(form.name, hash), name)).get(name);
    };
    return { ...parseValues(yaml, `formfolder_records (${form.name} ${hash})`), revision, savedAt, file };
  }

  private submissionOf(form: FormFolder, row: Row): Submission {
    return {
      hash: row.hash,
      sentAt: row.sentAt ?? undefined,
      bytes: () => row.yaml,
      savedAt: () => row.savedAt,
      history: () => row.history ?? undefined,
      edits: () => row.edits ?? undefined,
      open: () => this.recordOf(form, row),
      versionId: () => row.versionId ?? undefined,
    };
  }
}
