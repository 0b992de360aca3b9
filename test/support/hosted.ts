import { onTestFinished } from 'vitest';
import { createFormfolder } from '../../dist/index.js';
import { listen, serverFor } from '../../dist/server/listen.js';
import { clientOf, makeSite } from './server.ts';

const ignore = () => undefined;

/**
 * Serves a site from the test's own process, with the built code and over HTTP. A new process spends longer loading
 * its modules than most tests take. A test that stops the server, reads its log or gives it flags needs `startServer`.
 */
export async function hostSite(site, { env = {} } = {}) {
  const logger = { info: ignore, warn: ignore, error: (_details, message) => console.error(message) };
  const { app, close } = await createFormfolder({ root: site.root, env, logger });
  const server = serverFor(app);
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await close();
  });
  return { ...clientOf(await listen(server, 0, '127.0.0.1')), site };
}

/** A site with one form, at `/f`. */
export const hostForm = (definition, { files = {}, env = {} } = {}) =>
  hostSite(makeSite({ 'data/f/config.yaml': definition, ...files }), { env });
