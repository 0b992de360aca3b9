import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Express } from 'express';
import { errorCode } from '../files/durable.ts';
import { PlainError } from '../files/report.ts';
import { messageClassesFor } from './message-classes.ts';

const MINUTE_MS = 60_000;
/** How long a stop waits for requests in flight. */
const GRACE_MS = 25_000;

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'another program is using that port. Choose a free one with --port',
  EACCES: 'ports below 1024 need special rights. Choose a higher one with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  ENOTFOUND: 'there is no such host. Check --host',
};

export async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new PlainError(
      `Cannot listen on ${host}:${port}: ${ADVICE[errorCode(error) ?? ''] ?? (error as Error).message}.`,
    );
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

export async function finishRequests(server: Server): Promise<void> {
  server.prependListener('request', (_request, response: ServerResponse) => response.setHeader('Connection', 'close'));
  const closed = once(server.close(), 'close');
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await closed;
  clearInterval(idle);
  clearTimeout(deadline);
}

export function serverFor(app: Express): Server {
  // A large upload on a slow line takes long; a connection that has gone silent does not get to.
  const timeouts = { requestTimeout: 60 * MINUTE_MS, keepAliveTimeout: 65_000 };
  return createServer({ ...messageClassesFor(app), ...timeouts }, app).setTimeout(2 * MINUTE_MS);
}
