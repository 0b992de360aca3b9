import type { Form, Template } from '../definition/form.ts';
import { childrenOf } from '../definition/references.ts';
import type { Elements } from '../elements/registry.ts';
import { VALUE_TYPES } from '../elements/value.ts';
import type { Node } from '../engine/model.ts';
import type { PageModel } from '../engine/page-model.ts';
import { assetPath } from './assets.ts';
import { pathsIn } from './with-answers.ts';

/** The messages that the script needs: on every form, and with a family of fields or a clone. */
const MESSAGES: Record<string, RegExp> = {
  form: /^(error_(required|min|max|maxlength|match|email|number|digits)|draft_(restored|found|unrestored))$/,
  clone: /^(error_rows|added|removed)$/,
  number: /^error_(integer|step)$/,
  choice: /^error_(choice|too_.*)$/,
  moment: /^(error_(date|time|datetime|start|end)|.*_month|calendar_failed)$/,
  sorter: /^(error_(choice|too_.*)|moved)$/,
  upload: /^(error_(fileext|filesize|too_.*)|upload_(error|done|waiting)|removed|button_upload.*)$/,
};

export interface Outline {
  /** Every element once, although a table shows some many times. */
  nodes: Set<Node>;
  /** Numbers the `<template>` of each clone's row. */
  rowTemplates: Map<Node, number>;
  types: Set<string>;
}

const outlines: WeakMap<Form, Outline> = new WeakMap();

export function outlineOf(form: Form): Outline {
  let outline = outlines.get(form);
  if (!outline) {
    const nodes = new Set<Node>([form.root]);
    for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
    const clones = [...nodes].filter((node) => node.kind === 'clone');
    outline = {
      nodes,
      types: new Set(Array.from(nodes, ({ type }) => type)),
      rowTemplates: new Map(clones.map((node, index) => [node, index])),
    };
    outlines.set(form, outline);
  }
  return outline;
}

/** JSON that cannot end the script element it stands in. */
const embeddedJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

function forBrowser(node: Node, outline: Outline): object {
  const { display, initial: _initial, ...rest } = node as Node & { initial?: unknown };
  if (node.kind === 'group') return { ...rest, children: node.children.map((child) => forBrowser(child, outline)) };
  if (node.kind === 'content' && pathsIn(display.options.parts as Template).length)
    return { ...rest, showsAnswers: true };
  if (node.kind !== 'clone') return { ...rest, type: undefined };
  return { ...rest, row: forBrowser(node.row, outline), template: outline.rowTemplates.get(node) };
}

const models: WeakMap<Form, { mountPath: string; json: string }> = new WeakMap();

export function pageModel(form: Form, mountPath: string, elements: Elements, timeZone: string | undefined): string {
  const known = models.get(form);
  if (known?.mountPath === mountPath) return known.json;
  const outline = outlineOf(form);
  const nodes = [...outline.nodes];
  const kinds = new Set(['form', ...nodes.map((node) => (node.kind === 'field' ? node.family : node.kind))]);
  const wanted = [...kinds].flatMap((kind) => MESSAGES[kind] ?? []);
  const plugged = nodes.flatMap((node) => {
    const address = elements.types.get(node.type)?.module;
    return node.kind === 'field' && !Object.hasOwn(VALUE_TYPES, node.family)
      ? [[node.family, address ? mountPath + address : '']]
      : [];
  });
  const bundles = [
    ...nodes.flatMap((node) => (node.kind === 'field' && node.widget) || []),
    ...(outline.types.has('pages') ? ['pages'] : []),
    ...(kinds.has('clone') ? ['rows'] : []),
    ...(form.live ? ['live'] : []),
    ...(plugged.length ? ['plugins'] : []),
  ];
  const { locale, messages } = form.language;
  const hasDates = kinds.has('moment');
  const model: PageModel = {
    root: forBrowser(form.root, outline) as PageModel['root'],
    locale: {
      dateFormat: locale.dateFormat,
      decimalSeparator: locale.decimalSeparator,
      months: hasDates ? locale.months : [],
    },
    messages: Object.fromEntries(
      Object.entries(messages).filter(([key]) => wanted.some((pattern) => pattern.test(key))),
    ),
    timeZone: hasDates ? (timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone) : undefined,
    modules: plugged.length ? Object.fromEntries(plugged) : undefined,
    bundles: Object.fromEntries(bundles.map((name) => [name, mountPath + assetPath(`${name}.js`)])),
  };
  const json = embeddedJson(model);
  models.set(form, { mountPath, json });
  return json;
}
