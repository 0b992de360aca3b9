import { baseOf, closestCode, isRealLanguage, LANGUAGE_CODE, nameOfLanguage } from '../../engine/language-codes.ts';
import type { Report } from '../../files/report.ts';
import { isBlank, type Yaml, type YamlMap } from '../../files/yaml.ts';

/** A text map is one text in several languages: `{en: Yes, de: Ja}`. */

const LOOKS_LIKE_CODE = /^[a-z]{2}([-_][a-z\d]{2,8})*$/i;

const listed = (words: string[], type: 'conjunction' | 'disjunction'): string =>
  new Intl.ListFormat('en-GB', { type }).format(words);

export class TextMaps {
  /** `codes` are the form's languages, the main one first. `code` is the one that it is being compiled in. */
  constructor(
    readonly codes: readonly string[],
    readonly code: string,
    readonly report: Report,
  ) {}

  get main(): string {
    return this.codes[0] as string;
  }

  private isOwnKey(key: string): boolean {
    return LANGUAGE_CODE.test(key) && this.codes.some((code) => baseOf(code) === baseOf(key));
  }

  /** For a place where only a text makes sense, so that a map with a mistake in it is still taken for one. */
  isMeantAsOne(node: Yaml | undefined): boolean {
    const keys = node?.kind === 'map' ? [...node.entries.keys()] : [];
    return (
      keys.some((key) => this.isOwnKey(key.replace(/:.*/s, ''))) ||
      (keys.length > 1 && keys.every((key) => LOOKS_LIKE_CODE.test(key)))
    );
  }

  /** For a place where another map could be meant. */
  isSurelyOne(node: Yaml): boolean {
    const keys = node.kind === 'map' && this.codes.length > 1 ? [...node.entries.keys()] : [];
    return keys.length > 0 && keys.every((key) => this.isOwnKey(key));
  }

  /** The text in that language, or else in the main one, or else in any. */
  textIn(map: YamlMap, code: string = this.code): Yaml {
    const [any] = [...map.entries.values()].filter(({ value }) => !isBlank(value));
    const blank: Yaml = { kind: 'text', at: map.at, text: '', plain: true };
    return this.find(map, code) ?? this.find(map, this.main) ?? any?.value ?? blank;
  }

  /** Tells the author of gaps and mistakes. `subject` names the text, and `at` is where it begins. */
  check(map: YamlMap, subject: string, at: number): void {
    for (const [key, entry] of map.entries) if (!this.isOwnKey(key)) this.complainOf(key, entry.value, entry.at);
    const gaps = this.codes.filter((code) => !this.find(map, code));
    if (!gaps.length || gaps.length === this.codes.length) return;
    const filler = gaps.includes(this.main) ? 'another language' : `the ${nameOfLanguage(this.main)} text`;
    this.report.warn(
      at,
      `${subject} is missing in ${listed(
        gaps.map((code) => nameOfLanguage(code)),
        'conjunction',
      )}, so ${filler} fills the gap.`,
      `Add ${listed(
        gaps.map((code) => `\`${code}: …\``),
        'conjunction',
      )}.`,
    );
  }

  private find({ entries }: YamlMap, code: string): Yaml | undefined {
    const keys = [...entries].flatMap(([key, { value }]) => (isBlank(value) ? [] : key));
    return entries.get(closestCode(code, keys) ?? '')?.value;
  }

  private complainOf(key: string, value: Yaml, at: number): void {
    if (isBlank(value) && !(LOOKS_LIKE_CODE.test(key) && /^\S+\s*:/.test(this.report.text.slice(at, at + 40)))) {
      const isUnspaced = /^[\w-]+:\S/.test(key);
      this.report.error(
        at,
        isUnspaced
          ? `“${key}” needs a space after its colon.`
          : `Between { and }, a comma ends a text, so “${key}” is cut off.`,
        isUnspaced ? undefined : 'Put the whole text in quotes, or give each language a line of its own.',
      );
      return;
    }
    const codes = [...this.codes, key].join(', ');
    const hint =
      LOOKS_LIKE_CODE.test(key) && isRealLanguage(key)
        ? `To offer it, write \`languages: [${codes}]\` below \`meta\`.`
        : `Write ${listed(
            this.codes.map((code) => `\`${code}\``),
            'disjunction',
          )}.`;
    this.report.warn(at, `\`${key}\` is not a language of this form.`, hint);
  }
}
