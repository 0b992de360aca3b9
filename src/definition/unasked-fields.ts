import type { Compiler } from '../elements/element.ts';
import type { KnownType } from '../elements/registry.ts';
import type { Field, Node } from '../engine/model.ts';

/** Fields that look like a question, and whose answer does not come from the person. */

/** Whether it is of the type `hidden`, which is not the same as being hidden by a condition. */
export const isUnseen = ({ flags }: Node): boolean => flags.constant === true || flags.unseen === true;

export function admitPrefill({ readonly }: Field, { input }: KnownType, compiler: Compiler): true | undefined {
  if (input?.files)
    compiler.warn(['prefill'], '`prefill` is ignored, since an address cannot hold a file or a signature.');
  else if (readonly)
    compiler.warn(
      ['prefill'],
      '`prefill` is ignored, since this field is read-only.',
      'For a value that people see and cannot change, use a `hidden` field, and show it with {{path}} in `markdown`.',
    );
  else return true;
  return undefined;
}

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
  if (!isMeantToShow || field.initial?.values.length || field.flags.userDefault) return;
  field.flags = { ...field.flags, awaitsAnswerAt: compiler.locate(isItselfReadonly ? ['readonly'] : []) };
}
