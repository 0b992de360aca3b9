import { once } from 'node:events';
import { Agent, type ClientRequest, type IncomingMessage, request } from 'node:http';
import { untilClosed } from './sockets.ts';

/** One HTTP POST, which counts as accepted only if the whole body was written. */

const SILENCE_MS = 15_000;
const LONGEST_MS: number = 5 * 60 * 1000;
const CLOSE_MS = 5000;

export interface OutgoingPost {
  url: URL;
  headers: Record<string, string>;
  body: AsyncIterable<Buffer>;
  signal: AbortSignal;
  /** After any other status, the rest of the body is not worth sending. */
  isSuccess(status: number): boolean;
}

/** By callback and not by `pipe`: once a response is complete, Node no longer tells the request that it has drained. */
async function writeAll(outgoing: ClientRequest, body: AsyncIterable<Buffer>): Promise<void> {
  for await (const chunk of body) {
    await new Promise<void>((resolve, reject) => outgoing.write(chunk, (error) => (error ? reject(error) : resolve())));
  }
  await new Promise<void>((resolve) => outgoing.end(resolve));
}

async function exchange(outgoing: ClientRequest, { body, isSuccess }: OutgoingPost): Promise<IncomingMessage> {
  const broken = new Promise<never>((_resolve, reject) => {
    outgoing.on('error', reject).on('close', () => reject(new Error('it closed the connection')));
  });
  let isWritten = false;
  const writing = writeAll(outgoing, body).then(() => {
    isWritten = true;
  });
  const answering = once(outgoing, 'response') as Promise<[IncomingMessage]>;
  const [response] = await Promise.race([answering, writing.then(() => answering), broken]);
  const status = response.on('error', () => undefined).statusCode ?? 0;
  if (!isSuccess(status)) return response;

  const { socket } = response;
  const wasEarly = !isWritten;
  const cutShort = (): never => {
    throw new Error(`it answered ${status}, but did not take the whole post`);
  };
  // The response is not read before this, since Node may close the connection at its end.
  if (wasEarly) await Promise.race([writing, broken]).catch(cutShort);
  // Closing with something unread would reset the connection, and drop what the system has not sent yet.
  response.resume();
  const fault = await untilClosed(socket.end(), CLOSE_MS);
  // Some servers reset every connection. So a reset is a fault only if the answer came before the whole post was sent.
  return fault && wasEarly ? cutShort() : response;
}

export async function post(given: OutgoingPost): Promise<IncomingMessage> {
  const { url, headers, signal } = given;
  const client = url.protocol === 'https:' ? await import('node:https') : { Agent, request };
  // Told `Connection: close`, a receiver that answers at once would stop reading.
  const agent = new client.Agent({ keepAlive: true });
  const outgoing = client.request(url, { method: 'POST', headers, signal, timeout: SILENCE_MS, agent });
  const giveUp = (): void => void outgoing.destroy(new Error('it did not answer in time'));
  const deadline = setTimeout(giveUp, LONGEST_MS);
  try {
    return await exchange(outgoing.on('timeout', giveUp), given);
  } finally {
    clearTimeout(deadline);
    outgoing.destroy();
    agent.destroy();
  }
}
