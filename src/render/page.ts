import { createHash } from 'node:crypto';
import type { Form, Language } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { versionOf } from '../definition/version.ts';
import { formatMoment } from '../elements/moment/format.ts';
import type { Elements } from '../elements/registry.ts';
import type { Item } from '../engine/item.ts';
import { describeProblem, fullLabel } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { itemAtPath, problemsIn } from '../engine/tree.ts';
import type { Focus } from './item-view.ts';
import { ItemRenderer } from './items.ts';
import { labelOf } from './labels.ts';
import { familiesIn, functionBundlesOf, hasTabs, pageModel, styleSheetsOf, valueBundlesOf } from './model.ts';
import { tokenOf } from './page-token.ts';
import { asLeadIn, onOneLine, type Summary, summarise } from './summary.ts';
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
  /** More for the templates, such as the diagnostics of `--dev`. */
  variables?: Variables;
}

export interface Notice {
  tone: 'success' | 'warning' | 'danger';
  message: Problem;
  /** The keys of further sentences. */
  additions?: string[];
}

export interface PageState {
  root: Item;
  /** `stored` is a page as anyone gets it; only there does the browser offer its draft. */
  origin: 'stored' | 'saved' | 'posted';
  notice?: Notice;
  /** The items whose problems are shown. A notice lists them too. */
  flagged: Item[];
  focus?: Focus;
  /** The person's answers that differ from stored ones, by their paths. */
  conflicts?: { path: string; theirs: Item }[];
  /** The paths of answers that another person's change hides. */
  displaced?: string[];
  /** What was typed into an earlier version of the form, and has no place in this one. */
  dropped?: { label: string; answer: string }[];
  /** Of the stored answers that the page begins with. */
  fingerprint?: string;
  pageId: string;
  honeypot: boolean;
  /** One that extends `form.njk`. */
  template?: string;
}

export const withQuery = (url: string, query: string): string => `${url}${url.includes('?') ? '&' : '?'}${query}`;

const fullLabelOf = (item: Item): string => fullLabel(item, labelOf);

function formVariables({ form, mountPath, url, own, variables }: ServedForm): Variables {
  const { name, title, logo, css, tooltipStyle, saveButton, hasConditions, language, buttons } = form;
  return {
    ...variables,
    ...commonVariables(buttons ? { ...language, messages: { ...language.messages, ...buttons } } : language, mountPath),
    own,
    closes: form.closes && formatMoment(form.closes, form.language.locale),
    form: { name, title, logo, css, tooltipStyle, saveButton, hasConditions, url, fileUrl: withQuery(url, '_file=') },
  };
}

function renderPage(template: string, form: Form, variables: Variables, { plugins }: RenderServices): string {
  return plugins.templatesFor(form).page(template, variables, [...form.styleNames, ...plugins.styleNamesFor(form)]);
}

const textOfNotice = ({ message, additions = [] }: Notice, { messages }: Language): string =>
  [describeProblem(messages, message), ...additions.map((key) => messages[key])].join(' ');

/** The notice above the form, with the errors and conflicts that it lists. */
function noticeVariables(
  { language }: Form,
  state: PageState,
  problems: Map<Item, Problem>,
  elements: Elements,
): Variables {
  const { root, notice, conflicts, displaced } = state;
  const answerOf = (item: Item): string => onOneLine(summarise(item, { elements, language }, true));
  const describe = (path: string): { label?: string; answer?: string } => {
    const item = itemAtPath(root, path);
    return item ? { label: fullLabelOf(item), answer: answerOf(item) } : {};
  };
  return {
    notice: notice && { tone: notice.tone, text: textOfNotice(notice, language) },
    dropped: state.dropped,
    errors: Array.from(problems, ([item, problem]) => ({
      path: item.path,
      text: `${asLeadIn(fullLabelOf(item))} ${describeProblem(language.messages, problem, item)}`,
    })),
    conflicts: conflicts?.map(({ path, theirs }) => {
      const { label, answer } = describe(path);
      return { path, label, storedPath: theirs.path, mine: answer, theirs: answerOf(theirs) };
    }),
    displaced: displaced?.map(describe),
  };
}

export function renderFormPage(served: ServedForm, state: PageState, services: RenderServices): string {
  const { plugins, elements, settings } = services;
  const { form, mountPath, own, url } = served;
  const { root, focus, origin, fingerprint } = state;
  const templates = plugins.templatesFor(form);
  const variables = formVariables(served);
  const problems = problemsIn(state.flagged);
  const isPosted = origin === 'posted';
  const renderer = new ItemRenderer({ form, root, templates, elements, variables, problems, focus, isPosted });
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
      fieldStyles: styleSheetsOf(families),
      valueBundles: [
        ...valueBundlesOf(families, mountPath).map(([, address]) => address),
        ...functionBundlesOf(form, mountPath),
      ],
      liveUrl: form.live && withQuery(url, `_live=${form.live.hash}`),
      // An app that we are mounted in may take urlencoded bodies apart before we see them.
      isMultipart: mountPath !== '' || form.nodes.some(({ type }) => elements.types.get(type)?.input?.files),
      hasPages: hasTabs(form),
      hasFolds: renderer.hasFolds,
      hasFocus: focus !== undefined,
      origin,
      draftKey: form.drafts && `${mountPath}/${form.name}${own ? `#${own.reference}` : ''}`,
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

export function renderSentPage(served: ServedForm, answers: string[], services: RenderServices): string {
  const { form } = served;
  const pdfUrl = storageModeOf(form).sharesOneRecord && pdfUrlOf(served);
  const variables = { ...formVariables(served), title: form.title, parts: withAnswers(form.success, answers), pdfUrl };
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
  justSent?: boolean;
  /** For the placeholders of `meta.success`. */
  answers?: string[];
  /** Why the entries were not taken. */
  refusal?: Problem;
}

export function renderCopyPage(served: ServedForm, copy: Copy, services: RenderServices): string {
  const { title, success, language } = served.form;
  const variables = {
    ...formVariables(served),
    ...copy,
    pdfUrl: copy.contents && pdfUrlOf(served),
    title,
    parts: withAnswers(success, copy.answers ?? []),
    sentAt: copy.sentAt && formatMoment(copy.sentAt, language.locale),
    refusal: copy.refusal && describeProblem(language.messages, copy.refusal),
  };
  return renderPage('copy.njk', served.form, variables, services);
}
