import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findPostgres } from './engines/installed.js';
import { freePort } from './ports.ts';
import { untilLogged } from './started.ts';

const PASSWORD = 'for-tests';

/** PostgreSQL refuses to run as root. */
function userToRunAs() {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })));
  return { uid, gid };
}

/** Starts a PostgreSQL on loopback. `prepare` may change the files of its data folder first. */
export async function startPostgres(prepare = (_dataFolder) => undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'formfolder-postgres-'));
  const [dataFolder, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  const user = userToRunAs();
  writeFileSync(passwordFile, PASSWORD);
  if (user) for (const path of [folder, passwordFile]) chownSync(path, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
  await promisify(execFile)(
    join(findPostgres(), 'initdb'),
    ['--username=postgres', '--auth=password', `--pwfile=${passwordFile}`, '--encoding=UTF8', '--no-sync', dataFolder],
    options,
  );
  prepare(dataFolder);

  const port = await freePort();
  let stopRunning = async () => undefined;
  async function start() {
    const settings = ['-D', dataFolder, '-h', '127.0.0.1', '-p', String(port), '-c', 'unix_socket_directories='];
    const child = spawn(join(findPostgres(), 'postgres'), settings, options);
    const exited = once(child, 'close');
    stopRunning = async () => {
      // This signal does not wait for clients to leave.
      child.kill('SIGINT');
      await exited;
    };
    await untilLogged(child, 'ready to accept connections');
  }
  await start();
  return {
    url: `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/postgres`,
    start,
    stop: () => stopRunning(),
    async remove() {
      await stopRunning();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
