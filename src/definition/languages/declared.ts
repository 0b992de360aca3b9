import { isSameCode, nameOfLanguage } from '../../engine/language-codes.ts';
import { entryOf } from '../../files/options.ts';
import type { Report } from '../../files/report.ts';
import { byOtherWords } from '../../files/suggest.ts';
import { isBlank, type Yaml, type YamlText } from '../../files/yaml.ts';
import type { Language } from '../form.ts';

/** Reads `language` and `languages`. That comes before all other options, whose texts depend on it. */

/** The form is compiled, and held in memory, once for each. */
const MOST_LANGUAGES = 40;

/** What people write who think of the language's name or of its country. */
const MEANT: Map<string, string> = byOtherWords({
  en: 'english gb',
  'en-US': 'us',
  de: 'german deutsch',
  fr: 'french',
  it: 'italian',
  es: 'spanish sp',
  pt: 'portuguese',
  nl: 'dutch',
  pl: 'polish',
  uk: 'ukrainian ua',
  tr: 'turkish',
  ar: 'arabic',
  cs: 'cz',
  da: 'dk',
  el: 'gr',
  he: 'hebrew il',
  ja: 'jp',
  zh: 'cn',
});

function codesIn(value: Yaml | undefined): YamlText[] {
  if (value?.kind === 'list') return value.items.flatMap(codesIn);
  if (value?.kind !== 'text') return [];
  return value.text.split(/[\s,]+/).flatMap((text) => (text ? { ...value, text } : []));
}

function writtenCodesIn(meta: Yaml | undefined, report: Report): YamlText[] {
  const [one, several] = [entryOf(meta, 'language'), codesIn(entryOf(meta, 'languages')?.value)];
  if (!one || isBlank(one.value)) return several;
  const [first, second] = codesIn(one.value);
  if (second) report.warn(one.at, '`language` takes one language.', 'For several, write `languages: [en, de]`.');
  if (!several.length) return first ? [first] : [];
  if (!isSameCode(first?.text ?? '', several[0]?.text ?? ''))
    report.warn(one.at, '`language` is ignored beside `languages`.', 'The first of `languages` is the main one.');
  return several;
}

/** The main language comes first. */
export function languagesOf(
  meta: Yaml | undefined,
  languageNamed: (code: string) => Language | undefined,
  report: Report,
): [main: Language, ...others: Language[]] {
  const written = writtenCodesIn(meta, report);
  const languages: Language[] = [];
  for (const { text, at } of written) {
    const language = languageNamed(text);
    const [meant, ownFile] = [MEANT.get(text.toLowerCase()), `conf/language.${text}.yaml`];
    if (!language) {
      const effect = written.length > 1 ? 'it is left out' : 'English is used';
      const hint = meant ? `Did you mean \`${meant}\`?` : `Write a code such as en, de or en-GB, or add ${ownFile}.`;
      report.warn(at, `There is no language “${text}”, so ${effect}.`, hint);
    } else if (languages.some(({ code }) => isSameCode(code, language.code)))
      report.warn(at, `The language “${text}” is there twice.`);
    else if (languages.length === MOST_LANGUAGES)
      report.error(at, `A form can have ${MOST_LANGUAGES} languages at most.`);
    else languages.push(language);
    if (language?.lacksMessages)
      report.warn(
        at,
        `There are no built-in messages in ${nameOfLanguage(language.code)}, so buttons and errors are in English.`,
        `Translate them in ${ownFile}.`,
      );
  }
  const [main = languageNamed('en') as Language, ...others] = languages;
  return [main, ...others];
}
