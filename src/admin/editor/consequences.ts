import type { Form } from '../../definition/form.ts';
import { presentPathOf } from '../../definition/moves.ts';
import { resolveNode } from '../../definition/references.ts';
import { storageModeOf } from '../../definition/storage-modes.ts';
import type { Node, Step } from '../../engine/model.ts';
import { DAY } from '../../storage/store.ts';
import { orphansInAll } from '../orphans.ts';
import { readShared } from '../records.ts';
import type { Desk } from './desk.ts';

/** What publishing a form would mean for the answers that are stored or waiting. */

const MOST_LOSSES_NAMED = 50;

const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const durationOf = (milliseconds: number): string =>
  milliseconds % DAY ? countOf(Math.round((24 * milliseconds) / DAY), 'hour') : countOf(milliseconds / DAY, 'day');

/** With those that it had under earlier names. */
const storedChoicesOf = ({ flags }: Node): string[] =>
  [...(flags.choices?.values() ?? [])].flatMap(({ value, was = [] }) => [value, ...was]);

/** Every place where an answer is stored. Each column of a table is one, and the rows of a clone are one together. */
function answerPlacesIn(node: Node, steps: Step[] = []): [Step[], Node][] {
  if (node.kind === 'clone') return answerPlacesIn(node.row, [...steps, 0]);
  if (node.kind === 'group') return node.children.flatMap((child) => answerPlacesIn(child, [...steps, child.id]));
  return node.kind === 'field' ? [[steps, node]] : [];
}

function lossesAt(steps: Step[], before: Node, form: Form): string[] {
  const present = presentPathOf(form, steps);
  const [path, now] = [steps.filter((step) => step !== 0).join('.'), present && resolveNode(form.root, present)];
  if (!present || !now)
    return [
      `No field shows the stored answers to \`${path}\`. If it has been renamed or moved, add \`was: ${path}\` at its new place.`,
    ];
  if (steps.includes(0) && !present.includes(0))
    return [`\`${path}\` can no longer be repeated, so it has room for only one stored answer.`];
  if (now.type !== before.type) return [`\`${path}\` gets another type, which stored answers may not fit.`];
  const offered = new Set(storedChoicesOf(now));
  return storedChoicesOf(before)
    .filter((choice) => !offered.has(choice))
    .map(
      (choice) =>
        `“${choice}” is no longer a choice of \`${path}\`. If it has been renamed, give the new choice a \`was\`.`,
    );
}

/** Where answers to `published` may no longer be shown, as far as the two definitions tell. */
export function lossesBetween(published: Form, form: Form): string[] {
  const earlier = published.moves.flatMap(({ from, node }) => answerPlacesIn(node, from));
  const places = [...answerPlacesIn(published.root), ...earlier];
  return [...new Set(places.flatMap(([steps, node]) => lossesAt(steps, node, form)))];
}

/** Someone who may not read the answers learns nothing from them, not even how many have chosen what. */
async function lostAnswers(desk: Desk, form: Form): Promise<string[]> {
  const { services, scope } = desk.screen;
  const published = desk.publishedForm;
  const losses = published ? lossesBetween(published, form) : [];
  if (!scope.has(desk.name)) return losses.slice(0, MOST_LOSSES_NAMED);
  if (published && !losses.length) return [];
  const orphans = await orphansInAll(form, services, services.store, () => undefined);
  return orphans.map(({ message, records, hint }) => `${message} That concerns ${countOf(records, 'record')}. ${hint}`);
}

export function shortensRetention(form: Form, published: Form | undefined): boolean {
  const keptFor = (each?: Form): number => (each && storageModeOf(each).retentionOf(each)) ?? Number.POSITIVE_INFINITY;
  return keptFor(form) < keptFor(published);
}

const recipientsOf = (form: Form | undefined): string[] => form?.mails.flatMap(({ recipients }) => recipients) ?? [];

export async function hasOwnRecords({ screen }: Desk, form: Form): Promise<boolean> {
  const { sent, drafts } = await screen.services.store.submissions.tally(form);
  return sent + drafts > 0;
}

export async function warningsBeforePublishing(
  desk: Desk,
  form: Form,
): Promise<{ losses: string[]; others: string[] }> {
  const { store, settings } = desk.screen.services;
  const published = desk.publishedForm;
  const hasRecords = await hasOwnRecords(desk, form);
  const hasAnswers = hasRecords || (await readShared(form, store)) !== undefined;
  const placeholder = recipientsOf(form).find((address) => /@example\.(org|com|net)>?$/i.test(address));
  const becomesShared = storageModeOf(form).sharesOneRecord && !(published && storageModeOf(published).sharesOneRecord);
  const others = [
    hasRecords &&
      shortensRetention(form, published) &&
      `With this \`retention\`, every record that is older than ${durationOf(form.retention ?? 0)} is deleted for good within the hour.`,
    published?.access && !form.access && 'The form has no `access` any more, so anyone with its address can open it.',
    becomesShared &&
      'Everyone who opens this form will see and change the same answers. For a record of each person’s own, add `storage: individual` below `meta`.',
    settings.smtp && placeholder && `Its mail goes to ${placeholder}, which is only an example and reaches nobody.`,
  ];
  return {
    losses: hasAnswers ? await lostAnswers(desk, form) : [],
    others: others.filter((each) => typeof each === 'string'),
  };
}
