import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { beforeAll, onTestFinished, TestRunner } from 'vitest';
import { findPostgres } from './engines/installed.js';
import { startPostgres } from './postgres-server.ts';

export async function sql(connectionString, text) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** A real PostgreSQL for one test file: TEST_DATABASE_URL, or one of its own on loopback. */
export function usePostgres() {
  let url = process.env.TEST_DATABASE_URL;
  const postgres = {
    /** The server, where it is ours to stop and start. */
    own: undefined,
    /** The environment of a site with an empty schema to itself. */
    async environment() {
      if (!url) TestRunner.getCurrentTest().context.skip('PostgreSQL is not installed');
      const schema = `test_${randomBytes(6).toString('hex')}`;
      await sql(url, `create schema ${schema}`);
      if (!postgres.own) onTestFinished(() => sql(url, `drop schema ${schema} cascade`));
      const address = new URL(url);
      address.searchParams.set('options', `-csearch_path=${schema}`);
      return { DATABASE_URL: address.href, FORMFOLDER_SECRET: 'the same for every instance' };
    },
  };
  if (url || !findPostgres()) return postgres;

  beforeAll(async () => {
    postgres.own = await startPostgres();
    url = postgres.own.url;
    return postgres.own.remove;
  });
  return postgres;
}
