import { closureOf } from '../../definition/form.ts';
import { isUnseen } from '../../definition/unasked-fields.ts';
import type { Item } from '../../engine/item.ts';
import { itemsWithProblems } from '../../engine/tree.ts';
import type { Notice } from '../../render/notice.ts';
import { type PageState, renderFormPage } from '../../render/page.ts';
import { renderReviewPage } from '../../render/review.ts';
import { isEditing } from '../../render/served.ts';
import { stepToResume } from '../../render/wizard.ts';
import type { StoredRecord, Submission } from '../../storage/store.ts';
import { passFor } from '../../submission/challenge.ts';
import { withPrefill } from '../../submission/entries/prefill.ts';
import { type Places, withPlacesChecked } from '../../submission/places.ts';
import { openRecord } from '../../submission/records/open.ts';
import type { Services } from '../../submission/services.ts';
import { flaggedIn, noticeOfSave } from './saved-notice.ts';
import type { Visit } from './visit.ts';

/** The form as it opens: empty, with answers from its address, or with a stored record. */

export interface Opening {
  own?: Submission;
  record?: StoredRecord;
  places?: Places;
  pageId: string;
  wasSaved?: boolean;
}

/** What the person should know before they take the trouble of filling the form in. */
function warningFor(
  { form }: Visit,
  flagged: Item[],
  places: Places | undefined,
  { clock }: Services,
): Notice | undefined {
  const isLinkWrong = flagged.some(({ node }) => isUnseen(node));
  const reason = closureOf(form, clock) ?? (places?.isFull ? { code: 'draft_full' } : undefined);
  const message = reason ?? (isLinkWrong ? { code: 'link_incomplete' } : undefined);
  return message && { tone: 'warning', message };
}

export async function renderStored(visit: Visit, opening: Opening, services: Services): Promise<string> {
  const { form, own, query, pageQuery } = visit;
  const { record, places, pageId, wasSaved } = opening;
  const opened = await openRecord(form, record, services, opening.own, visit.guest);
  const { fingerprint } = opened;
  const root = withPlacesChecked(withPrefill(opened, new URLSearchParams(own ? '' : pageQuery)), form, places);
  const isEdit = isEditing(visit);
  if (isEdit && form.hasReview && !itemsWithProblems(root).length) {
    const pass = form.hasChallenge ? { text: passFor(form, services.store) } : undefined;
    return renderReviewPage(visit, { root, pageId, fingerprint, pass }, services);
  }
  const flagged = flaggedIn(root);
  const warning = warningFor(visit, flagged, places, services);
  const additions = [
    ...(query.has('_changed') ? [{ code: 'form_changed' }] : []),
    ...(warning ? [warning.message] : []),
  ];
  const resumed = own && !isEdit ? stepToResume(root)?.path : undefined;
  const state: PageState = {
    root,
    flagged,
    fingerprint,
    pageId,
    origin: wasSaved ? 'saved' : 'stored',
    notice: wasSaved ? noticeOfSave(root, form.language, additions) : warning,
    wizard: { openPage: (wasSaved && query.get('_page')) || resumed, hasSeenAll: isEdit },
    placesLeft: places?.shown,
    honeypot: true,
  };
  return renderFormPage(visit, state, services);
}
