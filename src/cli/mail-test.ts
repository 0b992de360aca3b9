import { isMailbox } from '../definition/meta.ts';
import { mailFolder } from '../delivery/channels.ts';
import { adviseOn, type SmtpError, sendOverSmtp } from '../delivery/smtp.ts';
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
  const { settings } = openSite({ root, env: process.env, log: TERMINAL_LOG });
  const { smtp, email } = settings;
  if (!smtp) {
    throw new PlainError(
      `No mail server is set, so mail is written to ${mailFolder(settings)}. Set email.host in ${SETTINGS_FILE}, or SMTP_URL.`,
    );
  }
  const login = smtp.username ? `as ${smtp.username}` : 'no login';
  const origin = process.env.SMTP_URL ? 'SMTP_URL' : SETTINGS_FILE;
  console.log(
    `Sending from ${email.sender} through ${smtp.host}:${smtp.port} (${ENCRYPTIONS[smtp.encryption]}, ${login}), as ${origin} says.`,
  );
  const message = {
    from: email.sender,
    to: address,
    subject: 'formfolder test',
    text: 'The mail settings of your forms work.\n',
  };
  const [fault] = await sendOverSmtp(smtp, message).catch((error: SmtpError) => [error]);
  if (fault)
    throw new PlainError(
      [`The mail was not sent: ${fault.message.trim()}`, adviseOn(fault, smtp)].filter(Boolean).join('\n'),
    );
  console.log(`The server took the mail for ${address}.`);
}
