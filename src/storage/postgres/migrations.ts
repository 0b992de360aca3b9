import { PlainError } from '../../files/report.ts';
import type { Database } from './database.ts';

const OLDEST_SERVER = 140_000;

/** Numbered by their positions, from 1. One that has been released is never changed. Times are milliseconds. */
const MIGRATIONS: string[] = [
  `create table formfolder_records (
     form text not null,
     hash text collate "C" not null, -- empty for a shared form's one record
     sent_at bigint,
     saved_at bigint not null,
     revision text not null,
     yaml bytea not null,
     primary key (form, hash)
   );
   create index on formfolder_records (form, sent_at, hash);

   create table formfolder_blobs (id uuid primary key, size bigint not null, created_at bigint not null);
   create table formfolder_chunks (
     blob uuid not null references formfolder_blobs on delete cascade,
     position integer not null,
     bytes bytea not null,
     primary key (blob, position)
   );
   alter table formfolder_chunks alter bytes set storage external;
   create table formfolder_files (
     owner text not null,
     name text not null,
     blob uuid not null references formfolder_blobs,
     created_at bigint not null,
     primary key (owner, name)
   );
   create index on formfolder_files (blob);

   create table formfolder_outbox (
     id text primary key,
     kind text not null,
     form text not null,
     lane text,
     created_at bigint not null,
     position bigint generated always as identity,
     attempts integer not null,
     next_attempt_at bigint not null,
     failed boolean not null,
     last_error text,
     payload text not null,
     lease uuid,
     leased_until timestamptz not null default '-infinity'
   );
   create index on formfolder_outbox (position) where not failed;

   create table formfolder_receipts (key text primary key, digest text not null, created_at bigint not null);
   create table formfolder_plugin_settings (
     plugin text primary key,
     yaml text not null,
     exported boolean not null default false
   );
   create unlogged table formfolder_hits (client text primary key, since timestamptz not null, count integer not null);
   create sequence formfolder_generation;
   select nextval('formfolder_generation');`,
];

/** Instances that start together take turns, and all but the first find nothing left to do. */
export function migrate(database: Database): Promise<void> {
  return database.locked('migration', () =>
    database.transaction(async (query) => {
      const [server] = await query<{ version: string }>("select current_setting('server_version_num') as version");
      if (Number(server?.version) < OLDEST_SERVER) throw new PlainError('formfolder needs PostgreSQL 14 or later.');
      await query(
        'create table if not exists formfolder_migrations (number integer primary key, applied_at timestamptz not null default now())',
      );
      const done = (await query('select number from formfolder_migrations')).length;
      if (done > MIGRATIONS.length)
        throw new PlainError('A newer formfolder has changed this database. Upgrade this instance too.');
      for (const [index, sql] of MIGRATIONS.entries()) {
        if (index < done) continue;
        await query(sql);
        await query('insert into formfolder_migrations (number) values ($1)', [index + 1]);
      }
    }),
  );
}
