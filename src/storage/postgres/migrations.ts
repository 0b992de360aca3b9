import { errorCode } from '../../files/durable.ts';
import { PlainError } from '../../files/report.ts';
import type { Database, Query } from './database.ts';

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

  // Restoring an older dump over this schema takes the migration back, and leaves the two new tables.
  `create table if not exists formfolder_versions (
     form text not null,
     id text not null,
     json text not null,
     primary key (form, id)
   );
   alter table formfolder_records
     add version text,
     add foreign key (form, version) references formfolder_versions;
   create index on formfolder_records (form, version);

   create table if not exists formfolder_retentions (form text primary key, retention bigint not null);`,

  // `history` is stored. `status` and `remark_words` are derived from it, and the other columns from `yaml`.
  // What every search and filter reads is `main`, so that a large row gives up its YAML and its cells first.
  `alter table formfolder_records
     add history bytea,
     add status text,
     add remark_words text,
     add abstract_key text collate "C" not null default '',
     add abstract_source bytea,
     add words text,
     add facets jsonb,
     add sort_keys jsonb,
     add outline text,
     add exported text;
   alter table formfolder_records
     alter words set storage main, alter facets set storage main, alter sort_keys set storage main;
   create index on formfolder_records (form, status) where sent_at is not null;
   create index on formfolder_records (form, abstract_key) where sent_at is not null;
   create index on formfolder_records using gin (facets jsonb_path_ops) where facets is not null;`,

  'alter table formfolder_records add edits bytea;',

  `create table if not exists formfolder_access (
     shelf text not null,
     key text collate "C" not null,
     json text not null,
     primary key (shelf, key)
   );`,
];

interface DatabaseState {
  version: number;
  encoding: string;
  database: string;
  role: string;
  hasTables: boolean;
}

const LOOK_AROUND = `
  select current_setting('server_version_num')::integer as version, current_setting('server_encoding') as encoding,
    current_database() as database, current_user as role,
    exists (select from pg_tables where schemaname = current_schema() and tablename = 'formfolder_migrations') as "hasTables"`;

/** PostgreSQL's codes for a missing right, and for having no schema that the user may use. */
const NOT_ALLOWED = /^(42501|3F000)$/;

function requireSuitable({ version, encoding, database }: DatabaseState): void {
  if (version < OLDEST_SERVER) throw new PlainError('formfolder needs PostgreSQL 14 or later.');
  if (encoding === 'UTF8') return;
  throw new PlainError(
    `The database ${database} has the encoding ${encoding}, and formfolder needs UTF8 to store every language. Make one with \`createdb --encoding=UTF8 --template=template0 NAME\`.`,
  );
}

async function applyAfter(done: number, query: Query): Promise<void> {
  await query(
    'create table if not exists formfolder_migrations (number integer primary key, applied_at timestamptz not null default now())',
  );
  for (const [index, sql] of MIGRATIONS.entries()) {
    if (index < done) continue;
    await query(sql);
    await query('insert into formfolder_migrations (number) values ($1)', [index + 1]);
  }
}

/** Instances that start together take turns, and all but the first find nothing left to do. */
export function migrate(database: Database): Promise<void> {
  return database.locked('migration', async () => {
    const [found] = (await database.query<DatabaseState>(LOOK_AROUND)) as [DatabaseState];
    requireSuitable(found);
    const done = found.hasTables ? (await database.query('select number from formfolder_migrations')).length : 0;
    if (done > MIGRATIONS.length)
      throw new PlainError('A newer formfolder has changed this database. Upgrade this instance too.');
    // Even `create table if not exists` needs the right to create.
    if (done === MIGRATIONS.length) return;
    try {
      await database.transaction((query) => applyAfter(done, query));
    } catch (error) {
      if (!NOT_ALLOWED.test(errorCode(error) ?? '')) throw error;
      throw new PlainError(
        `formfolder must ${done ? 'update' : 'create'} its tables in the database ${found.database}, and the user ${found.role} may not (${(error as Error).message}). Grant that user CREATE on the schema, or run \`formfolder outbox\` once with the owner's login in DATABASE_URL.`,
      );
    }
  });
}
