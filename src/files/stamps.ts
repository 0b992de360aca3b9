import { readFileSync, statSync } from 'node:fs';
import { ignoreMissing, isMissing } from './durable.ts';

/** A file's clock ticks coarsely, so a second write this soon after the first could leave the same stamp. */
const TICK_MS = 25;

function statOf(path: string): { stamp: string; changed: number } {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return { stamp: stats ? `${stats.ino}:${stats.size}:${stats.ctimeMs}` : '', changed: stats?.ctimeMs ?? 0 };
  } catch (error) {
    return { stamp: isMissing(error) ? '' : 'unreadable', changed: 0 };
  }
}

/** Remembers the files that something was made from, to tell cheaply whether it is still current. */
export class Stamps {
  private readonly stamps: Map<string, string> = new Map();
  private uncertain = false;

  /** Says whether the file is there. */
  watch(path: string): boolean {
    const { stamp, changed } = statOf(path);
    this.stamps.set(path, stamp);
    this.uncertain ||= Math.abs(Date.now() - changed) < TICK_MS;
    return stamp !== '';
  }

  read(path: string): Buffer | undefined {
    try {
      return this.watch(path) ? readFileSync(path) : undefined;
    } catch (error) {
      return ignoreMissing(error);
    }
  }

  /** Reads `name.yaml`, or else `name.yml`. */
  readYamlFile(path: string): { path: string; bytes: Buffer } | undefined {
    for (const spelling of [path, path.replace(/\.yaml$/, '.yml')]) {
      const bytes = this.read(spelling);
      if (bytes) return { path: spelling, bytes };
    }
    return undefined;
  }

  include(other: Stamps): void {
    for (const [path, stamp] of other.stamps) this.stamps.set(path, stamp);
    this.uncertain ||= other.uncertain;
  }

  get current(): boolean {
    if (this.uncertain) return false;
    for (const [path, stamp] of this.stamps) if (statOf(path).stamp !== stamp) return false;
    return true;
  }

  /** Changes whenever one of the files does. */
  get signature(): string {
    return [...this.stamps.values()].join();
  }
}
