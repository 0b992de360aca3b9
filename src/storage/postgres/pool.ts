import pg from 'pg';

const CONNECT_MS = 5000;
const QUERY_MS = 30_000;
const CONNECTIONS = 10;
/** A refusal may have been a passing fault, and must not leave the connections unencrypted for good. */
const REFUSAL_REMEMBERED_MS = 60_000;

function poolFor(way: pg.ClientConfig): pg.Pool {
  return (
    new pg.Pool({
      ...way,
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
      .on('connect', (client) => client.on('error', () => undefined))
  );
}

/** Either reason may be the one that helps, as with a wrong password on a server that insists on TLS. */
function bothReasons(first: Error, second: Error): Error {
  const reasons = new Set([first.message, second.message].filter((reason) => !/does not support SSL/.test(reason)));
  return Object.assign(second, { message: [...reasons].join('; ') });
}

/** Connections that are made in the first of two ways that the server takes, such as with TLS or else without. */
export class Pool {
  private readonly first: pg.Pool;
  private readonly second?: pg.Pool;
  private skipFirstUntil = 0;

  constructor([first = {}, second]: pg.ClientConfig[]) {
    this.first = poolFor(first);
    this.second = second && poolFor(second);
  }

  async connect(): Promise<pg.PoolClient> {
    const { first, second } = this;
    if (!second) return first.connect();
    if (performance.now() < this.skipFirstUntil) {
      return second.connect().catch((error: Error) => {
        this.skipFirstUntil = 0;
        throw error;
      });
    }
    return first.connect().catch(async (refusal: Error) => {
      // A busy pool or a silent server has refused nothing.
      if (/timeout/.test(refusal.message)) throw refusal;
      const client = await second.connect().catch((error: Error) => Promise.reject(bothReasons(refusal, error)));
      this.skipFirstUntil = performance.now() + REFUSAL_REMEMBERED_MS;
      return client;
    });
  }

  async query(sql: string, values?: unknown[]): Promise<pg.QueryResult> {
    const client = await this.connect();
    try {
      const result = await client.query(sql, values);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.first, this.second].map((pool) => pool?.ending || pool?.end()));
  }
}
