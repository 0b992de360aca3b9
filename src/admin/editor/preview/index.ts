import { encodePath, MOUNT_PATH } from '../../../definition/form.ts';
import { barePathOf } from '../../../definition/references.ts';
import type { Item } from '../../../engine/item.ts';
import { literal } from '../../../engine/messages.ts';
import type { Logger } from '../../../files/logger.ts';
import { type PostHandler, postPage } from '../../../http/form/post-page.ts';
import { type PostedPage, showOutcome } from '../../../http/form/show-outcome.ts';
import type { Visit } from '../../../http/form/visit.ts';
import { inVisitorsLanguage } from '../../../http/form/visit-language.ts';
import { sendUpload } from '../../../http/reply/files.ts';
import { rewritePages } from '../../../http/reply/send.ts';
import { fingerprintOf, parseFingerprint } from '../../../submission/merging/fingerprint.ts';
import { join } from '../../../submission/merging/join.ts';
import type { Outcome, Post } from '../../../submission/post.ts';
import { openRecord } from '../../../submission/records/open.ts';
import type { Services } from '../../../submission/services.ts';
import { read } from '../../../submission/steps/read.ts';
import { submit } from '../../../submission/submit.ts';
import { findContent } from '../../../submission/uploads/posted-files.ts';
import type { Screen } from '../../screen.ts';
import { Desk } from '../desk.ts';
import { showAfterSend } from './after-send.ts';
import { shownFormOf } from './shown-form.ts';
import { trialStore } from './trial-store.ts';

/** The real form, in the editor's frame. Its posts take the real steps, with a store that keeps nothing. */

const postedValue = ({ entries }: Post, name: string): string | undefined =>
  'values' in entries ? entries.values.get(name)?.[0] : undefined;

/** Opens the pages around the element that the author is working on. */
function focusOn(root: Item, barePath: string | undefined): Outcome['focus'] {
  const item = barePath ? root.all().find(({ path, visible }) => visible && barePathOf(path) === barePath) : undefined;
  return item && { path: item.path, control: 'none' };
}

/** Lays the test answers over the present text. What has not been touched takes its present default. */
async function withTestAnswers(post: Post, trial: Post, services: Services): Promise<Outcome> {
  const { root: posted, stored } = await read(trial, services);
  const { root } = join(posted, stored.root, parseFingerprint(post.fingerprint), services.elements);
  return {
    status: 'shown',
    root,
    fingerprint: fingerprintOf(stored.root),
    showsProblems: postedValue(post, '_problems') !== undefined,
    focus: focusOn(root, postedValue(post, '_show')),
  };
}

/** For a page that the author's typing has brought, which must leave the cursor in their text. */
const withoutAutofocus = (html: string): string =>
  html.replace(/<[a-z](?:"[^"<]*"|[^"<>])*>/gi, (tag) => tag.replace(/("[^"]*")|\sautofocus(?=[\s>])/gi, '$1'));

const handleTrial: PostHandler = async (visit, asked, page, services) => {
  // The author knows that the form has changed. And a plugin that hears of a Send might deliver it.
  const post = { ...asked, earlierPage: undefined, events: undefined, linkSecret: undefined };
  const trial = { ...post, fingerprint: undefined };
  const view = postedValue(post, '_view');
  if (postedValue(post, '_show') !== undefined) rewritePages(visit.response, withoutAutofocus);
  if (view) return showAfterSend(visit, trial, view, services);
  const outcome =
    post.action === 'restore' ? await withTestAnswers(post, trial, services) : await submit(trial, services);
  if (outcome.status === 'sent') return showAfterSend(visit, trial, 'sent', services);
  const reason = literal('On the real form, this saves the answers. The preview has stored nothing.');
  const shown: Outcome = outcome.status === 'saved' ? { status: 'shown', root: outcome.root, reason } : outcome;
  return showOutcome(visit, post, shown, page, services);
};

async function showEmptyForm(visit: Visit, services: Services): Promise<void> {
  const { form } = visit;
  const { root } = await openRecord(form, undefined, services);
  const outcome: Outcome = {
    status: 'shown',
    root,
    fingerprint: fingerprintOf(root),
  };
  const page: PostedPage = { honeypot: false, isReviewed: false, hasScript: false };
  await showOutcome(visit, { form, action: 'restore', entries: { data: {} } }, outcome, page, services);
}

/** A trial's complaints are shown to its author, and would only alarm whoever reads the log. Our own faults get there. */
const quiet = (log: Logger): Logger => ({
  info: () => undefined,
  warn: () => undefined,
  error: (details, message) => 'stack' in details && log.error(details, message),
});

export async function showPreview(screen: Screen): Promise<void> {
  const { request, response, query, mountPath, formName: name } = screen;
  const form = await shownFormOf(new Desk(screen));
  if (!form) return screen.show('editor/no-preview', { title: 'Preview' });
  const { store, log, plugins } = screen.services;
  const services: Services = {
    ...screen.services,
    store: trialStore(store.secret),
    log: quiet(log),
    wakeWorker: () => undefined,
  };
  const url = screen.url('preview', name);
  const events = plugins.events({ method: 'GET', path: `/${name}`, query: new URLSearchParams(), headers: {} });
  const visit = inVisitorsLanguage({ form, mountPath, url, plainUrl: url, request, response, query, events }, false);
  // The form's own address gives only the files that its published text names, and only to those who are let in.
  const withOwnFiles = (text: string): string =>
    text.replaceAll(`${mountPath}/download/${encodePath(name)}?file=`, () => `${screen.url('files', name)}?file=`);
  rewritePages(response, withOwnFiles);
  if (request.method === 'POST') return postPage(visit, undefined, services, handleTrial);
  const key = query.get('_file');
  if (key !== null)
    return sendUpload(response, await findContent(key, form, new Map(), services), key, query.get('_name'));
  if (!query.has('_live')) return showEmptyForm(visit, services);
  response.type('js').send(withOwnFiles(visit.form.live?.script.replaceAll(MOUNT_PATH, () => mountPath) ?? ''));
}
