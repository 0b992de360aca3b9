import { type Request, type RequestHandler, Router } from 'express';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { readFields } from '../http/body/posted-form.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { clientOf } from '../http/request/client-address.ts';
import { isCrossSite } from '../http/request/cross-site.ts';
import type { Services } from '../submission/services.ts';
import { sendExport } from './download.ts';
import { showSubmissions } from './inbox/list.ts';
import { saveStatusAndRemark, showSubmission } from './inbox/record.ts';
import { actOnSeveral, deleteSubmissions } from './inbox/several.ts';
import { discardEntry, retryDelivery, showEntry, showOutbox, troubleIn } from './outbox.ts';
import { showForms } from './overview.ts';
import { actOnPerson, showPeople } from './people/pages.ts';
import { savePluginSettings, showPluginSettings, showPlugins } from './plugins.ts';
import { Screen } from './screen.ts';
import { Sessions } from './session.ts';
import { sendQrCode } from './sharing.ts';
import { showSummary } from './summary/index.ts';

const SIGN_INS_A_MINUTE = 10;

/**
 * A proxy need not say that it ends TLS, so an https `baseUrl` counts too. Only a browser that names an http origin, as
 * through a tunnel, is known not to use it, and would drop a secure cookie.
 */
function isOverHttps({ secure, headers }: Request, baseUrl = ''): boolean {
  return secure || (baseUrl.startsWith('https:') && !headers.origin?.startsWith('http:'));
}

type Handler = (screen: Screen, posted: PostedForm) => Promise<void> | void;

export function adminRouter(services: Services, password: string): Router {
  const { store, settings, log, plugins } = services;
  const sessions = new Sessions(store, password);
  const cookieOptions = (screen: Screen): object => ({
    path: screen.url(),
    secure: isOverHttps(screen.request, settings.baseUrl),
  });

  const refuseAsUnreachable = ({ message }: Error): never => {
    log.error({}, `The store cannot be used: ${message}`);
    throw new HttpError(
      503,
      'The database or disk that holds the answers cannot be used just now. The log has the cause.',
    );
  };

  const open =
    (handler: Handler): RequestHandler =>
    async (request, response) => {
      const screen = new Screen(request, response, services);
      response.set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex', 'X-Frame-Options': 'DENY' });
      // Sites that may frame the forms may not frame these pages.
      response.set(
        'Content-Security-Policy',
        response.get('Content-Security-Policy')?.replace(/frame-ancestors[^;]*/, "frame-ancestors 'none'"),
      );
      screen.csrfValue = sessions.csrfValueOf(request);
      if (request.method === 'POST' && isCrossSite(request, settings.baseUrl))
        throw new HttpError(403, 'This came from another site.');
      try {
        if (screen.csrfValue) {
          await plugins.readStoredSettings(store);
          screen.trouble = await troubleIn(store.outbox);
        }
        await handler(screen, await readFields(request, services));
      } catch (error) {
        if (!(error instanceof HttpError)) await store.probe().catch(refuseAsUnreachable);
        throw error;
      }
    };

  const guarded = (handler: Handler): RequestHandler =>
    open((screen, posted) => {
      const isChange = screen.request.method === 'POST';
      // A note is shown again, so that a sign-in which has run out does not cost what was typed.
      const unsaved = posted.first('note')?.trim();
      const next = isChange && !unsaved ? '' : screen.request.url;
      if (!screen.csrfValue) return screen.show('sign-in', { title: 'Sign in', next, unsaved }, 401);
      if (isChange && !sessions.matches(posted.first('_csrf') ?? '', screen.csrfValue)) {
        const reason = 'This page is from an earlier sign-in. Go back, reload it and try again.';
        if (!unsaved) throw new HttpError(403, reason);
        return screen.show('unsaved', { title: 'Nothing was saved', reason, unsaved }, 403);
      }
      return handler(screen, posted);
    });

  const signIn: Handler = async (screen, posted) => {
    const { request, response } = screen;
    const next = posted.first('next') ?? '';
    const refuse = (status: number, error: string): void =>
      screen.show('sign-in', { title: 'Sign in', next, error }, status);
    if ((await store.hit(`sign-in ${clientOf(request)}`)) > SIGN_INS_A_MINUTE) {
      response.set('Retry-After', '60');
      return refuse(429, 'There were too many attempts. Wait a minute and try again.');
    }
    if (!sessions.isPassword(posted.first('password') ?? '')) {
      log.warn({ address: request.ip }, 'A sign-in to the admin pages failed.');
      return refuse(401, 'That is not the password.');
    }
    sessions.begin(response, cookieOptions(screen));
    screen.goTo(screen.url() + (/^\/\w/.test(next) ? next : ''));
  };

  const signOut: Handler = (screen) => {
    sessions.end(screen.response, cookieOptions(screen));
    screen.goTo(screen.url());
  };

  return Router()
    .get(
      '/',
      open((screen) => (screen.csrfValue ? showForms(screen) : screen.show('sign-in', { title: 'Sign in' }))),
    )
    .get(
      '/sign-in',
      open((screen) => screen.goTo(screen.url())),
    )
    .post('/sign-in', open(signIn))
    .post('/sign-out', guarded(signOut))
    .get('/plugins', guarded(showPlugins))
    .get('/plugins/:name', guarded(showPluginSettings))
    .post('/plugins/:name', guarded(savePluginSettings))
    .get('/outbox', guarded(showOutbox))
    .post('/outbox', guarded(retryDelivery))
    .get('/outbox/:id', guarded(showEntry))
    .post('/outbox/:id/discard', guarded(discardEntry))
    .get('/submissions/*name', guarded(showSubmissions))
    .get('/record/*name', guarded(showSubmission))
    .post('/submissions/*name', guarded(actOnSeveral))
    .post('/record/*name', guarded(saveStatusAndRemark))
    .post('/delete/*name', guarded(deleteSubmissions))
    .get('/people', guarded(showPeople))
    .post('/people', guarded(actOnPerson))
    .get('/qr/*name', guarded(sendQrCode))
    .get('/summary/*name', guarded(showSummary))
    .get('/export/*name', guarded(sendExport));
}
