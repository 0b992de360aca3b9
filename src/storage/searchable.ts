import { simplified } from '../engine/text.ts';

/** Letters that are no letter with an accent, and signs that keyboards differ in, as people type them in a search. */
const TYPED_AS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ʼ: "'",
  ʻ: "'",
  '´': "'",
  '`': "'",
  '“': '"',
  '”': '"',
  '„': '"',
  // This is a hyphen after a digit and a letter after kana, and a search may begin with it.
  ー: '-',
};

const TYPED_OTHERWISE = new RegExp(`[${Object.keys(TYPED_AS).join('')}]`, 'g');
const asTyped = (text: string): string => text.replace(TYPED_OTHERWISE, (character) => TYPED_AS[character] as string);

/** Accents, and the vowel points that Hebrew and Arabic mostly do without. In other scripts, marks tell words apart. */
const PASSED_OVER = /[\p{DI}\u0591-\u05bd\u05c1\u05c2\u064b-\u0652\u0670]|[\u0300-\u036f]/gu;
/** No language has so many in a row, and putting them in order would take very long. */
const HEAP_OF_MARKS = /[\p{M}\uff9e\uff9f]{31,}/gu;

function searchableRun(run: string): string {
  const apart = asTyped(run).replace(PASSED_OVER, '').replace(HEAP_OF_MARKS, '').normalize('NFKD').toLowerCase();
  const bare = asTyped(apart.replace(PASSED_OVER, ''));
  return bare.normalize().replace(/[^ -~]+/g, simplified);
}

/** A search meets the same few accented letters in every record, and working them out anew would take most of its time. */
const knownRuns: Map<string, string> = new Map();
const MOST_KNOWN_RUNS = 10_000;
const LONGEST_KNOWN_RUN = 12;

function rememberedRun(run: string): string {
  let result = knownRuns.get(run);
  if (result === undefined) {
    result = searchableRun(run);
    if (knownRuns.size >= MOST_KNOWN_RUNS) knownRuns.clear();
    if (run.length <= LONGEST_KNOWN_RUN) knownRuns.set(run, result);
  }
  return result;
}

/** A text without all that a search must not depend on: capitals, accents, kinds of quotes, and what cannot be seen. */
export const searchable = (text: string): string => text.toLowerCase().replace(/[`\x80-\uffff]+/g, rememberedRun);

/** Each word once. A search and the index must agree on where words end. */
export const searchableWords = (text: string): string[] => [...new Set(searchable(text).split(/\s+/))];
