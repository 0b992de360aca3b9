import type { SourcePosition } from '../files/report.ts';

/** Where an address leads, as the settings and `meta.redirect` write it: `/new[301]`. */
export interface Target {
  to: string;
  code?: number;
  position: SourcePosition;
}

export const REDIRECT_CODES: readonly number[] = [301, 302, 303, 307, 308];

export const isLocal = (address: string): boolean => /^\/(?![/\\])/.test(address);

/** One leading slash, and none at the end. */
export const tidyPath = (written: string): string => `/${written.trim().replace(/^[/\\]+|(?<!\/)\/+$/g, '')}`;

/** Gives a complaint where `written` is no target. */
export function readTarget(written: string, position: SourcePosition): Target | string {
  const [, address = '', code] = /^(.*?)(?:\[(\d+)\])?$/s.exec(written.trim()) ?? [];
  const to = address.trimEnd();
  if (code && !REDIRECT_CODES.includes(Number(code)))
    return `[${code}] is not a redirect's code. Use ${REDIRECT_CODES.join(', ')}.`;
  if (!isLocal(to) && !(/^https?:\/\//i.test(to) && URL.canParse(to.replace(/\$\d/g, '')))) {
    return `“${to}” must begin with /, or be a whole address with https://.`;
  }
  return { to, position, code: code ? Number(code) : undefined };
}

export function pathAndQueryOf(address: string): { path: string; query: string } {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(address) ?? [];
  return { path, query };
}
