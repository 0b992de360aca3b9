import type { Compiler } from '../elements/element.ts';
import type { Field } from '../engine/model.ts';
import type { Access } from './form.ts';

/** A default such as `{{_user.email}}`, which is known only once someone has signed in or opened their invitation. */

const PLACEHOLDER = /\{\{\s*_user\b\.?([^{}]*?)\s*\}\}/g;

export const knowsUser = (access: Access | undefined): boolean => access !== undefined && access.kind !== 'password';

export const filledWithUser = (text: string, { name, email }: { name?: string; email?: string }): string =>
  text.replace(PLACEHOLDER, (_placeholder, part: string) => (part === 'name' ? name : email) ?? '').trim();

export function takeUserDefault(field: Field, isUserKnown: boolean, compiler: Compiler): void {
  const [written = ''] = field.initial?.values ?? [];
  const parts = Array.from(written.matchAll(PLACEHOLDER), ([, part]) => part);
  if (!parts.length) return;
  const option = [field.type === 'hidden' ? 'value' : 'default'];
  if (!isUserKnown)
    compiler.warn(
      option,
      'This form does not know who fills it in, so `_user` is empty.',
      'Add `access: {sign_in: true}` or `access: invitation` below `meta`.',
    );
  else if (parts.some((part) => part !== 'name' && part !== 'email'))
    compiler.error(option, 'Only `{{_user.name}}` and `{{_user.email}}` are known of a person.');
  field.flags = { ...field.flags, userDefault: written };
  field.initial = { values: [] };
}
