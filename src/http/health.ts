import type { RequestHandler } from 'express';
import type { Services } from '../submission/services.ts';

/** Public, so it gives numbers and never a form's name. */
export function health({ store }: Services): RequestHandler {
  return async (_request, response) => {
    response.set('Cache-Control', 'no-store');
    try {
      await store.probe();
      const entries = await store.outbox.list();
      const waiting = entries.filter((entry) => !entry.failed);
      const oldestSeconds = Math.max(0, Math.round((Date.now() - (waiting[0]?.createdAt ?? Date.now())) / 1000));
      response.json({
        status: 'ok',
        outbox: { waiting: waiting.length, failed: entries.length - waiting.length, oldestSeconds },
      });
    } catch {
      response.status(503).json({ status: 'failing', error: 'Answers cannot be stored at the moment.' });
    }
  };
}
