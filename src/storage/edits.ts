import { load } from 'js-yaml';
import { PlainError } from '../files/report.ts';
import { isMap } from '../files/yaml.ts';
import { formatYaml } from './values-file.ts';

/** The format of `edits.yaml`: what the sender has done with a sent record since. Entries are only ever added. */

const VERSION = 1;
const HEADER = /^\ufeff?# formfolder edits (\d+)/;

export const EDITS = 'edits.yaml';

export interface Edit {
  at: number;
  kind: 'changed' | 'withdrawn';
  /** The record's `values.yaml` until then. */
  before: string;
  /** The id of the version that those answers were sent with. */
  version?: string;
  /** That version itself, if the record has another from here on. The store keeps only those that records have now. */
  versionText?: string;
}

export class UnreadableEdits extends PlainError {
  constructor(reason: string) {
    super(`Its ${EDITS} cannot be read: ${reason}`);
  }
}

function editFrom(written: unknown, index: number): Edit {
  const { at, kind, before, version, versionText }: Record<string, unknown> = isMap(written) ? written : {};
  const moment = Date.parse(`${at}`);
  if (Number.isNaN(moment) || (kind !== 'changed' && kind !== 'withdrawn') || typeof before !== 'string')
    throw new UnreadableEdits(`entry ${index + 1} must have \`at\`, \`kind\` and \`before\`.`);
  const textOf = (value: unknown): string | undefined => (value === undefined ? undefined : `${value}`);
  return { at: moment, kind, before, version: textOf(version), versionText: textOf(versionText) };
}

/** Oldest first. Throws `UnreadableEdits` rather than give less than is stored. */
export function parseEdits(bytes: Buffer | undefined): Edit[] {
  if (!bytes) return [];
  const text = bytes.toString();
  const version = Number(HEADER.exec(text)?.[1] ?? VERSION);
  if (version > VERSION) throw new UnreadableEdits(`a newer formfolder wrote it, in format ${version}.`);
  let written: unknown;
  try {
    written = load(new TextDecoder('utf-8', { fatal: true }).decode(bytes), { maxAliases: 0 });
  } catch (error) {
    throw new UnreadableEdits(`${(error as Error).message.split('\n')[0]}.`);
  }
  if (!Array.isArray(written)) throw new UnreadableEdits('a list is expected.');
  return written.map(editFrom);
}

export function formatEdits(edits: Edit[]): Buffer {
  const written = edits.map(({ at, kind, before, version, versionText }) => ({
    at: new Date(at).toISOString(),
    kind,
    before,
    ...(version !== undefined && { version }),
    ...(versionText !== undefined && { versionText }),
  }));
  return Buffer.from(`# formfolder edits ${VERSION}\n${formatYaml(written)}`);
}
