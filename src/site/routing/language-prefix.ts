import { translationOf } from '../../definition/languages/translations.ts';
import { isLocal, pathAndQueryOf } from '../../definition/redirect.ts';
import type { Catalogue, CatalogueEntry } from '../catalogue.ts';
import type { Redirect, Served } from './found.ts';

/** `/de/party` is the form at `/party`, in German. All routes and redirects apply to the part after the language. */

type Resolve = (path: string, query: string) => Served | Redirect | undefined;

const PREFIXED = /^\/([a-z]{2,3}(?:-[a-z\d]{2,8}){0,2})(\/.*)?$/is;

export function splitAtPrefix(path: string): { code: string; rest: string } | undefined {
  const [, code, rest = '/'] = PREFIXED.exec(path) ?? [];
  return code ? { code, rest } : undefined;
}

const hasLanguage = ({ form }: CatalogueEntry, code: string): boolean => Boolean(form && translationOf(form, code));

/** The language goes along to a form that has it. To a file or another form, it would only bar the way. */
function withLanguage(redirect: Redirect, code: string, resolve: Resolve): Redirect {
  const { path, query } = pathAndQueryOf(redirect.to);
  const next = isLocal(path) ? resolve(path, query) : undefined;
  const goesAlong = next && ('to' in next || hasLanguage(next.entry, code)) && !resolve(`/${code}${path}`, query);
  return goesAlong ? { ...redirect, to: `/${code}${redirect.to}` } : redirect;
}

export function resolveAfterPrefix(
  path: string,
  query: string,
  catalogue: Catalogue,
  resolve: Resolve,
): Served | Redirect | undefined {
  const { code = '', rest } = splitAtPrefix(path) ?? {};
  const found = rest ? resolve(rest, query) : undefined;
  if (!found) return undefined;
  if ('entry' in found) return hasLanguage(found.entry, code) ? { ...found, languagePrefix: code } : undefined;
  return catalogue.all().some((entry) => hasLanguage(entry, code)) ? withLanguage(found, code, resolve) : undefined;
}
