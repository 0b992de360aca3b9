import type { Form } from '../../definition/form.ts';
import type { Site } from '../../site/site.ts';
import type { FacetFilter, Filter, Order } from '../../storage/inbox.ts';
import { searchableWords } from '../../storage/searchable.ts';
import { endOf, isLocalTime, startOf } from '../local-time.ts';
import { abstracterOf } from './abstracts.ts';
import { OWN_COLUMNS } from './columns.ts';
import type { Facet } from './facets.ts';

/** Which submissions someone looks at, and in which order. All of it is in the query of an address. */

export interface InboxView {
  /** Only what makes the view, with nothing empty. */
  query: URLSearchParams;
  filter: Filter;
  order: Order;
  /** What in the query cannot be followed. Passing over it could select, and then delete, too much. */
  mistakes: string[];
}

export const STANDARD_SORT: string = `-${OWN_COLUMNS.sent}`;

const FACET_PARAMETER = /^(is|min|max)\.(.+)$/s;
const OTHER_PARAMETER = /^(q|status|since|until|sort)$/;
export const MOST_WORDS = 20;

/** Signs around a word are left out, as in `"Lovelace, Ada" <ada@example.org>`. */
export function searchWordsIn(search: string): string[] {
  const words = searchableWords(search);
  return [...new Set(words.map((word) => /[^"(),;<>](.*[^"(),;<>])?/.exec(word)?.[0] ?? word))].filter(Boolean);
}

/** Capitals do not matter for the form's own statuses. Any other may still be stored from before. */
export const statusNamed = (written: string, { statuses }: Form): string =>
  statuses.find((status) => status.toLowerCase() === written.toLowerCase()) ?? written;

function statusesIn(query: URLSearchParams, form: Form): Filter['statuses'] {
  const statuses = query.getAll('status').map((written) => statusNamed(written, form));
  if (!statuses.length) return undefined;
  return statuses.includes(form.statuses[0]) ? [...statuses, null] : statuses;
}

function dateIn(written: string | null, mistakes: string[]): string | undefined {
  if (written === null || isLocalTime(written)) return written ?? undefined;
  mistakes.push(`“${written}” is not a date. Write it like 2026-03-31.`);
  return undefined;
}

function numberIn(written: string | null, mistakes: string[]): number | undefined {
  const number = written === null ? undefined : Number(written);
  if (number === undefined || Number.isFinite(number)) return number;
  mistakes.push(`“${written}” is not a number. Write it like 12 or 0.5.`);
  return undefined;
}

function filtersOf(
  facet: Facet,
  query: URLSearchParams,
  form: Form,
  { elements }: Site,
  mistakes: string[],
): FacetFilter[] {
  const { path, field, kind, label } = facet;
  const [chosen, least, most] = [query.getAll(`is.${path}`), query.get(`min.${path}`), query.get(`max.${path}`)];
  if (kind === 'choice' ? (least ?? most) !== null : chosen.length) {
    mistakes.push(`“${label}” is a ${kind}, and cannot be filtered in the way that this address asks.`);
    return [];
  }
  if (kind === 'choice') {
    const { possibleAnswers, comparable } = elements.inputOf(field);
    // A bookmark may have the value that a choice had before.
    const texts = field.offers
      ? chosen.flatMap((text) => comparable?.(text, field, form.language.locale) ?? text)
      : chosen;
    const possible = possibleAnswers?.(field) ?? [];
    return [{ facet: path, anyOf: texts.map((text) => possible.find(([value]) => `${value}` === text)?.[0] ?? text) }];
  }
  if (kind === 'number') return [{ facet: path, min: numberIn(least, mistakes), max: numberIn(most, mistakes) }];
  const [min, max] = [least, most].map((written) => dateIn(written, mistakes)?.replace(' ', 'T'));
  // A month counts if any of its days does, and an answer with a time belongs to its day.
  return [
    {
      facet: path,
      min: field.family === 'month' ? min?.slice(0, 7) : min,
      max: max?.length === 10 ? `${max}T24` : max,
    },
  ];
}

function facetFiltersIn(query: URLSearchParams, form: Form, site: Site, mistakes: string[]): FacetFilter[] {
  const paths = new Set([...query.keys()].flatMap((name) => FACET_PARAMETER.exec(name)?.[2] ?? []));
  return [...paths].flatMap((path) => {
    const facet = abstracterOf(form, site).facets.get(path);
    if (!facet) mistakes.push(`This address filters by “${path}”, and the form has no such choice, number or date.`);
    return facet ? filtersOf(facet, query, form, site, mistakes) : [];
  });
}

/** A column that the list no longer has gives the usual order, which hides nothing. */
function orderIn(query: URLSearchParams, form: Form, site: Site): Order {
  const sort = query.get('sort') ?? STANDARD_SORT;
  const [column, isDescending] = [sort.replace(/^-/, ''), sort.startsWith('-')];
  if (column === OWN_COLUMNS.status) return { isDescending, statuses: [...form.statuses] };
  if (column === OWN_COLUMNS.sent && !isDescending) return { isDescending };
  const isKnown =
    column === OWN_COLUMNS.reference || abstracterOf(form, site).columns.some(({ path }) => path === column);
  if (isKnown) return { isDescending, sortKey: column };
  query.delete('sort');
  return { isDescending: true };
}

export function viewIn(given: URLSearchParams, form: Form, site: Site): InboxView {
  const entries = [...given].filter(([name]) => OTHER_PARAMETER.test(name) || FACET_PARAMETER.test(name));
  const query = new URLSearchParams(
    entries.flatMap(([name, value]): [string, string][] => (value.trim() ? [[name, value]] : [])),
  );
  const mistakes: string[] = [];
  const [since, until] = ['since', 'until'].map((name) => dateIn(query.get(name), mistakes));
  const words = searchWordsIn(query.get('q') ?? '');
  if (words.length > MOST_WORDS) mistakes.push(`A search takes up to ${MOST_WORDS} words.`);
  const filter: Filter = {
    words,
    statuses: statusesIn(query, form),
    since: since === undefined ? undefined : startOf(since, site.clock),
    before: until === undefined ? undefined : endOf(until, site.clock),
    facets: facetFiltersIn(query, form, site, mistakes),
  };
  return { query, filter, order: orderIn(query, form, site), mistakes };
}

/** The query of a view with some parameters replaced, with its `?` if it is not empty. */
export function queryWith({ query }: InboxView, changes: Record<string, string | number | undefined> = {}): string {
  const changed = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) changed.delete(name);
    else changed.set(name, `${value}`);
  }
  return changed.size ? `?${changed}` : '';
}
