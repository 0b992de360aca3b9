import { createLogger } from '../files/logger.ts';
import { openPluggedSite } from '../plugins/load.ts';
import { greet, tellOfSharedForms } from '../server/greeting.ts';
import { finishRequests, listen, serverFor } from '../server/listen.ts';
import { startSite } from '../server/start.ts';

export interface ServeOptions {
  root: string;
  port?: number;
  host?: string;
  dev?: boolean;
}

export async function serve({ root, port, host, dev }: ServeOptions): Promise<void> {
  const log = createLogger();
  const site = await openPluggedSite({ root, env: process.env, log });
  // What is acknowledged is on disk already, so going on after a plugin's stray fault risks no answer.
  for (const fault of ['uncaughtException', 'unhandledRejection'])
    process.on(fault, (error) => site.plugins.reportStray(error));
  const running = await startSite(site, dev);
  if (dev) log.warn({}, 'With --dev, visitors see the mistakes in your files. Leave it off in production.');
  const server = serverFor(running.app);
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).once('SIGINT', resolve));
  try {
    const url = await listen(server, port ?? site.settings.port, host ?? site.settings.host);
    log.info({ url }, `formfolder is listening on ${url}`);
    greet(site, site.settings.baseUrl ?? url);
    tellOfSharedForms(site).catch(({ message }: Error) =>
      log.error({}, `The forms could not be looked through: ${message}`),
    );
    await stopped;
    log.info({}, 'Stopping once the requests in flight have finished.');
    await finishRequests(server);
  } finally {
    await running.close();
  }
}
