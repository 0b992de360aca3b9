import { quietly } from '../dom.ts';
import { addressOfPage } from './addresses.ts';

/** What one tab remembers of one form over a reload, or a visit to another page. It goes when the tab is closed. */

export type TestAnswer = [name: string, value: string];

interface Remembered {
  /** A text that the server does not have yet. */
  unkept: { text: string; base: string };
  /** Tells this tab's texts from those of another. */
  tab: string;
  place: { cursor: number; answers: TestAnswer[] };
}

const keyOf = (what: keyof Remembered): string => `formfolder-editor-${what}:${addressOfPage('edit')}`;

export const recall = <What extends keyof Remembered>(what: What): Remembered[What] | undefined =>
  quietly(() => JSON.parse(sessionStorage[keyOf(what)]));

export const remember = <What extends keyof Remembered>(what: What, value: Remembered[What]): void =>
  quietly(() => sessionStorage.setItem(keyOf(what), JSON.stringify(value)));

export const forget = (what: keyof Remembered): void => quietly(() => sessionStorage.removeItem(keyOf(what)));
