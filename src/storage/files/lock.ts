import { randomBytes } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, ignoreMissing, writeDurably } from '../../files/durable.ts';
import { Locked } from '../store.ts';

/**
 * Each process puts down a file of its own and then looks at the others', so two that start together
 * cannot both win. A file counts only while its process lives.
 */

const HEARTBEAT_MS = 1000;
const SILENCE_MS = 4000;

interface Holder {
  pid: number;
  host: string;
  /** Process ids mean something only within one of these. */
  space: string;
  started?: string;
}

function quietly(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** On Linux, tells a running process from one that has ended, and from a later one that has got the same id. */
function startOf(pid: number): string | undefined {
  const fields = quietly(() => readFileSync(`/proc/${pid}/stat`, 'utf8'))
    ?.split(') ')
    .at(-1)
    ?.split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

async function isAlive(path: string, holder: Holder, me: Holder): Promise<boolean> {
  if (holder.space === me.space) {
    try {
      process.kill(holder.pid, 0);
    } catch (error) {
      if (errorCode(error) === 'ESRCH') return false;
    }
    const started = startOf(holder.pid);
    if (started) return started === holder.started;
  }
  // Another machine or container can be judged only by whether it keeps touching its file.
  const beatOf = async (): Promise<number | undefined> => (await stat(path).catch(ignoreMissing))?.mtimeMs;
  const first = await beatOf();
  for (let waited = 0; waited < SILENCE_MS; waited += 200) {
    await sleep(200);
    const beat = await beatOf();
    if (beat !== first) return beat !== undefined;
  }
  return false;
}

async function findRival(folder: string, own: string, me: Holder): Promise<Holder | undefined> {
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if (path === own || !name.endsWith('.json')) continue;
    const holder = await readFile(path, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (holder && (await isAlive(path, holder, me))) return holder;
    await rm(path, { force: true });
  }
  return undefined;
}

/** Gives the function that releases the lock. `guarded` is what the refusal names. */
export async function acquireLock(folder: string, guarded: string): Promise<() => Promise<void>> {
  const boot = quietly(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim());
  const space = [hostname(), boot, quietly(() => readlinkSync('/proc/self/ns/pid'))].join();
  const me: Holder = { pid: process.pid, host: hostname(), space, started: startOf(process.pid) };
  const own = join(folder, `${process.pid}-${randomBytes(4).toString('hex')}.json`);
  await mkdir(folder, { recursive: true });

  for (let triesLeft = 3; ; triesLeft--) {
    await writeDurably(own, JSON.stringify(me));
    const heartbeat = setInterval(
      () => utimes(own, new Date(), new Date()).catch(() => undefined),
      HEARTBEAT_MS,
    ).unref();
    const release = (): Promise<void> => {
      clearInterval(heartbeat);
      return rm(own, { force: true }).catch(() => undefined);
    };
    const rival = await findRival(folder, own, me);
    if (!rival) return release;
    await release();
    if (!triesLeft) {
      throw new Locked(
        `Another formfolder server (process ${rival.pid} on ${rival.host}) is already running on ${guarded}. ` +
          "Two servers on the same files would overwrite each other's answers, so stop that one first.",
      );
    }
    // The rival may be starting too, and giving way as we do.
    await sleep(Math.random() * 100);
  }
}
