import { randomUUID } from 'node:crypto';
import type { Request, Response } from 'express';
import type { Language } from '../../definition/form.ts';
import { isLocal } from '../../definition/redirect.ts';
import { say } from '../../engine/messages.ts';
import type { Events } from '../../plugins/events.ts';
import { EDIT, type ServedForm, withQuery } from '../../render/served.ts';
import type { Settings } from '../../site/settings.ts';
import { DAY } from '../../storage/store.ts';
import { prefillIn } from '../../submission/entries/prefill.ts';
import type { Guest } from '../../submission/guests/guest.ts';
import type { PublicAddress } from '../../submission/post.ts';
import { draftLifetimeOf, hashOfSecret, referenceOf } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from '../reply/http-error.ts';
import { originOf } from '../request/address.ts';

/** One request to a form. */
export interface Visit extends ServedForm {
  request: Request;
  response: Response;
  query: URLSearchParams;
  events: Events;
  guest?: Guest;
  /** The code before the form's path, as in `/de/party`. */
  languagePrefix?: string;
}

/** Each page that is sent out has an id of its own, as `_token`. Two posts with one id come from the same page. */
export const newPageId = (): string => randomUUID();

export function unavailable({ messages }: Language, cause: string): HttpError {
  return Object.assign(new HttpError(503, say(messages, 'error_unavailable')), { cause });
}

/** The same visit, at the private link of a person's record. */
export function atPrivateLink(visit: Visit, linkSecret: string | undefined, settings: Settings): Visit {
  if (!linkSecret) return visit;
  const { request, form } = visit;
  const query = `_record=${encodeURIComponent(linkSecret)}`;
  const [url, plainUrl] = [withQuery(visit.url, query), withQuery(visit.plainUrl, query)];
  const link = originOf(request, settings) + plainUrl;
  return {
    ...visit,
    url,
    plainUrl,
    own: { link, reference: referenceOf(hashOfSecret(linkSecret)), days: Math.floor(draftLifetimeOf(form) / DAY) },
  };
}

/**
 * For the links in a mail. Whoever posts can name any host, and would have our mail lead a stranger there. So without
 * `baseUrl`, the host counts only if it is this machine's own address.
 */
export function addressForMail(
  { request, mountPath, plainUrl }: Visit,
  { baseUrl }: Settings,
): PublicAddress | undefined {
  const written = baseUrl ?? `${request.protocol}://${request.host}`;
  const { origin, hostname } = URL.canParse(written) ? new URL(written) : { origin: '', hostname: '' };
  const isOwn =
    [hostname, `::ffff:${hostname}`].includes(`${request.socket.localAddress}`) ||
    /^(localhost|\[::1\])$/.test(hostname);
  return baseUrl || isOwn ? { site: origin + mountPath, form: origin + plainUrl } : undefined;
}

/** The same visit, for a page with the form on it. Nothing is filled in from the address of a private link. */
export function withPageQuery(visit: Visit): Visit {
  const { form, query } = visit;
  if (query.has('_record')) return query.has(EDIT) ? { ...visit, pageQuery: EDIT } : visit;
  return query.size ? { ...visit, pageQuery: `${prefillIn(query, form)}` } : visit;
}

/** The same visit, with all that is added to its page: the canonical link, and the plugins' files and variables. */
export async function withPageExtras(visit: Visit, { plugins, settings: { baseUrl } }: Services): Promise<Visit> {
  const { form, mountPath, events } = visit;
  const { canonical: written } = form.routes;
  const canonical =
    written && isLocal(written) ? (baseUrl ? new URL(baseUrl).origin : '') + mountPath + written : written;
  let added = {};
  await events.emit(
    'render',
    form,
    () => ({ variables: { ...added } }),
    ({ variables }) => {
      // Pages are cached by these, so they must survive JSON.
      added = JSON.parse(JSON.stringify(variables));
    },
  );
  return { ...visit, variables: { ...added, canonical, ...plugins.assetsFor(form), ...visit.variables } };
}
