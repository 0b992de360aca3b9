import { isClosed } from '../../definition/form.ts';
import { say } from '../../engine/messages.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import { stackOf } from '../../files/logger.ts';
import { type PageState, renderCopyPage, renderFormPage, renderSentPage } from '../../render/page.ts';
import type { StoredRecord, Submission } from '../../storage/store.ts';
import { viewArchived } from '../../submission/records/archive.ts';
import { openRecord, quarterHour } from '../../submission/records/open.ts';
import { hashOfSecret } from '../../submission/records/private-link.ts';
import type { Services } from '../../submission/services.ts';
import { findContent } from '../../submission/uploads/attachments.ts';
import { encodingFor } from '../reply/compression.ts';
import { sendLiveScript, sendUpload } from '../reply/files.ts';
import { HttpError } from '../reply/http-error.ts';
import { markPrivate, sendEncoded, sendPage } from '../reply/send.ts';
import { CachedPage, cachedPage, keepPage } from './page-cache.ts';
import { successTexts, unseal } from './success.ts';
import { atPrivateLink, newPageId, unavailable, type Visit, withPageExtras } from './visit.ts';

async function load(visit: Visit, { store, log }: Services): Promise<{ own?: Submission; record?: StoredRecord }> {
  const { form, query } = visit;
  try {
    const token = query.get('_record');
    // Whatever the form's storage has become, a private link opens its record.
    const own = token ? await store.submissions.find(form, hashOfSecret(token)) : undefined;
    return { own, record: own ? own.open() : await store.load(form) };
  } catch (error) {
    const { message } = error as Error;
    log.error({ form: form.name, ...stackOf(error) }, `${form.name} is unavailable: ${message}`);
    throw unavailable(form.language, message);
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
  const { root, base: baseline } = await openRecord(form, record, services, visit.own !== undefined);
  // Nobody is scolded for what they have not had the chance to answer.
  const flagged = itemsWithProblems(root).filter((item) => wasSaved || item.problem?.code !== 'error_required');
  const state: PageState = { root, flagged, baseline, token, origin: wasSaved ? 'saved' : 'stored', honeypot: true };
  if (wasSaved) {
    state.notice = flagged.length
      ? { tone: 'warning', message: { code: 'form_invalid' } }
      : { tone: 'success', message: { code: 'form_valid' } };
  }
  return renderFormPage(visit, state, services);
}

async function sendCached(visit: Visit, record: StoredRecord | undefined, services: Services): Promise<void> {
  const { form, url, mountPath, request, response } = visit;
  const key = `${mountPath} ${record?.revision} ${services.plugins.templatesFor(form).version} ${JSON.stringify(visit.variables)} ${quarterHour()}`;
  let page = cachedPage(form, url, key);
  if (!page) {
    const token = newPageId();
    page = keepPage(form, url, new CachedPage(key, await renderStored(visit, record, token, false, services), token));
  }
  // A browser's own copy has a token that a Send may have used up.
  const tag = `W/"${page.hash}${await services.store.generation(form).catch(newPageId)}"`;
  response.setHeader('ETag', tag);
  if (form.listed && !record) response.removeHeader('X-Robots-Tag');
  if (request.headers['if-none-match']?.includes(tag)) response.status(304).end();
  else sendEncoded(response, ...page.body(encodingFor(request)));
}

async function sendCopy(
  visit: Visit,
  { sentAt }: Submission,
  record: StoredRecord | undefined,
  services: Services,
): Promise<void> {
  const { root, summary, leftovers } = await viewArchived(visit.form, record, services);
  const state = sentAt
    ? {
        sentAt: services.clock(new Date(sentAt)),
        justSent: visit.query.has('_sent'),
        answers: successTexts(visit.form, root, visit.own?.reference),
      }
    : { refusal: { code: 'form_closed' } };
  sendPage(visit.response, 200, renderCopyPage(visit, { summary, leftovers, ...state }, services));
}

export async function showForm(asked: Visit, services: Services): Promise<void> {
  const { form, query, response } = asked;
  const token = query.get('_record') ?? undefined;
  markPrivate(response);
  if (query.has('_live')) return sendLiveScript(asked);
  if (query.has('_sent') && !token) {
    const answers = unseal(query.get('_sent') as string, form, services.store.secret);
    return sendPage(response, 200, renderSentPage(await withPageExtras(asked, services), answers, services));
  }
  const { own, record } = await load(asked, services);
  if (token !== undefined && !own) throw new HttpError(404, say(form.language.messages, 'link_expired'));
  const closed = isClosed(form, services.clock);
  const isCopy = own && (own.sentAt || closed || form.storage !== 'individual');
  const key = query.get('_file');
  if (key !== null) {
    const { files } = await (isCopy ? viewArchived : openRecord)(form, record, services);
    return sendUpload(response, await findContent(key, form, files, services), key, query.get('_name'));
  }
  const visit = await withPageExtras(atPrivateLink(asked, own && token, services.settings), services);
  if (isCopy) return sendCopy(visit, own, record, services);
  if (closed)
    return sendPage(response, 200, renderCopyPage(visit, { summary: [], refusal: { code: 'form_closed' } }, services));
  const wasSaved = query.has('_saved') && record !== undefined && (own !== undefined || form.storage === 'shared');
  if (own || wasSaved)
    return sendPage(response, 200, await renderStored(visit, record, newPageId(), wasSaved, services));
  return sendCached(visit, record, services);
}
