import type { Request, RequestHandler, Response } from 'express';
import { encodePath } from '../definition/form.ts';
import { say } from '../engine/messages.ts';
import { summarise } from '../files/report.ts';
import { commonVariables } from '../render/templates.ts';
import type { Services } from '../submission/services.ts';
import { devVariables } from './dev.ts';
import { sendDownload, sendPublicFile } from './files.ts';
import { Refusal } from './refusal.ts';
import { baseOfRequest, queryOf, redirect, sendPage } from './reply.ts';
import { serveForm } from './serve-form.ts';
import { unavailable } from './visit.ts';

const DOWNLOAD = 'download/';

function nameIn(request: Request): string {
  try {
    return decodeURIComponent(request.path.slice(1));
  } catch {
    throw new Refusal(400, 'This address is malformed.');
  }
}

function showHome(response: Response, base: string, { catalogue, languages, templates }: Services): void {
  const language = languages.standard;
  const forms = catalogue
    .all()
    .flatMap(({ form }) =>
      form?.listed
        ? [{ title: form.title, url: `${base}/${encodePath(form.name)}`, language: form.language.code }]
        : [],
    )
    .sort((a, b) => a.title.localeCompare(b.title));
  sendPage(
    response,
    200,
    templates.render('home.njk', {
      ...commonVariables(language, base),
      title: say(language.messages, 'home_title'),
      forms,
    }),
  );
}

/** Finds what an address means: a form, one of its downloads, the home page or a public file. */
export function dispatch(services: Services): RequestHandler {
  const { catalogue, settings, languages } = services;
  return async (request, response) => {
    const [name, query, base] = [nameIn(request), queryOf(request), baseOfRequest(request, settings)];
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (isRead && name.startsWith(DOWNLOAD) && query.has('file')) {
      return sendDownload(response, catalogue.get(name.slice(DOWNLOAD.length))?.form, query.get('file') as string);
    }
    const entry = catalogue.get(name.replace(/\/$/, ''));
    const variables = services.dev ? devVariables(name, services) : undefined;
    response.locals.variables = variables;
    if (entry) {
      const { form, diagnostics } = entry;
      const url = `${base}/${encodePath(entry.name)}`;
      if (isRead && name.endsWith('/')) return redirect(response, 302, url + (query.size ? `?${query}` : ''));
      if (!form) throw unavailable(languages.standard, diagnostics.map(summarise).join('\n'));
      return serveForm({ form, base, url, variables, request, response, query }, services);
    }
    if (isRead && !name) return showHome(response, base, services);
    if (!isRead || !sendPublicFile(response, name, services.publicFolders)) throw new Refusal(404);
  };
}
