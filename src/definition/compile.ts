import type { Elements } from '../elements/registry.ts';
import type { Group, Node } from '../engine/model.ts';
import type { Environment } from '../files/environment.ts';
import { emptyMap, entryOf, offsetOf, readOptions } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import { isBlank, readYaml, type Yaml, type YamlEntry } from '../files/yaml.ts';
import { splitAtAnswers } from './answers-in-html.ts';
import { splitLabelsAtAnswers } from './answers-in-labels.ts';
import { compileExpressions, type PendingExpression } from './conditions.ts';
import { compileChildren } from './elements.ts';
import { type Form, type Language, MOUNT_PATH } from './form.ts';
import { elementsOfForm } from './grav-spellings.ts';
import { Links } from './links.ts';
import { compileLive } from './live/index.ts';
import { compileMeta, type Meta, pluginSettingsIn } from './meta.ts';
import { compileMoves, type PendingMove } from './moves.ts';
import { usesOlderDialect } from './older-dialect.ts';
import { compilerFactory, type Findings } from './option-compiler.ts';
import { childrenOf, nodesOf, References } from './references.ts';
import { TOP } from './schemas.ts';
import { ANY_NAME, namesOfElement, variablesIn } from './style-names.ts';
import { type TextEditor, withEditedTexts } from './text-editing.ts';
import { warnOfUnroutedSends } from './unrouted-sends.ts';
import { warnOfLookingAhead } from './wizard-order.ts';

/** What a definition needs to know of its site. */
export interface SiteForCompiler {
  elements: Elements;
  publicFolders: string[];
  /** The names of the site's plugins. */
  plugins?: string[];
  env?: Environment;
  limits: Record<'uploadSize' | 'uploadCount' | 'cloneRows' | 'fields' | 'definitionSize' | 'definitionDepth', number>;
  language(code: string, stamps: Stamps): Language | undefined;
  /** Gives nothing where no plugin changes this form's texts. */
  textEditorFor?(
    form: { name: string; language: string } & Pick<Form, 'plugins'>,
    stamps: Stamps,
  ): TextEditor | undefined;
}

export interface Source {
  name: string;
  folder: string;
  bytes: Buffer;
  report: Report;
  /** Learns of every other file that the result depends on. */
  stamps: Stamps;
  /** The file is a plugin's blueprint, whose other keys are not a definition's. */
  onlyForm?: boolean;
  live?: { bytes: Buffer; report: Report };
}

/** The elements on the emptiest page that the form can have. Tables and `min` multiply them. */
function countElements(node: Node, counted: Map<Node, number> = new Map()): number {
  let count = counted.get(node);
  if (count === undefined) {
    const inside = childrenOf(node).reduce((sum, child) => sum + countElements(child, counted), 0);
    count = 1 + inside * (node.kind === 'clone' ? Math.max(node.min, 1) : 1);
    counted.set(node, count);
  }
  return count;
}

/** An unknown key at the top level gets no warning if it is only there to hold a YAML anchor. */
function withoutAnchorHolders(document: Yaml, text: string, onlyForm = false): Yaml {
  if (document.kind !== 'map') return document;
  const isHolder = ([key, { at }]: [string, YamlEntry]): boolean =>
    !/^(meta|form)$/i.test(key) && (onlyForm || /^[^\n]*:\s+(?:[\w-]+:\s+|- )?&\w/.test(text.slice(at, at + 200)));
  return { ...document, entries: new Map([...document.entries].filter((entry) => !isHolder(entry))) };
}

/** Gives no form if the definition has an error; its `report` has them all. */
export function compileForm(
  { name, folder, bytes, report, stamps, onlyForm, live }: Source,
  site: SiteForCompiler,
): Form | undefined {
  const { limits, elements } = site;
  const document = readYaml(bytes, report, {
    size: limits.definitionSize,
    depth: limits.definitionDepth * 2 + 20,
    lenient: true,
  });
  if (!document) return undefined;
  const top = { at: 0, value: isBlank(document) ? emptyMap(0) : withoutAnchorHolders(document, report.text, onlyForm) };
  // A form that has moved needs no elements.
  const shape = entryOf(entryOf(document, 'meta')?.value, 'redirect') ? { ...TOP, form: TOP.form.optional() } : TOP;
  const { meta = {} as Meta, form: body } = readOptions(top, shape as typeof TOP, report, 'the definition').options;
  const metaEntry = entryOf(document, 'meta') ?? top;

  const code = meta.language?.trim() || 'en';
  let language = site.language(code, stamps);
  if (!language) {
    const hint = `Use en, de, fr or it, or add conf/language.${code}.yaml.`;
    report.warn(
      offsetOf(metaEntry.value, ['language'], 0),
      `There is no language “${code}”, so English is used.`,
      hint,
    );
    language = site.language('en', stamps) as Language;
  }

  const links = new Links({ name, folder }, site.publicFolders, stamps, report);
  const findings: Findings = { texts: [], labels: new Map(), styleNames: new Set() };
  const editText = onlyForm
    ? undefined
    : site.textEditorFor?.({ name, language: language.code, plugins: pluginSettingsIn(meta) }, stamps);
  const compilerFor = compilerFactory(links, language, report, limits, findings, editText);
  const children = body && elementsOfForm(body, report);
  const isOlderDialect = usesOlderDialect(children);
  const pending: PendingExpression[] = [];
  const moves: PendingMove[] = [];
  const compilation = { report, elements, limits, pending, moves, stamps, compilerFor, isOlderDialect, editText };
  const root: Group = {
    kind: 'group',
    type: 'form',
    id: '',
    display: { label: '', labelled: false, options: {} },
    flags: {},
    children: children ? compileChildren(children, compilation) : [],
  };
  if (countElements(root) > limits.fields) {
    report.error(
      0,
      `With all its columns and rows, this form has more than ${limits.fields} elements (limits.fields).`,
    );
    return undefined;
  }

  const references = new References(root);
  const nodes = nodesOf(root);
  const whole = { root, references, elements, locale: language.locale, report };
  const calls = compileExpressions(pending, whole);
  warnOfLookingAhead(nodes, pending, references, report);
  // Only the server asks these, so they are kept apart from what the page's script needs.
  const pendingInMeta: PendingExpression[] = [];
  const compiler = compilerFor(metaEntry, (each) => pendingInMeta.push({ ...each, owner: root, decisive: false }));
  const settings = compileMeta(withEditedTexts(meta, editText), {
    name,
    folder,
    references,
    stamps,
    env: site.env ?? {},
    plugins: site.plugins ?? [],
    nodes,
    compiler,
  });
  compileExpressions(pendingInMeta, whole);
  if (!report.hasErrors) warnOfUnroutedSends(settings, { references, elements, compiler });
  for (const text of findings.texts) splitAtAnswers(text, references);
  splitLabelsAtAnswers(nodes, references, findings.labels);
  const showsAnswers =
    nodes.some(({ display, flags }) => display.labelParts ?? flags.tabParts) ||
    findings.texts.some(({ parts, allowsReference }) => parts.length > 1 && !allowsReference);
  const compiledMoves = compileMoves(moves, root);
  if (report.hasErrors) return undefined;
  const preview =
    live &&
    compileLive(
      live.bytes,
      root,
      new Links({ name, folder }, site.publicFolders, stamps, live.report, links.downloads),
      live.report,
    );
  const hasUnreadSheet = settings.css && !settings.css.startsWith(`${MOUNT_PATH}/download/`);
  const styleNames = new Set([
    ...nodes.flatMap((node) => namesOfElement(node, elements)),
    ...findings.styleNames,
    ...links.styleVariables,
    ...variablesIn(report.text + (live?.report.text ?? '')),
    ...(hasUnreadSheet ? [ANY_NAME] : []),
  ]);
  return {
    ...settings,
    nodes,
    name,
    folder,
    root,
    moves: compiledMoves,
    language,
    downloads: links.downloads,
    styleNames: [...styleNames],
    live: preview,
    hasConditions: pending.length > 0 || showsAnswers,
    calls,
  };
}
