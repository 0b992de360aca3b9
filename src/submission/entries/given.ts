import type { Form } from '../../definition/form.ts';
import { isUnseen } from '../../definition/unasked-fields.ts';
import { filledWithUser } from '../../definition/user-defaults.ts';
import type { Elements } from '../../elements/registry.ts';
import type { Item } from '../../engine/item.ts';
import type { Field, Raw } from '../../engine/model.ts';
import type { Guest } from '../guests/guest.ts';
import { presentNameOf } from './earlier-page.ts';

/** The answers that are known of a guest beforehand, from their invitation or from a default with `_user`. */

export type Given = (item: Item<Field>) => Raw | undefined;

/** Nobody can type into such a field, so a given answer stands there whatever is posted or stored. */
export const keepsGiven = (field: Field): boolean => field.readonly === true || isUnseen(field);

export function givenTo({ sender, answers = {} }: Guest, form: Form, elements: Elements): Given {
  const byPath = new Map(Object.entries(answers).map(([path, answer]) => [presentNameOf(path, form), answer]));
  return ({ node, path, context: { locale } }) => {
    const { userDefault } = node.flags;
    if (byPath.has(path)) return elements.inputOf(node).load(byPath.get(path), node, { locale, path, foreign: false });
    return userDefault === undefined ? undefined : { values: [filledWithUser(userDefault, sender)].filter(Boolean) };
  };
}
