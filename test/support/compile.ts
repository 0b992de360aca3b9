import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { compileForm } from '../../src/definition/compile.ts';
import type { Form } from '../../src/definition/form.ts';
import { Elements } from '../../src/elements/registry.ts';
import { settle } from '../../src/elements/settle.ts';
import { FUNCTIONS } from '../../src/engine/functions/index.ts';
import type { Context, Item } from '../../src/engine/item.ts';
import { describeProblem } from '../../src/engine/messages.ts';
import type { Raw } from '../../src/engine/model.ts';
import { buildTree, itemAtPath } from '../../src/engine/tree.ts';
import type { Environment } from '../../src/files/environment.ts';
import { packagePath } from '../../src/files/package.ts';
import { type Diagnostic, Report } from '../../src/files/report.ts';
import { Stamps } from '../../src/files/stamps.ts';
import { Languages } from '../../src/site/languages.ts';
import { type Limits, readSettings } from '../../src/site/settings.ts';
import { openSite, type Site } from '../../src/site/site.ts';
import { type Loading, storedDataOf, storedFiller } from '../../src/submission/records/stored.ts';

/** A site folder that does not exist, so that only the package's own settings and languages apply. */
const NOWHERE = packagePath('test/support/nowhere');
const elements = new Elements();
const languages = new Languages(NOWHERE, () => undefined);
const usualLimits = readSettings(NOWHERE, {}).settings.limits;

/** What the clock says in every tree that these helpers build. */
export const NOW = '2026-03-04T09:30';

export interface Compiled {
  form?: Form;
  diagnostics: Diagnostic[];
}

export function compile(definition: string | Buffer, limits: Partial<Limits> = {}, folder = NOWHERE): Compiled {
  const report = new Report('config.yaml');
  const form = compileForm(
    { name: 'test', folder, bytes: Buffer.from(definition), report, stamps: new Stamps() },
    { elements, publicFolders: [], limits: { ...usualLimits, ...limits }, language: (code) => languages.get(code) },
  );
  return { form, diagnostics: report.sorted() };
}

/** Compiles a definition that must have no error. */
export function formOf(definition: string, folder?: string): Form {
  const { form, diagnostics } = compile(definition, {}, folder);
  if (!form) throw new Error(diagnostics.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return form;
}

export const contextOf = (form: Form): Context => ({
  locale: form.language.locale,
  valueTypes: elements.valueTypes,
  functions: FUNCTIONS,
  now: () => NOW,
  matches: (pattern, text) => new RegExp(...pattern).test(text),
});

const loadingOf = (form: Form, defaults: boolean): Loading => ({ form, elements, foreign: false, defaults });

/** The items of a form whose answers nest like `values.yaml`. With none, the form as it is before any Save. */
export function filled(form: Form, data?: object, context: Context = contextOf(form)): Item {
  const root = buildTree(form.root, context, storedFiller(loadingOf(form, !data)), data);
  if (!data) settle(root, elements);
  return root;
}

export const storedOf = (form: Form, root: Item): Record<string, unknown> => storedDataOf(root, loadingOf(form, false));

export function at(root: Item, path: string): Item {
  const item = itemAtPath(root, path);
  if (!item) throw new Error(`There is no item at ${path}.`);
  return item;
}

export type Typed = string | string[] | Raw;

/** Changes an answer as a page does, and gives the paths of all that may have changed with it. */
export function enter(root: Item, path: string, typed: Typed): string[] {
  const item = at(root, path);
  const raw = typeof typed === 'string' || Array.isArray(typed) ? { values: [typed].flat() } : typed;
  return [...item.change(raw)].map((affected) => affected.path);
}

/** The one field of a form, given as its options in YAML's flow style, with an answer. */
export function answered(options: string, typed: Typed, language = 'en'): Item {
  const root = filled(formOf(`meta: {language: ${language}}\nform:\n  field: {${options}}`), {});
  enter(root, 'field', typed);
  return at(root, 'field');
}

/** What is wrong with an answer in words, or else what is stored for it. */
export function outcomeOf(options: string, typed: Typed, language = 'en'): unknown {
  const form = formOf(`meta: {language: ${language}}\nform:\n  field: {${options}}`);
  const root = filled(form, {});
  enter(root, 'field', typed);
  const item = at(root, 'field');
  return item.problem ? `! ${describeProblem(form.language.messages, item.problem, item)}` : storedOf(form, root).field;
}

/** Each diagnostic of a form with these elements, as one line. */
export const complaintsAbout = (elements: string, folder?: string): string[] =>
  compile(`form: {${elements}}`, {}, folder).diagnostics.map(({ severity, message, hint = '' }) =>
    `${severity}: ${message} ${hint}`.trim(),
  );

/** A folder with these files, removed when the running test ends. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const root = mkdtempSync(join(tmpdir(), 'formfolder-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

export const SILENT = { info() {}, warn() {}, error() {} };

export function siteWith(files: Record<string, string>, env: Environment = {}): Site & { problems: Diagnostic[] } {
  const problems: Diagnostic[] = [];
  const root = folderWith({ 'data/.keep': '', ...files });
  return { ...openSite({ root, env, log: SILENT, onProblem: (problem) => problems.push(problem) }), problems };
}
