import type { Request, RequestHandler, Response } from 'express';
import type { Form } from '../definition/form.ts';
import { isLocal } from '../definition/redirect.ts';
import { say } from '../engine/messages.ts';
import { formatDiagnostic } from '../files/report.ts';
import type { Events } from '../plugins/events.ts';
import { isFormName } from '../site/catalogue.ts';
import type { Redirect, Served } from '../site/routing/found.ts';
import { decodePath, encoded } from '../site/routing/routing.ts';
import { senderOfRecord } from '../submission/guests/traces.ts';
import { folderNamed, standInFor } from '../submission/records/as-sent.ts';
import { hashOfSecret } from '../submission/records/private-link.ts';
import { noteRetention } from '../submission/records/retention.ts';
import type { Services } from '../submission/services.ts';
import type { Exchange } from './access/cookies.ts';
import { serveForm } from './form/serve-form.ts';
import { unavailable } from './form/visit.ts';
import { findPublicFile, sendDownload, sendFile } from './reply/files.ts';
import { HttpError } from './reply/http-error.ts';
import { markPrivate, redirect } from './reply/send.ts';
import { mountPathOf } from './request/address.ts';
import { devVariables } from './routes/dev.ts';
import { isHome, showHome } from './routes/home.ts';

const DOWNLOAD = '/download/';

function addressIn({ url }: Request): { path: string; name: string; search: string } {
  const [, path = '', search = ''] = /^(?:\w+:\/\/[^/?]*)?([^?]*)\??(.*)$/s.exec(url) ?? [];
  try {
    return { path: decodePath(path || '/'), name: decodeURIComponent(path.slice(1)), search };
  } catch {
    throw new HttpError(400, 'This address is malformed.');
  }
}

function sendRedirect(
  response: Response,
  { to, code }: Redirect,
  mountPath: string,
  isRead: boolean,
  { settings }: Services,
): void {
  const usual = settings.pages.redirect_default_code;
  // Only 307 and 308 make a browser post again.
  const keepingPost = usual === 301 || usual === 308 ? 308 : 307;
  redirect(response, code ?? (isRead ? usual : keepingPost), isLocal(to) ? mountPath + to : to);
}

async function askPlugins<Found extends Served | Redirect | undefined>(
  found: Found,
  events: Events,
  { catalogue, routing }: Services,
): Promise<Found | Served> {
  let result: Found | Served = found;
  const serve = (name: string): void => {
    const entry = catalogue.get(name);
    if (!entry?.form) throw new Error(`there is no form “${name}”`);
    result = { entry, path: routing.addressOf(entry.form) };
  };
  await events.emit('route', undefined, () => ({
    serve,
    target: result && 'entry' in result ? result.entry.name : undefined,
  }));
  return result;
}

/** The private link of a sent record opens it even where the definition is broken or gone, unless it needs access. */
async function standInForLink(name: string, query: URLSearchParams, services: Services): Promise<Form | undefined> {
  const [linkSecret, { store }] = [query.get('_record'), services];
  if (!linkSecret || !isFormName(name) || services.catalogue.get(name)?.writtenAccess) return undefined;
  const own = await store.submissions.find(folderNamed(name, services), hashOfSecret(linkSecret));
  return own?.sentAt && !senderOfRecord(own) ? standInFor(name, services, store) : undefined;
}

async function requireAccessToFiles(form: Form, exchange: Exchange, services: Services): Promise<void> {
  const { mayDownload } = await import('./access/check.ts');
  markPrivate(exchange.response);
  exchange.response.locals.language = form.language;
  if (!(await mayDownload(form, exchange, services)))
    throw new HttpError(403, say(form.language.messages, 'access_download'));
}

/** Finds what an address means: a download, a form's folder, a public file, an alias or redirect, or the home page. */
export function dispatch(services: Services): RequestHandler {
  const { catalogue, settings, languages, routing, plugins, store } = services;
  return async (request, response) => {
    const { path, name, search } = addressIn(request);
    const [query, mountPath] = [new URLSearchParams(search), mountPathOf(request, settings)];
    const { method, headers } = request;
    const isRead = method === 'GET' || method === 'HEAD';
    if (isRead && path.startsWith(DOWNLOAD) && query.has('file')) {
      const owner = catalogue.get(name.slice(DOWNLOAD.length - 1))?.form;
      if (owner?.access) await requireAccessToFiles(owner, { request, response, mountPath }, services);
      return sendDownload(response, owner, query.get('file') as string);
    }
    const quick = routing.resolve(path, search, true);
    const file = !quick && isRead && findPublicFile(name, services.publicFolders);
    if (file) return sendFile(response, file);

    // While the database is down, the last settings do, so that the form can still be shown.
    await plugins.readStoredSettings(store).catch(() => undefined);
    // Settings that arrived meanwhile, for this request or another, may have changed the form's texts.
    const resolved = quick && !store.pluginSettings ? quick : routing.resolve(path, search);
    const events = plugins.events({ method, path, query, headers });
    const found = await askPlugins(resolved, events, services);
    if (found && 'to' in found) return sendRedirect(response, found, mountPath, isRead, services);
    const variables = services.dev ? devVariables(found?.entry.name ?? name, services) : undefined;
    response.locals.variables = variables;
    if (!found && isRead && isHome(path, services)) return showHome(request, response, path, services);
    if (found?.entry.form) await noteRetention(found.entry.form, services);
    const form = found?.entry.form ?? (isRead && (await standInForLink(found?.entry.name ?? name, query, services)));
    if (!form && !found) throw new HttpError(404);
    if (!form) throw unavailable(languages.standard, `${found?.entry.diagnostics.map(formatDiagnostic).join('\n')}`);
    const [url, languagePrefix] = [mountPath + encoded(found?.path ?? path), found?.languagePrefix];
    return serveForm(
      { form, mountPath, url, plainUrl: url, languagePrefix, variables, request, response, query, events },
      services,
    );
  };
}
