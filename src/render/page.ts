import { createHash } from 'node:crypto';
import type { Item } from '../engine/item.ts';
import { problemsIn } from '../engine/tree.ts';
import { assetPath } from './assets.ts';
import type { Focus, WizardState } from './item-view.ts';
import { ItemRenderer } from './items.ts';
import { languageSwitchOf, switchSheetsOf } from './language-switch.ts';
import {
  familiesIn,
  functionBundlesOf,
  hasWizard,
  pageModel,
  pagesScriptOf,
  styleSheetsOf,
  valueBundlesOf,
} from './model.ts';
import { type NoticeState, noticeVariables } from './notice.ts';
import { tokenOf } from './page-token.ts';
import type { PlacesLeft } from './places.ts';
import {
  draftKeyOf,
  formVariables,
  isEditing,
  type RenderServices,
  renderPage,
  type ServedForm,
  scriptsOf,
  withQuery,
} from './served.ts';

export interface PageState extends NoticeState {
  /** `stored` is a page as anyone gets it; only there does the browser offer its draft. */
  origin: 'stored' | 'saved' | 'posted';
  /** The items whose problems are shown. A notice lists them too. */
  flagged: Item[];
  focus?: Focus;
  /** Of the stored answers that the page begins with. */
  fingerprint?: string;
  wizard?: WizardState;
  /** The path of the answer that the person has come back from the review to change. */
  changing?: string;
  placesLeft?: PlacesLeft;
  pageId: string;
  honeypot: boolean;
  /** One that extends `form.njk`. */
  template?: string;
}

export function renderFormPage(served: ServedForm, state: PageState, services: RenderServices): string {
  const { plugins, elements, settings } = services;
  const { form, mountPath, url } = served;
  const { root, focus, origin, fingerprint, wizard, changing, placesLeft } = state;
  const templates = plugins.templatesFor(form);
  const variables = formVariables(served, form.hasReview);
  const problems = problemsIn(state.flagged);
  const isPosted = origin === 'posted';
  const renderer = new ItemRenderer({
    form,
    root,
    templates,
    elements,
    variables,
    problems,
    focus,
    isPosted,
    wizard,
    placesLeft,
  });
  const families = familiesIn(form, elements);
  return renderPage(
    state.template ?? 'form.njk',
    form,
    {
      ...variables,
      ...noticeVariables(form, state, problems, elements),
      title: form.title,
      children: renderer.children(root),
      rowTemplates: renderer.rowTemplates(),
      model: pageModel(form, families, mountPath, settings.timeZone),
      fieldStyles: [
        ...styleSheetsOf(families),
        ...(hasWizard(form) || changing ? [assetPath('guided.css')] : []),
        ...switchSheetsOf(form),
      ],
      // Whoever cannot read the errors switches for that very reason.
      languageSwitch: languageSwitchOf(
        served,
        state.notice?.message.code === 'send_prevented' ? 'language:errors' : 'language',
      ),
      scripts: scriptsOf(served, {
        'challenge.js': form.hasChallenge,
        'handover.js': (form.successUrl || isEditing(served)) && form.drafts,
      }),
      valueBundles: [
        ...valueBundlesOf(families, mountPath).map(([, address]) => address),
        ...functionBundlesOf(form, mountPath),
      ],
      liveUrl: form.live && withQuery(url, `_live=${form.live.hash}`),
      // An app that we are mounted in may take urlencoded bodies apart before we see them.
      isMultipart: mountPath !== '' || form.nodes.some(({ type }) => elements.types.get(type)?.input?.files),
      pagesScript: pagesScriptOf(form),
      changing,
      hasFolds: renderer.hasFolds,
      hasFocus: focus !== undefined,
      origin,
      draftKey: draftKeyOf(served),
      edition: fingerprint && createHash('sha256').update(fingerprint).digest('hex').slice(0, 8),
      honeypot: state.honeypot,
      // Sites have copies of `form.njk` that use these two names.
      baseline: fingerprint,
      token: tokenOf(state.pageId, served),
    },
    services,
  );
}
