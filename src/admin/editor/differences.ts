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

/** Stands above the lines of someone else that could not be joined with one's own. A text that has it is not published. */
export const CLASH_MARK = '# CHANGED MEANWHILE. Someone else wrote this in place of the lines above:';

/** The lines of `base` from `start` to before `end`, and what each side has done to them. */
interface ChangedPassage {
  start: number;
  end: number;
  hunks: [mine: StructuredPatchHunk[], theirs: StructuredPatchHunk[]];
}

/** Changes that touch each other are one passage, since YAML's lines depend on their neighbours. */
function changedPassages(base: string, mine: string, theirs: string): ChangedPassage[] {
  const hunks = [mine, theirs].flatMap((text, side) => hunksBetween(base, text, 0).map((hunk) => ({ hunk, side })));
  const passages: ChangedPassage[] = [];
  for (const { hunk, side } of hunks.sort((a, b) => a.hunk.oldStart - b.hunk.oldStart)) {
    const start = hunk.oldStart - 1;
    if (start > (passages.at(-1)?.end ?? -1)) passages.push({ start, end: start, hunks: [[], []] });
    const passage = passages.at(-1) as ChangedPassage;
    passage.end = Math.max(passage.end, start + hunk.oldLines);
    passage.hunks[side]?.push(hunk);
  }
  return passages;
}

function applied(hunks: StructuredPatchHunk[], { start, end }: ChangedPassage, baseLines: string[]): string[] {
  let done = start;
  const parts = hunks.flatMap(({ oldStart, oldLines, lines }) => {
    const kept = baseLines.slice(done, oldStart - 1);
    done = oldStart - 1 + oldLines;
    return kept.concat(lines.filter((line) => line[0] === '+').map((line) => line.slice(1)));
  });
  return parts.concat(baseLines.slice(done, end));
}

/** Gives `base` with the changes of both. Where they clash, mine stay, and theirs follow as a comment below `CLASH_MARK`. */
export function joinChanges(base: string, mine: string, theirs: string): string {
  const baseLines = linesIn(base);
  let done = 0;
  const parts = changedPassages(base, mine, theirs).flatMap((passage) => {
    const kept = baseLines.slice(done, passage.start);
    done = passage.end;
    const [myHunks, theirHunks] = passage.hunks;
    const [my, their] = [applied(myHunks, passage, baseLines), applied(theirHunks, passage, baseLines)];
    if (!myHunks.length) return kept.concat(their);
    if (!theirHunks.length || my.join('\n') === their.join('\n')) return kept.concat(my);
    return kept.concat(
      my,
      CLASH_MARK,
      their.length ? their.map((line) => `# ${line}`) : '# (Nothing. They deleted them.)',
    );
  });
  return ended(parts.concat(baseLines.slice(done)).join('\n'));
}
