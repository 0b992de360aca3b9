import { load } from 'js-yaml';
import { PlainError } from '../files/report.ts';
import { isMap } from '../files/yaml.ts';
import { searchable } from './searchable.ts';
import { formatYaml } from './values-file.ts';

/** The format of `history.yaml`: what the office has done with a sent record. Entries are only ever added. */

const VERSION = 1;
const HEADER = /^\ufeff?# formfolder history (\d+)/;

/** JavaScript would make a date of almost anything, and guess at `3/4/2026`. */
const TIME = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d\S*)?$/;

export const HISTORY = 'history.yaml';

/** In place of the status, where the history cannot be read. Any real one could be wrong, and nobody would notice. */
export const UNKNOWN_STATUS = 'History unreadable';

export interface HistoryEntry {
  at: number;
  status?: string;
  remark?: string;
  /** Who in the office has done it. */
  by?: string;
}

/** What the index needs of a history. With no `status`, the record has its form's first one. */
export interface Standing {
  status: string | null;
  /** Its remarks, for a search. */
  words: string;
}

export class UnreadableHistory extends PlainError {
  constructor(reason: string) {
    super(`Its ${HISTORY} cannot be read: ${reason}`);
  }
}

function entryFrom(written: unknown, index: number): HistoryEntry {
  const { at, status, note, by, ...others }: Record<string, unknown> = isMap(written) ? written : {};
  const moment = TIME.test(`${at}`) ? Date.parse(`${at}`) : Number.NaN;
  const isText = (value: unknown): boolean => typeof value !== 'object';
  if (Number.isNaN(moment) || ![status, note, by].every(isText) || Object.keys(others).length)
    throw new UnreadableHistory(
      `entry ${index + 1} must have a time as \`at\`, and only a \`status\`, a \`note\` and \`by\`.`,
    );
  const textOf = (value: unknown): string | undefined => (value === undefined ? undefined : `${value}`);
  return { at: moment, status: textOf(status), remark: textOf(note), by: textOf(by) };
}

/** Throws `UnreadableHistory` rather than give less than is stored. */
export function parseHistory(bytes: Buffer | undefined): HistoryEntry[] {
  if (!bytes) return [];
  let [text, written]: [string, unknown] = ['', undefined];
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    written = /^\s*[^\s#]/m.test(text) ? load(text, { maxAliases: 0 }) : [];
  } catch (error) {
    throw new UnreadableHistory(`${(error as Error).message.split('\n')[0]}.`);
  }
  const version = Number(HEADER.exec(text)?.[1] ?? VERSION);
  if (version > VERSION) throw new UnreadableHistory(`a newer formfolder wrote it, in format ${version}.`);
  if (!Array.isArray(written)) throw new UnreadableHistory('a list is expected.');
  return written.map(entryFrom);
}

export function formatHistory(entries: HistoryEntry[]): Buffer {
  const written = entries.map(({ at, status, remark, by }) => ({
    at: new Date(at).toISOString(),
    ...(by !== undefined && { by }),
    ...(status !== undefined && { status }),
    ...(remark !== undefined && { note: remark }),
  }));
  return Buffer.from(`# formfolder history ${VERSION}\n${formatYaml(written)}`);
}

export const statusAfter = (entries: HistoryEntry[]): string | undefined =>
  entries.findLast(({ status }) => status !== undefined)?.status;

export function standingOf(read: () => Buffer | undefined): Standing {
  try {
    const entries = parseHistory(read());
    const remarks = entries.flatMap(({ remark }) => remark ?? []);
    return { status: statusAfter(entries) ?? null, words: searchable(remarks.join('\n')) };
  } catch {
    return { status: UNKNOWN_STATUS, words: '' };
  }
}

/** All entries of both, each once, in the order of their times. */
export function joinHistories(one: Buffer, other: Buffer): Buffer {
  const entries = [...parseHistory(one), ...parseHistory(other)];
  const distinct = new Map(entries.map((entry) => [JSON.stringify(entry), entry]));
  return formatHistory([...distinct.values()].sort((a, b) => a.at - b.at));
}
