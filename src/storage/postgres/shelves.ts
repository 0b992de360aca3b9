import { isShelfKey, parseShelved, type Shelved, type Shelves } from '../shelves.ts';
import type { Database, Query } from './database.ts';

const PUT = `
  insert into formfolder_access select * from unnest($1::text[], $2::text[], $3::text[])
  on conflict (shelf, key) do update set json = excluded.json`;

export class PostgresShelves implements Shelves {
  constructor(private readonly database: Database) {}

  async names(): Promise<string[]> {
    const rows = await this.database.query<{ shelf: string }>('select distinct shelf from formfolder_access');
    return rows.map(({ shelf }) => shelf);
  }

  async keys(shelf: string): Promise<string[]> {
    const sql = 'select key from formfolder_access where shelf = $1 order by key';
    return (await this.database.query<{ key: string }>(sql, [shelf])).map(({ key }) => key);
  }

  async read<Value>(shelf: string, keys?: string[]): Promise<Map<string, Value>> {
    const rows = await this.database.query<{ key: string; json: string }>(
      `select key, json from formfolder_access where shelf = $1 ${keys ? 'and key = any($2)' : ''} order by key`,
      keys ? [shelf, keys.filter(isShelfKey)] : [shelf],
    );
    return new Map(
      rows.map(({ key, json }) => [key, parseShelved<Value>(json, `${shelf}/${key} in formfolder_access`)]),
    );
  }

  async put(entries: Shelved[], query: Query = this.database.query): Promise<void> {
    if (!entries.length) return;
    await query(PUT, [
      entries.map(({ shelf }) => shelf),
      entries.map(({ key }) => key),
      entries.map(({ value }) => JSON.stringify(value)),
    ]);
  }

  async remove(shelf: string, keys: string[]): Promise<void> {
    const sql = 'delete from formfolder_access where shelf = $1 and key = any($2)';
    await this.database.query(sql, [shelf, keys.filter(isShelfKey)]);
  }
}
