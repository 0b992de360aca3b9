import { readOne, type Shelves } from '../../storage/shelves.ts';

/** The texts that a definition has had, as far as the editor has seen them. */

const MOST_KEPT = 100;

export interface Publication {
  text: string;
  at: number;
  /** Missing for a text that was written on the disk, and not in the editor. */
  by?: string;
}

const shelfOf = (formName: string): string => `publications/${formName}`;

/** By their ids, newest first. */
export async function publicationsOf(formName: string, shelves: Shelves): Promise<[string, Publication][]> {
  return [...(await shelves.read<Publication>(shelfOf(formName)))].sort(([a], [b]) => (a < b ? 1 : -1));
}

export const findPublication = (formName: string, id: string, shelves: Shelves): Promise<Publication | undefined> =>
  readOne<Publication>(shelves, shelfOf(formName), id);

/** Does nothing if the newest one has this text already. Call it under the form's lock. */
export async function notePublication(formName: string, publication: Publication, shelves: Shelves): Promise<void> {
  const shelf = shelfOf(formName);
  const ids = await shelves.keys(shelf);
  const lastId = ids.at(-1) ?? '0';
  if ((await findPublication(formName, lastId, shelves))?.text === publication.text) return;
  await shelves.put([{ shelf, key: `${Number(lastId) + 1}`.padStart(8, '0'), value: publication }]);
  if (ids.length >= MOST_KEPT) await shelves.remove(shelf, ids.slice(0, 1 - MOST_KEPT));
}
