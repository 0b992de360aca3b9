import type { Elements } from '../elements/registry.ts';
import type { Node } from '../engine/model.ts';

/**
 * Finds the classes and CSS variables that a form, a template or a plugin names. They decide how much of Bulma a page
 * gets. A name too many does no harm, and neither does one that is not Bulma's.
 */

/** Stands for names that cannot be known ahead, so that the page gets all of Bulma. */
export const ANY_NAME = '*';

const CLASS_ATTRIBUTE = /(?<![\w-])class\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const LOADS_CODE = /<script\b[^<>]*\ssrc\b|<link\b(?=[^<>]*stylesheet)(?![^<>]*\/download\/)/i;

export const wordsIn = (text: string): string[] => text.match(/[\w-]+(?:\.\d)?/g) ?? [];

export const variablesIn = (text: string): string[] => text.match(/--bulma-[\w-]+/g) ?? [];

const classListsIn = (html: string): string[] =>
  Array.from(html.matchAll(CLASS_ATTRIBUTE), ([, double, single, bare]) => double ?? single ?? bare ?? '');

/** The style sheets of a form's own folder are read with the form. Any other sheet or script could need anything. */
export function namesInHtml(html: string): string[] {
  return LOADS_CODE.test(html) ? [ANY_NAME] : [...classListsIn(html).flatMap(wordsIn), ...variablesIn(html)];
}

const CLASS_BLOCK = /\{%-?\s*block\s+input_class\s*-?%\}(.*?)\{%-?\s*endblock/gs;
const PRINTS_MARKUP = /\|\s*(safe|html)\b/;
/** Only files that end in `.njk` are read as templates. */
const USES_OTHER_FILE = /\{%-?\s*(include|import|from|extends)\s+(?!["'][^"']*\.njk["']|\s)/;
/** These write no classes of their own. What `input_class` holds is read with its block. */
const WRITES_NO_CLASS = /\{%-?\s*(?:if|elif|else|endif|block\s+input_class|endblock)\b.*?%\}|\{\{ super\(\) \}\}/gs;

export function namesInTemplate(source: string): string[] {
  const blocks = Array.from(source.matchAll(CLASS_BLOCK), ([, classes = '']) => classes);
  const lists = [...classListsIn(source), ...blocks].map((list) => list.replace(WRITES_NO_CLASS, ' '));
  const isWorkedOut = lists.some((list) => list.includes('{'));
  if (isWorkedOut || [PRINTS_MARKUP, USES_OTHER_FILE, LOADS_CODE].some((sign) => sign.test(source))) return [ANY_NAME];
  return [...lists.flatMap(wordsIn), ...variablesIn(source)];
}

/** `background: light` may also be written `is-light` or `has-background-light`. */
export const colourNameIn = (background: string): string => background.replace(/^(has-background|is)-/, '');

/** What one element names by its options and its type. */
export function namesOfElement({ type, display: { column = '', background } }: Node, elements: Elements): string[] {
  const ofBackground = background ? [`has-background-${colourNameIn(background)}`] : [];
  return [...wordsIn(column), ...ofBackground, ...(elements.types.get(type)?.family.styleNames ?? [])];
}
