import { closestCode, nameOfLanguage } from '../../engine/language-codes.ts';
import type { Compiler } from '../element.ts';
import type { WrittenChoice } from './written.ts';

/** What the columns of a file of choices mean. `label_de` and `hint_de` are `label` and `hint` in German. */

export type FormLanguages = Pick<Compiler, 'code' | 'languageCodes'>;

/** People also write `Label DE` and `label (de)`. */
const LANGUAGE_ENDING: string = /[-_ .(]+([a-z]{2,3}(?:[-_][a-z\d]+)*)\)?/.source;

const IN_A_LANGUAGE: RegExp = new RegExp(`^(label|hint)${LANGUAGE_ENDING}$`);

export const LABEL_HEADING: RegExp = new RegExp(`^label(${LANGUAGE_ENDING})?$`, 'i');

export class FileColumns {
  private readonly values: number;
  /** Positions by the form's languages, the main one first. -1 stands for a column that is missing. */
  private readonly labels: number[];
  private readonly hints: number[];

  /** `headings` are in small letters. */
  constructor(
    private readonly headings: string[],
    private readonly languages: FormLanguages,
  ) {
    this.values = headings.indexOf('value');
    this.labels = this.positionsOf('label');
    this.hints = this.positionsOf('hint');
  }

  get namesChoices(): boolean {
    return this.values >= 0 || this.labels[0] !== -1;
  }

  /** The value is empty for a row that is no choice. */
  choiceIn(cells: string[]): WrittenChoice {
    const shown = this.languages.languageCodes.indexOf(this.languages.code);
    const [labels, hints] = [this.labels, this.hints].map((positions) => positions.map((at) => cells[at] || undefined));
    const value = cells[this.values] || labels?.[0] || '';
    return { value, label: labels?.[0] ?? value, translation: labels?.[shown], hint: hints?.[shown] ?? hints?.[0] };
  }

  /** A file with no translated column at all is taken to be the same in every language, as a list of towns may be. */
  complaintsAboutHeadings(): string[] {
    if (!this.labels.slice(1).some((at) => at >= 0)) return [];
    const [main = '', ...others] = this.languages.languageCodes;
    const missing = others.filter((_code, index) => this.labels[index + 1] === -1);
    const lacksValues = `It has no column \`value\`, so the ${nameOfLanguage(main)} labels are stored in every language.`;
    return [
      ...(this.labels[0] === -1
        ? [`It has no column \`label\`, so people see the values in ${nameOfLanguage(main)}.`]
        : []),
      ...missing.map(
        (code) => `It has no column \`label_${code}\`, so the ${nameOfLanguage(main)} labels fill the gap.`,
      ),
      ...(this.values < 0 ? [lacksValues] : []),
    ];
  }

  gapsIn(cells: string[]): string[] {
    const gaps = [this.labels, this.hints].flatMap(([main = -1, ...others]) =>
      others.filter((at) => at >= 0 && !cells[at] && cells[main]),
    );
    const [main = ''] = this.languages.languageCodes;
    return gaps.map(
      (at) => `Its \`${this.headings[at]}\` is empty, so the ${nameOfLanguage(main)} text fills the gap.`,
    );
  }

  private positionsOf(name: string): number[] {
    const { headings } = this;
    const { languageCodes } = this.languages;
    // Where nothing else gives the labels, a heading may be a language alone.
    const takesBareCodes =
      name === 'label' && languageCodes.length > 1 && !headings.some((each) => LABEL_HEADING.test(each));
    const codes = headings.map((heading) => {
      const [, start, code = ''] = IN_A_LANGUAGE.exec(heading) ?? [];
      return takesBareCodes ? heading : start === name ? code : '';
    });
    return languageCodes.map((code, index) => {
      const closest = closestCode(code, codes);
      const own = closest ? codes.indexOf(closest) : -1;
      // The plain column is the main language's, and wins in a form that has only that.
      return index === 0 && headings.includes(name) ? headings.indexOf(name) : own;
    });
  }
}
