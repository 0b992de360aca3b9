import { BLOCK_START } from './rules.ts';

const NEW_BLOCK = new RegExp(`^ ?(?:${BLOCK_START.source}|\`{3}|~{3})`);
const INDENTED = /^(?: {2}| ?\t)/;

/** Removes the margin of the lines after the first, which begins beside a marker or a tag. */
export function outdent(text: string, margin: (indents: number[]) => number): string {
  const [first = '', ...rest] = text.split('\n');
  const lines = rest.map((line) => line.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length)));
  const width = margin(lines.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0));
  const strip = (line: string) => line.replace(/^ +/, (spaces) => spaces.slice(width));
  return [first.trimStart(), ...lines.map(strip)].join('\n');
}

/** Wrapped lines need no indentation, so those without say nothing about the margin. */
function hangingMargin(indents: number[]): number {
  return indents.reduce((least, indent) => (indent > 0 ? Math.min(least, indent) : least), 4);
}

/**
 * Reads the body of a footnote or a definition, which begins at `start`, after its marker.
 * It runs on over wrapped lines, and past a blank line while it is indented.
 */
export function readHangingBlock(source: string, start: number): { raw: string; body: string } {
  const lineEnd = (from: number) => {
    const index = source.indexOf('\n', from);
    return index < 0 ? source.length : index;
  };
  let end = lineEnd(start);
  for (let position = end; position < source.length; ) {
    const afterBlank = position > end;
    const line = source.slice(position + 1, lineEnd(position + 1));
    position += line.length + 1;
    if (line.trim() === '') continue;
    if (!INDENTED.test(line) && (afterBlank || NEW_BLOCK.test(line))) break;
    end = position;
  }
  return { raw: source.slice(0, end), body: outdent(source.slice(start, end), hangingMargin) };
}
