import type { Step, TextWithAnswers } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';

export const pathsIn = (parts: TextWithAnswers | undefined): Step[][] =>
  (parts ?? []).filter((part) => typeof part !== 'string');

/** The parts for `partials/with-answers.njk`. `texts` are the answers, in the order of their placeholders. */
export function withAnswers(parts: TextWithAnswers | undefined, texts: string[]): object[] | undefined {
  let next = 0;
  return parts?.map((part) =>
    typeof part === 'string' ? { html: part } : { path: formatPath(part), text: texts[next++] },
  );
}
