import type { Compiler } from '../elements/element.ts';
import type { Field } from '../engine/model.ts';

/** Fields that look like a question, and whose answer does not come from the person. */

/** Someone who passes over such a dropdown sends its first choice, which may well be "I agree". */
export function warnIfSelfAnswering({ flags, readonly, required, initial, offers }: Field, compiler: Compiler): void {
  const first = flags.choices?.get(offers?.[0]?.values[0] ?? '');
  if (!flags.startsOnFirstChoice || !first || readonly || required === false || initial?.values.length) return;
  const words = offers?.length === 1 ? `“${first.text}”` : 'that';
  compiler.warn(
    [],
    `This dropdown starts on its first choice, so ${words} is sent even if nobody has chosen it.`,
    'Add `empty_label: Choose one`, or name that choice as `default` if it is meant.',
  );
}

/** Only `check` reads `values.yaml` beside the definition. An optional field of a read-only group may well stay empty. */
export function noteIfAwaitingAnswer(field: Field, isItselfReadonly: boolean | undefined, compiler: Compiler): void {
  const isMeantToShow = isItselfReadonly || (field.readonly && field.required !== false);
  if (!isMeantToShow || field.initial?.values.length) return;
  field.flags = { ...field.flags, awaitsAnswerAt: compiler.locate(isItselfReadonly ? ['readonly'] : []) };
}
