import type { Request, Response } from 'express';
import type { Settings } from '../../site/settings.ts';

/** Whether a browser made this request for a page of another site. Programs send neither header. */
export function isCrossSite(request: Request, baseUrl: string | undefined): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  if (site) return site !== 'same-origin' && site !== 'none';
  // Over plain HTTP, browsers send only the origin.
  if (!origin) return false;
  const host = URL.canParse(origin) ? new URL(origin).host : undefined;
  return !host || (host !== request.host && host !== (baseUrl && new URL(baseUrl).host));
}

/** Lets a site named in `allowedOrigins` read the reply, and says whether the request is from one. */
export function allowOrigin(request: Request, response: Response, { allowedOrigins }: Settings): boolean {
  const { origin = '' } = request.headers;
  if (!allowedOrigins.includes(origin)) return false;
  response.vary('Origin').set({
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Allow-Headers': 'Content-Type, Idempotency-Key, Authorization',
    'Access-Control-Allow-Methods': 'POST',
  });
  return true;
}
