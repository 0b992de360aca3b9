import type { Request, Response } from 'express';
import type { Settings } from '../../site/settings.ts';
import { compressQuickly, type Encoding, encodingFor } from './compression.ts';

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

export const wantsJson = (request: Request): boolean =>
  /^application\/(.+\+)?json\b/i.test(request.headers['content-type'] ?? '');

export function sendEncoded(response: Response, body: Buffer | string, encoding: Encoding): void {
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.appendHeader('Vary', 'Accept-Encoding');
  if (encoding !== 'identity') response.setHeader('Content-Encoding', encoding);
  response.setHeader('Content-Length', Buffer.byteLength(body));
  response.end(body);
}

/** Keeps a reply out of shared caches and search engines. A browser may keep it, so that Back loses nothing. */
export function markPrivate(response: Response): void {
  response.setHeader('Cache-Control', 'private, no-cache');
  response.setHeader('X-Robots-Tag', 'noindex');
}

export function sendPage(response: Response, status: number, html: string): void {
  const encoding = encodingFor(response.req);
  response.statusCode = status;
  sendEncoded(response, compressQuickly(html, encoding), encoding);
}

export function redirect(response: Response, status: number, location: string): void {
  response.status(status).location(location).end();
}
