import { z } from 'zod';
import { optional } from '../elements/common.ts';
import type { ElementType, Shape } from '../elements/element.ts';
import { text } from '../elements/options.ts';
import { entryOf, fold } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Yaml, YamlMap } from '../files/yaml.ts';

/** Rewrites what Grav's forms call otherwise: `fields`, `validate` and `id`. Nothing else knows those spellings. */

const isElement = (node: Yaml): boolean => entryOf(node, 'type')?.value.kind === 'text';

/** The elements of `form`, which Grav has one level further in. An element may have the id `fields` too. */
export function elementsOfForm(form: Yaml, report: Report): Yaml {
  const fields = entryOf(form, 'fields');
  if (form.kind !== 'map' || !fields || [...form.entries.values()].some(({ value }) => isElement(value))) return form;
  const { value } = fields;
  const holdsElements = value.kind === 'map' && [...value.entries.values()].some((entry) => isElement(entry.value));
  if (!holdsElements && value.kind !== 'list') return form;
  for (const [key, entry] of form.entries) {
    if (entry !== fields)
      report.warn(entry.at, `\`${key}\` is ignored beside \`fields\`.`, "The form's settings go below `meta:`.");
  }
  return value;
}

/** `element` is missing for a container. An option that a type declares itself stays that type's. */
export function withOurSpellings(id: string, written: YamlMap, element: ElementType | undefined): YamlMap {
  const [theirs, ours] = element ? ['validate', 'validation'] : ['fields', 'children'];
  const declared = Object.keys(element?.options ?? {}).map(fold);
  const entries: YamlMap['entries'] = new Map();
  for (const [key, entry] of written.entries) {
    const { value } = entry;
    const name = declared.includes(fold(key)) ? undefined : fold(key);
    const isRenamed = name === theirs && value.kind === 'map' && !entryOf(written, ours);
    const repeatsId = name === 'id' && value.kind === 'text' && value.text === id;
    if (isRenamed) entries.set(ours, entry);
    // A field from a template finds every option as it was written.
    if (element?.open || !(isRenamed || repeatsId)) entries.set(key, entry);
  }
  return { ...written, entries };
}

/** The options that `withOurSpellings` takes away from a type with this shape, for an editor to know. */
export function gravOptionsOf({ validation, children }: Shape): Shape {
  return {
    id: optional(text, "Grav's way to repeat the element's id."),
    ...(validation && { validate: validation }),
    ...(children && { fields: optional(z.unknown(), "Grav's word for `children`.") }),
  };
}
