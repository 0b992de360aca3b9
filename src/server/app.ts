import express, { type Express } from 'express';
import { adminRouter } from '../admin/router.ts';
import { KEPT_PATH } from '../delivery/kept-files.ts';
import { PlainError } from '../files/report.ts';
import { signInRoutes } from '../http/access/sign-in.ts';
import { dispatch } from '../http/dispatch.ts';
import { errorPages } from '../http/reply/error-pages.ts';
import { securityHeaders } from '../http/reply/security-headers.ts';
import { dropForwardedPorts } from '../http/request/client-address.ts';
import { builtAssets } from '../http/routes/assets.ts';
import { devVersion } from '../http/routes/dev.ts';
import { health } from '../http/routes/health.ts';
import { keptFile } from '../http/routes/kept-file.ts';
import { pluginRoutes } from '../http/routes/plugin-routes.ts';
import { ADMIN } from '../site/admin-path.ts';
import type { Services } from '../submission/services.ts';

export function createApp(services: Services): Express {
  const { settings } = services;
  const app = express().disable('x-powered-by');
  try {
    // Left unset, it follows the app that this one is mounted in.
    if (settings.trustProxy) app.set('trust proxy', settings.trustProxy);
  } catch (error) {
    throw new PlainError(
      `\`trustProxy\` must be true, a number of proxies, or their addresses (${(error as Error).message}).`,
    );
  }
  app.use(dropForwardedPorts, securityHeaders(settings));
  app.get('/_assets/:name', builtAssets());
  app.get('/_health', health(services));
  app.get(`${KEPT_PATH}/:id/:key`, keptFile(services));
  app.use(ADMIN, adminRouter(services));
  if (settings.oidc) app.use(signInRoutes(settings.oidc, services));
  if (services.dev) app.get('/_dev', devVersion(services));
  app.use(pluginRoutes(services));
  app.use(dispatch(services));
  app.use(errorPages(services));
  return app;
}
