import { ANY_NAME } from '../definition/style-names.ts';
import { assetPath, readBuiltJson } from './assets.ts';

/** The build makes a few style sheets, each with more of Bulma than the one before. */
interface BuiltSheet {
  name: string;
  /** The classes and variables of Bulma that it is the first to have. */
  adds: string[];
}

let sheets: { name: string; adds: Set<string> }[] | undefined;

/** The address of the smallest sheet that has all of these classes and variables. */
export function sheetFor(names: readonly string[]): string {
  sheets ??= readBuiltJson<BuiltSheet[]>('sheets.json').map(({ name, adds }) => ({ name, adds: new Set(adds) }));
  const needed = sheets.findLast(({ adds }) => names.some((name) => name === ANY_NAME || adds.has(name)));
  return assetPath(needed?.name ?? 'form.css');
}
