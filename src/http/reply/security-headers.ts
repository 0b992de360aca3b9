import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Settings } from '../../site/settings.ts';

/** Scripts come only from the site itself. Authors may use pictures, styles, fonts and frames from anywhere. */
export function securityHeaders({ frameAncestors }: Settings): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ['*', 'data:', 'blob:'],
        scriptSrc: ["'self'"],
        styleSrc: ['*', "'unsafe-inline'"],
        connectSrc: ["'self'"],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        frameAncestors: frameAncestors.includes("'none'") ? ["'none'"] : [...new Set(["'self'", ...frameAncestors])],
      },
    },
    referrerPolicy: { policy: 'same-origin' },
    // A site may run over plain HTTP; promising HTTPS is for the proxy that provides it.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    crossOriginResourcePolicy: false,
    originAgentCluster: false,
    xDnsPrefetchControl: false,
    xDownloadOptions: false,
    xFrameOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  });
}
