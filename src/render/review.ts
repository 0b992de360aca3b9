import { ticketOf } from '../elements/upload/attachment.ts';
import type { Item } from '../engine/item.ts';
import { FILE, ORDER, OTHER_TEXT, ROW } from '../engine/names.ts';
import { isClone, itemAtPath } from '../engine/tree.ts';
import { assetPath } from './assets.ts';
import { languageSwitchOf, switchSheetsOf } from './language-switch.ts';
import { fullLabelOf, type Notice, textOfNotice } from './notice.ts';
import { tokenOf } from './page-token.ts';
import { draftKeyOf, formVariables, type RenderServices, renderPage, type ServedForm, scriptsOf } from './served.ts';
import { type Summary, summarise } from './summary.ts';

/**
 * The second page of a Send, on which people check their answers or wait for their pass. Nothing is stored yet, so it
 * carries the entries itself, and each of its buttons posts them again.
 */

export interface ReviewState {
  root: Item;
  pageId: string;
  fingerprint?: string;
  notice?: Notice;
  wasSentBefore?: boolean;
  /** The path of the answer that the person has just been to change. */
  changing?: string;
  pass?: { text: string; waitSeconds?: number };
}

/** What the item's own controls would post. */
function entriesOf({ node, parent, path, origin, raw }: Item): [name: string, value: string][] {
  if (node.readonly && !(parent && isClone(parent))) return [];
  const byPrefix = {
    [ROW]: parent && isClone(parent) ? [`${origin ?? ''}`] : [],
    '': raw.values,
    [ORDER]: raw.order ?? [],
    [OTHER_TEXT]: raw.other ? [raw.other] : [],
    [FILE]: (raw.files ?? []).map(ticketOf),
  };
  return Object.entries(byPrefix).flatMap(([prefix, values]) =>
    values.map((value): [string, string] => [prefix + path, value]),
  );
}

/** A table becomes a section for each column, so that every answer has a line with room for its button. */
function asReviewed(summary: Summary[], root: Item): object[] {
  return summary.flatMap((part): object[] => {
    if (part.kind === 'passage') return [];
    if (part.kind === 'section') return [{ ...part, children: asReviewed(part.children, root) }];
    if (part.kind === 'answer') {
      const item = itemAtPath(root, part.path);
      return [{ ...part, canChange: !item?.node.readonly, fullLabel: item && fullLabelOf(item) }];
    }
    const columns = part.headers.map((label, column): Summary => {
      return { kind: 'section', label, children: part.rows.flatMap(({ cells }) => cells[column] ?? []) };
    });
    return asReviewed([{ kind: 'section', label: part.label, children: columns }], root);
  });
}

export function renderReviewPage(served: ServedForm, state: ReviewState, services: RenderServices): string {
  const { form } = served;
  const { root, notice, changing, pass } = state;
  const options = { elements: services.elements, language: form.language, withoutUnseen: true, withEmptyClones: true };
  const variables = {
    ...formVariables(served),
    title: form.title,
    hasReview: form.hasReview,
    reviewed: form.hasReview && asReviewed(summarise(root, options), root),
    entries: root.all().flatMap(entriesOf),
    notice: notice && { tone: notice.tone, text: textOfNotice(notice, form.language) },
    changing,
    wasSentBefore: state.wasSentBefore,
    isEditable: form.isEditable,
    pass,
    fieldStyles: [assetPath('guided.css'), ...switchSheetsOf(form)],
    languageSwitch: form.hasReview && languageSwitchOf(served, 'language'),
    scripts: scriptsOf(served, { 'form.js': true, 'handover.js': form.drafts }),
    draftKey: draftKeyOf(served),
    baseline: state.fingerprint,
    token: tokenOf(state.pageId, served),
  };
  return renderPage('review.njk', form, variables, services);
}
