import { join, relative } from 'node:path';
import type { Language } from '../definition/form.ts';
import { baseOf, directionOf, isRealLanguage, LANGUAGE_CODE, tagOf } from '../engine/language-codes.ts';
import { COUNTED_MESSAGES, pluralKeysOf } from '../engine/plurals.ts';
import { entryOf } from '../files/options.ts';
import { packagePath } from '../files/package.ts';
import { type Diagnostic, Report } from '../files/report.ts';
import { Stamps } from '../files/stamps.ts';
import { suggest } from '../files/suggest.ts';
import { isBlank, readYaml, type Yaml } from '../files/yaml.ts';

type Texts = Record<string, string>;

const FORMATS: Record<string, [pattern: RegExp, expected: string]> = {
  date_format: [
    /^(DD([-./])MM\2YYYY|MM([-./])DD\3YYYY|YYYY([-./])MM\4DD)$/,
    'like DD.MM.YYYY, MM/DD/YYYY or YYYY-MM-DD',
  ],
  decimal_separator: [/^[.,]$/, 'a point or a comma'],
};

/** formserver's files end a message where its limit is to follow, or mark the spot with `%s`. */
function withPlaceholders(override: string, original: string | undefined): string {
  const wanted: string[] = original?.match(/\{\w+\}/g) ?? [];
  if (!wanted.length || /\{\w+\}/.test(override)) return override;
  const ordered = wanted.includes('{limit}') ? ['{limit}'] : [...wanted];
  if (/%[sd]/.test(override)) return override.replace(/%[sd]/g, () => ordered.shift() ?? '');
  return wanted.includes('{limit}') ? `${override.trimEnd()} {limit}` : override;
}

/** A site's own words for a message stand in for its special cases, unless it words those too. */
const SPECIAL_CASES: Map<string, string[]> = new Map([
  ['error_required', ['choice', 'tick', 'file', 'signature'].map((kind) => `error_required_${kind}`)],
  ['error_date', ['error_two_days']],
]);

/** Our plural forms would stand in the way of a site's own wording. Its singular has always been a message of its own. */
const outdatedPluralsOf = (key: string, file: Yaml): string[] =>
  (COUNTED_MESSAGES.includes(key) ? pluralKeysOf(key) : []).filter(
    (plural) => !plural.endsWith('_one') && !entryOf(file, plural),
  );

/** Messages that a language may have although English has none. */
const OPTIONAL_KEYS = ['language_name', ...COUNTED_MESSAGES.flatMap(pluralKeysOf)];

function applyFile(texts: Texts, bytes: Buffer, report: Report): void {
  const document = readYaml(bytes, report);
  const isOverride = 'date_format' in texts;
  if (!document || isBlank(document)) return;
  if (document.kind !== 'map') report.error(document.at, 'A language file holds lines of the form `key: text`.');
  for (const [written, { at, value }] of document.kind === 'map' ? document.entries : []) {
    const key = written.toLowerCase();
    const [pattern, expected] = (Object.hasOwn(FORMATS, key) && FORMATS[key]) || [];
    if (value.kind !== 'text') report.error(at, `\`${key}\` must be text.`, 'Put it in quotes.');
    else if (pattern && !pattern.test(value.text)) report.error(value.at, `\`${key}\` must be ${expected}.`);
    else if (!isBlank(value)) {
      // Other keys are fine: a template may use them.
      const hint = isOverride && !(key in texts) && !OPTIONAL_KEYS.includes(key) && suggest(key, Object.keys(texts));
      if (hint) report.warn(at, `There is no message \`${key}\`.`, hint);
      texts[key] = withPlaceholders(value.text.trim(), texts[key]);
      for (const special of SPECIAL_CASES.get(key) ?? []) if (!entryOf(document, special)) texts[special] = texts[key];
      for (const plural of outdatedPluralsOf(key, document)) delete texts[plural];
    }
  }
}

function monthNames(code: string): string[] {
  const namesWith = (day?: 'numeric'): string[] => {
    // Persian would otherwise have the months of its own calendar.
    const format = new Intl.DateTimeFormat([baseOf(tagOf(code)), 'en'], {
      day,
      month: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    const partsOf = (index: number): Intl.DateTimeFormatPart[] => format.formatToParts(Date.UTC(2000, index));
    return Array.from({ length: 12 }, (_month, index) =>
      `${partsOf(index).find(({ type }) => type === 'month')?.value}`.toLowerCase(),
    );
  };
  const [alone, inDates] = [namesWith(), namesWith('numeric')];
  return `${alone}` === `${inDates}` ? alone : [...alone, ...inDates];
}

/** A page names its language when it posts, so anyone can ask for any number of them. */
const MOST_LOADED = 200;

interface Loaded {
  language?: Language;
  diagnostics: Diagnostic[];
  stamps: Stamps;
}

/** The messages of each language: the package's, then the site's `language.local.yaml`, then its `language.<code>.yaml`. */
export class Languages {
  private readonly loaded: Map<string, Loaded> = new Map();

  constructor(
    private readonly root: string,
    private readonly onProblem: (diagnostic: Diagnostic) => void,
  ) {}

  get(written: string, stamps?: Stamps): Language | undefined {
    if (!LANGUAGE_CODE.test(written)) return undefined;
    const code = written.replace(/^[a-z]+/i, (tag) => tag.toLowerCase());
    let loaded = this.loaded.get(code);
    if (!loaded?.stamps.current) {
      loaded = this.load(code);
      if (this.loaded.size >= MOST_LOADED) this.loaded.clear();
      this.loaded.set(code, loaded);
      for (const diagnostic of loaded.diagnostics) this.onProblem(diagnostic);
    }
    stamps?.include(loaded.stamps);
    return loaded.language;
  }

  /** For the pages that belong to no form. */
  get standard(): Language {
    return this.get('en') as Language;
  }

  private load(code: string): Loaded {
    const stamps = new Stamps();
    const texts: Texts = Object.create(null);
    const diagnostics: Diagnostic[] = [];
    const apply = (path: string, watcher: Stamps): boolean => {
      const file = watcher.readYamlFile(path);
      if (!file) return false;
      const report = new Report(relative(this.root, file.path));
      applyFile(texts, file.bytes, report);
      diagnostics.push(...report.sorted());
      return true;
    };
    // `de-CH` builds on `de`.
    const codes = [...new Set([code.split(/[-_]/)[0], code])];
    apply(packagePath('languages/en.yaml'), new Stamps());
    const builtIn = codes[0] === 'en' || apply(packagePath(`languages/${codes[0]}.yaml`), new Stamps());
    const region = /^[a-z]+[-_]([a-z]{2})$/i.exec(code)?.[1];
    if (region) apply(packagePath(`languages/regions/${codes[0]}-${region.toUpperCase()}.yaml`), new Stamps());
    apply(join(this.root, 'conf/language.local.yaml'), stamps);
    const own = codes.filter((each) => apply(join(this.root, `conf/language.${each}.yaml`), stamps));
    const tag = code.replaceAll('_', '-');
    const lacksMessages = (!builtIn && !own.length) || undefined;
    if (lacksMessages && !isRealLanguage(tag)) return { diagnostics, stamps };

    let months: string[] | undefined;
    const locale = {
      dateFormat: texts.date_format as string,
      decimalSeparator: texts.decimal_separator as string,
      get months(): string[] {
        months ??= monthNames(tag);
        return months;
      },
    };
    return {
      language: { code: tag, direction: directionOf(tag), locale, messages: texts, lacksMessages },
      diagnostics,
      stamps,
    };
  }
}
