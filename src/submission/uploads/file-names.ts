/** The names that people give their files, and the keys that we store them under. */

/**
 * A key begins with 20 random characters, so that nobody can guess it. The rest follows from the file's content, so that
 * a repeated post is recognised although its files got new keys.
 */
export const contentPartOf = (key: string): string => key.slice(20);

/** The last part of a name, on one line, short enough for any file system. */
export function cleanFileName(name: string): string {
  const lastPart = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).slice(-2000);
  const characters = [...lastPart.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim()];
  return (
    (characters.length > 255 ? [...characters.slice(0, 235), ...characters.slice(-20)] : characters).join('') || 'file'
  );
}

/** The ending for a generated name. A site's folder may also be a web server's, so none that it would run. */
export function safeEnding(name: string): string {
  const ending = /\.[a-z0-9]{1,10}$/.exec(name.toLowerCase())?.[0] ?? '';
  return /^\.(ph|cgi$|pl$|aspx?$|jsp$)/.test(ending) ? '.bin' : ending;
}

export function pictureEnding(start: Buffer): string | undefined {
  const magic = start.toString('hex', 0, 8);
  if (magic.startsWith('ffd8ff')) return '.jpg';
  return magic === '89504e470d0a1a0a' ? '.png' : undefined;
}
