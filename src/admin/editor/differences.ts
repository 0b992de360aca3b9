import { type StructuredPatchHunk, structuredPatch } from 'diff';

/** Compares the texts of a definition line by line. */

const TIME_LIMIT_MS = 1000;

export interface ComparedLine {
  change: 'added' | 'removed' | 'kept';
  /** In the later text. A removed line has none. */
  number?: number;
  text: string;
}

const ended = (text: string): string => (text && !text.endsWith('\n') ? `${text}\n` : text);
const linesIn = (text: string): string[] => ended(text).split('\n').slice(0, -1);

/** Two long texts that have little in common would take minutes, so they count as different throughout. */
function hunksBetween(before: string, after: string, context: number): StructuredPatchHunk[] {
  const options = { context, timeout: TIME_LIMIT_MS };
  const patch = structuredPatch('', '', ended(before), ended(after), undefined, undefined, options);
  if (patch) return patch.hunks;
  const [removed, added] = [linesIn(before).map((line) => `-${line}`), linesIn(after).map((line) => `+${line}`)];
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: removed.concat(added) }];
}

/** The passages that differ, each with a few lines around it. */
export function differenceBetween(before: string, after: string): ComparedLine[][] {
  return hunksBetween(before, after, 3).map(({ newStart, lines }) => {
    let number = newStart;
    return lines.map((line) =>
      line[0] === '-'
        ? { change: 'removed', text: line.slice(1) }
        : { change: line[0] === '+' ? 'added' : 'kept', number: number++, text: line.slice(1) },
    );
  });
}

/**
 * Gives `base` with the changes of both. Gives nothing where they have changed the same lines or neighbouring ones, since
 * only a person can tell what is meant then.
 */
export function joinChanges(base: string, mine: string, theirs: string): string | undefined {
  const [myHunks, theirHunks] = [hunksBetween(base, mine, 0), hunksBetween(base, theirs, 0)];
  const signOf = ({ oldStart, lines }: StructuredPatchHunk): string => JSON.stringify([oldStart, lines]);
  const distinct = new Map([...myHunks, ...theirHunks].map((hunk) => [signOf(hunk), hunk]));
  const [baseLines, parts] = [linesIn(base), [] as string[][]];
  let done = -1;
  for (const { oldStart, oldLines, lines } of [...distinct.values()].sort((a, b) => a.oldStart - b.oldStart)) {
    const start = oldStart - 1;
    if (start <= done) return undefined;
    const added = lines.filter((line) => line[0] === '+').map((line) => line.slice(1));
    parts.push(baseLines.slice(Math.max(done, 0), start), added);
    done = start + oldLines;
  }
  return ended([...parts, baseLines.slice(Math.max(done, 0))].flat().join('\n'));
}
