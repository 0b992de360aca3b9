import { hasQuotas } from '../elements/choice/choices.ts';
import type { Compiler } from '../elements/element.ts';
import { compileMoment } from '../elements/moment/written.ts';
import type { Field } from '../engine/model.ts';
import type { Form } from './form.ts';
import type { Meta, MetaCompilation } from './meta.ts';

/** When a form takes answers, how many it takes, and whether those can be changed afterwards. */

const USE_INDIVIDUAL = 'Add `storage: individual` below `meta`.';

function compileTimes(meta: Meta, compiler: Compiler): Pick<Form, 'opens' | 'closes'> {
  const [opens, closes] = (['opens', 'closes'] as const).map((option) => {
    const written = meta[option];
    const hint = 'A time may follow, as in 2026-12-31 17:00.';
    return written && compileMoment([option], written, ['date', 'datetime'], compiler, hint);
  });
  const [start, end] = [opens?.padEnd(16, 'T00:00'), closes?.padEnd(16, 'T24:00')];
  if (start && end && start >= end)
    compiler.warn(['opens'], '`opens` is not before `closes`, so the form is never open.');
  return { opens, closes };
}

export function compileAdmission(
  meta: Meta,
  hasSubmissions: boolean,
  { compiler, nodes }: MetaCompilation,
): Pick<Form, 'opens' | 'closes' | 'quota' | 'fieldsWithQuotas' | 'isEditable'> {
  const times = compileTimes(meta, compiler);
  const fieldsWithQuotas = nodes.filter(
    (node): node is Field => node.kind === 'field' && hasQuotas(node.flags.choices),
  );
  if (hasSubmissions) return { ...times, fieldsWithQuotas, quota: meta.quota, isEditable: meta.editable };

  const uncounted = 'is ignored, since this form keeps no record for each person that could be counted.';
  if (meta.quota !== undefined) compiler.warn(['quota'], `\`quota\` ${uncounted}`, USE_INDIVIDUAL);
  for (const { id } of fieldsWithQuotas)
    compiler.warn(['storage'], `The \`quota\` in the choices of \`${id}\` ${uncounted}`, USE_INDIVIDUAL);
  if (meta.editable)
    compiler.warn(['editable'], '`editable` is ignored, since this form has no private links.', USE_INDIVIDUAL);
  return { ...times, fieldsWithQuotas: [] };
}
