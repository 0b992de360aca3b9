/** The endings of one format. A table of media types would not do: it also counts `log` and `conf` as `txt`. */
const FORMATS: string[][] = [
  ['jpg', 'jpeg', 'jpe', 'jfif'],
  ['tif', 'tiff'],
  ['heic', 'heif', 'hif'],
  ['htm', 'html'],
  ['md', 'markdown'],
  ['yml', 'yaml'],
  ['ics', 'ical'],
  ['vcf', 'vcard'],
  ['mpg', 'mpeg'],
  ['aif', 'aiff'],
  ['mid', 'midi'],
  ['ogg', 'oga'],
  ['stp', 'step'],
  ['tgz', 'tar.gz'],
];

/** `JPG, *.pdf` gives `jpg` and `pdf`. */
export const readEndings = (written: string[]): string[] =>
  written
    .flatMap((entry) => entry.toLowerCase().split(/[\s,;|]+/))
    .map((ending) => ending.replace(/^\*?\./, ''))
    .filter(Boolean);

/** The endings that mean the same formats as these, and are not among them. */
export const otherSpellingsOf = (endings: string[]): string[] =>
  FORMATS.filter((format) => format.some((ending) => endings.includes(ending)))
    .flat()
    .filter((ending) => !endings.includes(ending));
