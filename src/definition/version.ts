import { hash } from 'node:crypto';
import type { Elements } from '../elements/registry.ts';
import type { Choice, Flags, Group, Node } from '../engine/model.ts';
import { Stamps } from '../files/stamps.ts';
import { type Form, type Language, STANDARD_STATUSES } from './form.ts';
import { joinTranslations, mainOf } from './languages/translations.ts';
import { nodesOf } from './references.ts';
import { storageModeOf } from './storage-modes.ts';
import { namesOfElement } from './style-names.ts';

/**
 * A version is what a form shows and asks, as JSON. Sent records are stored with it, so it is a stored format, and with
 * it the nodes, rules and expressions. Where the form delivers, and how long it keeps answers, are no part of it.
 */

const FORMAT = 1;

export interface FormVersion {
  /** The digest of its text. */
  id: string;
  text(): string;
}

export const VERSION_ID: RegExp = /^[0-9a-f]{16}$/;

const idOfText = (text: string): string => hash('sha256', text).slice(0, 16);

interface StoredWording {
  title: string;
  language: string;
  root: Group;
}

interface StoredVersion extends StoredWording {
  format: number;
  /** In the version of a translation: the form in its main language, for the office to read. */
  main?: StoredWording;
}

/** The node has these in their compiled form, or nobody sees them. */
const COMPILED_OPTIONS = /^(label|markdown|choices|conditional_choices|items|visible|validation|default|was)$/;

function packNode(node: Node): object {
  const { awaitsAnswerAt: _position, choices, ...flags } = node.flags;
  const options = Object.entries(node.display.options).filter(([name]) => !COMPILED_OPTIONS.test(name));
  const packed = {
    ...node,
    // A record is not checked again.
    messages: undefined,
    display: { ...node.display, options: Object.fromEntries(options.sort(([a], [b]) => (a < b ? -1 : 1))) },
    flags: {
      ...flags,
      choices: choices && Array.from(choices.values(), ({ was: _was, quota: _quota, ...choice }) => choice),
    },
  };
  // A default that people can change is only where their own answer began.
  if (node.kind === 'field') return { ...packed, initial: node.readonly && node.initial };
  if (node.kind === 'clone') return { ...packed, row: packNode(node.row) };
  if (node.kind !== 'group') return packed;
  const repeatsFirst = (index: number): boolean => index > 0 && flags.alike === true;
  const children = node.children.map((child, index) => (repeatsFirst(index) ? { ...child, children: [] } : child));
  return { ...packed, children: children.map(packNode) };
}

const versions: WeakMap<Form, FormVersion> = new WeakMap();

export function versionOf(form: Form): FormVersion {
  let version = versions.get(form);
  if (!version) {
    const { title, language, root } = form;
    const main = mainOf(form);
    // A person must be told when their answers come to be seen by everyone.
    const isShared = storageModeOf(form).sharesOneRecord;
    // The text is needed once, by the first Send, and so is not kept in memory.
    const text = (): string =>
      JSON.stringify({
        format: FORMAT,
        title,
        language: language.code,
        isShared,
        root: packNode(root),
        main:
          main === form ? undefined : { title: main.title, language: main.language.code, root: packNode(main.root) },
      });
    version = { id: idOfText(text()), text };
    versions.set(form, version);
  }
  return version;
}

function unpackFlags(flags: Flags): Flags {
  const choices = flags.choices as Choice[] | undefined;
  return { ...flags, choices: choices && new Map(choices.map((choice) => [choice.value, choice])) };
}

function unpackNode(packed: Node, elements: Elements): Node {
  const node = { ...packed, flags: unpackFlags(packed.flags) };
  if (node.kind === 'clone') return { ...node, row: unpackNode(node.row, elements) as typeof node.row };
  if (node.kind === 'group') {
    const children = node.children.map((child) => unpackNode(child, elements));
    if (node.flags.alike) for (const column of children as Group[]) column.children = (children[0] as Group).children;
    return { ...node, children };
  }
  if (node.kind !== 'field') return node;
  // The type may have come from a plugin or a template that the site no longer has.
  const type = elements.resolve(node.type, new Stamps());
  const isStillKnown =
    type?.name === node.type && [type.family, ...(type.otherFamilies ?? [])].some(({ name }) => name === node.family);
  return isStillKnown ? node : { ...node, type: 'textarea', family: 'text', rules: {} };
}

/** A form that is only good for reading stored answers. With no `root` it has no fields. */
export function formForReading(parts: Pick<Form, 'name' | 'folder' | 'language'> & Partial<Form>): Form {
  const display = { label: '', labelled: false, options: {} };
  const { root = { kind: 'group', type: 'form', id: '', display, flags: {}, children: [] } } = parts;
  return {
    title: parts.name,
    root,
    nodes: nodesOf(root),
    moves: [],
    listed: false,
    taxonomy: {},
    plugins: new Map(),
    routes: { aliases: [] },
    storage: 'individual',
    statuses: STANDARD_STATUSES,
    saveButton: false,
    drafts: false,
    mails: [],
    fieldsWithQuotas: [],
    downloads: new Set(),
    styleNames: [],
    hasConditions: false,
    calls: [],
    ...parts,
  };
}

/**
 * Gives the form in the language that it was seen in. Gives nothing for a text that is not the one which `id` names, or
 * that a newer formfolder wrote.
 */
export function formOfVersion(
  { id, text }: { id: string; text: string },
  { name, folder }: Pick<Form, 'name' | 'folder'>,
  site: { elements: Elements; languages: { get(code: string): Language | undefined; standard: Language } },
): Form | undefined {
  const stored: StoredVersion | undefined = idOfText(text) === id ? JSON.parse(text) : undefined;
  if (stored?.format !== FORMAT) return undefined;
  const forms = [stored.main ?? [], stored].flat().map((wording) => {
    const root = unpackNode(wording.root, site.elements) as Group;
    return formForReading({
      name,
      folder,
      root,
      title: wording.title,
      language: site.languages.get(wording.language) ?? site.languages.standard,
      styleNames: nodesOf(root).flatMap((node) => namesOfElement(node, site.elements)),
    });
  });
  joinTranslations(forms);
  return forms.at(-1);
}
