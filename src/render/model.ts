import type { Form } from '../definition/form.ts';
import type { Family } from '../elements/element.ts';
import { MAIN_VALUE_TYPES } from '../elements/main-values.ts';
import type { Elements } from '../elements/registry.ts';
import { FUNCTION_BUNDLES } from '../engine/functions/index.ts';
import type { Node } from '../engine/model.ts';
import type { PageModel } from '../engine/page-model.ts';
import { COUNTED_MESSAGES, pluralKeysOf } from '../engine/plurals.ts';
import { assetPath } from './assets.ts';
import { showsAnswers } from './labels.ts';

/** What a page needs beside its markup: the model for its script, and the files of its families. */

/** The messages that the script shows on every form, and on one with a clone. Each family declares its own. */
const FORM_MESSAGES = ['error_required', 'draft_restored', 'draft_found', 'draft_unrestored'];
const CLONE_MESSAGES = ['error_rows', 'added', 'removed'];

const clonesIn = ({ nodes }: Form): Node[] => nodes.filter(({ kind }) => kind === 'clone');

export const hasWizard = ({ nodes }: Form): boolean => nodes.some(({ flags }) => flags.isWizard);

/** The wizard's script has that of the tabs in it. */
export function pagesScriptOf(form: Form): string | undefined {
  if (hasWizard(form)) return 'wizard.js';
  return form.nodes.some(({ type }) => type === 'pages') ? 'pages.js' : undefined;
}

/** Numbers the `<template>` of each clone's row. */
export const rowTemplateNumbers = (form: Form): Map<Node, number> =>
  new Map(clonesIn(form).map((node, index) => [node, index]));

export function familiesIn({ nodes }: Form, elements: Elements): Family[] {
  const ofTypes = nodes.flatMap(({ type }) => elements.types.get(type)?.family ?? []);
  const ofFields = nodes.flatMap((node) => (node.kind === 'field' && elements.families.get(node.family)) || []);
  return [...new Set([...ofTypes, ...ofFields])];
}

/** For the build, and for the page: whether a built-in family's `value.ts` is a bundle of its own. */
export const hasValueBundle = ({ name, value, module }: Family): boolean =>
  value !== undefined && module === undefined && !Object.hasOwn(MAIN_VALUE_TYPES, name);

export const styleSheetsOf = (families: Family[]): string[] =>
  families.flatMap(({ name, styles }) => (styles ? [assetPath(`${name}.css`)] : []));

export const valueBundlesOf = (families: Family[], mountPath: string): [family: string, address: string][] =>
  families.filter(hasValueBundle).map(({ name }) => [name, mountPath + assetPath(`${name}_value.js`)]);

export const functionBundlesOf = ({ calls }: Form, mountPath: string): string[] =>
  Object.entries(FUNCTION_BUNDLES)
    .filter(([, functions]) => calls.some((name) => name in functions))
    .map(([name]) => mountPath + assetPath(`${name}_functions.js`));

/** Leaves out what only the server needs. */
function forBrowser(node: Node, rowTemplates: Map<Node, number>): object {
  const { display: _display, flags: _flags, ...shared } = node;
  const rest = { ...shared, showsAnswers: showsAnswers(node) || undefined };
  if (node.kind === 'field') return { ...rest, type: undefined, initial: undefined };
  if (node.kind === 'group')
    return { ...rest, children: node.children.map((child) => forBrowser(child, rowTemplates)) };
  if (node.kind === 'clone')
    return { ...rest, row: forBrowser(node.row, rowTemplates), template: rowTemplates.get(node) };
  return { ...rest, type: undefined };
}

function messagesFor(form: Form, families: Family[]): PageModel['messages'] {
  const keys = new Set([
    ...FORM_MESSAGES,
    ...(clonesIn(form).length ? CLONE_MESSAGES : []),
    ...families.flatMap(({ messages = [] }) => messages),
    ...form.nodes.flatMap(({ messages }) => messages?.error_required ?? []),
  ]);
  for (const key of COUNTED_MESSAGES.filter((each) => keys.has(each)))
    for (const plural of pluralKeysOf(key)) keys.add(plural);
  return Object.fromEntries(Object.entries(form.language.messages).filter(([key]) => keys.has(key)));
}

function bundlesFor(form: Form, families: Family[], mountPath: string): PageModel['bundles'] {
  const names = [
    ...families.flatMap(({ name, widget }) => (widget ? [name] : [])),
    ...(clonesIn(form).length ? ['rows'] : []),
    ...(form.live ? ['live'] : []),
    ...(families.some(({ module }) => module !== undefined) ? ['plugins'] : []),
  ];
  const scripts = { ...Object.fromEntries(names.map((name) => [name, `${name}.js`])), pages: pagesScriptOf(form) };
  return Object.fromEntries(
    Object.entries(scripts).flatMap(([name, script]) => (script ? [[name, mountPath + assetPath(script)]] : [])),
  );
}

const unlessEmpty = (entries: [string, string][]): Record<string, string> | undefined =>
  entries.length ? Object.fromEntries(entries) : undefined;

/** As JSON that cannot end the script element that it stands in. */
export function pageModel(form: Form, families: Family[], mountPath: string, timeZone: string | undefined): string {
  const { locale } = form.language;
  const readsDates = families.some((family) => family.readsDates);
  const needsClock = readsDates || form.calls.includes('today');
  const functionBundles = functionBundlesOf(form, mountPath);
  const model: Record<keyof PageModel, unknown> = {
    root: forBrowser(form.root, rowTemplateNumbers(form)),
    locale: {
      dateFormat: locale.dateFormat,
      decimalSeparator: locale.decimalSeparator,
      months: readsDates ? locale.months : [],
    },
    messages: messagesFor(form, families),
    timeZone: needsClock ? (timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone) : undefined,
    modules: unlessEmpty(
      families.flatMap(({ name, module }) => (module === undefined ? [] : [[name, module && mountPath + module]])),
    ),
    valueBundles: unlessEmpty(valueBundlesOf(families, mountPath)),
    functionBundles: functionBundles.length ? functionBundles : undefined,
    bundles: bundlesFor(form, families, mountPath),
  };
  return JSON.stringify(model).replaceAll('<', '\\u003c');
}
