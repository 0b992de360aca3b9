import { PlainError } from '../files/report.ts';

/**
 * Small pieces of JSON that say who may get in, and who has done what: invitations, ended sign-ins and the activity log.
 * Each is written whole, so a command may do that beside a running server.
 */

export interface Shelved {
  /** Such as `activity`, or `invitations/hr/leave` for those of one form. */
  shelf: string;
  key: string;
  value: unknown;
}

export interface Shelves {
  /** Of those that hold anything. */
  names(): Promise<string[]>;
  /** Sorted. */
  keys(shelf: string): Promise<string[]>;
  /** Those of `keys` that are there, or else all. Throws rather than pass over one that is damaged. */
  read<Value>(shelf: string, keys?: string[]): Promise<Map<string, Value>>;
  put(entries: Shelved[]): Promise<void>;
  remove(shelf: string, keys: string[]): Promise<void>;
}

/** A key may come from a request, and names a file. */
export const isShelfKey = (key: string): boolean => /^[\w-]{1,100}$/.test(key);

export function parseShelved<Value>(json: string, place: string): Value {
  try {
    return JSON.parse(json);
  } catch {
    throw new PlainError(`${place} is damaged. Restore it from a backup, or remove it.`);
  }
}

export const readOne = async <Value>(shelves: Shelves, shelf: string, key: string): Promise<Value | undefined> =>
  (await shelves.read<Value>(shelf, [key])).get(key);

/** They are moved and not copied. A copy that stayed behind could bring a withdrawn invitation back. */
export async function moveShelves(from: Shelves, to: Shelves): Promise<void> {
  for (const shelf of await from.names()) {
    const values = await from.read(shelf);
    await to.put(Array.from(values, ([key, value]) => ({ shelf, key, value })));
    await from.remove(shelf, [...values.keys()]);
  }
}
