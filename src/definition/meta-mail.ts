import type { Compiler } from '../elements/element.ts';
import { isEmailAddress } from '../elements/text/value.ts';
import type { Step, TextWithAnswers } from '../engine/model.ts';
import { leftOutAsHidden } from './answers-in-html.ts';
import { type Confirmation, type MailSettings, REFERENCE } from './form.ts';
import type { Meta, MetaCompilation } from './meta.ts';
import { isUnseen } from './unasked-fields.ts';

/** `meta.email`, which tells the office, and `meta.confirmation`, which goes to the respondent. */

type WrittenMail = NonNullable<Meta['email']>[number];

/** `office@example.org` or `Office <office@example.org>`. */
export function isMailbox(written: string): boolean {
  return isEmailAddress(/^[^<>\r\n]*<(.*)>$/.exec(written)?.[1] ?? written.replace(/@localhost$/, '@localhost.test'));
}

/** The mail still reaches its recipients without such a path, so the form is served. */
function fieldPath(option: Step[], written: string, { compiler, references }: MetaCompilation): Step[] | undefined {
  const steps = references.read(written);
  const [message, hint] = references.complaint(steps) ?? [];
  if (message) {
    const advice = written.includes('@') ? 'Fixed addresses belong in `recipients`.' : hint;
    compiler.warn(option, `${message} It is left out of the mail.`, advice);
  } else if (option[0] === 'confirmation' && references.isUnseen(steps)) compiler.warn(option, leftOutAsHidden(steps));
  else return steps;
  return undefined;
}

function compileSubject(
  at: Step[],
  written: string | undefined,
  title: string,
  compilation: MetaCompilation,
): TextWithAnswers {
  const pathIn = (part: string): Step[] | undefined =>
    part.trim() === REFERENCE ? [REFERENCE] : fieldPath([...at, 'subject'], part, compilation);
  return written
    ? written.split(/\{\{([^{}]*)\}\}/).map((part, index) => (index % 2 ? (pathIn(part) ?? '') : part))
    : [title];
}

function compileText(at: Step[], written: string | undefined, compiler: Compiler): TextWithAnswers | undefined {
  const option = [...at, 'text'];
  return written?.trim() ? compiler.withAnswers(option, compiler.markdown(option, written)) : undefined;
}

function compileRecipients(at: Step[], written: string[], compiler: Compiler): string[] {
  return written.flatMap((entry, index) => {
    const addresses = isMailbox(entry.trim()) ? [entry.trim()] : entry.split(/[,;]/).map((address) => address.trim());
    for (const address of addresses.filter((each) => each && !isMailbox(each)))
      compiler.error(
        [...at, 'recipients', index],
        `“${address}” is not an email address.`,
        'Write it like name@example.org.',
      );
    return addresses.filter(Boolean);
  });
}

function warnOfHiddenFieldsInCopy(at: Step[], { nodes, compiler }: MetaCompilation): void {
  const [first, ...others] = nodes.filter(isUnseen);
  if (first)
    compiler.warn(
      [...at, 'cc'],
      `\`cc\` gives the respondent the whole mail, with the hidden field \`${first.id}\`${others.length ? ` and ${others.length} more` : ''}.`,
      'Use `confirmation` in its place, which never holds hidden fields.',
    );
}

function compileMail(email: WrittenMail, at: Step[], title: string, compilation: MetaCompilation): MailSettings[] {
  const { compiler } = compilation;
  const paths = (option: 'cc' | 'reply_to'): Step[][] =>
    (email[option] ?? [])
      .map((path, index) => fieldPath([...at, option, index], path, compilation))
      .filter((steps) => !!steps);
  const mail: MailSettings = {
    recipients: compileRecipients(at, email.recipients ?? [], compiler),
    subject: compileSubject(at, email.subject, title, compilation),
    cc: paths('cc'),
    replyTo: paths('reply_to'),
    text: compileText(at, email.text, compiler),
    attachesPdf: email.pdf,
    when: true,
    whenAsWritten: email.when?.trim(),
  };
  if (email.when !== undefined)
    compiler.expression([...at, 'when'], email.when, (when) => Object.assign(mail, { when }));
  if (mail.cc.length) warnOfHiddenFieldsInCopy(at, compilation);
  if (mail.recipients.length) return [mail];
  compiler.warn(
    at,
    'No mail is sent, because `email` has no `recipients`.',
    'Write them below it, as in `recipients: [a@example.org, b@example.org]`.',
  );
  return [];
}

export const compileMails = ({ email = [] }: Meta, title: string, compilation: MetaCompilation): MailSettings[] =>
  email.flatMap((mail, index) => compileMail(mail, ['email', index], title, compilation));

/** Gives nothing if `written` names no field that could hold an address. */
function compileAddressee(written: string, { compiler, references }: MetaCompilation): Step[] | undefined {
  const steps = references.read(written.replace(/^\s*\{\{(.*)\}\}\s*$/, '$1'));
  const [message, hint] = references.complaint(steps) ?? [];
  const { type } = references.resolve(steps) ?? {};
  const option = ['confirmation', 'to'];
  if (message) {
    const advice = written.includes('@')
      ? 'Name the field in which people enter their address. Fixed addresses belong in `email`.'
      : hint;
    compiler.warn(option, `${message} No confirmation is sent.`, advice);
    return undefined;
  }
  if (type !== 'email')
    compiler.warn(
      option,
      `\`${written}\` is a ${type}, so its answer may be no address, and then no confirmation is sent.`,
      'Give it `type: email`.',
    );
  return steps;
}

export function compileConfirmation(
  written: NonNullable<Meta['confirmation']>,
  title: string,
  compilation: MetaCompilation,
): Confirmation | undefined {
  const at = ['confirmation'];
  const to = written.to === undefined ? undefined : compileAddressee(written.to, compilation);
  const subject = compileSubject(at, written.subject, title, compilation);
  const text = compileText(at, written.text, compilation.compiler);
  return to && { to, subject, text, listsAnswers: written.answers, attachesPdf: written.pdf };
}
