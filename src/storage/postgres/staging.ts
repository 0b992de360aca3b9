import { randomUUID } from 'node:crypto';
import { type Bytes, errorCode } from '../../files/durable.ts';
import { withHolder, withinQuota } from '../pending.ts';
import { NoRoom, type PendingFile, type Quota } from '../quota.ts';
import { type Content, type FormFolder, type StagedFiles, stagedName } from '../store.ts';
import { ARRIVING, type Blobs, STAGED } from './blobs.ts';
import type { Database } from './database.ts';

const FOREIGN_KEY_VIOLATION = '23503';

/** A name with any holder, or with none. The range is there for the index, which a pattern could not use. */
const NAMED = `
  select name, id, size from unnest($3::text[]) wanted
    join formfolder_files on owner in ($1, $2)
      and name between wanted and wanted || '.z' and split_part(name, '.', 1) = wanted
    join formfolder_blobs on id = blob`;

const LIST = `
  select name, split_part(name, '.', 2) as holder, size, owner = $2 as "isArriving",
    greatest(files.created_at, blobs.created_at) as since
  from formfolder_files files join formfolder_blobs blobs on id = blob where owner in ($1, $2)`;

/** Uploads that belong to no record: not yet, or no longer. */
export class PostgresStaging implements StagedFiles {
  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  /** Each piece is a statement of its own, so a slow upload holds no connection, and other instances see it grow. */
  async put(form: FormFolder, bytes: Bytes, keyOf: () => string, quota?: Quota): Promise<void> {
    const { query } = this.database;
    const id = randomUUID();
    const name = withHolder(id, quota?.holder);
    const claim = async (size: number): Promise<void> => {
      await query('update formfolder_blobs set size = $2, created_at = $3 where id = $1', [id, size, Date.now()]);
    };
    await query(
      `with blob as (insert into formfolder_blobs values ($3, 0, $4)) insert into formfolder_files values ($1, $2, $3, $4)`,
      [ARRIVING, name, id, Date.now()],
    );
    try {
      await this.blobs.fill(id, withinQuota(bytes, this, { name, claim }, quota), query);
      const arrived = await query(
        'update formfolder_files set owner = $3, name = $4, created_at = $5 where owner = $1 and name = $2 returning name',
        [ARRIVING, name, quota ? ARRIVING : STAGED, withHolder(stagedName(form, keyOf()), quota?.holder), Date.now()],
      );
      if (!arrived.length) throw new NoRoom('forAll');
    } catch (error) {
      await this.drop([name]).catch(() => undefined);
      // Its blob is gone, since it had to give way.
      throw errorCode(error) === FOREIGN_KEY_VIOLATION ? new NoRoom('forAll') : error;
    }
  }

  async get(form: FormFolder, key: string): Promise<Content | undefined> {
    const [row] = await this.find(form, [key]);
    return row && this.blobs.contentOf(row.id, row.size);
  }

  async remove(form: FormFolder, keys: string[]): Promise<void> {
    if (keys.length) await this.drop((await this.find(form, keys)).map(({ name }) => name));
  }

  list(): Promise<PendingFile[]> {
    return this.database.query(LIST, [STAGED, ARRIVING]);
  }

  async markWaiting(names: string[]): Promise<void> {
    const sql = 'update formfolder_files set owner = $1 where owner = $2 and name = any($3)';
    if (names.length) await this.database.query(sql, [STAGED, ARRIVING, names]);
  }

  async drop(names: string[]): Promise<void> {
    if (!names.length) return;
    const sql = 'delete from formfolder_files where owner in ($1, $2) and name = any($3) returning blob';
    const rows = await this.database.query<{ blob: string }>(sql, [STAGED, ARRIVING, names]);
    await this.blobs.collect(rows.map(({ blob }) => blob));
  }

  private find(form: FormFolder, keys: string[]): Promise<{ name: string; id: string; size: number }[]> {
    return this.database.query(NAMED, [STAGED, ARRIVING, keys.map((key) => stagedName(form, key))]);
  }
}
