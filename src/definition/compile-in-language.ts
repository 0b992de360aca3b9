import type { Expression, Group, Node } from '../engine/model.ts';
import { entryOf, readOptions } from '../files/options.ts';
import { isBlank, type Yaml } from '../files/yaml.ts';
import { splitAtAnswers } from './answers-in-html.ts';
import { splitLabelsAtAnswers } from './answers-in-labels.ts';
import { adoptExpressions, callsIn, compileExpressions, type PendingExpression } from './conditions.ts';
import { compileChildren } from './elements.ts';
import { type Access, type Form, type Language, MOUNT_PATH } from './form.ts';
import { elementsOfForm } from './grav-spellings.ts';
import { LanguagePicker } from './languages/picker.ts';
import { TextMaps } from './languages/text-maps.ts';
import { Links } from './links.ts';
import { compileLive } from './live/index.ts';
import { compileMeta, type Meta, pluginSettingsIn } from './meta.ts';
import { compileMoves, type PendingMove } from './moves.ts';
import { usesOlderDialect } from './older-dialect.ts';
import { compilerFactory, type Findings } from './option-compiler.ts';
import { childrenOf, nodesOf, References } from './references.ts';
import { TOP } from './schemas.ts';
import type { SiteForCompiler, Source } from './source.ts';
import { ANY_NAME, namesOfElement, variablesIn } from './style-names.ts';
import { withEditedTexts } from './text-editing.ts';
import { warnOfUnroutedSends } from './unrouted-sends.ts';
import { knowsUser } from './user-defaults.ts';
import { warnOfLookingAhead } from './wizard-order.ts';

/** A definition that has been parsed, with what all of its languages share. */
interface ParsedDefinition extends Source {
  document: Yaml;
  languages: [main: Language, ...others: Language[]];
  links: Links;
  access?: Access;
}

/** Those of the elements, and those of `meta`. */
type FormExpressions = [Expression[], Expression[]];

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

/** Gives nothing if there is an error. `ofMain` is given for a translation. */
export function compileInLanguage(
  language: Language,
  { name, folder, report, stamps, onlyForm, live, document, languages, links, access }: ParsedDefinition,
  site: SiteForCompiler,
  ofMain?: FormExpressions,
): { form: Form; expressions: FormExpressions } | undefined {
  const { limits, elements } = site;
  const [[main], languageCodes] = [languages, languages.map(({ code }) => code)];
  const picker = new LanguagePicker(new TextMaps(languageCodes, language.code, report));
  // A form that has moved needs no elements.
  const shape = entryOf(entryOf(document, 'meta')?.value, 'redirect') ? { ...TOP, form: TOP.form.optional() } : TOP;
  const top = { at: 0, value: picker.optionsIn(document, shape) };
  const { meta = {} as Meta, form: body } = readOptions(top, shape as typeof TOP, report, 'the definition').options;
  const metaEntry = entryOf(top.value, 'meta') ?? top;

  const email = entryOf(metaEntry.value, 'email');
  if (email && isBlank(email.value))
    report.warn(
      email.at,
      'No mail is sent, because nothing stands below `email`.',
      'Add `recipients: office@example.org` there, indented and with no # before it.',
    );

  const findings: Findings = { texts: [], labels: new Map(), styleNames: new Set() };
  const editText = onlyForm
    ? undefined
    : site.textEditorFor?.({ name, language: language.code, plugins: pluginSettingsIn(meta) }, stamps);
  const compilerFor = compilerFactory(
    links,
    { ...language, main, languageCodes },
    picker,
    report,
    limits,
    findings,
    editText,
  );
  const children = body && elementsOfForm(body, report);
  const isOlderDialect = usesOlderDialect(children);
  const pending: PendingExpression[] = [];
  const moves: PendingMove[] = [];
  const compilation = {
    report,
    elements,
    limits,
    pending,
    moves,
    stamps,
    compilerFor,
    isOlderDialect,
    knowsUser: knowsUser(access),
    editText,
    picker,
  };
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
  const whole = { root, references, elements, locale: main.locale, report };
  const settle = (waiting: PendingExpression[], compiled?: Expression[]): Expression[] =>
    compiled ? adoptExpressions(waiting, compiled, whole) : compileExpressions(waiting, whole);
  const ofElements = settle(pending, ofMain?.[0]);
  warnOfLookingAhead(nodes, pending, references, report);
  // Only the server asks these, so they are kept apart from what the page's script needs.
  const pendingInMeta: PendingExpression[] = [];
  const compiler = compilerFor(metaEntry, (each) => pendingInMeta.push({ ...each, owner: root, decisive: false }));
  const settings = compileMeta(withEditedTexts(meta, editText), {
    name,
    folder,
    references,
    stamps,
    access,
    env: site.env ?? {},
    plugins: site.plugins ?? [],
    nodes,
    compiler,
  });
  const ofMeta = settle(pendingInMeta, ofMain?.[1]);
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
      new TextMaps(languageCodes, language.code, live.report),
    );
  const hasUnreadSheet = settings.css && !settings.css.startsWith(`${MOUNT_PATH}/download/`);
  const styleNames = new Set([
    ...nodes.flatMap((node) => namesOfElement(node, elements)),
    ...findings.styleNames,
    ...links.styleVariables,
    ...variablesIn(report.text + (live?.report.text ?? '')),
    ...(hasUnreadSheet ? [ANY_NAME] : []),
  ]);
  const form: Form = {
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
    calls: callsIn(ofElements),
  };
  return { form, expressions: [ofElements, ofMeta] };
}
