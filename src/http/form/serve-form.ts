import { describeProblem, say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { LimitError } from '../../submission/entries/read-entries.ts';
import type { Services } from '../../submission/services.ts';
import { wantsJson } from '../body/posted-json.ts';
import { HttpError } from '../reply/http-error.ts';
import { markPrivate } from '../reply/send.ts';
import { clientOf } from '../request/client-address.ts';
import { allowOrigin, isCrossSite } from '../request/cross-site.ts';
import { postJson } from './post-json.ts';
import { postPage } from './post-page.ts';
import { showForm } from './show-form.ts';
import type { Visit } from './visit.ts';
import { inVisitorsLanguage } from './visit-language.ts';

async function checkRate({ request, response }: Visit, { store, settings }: Services): Promise<Problem | undefined> {
  const limit = settings.limits.postsPerMinute;
  // A store that is out of reach says so when the answers are committed, with the entries kept.
  if (!limit || (await store.hit(`post ${clientOf(request)}`).catch(() => 0)) <= limit) return undefined;
  response.setHeader('Retry-After', 60);
  return { code: 'limit_rate', limit };
}

function requireOwnPage({ form, request, response }: Visit, { settings, log }: Services): void {
  if (!allowOrigin(request, response, settings) && isCrossSite(request, settings.baseUrl)) {
    const advice =
      "Name it in `allowedOrigins` if it is yours; if it is this site's own address behind a proxy, set `baseUrl`.";
    log.warn(
      { form: form.name, origin: request.headers.origin?.slice(0, 200) },
      `A post from another site was refused. ${advice}`,
    );
    throw new HttpError(403, say(form.language.messages, 'error_cross_site'));
  }
}

async function post(visit: Visit, services: Services): Promise<void> {
  const { form, request, response } = visit;
  markPrivate(response);
  try {
    await (wantsJson(request) ? postJson : postPage)(visit, await checkRate(visit, services), services);
  } catch (error) {
    throw error instanceof LimitError
      ? new HttpError(413, describeProblem(form.language.messages, error.problem))
      : error;
  }
}

export async function serveForm(asked: Visit, services: Services): Promise<void> {
  const { request, response } = asked;
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  const inLanguage = inVisitorsLanguage(asked, isRead);
  if (request.method === 'POST') requireOwnPage(inLanguage, services);
  // A browser asks with OPTIONS before it sends a key.
  const needsAccess = asked.form.access && request.method !== 'OPTIONS';
  const visit = needsAccess ? await (await import('../access/let-in.ts')).letIn(inLanguage, services) : inLanguage;
  if (!visit) return;
  await visit.events.emit('form', visit.form, () => ({}));
  if (isRead) return showForm(visit, services);
  if (request.method === 'POST') return post(visit, services);
  response.setHeader('Allow', 'GET, HEAD, POST, OPTIONS');
  if (request.method !== 'OPTIONS') throw new HttpError(405, 'A form takes GET and POST.');
  allowOrigin(request, response, services.settings);
  response.status(204).end();
}
