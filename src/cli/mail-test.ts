import { isMailbox } from '../definition/meta-mail.ts';
import { mailFolder } from '../delivery/mail/folder.ts';
import { bareAddresses, outgoing } from '../delivery/mail/message.ts';
import { smtpCarrier } from '../delivery/mail/smtp.ts';
import { adviseOn, type SmtpError } from '../delivery/mail/smtp-faults.ts';
import { formatSize } from '../elements/upload/value.ts';
import { PlainError, UsageError } from '../files/report.ts';
import { SETTINGS_FILE } from '../site/settings.ts';
import { openSite } from '../site/site.ts';
import { TERMINAL_LOG } from './usage.ts';

const ENCRYPTIONS: Record<string, string> = {
  ssl: 'TLS',
  tls: 'STARTTLS',
  offered: 'STARTTLS if offered',
  '': 'no encryption',
};

export async function mailTest(address: string, { root }: { root: string }): Promise<void> {
  if (!isMailbox(address)) throw new UsageError(`“${address}” is not an email address.`);
  const { settings, languages } = openSite({ root, env: process.env, log: TERMINAL_LOG });
  const { smtp, email } = settings;
  if (!smtp) {
    throw new PlainError(
      `No mail server is set, so mail is written to ${mailFolder(settings)}. Set email.host in ${SETTINGS_FILE}, or SMTP_URL.`,
    );
  }
  const login = smtp.username ? `as ${smtp.username}${smtp.oauth2 ? ' by OAuth2' : ''}` : 'no login';
  const origin = process.env.SMTP_URL ? 'SMTP_URL' : SETTINGS_FILE;
  console.log(
    `Sending from ${email.sender} through ${smtp.host}:${smtp.port} (${ENCRYPTIONS[smtp.encryption]}, ${login}), as ${origin} says.`,
  );
  const message = {
    from: email.sender,
    to: [address],
    subject: 'formfolder test',
    text: 'The mail settings of your forms work.\n',
  };
  let limit = email.maxSize ?? Number.POSITIVE_INFINITY;
  const carry = smtpCarrier(smtp, settings.varDir);
  const [fault] = await carry(async ({ maxSize, isEncrypted }) => {
    if (smtp.encryption === 'offered' && !isEncrypted)
      console.log('The server does not offer STARTTLS, so the login and the mail are not encrypted.');
    limit = Math.min(limit, maxSize);
    return outgoing(message, bareAddresses([address]));
  }).catch((error: SmtpError) => [error]);
  if (fault)
    throw new PlainError(
      [`The mail was not sent: ${fault.message.trim()}`, adviseOn(fault, smtp)].filter(Boolean).join('\n'),
    );
  console.log(`The server took the mail for ${address}.`);
  // Files grow by a third in a mail.
  const sizes = [limit, limit * 0.73].map((bytes) => formatSize(bytes, languages.standard.locale));
  console.log(
    Number.isFinite(limit)
      ? `A mail may have ${sizes[0]}, which holds about ${sizes[1]} of files.`
      : 'The server names no limit for the size of a mail. If it has one, set email.maxSize.',
  );
}
