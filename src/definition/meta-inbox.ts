import type { Compiler } from '../elements/element.ts';
import type { Step } from '../engine/model.ts';
import { formatPath } from '../engine/paths.ts';
import { type Form, STANDARD_STATUSES, type Statuses } from './form.ts';
import type { Meta } from './meta.ts';
import type { References } from './references.ts';

/** `statuses` and `columns` concern the admin pages alone, so a mistake in them never keeps a form from being served. */

function compileStatuses(written: string[], compiler: Compiler): Statuses {
  const statuses: string[] = [];
  for (const [index, entry] of written.entries()) {
    const status = entry.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (statuses.some((earlier) => earlier.toLowerCase() === status.toLowerCase()))
      compiler.warn(['statuses', index], `The status “${status}” is there already.`);
    else if (status) statuses.push(status);
  }
  const [first, ...others] = statuses;
  if (first && others.length) return [first, ...others];
  compiler.warn(
    ['statuses'],
    `\`statuses\` needs at least two entries, so ${STANDARD_STATUSES.join(', ')} are used.`,
    'Write a list, such as `statuses: [Received, Approved, Refused]`.',
  );
  return STANDARD_STATUSES;
}

function compileColumns(written: string[], compiler: Compiler, references: References): Step[][] | undefined {
  const columns = new Map<string, Step[]>();
  for (const [index, path] of written.entries()) {
    const steps = references.read(path);
    const [message, hint] = references.complaint(steps) ?? [];
    const node = references.resolve(steps);
    if (message) compiler.warn(['columns', index], `${message} The list has no column for it.`, hint);
    else if (node?.kind === 'clone' && node.row.kind !== 'field')
      compiler.warn(['columns', index], `\`${path}\` has rows of several fields.`, 'Name one of those fields.');
    else columns.set(formatPath(steps), steps);
  }
  return columns.size ? [...columns.values()] : undefined;
}

export function compileInbox(
  meta: Meta,
  hasSubmissions: boolean,
  { compiler, references }: { compiler: Compiler; references: References },
): Pick<Form, 'statuses' | 'columns'> {
  for (const option of ['statuses', 'columns'] as const) {
    if (meta[option] && !hasSubmissions)
      compiler.warn([option], `\`${option}\` applies only to the submissions of \`storage: individual\`.`);
  }
  return {
    statuses: meta.statuses ? compileStatuses(meta.statuses, compiler) : STANDARD_STATUSES,
    columns: meta.columns && compileColumns(meta.columns, compiler, references),
  };
}
