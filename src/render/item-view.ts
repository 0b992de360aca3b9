import type { Form } from '../definition/form.ts';
import type { Elements } from '../elements/registry.ts';
import type { Item } from '../engine/item.ts';
import { describeProblem } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { backgroundOf } from './background.ts';
import { liveHtml, liveText } from './labels.ts';
import type { PlacesLeft } from './places.ts';
import type { Templates, Variables } from './templates.ts';

/** What a template is told about one element, as its variable `field`. */

/** What has the focus on a page: an item's first control, or the named one. */
export interface Focus {
  path: string;
  control?: string;
}

export interface WizardState {
  /** The path of the step to open, unless the focus lies in another. */
  openPage?: string;
  /** The person has been to the end, so Send is offered on every step. */
  hasSeenAll?: boolean;
}

export interface PageContext {
  form: Form;
  root: Item;
  templates: Templates;
  elements: Elements;
  variables: Variables;
  /** The problems that the page shows. */
  problems: ReadonlyMap<Item, Problem>;
  focus?: Focus;
  /** Whether the page shows what a person has posted, and not only what is stored. */
  isPosted: boolean;
  placesLeft?: PlacesLeft;
  wizard?: WizardState;
}

/** A label as the page shows it, with its links and with the answers that `from` sees. */
export function captionOf(
  { node: { kind, flags, display } }: Item,
  from: Item,
  { variables }: PageContext,
): object | string {
  const withLinks = kind === 'field' ? liveHtml(flags.parts, from, variables.base) : undefined;
  return withLinks ?? liveText(display.labelParts, from) ?? display.label;
}

export function hintOf({ node }: Item, from: Item, { variables }: PageContext): object | undefined {
  return liveHtml(node.display.hint, from, variables.base);
}

export function viewOf(item: Item, context: PageContext): Variables {
  const { node, path, parent } = item;
  const { label, labelled, options, derived, tooltip, modal, prefix, hint } = node.display;
  const { problems, focus, form } = context;
  const problem = problems.get(item);
  const table = parent?.parent?.node.type === 'table' ? parent.parent : undefined;
  const isListRow = parent?.node.kind === 'clone';
  // The heading of a row or list holds the help that all of its fields share.
  const hasHelp = !(table?.node.flags.alike || isListRow);
  const name = table ? `${label}, ${parent?.node.display.label}` : label;
  const hintOwner = hasHelp ? item : table ? table.children[0]?.child(node.id) : parent;
  return {
    type: node.type,
    id: `field-${path}`,
    name: path,
    label: name,
    caption: table ? name : captionOf(item, item, context),
    hint: hasHelp && hintOf(item, item, context),
    hintId: hint && `hint-${hintOwner?.path}`,
    prefix,
    labelled,
    labelHidden: table !== undefined || isListRow,
    options: { ...options, ...derived },
    // Grav's name for them, so that its templates can be carried over.
    validate: options.validate ?? options.validation,
    rules: node.kind === 'field' ? node.rules : undefined,
    required: item.required,
    optional: node.kind === 'field' && !node.readonly && node.required !== true,
    readonly: node.readonly,
    error: problem && describeProblem(form.language.messages, problem, item),
    tooltip: hasHelp && tooltip,
    modal: hasHelp && modal,
    background: backgroundOf(item),
    focus: focus?.path === path && (focus.control ?? 'first'),
  };
}
