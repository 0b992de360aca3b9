/** Its message continues "… cannot be read: ". */
export class MarkdownError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** marked reads what is nested by recursion, and reads it again at each level. */
const DEEPEST = 50;
/** From each of these signs, marked may search the rest of the paragraph for its partner. A blank such as `____` is one. */
const OPENING_SIGN = /_+|[*[`]|<[!?]/g;
const MOST_SIGNS = 5000;
/** In a list or quote, marked adds to a paragraph line by line, and copies all of it each time. */
const MOST_LINES = 5000;
const BLANK = /^[\s>]*$/;
const LIST_ITEM = /^\s*(?:[*+-]|\d+[.)])\s/;
const QUOTE = /^\s*>/;
/** They are found by one regular expression, which tries each of them at every word. */
const MOST_ABBREVIATIONS = 2000;
const LONGEST_ABBREVIATION = 500;

export function checkDepth(depth: number): void {
  if (depth <= DEEPEST) return;
  throw new MarkdownError(`its lists, quotes, notes, emphasis or HTML are nested more than ${DEEPEST} deep`);
}

export function checkSigns(paragraph: string): void {
  if ((paragraph.match(OPENING_SIGN)?.length ?? 0) <= MOST_SIGNS) return;
  throw new MarkdownError(
    `one paragraph has more than ${MOST_SIGNS} signs of formatting, such as * _ and [`,
    'Divide it with blank lines.',
  );
}

export function checkLines(text: string): void {
  let lines = 0;
  for (const line of text.split('\n')) {
    if (BLANK.test(line)) lines = 0;
    else if (LIST_ITEM.test(line)) lines = 1;
    else if (lines > 0 || QUOTE.test(line)) lines++;
    if (lines <= MOST_LINES) continue;
    throw new MarkdownError(
      `one paragraph in a list or quote has more than ${MOST_LINES} lines`,
      'Divide it with blank lines.',
    );
  }
}

export function checkAbbreviations(words: string[]): void {
  if (words.length > MOST_ABBREVIATIONS)
    throw new MarkdownError(`it has more than ${MOST_ABBREVIATIONS} abbreviations`);
  if (words.some(({ length }) => length > LONGEST_ABBREVIATION)) {
    throw new MarkdownError(`an abbreviation is longer than ${LONGEST_ABBREVIATION} characters`);
  }
}
