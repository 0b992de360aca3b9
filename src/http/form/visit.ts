import { randomUUID } from 'node:crypto';
import type { Request, Response } from 'express';
import type { Language } from '../../definition/form.ts';
import { isLocal } from '../../definition/redirect.ts';
import { say } from '../../engine/messages.ts';
import type { Events } from '../../plugins/events.ts';
import { type ServedForm, withQuery } from '../../render/page.ts';
import type { Settings } from '../../site/settings.ts';
import { DAY } from '../../storage/store.ts';
import { draftLifetimeOf, hashOfSecret, referenceOf } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { HttpError } from '../reply/http-error.ts';

/** One request to a form. */
export interface Visit extends ServedForm {
  request: Request;
  response: Response;
  query: URLSearchParams;
  events: Events;
}

/** Each page that is sent out has an id of its own, as `_token`. Two posts with one id come from the same page. */
export const newPageId = (): string => randomUUID();

export function unavailable({ messages }: Language, cause: string): HttpError {
  return Object.assign(new HttpError(503, say(messages, 'error_unavailable')), { cause });
}

/** The same visit, at the private link of a person's record. */
export function atPrivateLink(visit: Visit, linkSecret: string | undefined, { baseUrl }: Settings): Visit {
  if (!linkSecret) return visit;
  const { request, form } = visit;
  const url = withQuery(visit.url, `_record=${encodeURIComponent(linkSecret)}`);
  const link = (baseUrl ? new URL(baseUrl).origin : `${request.protocol}://${request.host}`) + url;
  return {
    ...visit,
    url,
    own: { link, reference: referenceOf(hashOfSecret(linkSecret)), days: Math.floor(draftLifetimeOf(form) / DAY) },
  };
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
