import type { Response } from 'express';
import { compressQuickly, type Encoding, encodingFor } from './compression.ts';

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

/** Has every page of this reply pass through `rewrite`. */
export function rewritePages(response: Response, rewrite: (html: string) => string): void {
  const earlier: typeof rewrite | undefined = response.locals.rewritePage;
  response.locals.rewritePage = (html: string): string => rewrite(earlier?.(html) ?? html);
}

export function sendPage(response: Response, status: number, rendered: string): void {
  const html: string = response.locals.rewritePage?.(rendered) ?? rendered;
  const encoding = encodingFor(response.req);
  response.statusCode = status;
  sendEncoded(response, compressQuickly(html, encoding), encoding);
}

export function redirect(response: Response, status: number, location: string): void {
  response.status(status).location(location).end();
}
