import { z } from 'zod';
import { ENTRY_OPTIONS } from '../../elements/choice/written.ts';
import { TRANSLATABLE_OPTIONS } from '../../elements/options.ts';
import { nameOfLanguage } from '../../engine/language-codes.ts';
import { entryOf, fold, type Shape, schemaNamed, unwrap } from '../../files/options.ts';
import type { Yaml, YamlEntry, YamlMap } from '../../files/yaml.ts';
import type { TextMaps } from './text-maps.ts';

/** Rewrites written options with one language in place of each text map, so that nothing after it sees one. */

const withValues = (map: YamlMap, change: (key: string, entry: YamlEntry) => Yaml): YamlMap => ({
  ...map,
  entries: new Map(Array.from(map.entries, ([key, entry]) => [key, { at: entry.at, value: change(key, entry) }])),
});

/** The keys of `live.yaml` whose values people see. */
const SHOWN_IN_PREVIEW = /^(live_form_defaults|html|code|fn\.\w+)$/;

export class LanguagePicker {
  /** By the choices that `optionsIn` has given, whose own labels are in the main language. */
  private readonly translations: Map<Yaml | undefined, string> = new Map();

  constructor(private readonly maps: TextMaps) {}

  optionsIn<Written extends Yaml>(written: Written, shape: Shape): Written {
    if (written.kind === 'list') return { ...written, items: written.items.map((item) => this.optionsIn(item, shape)) };
    if (written.kind !== 'map') return written;
    return withValues(written, (key, entry) => {
      const schema = entry.value.kind !== 'text' && schemaNamed(shape, key);
      return schema ? this.option(key, entry, unwrap(schema)) : entry.value;
    }) as Written;
  }

  translationOf(choice: Yaml | undefined): string | undefined {
    return this.translations.get(choice);
  }

  /** `live.yaml` has no fixed shape. Below a field's name, `en` may also be one of the form's `choices`. */
  previewIn(written: Yaml, choices: ReadonlySet<string>): Yaml {
    if (written.kind !== 'map') return written;
    return withValues(written, (key, entry) => {
      const { value } = entry;
      const namesChoice = value.kind === 'map' && [...value.entries.keys()].some((name) => choices.has(name));
      const isText = this.maps.isSurelyOne(value) && (SHOWN_IN_PREVIEW.test(key) || !namesChoice);
      return isText ? this.text(key, entry) : this.previewIn(value, choices);
    });
  }

  private option(key: string, entry: YamlEntry, schema: z.ZodType): Yaml {
    const { value } = entry;
    const inner = schema instanceof z.ZodArray ? schema.element : schema;
    if (inner instanceof z.ZodObject) return this.optionsIn(value, inner.shape);
    const { holds } = TRANSLATABLE_OPTIONS.get(schema) ?? {};
    if (holds) return holds === 'choices' ? this.choices(key, entry) : this.text(key, entry);
    if (schema instanceof z.ZodUnknown || schema instanceof z.ZodRecord || !this.maps.isSurelyOne(value)) return value;
    // An option of a template's own type may be anything.
    if (schema instanceof z.ZodAny) return this.text(key, entry);
    this.maps.report.warn(
      entry.at,
      `\`${key}\` must be the same in every language, so only the main language's is used.`,
      'Answers, rules and settings cannot differ. Only the texts that people see can.',
    );
    return this.maps.textIn(value as YamlMap, this.maps.main);
  }

  private text(key: string, { at, value }: YamlEntry): Yaml {
    if (value.kind === 'list')
      return { ...value, items: value.items.map((item) => this.text(key, { at: item.at, value: item })) };
    if (value.kind !== 'map' || !this.maps.isMeantAsOne(value)) return value;
    this.maps.check(value, `\`${key}\``, at);
    return this.maps.textIn(value);
  }

  /** `choices: {en: English, de: Deutsch}` is two choices, and no text map. */
  private choices(key: string, { at, value }: YamlEntry): Yaml {
    if (value.kind === 'list')
      return { ...value, items: value.items.map((item) => this.choice({ at: item.at, value: item })) };
    if (value.kind !== 'map') return value;
    if (!this.maps.isSurelyOne(value) || [...value.entries.values()].some((entry) => entry.value.kind !== 'list'))
      return withValues(value, (_value, entry) => this.choice(entry, true));
    this.maps.report.error(
      at,
      `\`${key}\` has a list for each language, but a choice must be the same answer in all of them.`,
      'Give each choice a value and its labels, as in `yes: {en: Yes, de: Ja}`.',
    );
    return this.maps.textIn(value, this.maps.main);
  }

  /** Its languages may stand below `label`, or directly among its options. */
  private choice({ at, value: written }: YamlEntry, isKeyedByValue = false): Yaml {
    if (written.kind !== 'map') return written;
    const entries = [...written.entries];
    const options: YamlMap = {
      ...written,
      entries: new Map(entries.filter(([key]) => ENTRY_OPTIONS.includes(fold(key)))),
    };
    const others: YamlMap = { ...written, entries: new Map(entries.filter(([key]) => !options.entries.has(key))) };
    const ownLabel = entryOf(options, 'label');
    const { at: labelAt, value: labels } = ownLabel ?? { at, value: others };
    const isTranslated = labels.kind === 'map' && this.maps.isMeantAsOne(labels);
    const choice = withValues(isTranslated && !ownLabel ? options : written, (key, entry) =>
      fold(key) === 'hint' ? this.text(key, entry) : entry.value,
    );
    if (!isTranslated) return choice;
    const [inMain, shown] = [this.maps.textIn(labels, this.maps.main), this.maps.textIn(labels)];
    const name = inMain.kind === 'text' ? `“${inMain.text}”` : 'here';
    this.maps.check(labels, `The choice ${name}`, labelAt);
    if (!isKeyedByValue && !entryOf(options, 'value')) this.warnOfMissingValue(name, at);
    choice.entries.set([...choice.entries.keys()].find((key) => fold(key) === 'label') ?? 'label', {
      at,
      value: inMain,
    });
    if (shown !== inMain && shown.kind === 'text') this.translations.set(choice, shown.text);
    return choice;
  }

  private warnOfMissingValue(name: string, at: number): void {
    const { main, report } = this.maps;
    report.warn(
      at,
      `The choice ${name} has no value of its own, so its ${nameOfLanguage(main)} label is stored in every language.`,
      'Write the choices with values and no dashes, as in `yes: {en: Yes, de: Ja}`. Their labels can then change freely.',
    );
  }
}
