import { AsyncLocalStorage } from 'node:async_hooks';
import pg from 'pg';
import { PlainError } from '../../files/report.ts';

export type Query = <Row extends object = Record<string, unknown>>(sql: string, values?: unknown[]) => Promise<Row[]>;

const CONNECT_MS = 5000;
const QUERY_MS = 30_000;
const CONNECTIONS = 10;

/** Says where a database is, without its password. */
export function describeDatabase(url: string): string {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace(/@\//, '@localhost/'))) {
    throw new PlainError(
      'DATABASE_URL must look like postgres://user:password@host:5432/name, with special characters percent-encoded.',
    );
  }
  // Only what follows the last @ is shown, since a password may hold one unescaped.
  return url.replace(/^.*(@|:\/\/)/s, '').replace(/\?.*/s, '');
}

/** Connections to PostgreSQL. Transactions have a pool of their own, so that they can never starve the queries they wait for. */
export class Database {
  private readonly queries: pg.Pool;
  private readonly transactions: pg.Pool;
  private readonly ambient: AsyncLocalStorage<{ query?: Query }> = new AsyncLocalStorage();

  constructor(connectionString: string) {
    const pool = (): pg.Pool =>
      new pg.Pool({
        connectionString,
        max: CONNECTIONS,
        connectionTimeoutMillis: CONNECT_MS,
        query_timeout: QUERY_MS,
        keepAlive: true,
        application_name: 'formfolder',
        // Our big integers are sizes, counts and milliseconds, which all fit a number.
        types: {
          getTypeParser: (id, format) =>
            id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id, format as 'text'),
        } as pg.CustomTypesConfig,
      })
        // A lost connection shows in the query that was using it, and the pool makes a new one.
        .on('error', () => undefined)
        .on('connect', (client) => client.on('error', () => undefined));
    this.queries = pool();
    this.transactions = pool();
  }

  readonly query: Query = async (sql, values) => (await this.queries.query(sql, values)).rows;

  /** Inside `locked`, this is the lock's own transaction: what it writes cannot outlast the lock. */
  async transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const held = this.ambient.getStore();
    const run = async (query: Query): Promise<T> => {
      const result = await work(query);
      await query('commit');
      return result;
    };
    const query = held?.query;
    if (!query) return this.begun(run);
    held.query = undefined;
    return run(query);
  }

  /** No other instance holds `key` until `work` has ended or committed. */
  locked<T>(key: string, work: () => Promise<T>): Promise<T> {
    return this.begun(async (query) => {
      await query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [`formfolder ${key.replaceAll('\0', '')}`]);
      const held: { query?: Query } = { query };
      return this.ambient.run(held, work).finally(() => {
        held.query = undefined;
      });
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.queries, this.transactions].map((pool) => pool.ending || pool.end()));
  }

  private async begun<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const client = await this.transactions.connect();
    let isOpen = true;
    const query: Query = async (sql, values) => {
      const { rows } = await client.query(sql, values);
      isOpen &&= sql !== 'commit';
      return rows;
    };
    try {
      // An instance that vanishes without closing its connection must not keep its locks.
      await query("begin; set local idle_in_transaction_session_timeout = '2min'");
      return await work(query);
    } finally {
      const fault = isOpen
        ? await query('rollback').then(
            () => undefined,
            (error: Error) => error,
          )
        : undefined;
      client.release(fault);
    }
  }
}
