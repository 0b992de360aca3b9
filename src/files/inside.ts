import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

export interface FoundFile {
  path: string;
  size: number;
}

/**
 * Finds a regular file in `folder`. It must still be inside once links are followed, and `allowed`
 * must accept both the name asked for and the real one. Dot files are never found.
 */
export function findInside(folder: string, name: string, allowed: (name: string) => boolean): FoundFile | undefined {
  const isAllowed = (root: string, path: string): boolean => {
    const inner = relative(root, path);
    const parts = inner.split(sep);
    return !isAbsolute(inner) && !parts.some((part) => part.startsWith('.')) && allowed(parts.join('/'));
  };
  try {
    const asked = resolve(folder, name);
    if (!isAllowed(folder, asked)) return undefined;
    const path = realpathSync.native(asked);
    const stats = statSync(path);
    return stats.isFile() && isAllowed(realpathSync.native(folder), path) ? { path, size: stats.size } : undefined;
  } catch {
    return undefined;
  }
}

/** Definitions and stored answers, also those of a form in a folder below. */
export const isFormData = (name: string): boolean => /(^|\/)(config|live|values[^/]*)\.ya?ml[^/]*$/i.test(name);

/** What a definition may offer for download. */
export const isOffered = (name: string): boolean => !isFormData(name) && !/(^|\/)(uploads|submissions)\//i.test(name);

/** What `public/` may serve: a formserver installation keeps its program there. */
export const isPublic = (name: string): boolean => !/\.(php\d?|phtml|phar)\b/i.test(name) && !isFormData(name);
