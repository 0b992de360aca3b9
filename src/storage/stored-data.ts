import { storedList } from '../elements/element.ts';
import type { Node } from '../engine/model.ts';
import { isMap } from '../files/yaml.ts';

/** Finds the way through the nested data of `values.yaml`, in our shape and in formserver's. */

export const isNothing = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (typeof value === 'object' && !Object.keys(value).length);

const own = (data: unknown, key: string): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? Reflect.get(data, key) : undefined;

/** The key under which a record holds an element's answers. */
export const keyOf = ({ id, flags }: Node): string => flags.storedAs ?? id;

/** formserver keyed a table's columns 1, 2, … */
export function storedChild(stored: unknown, child: Node): unknown {
  if (child.type !== 'column') return isMap(stored) ? (own(stored, keyOf(child)) ?? own(stored, child.id)) : undefined;
  const number = Number(child.id.slice('COL'.length));
  return own(stored, child.id) ?? own(stored, `${Array.isArray(stored) ? number - 1 : number}`);
}

export const storedRows = (stored: unknown): unknown[] => (isNothing(stored) ? [] : [...storedList(stored)]);
