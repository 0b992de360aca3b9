import { escapeUTF8 } from 'entities';
import type { Direction } from '../engine/language-codes.ts';
import type { Step, TextWithAnswers } from '../engine/model.ts';
import { RIGHT_TO_LEFT } from '../engine/text.ts';

/**
 * An answer has a direction of its own, whatever its form's is. A browser finds that by itself, and a mail program
 * does not.
 */

const directionOfLetter = (letter: string): Direction => (RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr');

/** That of its first letter. A date or a phone number has none, and reads from the left. */
const directionOfText = (text: string): Direction => directionOfLetter(/\p{L}/u.exec(text)?.[0] ?? '');

/** A text in parts, each with the lines that have one direction. An empty line goes with the one before it. */
export function runsOf(text: string): { direction: Direction; text: string }[] {
  const runs: { direction: Direction; lines: string[] }[] = [];
  for (const line of text.split('\n')) {
    const direction = (!line.trim() && runs.at(-1)?.direction) || directionOfText(line);
    if (direction !== runs.at(-1)?.direction) runs.push({ direction, lines: [] });
    runs.at(-1)?.lines.push(line);
  }
  return runs.map(({ direction, lines }) => ({ direction, text: lines.join('\n') }));
}

const ONE_NUMBER = /^\d+([.,:/]\d+)*$/;
const BETWEEN_LETTERS = /^\p{L}(.*[\p{L}\p{M}])?$/su;

function keepsItsOrder(line: string, own: Direction): boolean {
  const isUnmixed = (line.match(/\p{L}/gu) ?? []).every((letter) => directionOfLetter(letter) === own);
  return ONE_NUMBER.test(line) || (isUnmixed && BETWEEN_LETTERS.test(line));
}

/**
 * For plain text, which has no attribute to say a direction. The marks cannot be seen, but they are copied along with
 * an address or a name, so only a line gets them that would otherwise come out in the wrong order. That is every line
 * in the other direction if it `hasNeighbours`, as in a table.
 */
export function isolated(text: string, around: Direction, hasNeighbours = false): string {
  return text.replace(/.+/g, (line) => {
    const own = directionOfText(line);
    return own === around || (!hasNeighbours && keepsItsOrder(line, own))
      ? line
      : `${own === 'rtl' ? '\u2067' : '\u2066'}${line}\u2069`;
  });
}

/** A text or HTML with its answers filled in, each in its own direction. */
export function withIsolatedAnswers(
  parts: TextWithAnswers,
  answerAt: (steps: Step[]) => string,
  isHtml = false,
): string {
  const words = parts.filter((part) => typeof part === 'string').join('');
  const around = directionOfText(isHtml ? words.replace(/<[^<>]*>|&\w+;/g, '') : words);
  const escaped = (text: string): string => (isHtml ? escapeUTF8(text) : text);
  return parts.map((part) => (typeof part === 'string' ? part : escaped(isolated(answerAt(part), around)))).join('');
}
