import { itemsWithProblems } from '../engine/tree.ts';
import { type PageState, renderFormPage, renderSentPage } from '../render/page.ts';
import type { StoredRecord } from '../storage/store.ts';
import { findContent } from '../submission/attachments.ts';
import { baseOf } from '../submission/fingerprint.ts';
import { openRecord } from '../submission/record.ts';
import type { Services } from '../submission/services.ts';
import { encodingFor } from './compression.ts';
import { sendUpload } from './files.ts';
import { CachedPage, cachedPage, keepPage } from './page-cache.ts';
import { markPrivate, sendEncoded, sendPage } from './reply.ts';
import { newToken, unavailable, type Visit } from './visit.ts';

/** A page depends on the date, and midnight falls on a quarter of an hour in every time zone. */
const QUARTER_HOUR_MS: number = 15 * 60 * 1000;

async function loadRecord(visit: Visit, { store, log }: Services): Promise<StoredRecord | undefined> {
  try {
    return await store.load(visit.form);
  } catch (error) {
    const { message } = error as Error;
    log.error({ form: visit.form.name }, `${visit.form.name} is unavailable: ${message}`);
    throw unavailable(visit.form.language, message);
  }
}

async function renderStored(
  visit: Visit,
  record: StoredRecord | undefined,
  token: string,
  wasSaved: boolean,
  services: Services,
): Promise<string> {
  const { form } = visit;
  const { root } = await openRecord(form, record, services);
  // Nobody is scolded for what they have not had the chance to answer.
  const flagged = itemsWithProblems(root).filter((item) => wasSaved || item.problem?.code !== 'error_required');
  const baseline = form.storage === 'shared' ? baseOf(root) : undefined;
  const state: PageState = { root, flagged, baseline, token, origin: wasSaved ? 'saved' : 'stored', honeypot: true };
  if (wasSaved) {
    state.notice = flagged.length
      ? { tone: 'warning', message: { code: 'form_invalid' } }
      : { tone: 'success', message: { code: 'form_valid' } };
  }
  return renderFormPage(visit, state, services);
}

async function sendCached(visit: Visit, record: StoredRecord | undefined, services: Services): Promise<void> {
  const { form, url, base, request, response } = visit;
  const key = `${base} ${record?.revision} ${services.templates.version} ${JSON.stringify(visit.variables)} ${Math.floor(Date.now() / QUARTER_HOUR_MS)}`;
  let page = cachedPage(form, url, key);
  if (!page) {
    const token = newToken();
    page = keepPage(form, url, new CachedPage(key, await renderStored(visit, record, token, false, services), token));
  }
  // A browser's own copy has a token that a Send may have used up.
  const tag = `W/"${page.hash}${await services.store.generation(form)}"`;
  response.setHeader('ETag', tag);
  if (form.listed && !record) response.removeHeader('X-Robots-Tag');
  if (request.headers['if-none-match']?.includes(tag)) response.status(304).end();
  else sendEncoded(response, ...page.body(encodingFor(request)));
}

export async function showForm(visit: Visit, services: Services): Promise<void> {
  const { form, query, response } = visit;
  markPrivate(response);
  if (query.has('_sent')) return sendPage(response, 200, renderSentPage(visit, services));
  const record = await loadRecord(visit, services);
  const key = query.get('_file');
  if (key !== null) {
    const { files } = await openRecord(form, record, services);
    return sendUpload(response, await findContent(key, form, files, services), key, query.get('_name'));
  }
  if (query.has('_saved') && record && form.saveButton) {
    return sendPage(response, 200, await renderStored(visit, record, newToken(), true, services));
  }
  return sendCached(visit, record, services);
}
