import { emptyMap, entryOf } from '../files/options.ts';
import { Report } from '../files/report.ts';
import { isBlank, readYaml, type Yaml, type YamlEntry } from '../files/yaml.ts';
import { compileInLanguage } from './compile-in-language.ts';
import type { Form } from './form.ts';
import { languagesOf } from './languages/declared.ts';
import { joinTranslations } from './languages/translations.ts';
import { Links } from './links.ts';
import { compileAccess } from './meta-access.ts';
import type { SiteForCompiler, Source } from './source.ts';

/** An unknown key at the top level gets no warning if it is only there to hold a YAML anchor. */
function withoutAnchorHolders(document: Yaml, text: string, onlyForm = false): Yaml {
  if (document.kind !== 'map') return document;
  const isHolder = ([key, { at }]: [string, YamlEntry]): boolean =>
    !/^(meta|form)$/i.test(key) && (onlyForm || /^[^\n]*:\s+(?:[\w-]+:\s+|- )?&\w/.test(text.slice(at, at + 200)));
  return { ...document, entries: new Map([...document.entries].filter((entry) => !isHolder(entry))) };
}

/** Gives the form in its main language, and no form if the definition has an error; its `report` has them all. */
export function compileForm(source: Source, site: SiteForCompiler): Form | undefined {
  const { name, folder, bytes, report, stamps, onlyForm } = source;
  const { definitionSize: size, definitionDepth } = site.limits;
  const written = readYaml(bytes, report, { size, depth: definitionDepth * 2 + 20, lenient: true });
  if (!written) return undefined;
  const document = isBlank(written) ? emptyMap(0) : withoutAnchorHolders(written, report.text, onlyForm);
  const languages = languagesOf(entryOf(document, 'meta')?.value, (code) => site.language(code, stamps), report);
  const links = new Links({ name, folder, isOffLimits: site.isOffLimits }, site.publicFolders, stamps, report);
  const access = onlyForm ? undefined : compileAccess(written, site, report);
  const definition = { ...source, document, languages, links, access };

  const main = compileInLanguage(languages[0], definition, site);
  if (!main) return undefined;
  const translations = languages.slice(1).flatMap((language) => {
    // A mistake that is the same in every language must be told only once, although its words may differ.
    const ownReport = Object.assign(new Report(report.file), { text: report.text });
    const translation = compileInLanguage(language, { ...definition, report: ownReport }, site, main.expressions);
    report.adopt(ownReport);
    return translation?.form ?? [];
  });
  return report.hasErrors ? undefined : joinTranslations([main.form, ...translations]);
}
