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
  /** The `searchKey` of its words, and of its value. */
  key: string;
  code: string;
}

/** The best come first: the very words, then a start, then the code, then the start of a word, then any other part. */
export function findMatches<Entry extends Searched>(entries: Entry[], typed: string): Entry[] {
  const wanted = searchKey(typed);
  if (!wanted) return [...entries];
  const words = wanted.split(' ');
  const tests = [
    ({ key }: Searched) => key === wanted,
    ({ key }: Searched) => key.startsWith(wanted),
    ({ code }: Searched) => code === wanted,
    ({ key }: Searched) => key.includes(` ${wanted}`),
    ({ key }: Searched) => words.every((word) => key.includes(word)),
  ];
  const ranks = tests.map((): Entry[] => []);
  for (const entry of entries) ranks[tests.findIndex((test) => test(entry))]?.push(entry);
  return ranks.flat();
}
