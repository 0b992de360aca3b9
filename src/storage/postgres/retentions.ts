import type { Retentions } from '../store.ts';
import type { Database } from './database.ts';

export class PostgresRetentions implements Retentions {
  constructor(private readonly database: Database) {}

  async all(): Promise<Map<string, number>> {
    const rows = await this.database.query<{ form: string; retention: number }>('select * from formfolder_retentions');
    return new Map(rows.map(({ form, retention }) => [form, retention]));
  }

  async set(formName: string, retention: number | undefined): Promise<void> {
    const { query } = this.database;
    const upsert = 'insert into formfolder_retentions values ($1, $2) on conflict (form) do update set retention = $2';
    if (retention === undefined) await query('delete from formfolder_retentions where form = $1', [formName]);
    else await query(upsert, [formName, retention]);
  }
}
