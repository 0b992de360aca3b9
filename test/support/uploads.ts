import { statSync } from 'node:fs';
import { sql } from './postgres.ts';

export const KB = 1024;
export const fileOf = (kilobytes, name = 'a.txt') => new File(['x'.repeat(kilobytes * KB)], name);

/** The sizes of the uploads that belong to no record and no delivery, as the disk or the database has them. */
export async function pendingSizes(site, databaseUrl?) {
  if (!databaseUrl)
    return site.list('var/uploads').flatMap((name) => statSync(site.path(name), { throwIfNoEntry: false })?.size ?? []);
  const rows = await sql(
    databaseUrl,
    `select (select coalesce(sum(length(bytes)), 0)::integer from formfolder_chunks where blob = id) as size
     from formfolder_blobs where not exists (select from formfolder_files where blob = id and owner ~ '^(record|outbox) ')`,
  );
  return rows.map(({ size }) => size);
}
