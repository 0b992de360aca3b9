/** Finds choices by what has been typed so far, whatever its capitals, accents and hyphens. */

const UNACCENTED: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

export const searchKey = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’ʼ.]/g, '')
    .replace(/[ßæœøłđı]/g, (letter) => UNACCENTED[letter] as string)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

export interface Searched {
  /** The `searchKey` of its words, of its value, and of what else people call it. */
  key: string;
  code: string;
  otherNames?: string[];
}

/** The best come first: the very words, then a start, then the code, then the start of a word, then any other part. */
export function findMatches<Entry extends Searched>(entries: Entry[], typed: string): Entry[] {
  const wanted = searchKey(typed);
  if (!wanted) return [...entries];
  const words = wanted.split(' ');
  // Without ü on the keyboard, Zürich is typed as Zuerich.
  const withoutUmlauts = wanted.replace(/([aou])e/g, '$1');
  const tests = [
    ({ key, otherNames }: Searched) => key === wanted || otherNames?.includes(wanted),
    ({ key }: Searched) => key.startsWith(wanted),
    ({ code }: Searched) => code === wanted,
    ({ key }: Searched) => key.includes(` ${wanted}`),
    ({ key }: Searched) => words.every((word) => key.includes(word)),
    ({ otherNames }: Searched) => otherNames?.some((name) => ` ${name}`.includes(` ${wanted}`)),
    ({ key }: Searched) => withoutUmlauts !== wanted && key.includes(withoutUmlauts),
  ];
  const ranks = tests.map((): Entry[] => []);
  for (const entry of entries) ranks[tests.findIndex((test) => test(entry))]?.push(entry);
  return ranks.flat();
}
