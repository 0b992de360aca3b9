import { assetPath, readBuiltJson } from '../assets.ts';
import { purge, type StyleRule } from './purge.ts';

/**
 * Most pages share one small sheet. A page that names more of Bulma gets a sheet of its own, whose address lists
 * what is added, so that any instance can make it.
 */

/** Stands in a page for the address of its sheet, which is known only once the page is whole. */
export const SHEET = '/_assets/-sheet-';
/** Past this many additions, the address would be too long, and the page gets all of Bulma. */
const MOST_ADDED = 60;

const CLASSES = /\sclass\s*=\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))|var\((--bulma-[\w-]+)/gi;
const LOADED = /<(?:link|script)\b[^>]*>/gi;

/** The classes and variables of Bulma that the shared sheet lacks. */
let spare: Set<string> | undefined;
const isSpare = (name: string): boolean => {
  spare ??= new Set(readBuiltJson<string[]>('bulma-spare.json'));
  return spare.has(name);
};

const wordsIn = (text: string): string[] => [...new Set(text.match(/[\w-]+(?:\.\d)?/g))];

/** The words of the plugins' styles and scripts, by address, since those may name classes too. */
const knownFiles: Map<string, string[]> = new Map();

export function noteFile(address: string, text: string): void {
  knownFiles.set(address, wordsIn(text));
}

/** What a page has loaded beside our own files. Nothing can be said of a file that we have not read. */
function wordsOfFiles(html: string, formStyles: string[] | undefined): string[] | undefined {
  const words = [...knownFiles].flatMap(([address, inside]) => (html.includes(address) ? inside : []));
  for (const tag of html.match(LOADED) ?? []) {
    if (!/stylesheet|\bsrc\s*=/i.test(tag) || /["']([^"']*\/_assets\/|[^"']*[?;]_live=)/.test(tag)) continue;
    if (!formStyles || !tag.includes('/download/')) return undefined;
    words.push(...formStyles);
  }
  return words;
}

/** `formStyles` are the variables of Bulma that the form's own style sheets use. */
export function sheetFor(html: string, formStyles?: string[]): string {
  const fromFiles = wordsOfFiles(html, formStyles);
  const lists = new Set(
    Array.from(html.matchAll(CLASSES), (match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? ''),
  );
  const added = new Set(
    [...lists]
      .flatMap((list) => list.split(/\s+/))
      .concat(fromFiles ?? [])
      .filter(isSpare),
  );
  if (!fromFiles || added.size > MOST_ADDED) return assetPath('whole.css');
  return assetPath('form.css') + (added.size ? `?with=${[...added].sort().join()}` : '');
}

/** The shared sheet with additions. Bulma's rules are read for the occasion, and not kept in memory. */
export function sheetWith(names: string[]): string {
  const { rules, shared, own } = readBuiltJson<{ rules: StyleRule[]; shared: string[]; own: string }>('bulma.json');
  return purge(rules, new Set([...shared, ...names])) + own;
}

export const additionsIn = (query: string): string[] =>
  [...new Set(query.split(',', MOST_ADDED).filter(isSpare))].sort();
