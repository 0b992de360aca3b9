import type { Form } from '../../definition/form.ts';
import { tidyPath } from '../../definition/redirect.ts';
import type { Catalogue, CatalogueEntry } from '../catalogue.ts';
import type { Settings } from '../settings.ts';
import type { Redirect, Served } from './found.ts';
import { resolveAfterPrefix } from './language-prefix.ts';
import { applyRule } from './rules.ts';

export const MOST_HOPS = 20;
/** With more forms than this, looking through all for an alias is too slow to do for every unknown address. */
const FEW_FORMS = 50;
const SCAN_PAUSE_MS = 1000;
const HTML_ENDING = /(?<!\/)\.html?$/i;

/** Decodes a path, apart from escapes such as %2F and %3F, which would give it another meaning if they were decoded. */
export const decodePath = (path: string): string =>
  path.includes('%') ? decodeURI(path.replaceAll('%25', '%2525')) : path;

/** The path that `decodePath` gave, as it goes into a page. */
export const encoded = (path: string): string => path.replace(/[^\w/%.~-]+/g, encodeURI);

const escapeName = (name: string): string => name.replace(/[%?#]/g, encodeURIComponent);

function nameAt(path: string): string {
  try {
    return decodeURIComponent(path.slice(1));
  } catch {
    return '';
  }
}

const claimsOf = ({ routes }: Form): string[] => [routes.default ?? [], routes.aliases].flat().map(({ to }) => to);

/** A canonical address answers too, unless it is another form's own. */
const addressesOf = (form: Form): string[] => [
  ...claimsOf(form),
  ...(form.routes.canonical?.startsWith('/') ? [form.routes.canonical] : []),
];

const carrying = (to: string, query: string): string =>
  query ? to.replace(/(#.*)?$/, (fragment) => `${to.includes('?') ? '&' : '?'}${query}${fragment}`) : to;

/** Works out what an address means. Paths here are as `decodePath` gives them. */
export class Routing {
  private claims: Map<string, string> = new Map();
  private restUntil = 0;

  constructor(
    private readonly settings: Pick<Settings, 'home' | 'pages' | 'routes' | 'redirects'>,
    private readonly catalogue: Catalogue,
  ) {}

  /** The name of the form at `/`. */
  get home(): string | undefined {
    return this.settings.home.alias && tidyPath(this.settings.home.alias).slice(1);
  }

  /** The address that links to a form use. */
  addressOf(form: Form): string {
    const { name, routes } = form;
    const isBelowHome = this.settings.home.hide_in_urls && name.startsWith(`${this.home}/`);
    const short = name === this.home ? '/' : isBelowHome && escapeName(name.slice(this.home?.length));
    const wanted = routes.default?.to ?? short;
    return wanted && this.formAt(wanted)?.name === name ? wanted : `/${escapeName(name)}`;
  }

  /** The form that has this address of its own, whatever `routes` and `redirects` say. */
  formAt(path: string, mayScan = true): CatalogueEntry | undefined {
    const { catalogue, home } = this;
    const name = nameAt(path);
    const direct = catalogue.get(path === '/' ? (home ?? '') : name);
    if (direct || !mayScan) return direct;
    return (
      (name && this.settings.home.hide_in_urls && home ? catalogue.get(`${home}/${name}`) : undefined) ??
      this.claimant(path)
    );
  }

  /** `query` has no question mark. With `quick`, only a form's folder counts. */
  resolve(path: string, query: string, quick = false): Served | Redirect | undefined {
    const found = this.resolveAsItIs(path, query, quick);
    if (found || quick) return found;
    return resolveAfterPrefix(path, query, this.catalogue, (...address) => this.resolveAsItIs(...address));
  }

  private resolveAsItIs(path: string, query: string, quick = false): Served | Redirect | undefined {
    const bare = path.length > 1 && path.endsWith('/') ? tidyPath(path) : path;
    // An old address such as `/?page=contact` may well have a form's path. Our own queries begin with `_`.
    const isOldQuery = query && !/(^|&)_/.test(query);
    const byQuery = isOldQuery && (this.redirectFor(path, query, true) ?? this.routeByQuery(path, query));
    if (byQuery) return byQuery;
    const own = this.formAt(bare, !quick);
    if (!own && quick) return undefined;
    const moved = own ? undefined : (this.redirectFor(path, query) ?? this.redirectFor(bare, query));
    const entry = own ?? (moved ? undefined : this.aliased(bare));
    if (!entry) {
      const slashed = moved || bare === path ? undefined : this.aliased(path);
      return slashed ? this.serve(slashed, path, path, query) : (moved ?? this.withoutHtml(path, query));
    }
    return this.serve(entry, path, bare, query);
  }

  /** The page posts to the form's own address, since the path alone leads elsewhere or nowhere. */
  private routeByQuery(path: string, query: string): Served | Redirect | undefined {
    // A pattern in which the query is optional is one for the path, and must not win over a form that has that path.
    const rules = this.settings.routes.filter((rule) => rule.namesQuery && !applyRule(rule, path));
    const target = rules.map((rule) => applyRule(rule, `${path}?${query}`)).find(Boolean);
    const entry = target ? this.formLedTo(target) : undefined;
    if (!entry) return undefined;
    const served = this.serve(entry, path, path, '');
    return 'to' in served || !entry.form ? served : { entry, path: this.addressOf(entry.form) };
  }

  /** Sites that had `.html` in their addresses keep their links. */
  private withoutHtml(path: string, query: string): Served | Redirect | undefined {
    const short = path.replace(HTML_ENDING, '');
    const entry = short === path ? undefined : (this.formAt(short) ?? this.aliased(short));
    return entry && this.serve(entry, path, path, query);
  }

  private serve(entry: CatalogueEntry, path: string, bare: string, query: string): Served | Redirect {
    const { form } = entry;
    const { pages } = this.settings;
    // A private link keeps opening its record.
    if (form?.redirect && !/(^|&)_record=/.test(query)) {
      return { to: carrying(form.redirect.to, query), code: form.redirect.code };
    }
    const wanted = form && pages.redirect_default_route ? this.addressOf(form) : bare;
    const isElsewhere = wanted !== bare || (bare !== path && pages.redirect_trailing_slash);
    return isElsewhere ? { to: carrying(wanted, query) } : { entry, path: path.replace(/^\/+/, '/') };
  }

  /** With `byQuery`, only the patterns that name a query are tried, on the whole address. */
  private redirectFor(path: string, query: string, byQuery = false): Redirect | undefined {
    for (const rule of this.settings.redirects) {
      const to = rule.namesQuery || !byQuery ? applyRule(rule, byQuery ? `${path}?${query}` : path) : undefined;
      if (to) return { to: byQuery ? to : carrying(to, query), code: rule.target.code };
    }
    return undefined;
  }

  /** The form that `routes` lead to. */
  aliased(path: string, hops = 0): CatalogueEntry | undefined {
    for (const rule of hops < MOST_HOPS ? this.settings.routes : []) {
      const target = applyRule(rule, path);
      if (target) return this.formLedTo(target, hops + 1);
    }
    return undefined;
  }

  /** The form at the target of a route. */
  formLedTo(target: string, hops = 0): CatalogueEntry | undefined {
    const path = tidyPath(target.replace(/[?#].*/, ''));
    return this.formAt(path) ?? this.aliased(path, hops) ?? this.formAt(path.replace(HTML_ENDING, ''));
  }

  private claimant(path: string): CatalogueEntry | undefined {
    const lookUp = (): CatalogueEntry | undefined => {
      const entry = this.catalogue.get(this.claims.get(path) ?? '');
      return entry?.form && addressesOf(entry.form).includes(path) ? entry : undefined;
    };
    const known = lookUp();
    if (known || Date.now() < this.restUntil) return known;
    const all = this.catalogue.all();
    // Of two forms that claim one address, the first keeps it.
    this.claims = new Map(
      [addressesOf, claimsOf].flatMap((listOf) =>
        all.toReversed().flatMap(({ name, form }) => (form ? listOf(form).map((claim) => [claim, name] as const) : [])),
      ),
    );
    this.restUntil = all.length > FEW_FORMS ? Date.now() + SCAN_PAUSE_MS : 0;
    return lookUp();
  }
}
