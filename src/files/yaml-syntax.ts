import { type Event, parseEvents, YAMLException } from 'js-yaml';
import type { Report } from './report.ts';

/** Turns the parser's complaints into causes that an author can act on, and reads the commonest slips as meant. */

const MOST_REPAIRS = 100;
const QUOTE_HINT = 'Put the whole text in double quotes.';

interface Failure {
  at: number;
  line: number;
  reason: string;
}

function attempt(text: string, maxDepth: number): Event[] | Failure {
  try {
    return parseEvents(text, { maxDepth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { at: Math.min(error.mark?.position ?? 0, text.length), line: error.mark?.line ?? 0, reason: error.reason };
  }
}

/** The line with its value in quotes, and the cause, if the value is text that YAML takes for something else. */
function quoteValue(line: string): { line: string; cause: string } | undefined {
  const [, lead, value] = /^( *(?:- +)?[\w.-]+: +| *- +(?![\w.-]+:\s))(\S.*)$/.exec(line.trimEnd()) ?? [];
  if (!lead || !value) return undefined;
  const quoted = lead + JSON.stringify(value);
  if (/^([*@%`]|\{\{|!?\[[^\]]*\]\()/.test(value) || (/visible: +$/.test(lead) && /^['"[]/.test(value))) {
    return { line: quoted, cause: `begins with ${value[0]}` };
  }
  if (/^[^'"[{|>&!]/.test(value) && /:(\s|$)/.test(value) && !/^(?:[a-z_]+|-): /.test(value)) {
    return { line: quoted, cause: 'holds a colon and a space (“: ”)' };
  }
  return undefined;
}

/** As in `- Pottery` with `quota: 8` indented below it. */
function isOptionOfPlainEntry(line: string, above: string): boolean {
  const [, dashIndent] = /^( *)- +[^:]+$/.exec(above) ?? [];
  return dashIndent !== undefined && new RegExp(`^${dashIndent} +[\\w-]+:(\\s|$)`).test(line);
}

function explain({ at, line, reason }: Failure, text: string, report: Report): void {
  const lines = text.split('\n');
  const here = lines[line] ?? '';
  const startOf = (index: number): number => lines.slice(0, index).reduce((sum, { length }) => sum + length + 1, 0);
  const earlier = (pattern: RegExp): number => lines.slice(0, line + 1).findLastIndex((each) => pattern.test(each));
  const tab = earlier(/^ *\t\s*[^\s#]/);
  const unclosed = earlier(/^ *(?:- +|[\w.-]+: +)+(?:'(?:[^']|'')*|"(?:[^"\\]|\\.)*|\[[^\]]*|\{[^}]*)$/);
  const glued = earlier(/^ *[\w-]+(:\S.*| [^:]*)?$/);

  if (/depth/i.test(reason)) report.error(at, 'This is nested too deeply (limits.definitionDepth).');
  else if (here.startsWith('```'))
    report.error(startOf(line), 'This line of backticks is not YAML.', 'Remove it, and its partner.');
  else if (tab >= 0 && (tab >= line - 1 || /tab/.test(reason))) {
    report.error(startOf(tab), 'This line is indented with a tab.', 'YAML allows only spaces: replace the tab.');
  } else if (/escape/.test(reason)) {
    report.error(at, 'A backslash in double quotes begins an escape that does not exist.', 'Use single quotes.');
  } else if (/^ *(?:- +|[\w.-]+: +)\{ *[\w-]+:[^'"]*\{\{/.test(here)) {
    const hint = 'Put that text in quotes, or give each language or option a line of its own.';
    report.error(at, 'Between { and }, YAML cannot read a text with {{…}} in it.', hint);
  } else if (unclosed >= 0 && (unclosed >= line - 1 || /quot|flow|deficient|end of/.test(reason))) {
    report.error(startOf(unclosed), 'A quote or bracket that opens on this line is never closed.');
  } else if (/^ *(?:- +)?[\w.-]+: +[^'"\s].*:(\s|$)/.test(here)) {
    report.error(at, 'This text holds a colon and a space (“: ”), which YAML takes for a new option.', QUOTE_HINT);
  } else if (/^ *(?:- +|[\w.-]+: +)+['"].*['"]\s*[^\s#]/.test(here)) {
    report.error(at, 'The text goes on after its closing quote.', 'Wrap all of it in the other kind of quotes.');
  } else if (isOptionOfPlainEntry(here, lines[line - 1] ?? '')) {
    const hint = 'For a choice with options, write `- label: …`, and indent the options as far as `label`.';
    report.error(startOf(line), 'The entry above is plain text, and so cannot have options below it.', hint);
  } else if (glued >= 0 && glued >= line - 1) {
    const indentation = /^ */.exec(lines[glued] ?? '')?.[0];
    if (lines[glued - 1]?.startsWith(`${indentation}- `))
      report.error(
        startOf(glued),
        'This line stands in a list, and has no dash.',
        'Begin it with `- `, like the line above.',
      );
    else
      report.error(startOf(glued), 'This line lacks a colon and a space after its name.', 'Write it as `name: value`.');
  } else {
    const hint = 'Lines that belong together must be indented by the same number of spaces.';
    report.error(at, `This is not valid YAML: ${reason}.`, /indent|mapping|document/.test(reason) ? hint : undefined);
  }
}

/** Parses `report.text`. With `lenient`, slips are mended in `report.text` itself, which keeps its lines. */
export function parseSyntax(report: Report, maxDepth: number, lenient: boolean): Event[] | undefined {
  // Word processors and web pages turn spaces into no-break spaces.
  const spaces = /^(?:[ \u00a0]|-(?=[ \u00a0]))*(?:[\w.-]+:[ \u00a0]+)?/gm;
  if (lenient && report.text.includes('\u00a0')) {
    report.text = report.text.replace(spaces, (lead) => lead.replaceAll('\u00a0', ' '));
  }
  let result = attempt(report.text, maxDepth);
  for (let repairs = 0; !Array.isArray(result); repairs++) {
    const lines = report.text.split('\n');
    const repair = lenient && repairs < MOST_REPAIRS ? quoteValue(lines[result.line] ?? '') : undefined;
    const mended = repair && lines.with(result.line, repair.line).join('\n');
    const next: Event[] | Failure | undefined = mended ? attempt(mended, maxDepth) : undefined;
    if (!repair || !mended || !next || (!Array.isArray(next) && next.line <= result.line)) {
      explain(result, report.text, report);
      return undefined;
    }
    report.warn(result.at, `This text ${repair.cause}, which has a meaning in YAML. It is read as text.`, QUOTE_HINT);
    report.text = mended;
    result = next;
  }
  return result;
}
