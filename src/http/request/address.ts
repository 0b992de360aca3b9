import type { Request } from 'express';
import type { Settings } from '../../site/settings.ts';

/** The path that the site is reached at: where it is mounted, or else what a proxy takes off, as `baseUrl` tells. */
export function mountPathOf(request: Pick<Request, 'baseUrl'>, { baseUrl }: Settings): string {
  const mountPath = request.baseUrl || (baseUrl ? new URL(baseUrl).pathname.replace(/\/$/, '') : '');
  // A mount path with parameters comes from the request.
  return mountPath.replace(/["'<>\\]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function queryOf(request: Request): URLSearchParams {
  const start = request.url.indexOf('?');
  return new URLSearchParams(start < 0 ? '' : request.url.slice(start));
}

/** Without `baseUrl`, it has the host that the request names. So it is only for whoever has made that request. */
export const originOf = (request: Request, { baseUrl }: Settings): string =>
  baseUrl ? new URL(baseUrl).origin : `${request.protocol}://${request.host}`;
