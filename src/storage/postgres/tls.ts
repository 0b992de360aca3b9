import { existsSync, readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';

/** Reads `sslmode` as psql does. Left to itself, pg takes `prefer`, `require` and `verify-ca` for `verify-full`. */

/** For each mode, whether to encrypt: at the first try, and at the second if there is one. */
const TRIES: Map<string, boolean[]> = new Map([
  ['disable', [false]],
  ['allow', [false, true]],
  ['prefer', [true, false]],
  ['require', [true]],
  ['verify-ca', [true]],
  ['verify-full', [true]],
]);

/** pg lets any of these in an address overrule the options that it is given. */
const TLS_PARAMETER = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|uselibpqcompat)(=|$)/;

/** A file that only the environment names may be meant for other programs, and need not exist. */
function readNamedFile(name: string, parameters: URLSearchParams): string | undefined {
  const fromEnvironment = process.env[`PG${name.toUpperCase()}`];
  const path = parameters.get(name) || (fromEnvironment && existsSync(fromEnvironment) && fromEnvironment);
  return path ? readFileSync(path, 'utf8') : undefined;
}

function tlsOptions(mode: string, parameters: URLSearchParams): ConnectionOptions {
  const ca = parameters.get('sslrootcert') === 'system' ? undefined : readNamedFile('sslrootcert', parameters);
  const own = { ca, cert: readNamedFile('sslcert', parameters), key: readNamedFile('sslkey', parameters) };
  if (ca && mode !== 'verify-full') return { ...own, checkServerIdentity: () => undefined };
  // Anyone can get a certificate from a public authority, so there `verify-ca` checks the name too.
  return { ...own, rejectUnauthorized: mode.startsWith('verify-') || parameters.get('sslrootcert') === 'system' };
}

function modeOf(parameters: URLSearchParams): string | undefined {
  const written = parameters.getAll('sslmode').at(-1);
  if (written) return written;
  if (parameters.get('sslrootcert') === 'system') return 'verify-full';
  if (parameters.has('ssl')) return undefined;
  const asksForTls = ['sslrootcert', 'sslcert', 'sslkey', 'sslnegotiation'].some((name) => parameters.has(name));
  return process.env.PGSSLMODE || (asksForTls ? undefined : 'prefer');
}

/** The ways to connect to `url`, in the order in which to try them. */
export function waysToConnect(url: string): pg.ClientConfig[] {
  const [, address, query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  const parameters = new URLSearchParams(query);
  const mode = modeOf(parameters) ?? '';
  const tries = TRIES.get(mode);
  // What psql does not know, such as `ssl=true` or `no-verify`, keeps the meaning that pg gives it.
  if (!tries) return [{ connectionString: url }];
  const rest = query.split('&').filter((pair) => !TLS_PARAMETER.test(pair));
  const connectionString = `${address}?${rest.join('&')}`;
  const { host } = new pg.Client({ connectionString, ssl: true });
  // A socket on this machine is never encrypted.
  if (host.startsWith('/')) return [{ connectionString, ssl: false }];
  return tries.map((encrypts) => ({ connectionString, ssl: encrypts && tlsOptions(mode, parameters) }));
}
