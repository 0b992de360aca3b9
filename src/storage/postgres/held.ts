import pg from 'pg';
import { Turns } from '../turns.ts';
import type { Query } from './database.ts';

/** A connection that is taken out of its pool for one transaction. */
export class HeldConnection {
  /** Once `end` is called, what comes later needs another connection. */
  isOpen = true;
  private readonly turns: Turns = new Turns();
  private isMarked = false;
  /** A fault of the connection itself, after which there is no use in waiting for another answer. */
  private loss?: Error;

  private constructor(private readonly client: pg.PoolClient) {}

  static async begin(client: pg.PoolClient): Promise<HeldConnection> {
    const held = new HeldConnection(client);
    try {
      // Whoever has waited for a lock must see what its last holder wrote, whatever the database's default is.
      // And an instance that vanishes without closing its connection must not keep its locks.
      await held.query("begin isolation level read committed; set local idle_in_transaction_session_timeout = '2min'");
      return held;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  readonly query: Query = async (sql, values) => (await this.send(sql, values)).rows;

  /** What is done up to here stays, even if a later step fails. */
  async mark(): Promise<void> {
    await this.send(this.isMarked ? 'release step; savepoint step' : 'savepoint step');
    this.isMarked = true;
  }

  /** Runs one piece of work at a time. One that fails is undone back to the last `mark`, and the transaction goes on. */
  step<T>(work: () => Promise<T>): Promise<T> {
    return this.turns.take('', async () => {
      try {
        return await work();
      } catch (error) {
        await this.send('rollback to step').catch(() => undefined);
        throw error;
      }
    });
  }

  /** Waits for the steps under way, and gives the connection back. Only the first call counts. */
  async end(how: 'commit' | 'rollback'): Promise<void> {
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      const { command } = await this.turns.take('', () => this.send(how));
      // PostgreSQL answers the commit of a failed transaction with a rollback, and with no error.
      if (command.toLowerCase() !== how) throw new Error('the transaction was rolled back');
    } finally {
      this.client.release(this.loss);
    }
  }

  private async send(sql: string, values?: unknown[]): Promise<pg.QueryResult> {
    if (this.loss) throw this.loss;
    try {
      return await this.client.query(sql, values);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) this.loss = error as Error;
      throw error;
    }
  }
}
