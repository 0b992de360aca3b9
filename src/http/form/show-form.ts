import { closureOf, MOUNT_PATH } from '../../definition/form.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import { say } from '../../engine/messages.ts';
import type { Problem } from '../../engine/model.ts';
import { stackOf } from '../../files/logger.ts';
import { renderCopyPage, renderSentPage } from '../../render/copy.ts';
import { EDIT } from '../../render/served.ts';
import type { StoredRecord, Submission } from '../../storage/store.ts';
import { newChallenge } from '../../submission/challenge.ts';
import { countPlaces, type Places } from '../../submission/places.ts';
import { viewRecord } from '../../submission/records/as-sent.ts';
import { isWithdrawn } from '../../submission/records/edits.ts';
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
import { renderStored } from './stored-page.ts';
import { unseal } from './success.ts';
import { atPrivateLink, newPageId, unavailable, type Visit, withPageExtras, withPageQuery } from './visit.ts';
import { inRecordsLanguage } from './visit-language.ts';

interface FromStore {
  own?: Submission;
  record?: StoredRecord;
  places?: Places;
}

/** Also gives the visit in the language of the private link's record. */
async function load(asked: Visit, services: Services): Promise<[Visit, FromStore]> {
  const { store, log } = services;
  const { form, query } = asked;
  try {
    const linkSecret = query.get('_record');
    // Whatever the form's storage has become, a private link opens its record.
    const own = linkSecret ? await store.submissions.find(form, hashOfSecret(linkSecret)) : undefined;
    const record = own ? own.open() : await loadCommonRecord(form, store);
    const visit = own ? inRecordsLanguage(asked, record?.language, !own.sentAt || query.has(EDIT)) : asked;
    return [visit, { own, record, places: await countPlaces(visit.form, services, own?.hash) }];
  } catch (error) {
    const { message } = error as Error;
    log.error({ form: form.name, ...stackOf(error) }, `${form.name} is unavailable: ${message}`);
    throw unavailable(form.language, message);
  }
}

async function sendCached(visit: Visit, { record, places }: FromStore, services: Services): Promise<void> {
  const { form, url, mountPath, request, response } = visit;
  const version = services.plugins.templatesFor(form).currentVersion();
  const placesLeft = Array.from(places?.left.values() ?? [], (ofChoices) => [...ofChoices.values()]);
  const dependsOn = [mountPath, record?.revision, version, visit.variables, placesLeft];
  const page = await cachedPage(form, url, dependsOn, async () => {
    const pageId = newPageId();
    return new CachedPage(await renderStored(visit, { record, places, pageId }, services), pageId);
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

async function sendChallenge({ form, response }: Visit, { store }: Services): Promise<void> {
  if (!form.hasChallenge) throw new HttpError(404);
  response.set('Cache-Control', 'no-store').json(await newChallenge(form, store));
}

/** With --dev, an author sees the form before it opens. */
function closureFor({ form }: Visit, { clock, dev }: Services): Problem | undefined {
  const closure = closureOf(form, clock);
  return dev && closure?.code === 'form_unopened' ? undefined : closure;
}

async function sendFormPage(
  visit: Visit,
  loaded: FromStore,
  closure: Problem | undefined,
  services: Services,
): Promise<void> {
  const { form, query, response, pageQuery } = visit;
  const { own, record, places } = loaded;
  // A draft stays open to its writer, since a place may become free.
  const refusal = closure ?? (places?.isFull && !own ? { code: 'form_full' } : undefined);
  if (refusal) return sendPage(response, 200, renderCopyPage(visit, { summary: [], refusal }, services));
  const wasSaved =
    query.has('_saved') && record !== undefined && (own !== undefined || storageModeOf(form).sharesOneRecord);
  const isSameForAll = !own && !visit.guest && !wasSaved && !pageQuery && !closureOf(form, services.clock);
  if (isSameForAll) return sendCached(visit, loaded, services);
  sendPage(response, 200, await renderStored(visit, { ...loaded, wasSaved, pageId: newPageId() }, services));
}

async function showLoaded(asked: Visit, loaded: FromStore, services: Services): Promise<void> {
  const { form, query, response } = asked;
  const linkSecret = query.get('_record') ?? undefined;
  const { own, record } = loaded;
  if (linkSecret !== undefined && !own) throw new HttpError(404, say(form.language.messages, 'link_expired'));
  const closure = closureFor(asked, services);
  const canEdit = Boolean(own?.sentAt && form.isEditable && !closure && !isWithdrawn(own));
  const isCopy = own && (own.sentAt || closure || !storageModeOf(form).hasPrivateLinks);
  const stored = { submission: own, record, inSendersLanguage: true };
  const key = query.get('_file');
  if (key !== null) {
    const { files } = await (isCopy
      ? viewRecord(form, stored, services, services.store)
      : openRecord(form, record, services));
    return sendUpload(response, await findContent(key, form, files, services), key, query.get('_name'));
  }
  if (query.get('_format') === 'pdf') {
    const isOpenToAll = record && storageModeOf(form).sharesOneRecord && !closure;
    if (!own && !isOpenToAll) throw new HttpError(404, say(form.language.messages, 'pdf_none'));
    return sendCopyAsPdf(asked, stored, services);
  }
  const visit = await withPageExtras(atPrivateLink(asked, own && linkSecret, services.settings), services);
  if (isCopy && !(canEdit && query.has(EDIT))) return sendCopy(visit, stored, { canEdit, closure }, services);
  return sendFormPage(own && !canEdit ? visit : withPageQuery(visit), loaded, closure, services);
}

export async function showForm(visit: Visit, services: Services): Promise<void> {
  const { form, query, response } = visit;
  markPrivate(response);
  if (query.has('_live')) return sendLiveScript(visit);
  if (query.has('_challenge')) return sendChallenge(visit, services);
  if (query.has('_sent') && !query.get('_record')) {
    const answers = unseal(query.get('_sent') as string, form, services.store.secret);
    return sendPage(response, 200, renderSentPage(await withPageExtras(visit, services), answers, services));
  }
  return showLoaded(...(await load(visit, services)), services);
}
