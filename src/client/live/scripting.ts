import jQuery from 'jquery';
import type { Item } from '../../engine/item.ts';
import type { Step } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { controlsOf, valuesOf } from '../dom.ts';
import type { Page } from '../page.ts';
import { mask } from './masks.ts';

/** The jQuery that an author's scripts get. */

const FIELD_SELECTOR = /^#((?:[^\s:>+~,\\[]|\\.)+)(.*)$/s;

export const controlsAt = (page: Page, steps: Step[]): HTMLElement[] =>
  [page.root.find(steps) ?? []].flat().flatMap((item) => controlsOf(item));

/** A hidden field is unanswered, and a group of choices has the value of what is chosen. */
function answerOf(item: Item): string | string[] {
  const { node } = item;
  const values = item.visible ? controlsOf(item).flatMap(valuesOf) : [];
  // Choices are the author's own words, and scripts compare with them.
  const safe = values.map((value) => (item.offered.includes(value) ? value : mask(value)));
  return node.kind === 'field' && Object(node.rules).multiple ? safe : (safe[0] ?? '');
}

/** The preview is built anew after each change and may be copied at any time, so an effect goes straight to its end. */
function skipEffects(): void {
  jQuery.fx.off = true;
  jQuery.fn.delay = function (this: JQuery) {
    return this;
  };
}

/** Rules that were written for Grav count on what its plugins for masked and phone fields add. */
function addPhoneHelpers(): void {
  Object.assign(jQuery.fn, {
    cleanVal(this: JQuery): string {
      return simplified(`${this.val() ?? ''}`).replace(/[^\p{L}\p{M}\d]/gu, '');
    },
  });
  // Here people type the country's code with the number. Without this, a link would begin with “undefined”.
  const dialCode = { get: (element: Element): string => element.getAttribute('data-dial-code') ?? '' };
  Object(jQuery).attrHooks['data-dial-code'] = dialCode;
}

export function prepareJQuery(page: Page): void {
  skipEffects();
  addPhoneHelpers();
  const { val } = jQuery.fn;
  jQuery.fn.val = function (this: JQuery, ...given: []) {
    const [control] = this;
    const item = !given.length && control && page.main.contains(control) ? page.around(control) : undefined;
    const isOneOfSeveral = this.length === 1 && control?.matches?.(':checked');
    if (!item) return val.apply(this, given);
    return isOneOfSeveral && item.visible && item.offered.includes(`${val.call(this)}`)
      ? val.call(this)
      : answerOf(item);
  } as typeof val;
}

/** A script can also read a control past jQuery. Markup that it has from an answer is known by its text. */
export function maskKnownAnswers(html: string, page: Page): string {
  const typed = page.root
    .all()
    .flatMap((item) => (item.node.kind === 'field' && !item.node.offers ? item.raw.values : []));
  const withMarkup = typed.map((text) => text.trim()).filter((text) => /<[a-z/!][^>]*(>|\s)/i.test(text));
  return withMarkup.reduce((safe, text) => safe.replaceAll(text, () => mask(text)), html);
}

/** Runs `work` with every string that jQuery parses as HTML passing through `maskKnownAnswers`. */
export function guardingHtml<Result>(page: Page, work: () => Result): Result {
  jQuery.htmlPrefilter = (html) => maskKnownAnswers(html, page);
  try {
    return work();
  } finally {
    jQuery.htmlPrefilter = (html) => html;
  }
}

/** `#key` finds a field's control; any other selector looks in the preview, and then in the page. */
export function scopedJQuery(page: Page, fields: Record<string, Step[]>, preview: HTMLElement): JQueryStatic {
  return new Proxy(jQuery, {
    apply(_target, _self, [selector, ...more]) {
      if (typeof selector !== 'string' || more.length) return Reflect.apply(jQuery, undefined, [selector, ...more]);
      if (selector.trim().startsWith('<')) return jQuery(selector, preview.ownerDocument);
      const [, written = '', rest = ''] = FIELD_SELECTOR.exec(selector) ?? [];
      const key = written.replaceAll('\\', '');
      if (Object.hasOwn(fields, key)) {
        const controls = jQuery(controlsAt(page, fields[key] as Step[]));
        if (!rest) return controls;
        return /^\s/.test(rest) ? controls.find(rest) : controls.filter(rest);
      }
      const inPreview = jQuery(preview).find(selector);
      return inPreview.length ? inPreview : jQuery(selector);
    },
  });
}
