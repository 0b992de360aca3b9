import { statSync } from 'node:fs';
import type { Settings } from '../site/settings.ts';

/** Root does `work` as the owner of `var/`, since the server could not write into a folder that root has made there. */
export async function asServersUser<T>({ root, varDir, database }: Settings, work: () => Promise<T>): Promise<T> {
  if (database || process.geteuid?.() !== 0) return work();
  const { uid, gid } = statSync(varDir, { throwIfNoEntry: false }) ?? statSync(root);
  const ownGroup = process.getegid?.() ?? 0;
  process.setegid?.(gid);
  process.seteuid?.(uid);
  try {
    return await work();
  } finally {
    process.seteuid?.(0);
    process.setegid?.(ownGroup);
  }
}
