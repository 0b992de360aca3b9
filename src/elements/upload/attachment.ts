import type { Attachment } from '../../engine/model.ts';

/** Where a record keeps a file, seen from its `values.yaml`. Only a file that has gone missing keeps its own `path`. */
export const storedPath = ({ key, path }: Attachment): string => path ?? `uploads/${key}`;

/** What a page holds in place of a file that the server has, and posts back to keep it. */
export const ticketOf = ({ file, size, key, content, points }: Attachment): string =>
  JSON.stringify({ file, size, key, content, points });

export const PICTURE_ENDING: RegExp = /\.(png|jpe?g|gif|webp|avif)$/i;
