import { readWebAddress } from '../elements/options.ts';
import type { TextWithAnswers } from '../engine/model.ts';
import { REFERENCE } from './form.ts';
import type { Meta, MetaCompilation } from './meta.ts';
import { isLocal } from './redirect.ts';

const OPTION = ['success_url'];

/** A host has ended once one of these characters follows it. */
const PAST_HOST = /^https?:\/\/[^/\\?#]+[/?#]/i;

function hasFixedHost([start = '', ...rest]: string[], { compiler }: MetaCompilation): boolean {
  if (isLocal(start) || (readWebAddress(start) && (!rest.length || PAST_HOST.test(start)))) return true;
  if (rest.length && /^(https?:\/\/[^/?#]*)?$/i.test(start))
    compiler.error(
      OPTION,
      'An answer cannot be part of the host in `success_url`, since it could then lead people to any site.',
      'Put it after the host, as in https://example.org/thanks?name={{name}}.',
    );
  else compiler.error(OPTION, '`success_url` must begin with /, or be a whole address with https://.');
  return false;
}

function warnOfWhatIsSkipped({ success, editable, confirmation }: Meta, { compiler }: MetaCompilation): void {
  if (success)
    compiler.warn(['success'], 'People go on to `success_url` after Send, so they do not get to read `success`.');
  if (editable && !confirmation)
    compiler.warn(
      OPTION,
      'People go on to `success_url` after Send, so they never get the private link that `editable` needs.',
      'Add `confirmation`, which mails it to them.',
    );
}

export function compileSuccessUrl(meta: Meta, compilation: MetaCompilation): TextWithAnswers | undefined {
  const { compiler, references } = compilation;
  const parts = meta.success_url?.trim().split(/\{\{([^{}]*)\}\}/);
  if (!parts || !hasFixedHost(parts, compilation)) return undefined;
  warnOfWhatIsSkipped(meta, compilation);
  return parts.map((part, index) => {
    // A header cannot carry a space or an accent as it is, and a browser would drop a tab.
    if (index % 2 === 0) return part.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
    if (part.trim() === REFERENCE) return [REFERENCE];
    const steps = references.read(part);
    const [message, hint] = references.complaint(steps) ?? [];
    if (message) compiler.warn(OPTION, `${message} It is left out of the address.`, hint);
    return message ? '' : steps;
  });
}
