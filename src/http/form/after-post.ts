import { renderSentPage } from '../../render/copy.ts';
import { withQuery } from '../../render/served.ts';
import type { Outcome, Post } from '../../submission/post.ts';
import type { Services } from '../../submission/services.ts';
import { redirect, sendPage } from '../reply/send.ts';
import { onwardUrlOf } from './onward.ts';
import { seal, successTexts } from './success.ts';
import { type Visit, withPageExtras } from './visit.ts';

/** Where a person is led once their Save or Send has been carried out. */

/** Only a page of ours can clear the browser's draft. So where there may be one, the way leads over such a page. */
export async function sendOnward(
  visit: Visit,
  { root, reference }: Outcome,
  hasScript: boolean,
  services: Services,
): Promise<void> {
  const { form, mountPath, response } = visit;
  const url = onwardUrlOf(form, { root, reference, mountPath }, services.elements);
  if (!hasScript) return redirect(response, 303, url);
  const html = renderSentPage(
    await withPageExtras(visit, services),
    successTexts(form, root, reference),
    services,
    url,
  );
  response.setHeader('Refresh', `0; url=${url}`);
  sendPage(response, 200, html);
}

export function redirectAfterSend(visit: Visit, { root, reference, isEdit }: Outcome, { store }: Services): void {
  const { form, response, url, own } = visit;
  // The page behind a private link takes the answers for its thank-you from the record.
  const texts = own ? [] : successTexts(form, root, reference);
  const query = texts.length ? `_sent=${seal(texts, form, store.secret)}` : '_sent';
  redirect(response, 303, withQuery(url, isEdit ? '_sent=edit' : query));
}

export function redirectAfterSave({ response, url }: Visit, { earlierPage, wizard }: Post): void {
  const query = [earlierPage && '_changed', wizard && `_page=${encodeURIComponent(wizard.openPage)}`, '_saved'];
  redirect(response, 303, withQuery(url, query.filter(Boolean).join('&')));
}
