import { readFile } from 'node:fs/promises';
import type { ExportRow } from '../admin/export/sheets.ts';
import {
  describeInviting,
  EXPORTING_ACTIVITY,
  invite,
  invitingActivity,
  personalLinkOf,
  statesOfInvitations,
} from '../admin/invitations/invite.ts';
import { asCsv, tableOfLinks } from '../admin/invitations/links.ts';
import { readList } from '../admin/invitations/list.ts';
import { describeMailing, mailInvitations, neverMailedAmong, reasonAgainstMailing } from '../admin/invitations/mail.ts';
import type { Form } from '../definition/form.ts';
import { errorCode } from '../files/durable.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { encoded } from '../site/routing/routing.ts';
import { deleteInvitation } from '../submission/records/deletion.ts';
import type { Services } from '../submission/services.ts';
import { printable } from './outbox.ts';
import { writeOutput } from './output.ts';
import { asServersUser } from './servers-user.ts';
import { findForm, noteCommand, withServices } from './usage.ts';

/** Standard output has the links, and so all else goes to standard error. */

interface InviteOptions {
  root: string;
  mail?: boolean;
  remind?: boolean;
  withdraw?: string;
  message?: string;
  output?: string;
  delimiter: string;
}

const SENT_BY_SERVER = 'The server sends the mail: now if it runs, or else at its next start.';

const tell = (sentence: string): void => console.error(printable(sentence));

function invitingForm(name: string, services: Services): Form {
  const { form, name: found } = findForm(name, services);
  if (!form) throw new PlainError(`The definition of ${found} has errors, so nobody can be invited.`);
  if (form.access?.kind !== 'invitation')
    throw new PlainError(`${found} takes no invitations. Add \`access: invitation\` below \`meta\`.`);
  return form;
}

function addressOf(form: Form, { mail, remind }: InviteOptions, { settings, routing }: Services): string {
  const { baseUrl, port } = settings;
  if (!baseUrl && (mail || remind))
    throw new PlainError(
      'A mail needs the address at which people reach this site. Set `baseUrl` in conf/settings.local.yaml.',
    );
  if (!baseUrl) tell('`baseUrl` is not set, so these links work only on this machine.');
  return (baseUrl ?? `http://127.0.0.1:${port}`) + encoded(routing.addressOf(form));
}

async function handOutLinks(form: Form, table: ExportRow[], options: InviteOptions, services: Services): Promise<void> {
  await noteCommand(EXPORTING_ACTIVITY, form.name, services, services.store);
  await writeOutput(asCsv(table, options.delimiter), options.output);
}

async function inviteFromFile(form: Form, path: string, options: InviteOptions, services: Services): Promise<void> {
  const address = addressOf(form, options, services);
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new UsageError(`The list ${path} cannot be read (${errorCode(error)}).`);
  });
  const { headings, rows, mistakes, notes } = await readList(bytes, form, services);
  [...mistakes, ...notes].forEach(tell);
  if (mistakes.length) throw new PlainError('Nobody was invited. Mend the list, and try again.');
  const invitees = rows.map(({ invitee }) => invitee);
  const { invitations, added } = await asServersUser(services.settings, () => invite(form, invitees, services.store));
  tell(describeInviting(added, rows.length));
  const mailing = { form, address, message: options.message, isWanted: neverMailedAmong(invitations) };
  const mailed = options.mail ? await asServersUser(services.settings, () => mailInvitations(mailing, services)) : 0;
  if (options.mail) tell(`${describeMailing(mailed, invitations)}${mailed ? ` ${SENT_BY_SERVER}` : ''}`);
  await noteCommand(invitingActivity(added, mailed), form.name, services, services.store);
  if (options.mail && !options.output) return;
  // All columns come back, since a letter may need some that fill no field.
  const links = invitations.map((invitation) => personalLinkOf(invitation, address));
  const table = rows.map(({ cells }, index) => [...headings.map((_heading, at) => cells[at]), links[index]]);
  await handOutLinks(form, [[...headings, 'link'], ...table], options, services);
}

async function remindTheRest(form: Form, options: InviteOptions, services: Services): Promise<void> {
  const mailing = { form, address: addressOf(form, options, services), message: options.message, isWanted: () => true };
  const mailed = await asServersUser(services.settings, () => mailInvitations(mailing, services));
  tell(`${describeMailing(mailed)}${mailed ? ` ${SENT_BY_SERVER}` : ''}`);
  if (mailed) await noteCommand(`mailed ${mailed} of the personal links`, form.name, services, services.store);
}

async function withdrawFrom(form: Form, person: string, services: Services): Promise<void> {
  const named = (await statesOfInvitations(form, services.store)).filter(({ email, name }) =>
    [email, name].some((each) => each?.toLowerCase() === person.trim().toLowerCase()),
  );
  const [only, other] = named;
  if (!only) throw new PlainError(`Nobody with the address or name “${person}” is invited to ${form.name}.`);
  if (other)
    throw new PlainError(
      `“${person}” has ${named.length} invitations. Withdraw one by its name, or in the admin pages.`,
    );
  await asServersUser(services.settings, () => deleteInvitation(form, only.id, services));
  await noteCommand('withdrew 1 of the personal links', form.name, services, services.store);
  tell('The link is withdrawn.');
}

export const inviteCommand = (name: string, list: string | undefined, options: InviteOptions): Promise<void> =>
  withServices(options, async (services) => {
    const { mail, remind, withdraw, message } = options;
    if ([list, remind, withdraw].filter((each) => each !== undefined).length > 1)
      throw new UsageError('Give a list, --remind or --withdraw, and only one of them.');
    if (mail && list === undefined)
      throw new UsageError('--mail needs a list. To mail all who have not answered, use --remind.');
    if (message !== undefined && !mail && !remind) throw new UsageError('--message needs --mail or --remind.');
    const form = invitingForm(name, services);
    const reason = (mail || remind) && reasonAgainstMailing(form, services);
    if (reason) throw new PlainError(reason);
    if (list !== undefined) return inviteFromFile(form, list, options, services);
    if (remind) return remindTheRest(form, options, services);
    if (withdraw !== undefined) return withdrawFrom(form, withdraw, services);
    const table = await tableOfLinks(form, addressOf(form, options, services), services);
    await handOutLinks(form, table, options, services);
  });
