import { Router } from 'express';
import { PlainError } from '../../files/report.ts';
import { findAsset } from '../../plugins/assets.ts';
import type { Services } from '../../submission/services.ts';
import { sendFile } from '../reply/files.ts';
import { HttpError } from '../reply/http-error.ts';
import { allowOrigin, isCrossSite } from '../request/cross-site.ts';

/** Express's body parsers mark the faults that are the request's, and whose message its sender may see. */
function asSendersFault(error: unknown): HttpError | undefined {
  const { status = 0, expose, message }: { status?: number; expose?: boolean; message?: string } = Object(error);
  return expose === true && status >= 400 && status < 500 ? new HttpError(status, message) : undefined;
}

/** The plugins' public files and routes. */
export function pluginRoutes({ plugins, settings, store }: Services): Router {
  const router = Router().get('/_assets/plugins/:plugin/*file', (request, response) => {
    const plugin = plugins.named(request.params.plugin);
    const found = plugin && findAsset(plugin.found, [Object(request.params).file].flat().join('/'));
    if (!found) throw new HttpError(404);
    if (request.query.v) response.set('Cache-Control', 'public, max-age=31536000, immutable');
    sendFile(response, found.path);
  });

  for (const plugin of plugins.loaded) {
    for (const { method, path, handler } of plugin.routes) {
      try {
        router[method.toLowerCase() as 'get'](path, async (request, response, next) => {
          const isForeign =
            method !== 'GET' && !allowOrigin(request, response, settings) && isCrossSite(request, settings.baseUrl);
          if (isForeign) throw new HttpError(403, 'This came from another site.');
          // A route may have no need of the database, so it runs while that is down.
          await plugins.readStoredSettings(store).catch(() => undefined);
          const fail = (error: unknown): void => {
            const httpError = asSendersFault(error);
            if (!httpError) plugin.report(`its route ${path}`, error);
            next(httpError ?? new HttpError(500));
          };
          try {
            await handler(request, response, (error?: unknown) => (error instanceof Error ? fail(error) : next()));
          } catch (error) {
            fail(error);
          }
        });
      } catch (error) {
        throw new PlainError(
          `The plugin ${plugin.name} could not be loaded: its route ${path} is malformed: ${(error as Error).message}`,
        );
      }
    }
  }
  return router;
}
