import { join } from 'node:path';
import type { Channel } from './channel.ts';
import { exportChannel } from './export.ts';
import { mailChannel } from './mail.ts';
import type { Smtp } from './smtp-settings.ts';

interface DeliverySettings {
  varDir: string;
  exportDir: string;
  smtp?: Smtp;
  email: { sender: string };
}

export const mailFolder = ({ varDir }: Pick<DeliverySettings, 'varDir'>): string => join(varDir, 'mail');

/** The channel for each kind of outbox entry. */
export function channelsFor(settings: DeliverySettings): Record<string, Channel> {
  return {
    mail: mailChannel({ sender: settings.email.sender, smtp: settings.smtp, folder: mailFolder(settings) }),
    export: exportChannel(settings.exportDir),
  };
}
