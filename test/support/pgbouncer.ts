import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findPgBouncer } from './engines/installed.js';
import { freePort } from './ports.ts';
import { sql } from './postgres.ts';
import { untilLogged } from './started.ts';

/** Puts a real PgBouncer in transaction mode before a database until the test ends, and gives its address. */
export async function startPgBouncer(databaseUrl, poolSize) {
  const { hostname, port, pathname, username, password } = new URL(databaseUrl);
  const [{ schema }] = await sql(databaseUrl, 'select current_schema() as schema');
  const login = `user=${decodeURIComponent(username)}${password && ` password='${decodeURIComponent(password)}'`}`;
  const listenPort = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'formfolder-pgbouncer-'));
  chmodSync(folder, 0o755);
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]
forms = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} ${login} connect_query='set search_path = ${schema}'
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listenPort}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = ${poolSize}
`,
  );
  // It refuses to run as root.
  const asUser = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const child = spawn(findPgBouncer(), [...asUser, join(folder, 'pgbouncer.ini')]);
  const exited = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true });
  });
  await untilLogged(child, 'process up');
  return `postgres://forms@127.0.0.1:${listenPort}/forms`;
}
