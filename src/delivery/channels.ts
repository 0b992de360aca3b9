import { join } from 'node:path';
import type { Form } from '../definition/form.ts';
import type { Channel } from './channel.ts';
import { exportChannel } from './export.ts';
import { mailChannel } from './mail.ts';
import type { Smtp } from './smtp-settings.ts';
import { webhookChannel } from './webhook.ts';

interface DeliverySettings {
  varDir: string;
  exportDir: string;
  smtp?: Smtp;
  email: { sender: string };
  env: Readonly<Record<string, string | undefined>>;
}

export const mailFolder = ({ varDir }: Pick<DeliverySettings, 'varDir'>): string => join(varDir, 'mail');

/** The channel for each kind of outbox entry. */
export function channelsFor({
  settings,
  catalogue,
}: {
  settings: DeliverySettings;
  catalogue: { get(name: string): { form?: Form } | undefined };
}): Record<string, Channel> {
  return {
    mail: mailChannel({ sender: settings.email.sender, smtp: settings.smtp, folder: mailFolder(settings) }),
    webhook: webhookChannel((name) => catalogue.get(name)?.form?.webhook, settings.env),
    export: exportChannel(settings.exportDir),
  };
}
