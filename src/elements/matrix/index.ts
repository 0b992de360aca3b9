import { type Choices, compileChoices, flagsOfChoices, plainTextsOf } from '../choice/choices.ts';
import { choiceFamily } from '../choice/index.ts';
import { choiceInput } from '../choice/input.ts';
import { choicesOption } from '../choice/written.ts';
import { defineElement, type Family } from '../element.ts';

/** In rem: what the choices need side by side, if each is to have room for its longest word. */
function widthOf(texts: string[]): number {
  const longest = Math.max(0, ...texts.flatMap((text) => text.split(/\s+/)).map(({ length }) => length));
  return texts.length * Math.max(2.5, 0.5 * longest + 0.5);
}

/** A matrix is compiled to a group with one radioset for each row, so its answers need no reading of their own. */
export const matrixFamily: Family = {
  name: 'matrix',
  styles: 'styles.css',
  types: [
    defineElement({
      name: 'matrix',
      description: 'The same choices for several rows, with one answer in each.',
      hasRows: true,
      otherFamilies: [choiceFamily],
      whenMissing: 'error_required_choice',
      options: {
        rows: choicesOption('What is asked about: a list, or a map from the name that is stored to the label.'),
        choices: choicesOption('What can be chosen in each row: a list, or a map from value to label.'),
      },
      compile(options, compiler) {
        const [rows, known]: [Choices, Choices] = [new Map(), new Map()];
        compileChoices(['rows'], options.rows, rows, compiler);
        const values = compileChoices(['choices'], options.choices, known, compiler);
        const texts = [...known.values()].map(({ text }) => text);
        return {
          derived: { choicesWidth: widthOf(texts), hasShortChoices: texts.every(({ length }) => length <= 3) },
          family: choiceFamily,
          rows: [...rows.values()],
          rules: plainTextsOf(known),
          offers: [{ when: true, values }],
          flags: flagsOfChoices(known),
        };
      },
      input: choiceInput,
    }),
  ],
};
