import { type RequestHandler, Router } from 'express';
import { Sessions } from '../http/access/sessions.ts';
import type { FileTaker } from '../http/body/multipart.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { readFields } from '../http/body/posted-form.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { isCrossSite } from '../http/request/cross-site.ts';
import { isSameSecret } from '../site/accounts/secrets.ts';
import type { Services } from '../submission/services.ts';
import { troubleIn } from './outbox.ts';
import { ADMIN_ROUTES, type AdminRoute } from './routes.ts';
import { Screen } from './screen.ts';
import { showSignIn } from './sign-in.ts';

/** What every request to the admin pages goes through. */

/** It keeps a little more than `limits.definitionSize`, by which the page knows that the file is too large. */
function keepUploadIn(screen: Screen): FileTaker {
  return async (_name, name, stream) => {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > screen.services.settings.limits.definitionSize) break;
    }
    screen.upload = { name, bytes: Buffer.concat(chunks) };
  };
}

function answerIfAllowed(route: AdminRoute, screen: Screen, posted: PostedForm): Promise<void> | void {
  const { request, staff, scope } = screen;
  if (route.isFor === 'anyone') return route.answer(screen, posted);
  const isChange = request.method === 'POST';
  // A note is shown again, so that a sign-in which has run out does not cost what was typed.
  const unsaved = posted.first('note')?.trim();
  if (!staff) return showSignIn(screen, { next: isChange && !unsaved ? '' : request.url, unsaved }, 401);
  if (route.isFor === 'admin' && !scope.isAdmin) throw new HttpError(403, 'Only an admin may do this.');
  if (route.path.endsWith('*name') && !scope.has(screen.formName)) throw new HttpError(404);
  if (!isChange || isSameSecret(posted.first('_csrf') ?? '', staff.id)) return route.answer(screen, posted);
  if (!unsaved) throw new HttpError(403, 'This page is from an earlier sign-in. Go back, reload it and try again.');
  const reason = 'This note is from an earlier sign-in, so it is not saved yet. A new status must be set again too.';
  const retryUrl = screen.url() + request.url;
  return screen.show('unsaved', { title: 'Nothing was saved', reason, unsaved, retryUrl }, 403);
}

function handlerFor(route: AdminRoute, services: Services): RequestHandler {
  const { store, settings, log, plugins } = services;
  const refuseAsUnreachable = ({ message }: Error): never => {
    log.error({}, `The store cannot be used: ${message}`);
    throw new HttpError(
      503,
      'The database or disk that holds the answers cannot be used just now. The log has the cause.',
    );
  };
  return async (request, response) => {
    const screen = new Screen(request, response, services);
    response.set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex', 'X-Frame-Options': 'DENY' });
    // Sites that may frame the forms may not frame these pages.
    response.set(
      'Content-Security-Policy',
      response.get('Content-Security-Policy')?.replace(/frame-ancestors[^;]*/, "frame-ancestors 'none'"),
    );
    if (request.method === 'POST' && isCrossSite(request, settings.baseUrl))
      throw new HttpError(403, 'This came from another site.');
    try {
      screen.staff = await new Sessions(screen, services).staff();
      if (screen.staff) {
        await plugins.readStoredSettings(store);
        screen.trouble = await troubleIn(screen.scope);
      }
      const takeFile = route.takesFile && screen.scope.isAdmin ? keepUploadIn(screen) : undefined;
      await answerIfAllowed(route, screen, await readFields(request, services, takeFile));
    } catch (error) {
      if (!(error instanceof HttpError)) await store.probe().catch(refuseAsUnreachable);
      throw error;
    }
  };
}

export function adminRouter(services: Services): Router {
  // The first account turns the pages on, with no restart.
  const router = Router().use((_request, _response, next) =>
    next(services.accounts.hasAdminPages ? undefined : 'router'),
  );
  for (const route of ADMIN_ROUTES) router[route.method](route.path, handlerFor(route, services));
  return router;
}
