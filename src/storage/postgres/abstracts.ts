import { hash as digest } from 'node:crypto';
import { errorCode } from '../../files/durable.ts';
import { pacer } from '../../files/pace.ts';
import type { Selection } from '../inbox.ts';
import { Turns } from '../turns.ts';
import type { Database } from './database.ts';
import type { PostgresRecords } from './records.ts';
import { storable, storableJson } from './storable.ts';

/** A record's abstract is in its own row, so that it goes when the record does, whoever deletes that. */

const BATCH = 200;
/** After so many new abstracts, queries are slow until PostgreSQL has tidied up, which it would do only minutes later. */
const WORTH_TIDYING = 2000;
/** A replica, or a user who may only read. */
const READ_ONLY = /^(25006|42501)$/;

/** Two ranges, since an index cannot answer `<>`. */
const HAS_OTHER_KEY = 'abstract_key < $2 or abstract_key > $2';
const WAS_EDITED = 'abstract_source is distinct from sha256(yaml)';

const STORE = `
  update formfolder_records set abstract_key = $2, abstract_source = new.source, words = new.words, facets = new.facets,
    sort_keys = new.sort_keys, outline = new.outline, exported = new.exported
  from unnest($3::text[], $4::bytea[], $5::text[], $6::jsonb[], $7::jsonb[], $8::text[], $9::text[])
    as new (hash, source, words, facets, sort_keys, outline, exported)
  where form = $1 and formfolder_records.hash = new.hash and sha256(yaml) = new.source`;

export class PostgresAbstracts {
  private readonly turns: Turns = new Turns();

  constructor(
    private readonly database: Database,
    private readonly records: PostgresRecords,
  ) {}

  /** Makes those that are missing or out of date. */
  refresh(selection: Selection): Promise<void> {
    const { form, abstracter, isThorough } = selection;
    return this.turns.take(form.name, async () => {
      const outdated = await this.database.query<{ hash: string }>(
        `select hash from formfolder_records
         where form = $1 and sent_at is not null and (${HAS_OTHER_KEY}${isThorough ? ` or ${WAS_EDITED}` : ''})`,
        [form.name, abstracter.key],
      );
      const hashes = outdated.map(({ hash }) => hash);
      for (let start = 0; start < hashes.length; start += BATCH)
        await this.make(selection, hashes.slice(start, start + BATCH));
      if (hashes.length >= WORTH_TIDYING)
        await this.database.query('vacuum (analyze, skip_locked) formfolder_records').catch(() => undefined);
    });
  }

  async refreshIfAllowed(selection: Selection): Promise<void> {
    await this.refresh(selection).catch((error: unknown) => {
      if (!READ_ONLY.test(errorCode(error) ?? '')) throw error;
    });
  }

  private async make({ form, abstracter }: Selection, hashes: string[]): Promise<void> {
    const [rows, pace]: [unknown[][], ReturnType<typeof pacer>] = [[], pacer()];
    for (const submission of await this.records.findAll(form, hashes)) {
      const { words, facets, sortKeys, outline, exported } = abstracter.abstractOf(submission);
      const asText = [outline, exported].map((part) => JSON.stringify(part));
      const source = digest('sha256', submission.bytes(), 'buffer');
      rows.push([submission.hash, source, storable(words), storableJson(facets), storableJson(sortKeys), ...asText]);
      await pace();
    }
    const columns = rows[0]?.map((_value, column) => rows.map((row) => row[column]));
    // Two instances that changed the same rows in different orders would wait for each other.
    if (columns)
      await this.database.locked(`abstracts ${form.name}`, () =>
        this.database.query(STORE, [form.name, abstracter.key, ...columns]),
      );
  }
}
