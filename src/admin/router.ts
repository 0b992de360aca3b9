import { type RequestHandler, Router } from 'express';
import { Sessions } from '../http/access/sessions.ts';
import type { FileTaker } from '../http/body/multipart.ts';
import { PostedForm } from '../http/body/posted-fields.ts';
import { readFields } from '../http/body/posted-form.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { isCrossSite } from '../http/request/cross-site.ts';
import { isSameSecret } from '../site/accounts/secrets.ts';
import { SETTINGS_FILE } from '../site/settings.ts';
import type { Services } from '../submission/services.ts';
import { troubleIn } from './outbox.ts';
import { ADMIN_ROUTES, type AdminRoute } from './routes.ts';
import { Screen } from './screen.ts';
import { showSignIn } from './sign-in.ts';

/** What every request to the admin pages goes through. */

/** It keeps a little more than `limit`, by which the page knows that the file is too large. */
function keepUploadIn(screen: Screen, limit: number): FileTaker {
  return async (_name, name, stream) => {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
    screen.upload = { name, bytes: Buffer.concat(chunks) };
  };
}

/** Why someone who is signed in may not have this page. */
function objectionTo({ isFor, path }: AdminRoute, { scope, formName, services }: Screen): HttpError | undefined {
  if (isFor === 'admin' && !scope.isAdmin) return new HttpError(403, 'Only an admin may do this.');
  if (isFor === 'author' && !services.editor.isOn)
    return new HttpError(404, `The editor is off. \`editor: true\` in ${SETTINGS_FILE} turns it on.`);
  if (isFor === 'author' && !scope.writesAny) return new HttpError(403, 'Only an author or an admin may do this.');
  const isInScope = !path.endsWith('*name') || (isFor === 'author' ? scope.writes(formName) : scope.has(formName));
  if (isInScope) return undefined;
  // They know of this form already, so nothing is given away.
  if (scope.writes(formName))
    return new HttpError(403, 'You may edit this form, but its answers are not yours to read.');
  return scope.has(formName)
    ? new HttpError(403, 'You may read this form’s answers, but not edit it.')
    : new HttpError(404);
}

async function readPost(route: AdminRoute, screen: Screen): Promise<PostedForm> {
  const { request, services, staff } = screen;
  const { limits } = services.settings;
  if (route.isPreview) return new PostedForm(limits, { language: services.languages.standard });
  const limit = route.takesFile && staff && !objectionTo(route, screen) && limits[route.takesFile];
  return readFields(request, services, limit ? keepUploadIn(screen, limit) : undefined);
}

function answerIfAllowed(route: AdminRoute, screen: Screen, posted: PostedForm): Promise<void> | void {
  const { request, staff } = screen;
  if (route.isFor === 'anyone') return route.answer(screen, posted);
  const isChange = request.method === 'POST' && !route.isPreview;
  // A note or a definition is shown again, so that a sign-in which has run out does not cost what was typed.
  const [unsaved, unsavedDefinition] = [posted.first('note')?.trim(), posted.first('definition')];
  const next = isChange && !unsaved && !unsavedDefinition ? '' : request.url;
  if (!staff) return showSignIn(screen, { next, unsaved, unsavedDefinition }, 401);
  const objection = objectionTo(route, screen);
  if (objection) throw objection;
  if (!isChange || isSameSecret(posted.first('_csrf') ?? '', staff.id)) return route.answer(screen, posted);
  const advice = 'This page is from an earlier sign-in. Go back, reload it and try again.';
  if (unsavedDefinition)
    return screen.show('unsaved', { title: 'Nothing was saved', reason: advice, unsavedDefinition }, 403);
  if (!unsaved) throw new HttpError(403, advice);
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
    const [frameOption, ancestors] = route.isPreview ? ['SAMEORIGIN', "'self'"] : ['DENY', "'none'"];
    response.set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex', 'X-Frame-Options': frameOption });
    // Sites that may frame the forms may not frame these pages.
    response.set(
      'Content-Security-Policy',
      response.get('Content-Security-Policy')?.replace(/frame-ancestors[^;]*/, `frame-ancestors ${ancestors}`),
    );
    if (request.method === 'POST' && isCrossSite(request, settings.baseUrl))
      throw new HttpError(403, 'This came from another site.');
    try {
      screen.staff = await new Sessions(screen, services).staff();
      if (screen.staff) {
        await plugins.readStoredSettings(store);
        // The editor asks at every pause in the typing, and has no room for this.
        if (route.isFor !== 'author') screen.trouble = await troubleIn(screen.scope);
      }
      await answerIfAllowed(route, screen, await readPost(route, screen));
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
