import { createHash } from 'node:crypto';
import type { Form } from '../definition/form.ts';
import { formatMoment } from '../elements/moment/value.ts';
import type { Elements } from '../elements/registry.ts';
import { extend } from '../engine/extend.ts';
import type { Item } from '../engine/item.ts';
import { describeProblem, fullLabel } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { type Focus, ItemRenderer } from './items.ts';
import { outlineOf, pageModel } from './model.ts';
import { asLeadIn, flatten, type Summary, summarise } from './summary.ts';
import { commonVariables, type Templates, type Variables } from './templates.ts';
import { withAnswers } from './with-answers.ts';

export interface RenderServices {
  plugins: { templatesFor(form: Form): Templates };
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
}

export interface PageState {
  root: Item;
  /** `stored` is a page as anyone gets it; only there does the browser offer its draft. */
  origin: 'stored' | 'saved' | 'posted';
  notice?: Notice;
  /** The items whose problems are shown. A notice lists them too. */
  flagged: Item[];
  focus?: Focus;
  conflicts?: { mine: Item; theirs: Item }[];
  displaced?: Item[];
  /** The stored answers that the page begins with, as fingerprints. */
  baseline?: string;
  token: string;
  honeypot: boolean;
  /** One that extends `form.njk`. */
  template?: string;
}

export const withQuery = (url: string, query: string): string => `${url}${url.includes('?') ? '&' : '?'}${query}`;

const labelOf = (item: Item): string => fullLabel(item, ({ node }) => node.display.label);

function formVariables({ form, mountPath, url, own, variables }: ServedForm): Variables {
  const { name, title, logo, css, tooltipStyle, saveButton, hasConditions } = form;
  return extend(variables, {
    ...commonVariables(form.language, mountPath),
    own,
    closes: form.closes && formatMoment(form.closes, form.language.locale),
    form: { name, title, logo, css, tooltipStyle, saveButton, hasConditions, url, fileUrl: withQuery(url, '_file=') },
  });
}

export function renderFormPage(
  served: ServedForm,
  state: PageState,
  { plugins, elements, settings }: RenderServices,
): string {
  const { form, mountPath } = served;
  const templates = plugins.templatesFor(form);
  const { language } = form;
  const variables = formVariables(served);
  const problems = new Map(state.flagged.map((item) => [item, item.problem as Problem]));
  const renderer = new ItemRenderer({
    form,
    templates,
    elements,
    variables,
    problems,
    focus: state.focus,
    isPosted: state.origin === 'posted',
    reuses: state.origin !== 'stored' || served.own ? `${templates.version} ${mountPath}` : undefined,
  });
  const answerOf = (item: Item): string => flatten(summarise(item, { elements, language }, true));
  return templates.page(
    state.template ?? 'form.njk',
    extend(variables, {
      title: form.title,
      children: renderer.children(state.root),
      rowTemplates: renderer.rowTemplates(),
      model: pageModel(form, mountPath, elements, settings.timeZone),
      notice: state.notice && {
        tone: state.notice.tone,
        text: describeProblem(language.messages, state.notice.message),
      },
      errors: Array.from(problems, ([item, problem]) => ({
        path: item.path,
        text: `${asLeadIn(labelOf(item))} ${describeProblem(language.messages, problem)}`,
      })),
      conflicts: state.conflicts?.map(({ mine, theirs }) => ({
        path: mine.path,
        storedPath: theirs.path,
        label: labelOf(mine),
        mine: answerOf(mine),
        theirs: answerOf(theirs),
      })),
      displaced: state.displaced?.map((item) => ({ label: labelOf(item), answer: answerOf(item) })),
      liveUrl: form.live && withQuery(served.url, `_live=${form.live.hash}`),
      // An app that we are mounted in may take urlencoded bodies apart before we see them.
      isMultipart:
        mountPath !== '' || [...outlineOf(form).types].some((type) => elements.types.get(type)?.input?.files),
      hasPages: outlineOf(form).types.has('pages'),
      hasFolds: renderer.hasFolds,
      hasFocus: state.focus !== undefined,
      origin: state.origin,
      draftKey: form.drafts && `${mountPath}/${form.name}${served.own ? `#${served.own.reference}` : ''}`,
      baseline: state.baseline,
      edition: state.baseline && createHash('sha256').update(state.baseline).digest('hex').slice(0, 8),
      token: state.token,
      honeypot: state.honeypot,
    }),
    served.form,
  );
}

export function renderSentPage(served: ServedForm, answers: string[], { plugins }: RenderServices): string {
  const { title, success } = served.form;
  return plugins
    .templatesFor(served.form)
    .page('sent.njk', { ...formVariables(served), title, parts: withAnswers(success, answers) }, served.form);
}

/** Answers to read and to print: a sent record, or entries that can no longer be sent. */
export interface Copy {
  summary: Summary[];
  leftovers?: { path: string; text: string }[];
  /** As `2026-03-04T09:30`. */
  sentAt?: string;
  justSent?: boolean;
  /** For the placeholders of `meta.success`. */
  answers?: string[];
  /** Why the entries were not taken. */
  refusal?: Problem;
}

export function renderCopyPage(served: ServedForm, copy: Copy, { plugins }: RenderServices): string {
  const { title, success, language } = served.form;
  return plugins.templatesFor(served.form).page(
    'copy.njk',
    {
      ...formVariables(served),
      ...copy,
      title,
      parts: withAnswers(success, copy.answers ?? []),
      sentAt: copy.sentAt && formatMoment(copy.sentAt, language.locale),
      refusal: copy.refusal && describeProblem(language.messages, copy.refusal),
    },
    served.form,
  );
}
