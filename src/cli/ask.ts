import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../files/decode.ts';
import { UsageError } from '../files/report.ts';

/** Questions on a terminal. They go to standard error, since standard output may be piped on. */

const SHORTEST_PASSWORD = 8;

export async function ask(question: string, isSecret = false): Promise<string> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({
    input: process.stdin,
    output: isSecret ? silence : process.stderr,
    terminal: true,
  });
  if (isSecret) process.stderr.write(question);
  const answer = await new Promise<string | undefined>((resolve) =>
    terminal.once('close', () => resolve(undefined)).question(question, resolve),
  );
  terminal.close();
  if (isSecret || answer === undefined) process.stderr.write('\n');
  if (answer === undefined) throw new UsageError('Nothing was changed.');
  return answer.trim();
}

function mistakeInPassword(password: string): string | undefined {
  if (password.includes('\n')) return 'A password is one line.';
  return [...password].length < SHORTEST_PASSWORD
    ? `A password needs at least ${SHORTEST_PASSWORD} characters.`
    : undefined;
}

/** A password is never an argument, which other users of the machine and the shell's history would see. */
export async function newPassword(fromStdin: boolean | undefined): Promise<string> {
  if (!process.stdin.isTTY) {
    if (!fromStdin)
      throw new UsageError('There is no terminal to ask for the password. Pipe it in, and add --password-stdin.');
    const password = decodeText(await buffer(process.stdin)).trim();
    const mistake = mistakeInPassword(password);
    if (mistake) throw new UsageError(mistake);
    return password;
  }
  for (;;) {
    const password = await ask('Password: ', true);
    const mistake =
      mistakeInPassword(password) ?? ((await ask('Once more: ', true)) === password ? undefined : 'The two differ.');
    if (!mistake) return password;
    console.error(mistake);
  }
}
