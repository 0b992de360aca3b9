import { createHash } from 'node:crypto';
import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { versionOf } from '../definition/version.ts';
import { formatMoment } from '../elements/moment/format.ts';
import type { Elements } from '../elements/registry.ts';
import type { Item } from '../engine/item.ts';
import { describeProblem } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { problemsIn } from '../engine/tree.ts';
import { assetPath } from './assets.ts';
import type { Focus, WizardState } from './item-view.ts';
import { ItemRenderer } from './items.ts';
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
import type { Summary } from './summary.ts';
import { commonVariables, type Templates, type Variables } from './templates.ts';
import { withAnswers } from './with-answers.ts';

export interface RenderServices {
  plugins: { templatesFor(form: Form): Templates; styleNamesFor(form: Form): string[] };
  elements: Elements;
  settings: { timeZone?: string };
}

/** A form at the address where it is being served. */
export interface ServedForm {
  form: Form;
  /** The path that the site is mounted at. */
  mountPath: string;
  /** Where the page posts to. */
  url: string;
  /** On a person's own record: the whole address of `url`, and what tells the record from others. */
  own?: { link: string; reference: string; days: number };
  /** What its page posts with: the parameters that have filled fields in, or the mark of an edit. */
  pageQuery?: string;
  /** More for the templates, such as the diagnostics of `--dev`. */
  variables?: Variables;
}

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

export const withQuery = (url: string, query: string): string => `${url}${url.includes('?') ? '&' : '?'}${query}`;

export const EDIT = '_edit';

export const isEditing = ({ own, pageQuery }: ServedForm): boolean => own !== undefined && pageQuery === EDIT;

export const postUrlOf = ({ url, pageQuery }: ServedForm): string => (pageQuery ? withQuery(url, pageQuery) : url);

/** Each link that fills something in has a draft of its own, so that neither replaces the other's answers. */
export function draftKeyOf({ form, mountPath, own, pageQuery }: ServedForm): string | undefined {
  if (!form.drafts) return undefined;
  return `${mountPath}/${form.name}${own ? `#${own.reference}` : ''}${pageQuery ? `?${pageQuery}` : ''}`;
}

/** `leadsToReview` says that the page's Send shows the answers first. */
export function formVariables(served: ServedForm, leadsToReview = false): Variables {
  const { form, mountPath, url, own, variables } = served;
  const { name, title, logo, css, tooltipStyle, hasConditions, language } = form;
  const sendKey = leadsToReview ? 'button_review' : isEditing(served) && 'button_send_changes';
  const buttons = sendKey ? { ...form.buttons, button_send: `${language.messages[sendKey]}` } : form.buttons;
  const saveButton = form.saveButton && !isEditing(served);
  return {
    ...variables,
    ...commonVariables(buttons ? { ...language, messages: { ...language.messages, ...buttons } } : language, mountPath),
    own,
    cancelUrl: isEditing(served) && withQuery(url, '_cancelled'),
    closes: form.closes && formatMoment(form.closes, form.language.locale),
    form: {
      name,
      title,
      logo,
      css,
      tooltipStyle,
      saveButton,
      hasConditions,
      url: postUrlOf(served),
      fileUrl: withQuery(url, '_file='),
    },
  };
}

/** The scripts of features that the main one need not know of, before those of the plugins. */
export function scriptsOf({ variables }: ServedForm, wanted: Record<string, unknown>): unknown[] {
  const ours = Object.keys(wanted).filter((name) => wanted[name]);
  return [...ours.map(assetPath), ...[variables?.scripts ?? []].flat()];
}

export function renderPage(template: string, form: Form, variables: Variables, { plugins }: RenderServices): string {
  return plugins.templatesFor(form).page(template, variables, [...form.styleNames, ...plugins.styleNamesFor(form)]);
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
      fieldStyles: [...styleSheetsOf(families), ...(hasWizard(form) || changing ? [assetPath('guided.css')] : [])],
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
      token: tokenOf(state.pageId, versionOf(form).id),
    },
    services,
  );
}

const pdfUrlOf = ({ url }: ServedForm): string => withQuery(url, '_format=pdf');

/** With `onwardUrl`, the page is seen for a moment only, on the way to that address. */
export function renderSentPage(
  served: ServedForm,
  answers: string[],
  services: RenderServices,
  onwardUrl?: string,
): string {
  const { form } = served;
  const pdfUrl = storageModeOf(form).sharesOneRecord && pdfUrlOf(served);
  const variables = {
    ...formVariables(served),
    title: form.title,
    parts: withAnswers(form.success, answers),
    pdfUrl,
    onwardUrl,
  };
  return renderPage('sent.njk', form, variables, services);
}

/** Answers to read and to print: a sent record, or entries that can no longer be sent. */
export interface Copy {
  summary: Summary[];
  /** For a stored record: the summary with its texts, and what makes those safe to show. */
  contents?: Summary[];
  plainHtml?(html: string): string;
  lacksVersion?: boolean;
  leftovers?: { path: string; text: string }[];
  /** As `2026-03-04T09:30`. */
  sentAt?: string;
  changedAt?: string;
  withdrawnAt?: string;
  justSent?: boolean;
  justEdited?: boolean;
  /** The person has given an edit up, so its draft in the browser is to go. */
  justCancelled?: boolean;
  /** The private link can still change or withdraw these answers. */
  canEdit?: boolean;
  /** The person is asked whether they really want to withdraw them. */
  asksToWithdraw?: boolean;
  /** For the placeholders of `meta.success`. */
  answers?: string[];
  /** Why the entries were not taken. */
  refusal?: Problem;
}

export function renderCopyPage(served: ServedForm, copy: Copy, services: RenderServices): string {
  const { title, success, language } = served.form;
  const asShown = (moment: string | undefined): string | undefined => moment && formatMoment(moment, language.locale);
  const variables = {
    ...formVariables(served),
    ...copy,
    pdfUrl: copy.contents && pdfUrlOf(served),
    title,
    parts: withAnswers(success, copy.answers ?? []),
    sentAt: asShown(copy.sentAt),
    changedAt: asShown(copy.changedAt),
    withdrawnAt: asShown(copy.withdrawnAt),
    freshUrl: served.url.replace(/\?.*/, ''),
    editUrl: withQuery(served.url, EDIT),
    withdrawUrl: withQuery(served.url, '_withdraw'),
    refusal: copy.refusal && describeProblem(language.messages, copy.refusal),
  };
  return renderPage('copy.njk', served.form, variables, services);
}
