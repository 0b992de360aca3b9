import { setImmediate as nextTurn } from 'node:timers/promises';
import { pacer } from '../../files/pace.ts';
import {
  type FacetAnswers,
  type FacetFilter,
  type Inbox,
  type Indexed,
  needsAbstracts,
  type Order,
  type Parts,
  type Selection,
  type StatusCounts,
} from '../inbox.ts';
import type { FormFolder } from '../store.ts';
import { PostgresAbstracts } from './abstracts.ts';
import type { Database } from './database.ts';
import type { PostgresRecords } from './records.ts';
import { storable, storableJson } from './storable.ts';

const BATCH = 500;

/** Collects the values of a query. Nothing that a person has typed becomes part of its text. */
class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown): string {
    return `$${this.values.push(value)}`;
  }
}

function facetCondition({ facet, anyOf, min, max }: FacetFilter, parameters: Parameters): string {
  if (anyOf) {
    const each = anyOf
      .flatMap((value): FacetAnswers[] => [value, [[value]]])
      .map((answers) => `facets @> ${parameters.add(storableJson({ [facet]: answers }))}::jsonb`);
    return `(${each.join(' or ') || 'false'})`;
  }
  const bounds = [min !== undefined && `@ >= ${storableJson(min)}`, max !== undefined && `@ <= ${storableJson(max)}`];
  const path = `$.${storableJson(facet)}[*][*] ? (${bounds.filter(Boolean).join(' && ')})`;
  return `facets @? ${parameters.add(path)}::jsonpath`;
}

function conditionOf({ form, filter }: Selection, parameters: Parameters, alsoHash?: string): string {
  const { words = [], since, before, statuses, facets = [], hashes } = filter;
  const add = (value: unknown): string => parameters.add(value);
  const holds = (word: string): string => `(strpos(words, ${word}) > 0 or strpos(remark_words, ${word}) > 0)`;
  const named = statuses?.flatMap((status) => (status === null ? [] : storable(status)));
  const conditions = [
    since !== undefined && `sent_at >= ${add(since)}`,
    before !== undefined && `sent_at < ${add(before)}`,
    hashes && `hash = any(${add(hashes.map(storable))})`,
    statuses && `(status = any(${add(named)})${statuses.includes(null) ? ' or status is null' : ''})`,
    ...facets.map((facet) => facetCondition(facet, parameters)),
    ...words.map((word) => holds(add(storable(word)))),
  ];
  const all = conditions.filter(Boolean).join(' and ') || 'true';
  return `form = ${add(form.name)} and sent_at is not null and (${all}${alsoHash ? ` or hash = ${add(alsoHash)}` : ''})`;
}

/** The hash and time of each record that meets the filter, and what it is sorted by as `key`. */
function foundBy(
  selection: Selection,
  { sortKey, statuses }: Order,
  parameters: Parameters,
  alsoHash?: string,
): string {
  const rank = statuses && `array_position(${parameters.add(statuses.map(storable))}::text[], status)`;
  const ofColumn = sortKey && `sort_keys ->> ${parameters.add(sortKey)}::text collate "C"`;
  const key = rank ? `case when status is null then 1 else coalesce(${rank}, ${statuses.length + 1}) end` : ofColumn;
  return `select hash, sent_at, ${key ?? 'null'} as key from formfolder_records
          where ${conditionOf(selection, parameters, alsoHash)}`;
}

function orderingOf({ isDescending, sortKey, statuses }: Order): string {
  const direction = isDescending ? 'desc' : 'asc';
  return sortKey || statuses
    ? `key ${direction} nulls last, sent_at desc, hash desc`
    : `sent_at ${direction}, hash ${direction}`;
}

type StoredPart = Exclude<keyof Parts, 'status'>;

type AbstractRow = Record<StoredPart, string | null> & Indexed<'status'> & { isCurrent: boolean };

/** Gives nothing if the row's abstract is out of date or damaged. */
function parsed(row: AbstractRow, parts: StoredPart[]): object | undefined {
  if (parts.length && !row.isCurrent) return undefined;
  const record: Record<string, unknown> = row;
  try {
    for (const part of parts) record[part] = JSON.parse(row[part] ?? '');
    return record;
  } catch {
    return undefined;
  }
}

export class PostgresInbox implements Inbox {
  private readonly abstracts: PostgresAbstracts;

  constructor(
    private readonly database: Database,
    private readonly records: PostgresRecords,
  ) {
    this.abstracts = new PostgresAbstracts(database, records);
  }

  async statusCounts(form: FormFolder): Promise<StatusCounts> {
    const rows = await this.database.query<{ status: string | null; count: number }>(
      'select status, count(*) from formfolder_records where form = $1 and sent_at is not null group by status',
      [form.name],
    );
    return new Map(rows.map(({ status, count }) => [status, count]));
  }

  async page(selection: Selection, order: Order, skip: number, limit: number): ReturnType<Inbox['page']> {
    if (needsAbstracts(selection.filter, order)) await this.abstracts.refresh(selection);
    const parameters = new Parameters();
    // A filter that has to read the rows reads them once, for the count and the page together.
    const [found] = await this.database.query<{ total: number; hashes: string[] }>(
      `with found as ${needsAbstracts(selection.filter) ? '' : 'not'} materialized (${foundBy(selection, order, parameters)})
       select (select count(*) from found) as total, array(
         select hash from found order by ${orderingOf(order)}
         offset ${parameters.add(skip)} limit ${parameters.add(limit)}) as hashes`,
      parameters.values,
    );
    return found ?? { total: 0, hashes: [] };
  }

  async around(selection: Selection, order: Order, hash: string): ReturnType<Inbox['around']> {
    if (needsAbstracts(selection.filter, order)) await this.abstracts.refresh(selection);
    const parameters = new Parameters();
    const [found] = await this.database.query<{ previous: string | null; next: string | null }>(
      `select previous, next from (
         select hash, lag(hash) over in_order as previous, lead(hash) over in_order as next
         from (${foundBy(selection, order, parameters, hash)}) as found
         window in_order as (order by ${orderingOf(order)})) as records
       where hash = ${parameters.add(hash)} limit 1`,
      parameters.values,
    );
    return { previous: found?.previous ?? undefined, next: found?.next ?? undefined };
  }

  async *read<Part extends keyof Parts>(selection: Selection, wanted: Part[]): AsyncGenerator<Indexed<Part>[]> {
    const parts = (wanted as (keyof Parts)[]).filter((part) => part !== 'status');
    if (needsAbstracts(selection.filter)) await this.abstracts.refresh(selection);
    else if (parts.length) await this.abstracts.refreshIfAllowed(selection);
    const pace = pacer();
    for await (const rows of this.rowsOf(selection, parts)) {
      const batch = [];
      for (const row of rows) {
        batch.push(parsed(row, parts) ?? (await this.derive(selection, row)));
        await pace();
      }
      yield batch.filter(Boolean) as Indexed<Part>[];
    }
  }

  private async *rowsOf(selection: Selection, parts: StoredPart[]): AsyncGenerator<AbstractRow[]> {
    // Each query would otherwise carry all of a long list of hashes.
    if ((selection.filter.hashes?.length ?? 0) > BATCH) {
      const { hashes } = await this.page(selection, { isDescending: false }, 0, Number.MAX_SAFE_INTEGER);
      for (let start = 0; start < hashes.length; start += BATCH)
        yield this.rowsAfter({ ...selection, filter: { hashes: hashes.slice(start, start + BATCH) } }, parts);
      return;
    }
    for (let rows = await this.rowsAfter(selection, parts); rows.length; ) {
      // The database works on the next rows while we work on these. A reader who stops early never asks for them.
      const following = rows.length < BATCH ? Promise.resolve([]) : this.rowsAfter(selection, parts, rows.at(-1));
      following.catch(() => undefined);
      await nextTurn();
      yield rows;
      rows = await following;
    }
  }

  private rowsAfter(selection: Selection, parts: StoredPart[], last?: AbstractRow): Promise<AbstractRow[]> {
    const parameters = new Parameters();
    const after = `(sent_at, hash) > (${parameters.add(last?.sentAt ?? Number.MIN_SAFE_INTEGER)}, ${parameters.add(last?.hash ?? '')})`;
    return this.database.query<AbstractRow>(
      `select hash, sent_at as "sentAt", status, abstract_key = ${parameters.add(selection.abstracter.key)} as "isCurrent"
         ${parts.map((part) => `, ${part}::text`).join('')}
       from formfolder_records where ${conditionOf(selection, parameters)} and ${after}
       order by sent_at, hash limit ${BATCH}`,
      parameters.values,
    );
  }

  /** For a record that has just arrived, or whose abstract is by an instance with another definition. */
  private async derive({ form, abstracter }: Selection, row: AbstractRow): Promise<object | undefined> {
    const submission = await this.records.find(form, row.hash);
    return submission && { ...row, ...abstracter.abstractOf(submission) };
  }
}
