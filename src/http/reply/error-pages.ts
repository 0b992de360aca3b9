import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ErrorRequestHandler } from 'express';
import type { Language } from '../../definition/form.ts';
import { say } from '../../engine/messages.ts';
import { decodeText } from '../../files/decode.ts';
import { PlainError } from '../../files/report.ts';
import { commonVariables } from '../../render/templates.ts';
import type { Settings } from '../../site/settings.ts';
import type { Services } from '../../submission/services.ts';
import { wantsJson } from '../body/posted-json.ts';
import { mountPathOf } from '../request/address.ts';
import { HttpError } from './http-error.ts';
import { markPrivate, sendPage } from './send.ts';

function ownPage(status: number, settings: Settings): string | undefined {
  if (status !== 404 && status < 500) return undefined;
  const named = status === 404 ? settings.errorPageNotFound : settings.errorPageGeneral;
  try {
    const path = named
      ? resolve(settings.root, named)
      : join(settings.dataDir, status === 404 ? '404.html' : '500.html');
    return decodeText(readFileSync(path));
  } catch {
    return undefined;
  }
}

function wording(
  status: number,
  given: string,
  { messages }: Language,
  settings: Settings,
): { title: string; message: string } {
  if (status === 404) {
    return {
      title: say(messages, 'title_notfound'),
      message: given || (settings.errorMessageNotFound ?? say(messages, 'error_notfound')),
    };
  }
  if (status < 500) return { title: say(messages, 'title_refused'), message: given };
  return {
    title: say(messages, 'title_failed'),
    message: settings.errorMessageGeneral ?? (given || say(messages, 'error_general')),
  };
}

function asHttpError(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  // Express and its file sender mark the faults that are the request's.
  const { status } = Object(error) as { status?: number };
  return status && status >= 400 && status < 500
    ? new HttpError(status, status === 404 ? '' : 'This request is malformed.')
    : undefined;
}

export function errorPages({ settings, plugins, languages, log, dev }: Services): ErrorRequestHandler {
  return (error: Error, request, response, _next) => {
    const httpError = asHttpError(error);
    if (!httpError) log.error({ stack: error instanceof PlainError ? undefined : error.stack }, `${error.message}`);
    if (response.headersSent) return void response.destroy();
    const status = httpError?.status ?? 500;
    const language: Language = response.locals.language ?? languages.standard;
    const { title, message } = wording(status, httpError?.message ?? '', language, settings);
    const details =
      settings.displayErrorDetails || (dev && !httpError) ? (httpError ? httpError.cause : error.stack) : undefined;
    for (const header of ['Content-Encoding', 'Content-Disposition', 'Content-Type', 'ETag'])
      response.removeHeader(header);
    markPrivate(response);
    if (wantsJson(request)) return void response.status(status).json({ error: message, details });
    try {
      const variables = {
        ...commonVariables(language, mountPathOf(request, settings)),
        ...response.locals.variables,
        status,
        title,
        message,
        details,
      };
      sendPage(
        response,
        status,
        (dev || (status === 404 && httpError?.message) ? undefined : ownPage(status, settings)) ??
          plugins.templatesFor().page('error.njk', variables),
      );
    } catch {
      // The fault may lie in a template that the error page uses too.
      response.status(status).type('text').send(message);
    }
  };
}
