import { AsyncLocalStorage } from 'node:async_hooks';
import { PlainError } from '../../files/report.ts';
import { Turns } from '../turns.ts';
import { HeldConnection } from './held.ts';
import { Pool } from './pool.ts';
import { waysToConnect } from './tls.ts';

export type Query = <Row extends object = Record<string, unknown>>(sql: string, values?: unknown[]) => Promise<Row[]>;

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

/** The transaction or the lock that the running code is inside of. */
interface ConnectionUse {
  held: HeldConnection;
  /** A lock has many steps, which fail each on its own. A transaction fails as a whole. */
  isLock: boolean;
  /** Work that was started inside, and that nobody waited for, may outlast it. */
  hasEnded: boolean;
  outer?: ConnectionUse;
}

const ONLY_READS = /^select\b/;

/**
 * Connections to PostgreSQL. Code that holds one does all of its work on that one, since a pooler such as PgBouncer
 * may have no second to give. Transactions have a pool of their own, so that slow ones do not hold up the pages.
 */
export class Database {
  private readonly queries: Pool;
  private readonly transactions: Pool;
  private readonly uses: AsyncLocalStorage<ConnectionUse> = new AsyncLocalStorage();
  private readonly turns: Turns = new Turns();

  constructor(url: string) {
    const ways = waysToConnect(url);
    this.queries = new Pool(ways);
    this.transactions = new Pool(ways);
  }

  readonly query: Query = async (sql, values) => {
    const use = this.currentUse();
    if (!use) return (await this.queries.query(sql, values)).rows;
    const { held, isLock } = use;
    if (!isLock) return held.query(sql, values);
    return ONLY_READS.test(sql)
      ? held.step(() => held.query(sql, values))
      : this.transaction(() => held.query(sql, values));
  };

  /** All of `work` happens, or none. Inside `locked`, it is committed when the lock ends. */
  async transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const use = this.currentUse();
    if (use && !use.isLock) return work(this.query);
    if (use) {
      return use.held.step(async () => {
        const result = await this.inside({ held: use.held, isLock: false, outer: use }, () => work(this.query));
        await use.held.mark();
        return result;
      });
    }
    const held = await HeldConnection.begin(await this.transactions.connect());
    try {
      const result = await this.inside({ held, isLock: false }, () => work(this.query));
      await held.end('commit');
      return result;
    } finally {
      await held.end('rollback').catch(() => undefined);
    }
  }

  /** Nobody else holds `key` until `work` has ended or called `unlock`. What it wrote is then committed, even if it throws. */
  async locked<T>(key: string, work: () => Promise<T>): Promise<T> {
    const lock = (query: Query): Promise<unknown> =>
      query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [`formfolder ${key.replaceAll('\0', '')}`]);
    if (this.currentUse()) return this.transaction(lock).then(work);
    // Those who wait within this process hold no connection.
    return this.turns.take(key, async () => {
      const held = await HeldConnection.begin(await this.transactions.connect());
      try {
        await lock(held.query);
        await held.mark();
        const result = await this.inside({ held, isLock: true }, work);
        await held.end('commit');
        return result;
      } finally {
        await held.end('commit').catch(() => undefined);
      }
    });
  }

  /** Inside `locked`, commits now, which ends the lock and frees its connection. */
  async unlock(): Promise<void> {
    const use = this.currentUse();
    if (use?.isLock) await use.held.end('commit');
  }

  async close(): Promise<void> {
    await Promise.all([this.queries.close(), this.transactions.close()]);
  }

  private currentUse(): ConnectionUse | undefined {
    let use = this.uses.getStore();
    while (use && (use.hasEnded || (use.isLock && !use.held.isOpen))) use = use.outer;
    return use;
  }

  private async inside<T>(beginning: Omit<ConnectionUse, 'hasEnded'>, work: () => Promise<T>): Promise<T> {
    const use = { ...beginning, hasEnded: false };
    try {
      return await this.uses.run(use, work);
    } finally {
      use.hasEnded = true;
    }
  }
}
