import { fileURLToPath } from 'node:url';

/** A path inside the installed package, from `src/` and `dist/` alike. */
export const packagePath = (name: string): string => fileURLToPath(new URL(`../../${name}`, import.meta.url));
