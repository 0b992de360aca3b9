import { type ChildProcess, fork } from 'node:child_process';
import { PlainError } from '../files/report.ts';
import { Turns } from '../storage/turns.ts';
import type { TaskResult, Tasks } from './process/main.ts';

/**
 * Runs Typst and sharp in a process of their own, which starts with the first PDF. Unlike a thread, it can be stopped in
 * the middle of native code, it can crash without the server, and it gives all its memory back when it ends.
 */

const IDLE_MS = 30_000;
const LONGEST_TASK_MS = 60_000;

export type Ask = <Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

const turns: Turns = new Turns();
let running: ChildProcess | undefined;
let idleTimer: NodeJS.Timeout | undefined;
let waiting = 0;

export const countWaitingPdfs = (): number => waiting;

function start(): ChildProcess {
  // The server's own flags, such as a debugger's port, are not for it.
  const child = fork(new URL('process/main.js', import.meta.url), {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('error', () => stop(child)).on('exit', () => stop(child));
  // While it works, the timer of its task keeps the program alive.
  child.unref();
  child.channel?.unref();
  return child;
}

function stop(child: ChildProcess | undefined): void {
  child?.kill('SIGKILL');
  if (running === child) running = undefined;
}

function run(name: keyof Tasks, input: unknown, signal: AbortSignal | undefined): Promise<unknown> {
  signal?.throwIfAborted();
  running ??= start();
  const child = running;
  return new Promise((resolve, reject) => {
    const end = (reply: TaskResult): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      child.off('message', end).off('exit', onExit).off('error', onError);
      if ('error' in reply) reject(new PlainError(reply.error));
      else resolve(reply.result);
    };
    const giveUp = (error: string): void => {
      end({ error });
      stop(child);
    };
    const onExit = (code: number | null, by: string | null): void =>
      giveUp(`The process that makes PDFs ended with ${by ?? `status ${code}`}.`);
    const onError = ({ message }: Error): void => giveUp(`The process that makes PDFs failed: ${message}`);
    const onAbort = (): void => giveUp('The server is shutting down.');
    const timer = setTimeout(() => giveUp(`It took more than ${LONGEST_TASK_MS / 1000} seconds.`), LONGEST_TASK_MS);
    signal?.addEventListener('abort', onAbort);
    child.on('message', end).on('exit', onExit).on('error', onError).send({ name, input });
  });
}

/** Gives `work` the process to itself, once the PDFs before it are done. */
export async function withTypesetter<T>(work: (ask: Ask) => Promise<T>, signal?: AbortSignal): Promise<T> {
  waiting++;
  clearTimeout(idleTimer);
  try {
    return await turns.take('', () => work(((name, input) => run(name, input, signal)) as Ask));
  } finally {
    if (!--waiting) idleTimer = setTimeout(() => stop(running), IDLE_MS).unref();
  }
}
