import { onTestFinished } from 'vitest';
import { createFormfolder } from '../../dist/index.js';
import { listen, serverFor } from '../../dist/server/listen.js';
import { clientOf, makeSite } from './server.ts';

/**
 * Serves a site from the test's own process, with the built code and over HTTP. A new process spends longer loading
 * its modules than most tests take. A test that stops the server or gives it flags needs `startServer`.
 */
export async function hostSite(site, { env = {} } = {}) {
  const lines = [];
  const note = (details, message) => void lines.push(JSON.stringify({ ...details, message }));
  const logger = { info: note, warn: note, error: note };
  const { app, close } = await createFormfolder({ root: site.root, env, logger });
  const server = serverFor(app);
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await close();
  });
  return { ...clientOf(await listen(server, 0, '127.0.0.1')), site, log: () => lines.join('\n') };
}

/** A site with one form, at `/f`. */
export const hostForm = (definition, { files = {}, env = {} } = {}) =>
  hostSite(makeSite({ 'data/f/config.yaml': definition, ...files }), { env });
