import { statSync } from 'node:fs';
import { join } from 'node:path';
import { hashIn, type Listing } from './listing.ts';
import { VALUES } from './record-folder.ts';

/**
 * Tells which sent records have changed, without asking the disk for each on every request. A listing is made anew by
 * each sweep, and so an edit by hand is noticed within an hour.
 */
export class Revisions {
  private readonly known: WeakMap<Listing, Map<string, string>> = new WeakMap();

  of(folder: string, listing: Listing): ReadonlyMap<string, string> {
    const known = this.known.get(listing);
    const revisions = new Map<string, string>();
    const look = (name: string): string => {
      const stats = statSync(join(folder, name, VALUES), { throwIfNoEntry: false });
      return `${stats?.ino}:${stats?.size}:${stats?.ctimeMs}`;
    };
    for (const name of listing.sent) revisions.set(hashIn(name), known?.get(hashIn(name)) ?? look(name));
    this.known.set(listing, revisions);
    return revisions;
  }

  forget(listing: Listing, hash: string): void {
    // A copy, since someone may still be counting by the one that was given out.
    const known = new Map(this.known.get(listing));
    known.delete(hash);
    this.known.set(listing, known);
  }
}
