import type { Form } from '../../definition/form.ts';
import type { Elements } from '../../elements/registry.ts';
import type { StatusCounts } from '../../storage/inbox.ts';
import type { Screen } from '../screen.ts';
import { abstracterOf } from './abstracts.ts';
import type { Facet } from './facets.ts';
import { type InboxView, queryWith } from './view.ts';

/** What `admin/filters.njk` shows of a view. */

/** A long form's further fields are offered by name, and get their controls when one is picked. */
const MOST_CONTROLS = 12;

interface Choosable {
  value: string;
  text: string;
  isChosen: boolean;
}

interface FilterControl extends Omit<Facet, 'field'> {
  choices: Choosable[];
  chosen: Choosable[];
  min: string | null;
  max: string | null;
  /** What it is set to, in words. */
  inUse: string;
  /** The query of the view without it. */
  without: string;
}

function choicesOf({ path, field }: Facet, { query }: InboxView, elements: Elements): Choosable[] {
  const chosen = query.getAll(`is.${path}`);
  const texts = new Map(
    elements
      .inputOf(field)
      .possibleAnswers?.(field)
      .map(([value, text]) => [`${value}`, text]),
  );
  const values = [...new Set([...texts.keys(), ...chosen])].filter(Boolean);
  return values.map((value) => ({ value, text: texts.get(value) ?? value, isChosen: chosen.includes(value) }));
}

function rangeInWords(least: string | null, most: string | null): string {
  if (least && most) return least === most ? least : `${least} to ${most}`;
  return least ? `from ${least}` : most ? `up to ${most}` : '';
}

function controlOf(facet: Facet, view: InboxView, elements: Elements): FilterControl {
  const { path, label, kind } = facet;
  const choices = kind === 'choice' ? choicesOf(facet, view, elements) : [];
  const chosen = choices.filter(({ isChosen }) => isChosen);
  const [min, max] = [view.query.get(`min.${path}`), view.query.get(`max.${path}`)];
  const inUse = chosen.map(({ text }) => text).join(' or ') || rangeInWords(min, max);
  const without = queryWith(view, Object.fromEntries(['is', 'min', 'max'].map((how) => [`${how}.${path}`, undefined])));
  return { path, label, kind, choices, chosen, min, max, inUse, without };
}

function statusLinksOf(form: Form, view: InboxView, counts: StatusCounts): object[] {
  const chosen = view.filter.statuses;
  const stored = [...counts.keys(), ...(chosen ?? [])].filter((status) => status !== null).sort();
  const countOf = (status: string): number =>
    (counts.get(status) ?? 0) + (status === form.statuses[0] ? (counts.get(null) ?? 0) : 0);
  const all = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [
    { text: 'All', count: all, isCurrent: !chosen, query: queryWith(view, { status: undefined }) },
    ...Array.from(new Set([...form.statuses, ...stored]), (status) => ({
      text: status,
      count: countOf(status),
      isCurrent: chosen?.includes(status),
      query: queryWith(view, { status }),
    })),
  ];
}

export function filterFormOf(form: Form, view: InboxView, counts: StatusCounts, screen: Screen): object {
  const { services } = screen;
  const { query } = view;
  const added = screen.query.get('add');
  const facets = [...abstracterOf(form, services).facets.values()];
  const isShown = ({ path }: Facet, index: number): boolean =>
    index < MOST_CONTROLS || path === added || view.filter.facets?.some(({ facet }) => facet === path) === true;
  const controls = facets.filter(isShown).map((facet) => controlOf(facet, view, services.elements));
  const [search, since, until] = ['q', 'since', 'until'].map((name) => query.get(name));
  const inUse = [
    { label: 'Search', inUse: search, without: queryWith(view, { q: undefined }) },
    {
      label: 'Sent',
      inUse: rangeInWords(since ?? null, until ?? null),
      without: queryWith(view, { since: undefined, until: undefined }),
    },
    ...controls,
  ].filter((each) => each.inUse);
  return {
    search,
    since,
    until,
    controls,
    inUse,
    added,
    others: facets.filter((facet, index) => !isShown(facet, index)),
    kept: [...query].filter(([name]) => name === 'status' || name === 'sort'),
    statuses: statusLinksOf(form, view, counts),
    mistakes: view.mistakes,
  };
}

/** A form of filters also sends its empty controls. Leads to the address without them, and says whether it did. */
export function leadsToShortAddress(screen: Screen, page: string, form: Form, view: InboxView): boolean {
  if (!screen.query.has('apply')) return false;
  const add = screen.query.get('add') || undefined;
  screen.goTo(screen.url(page, form.name) + queryWith(view, { add }));
  return true;
}
