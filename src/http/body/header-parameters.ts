const PARAMETER = /;\s*([^\s=;"]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

/** The `boundary` of `multipart/form-data; boundary="a"`, and the like. `name` is in lower case. */
export function parameterOf(header: string | undefined, name: string): string | undefined {
  for (const [, key, quoted, bare] of header?.matchAll(PARAMETER) ?? []) {
    // Any other backslash is part of a Windows path.
    if (key?.toLowerCase() === name) return quoted?.replace(/\\(["\\])/g, '$1') ?? bare?.trim();
  }
  return undefined;
}

export const quote = (value: string): string => `"${value.replace(/["\\]/g, '\\$&')}"`;
