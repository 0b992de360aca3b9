import type { Form } from '../definition/form.ts';
import type { Context } from '../engine/item.ts';
import type { PluggedSite } from '../plugins/load.ts';
import type { Site } from '../site/site.ts';
import type { Store } from '../storage/store.ts';
import { PatternGuard } from './pattern-guard.ts';

/** A running site. */
export interface Services extends PluggedSite {
  store: Store;
  /** Started with `--dev`. */
  dev: boolean;
  /** Tells the outbox worker that there is something new. */
  wakeWorker(): void;
}

export interface ServerContext extends Context {
  guard: PatternGuard;
}

/** The engine's context for one request. */
export function contextFor(form: Form, site: Site): ServerContext {
  const guard = new PatternGuard(form.hasPatterns, (source) => {
    site.log.warn(
      { form: form.name },
      `The pattern /${source}/ took too long on an answer, which was refused. Simplify it.`,
    );
  });
  let now: string | undefined;
  return {
    guard,
    locale: form.language.locale,
    valueTypes: site.elements.valueTypes,
    matches: (pattern, text) => guard.matches(pattern, text),
    now() {
      now ??= site.clock();
      return now;
    },
  };
}
