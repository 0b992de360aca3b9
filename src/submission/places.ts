import type { Form } from '../definition/form.ts';
import { choicesOf } from '../elements/choice/choices.ts';
import { chosenValuesOf } from '../elements/choice/input.ts';
import type { Item } from '../engine/item.ts';
import type { Field, Node } from '../engine/model.ts';
import { isField } from '../engine/tree.ts';
import type { PlacesLeft } from '../render/places.ts';
import type { Submission } from '../storage/store.ts';
import { type Replacement, withReplacements } from './entries/copy.ts';
import { openArchived } from './records/archive.ts';
import { isWithdrawn } from './records/edits.ts';
import { submissionsNamed } from './records/named.ts';
import type { Services } from './services.ts';

/**
 * Places are counted from the sent records, and no number is stored beside them. So whatever deletes, withdraws or
 * restores a record frees or takes its places, and a quota that is added later counts the earlier ones.
 */

export interface Places {
  /** The submissions that count against `meta.quota`. */
  taken: number;
  /** No new submission can get in. */
  isFull: boolean;
  left: PlacesLeft;
  /** The same without the choices that the person has a place in, where a count would look as if that were free. */
  shown: PlacesLeft;
}

/** What one record takes up. */
interface PlacesHeld {
  revision: string;
  isWithdrawn: boolean;
  choices: [field: Node, value: string][];
}

export const limitsPlaces = ({ quota, fieldsWithQuotas }: Form): boolean =>
  quota !== undefined || fieldsWithQuotas.length > 0;

/** A choice in two rows of a clone takes two places. */
const limitedChoicesIn = (items: Item<Field>[], { fieldsWithQuotas }: Form): [Item<Field>, string][] =>
  items
    .filter(({ node }) => fieldsWithQuotas.includes(node))
    .flatMap((item) => chosenValuesOf(item).map((value): [Item<Field>, string] => [item, value]))
    .filter(([{ node }, value]) => choicesOf(node).get(value)?.quota !== undefined);

function choicesHeldBy(submission: Submission, form: Form, services: Services): PlacesHeld['choices'] {
  if (!form.fieldsWithQuotas.length) return [];
  try {
    const { answered } = openArchived(form, { submission, record: submission.open() }, services);
    return limitedChoicesIn(answered, form).map(([{ node }, value]) => [node, value]);
  } catch (error) {
    // One damaged record must not close the form to everyone.
    services.log.error({ form: form.name }, `A record's choices cannot be counted: ${(error as Error).message}`);
    return [];
  }
}

/** By the records' hashes, so that each record is read once for each change. */
const knownHoldings: WeakMap<Form, Map<string, PlacesHeld>> = new WeakMap();

async function holdingsOf(form: Form, services: Services): Promise<Map<string, PlacesHeld>> {
  const { store } = services;
  const [revisions, known] = [await store.submissions.revisions(form), knownHoldings.get(form)];
  const [holdings, unknown]: [Map<string, PlacesHeld>, string[]] = [new Map(), []];
  for (const [hash, revision] of revisions) {
    const holding = known?.get(hash);
    if (holding?.revision === revision) holdings.set(hash, holding);
    else unknown.push(hash);
  }
  for await (const submission of submissionsNamed(form, unknown, store)) {
    const [revision = '', choices] = [revisions.get(submission.hash), choicesHeldBy(submission, form, services)];
    holdings.set(submission.hash, { revision, choices, isWithdrawn: isWithdrawn(submission) });
  }
  knownHoldings.set(form, holdings);
  return holdings;
}

const copyOfCounts = (left: PlacesLeft): Map<Node, Map<string, number>> =>
  new Map(Array.from(left, ([field, ofChoices]) => [field, new Map(ofChoices)]));

function recount(
  left: Map<Node, Map<string, number>>,
  field: Node,
  value: string,
  change: (left: number) => number,
): void {
  left.get(field)?.set(value, change(left.get(field)?.get(value) ?? 0));
}

/** Whether everyone is asked for a choice of which none has a place left. */
function blocksEveryone(node: Node, left: PlacesLeft): boolean {
  if (node.visible !== undefined) return false;
  if (node.kind === 'group') return node.children.some((child) => blocksEveryone(child, left));
  if (node.kind === 'clone') return node.min > 0 && blocksEveryone(node.row, left);
  const ofChoices = left.get(node);
  if (node.kind !== 'field' || node.required !== true || !ofChoices) return false;
  return [...choicesOf(node).keys()].every((value) => ofChoices.get(value) === 0);
}

/** Whoever changes the sent record `ownHash` may keep the places that it has, even past a quota that was lowered since. */
export async function countPlaces(form: Form, services: Services, ownHash = ''): Promise<Places | undefined> {
  if (!limitsPlaces(form)) return undefined;
  const holdings = await holdingsOf(form, services);
  const quotasOf = (field: Field): [string, number][] =>
    [...choicesOf(field).values()].flatMap(({ value, quota }) => (quota === undefined ? [] : [[value, quota]]));
  const left = new Map<Node, Map<string, number>>(
    form.fieldsWithQuotas.map((field) => [field, new Map(quotasOf(field))]),
  );
  let taken = 0;
  for (const { choices, isWithdrawn } of holdings.values()) {
    if (!isWithdrawn) taken++;
    for (const [field, value] of choices) recount(left, field, value, (count) => Math.max(0, count - 1));
  }
  const own = holdings.get(ownHash);
  const shown = copyOfCounts(left);
  for (const [field, value] of own?.choices ?? []) {
    recount(left, field, value, (count) => count + 1);
    shown.get(field)?.delete(value);
  }
  const isFull = !own && (taken >= (form.quota ?? Number.POSITIVE_INFINITY) || blocksEveryone(form.root, left));
  return { taken, isFull, left, shown };
}

/** Gives the entries with a refusal at each choice that has no place left for them. */
export function withPlacesChecked(root: Item, form: Form, places: Places | undefined): Item {
  if (!places || !form.fieldsWithQuotas.length) return root;
  const left = copyOfCounts(places.left);
  const refusals = new Map<Item, Replacement>();
  const fields = root.all().filter(isField);
  for (const [item, value] of limitedChoicesIn(
    fields.filter(({ visible }) => visible),
    form,
  )) {
    recount(left, item.node, value, (count) => count - 1);
    if (Number(left.get(item.node)?.get(value)) >= 0 || item.problem) continue;
    const [choice, limit] = [
      choicesOf(item.node).get(value)?.text ?? value,
      places.left.get(item.node)?.get(value) ?? 0,
    ];
    refusals.set(item, { refusal: { code: limit ? 'error_too_few_places' : 'error_full', choice, limit } });
  }
  return withReplacements(root, refusals);
}
