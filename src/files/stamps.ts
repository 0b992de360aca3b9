import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { ignoreMissing, isMissing } from './durable.ts';

/** A file's clock ticks coarsely, so a second write this soon after the first could leave the same stamp. */
const TICK_MS = 25;

function statOf(path: string): { stamp: string; isSettled: boolean } {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return { stamp: '', isSettled: true };
    return {
      stamp: `${stats.ino}:${stats.size}:${stats.ctimeMs}`,
      isSettled: Math.abs(Date.now() - stats.ctimeMs) >= TICK_MS,
    };
  } catch (error) {
    return { stamp: isMissing(error) ? '' : 'unreadable', isSettled: true };
  }
}

/** Remembers the files that something was made from, to tell cheaply whether it is still current. */
export class Stamps {
  private readonly present: Map<string, string> = new Map();
  /** The missing files, by folder. A new file changes its folder, so looking at the folder is enough for all of them. */
  private readonly absent: Map<string, { paths: Set<string>; stamp?: string }> = new Map();
  private readonly values: { read(): unknown; seen: unknown }[] = [];
  private uncertain = false;

  /** Says whether the file is there. */
  watch(path: string): boolean {
    const { stamp, isSettled } = statOf(path);
    if (stamp) this.present.set(path, stamp);
    else this.noteAbsent(path);
    this.uncertain ||= !isSettled;
    return stamp !== '';
  }

  /** For what is not in a file, or is read from one by others. */
  watchValue(read: () => unknown): void {
    this.values.push({ read, seen: read() });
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
    for (const [path, stamp] of other.present) this.present.set(path, stamp);
    for (const { paths } of other.absent.values()) for (const path of paths) this.noteAbsent(path);
    this.values.push(...other.values);
    this.uncertain ||= other.uncertain;
  }

  get current(): boolean {
    if (this.uncertain || this.values.some(({ read, seen }) => read() !== seen)) return false;
    for (const [path, stamp] of this.present) if (statOf(path).stamp !== stamp) return false;
    for (const [folder, known] of this.absent) {
      const { stamp, isSettled } = statOf(folder);
      if (stamp === known.stamp) continue;
      for (const path of known.paths) if (statOf(path).stamp) return false;
      known.stamp = isSettled ? stamp : undefined;
    }
    return true;
  }

  /** Changes whenever one of the files does. */
  get signature(): string {
    return [...this.present.values()].join();
  }

  private noteAbsent(path: string): void {
    const paths = this.absent.get(dirname(path))?.paths ?? new Set();
    this.absent.set(dirname(path), { paths: paths.add(path) });
  }
}
