import { isClosed, MOUNT_PATH } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { say } from '../../engine/messages.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { stackOf } from '../../files/logger.ts';
import { type PageState, renderCopyPage, renderFormPage, renderSentPage } from '../../render/page.ts';
import type { StoredRecord, Submission } from '../../storage/store.ts';
import { viewRecord } from '../../submission/records/as-sent.ts';
import { loadCommonRecord, openRecord } from '../../submission/records/open.ts';
import { hashOfSecret } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { findContent } from '../../submission/uploads/posted-files.ts';
import { encodingFor } from '../reply/compression.ts';
import { sendUpload } from '../reply/files.ts';
import { HttpError } from '../reply/http-error.ts';
import { markPrivate, sendEncoded, sendPage } from '../reply/send.ts';
import { CachedPage, cachedPage } from './page-cache.ts';
import { sendCopy, sendCopyAsPdf } from './show-copy.ts';
import { unseal } from './success.ts';
import { atPrivateLink, newPageId, unavailable, type Visit, withPageExtras } from './visit.ts';

async function load(visit: Visit, { store, log }: Services): Promise<{ own?: Submission; record?: StoredRecord }> {
  const { form, query } = visit;
  try {
    const linkSecret = query.get('_record');
    // Whatever the form's storage has become, a private link opens its record.
    const own = linkSecret ? await store.submissions.find(form, hashOfSecret(linkSecret)) : undefined;
    return { own, record: own ? own.open() : await loadCommonRecord(form, store) };
  } catch (error) {
    const { message } = error as Error;
    log.error({ form: form.name, ...stackOf(error) }, `${form.name} is unavailable: ${message}`);
    throw unavailable(form.language, message);
  }
}

async function renderStored(
  visit: Visit,
  record: StoredRecord | undefined,
  pageId: string,
  wasSaved: boolean,
  services: Services,
): Promise<string> {
  const { form } = visit;
  const { root, fingerprint } = await openRecord(form, record, services, visit.own !== undefined);
  // An empty required field is flagged only after a Save. On opening, the person has not yet had the chance to answer.
  const flagged = itemsWithProblems(root).filter((item) => wasSaved || item.problem?.code !== 'error_required');
  const state: PageState = {
    root,
    flagged,
    fingerprint,
    pageId,
    origin: wasSaved ? 'saved' : 'stored',
    honeypot: true,
  };
  if (wasSaved) {
    const additions = visit.query.has('_changed') ? ['form_changed'] : [];
    const message = { code: flagged.length ? 'form_invalid' : 'form_valid' };
    state.notice = { tone: flagged.length || additions.length ? 'warning' : 'success', message, additions };
  }
  return renderFormPage(visit, state, services);
}

async function sendCached(visit: Visit, record: StoredRecord | undefined, services: Services): Promise<void> {
  const { form, url, mountPath, request, response } = visit;
  const version = services.plugins.templatesFor(form).currentVersion();
  const page = await cachedPage(form, url, [mountPath, record?.revision, version, visit.variables], async () => {
    const pageId = newPageId();
    return new CachedPage(await renderStored(visit, record, pageId, false, services), pageId);
  });
  // After a Send, the browser's own copy must not be used again: its id would make the next Send look like a repeat.
  const tag = `W/"${page.hash}${await services.store.generation(form).catch(newPageId)}"`;
  response.setHeader('ETag', tag);
  if (form.listed && !record) response.removeHeader('X-Robots-Tag');
  if (request.headers['if-none-match']?.includes(tag)) response.status(304).end();
  else sendEncoded(response, ...page.body(newPageId(), encodingFor(request)));
}

/** An author's scripts come as a file, so that no page needs inline script or `eval`. */
function sendLiveScript({ form, mountPath, query, response }: Visit): void {
  if (!form.live) throw new HttpError(404);
  if (query.get('_live') === form.live.hash) response.set('Cache-Control', 'private, max-age=31536000, immutable');
  response.type('js').send(form.live.script.replaceAll(MOUNT_PATH, () => mountPath));
}

export async function showForm(asked: Visit, services: Services): Promise<void> {
  const { form, query, response } = asked;
  const linkSecret = query.get('_record') ?? undefined;
  markPrivate(response);
  if (query.has('_live')) return sendLiveScript(asked);
  if (query.has('_sent') && !linkSecret) {
    const answers = unseal(query.get('_sent') as string, form, services.store.secret);
    return sendPage(response, 200, renderSentPage(await withPageExtras(asked, services), answers, services));
  }
  const { own, record } = await load(asked, services);
  if (linkSecret !== undefined && !own) throw new HttpError(404, say(form.language.messages, 'link_expired'));
  const closed = isClosed(form, services.clock);
  const isCopy = own && (own.sentAt || closed || !storageModeOf(form).hasPrivateLinks);
  const stored = { submission: own, record };
  const key = query.get('_file');
  if (key !== null) {
    const { files } = await (isCopy
      ? viewRecord(form, stored, services, services.store)
      : openRecord(form, record, services));
    return sendUpload(response, await findContent(key, form, files, services), key, query.get('_name'));
  }
  if (query.get('_format') === 'pdf') {
    const isOpenToAll = record && storageModeOf(form).sharesOneRecord && !closed;
    if (!own && !isOpenToAll) throw new HttpError(404, say(form.language.messages, 'pdf_none'));
    return sendCopyAsPdf(asked, stored, services);
  }
  const visit = await withPageExtras(atPrivateLink(asked, own && linkSecret, services.settings), services);
  if (isCopy) return sendCopy(visit, stored, services);
  if (closed)
    return sendPage(response, 200, renderCopyPage(visit, { summary: [], refusal: { code: 'form_closed' } }, services));
  const wasSaved =
    query.has('_saved') && record !== undefined && (own !== undefined || storageModeOf(form).sharesOneRecord);
  if (own || wasSaved)
    return sendPage(response, 200, await renderStored(visit, record, newPageId(), wasSaved, services));
  return sendCached(visit, record, services);
}
