import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ignoreMissing } from '../../files/durable.ts';
import type { FormFolder, Own } from '../store.ts';

/** Each person's record is a folder: `draft-<hash>`, and once sent `<time>-<hash>`, so that names sort by age. */

export const RECORD_NAME: RegExp = /^(draft|\d{8}T\d{9}Z)-[0-9a-f]{32}$/;

export const hashIn = (name: string): string => name.slice(-32);

export const timeAsName = (moment: number): string => new Date(moment).toISOString().replace(/[-:.]/g, '');

export const nameOfRecord = ({ hash, sentAt }: Own): string => `${sentAt ? timeAsName(sentAt) : 'draft'}-${hash}`;

export function sentAtIn(name: string): number | undefined {
  if (name.startsWith('draft')) return undefined;
  const day = `${name.slice(0, 4)}-${name.slice(4, 6)}-${name.slice(6, 8)}`;
  return Date.parse(`${day}T${name.slice(9, 11)}:${name.slice(11, 13)}:${name.slice(13, 15)}.${name.slice(15, 19)}`);
}

export const submissionsFolder = (form: FormFolder): string => join(form.folder, 'submissions');

export const folderOf = (form: FormFolder, own: Own): string => join(submissionsFolder(form), nameOfRecord(own));

/** The names in one form's folder, so that no request has to list it. */
export interface Listing {
  /** Oldest first. */
  sent: string[];
  byHash: Map<string, string>;
  /** The folder's time of change, by which we notice what someone did by hand. */
  stamp?: number;
  writers: number;
}

const stampOf = (folder: string): number | undefined => statSync(folder, { throwIfNoEntry: false })?.ctimeMs;

async function readListing(folder: string): Promise<Listing> {
  const stamp = stampOf(folder);
  const names = ((await readdir(folder).catch(ignoreMissing)) ?? []).filter((name) => RECORD_NAME.test(name)).sort();
  const sent = names.filter((name) => !name.startsWith('draft'));
  const byHash = new Map<string, string>();
  // A crash may leave a draft beside the record that it became. The record sorts first, and wins.
  for (const name of names) if (!byHash.has(hashIn(name))) byHash.set(hashIn(name), name);
  return { sent, byHash, stamp, writers: 0 };
}

export function positionIn(sorted: string[], name: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < name) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Listings {
  private readonly known: Map<string, Promise<Listing>> = new Map();

  /** `work` changes the folder, and keeps the listing up to date itself. */
  async changing<T>(form: FormFolder, work: (listing: Listing) => Promise<T>): Promise<T> {
    const listing = await this.of(form, 1);
    try {
      return await work(listing);
    } finally {
      if (!--listing.writers) listing.stamp = stampOf(submissionsFolder(form));
    }
  }

  /** Has the folder listed again. A change by hand goes unnoticed if one of ours gives the folder a new time just then. */
  async renew(form: FormFolder): Promise<void> {
    (await this.of(form)).stamp = Number.NaN;
  }

  async of(form: FormFolder, writers = 0): Promise<Listing> {
    const folder = submissionsFolder(form);
    for (let isFresh = false; ; isFresh = true) {
      const known = this.known.get(folder);
      const listing = await known?.catch((error: unknown) => {
        this.known.delete(folder);
        throw error;
      });
      if (known !== this.known.get(folder)) continue;
      if (listing && (isFresh || listing.writers || listing.stamp === stampOf(folder))) {
        listing.writers += writers;
        return listing;
      }
      this.known.set(folder, readListing(folder));
    }
  }
}
