import { createHash } from 'node:crypto';
import { COLLECTION_STYLE, type Document, dump, SCALAR_STYLE, visit } from 'js-yaml';
import { type Diagnostic, formatDiagnostic, PlainError, Report } from '../files/report.ts';
import { isBlank, readYaml, toData, typedScalar } from '../files/yaml.ts';
import { formatSender, parseSender, type Sender } from './sender.ts';

/** The format of `values.yaml`. */

const VERSION = 1;
const HEADER = /^# formfolder values (\d+)/;

/** A comment, so that the answers themselves are the same in every language. */
const LANGUAGE = /^# formfolder values .*\n# language: ([\w-]+)$/m;

/** A comment too, so that it can never be taken for an answer. */
const SENDER = /^# formfolder values .*\n(?:# language: .*\n)?# sender: (.*)/;

export interface Values {
  data: Record<string, unknown>;
  /** Written by formserver or by hand. */
  foreign: boolean;
  /** The code of the language that it was filled in with, where its form had several. */
  language?: string;
  sender?: Sender;
}

export class UnreadableRecord extends PlainError {
  constructor(readonly diagnostic: Diagnostic) {
    super(formatDiagnostic(diagnostic));
  }
}

export const revisionOf = (bytes: Buffer | string): string =>
  createHash('sha256').update(bytes).digest('base64url').slice(0, 16);

export const isForeign = (bytes: Buffer): boolean => !HEADER.test(bytes.toString('latin1', 0, 40));

export function parseValues(bytes: Buffer, file: string): Values {
  const report = new Report(file, true);
  const isOurs = !isForeign(bytes);
  const document = readYaml(bytes, report, { size: 2 * bytes.length + 4 * 1024 ** 2, depth: 500, lenient: false });
  const version = Number(HEADER.exec(report.text)?.[1] ?? 0);
  const isEmpty = document && (isBlank(document) || (document.kind === 'list' && !document.items.length));
  if (version > VERSION) report.error(0, `A newer formfolder wrote this file, in format ${version}.`);
  if (document && !isEmpty && document.kind !== 'map')
    report.error(document.at, 'Answers are expected, as `id: answer`.');
  // Spaces pasted from a web page would make an answer part of the key before it, and so lose it.
  const pasted = isOurs ? -1 : report.text.search(/^ *\u00a0[\u00a0 ]*[\w-]+:( |$)/m);
  if (pasted >= 0) report.error(pasted, 'This line is indented with a no-break space.', 'Use plain spaces.');
  const [, senderLine] = SENDER.exec(report.text) ?? [];
  const sender = senderLine === undefined ? undefined : parseSender(senderLine);
  // Without its sender, a record would open for others.
  if (senderLine !== undefined && !sender) report.error(report.text.indexOf('# sender:'), 'This line is damaged.');
  const error = report.sorted().find(({ severity }) => severity === 'error');
  if (error) throw new UnreadableRecord(error);
  const data = document?.kind === 'map' ? (toData(document, typedScalar) as Values['data']) : {};
  const language = LANGUAGE.exec(report.text.slice(0, 100))?.[1];
  return { data, foreign: !version, ...(language && { language }), ...(sender && { sender }) };
}

/** Some YAML 1.1 readers take `e5` for a number and `2026-3-4` for a date, though js-yaml does not. */
const MISREAD = /^([-+]?[\d_.]*e[-+]?\d+$|[-+]?[\d_.:]+$|[-+]?0[box][\da-f_]+$|\d{4}-\d\d?-\d)/i;

function chooseStyles(documents: Document[]): void {
  visit(documents, (node) => {
    if (node.kind === 'scalar' && node.tag.endsWith('str') && MISREAD.test(node.value) && !node.value.includes('\n')) {
      node.style = SCALAR_STYLE.SINGLE_QUOTED;
    }
    // A signature has hundreds of points, and takes one line a stroke.
    if (node.kind === 'sequence' && node.items[0]?.kind === 'sequence' && node.items[0].items[0]?.kind === 'scalar') {
      node.style = COLLECTION_STYLE.FLOW;
    }
  });
}

export const formatYaml = (data: unknown): string =>
  dump(data, { lineWidth: -1, noRefs: true, transform: chooseStyles });

export function formatValues(data: Record<string, unknown>, language?: string, sender?: Sender): string {
  const comments = [
    `formfolder values ${VERSION}`,
    language && `language: ${language}`,
    sender && `sender: ${formatSender(sender)}`,
  ];
  return comments.map((comment) => (comment ? `# ${comment}\n` : '')).join('') + formatYaml(data);
}

/** The generated names of the uploads that a values file refers to. */
export function keysIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/uploads\/([0-9a-f]{32}(?:\.[a-z0-9]+)?)/g), (match) => match[1] as string));
}
