import type { KnownElement } from '../../engine/editor-model.ts';
import {
  elementsAt,
  holderIn,
  holderOfForm,
  type KeyLine,
  keyLineAt,
  keysBelow,
  lastLineOf,
  typeOfElement,
} from './outline.ts';

/** Where "Add a question" puts its lines, and how it indents them. */

export interface Insertion {
  /** The lines go after this one, or take its place. */
  line: number;
  replaces?: boolean;
  lines: string[];
}

/** With the cursor in a container's own lines, the new element goes into it. Only pages go directly into `pages`. */
function placeAt(lines: string[], cursorLine: number, form: KeyLine): { holder: KeyLine; after?: KeyLine } {
  const elements = elementsAt(lines, cursorLine);
  let [outer, element] = [elements.at(-2), elements.at(-1)];
  if (!element) return { holder: form };
  const lastPage =
    typeOfElement(lines, element) === 'pages' && keysBelow(lines, holderIn(lines, element) ?? element).at(-1);
  if (lastPage && holderIn(lines, lastPage)) [outer, element] = [element, lastPage];
  const own = holderIn(lines, element);
  if (own && !/^[^&]/.test(own.value)) return { holder: own };
  return { holder: (outer && holderIn(lines, outer)) ?? form, after: element };
}

/** Gives each id of the snippet one that the form does not have yet. Conditions can then name it by that alone. */
function withFreeIds({ id, lines }: KnownElement['snippet'], written: string[]): string[] {
  const taken = new Set(written.flatMap((line) => line.match(/[\p{L}\d_-]+(?=["']? *:)/gu) ?? []));
  const free = (wanted: string): string => {
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
    return name;
  };
  const isId = (index: number): boolean =>
    /^ +(type|label):/.test(lines[index + 1] ?? '') && /^ +\w+:$/.test(lines[index] ?? '');
  return [`${free(id)}:`, ...lines.map((line, index) => `  ${isId(index) ? line.replace(/\w+/, free) : line}`)];
}

/** Gives nothing where the form is written on one line, in braces. */
export function insertionOf(
  snippet: KnownElement['snippet'],
  lines: string[],
  cursorLine: number,
): Insertion | undefined {
  const written = holderOfForm(lines);
  const lastLine = lines.findLastIndex((line) => line.trim());
  const form = written ?? { line: lastLine, depth: 0, key: 'form', value: '' };
  const isEmptyMap = /^\{ *\}$/.test(form.value);
  if (/^[^&]/.test(form.value) && !isEmptyMap) return undefined;
  const { holder, after } = written ? placeAt(lines, cursorLine, form) : { holder: form, after: undefined };
  const [sibling] = written ? keysBelow(lines, holder) : [];
  const step = sibling
    ? sibling.depth - holder.depth
    : (keyLineAt(
        lines,
        lines.findIndex((line) => /^ +[\w"']/.test(line)),
      )?.depth ?? 2);
  const indented = withFreeIds(snippet, written ? lines.slice(written.line, lastLineOf(lines, written) + 1) : []).map(
    (line) => line.replace(/^ */, ({ length }) => ' '.repeat(holder.depth + step * (1 + length / 2))),
  );
  if (!written) return { line: Math.max(lastLine, 0), replaces: lastLine < 0, lines: ['form:', ...indented] };
  if (isEmptyMap)
    return { line: form.line, replaces: true, lines: [`${lines[form.line]}`.replace(/ *\{ *\}/, ''), ...indented] };
  return { line: lastLineOf(lines, after ?? holder), lines: indented };
}
