import type { Compiler } from '../elements/element.ts';
import type { Step } from '../engine/model.ts';
import type { Form } from './form.ts';
import type { Meta } from './meta.ts';
import { readTarget, type Target, tidyPath } from './redirect.ts';

/** The addresses that a form claims beside its folder's, and where it redirects to. */
export function compileRoutes(
  { routes = {} as NonNullable<Meta['routes']>, redirect }: Meta,
  compiler: Compiler,
): Pick<Form, 'routes' | 'redirect'> {
  const claim = (option: Step[], written: string): Target => {
    const to = tidyPath(written);
    if (/^\/[_.]|[?#\\]|:\/\/|\/\.\.?(\/|$)/.test(to)) {
      compiler.error(
        option,
        `“${written}” cannot be a form's address.`,
        'Write a plain path such as /apply, which does not begin with /_.',
      );
    }
    return { to, position: compiler.locate(option) };
  };
  const target = redirect ? readTarget(redirect, compiler.locate(['redirect'])) : undefined;
  if (typeof target === 'string') compiler.error(['redirect'], target);
  const { canonical } = routes;
  return {
    redirect: typeof target === 'string' ? undefined : target,
    routes: {
      default: routes.default ? claim(['routes', 'default'], routes.default) : undefined,
      aliases: (routes.aliases ?? []).map((alias, index) => claim(['routes', 'aliases', index], alias)),
      canonical: canonical && (/^https?:\/\//i.test(canonical) ? canonical : tidyPath(canonical)),
    },
  };
}
