import type { Form, Language } from '../definition/form.ts';
import { formatMoment } from '../elements/moment/format.ts';
import type { Elements } from '../elements/registry.ts';
import { assetPath } from './assets.ts';
import { commonVariables, type Templates, type Variables } from './templates.ts';

/** What all pages of a form share: their addresses, their variables and their scripts. */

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
  /** The same without the language, which `url` names where the form has several. */
  plainUrl: string;
  /** On a person's own record: the whole address of `plainUrl`, and what tells the record from others. */
  own?: { link: string; reference: string; days: number };
  /** What its page posts with: the parameters that have filled fields in, or the mark of an edit. */
  pageQuery?: string;
  /** Tells one guest's page, and their draft in a browser, from another's. */
  guestMark?: string;
  /** The name and address of someone who has signed in, or has been invited. */
  guestName?: string;
  /** More for the templates, such as the diagnostics of `--dev`. */
  variables?: Variables;
}

export const withQuery = (url: string, query: string): string => `${url}${url.includes('?') ? '&' : '?'}${query}`;

/** The form's own address, from that of a private link. */
export const withoutRecord = (url: string): string => url.replace(/[?&]_record=.*/, '');

export const EDIT = '_edit';
export const LANGUAGE_PARAMETER = '_lang';

export const isEditing = ({ own, pageQuery }: ServedForm): boolean => own !== undefined && pageQuery === EDIT;

export const postUrlOf = ({ url, pageQuery }: ServedForm): string => (pageQuery ? withQuery(url, pageQuery) : url);

/**
 * Each link that fills something in has a draft of its own, so that neither replaces the other's answers. So has each
 * guest, since people share computers.
 */
export function draftKeyOf({ form, mountPath, own, pageQuery, guestMark }: ServedForm): string | undefined {
  if (!form.drafts) return undefined;
  const ofGuest = guestMark ? `@${guestMark}` : '';
  return `${mountPath}/${form.name}${ofGuest}${own ? `#${own.reference}` : ''}${pageQuery ? `?${pageQuery}` : ''}`;
}

export const SIGN_IN_PATH = '/_sign-in';
export const SIGN_OUT_PATH = '/_sign-out';

/** The form's language. Where people sign in, a private link opens for them alone, and its hints say so. */
export function wordingOf({ language, access }: Form): Language {
  if (access?.kind !== 'sign_in') return language;
  const { private_link_own_draft: draft = '', private_link_own_sent: sent = '' } = language.messages;
  const hints = { private_link_draft: draft, private_link_sent: sent, private_link_editable: sent };
  return { ...language, messages: { ...language.messages, ...hints } };
}

function guestVariablesOf({ form, guestName: person, guestMark, mountPath, url }: ServedForm): object | undefined {
  if (!person) return undefined;
  if (form.access?.kind !== 'sign_in') return { person };
  const next = withoutRecord(url);
  return {
    person,
    mark: guestMark,
    signOutUrl: `${mountPath}${SIGN_OUT_PATH}?${new URLSearchParams({ next })}`,
  };
}

/** `leadsToReview` says that the page's Send shows the answers first. */
export function formVariables(served: ServedForm, leadsToReview = false): Variables {
  const { form, mountPath, url, own, variables } = served;
  const { name, title, logo, css, tooltipStyle, hasConditions } = form;
  const language = wordingOf(form);
  const sendKey = leadsToReview ? 'button_review' : isEditing(served) && 'button_send_changes';
  const buttons = sendKey ? { ...form.buttons, button_send: `${language.messages[sendKey]}` } : form.buttons;
  const saveButton = form.saveButton && !isEditing(served);
  return {
    ...variables,
    ...commonVariables(buttons ? { ...language, messages: { ...language.messages, ...buttons } } : language, mountPath),
    own,
    guest: guestVariablesOf(served),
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
