import type { Express } from 'express';
import { channelsFor } from '../delivery/channels.ts';
import { KeptFiles } from '../delivery/kept-files.ts';
import { retryIfSettingsChanged } from '../delivery/mail/changed-settings.ts';
import { Worker } from '../delivery/worker.ts';
import { stackOf } from '../files/logger.ts';
import { sweepEndings } from '../http/access/endings.ts';
import type { PluggedSite } from '../plugins/load.ts';
import { announceInstance } from '../storage/instances.ts';
import { openStore } from '../storage/open.ts';
import { expireRecords } from '../submission/records/deletion.ts';
import type { Services } from '../submission/services.ts';
import { createApp } from './app.ts';

const SWEEP_INTERVAL_MS: number = 60 * 60 * 1000;

export interface Running {
  app: Express;
  close(): Promise<void>;
}

/** Takes over a site's store and starts its deliveries. Listening is left to the caller. */
export async function startSite(site: PluggedSite, dev = false): Promise<Running> {
  const { settings, log } = site;
  const store = await openStore(settings);
  const worker = new Worker(store.outbox, channelsFor(site, store), log);
  const services: Services = {
    ...site,
    dev,
    store,
    wakeWorker: () => worker.wake(),
  };
  let app: Express;
  try {
    app = createApp(services);
    await store.takeOver();
    await site.plugins.readStoredSettings(store);
    const retried = await retryIfSettingsChanged(settings, store);
    if (retried) log.info({ retried }, 'The mail settings have changed, so mail that had failed is tried again.');
  } catch (error) {
    await store.close();
    throw error;
  }
  // A site in files has one instance, and only the editor asks.
  const withdraw = settings.database ? announceInstance(store, () => site.editor.isOn) : undefined;
  await site.plugins.events().emit('startup', undefined, () => ({}));
  worker.start();
  const sweep = (): Promise<void> =>
    store
      .sweep()
      .then(() => new KeptFiles(store).sweep())
      .then(() => expireRecords(services))
      .then(() => sweepEndings(store))
      .catch((error: Error) => log.error(stackOf(error), `Old files could not be swept: ${error.message}`));
  let sweeping = sweep();
  const sweeper = setInterval(() => {
    sweeping = sweeping.then(sweep);
  }, SWEEP_INTERVAL_MS).unref();

  return {
    app,
    async close() {
      clearInterval(sweeper);
      await site.plugins.events().emit('shutdown', undefined, () => ({}));
      await Promise.all([worker.stop(), sweeping, withdraw?.()]);
      await store.close();
    },
  };
}
