import { z } from 'zod';
import { optional } from '../elements/common.ts';
import type { Shape } from '../elements/element.ts';
import { flag, listOf, readSwitch, text } from '../elements/options.ts';
import { entryOf, fold } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import { isBlank, type Yaml, type YamlEntry, type YamlMap } from '../files/yaml.ts';
import { writtenChildrenOf } from './type-names.ts';

/** Rewrites one element of formserver 1 as today's options. Nothing else knows that dialect. */

export interface Modernised {
  options: YamlMap;
  /** A fieldset whose children are the columns of a table. */
  asTable?: { scrollable: boolean };
  /** A field whose answer is a list. */
  asList?: boolean;
  /** A spacer that takes two cells. */
  double?: boolean;
}

const CLONABLE = /^(textinput|numberinput|date|time|datetime|email)$/;

export const OLDER_CONDITION = {
  field: optional(text, 'The path of a field.'),
  value: optional(listOf(text), 'The answer that it must have, or a list of which any will do.'),
};

/** The options that `modernise` takes away, for an editor to know. */
export function olderOptionsOf(type: string): Shape {
  return {
    toggle: optional(z.object(OLDER_CONDITION), 'The older way to write `visible`.'),
    ...(type === 'fieldset' && {
      tablestyle: optional(flag, 'Shows the fieldsets inside it as the columns of a table.'),
      scrollable: optional(flag, 'With tablestyle: keeps the columns wide, and scrolls sideways.'),
    }),
    ...(type === 'spacer' && { double: optional(flag, 'Leaves the next cell empty too.') }),
    ...(CLONABLE.test(type) && { clone: optional(flag, 'Lets people give a list of answers.') }),
  };
}

function take(map: YamlMap, name: string): YamlEntry | undefined {
  const key = [...map.entries.keys()].find((written) => fold(written) === name);
  if (key === undefined) return undefined;
  const entry = map.entries.get(key) as YamlEntry;
  map.entries.delete(key);
  return isBlank(entry.value) && name !== 'value' ? undefined : entry;
}

function takeSwitch(map: YamlMap, name: string, report: Report): boolean {
  const value = take(map, name)?.value;
  const state = value?.kind === 'text' ? readSwitch(value.text.trim()) : undefined;
  if (value && state === undefined) report.error(value.at, `\`${name}\` must be true or false.`);
  return state ?? false;
}

function isGiven(map: Yaml, name: string): boolean {
  const value = entryOf(map, name)?.value;
  return value !== undefined && !isBlank(value);
}

const copyOf = (map: YamlMap): YamlMap => ({ ...map, entries: new Map(map.entries) });

/** Turns `field` and `value` of `source` into a `visible` of `target`, beside any that it has. */
function moveCondition(source: YamlMap, target: YamlMap, report: Report): void {
  const [field, value] = [take(source, 'field')?.value, take(source, 'value')?.value];
  const values = value?.kind === 'list' ? value.items : [value];
  let condition = 'true';
  if (field?.kind === 'text' && values.every((each) => each?.kind === 'text')) {
    const quoted = values.map((each) => `'${each.text.trim().replace(/['\\]/g, '\\$&')}'`);
    condition = `${field.text.trim()} in [${quoted.join(', ')}]`;
  } else report.error(source.at, 'This needs `field`, the path of a field, and `value`, one value or a list.');
  const visible = take(target, 'visible')?.value;
  const joined = visible?.kind === 'text' ? `(${visible.text}) and ${condition}` : condition;
  const at = field?.at ?? source.at;
  target.entries.set('visible', { at, value: { kind: 'text', at, text: joined } });
}

function moderniseOffer(group: Yaml, report: Report): Yaml {
  if (group.kind !== 'map') return group;
  const copy = copyOf(group);
  if (isGiven(group, 'field') || isGiven(group, 'value')) moveCondition(copy, copy, report);
  else for (const name of ['field', 'value']) take(copy, name);
  // A misspelt condition must not put its choices on offer for everyone.
  const [key, stray] = [...copy.entries].find(([name]) => !/^(choices|choicesfrom|visible)$/.test(fold(name))) ?? [];
  if (stray && !isGiven(copy, 'visible'))
    report.error(
      stray.at,
      `This group of choices has \`${key}\`, and no condition.`,
      'Write the condition as `visible`.',
    );
  return copy;
}

const OLDER_OPTIONS = ['toggle', 'tablestyle', 'double', 'clone'];

function isOlderElement(id: string, element: Yaml): boolean {
  const offers = entryOf(element, 'conditional_choices')?.value;
  return (
    id.includes('-') ||
    OLDER_OPTIONS.some((name) => isGiven(element, name)) ||
    (offers?.kind === 'list' && offers.items.some((group) => isGiven(group, 'field')))
  );
}

/** Whether any of these elements, or any inside them, has what only formserver 1 had. */
export function usesOlderDialect(elements: Yaml | undefined): boolean {
  return [...(elements?.kind === 'map' ? elements.entries : [])].some(
    ([id, { value }]) => isOlderElement(id, value) || usesOlderDialect(writtenChildrenOf(value)),
  );
}

/** `isOlderDialect` holds for the whole form, since a dropdown looks the same in both and behaves otherwise. */
export function modernise(type: string, written: YamlMap, isOlderDialect: boolean, report: Report): Modernised {
  // The map may be an anchor's, shared with other elements.
  const options = copyOf(written);
  if (isOlderDialect && type === 'dropdown' && !isGiven(options, 'empty_label')) {
    take(options, 'emptylabel');
    options.entries.set('empty_label', { at: options.at, value: { kind: 'text', at: options.at, text: '' } });
  }
  const toggle = take(options, 'toggle')?.value;
  if (toggle)
    moveCondition(
      toggle.kind === 'map' ? copyOf(toggle) : { ...options, at: toggle.at, entries: new Map() },
      options,
      report,
    );

  const offers = take(options, 'conditionalchoices');
  if (offers) {
    const { value } = offers;
    const modernised =
      value.kind === 'list' ? { ...value, items: value.items.map((group) => moderniseOffer(group, report)) } : value;
    options.entries.set('conditional_choices', { at: offers.at, value: modernised });
  }

  if (type === 'fieldset') {
    const [isTable, scrollable] = [
      takeSwitch(options, 'tablestyle', report),
      takeSwitch(options, 'scrollable', report),
    ];
    return { options, asTable: isTable ? { scrollable } : undefined };
  }
  if (type === 'spacer') return { options, double: takeSwitch(options, 'double', report) };
  return { options, asList: CLONABLE.test(type) && takeSwitch(options, 'clone', report) };
}
