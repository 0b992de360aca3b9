import { pacer } from '../../files/pace.ts';
import {
  type Abstract,
  type Abstracted,
  type AbstractPart,
  type FacetFilter,
  type Inbox,
  needsAbstracts,
  type Order,
  type Selection,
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
    const each = anyOf.map((value) => `facets @> ${parameters.add(storableJson({ [facet]: [[value]] }))}::jsonb`);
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

function orderingOf({ isDescending, sortKey, statuses }: Order, parameters: Parameters): string {
  const direction = isDescending ? 'desc' : 'asc';
  const newestFirst = 'sent_at desc, hash desc';
  if (statuses) {
    const rank = `array_position(${parameters.add(statuses.map(storable))}::text[], status)`;
    return `case when status is null then 1 else ${rank} end ${direction}, ${newestFirst}`;
  }
  if (!sortKey) return `sent_at ${direction}, hash ${direction}`;
  const key = `${parameters.add(sortKey)}::text`;
  const number = `case when jsonb_typeof(sort_keys -> ${key}) = 'number' then (sort_keys -> ${key})::float8 end`;
  return `not sort_keys ? ${key}, ${number} ${direction}, sort_keys ->> ${key} collate "C" ${direction}, ${newestFirst}`;
}

type AbstractRow = Record<AbstractPart, string | null> & {
  hash: string;
  sentAt: number;
  status: string | null;
  isCurrent: boolean;
};

/** Gives nothing if a part is damaged. */
function partsIn(row: AbstractRow, parts: AbstractPart[]): Partial<Abstract> | undefined {
  try {
    return Object.fromEntries(parts.map((part) => [part, JSON.parse(row[part] ?? '')]));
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

  async statusCounts(form: FormFolder): Promise<Map<string | null, number>> {
    const rows = await this.database.query<{ status: string | null; count: number }>(
      'select status, count(*) from formfolder_records where form = $1 and sent_at is not null group by status',
      [form.name],
    );
    return new Map(rows.map(({ status, count }) => [status, count]));
  }

  async page(selection: Selection, order: Order, skip: number, limit: number): ReturnType<Inbox['page']> {
    if (needsAbstracts(selection.filter, order)) await this.abstracts.refresh(selection);
    const parameters = new Parameters();
    const from = `from formfolder_records where ${conditionOf(selection, parameters)}`;
    const [found] = await this.database.query<{ total: number; hashes: string[] }>(
      `select (select count(*) ${from}) as total, array(
         select hash ${from} order by ${orderingOf(order, parameters)}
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
         from formfolder_records where ${conditionOf(selection, parameters, hash)}
         window in_order as (order by ${orderingOf(order, parameters)})) as records
       where hash = ${parameters.add(hash)} limit 1`,
      parameters.values,
    );
    return { previous: found?.previous ?? undefined, next: found?.next ?? undefined };
  }

  async *read<Part extends AbstractPart>(selection: Selection, parts: Part[]): AsyncGenerator<Abstracted<Part>[]> {
    if (needsAbstracts(selection.filter)) await this.abstracts.refresh(selection);
    else if (parts.length) await this.abstracts.refreshIfAllowed(selection);
    const pace = pacer();
    for (let rows = await this.rowsAfter(selection, parts); rows.length; ) {
      const batch: Abstracted<Part>[] = [];
      for (const row of rows) {
        const { hash, sentAt, status } = row;
        const found =
          (row.isCurrent || !parts.length ? partsIn(row, parts) : undefined) ?? (await this.derive(selection, hash));
        if (found) batch.push({ ...found, hash, sentAt, status } as Abstracted<Part>);
      }
      await pace();
      yield batch;
      rows = rows.length < BATCH ? [] : await this.rowsAfter(selection, parts, rows.at(-1));
    }
  }

  private rowsAfter(selection: Selection, parts: AbstractPart[], last?: AbstractRow): Promise<AbstractRow[]> {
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
  private async derive({ form, abstracter }: Selection, hash: string): Promise<Abstract | undefined> {
    const submission = await this.records.find(form, hash);
    return submission && abstracter.abstractOf(submission);
  }
}
