import type { Form } from '../../definition/form.ts';
import { barePathOf, listPaths } from '../../definition/references.ts';
import type { Node } from '../../engine/model.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../../storage/store.ts';
import { type Archived, type FoundRecord, openArchived } from './archive.ts';
import { formAsSent } from './as-sent.ts';
import { adviseOnOrphan, type Orphan, type OrphanAdvice } from './orphan-advice.ts';

/** Finds the stored answers that no field or choice of the present form shows. */

/** A draft may hold any text as a choice, so there could be any number. */
const MOST_ORPHANS = 200;

export const strayChoicesIn = (answered: Archived['answered']): { path: string; choice: string }[] =>
  answered.flatMap(({ node: { flags }, path, raw }) =>
    raw.values.filter((value) => value && flags.choices?.has(value) === false).map((choice) => ({ path, choice })),
  );

export class OrphanFinder {
  private readonly orphans: Map<string, Orphan> = new Map();
  private readonly fieldsByVersion: Map<string, Map<string, Node> | undefined> = new Map();

  constructor(
    private readonly form: Form,
    private readonly site: Site,
    private readonly store: Store,
  ) {}

  /** A caller that has opened the record already hands that on. */
  async look({ submission, record }: FoundRecord, opened?: Archived): Promise<void> {
    const { answered, leftovers } = opened ?? openArchived(this.form, { record }, this.site);
    const strayChoices = strayChoicesIn(answered);
    if (!leftovers.length && !strayChoices.length) return;
    const earlier = await this.fieldsWhenSent(submission);
    const inThisRecord = new Set<Orphan>();
    const strays: { path: string; choice?: string; key?: string }[] = [...leftovers, ...strayChoices];
    for (const { path: stored, choice, key: fileKey } of strays) {
      const holdsFiles = fileKey !== undefined || stored.endsWith('.typed');
      const path = choice ? barePathOf(stored) : fieldPathIn(stored, earlier);
      const key = JSON.stringify([path, choice]);
      if (!this.orphans.has(key) && this.orphans.size < MOST_ORPHANS)
        this.orphans.set(key, { path, choice, holdsFiles, records: 0, answeredBeside: new Set() });
      const orphan = this.orphans.get(key);
      if (orphan) inThisRecord.add(orphan);
    }
    const answeredPaths = answered.map(({ path }) => barePathOf(path));
    for (const orphan of inThisRecord) {
      orphan.records++;
      orphan.earlier ??= earlier;
      for (const path of answeredPaths) orphan.answeredBeside.add(path);
    }
  }

  /** The fields of a container that has moved as a whole share one piece of advice. */
  advice(): OrphanAdvice[] {
    const fields = listPaths(this.form.root);
    const byMessage = new Map<string, OrphanAdvice>();
    for (const orphan of this.orphans.values()) {
      const advice = adviseOnOrphan(orphan, this.form, fields);
      const key = advice.message + advice.hint;
      if (advice.records > (byMessage.get(key)?.records ?? 0)) byMessage.set(key, advice);
    }
    return [...byMessage.values()];
  }

  private async fieldsWhenSent(submission: FoundRecord['submission']): Promise<Map<string, Node> | undefined> {
    const id = submission?.versionId() ?? '';
    if (!this.fieldsByVersion.has(id)) {
      const version = await formAsSent(this.form, submission, this.site, this.store);
      this.fieldsByVersion.set(id, version && listPaths(version.root));
    }
    return this.fieldsByVersion.get(id);
  }
}

/** A signature and a sorter store parts, which are no fields of their own. */
function fieldPathIn(stored: string, earlier: Map<string, Node> | undefined): string {
  const path = barePathOf(stored);
  const around = path.replace(/\.(typed|value|enabled)$/, '');
  return (earlier ? earlier.get(around)?.kind === 'field' : path.endsWith('.typed')) ? around : path;
}
