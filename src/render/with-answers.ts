import type { Template } from '../definition/form.ts';
import type { Step } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';

export const pathsIn = (template: Template | undefined): Step[][] =>
  (template ?? []).filter((part) => typeof part !== 'string');

/** The parts for `partials/with-answers.njk`. `texts` are the answers, in the order of their placeholders. */
export function withAnswers(template: Template | undefined, texts: string[]): object[] | undefined {
  let next = 0;
  return template?.map((part) =>
    typeof part === 'string' ? { html: part } : { path: formatPath(part), text: texts[next++] },
  );
}
