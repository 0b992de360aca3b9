import type { Step, TextWithAnswers } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import { REFERENCE } from './form.ts';
import { search } from './markdown/tags.ts';
import type { References } from './references.ts';

const PLACEHOLDER_OR_TAG = /\{\{([^{}<>]+)\}\}|<(?:"[^"]*"|'[^']*'|[^"'<>])*>|</g;
const CODE_OR_COMMENT = /<(?:(code|pre|script|style|textarea)\b|!--)/iy;

export interface PendingHtml {
  html: string;
  /** Filled in once the whole form is known. */
  parts: TextWithAnswers;
  /** It is filled in after Send, when there is a reference. */
  allowsReference: boolean;
  omitsUnseen: boolean;
  warn(message: string, hint?: string): void;
}

export const leftOutAsHidden = (steps: Step[]): string =>
  `\`${formatPath(steps)}\` is a hidden field, which a confirmation never holds. It is left out.`;

/** Tags, comments and code are passed over: an answer is only ever put in as the text of a page. */
function* findPlaceholders(html: string): Generator<RegExpExecArray> {
  // An end that is missing once is missing for good, and each further search would read all the rest again.
  const missing = new Set<string>();
  const endOfCode = (start: number): number | undefined => {
    const [opening, name] = search(CODE_OR_COMMENT, html, start) ?? [];
    const end = name ? `</${name.toLowerCase()}>` : '-->';
    if (!opening || missing.has(end)) return undefined;
    const found = search(new RegExp(end, 'gi'), html, start + opening.length);
    if (!found) missing.add(end);
    return found ? found.index + end.length : undefined;
  };
  let match = search(PLACEHOLDER_OR_TAG, html, 0);
  while (match) {
    if (match[1]) yield match;
    match = search(PLACEHOLDER_OR_TAG, html, endOfCode(match.index) ?? match.index + match[0].length);
  }
}

/** A placeholder that names no field stays as written, since older forms may have it as plain text. */
export function splitAtAnswers(
  { html, parts, allowsReference, omitsUnseen, warn }: PendingHtml,
  references: References,
): void {
  let done = 0;
  for (const { index, 0: whole, 1: written = '' } of html.includes('{{') ? findPlaceholders(html) : []) {
    const steps = references.read(written);
    const [message, hint] = (allowsReference && steps[0] === REFERENCE ? undefined : references.complaint(steps)) ?? [];
    if (message) warn(`${message} It is shown as written.`, hint);
    else {
      const isOmitted = omitsUnseen && references.isUnseen(steps);
      if (isOmitted) warn(leftOutAsHidden(steps));
      parts.push(html.slice(done, index), isOmitted ? '' : steps);
      done = index + whole.length;
    }
  }
  parts.push(html.slice(done));
}
