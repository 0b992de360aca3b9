import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode } from '../files/durable.ts';
import { createLogger } from '../files/logger.ts';
import { PlainError } from '../files/report.ts';
import { openPluggedSite } from '../plugins/load.ts';
import { startSite } from '../server/start.ts';

export interface ServeOptions {
  root: string;
  port?: number;
  host?: string;
  dev?: boolean;
}

const MINUTE_MS = 60_000;
/** How long a stop waits for requests in flight. */
const GRACE_MS = 25_000;

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'another program is using that port. Choose a free one with --port',
  EACCES: 'ports below 1024 need special rights. Choose a higher one with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  ENOTFOUND: 'there is no such host. Check --host',
};

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new PlainError(
      `Cannot listen on ${host}:${port}: ${ADVICE[errorCode(error) ?? ''] ?? (error as Error).message}.`,
    );
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

async function finishRequests(server: Server): Promise<void> {
  server.prependListener('request', (_request, response: ServerResponse) => response.setHeader('Connection', 'close'));
  const closed = once(server.close(), 'close');
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await closed;
  clearInterval(idle);
  clearTimeout(deadline);
}

export async function serve({ root, port, host, dev }: ServeOptions): Promise<void> {
  const log = createLogger();
  const site = await openPluggedSite({ root, env: process.env, log });
  // What is acknowledged is on disk already, so going on after a plugin's stray fault risks no answer.
  for (const fault of ['uncaughtException', 'unhandledRejection'])
    process.on(fault, (error) => site.plugins.reportStray(error));
  const running = await startSite(site, dev);
  if (dev) log.warn({}, 'With --dev, visitors see the mistakes in your files. Leave it off in production.');
  // A large upload on a slow line takes long; a connection that has gone silent does not get to.
  const server = createServer({ requestTimeout: 60 * MINUTE_MS, keepAliveTimeout: 65_000 }, running.app).setTimeout(
    2 * MINUTE_MS,
  );
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).once('SIGINT', resolve));
  try {
    const url = await listen(server, port ?? site.settings.port, host ?? site.settings.host);
    log.info({ url }, `formfolder is listening on ${url}`);
    await stopped;
    log.info({}, 'Stopping once the requests in flight have finished.');
    await finishRequests(server);
  } finally {
    await running.close();
  }
}
