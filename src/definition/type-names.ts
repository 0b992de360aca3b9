import type { Elements } from '../elements/registry.ts';
import { entryOf, fold } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import { byOtherWords, suggest } from '../files/suggest.ts';
import { isBlank, type Yaml, type YamlEntry, type YamlMap } from '../files/yaml.ts';
import { CONTAINERS } from './schemas.ts';

/** What people write who know HTML or other form tools. */
const SYNONYMS: Map<string, string> = byOtherWords({
  textinput: 'text input string textfield textbox shorttext iban',
  textarea: 'longtext multiline paragraph comment',
  email: 'mail emailaddress',
  phone: 'tel telephone phonenumber fone mobile',
  url: 'website link uri webaddress',
  numberinput: 'number integer int decimal float currency money',
  datetime: 'datetimelocal',
  dropdown: 'select list combobox autocomplete country multiselect',
  radioset: 'radio radios radiogroup radiobutton radiobuttons choice yesno',
  checklist: 'checkboxes checkboxgroup multiplechoice',
  checkbox: 'boolean bool toggle switch consent tickbox tick',
  rating: 'stars star scale nps',
  matrix: 'likert grid',
  sorter: 'ranking rank',
  upload: 'file files fileupload attachment',
  computed: 'calculation calculated formula',
  markdown: 'html heading note display',
  fieldset: 'group section',
  clone: 'repeat repeater',
  pages: 'page tabs steps wizard',
});

/** What else it takes to make our type into the one that was guessed. */
const FURTHER_STEPS: Map<string, string> = byOtherWords({
  ' Add `format: iban` below `validation:`.': 'iban',
  ' Add `choices_from: countries`.': 'country',
  ' Add a `prefix` such as £, and `step: 0.01`.': 'money currency',
  ' Add `searchable: true`.': 'combobox autocomplete',
  ' Add `multiselect: true`.': 'multiselect',
});

export const isElement = (node: Yaml): boolean => entryOf(node, 'type')?.value.kind === 'text';

export const holdsElements = (node: Yaml): boolean =>
  node.kind === 'map' && [...node.entries.values()].some(({ value }) => isElement(value));

/** Of an element as it was written, where Grav's `fields` has not been renamed yet. */
export const writtenChildrenOf = (element: Yaml): Yaml | undefined =>
  (entryOf(element, 'children') ?? entryOf(element, 'fields'))?.value;

/** Gives nothing, and reports why, where the element has no type that the site knows. */
export function typeOf(
  id: string,
  { at, value }: YamlEntry & { value: YamlMap },
  impliesFieldset: boolean,
  { elements, stamps, report }: { elements: Elements; stamps: Stamps; report: Report },
): string | undefined {
  const written = entryOf(value, 'type')?.value;
  const hasChildren = writtenChildrenOf(value) !== undefined;
  if (written?.kind !== 'text' || isBlank(written)) {
    if (hasChildren && impliesFieldset) return 'fieldset';
    const slip = [...value.entries.keys()].find((key) => suggest(key, ['type']));
    const hint =
      slip && !written
        ? `Is \`${slip}\` meant to be \`type\`?`
        : `Add \`type: ${hasChildren ? 'fieldset' : 'textinput'}\`, for example.`;
    report.error(at, `\`${id}\` has no \`type\`.`, hint);
    return undefined;
  }
  const name = fold(written.text.trim());
  if (Object.hasOwn(CONTAINERS, name)) return name;
  const type = elements.resolve(written.text.trim(), stamps);
  if (
    type?.origin === 'built in' &&
    type.name === 'checkbox' &&
    (entryOf(value, 'choices') ?? entryOf(value, 'options'))
  ) {
    report.error(written.at, 'A `checkbox` is one box, and has no choices.', 'Did you mean `checklist`?');
    return undefined;
  }
  if (type) return type.name;
  const known = [...Object.keys(CONTAINERS), ...elements.types.keys()];
  const hint = suggest(SYNONYMS.get(name) ?? name, known) ?? `The types are: ${known.join(', ')}.`;
  report.error(
    written.at,
    `There is no element of the type \`${written.text}\`.`,
    hint + (FURTHER_STEPS.get(name) ?? ''),
  );
  return undefined;
}
