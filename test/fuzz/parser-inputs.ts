import fc from 'fast-check';

/** The pieces of each language, from which the fuzzer puts texts together. */

export const CONDITION = [
  ...['name', 'rows', 'rows.age', 'rows[0].age', 'first-name', 'pets', 'nowhere', 'null', 'true', "'Cat'", '1', '.5'],
  ...[' ', ' and ', ' or ', ' not ', ' in ', '==', '<', '=', '+', '-', '*', '/', '%', '^', '||', '?', ':', ','],
  ...['(', ')', '[', ']', '.', 'sum(', 'if(', 'length(', 'roundTo(', "'", '"', '\\', '’', '\n', '1e308'],
];

export const PATH = [
  ...['name', 'rows', 'age', 'grid', 'COL1', 'width', '.', '.', '[', ']', '[0]', '[99999999999999999999]', '[-1]'],
  ...['__proto__', 'constructor', 'length', '-', ' '],
];

export const MARKDOWN = [
  ...['a', 'a ', ' ', '    ', '\t', '\n', '\n\n', '\r', '*', '**', '_', '`', '```', '~~~', '\\', '&', '&#0;', '"'],
  ...['# ', '> ', '- ', '1. ', '- [x] ', '\n===', '\n---', '|', '\n-|-\n', '\n: ', '{', '}', '{.a}', '{#a b=c}'],
  ...['[', ']', '![', '(', ')', '](b)', '[a]', '\n[a]: b\n', '[^a]', '\n[^a]: ', '\n*[a]: b\n', '\n*[(]: b\n', '%'],
  ...['<', '>', '<a href="', '<div>', '<div markdown="1">', '</div>', '<code>', '<script>', '<!--', '-->', '<?'],
  ...['{{', '}}', '{{name}}', '{{rows[0].age}}'],
];

export const YAML = [
  ...['a', 'name', 'live_form_defaults: ', 'live_form_snippets:', ': ', '\n', '\n  ', '\t', '- ', '? ', ',', ' #'],
  ...['[', ']', '{', '}', '"', "'", '\\', '&a ', '*a', '<<: ', '!!a ', '|', '>', '---\n', '\u00a0'],
];

export const LIVE_KEYS = [
  ...['name', 'pets', 'rows.age', 'rows[1].age', 'age', 'nowhere', 'Cat', 'checked', 'false', 'field_id', 'html'],
  ...['code', 'attr', 'src', 'fn.css', 'fn.', 'this.action', 'subs', 'this.subs', 'box', '#box', '__proto__', ''],
];

export const LIVE_VALUE = [
  ...['a', ' ', '\n', '/', '\\', '[', ']', '(', ')', '{', '}', '$(', "'", '"', '`', ';', '/*', '//', '$1', '*', '%'],
  ...['{{', '}}', '{{name}}', '<img src="', '<p id="box">', '>', '\u2028'],
];

const pieceOf = (pieces: string[]) =>
  fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 }));

export const textOf = (pieces: string[], maxLength = 20) =>
  fc.array(pieceOf(pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** A text with a part that is repeated, and perhaps closed again as often, since that is what exhausts a stack. */
export const longTextOf = (pieces: string[], times: number) => {
  const part = textOf(pieces, 3);
  return fc
    .tuple(part, part, part, part)
    .map(([before, opening, middle, closing]) => before + opening.repeat(times) + middle + closing.repeat(times));
};
