import type { Marking } from '../../engine/editor-model.ts';
import type { Diagnostic } from '../../files/report.ts';

/** Turns diagnostics into what the editor underlines, and offers to put right. */

const SUGGESTION = /^Did you mean `([^`]+)`\?/;
const MISSPELT_KEY = /^Is `([^`]+)` meant to be `([^`]+)`\?/;
const NAMED_WORD = /`([^`]+)`|“([^”]+)”/g;
const PART_OF_WORD = /[\p{L}\p{M}\d_]/u;

type MarkedPlace = NonNullable<Marking['place']>;

/** The first place of `word`, as a whole, from `column` on. */
function placeOfWord(word: string, lines: string[], line: number, column: number): MarkedPlace | undefined {
  const text = lines[line - 1] ?? '';
  for (let at = text.indexOf(word, column - 1); at >= 0; at = text.indexOf(word, at + 1))
    if (!PART_OF_WORD.test(`${text[at - 1] ?? ''}${text[at + word.length] ?? ''}`))
      return { line, column: at + 1, length: word.length };
  return undefined;
}

/** A text of several lines is reported where it begins, and a missing `type` at its element. */
function findWord(word: string, lines: string[], { line, column }: Diagnostic): MarkedPlace | undefined {
  const depth = (lines[line - 1] ?? '').search(/\S/);
  const goesOn = (text: string): boolean =>
    !text.trim() || text.search(/\S/) > depth || (text.search(/\S/) === depth && !/^\s*[\w-]+:(\s|$)/.test(text));
  let found = placeOfWord(word, lines, line, column);
  for (let next = line + 1; !found && next <= lines.length && goesOn(lines[next - 1] ?? ''); next++)
    found = placeOfWord(word, lines, next, 1);
  return found;
}

/** The wrong word is the first that the message names and that stands at its place. An option's name stands before that. */
function suggestionIn(diagnostic: Diagnostic, lines: string[]): Pick<Marking, 'place' | 'suggestion'> | undefined {
  const { message, hint = '' } = diagnostic;
  const [, misspelt, meant] = MISSPELT_KEY.exec(hint) ?? [];
  const suggestion = meant ?? SUGGESTION.exec(hint)?.[1];
  const words = misspelt
    ? [misspelt]
    : Array.from(message.matchAll(NAMED_WORD), ([, inCode, inQuotes]) => `${inCode ?? inQuotes}`);
  const place = suggestion ? words.map((word) => findWord(word, lines, diagnostic)).find(Boolean) : undefined;
  return place && { place, suggestion };
}

function placeOf({ line, column }: Diagnostic, lines: string[]): MarkedPlace {
  const rest = (lines[line - 1] ?? '').slice(column - 1).trimEnd();
  return { line, column, length: /^[\w-]+(?=:(\s|$))/.exec(rest)?.[0].length ?? rest.length };
}

/** `file` is the definition, as its diagnostics name it. */
export function markingsOf(diagnostics: Diagnostic[], file: string, text: string): Marking[] {
  const lines = text.split('\n');
  return diagnostics.map((diagnostic) => {
    const { severity, message, hint, line } = diagnostic;
    const words = hint ? `${message} ${hint}` : message;
    if (diagnostic.file !== file) return { severity, text: `${diagnostic.file}, line ${line}: ${words}` };
    return { severity, text: words, place: placeOf(diagnostic, lines), ...suggestionIn(diagnostic, lines) };
  });
}
