/**
 * Finds its way in a definition by indentation alone. Half-typed text is no YAML, and that is when help is wanted.
 * Lines count from 0 here.
 */

export interface KeyLine {
  line: number;
  /** Where its key begins, after any dash. */
  depth: number;
  key: string;
  /** What follows the colon, without a comment. */
  value: string;
}

const KEY = /^( *(?:- +)*)(["']?)([^\s#:'"{[][^:#]*?)\2 *:(?: +(.*))?$/;
const HOLDS_ELEMENTS = /^(children|fields)$/i;

const isEmpty = (text = ''): boolean => /^\s*(#|$)/.test(text);

export function keyLineAt(lines: string[], line: number): KeyLine | undefined {
  const [, lead, , key, value = ''] = KEY.exec(lines[line] ?? '') ?? [];
  return key === undefined
    ? undefined
    : { line, key, depth: `${lead}`.length, value: value.replace(/(^| )#.*/, '').trim() };
}

/** The keys that something at `depth` in this line stands below, the outermost first. */
export function keysAround(lines: string[], line: number, depth: number): KeyLine[] {
  const around: KeyLine[] = [];
  let limit = depth;
  for (let above = line - 1; above >= 0 && limit > 0; above--) {
    const found = keyLineAt(lines, above);
    if (!found || found.depth >= limit) continue;
    around.unshift(found);
    limit = found.depth;
  }
  // The lines of a long text only look like keys.
  const text = around.findIndex(({ value }) => /^[|>]/.test(value));
  return text < 0 ? around : around.slice(0, text + 1);
}

/** The keys that lead to a line, with its own. An empty line belongs to what its spaces reach into. */
export function keysAt(lines: string[], line: number): KeyLine[] {
  const own = keyLineAt(lines, line);
  const around = keysAround(lines, line, own?.depth ?? (/^ *(- +)*/.exec(lines[line] ?? '')?.[0].length as number));
  return own && !/^[|>]/.test(around.at(-1)?.value ?? '') ? [...around, own] : around;
}

/** The last line that stands below a key. A comment counts only if it is indented below it. */
export function lastLineOf(lines: string[], { line, depth }: KeyLine): number {
  let last = line;
  for (let next = line + 1; next < lines.length; next++) {
    const text = lines[next] as string;
    const start = text.search(/\S/);
    if (start > depth || (start === depth && /^- /.test(text.slice(start)))) last = next;
    else if (!isEmpty(text)) break;
  }
  return last;
}

/** The keys directly below one, or at the top. */
export function keysBelow(lines: string[], parent?: KeyLine): KeyLine[] {
  const [first, last] = parent ? [parent.line + 1, lastLineOf(lines, parent)] : [0, lines.length - 1];
  const keys: KeyLine[] = [];
  for (let line = first; line <= last; line++) {
    const found = keyLineAt(lines, line);
    if (found && found.depth <= (keys[0]?.depth ?? found.depth)) keys.push(found);
  }
  return keys;
}

const keyNamed = (keys: KeyLine[], name: RegExp): KeyLine | undefined => keys.find(({ key }) => name.test(key));

export const holderIn = (lines: string[], element: KeyLine): KeyLine | undefined =>
  keyNamed(keysBelow(lines, element), HOLDS_ELEMENTS);

/** The key below which the outermost elements stand. Grav has them below `fields`. */
export function holderOfForm(lines: string[]): KeyLine | undefined {
  const form = keyNamed(keysBelow(lines), /^form$/i);
  const fields = form && keyNamed(keysBelow(lines, form), /^fields$/);
  return fields && !keyNamed(keysBelow(lines, fields), /^type$/) ? fields : form;
}

/** Splits the keys of a place in `form` into the elements around it, and the options below the innermost of those. */
export function elementsIn<Key extends { key: string }>(
  keys: Key[],
  holderDepth: number,
): { elements: Key[]; options: Key[] } {
  const elements: Key[] = [];
  let rest = /^form$/i.test(keys[0]?.key ?? '') ? keys.slice(holderDepth) : [];
  while (rest.length) {
    elements.push(rest.shift() as Key);
    if (rest.length < 2 || !HOLDS_ELEMENTS.test(rest[0]?.key ?? '')) break;
    rest = rest.slice(1);
  }
  return { elements, options: rest };
}

export const isHolder = (key: { key: string } | undefined): boolean => HOLDS_ELEMENTS.test(key?.key ?? '');

/** How many keys lead to the outermost elements. */
export const holderDepthOf = (lines: string[]): number => (isHolder(holderOfForm(lines)) ? 2 : 1);

export const elementsAt = (lines: string[], line: number): KeyLine[] =>
  elementsIn(keysAt(lines, line), holderDepthOf(lines)).elements;

/** The element with these ids, or else the nearest around it. A matrix's rows and a table's columns are not written. */
export function elementNamed(lines: string[], ids: string[]): KeyLine | undefined {
  let [holder, element] = [holderOfForm(lines), undefined as KeyLine | undefined];
  for (const id of ids) {
    const found = holder && keysBelow(lines, holder).find(({ key }) => key === id);
    if (found) [element, holder] = [found, holderIn(lines, found)];
  }
  return element;
}

export function typeOfElement(lines: string[], element: KeyLine): string | undefined {
  const written = keyNamed(keysBelow(lines, element), /^type$/i)?.value ?? /\btype: *([^,}]+)/.exec(element.value)?.[1];
  return written?.replace(/["' ]/g, '') ?? (holderIn(lines, element) && 'fieldset');
}
