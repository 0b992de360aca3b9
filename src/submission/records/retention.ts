import type { Form } from '../../definition/form.ts';
import type { CatalogueEntry } from '../../site/catalogue.ts';
import type { Services } from '../services.ts';

/** `retention` goes on while a definition is broken or gone, so the store keeps the last one that the server has seen. */

const noted: WeakSet<Form> = new WeakSet();

/** Costs nothing after the first call for a compiled form. If it fails, the next sweep makes up for it. */
export function noteRetention(form: Form, { store }: Services): Promise<void> | undefined {
  if (noted.has(form)) return undefined;
  noted.add(form);
  return store.retentions.set(form.name, form.retention).catch(() => undefined);
}

/** A file with an error may ask for another time than the last good one did. The longer deletes nothing too early. */
export function retentionInForce(entry: CatalogueEntry | undefined, lastNoted: number | undefined): number | undefined {
  if (entry?.form && entry.form.retention === undefined) return undefined;
  return Math.max(entry?.form?.retention ?? lastNoted ?? 0, entry?.writtenRetention ?? 0) || undefined;
}
