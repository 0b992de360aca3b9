import type { Form } from '../../definition/form.ts';
import { FUNCTIONS } from '../../engine/functions/index.ts';
import type { Context } from '../../engine/item.ts';
import type { Site } from '../../site/site.ts';
import { PatternGuard } from './pattern-guard.ts';

/** The engine's context for one request. Its clock stands still, so that all fields agree on what today is. */
export function contextFor(form: Form, { log, elements, clock }: Site): Context {
  const guard = new PatternGuard((source) => {
    log.warn(
      { form: form.name },
      `The pattern /${source}/ took too long on an answer, which was refused. Simplify it.`,
    );
  });
  let now: string | undefined;
  return {
    locale: form.language.locale,
    valueTypes: elements.valueTypes,
    functions: FUNCTIONS,
    matches: (pattern, text) => guard.matches(pattern, text),
    now() {
      now ??= clock();
      return now;
    },
  };
}
