import type { Scalar } from '../../engine/model.ts';
import { pacer } from '../../files/pace.ts';
import { HISTORY, standingOf } from '../history.ts';
import {
  type FacetAnswers,
  type FacetFilter,
  type Filter,
  type Inbox,
  type Indexed,
  isEverything,
  needsAbstracts,
  type Order,
  type Parts,
  type Selection,
  type StatusCounts,
  unpackAnswers,
} from '../inbox.ts';
import type { FormFolder } from '../store.ts';
import { type Block, type Derivation, listsOf } from './blocks.ts';
import { hashIn, sentAtIn, timeAsName } from './listing.ts';
import type { Lists } from './lists-file.ts';
import { ABSTRACTS, type FileSubmissions, STANDINGS, submissionIn } from './submissions.ts';

/** Answers each question by one walk over the blocks. Nothing of them stays in memory. */

/** Up to this size, looking at every record's file costs too little to be noticed. */
const MOST_ALWAYS_CHECKED = 1000;

const FACET = 'facet ';
const SORT_KEY = 'sort ';

/** A block with the lists that were asked for, and the positions of the records that meet the filter. */
interface Matches {
  names: string[];
  lists: Lists;
  positions: number[];
}

interface Needs {
  /** Beyond what the filter needs. */
  ofAbstracts?(list: string): boolean;
  status?: boolean;
  /** This record counts as meeting the filter. */
  alsoHash?: string;
}

function abstractsBy({ abstracter }: Selection, { folder }: Block): Derivation {
  return {
    ...ABSTRACTS,
    key: abstracter.key,
    *derive(name) {
      const { facets, sortKeys, ...others } = abstracter.abstractOf(submissionIn(folder, name));
      yield* Object.entries(others);
      for (const [facet, answers] of Object.entries(facets)) yield [FACET + facet, answers];
      for (const [column, key] of Object.entries(sortKeys)) yield [SORT_KEY + column, key];
    },
  };
}

function standingsIn({ folder }: Block): Derivation {
  return {
    ...STANDINGS,
    key: HISTORY,
    derive(name) {
      const { status, words } = standingOf(submissionIn(folder, name).history);
      return Object.entries({ status, remarks: words });
    },
  };
}

function isWithin(value: Scalar, { anyOf, min, max }: FacetFilter): boolean {
  if (anyOf) return anyOf.includes(value);
  const bounded = value as string | number;
  return typeof value === typeof (min ?? max) && bounded >= (min ?? bounded) && bounded <= (max ?? bounded);
}

/** The part of a filter that a record's name answers. */
function testOfNames({ since, before, hashes }: Filter): (name: string) => boolean {
  const [first, end] = [since, before].map((moment) => (moment === undefined ? undefined : timeAsName(moment)));
  const wanted = hashes && new Set(hashes);
  return (name) => (!first || name >= first) && (!end || name < end) && (!wanted || wanted.has(hashIn(name)));
}

function testOfLists({ words = [], statuses, facets = [] }: Filter, lists: Lists): (position: number) => boolean {
  const [texts, remarks, status] = ['words', 'remarks', 'status'].map((name) => (lists.get(name) ?? []) as string[]);
  const answers = facets.map(({ facet }) => (lists.get(FACET + facet) ?? []) as FacetAnswers[]);
  return (position) =>
    (!statuses || statuses.includes(status?.[position] ?? null)) &&
    facets.every((filter, index) =>
      unpackAnswers(answers[index]?.[position]).some((values) => values.some((value) => isWithin(value, filter))),
    ) &&
    words.every((word) => texts?.[position]?.includes(word) || remarks?.[position]?.includes(word));
}

type SortKey = string | number | null;

function compareKeys(a: SortKey, b: SortKey, direction: number): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  return a < b ? -direction : direction;
}

function sortKeyAt(position: number, lists: Lists, { sortKey, statuses }: Order): SortKey {
  if (!statuses) return (lists.get(SORT_KEY + sortKey)?.[position] ?? null) as SortKey;
  const status = lists.get('status')?.[position] as string | null;
  const rank = status === null ? 0 : statuses.indexOf(status);
  return rank < 0 ? statuses.length : rank;
}

function recordsIn({ names, lists, positions }: Matches): object[] {
  const [statuses, outlines, exported] = ['status', 'outline', 'exported'].map((list) => lists.get(list) ?? []);
  const ofFacets = [...lists].filter(([name]) => name.startsWith(FACET));
  const facetLists = ofFacets.map(([name, list]) => ({ facet: name.slice(FACET.length), list }));
  return positions.map((at) => {
    const name = names[at] as string;
    const facets: Record<string, unknown> = {};
    for (const { facet, list } of facetLists) if (list[at] !== null) facets[facet] = list[at];
    const [hash, sentAt] = [hashIn(name), sentAtIn(name)];
    return { hash, sentAt, facets, status: statuses?.[at], outline: outlines?.[at], exported: exported?.[at] };
  });
}

function areFew(blocks: Block[]): boolean {
  let records = 0;
  return blocks.every(({ names }) => {
    records += names.length;
    return records <= MOST_ALWAYS_CHECKED;
  });
}

export class FileInbox implements Inbox {
  /** A form has new blocks after each change of a record or a history. */
  private readonly knownCounts: WeakMap<Block[], StatusCounts> = new WeakMap();

  constructor(private readonly submissions: FileSubmissions) {}

  async statusCounts(form: FormFolder): Promise<StatusCounts> {
    const blocks = await this.submissions.blocks(form);
    const known = areFew(blocks) ? undefined : this.knownCounts.get(blocks);
    if (known) return known;
    const [counts, pace] = [new Map<string | null, number>(), pacer()];
    for (const block of blocks) {
      const lists = await listsOf(block, standingsIn(block), (list) => list === 'status', areFew(blocks));
      for (const status of lists.get('status') as (string | null)[]) counts.set(status, (counts.get(status) ?? 0) + 1);
      await pace();
    }
    this.knownCounts.set(blocks, counts);
    return counts;
  }

  async page(selection: Selection, order: Order, skip: number, limit: number): ReturnType<Inbox['page']> {
    const names = await this.ordered(selection, order);
    return { total: names.length, hashes: names.slice(skip, skip + limit).map(hashIn) };
  }

  async around(selection: Selection, order: Order, hash: string): ReturnType<Inbox['around']> {
    const names = await this.ordered(selection, order, hash);
    const position = names.findIndex((name) => name.endsWith(hash));
    const [previous, next] = position < 0 ? [] : [names[position - 1], names[position + 1]];
    return { previous: previous && hashIn(previous), next: next && hashIn(next) };
  }

  async *read<Part extends keyof Parts>(selection: Selection, parts: Part[]): AsyncGenerator<Indexed<Part>[]> {
    const wanted = new Set<string>(parts);
    const status = wanted.delete('status');
    const isWanted = (list: string): boolean => wanted.has(list.startsWith(FACET) ? 'facets' : list);
    for await (const matches of this.matches(selection, { ofAbstracts: wanted.size ? isWanted : undefined, status }))
      yield recordsIn(matches) as Indexed<keyof Parts>[];
  }

  private async ordered(selection: Selection, order: Order, alsoHash?: string): Promise<string[]> {
    const { sortKey, statuses, isDescending } = order;
    const isByTime = !sortKey && !statuses;
    if (isByTime && isEverything(selection.filter)) {
      const names = await this.submissions.sentNames(selection.form);
      return isDescending ? names.toReversed() : [...names];
    }
    const ofAbstracts = sortKey ? (list: string): boolean => list === SORT_KEY + sortKey : undefined;
    const [found, keys]: [string[], SortKey[]] = [[], []];
    const needs = { ofAbstracts, status: statuses !== undefined, alsoHash };
    for await (const { names, lists, positions } of this.matches(selection, needs)) {
      for (const position of positions) {
        found.push(names[position] as string);
        if (!isByTime) keys.push(sortKeyAt(position, lists, order));
      }
    }
    if (isByTime) return isDescending ? found.reverse() : found;
    const direction = isDescending ? -1 : 1;
    return [...found.keys()]
      .sort((a, b) => compareKeys(keys[a] as SortKey, keys[b] as SortKey, direction) || b - a)
      .map((index) => found[index] as string);
  }

  private async *matches(selection: Selection, { ofAbstracts, status, alsoHash }: Needs): AsyncGenerator<Matches> {
    const { form, filter, isThorough } = selection;
    const isSearch = Boolean(filter.words?.length);
    const filtered = new Set([isSearch && 'words', ...(filter.facets ?? []).map(({ facet }) => FACET + facet)]);
    const isOfAbstracts = (list: string): boolean => filtered.has(list) || ofAbstracts?.(list) === true;
    const isOfStandings = (list: string): boolean => list === 'status' || isSearch;
    const hasFittingName = testOfNames(filter);
    const isAlso = (name: string): boolean => alsoHash !== undefined && name.endsWith(alsoHash);
    const [blocks, pace] = [await this.submissions.blocks(form), pacer()];
    const isChecked = isThorough || areFew(blocks);
    for (const block of blocks) {
      const { names } = block;
      if (!names.some((name) => hasFittingName(name) || isAlso(name))) continue;
      const lists: Lists = new Map([
        ...(ofAbstracts || needsAbstracts(filter)
          ? await listsOf(block, abstractsBy(selection, block), isOfAbstracts, isChecked)
          : []),
        ...(status || isSearch || filter.statuses
          ? await listsOf(block, standingsIn(block), isOfStandings, isChecked)
          : []),
      ]);
      const fitsLists = testOfLists(filter, lists);
      const positions: number[] = [];
      names.forEach((name, position) => {
        if ((hasFittingName(name) && fitsLists(position)) || isAlso(name)) positions.push(position);
      });
      yield { names, lists, positions };
      await pace();
    }
  }
}
