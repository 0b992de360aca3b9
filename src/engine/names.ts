import type { Attachment, Raw, Stroke } from './model.ts';

/** Beside the control that is named by a field's path, these prefixes name the controls that hold the rest of it. */
export const ORDER = '_order.';
export const OTHER_TEXT = '_other.';
export const FILE = '_file.';
/** Marks a clone row, and says which stored row it began as. */
export const ROW = '_row.';
/** Names each group that a long form has put into <noscript>, until the script builds it. */
export const FOLDED_GROUP = '_folded';
/** Posted by a browser whose scripts are off, and which has therefore built those groups itself. */
export const NO_SCRIPT = '_noscript';
/** The gate of a protected form adds this for each file that it could not keep. */
export const LOST_FILE = '_lost_file';

const isStrokes = (points: unknown): points is Stroke[] =>
  Array.isArray(points) &&
  points.every(
    (stroke) =>
      Array.isArray(stroke) &&
      stroke.every((point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite)),
  );

/** Takes what is usable from a description of a file that came from outside. */
export function toAttachment(source: unknown): Attachment {
  const { file, size, key, content, path, points } = Object(source) as Record<string, unknown>;
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value.trim() : undefined);
  return {
    file: typeof file === 'number' ? `${file}` : (text(file) ?? ''),
    size: Number.isFinite(size) ? (size as number) : 0,
    key: text(key),
    content: text(content),
    path: text(path),
    points: isStrokes(points) ? points : undefined,
  };
}

function parseAttachment(json: string): Attachment {
  try {
    return toAttachment(JSON.parse(json));
  } catch {
    return toAttachment({});
  }
}

/** Gathers a field's answer from the values of a page's controls. */
export function gatherRaw(path: string, valuesOf: (name: string) => string[]): Raw {
  const raw: Raw = { values: valuesOf(path) };
  const order = valuesOf(ORDER + path);
  const files = valuesOf(FILE + path).filter(Boolean);
  const [other] = valuesOf(OTHER_TEXT + path);
  if (other) raw.other = other;
  if (order.length) raw.order = order;
  if (files.length) raw.files = files.map(parseAttachment);
  return raw;
}
