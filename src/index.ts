import type { Express } from 'express';
import { createLogger, type Logger } from './files/logger.ts';
import { openPluggedSite } from './plugins/load.ts';
import { greet } from './server/greeting.ts';
import { startSite } from './server/start.ts';

export type { ElementDefinition, ElementModule, FormInfo, Plugin, PluginEvents } from './plugins/api.ts';

export interface FormfolderOptions {
  /** The site's folder; the current one unless given. */
  root?: string;
  /** Read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Takes the log, which otherwise goes to standard output. A pino logger fits. */
  logger?: Logger;
}

export interface Formfolder {
  /** Listen with it, or mount it under a path. */
  app: Express;
  /** Stops the deliveries and frees the site for another server. Close your HTTP server first. */
  close(): Promise<void>;
}

export async function createFormfolder(options: FormfolderOptions = {}): Promise<Formfolder> {
  const { root = '.', env = process.env, logger = createLogger() } = options;
  const site = await openPluggedSite({ root, env, log: logger });
  const { app, close } = await startSite(site);
  greet(site);
  return { app, close };
}
