import { hash } from 'node:crypto';
import { readOne, type Shelves } from '../../storage/shelves.ts';

/** The text that someone has typed and not published. It is in the store, so every browser and instance has it. */

const SHELVES = 'working-copies/';

export interface WorkingCopy {
  text: string;
  /** What the file said when they began. It is empty for a new form. */
  base: string;
  /** Set while `text` has an error: the last one that had none, for the preview. */
  lastGood?: string;
  /** The browser's tab that it came from. Without scripts, that is not known. */
  tab?: string;
}

export class WorkingCopies {
  private readonly shelf: string;

  constructor(
    personName: string,
    private readonly shelves: Shelves,
  ) {
    this.shelf = SHELVES + keyOf(personName.normalize().toLowerCase());
  }

  of(formName: string): Promise<WorkingCopy | undefined> {
    return readOne<WorkingCopy>(this.shelves, this.shelf, keyOf(formName));
  }

  async formNames(): Promise<string[]> {
    return Array.from((await this.shelves.read<{ form: string }>(this.shelf)).values(), ({ form }) => form).sort();
  }

  keep(formName: string, copy: WorkingCopy): Promise<void> {
    return this.shelves.put([{ shelf: this.shelf, key: keyOf(formName), value: { form: formName, ...copy } }]);
  }

  discard(formName: string): Promise<void> {
    return this.shelves.remove(this.shelf, [keyOf(formName)]);
  }
}

/** Stands for a text in a page, which thereby says what it has seen of the working copy. */
export const digestOfCopy = (text: string): string => keyOf(text);

function keyOf(name: string): string {
  return hash('sha256', name).slice(0, 32);
}
