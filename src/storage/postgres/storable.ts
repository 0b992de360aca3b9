/** PostgreSQL's text and JSON hold neither a NUL nor half a character, and a file written by hand may. */
export const storable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\ufffd');

export const storableJson = (value: unknown): string =>
  JSON.stringify(value, (_key, entry: unknown) => (typeof entry === 'string' ? storable(entry) : entry));
