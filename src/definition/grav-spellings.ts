import { z } from 'zod';
import { optional } from '../elements/common.ts';
import type { ElementType, Shape } from '../elements/element.ts';
import { text } from '../elements/options.ts';
import { entryOf, fold } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Yaml, YamlMap } from '../files/yaml.ts';
import { holdsElements } from './type-names.ts';

/** Rewrites what Grav's forms call otherwise: `fields`, `validate` and `id`. */

/** The elements of `form`, which Grav has one level further in. An element may have the id `fields` too. */
export function elementsOfForm(form: Yaml, report: Report): Yaml {
  const fields = entryOf(form, 'fields');
  if (form.kind !== 'map' || !fields || holdsElements(form)) return form;
  const { value } = fields;
  if (!holdsElements(value) && value.kind !== 'list') return form;
  for (const [key, entry] of form.entries) {
    if (entry !== fields)
      report.warn(entry.at, `\`${key}\` is ignored beside \`fields\`.`, "The form's settings go below `meta:`.");
  }
  return value;
}

/** In Grav, `rule` names a kind of check, and `min` and `max` measure the length of a text. */
function withoutFalseFriends(validate: YamlMap, type: string, report: Report): YamlMap {
  const differing = /^text(input|area)$/.test(type) ? ['rule', 'min', 'max'] : ['rule'];
  const entries = [...validate.entries].filter(([key, { at }]) => {
    if (!differing.includes(fold(key))) return true;
    const hint = 'If you mean it as our manual describes it, write `validation` in place of `validate`.';
    report.warn(at, `\`${key}\` means something else in Grav than here, so it is ignored below \`validate\`.`, hint);
    return false;
  });
  return { ...validate, entries: new Map(entries) };
}

/** `element` is missing for a container. What a type declares itself stays its own, as does all of a template's. */
export function withOurSpellings(
  id: string,
  written: YamlMap,
  element: ElementType | undefined,
  report: Report,
): YamlMap {
  if (element?.open) return written;
  const [theirs, ours] = element ? ['validate', 'validation'] : ['fields', 'children'];
  const declared = Object.keys(element?.options ?? {}).map(fold);
  const entries: YamlMap['entries'] = new Map();
  for (const [key, { at, value }] of written.entries) {
    const name = declared.includes(fold(key)) ? undefined : fold(key);
    if (name === theirs && value.kind === 'map' && !entryOf(written, ours))
      entries.set(ours, { at, value: element ? withoutFalseFriends(value, element.name, report) : value });
    else if (name !== 'id') entries.set(key, { at, value });
    else if (value.kind !== 'text' || value.text !== id)
      report.warn(at, `\`id\` is ignored, since the id of this element is \`${id}\`.`, 'Remove this line.');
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
