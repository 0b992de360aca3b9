import type { Form } from '../../definition/form.ts';
import { presentPathOf } from '../../definition/moves.ts';
import { barePathOf, resolveNode } from '../../definition/references.ts';
import type { Node } from '../../engine/model.ts';
import { formatPath } from '../../engine/paths.ts';
import { nearestWord } from '../../files/suggest.ts';
import { formatYaml } from '../../storage/values-file.ts';

/** Guesses what has become of a field or a choice whose answers are still stored, and words the `was` for it. */

/** Paths here have no rows or columns. */
export interface Orphan {
  path: string;
  /** Set where the field is still there, and this choice of it is not. */
  choice?: string;
  records: number;
  holdsFiles: boolean;
  /** The fields that have answers in the same records, and so cannot be what it has become. */
  answeredBeside: Set<string>;
  /** The fields of a version that had it. */
  earlier?: Map<string, Node>;
}

export interface OrphanAdvice {
  /** The element to change. It is empty where there is no guess. */
  target: string;
  records: number;
  message: string;
  hint: string;
}

const lastIdOf = (path: string): string => path.replace(/.*\./, '');

function guessField(
  { path, holdsFiles, answeredBeside, earlier }: Orphan,
  fields: Map<string, Node>,
): string | undefined {
  const old = earlier?.get(path);
  const free = [...fields].filter(
    ([other, { kind }]) => kind === 'field' && !answeredBeside.has(other) && !earlier?.has(other),
  );
  const nearest = (candidates: [string, Node][]): string | undefined => {
    const paths = candidates.map(([other]) => other);
    return nearestWord(path, paths) ?? paths[0];
  };
  const ofSameType = free.filter(([, { type }]) =>
    old ? type === old.type : /^(upload|signature)$/.test(type) === holdsFiles,
  );
  const similarId = nearestWord(
    lastIdOf(path),
    ofSameType.map(([other]) => lastIdOf(other)),
  );
  return (
    nearest(free.filter(([other]) => lastIdOf(other) === lastIdOf(path))) ??
    nearest(free.filter(([, { display }]) => display.label === old?.display.label)) ??
    nearest(ofSameType.filter(([other]) => lastIdOf(other) === similarId)) ??
    (ofSameType.length === 1 ? nearest(ofSameType) : undefined)
  );
}

/** Where a container has moved with the field in it, one `was` on that container does for all its fields. */
function outermostMove(from: string, to: string, { root }: Form): [from: string, to: string] {
  const [before, now] = [from.split('.'), to.split('.')];
  const isGone = (steps: string[]): boolean => steps.length > 0 && !resolveNode(root, steps);
  while (before.at(-1) === now.at(-1) && now.length > 1 && isGone(before.slice(0, -1))) {
    before.pop();
    now.pop();
  }
  return [before.join('.'), now.join('.')];
}

function adviseOnChoice({ path, choice = '', records, earlier }: Orphan, field: Node | undefined): OrphanAdvice {
  const before = earlier?.get(path)?.flags.choices;
  const added = [...(field?.flags.choices?.values() ?? [])].filter(({ value }) => !before?.has(value));
  const value =
    added.find(({ text }) => text === before?.get(choice)?.text)?.value ??
    nearestWord(
      choice,
      added.map((each) => each.value),
    ) ??
    (before && added.length === 1 ? added[0]?.value : undefined);
  const shown = choice.replace(/\p{Cc}+/gu, ' ').slice(0, 200);
  return {
    target: path,
    records,
    message: `\`${path}\` has the stored answer “${shown}”, which is no longer one of its choices.`,
    hint: `If it has become ${value ? `“${value}”` : 'another choice'}, give that choice \`${formatYaml({ was: shown }).trim()}\`.`,
  };
}

export function adviseOnOrphan(orphan: Orphan, form: Form, fields: Map<string, Node>): OrphanAdvice {
  const { path, records, choice } = orphan;
  const present = fields.get(path);
  if (choice) return adviseOnChoice(orphan, present);
  if (present?.kind === 'field') {
    const message = `Some stored answers to \`${path}\` do not fit it, since its type or its container has changed.`;
    return {
      target: path,
      records,
      message,
      hint: 'Sent records keep them. A draft or a shared record may lose them when it is saved.',
    };
  }
  const taker = presentPathOf(form, path.split('.'));
  if (taker) {
    const target = barePathOf(formatPath(taker));
    const message = `\`${target}\` has no room for some stored answers to \`${path}\`.`;
    return { target, records, message, hint: 'They stay where they were, and come last in an export.' };
  }
  const guess = guessField(orphan, fields);
  const [from, to] = guess ? outermostMove(path, guess, form) : [path, ''];
  const advice = to
    ? `If it has become \`${to}\`, add \`was: ${from}\` there.`
    : `If it has been renamed or moved, add \`was: ${from}\` at its new place.`;
  return { target: to, records, message: `No field shows the stored answers to \`${from}\`.`, hint: advice };
}
