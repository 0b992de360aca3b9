import type { RequestHandler } from 'express';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { stackOf } from '../../files/logger.ts';
import type { Services } from '../../submission/services.ts';

/** The folder of a form that stores nothing may well be read-only. */
async function probeForms({ store, catalogue }: Services): Promise<void> {
  if (!store.probeFolder) return;
  for (const { form } of catalogue.all()) if (form && storageModeOf(form).keepsAnswers) await store.probeFolder(form);
}

/** Public, so it gives numbers and never a form's name. The cause of a failure goes to the log, once. */
export function health(services: Services): RequestHandler {
  const { store, log } = services;
  let isFailing = false;
  return async (_request, response) => {
    response.set('Cache-Control', 'no-store');
    try {
      await store.probe();
      await probeForms(services);
      const entries = await store.outbox.list();
      const waiting = entries.filter((entry) => !entry.failed);
      const oldestSeconds = Math.max(0, Math.round((Date.now() - (waiting[0]?.createdAt ?? Date.now())) / 1000));
      isFailing = false;
      response.json({
        status: 'ok',
        outbox: { waiting: waiting.length, failed: entries.length - waiting.length, oldestSeconds },
      });
    } catch (error) {
      if (!isFailing) log.error(stackOf(error), `Answers cannot be stored: ${(error as Error).message}`);
      isFailing = true;
      response.status(503).json({ status: 'failing', error: 'Answers cannot be stored at the moment.' });
    }
  };
}
