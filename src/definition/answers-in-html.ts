import type { Step } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { REFERENCE, type Template } from './form.ts';
import type { References } from './references.ts';

/** Tags, comments and code are passed over: an answer is only ever put in as the text of a page. */
const PLACEHOLDER_OR_MARKUP =
  /<(code|pre|script|style|textarea)\b.*?<\/\1>|<!--.*?-->|<(?:"[^"]*"|'[^']*'|[^"'<>])*>|\{\{([^{}<>]+)\}\}/gis;

export interface PendingHtml {
  html: string;
  /** Filled in once the whole form is known. */
  parts: Template;
  allowsReference: boolean;
  warn(message: string, hint?: string): void;
}

/** A placeholder that names no field stays as written, since older forms may have it as plain text. */
export function splitAtAnswers({ html, parts, allowsReference, warn }: PendingHtml, references: References): void {
  let done = 0;
  for (const { index, 0: whole, 2: written } of html.includes('{{') ? html.matchAll(PLACEHOLDER_OR_MARKUP) : []) {
    if (!written) continue;
    const steps: Step[] = parsePath(written.trim()) ?? [written];
    const [message, hint] = (allowsReference && steps[0] === REFERENCE ? undefined : references.complaint(steps)) ?? [];
    if (message) warn(`${message} It is shown as written.`, hint);
    else {
      parts.push(html.slice(done, index), steps);
      done = index + whole.length;
    }
  }
  parts.push(html.slice(done));
}
