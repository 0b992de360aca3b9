import { type ChoiceTexts, textOfChoice } from '../../choice/value.ts';
import { type Searched, searchKey } from '../matching.ts';

export interface Offered extends Searched {
  option: HTMLOptionElement;
}

/**
 * The dropdown behind a searchable one, which still holds the answer. Text that is none of its choices goes into it as
 * one more, so that it is refused with a message and not silently dropped.
 */
export class Chooser {
  private known?: Offered[];
  private readonly stray: HTMLOptionElement = new Option();

  constructor(
    private readonly select: HTMLSelectElement,
    private readonly texts: ChoiceTexts,
    private readonly offered: () => string[],
  ) {}

  get entries(): Offered[] {
    if (!this.known) {
      const offered = new Set(this.offered());
      const options = [...this.select.options].filter(
        (option) => option !== this.stray && !option.disabled && offered.has(option.value),
      );
      this.known = options.map((option) => ({
        option,
        key: searchKey(option.text),
        code: searchKey(option.value),
        otherNames: option.dataset.names?.split('|').map(searchKey),
      }));
    }
    return this.known;
  }

  get text(): string {
    return textOfChoice(this.select.value, this.texts);
  }

  /** Call when the page has put other choices on offer. */
  forget(): void {
    this.known = undefined;
  }

  /** The one choice that these words name. */
  named(typed: string): HTMLOptionElement | undefined {
    const wanted = searchKey(typed);
    const [only, other] = this.entries.filter(
      ({ key, option, otherNames }) =>
        otherNames?.includes(wanted) ||
        (key.startsWith(wanted) && searchKey(textOfChoice(option.value, this.texts)) === wanted),
    );
    return wanted && !other ? only?.option : undefined;
  }

  hold(answer: HTMLOptionElement | string): void {
    if (typeof answer === 'string') {
      this.stray.value = this.stray.text = answer;
      if (!this.stray.parentNode) this.select.append(this.stray);
    }
    (typeof answer === 'string' ? this.stray : answer).selected = true;
  }

  /** Whether a change to the dropdown's entries is only that of `hold`. */
  isOwn({ addedNodes, removedNodes }: MutationRecord): boolean {
    return !removedNodes.length && addedNodes[0] === this.stray;
  }
}
