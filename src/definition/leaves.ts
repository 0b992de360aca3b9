import { warnOfUnfilledAnswer } from '../elements/common.ts';
import type { Compiler } from '../elements/element.ts';
import { readSwitch } from '../elements/options.ts';
import type { KnownType } from '../elements/registry.ts';
import type { Choice, Field, Group, Node } from '../engine/model.ts';
import { type Checks, type CommonPart, sharedOptionsIn, type WrittenOptions } from './common-part.ts';
import { buildRows } from './containers.ts';
import { compileMessages } from './rule-messages.ts';
import { admitPrefill, noteIfAwaitingAnswer, warnIfSelfAnswering } from './unasked-fields.ts';
import { takeUserDefault } from './user-defaults.ts';

/** Compiles the elements that are no containers, by their types. */

function compileRequired(fields: Field[], common: CommonPart, required: string, compiler: Compiler): void {
  const fixed = readSwitch(required.trim());
  const assign = (test: Field['required']): void => {
    for (const field of fields) field.required = test;
  };
  // Templates get a switch as one, since the text “false” would count as true.
  Object.assign(common.display.options.validation ?? {}, { required: fixed ?? required });
  if (fixed === undefined) compiler.expression(['validation', 'required'], required, assign);
  else assign(fixed);
}

function compileRule(field: Field, { rule, message, messages }: Checks, compiler: Compiler): void {
  const words = (messages?.rule ?? message)?.trim() || `${compiler.messages.error_rule}`;
  warnOfUnfilledAnswer(['validation', ...(messages?.rule ? ['messages', 'rule'] : ['message'])], words, compiler);
  if (rule)
    compiler.expression(['validation', 'rule'], rule, (test) =>
      Object.assign(field, { rule: { test, message: words } }),
    );
  else if (message)
    compiler.warn(
      ['validation', 'message'],
      '`message` is shown only when `rule` does not hold, and there is no `rule`.',
      'To word another rule, write it below `messages:`, as in `required: Enter your name`.',
    );
  else if (messages?.rule)
    compiler.warn(['validation', 'messages', 'rule'], 'This message is never shown, since there is no `rule`.');
}

function compileRows(field: Field, rows: Choice[], required: string, compiler: Compiler): Group {
  const group = buildRows(field, rows);
  for (const [index, { text, hint, was }] of rows.entries()) {
    const { display } = group.children[index] as Field;
    compiler.noteLabel(['rows'], text);
    display.options = { was };
    display.hint = hint && compiler.withAnswers(['rows'], hint.html);
  }
  compileRequired(group.children, field, required, compiler);
  return group;
}

/** `ours` are the `options` without those that a plugin or a template deals with itself. */
export function compileLeaf(
  common: CommonPart,
  element: KnownType,
  options: WrittenOptions,
  ours: WrittenOptions,
  compiler: Compiler,
  isUserKnown: boolean,
): Node {
  // A template's type is compiled as our own text field, and a plugin's by that plugin.
  const given = element.open ? ours : options;
  const compiled = element.compile?.({ ...given, validation: given.validation ?? {} }, compiler) ?? {};
  const { rules = {}, derived, offers, initial, formula, rows } = compiled;
  const flags = { ...common.flags, ...compiled.flags };
  // A plugin's type may have a default for an option such as `suffix`.
  const display = { ...common.display, derived, ...sharedOptionsIn({ ...common.display.options, ...derived }) };
  const leaf = { ...common, flags, display };
  if (!element.input) return { ...leaf, kind: 'content' };

  const { validation = {} } = ours;
  const readonly = common.readonly || flags.constant || formula !== undefined || undefined;
  const family = (compiled.family ?? element.family).name;
  const messages = compileMessages(validation.messages ?? {}, validation, element, compiler);
  const field: Field = { ...leaf, readonly, kind: 'field', family, required: true, rules, offers, initial, messages };
  if (ours.prefill) field.flags = { ...flags, prefill: admitPrefill(field, element, compiler) };
  takeUserDefault(field, isUserKnown, compiler);
  if (rows) return compileRows(field, rows, validation.required ?? 'true', compiler);
  // Nobody could make up for a value that the address lacks.
  compileRequired([field], field, validation.required ?? `${!flags.unseen}`, compiler);
  compileRule(field, validation, compiler);
  warnIfSelfAnswering(field, compiler);
  if (formula === undefined) noteIfAwaitingAnswer(field, options.readonly, compiler);
  if (formula) compiler.expression(...formula, (expression) => Object.assign(field, { formula: expression }));
  return field;
}
