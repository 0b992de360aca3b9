import type { Store } from '../storage/store.ts';
import type { Channel, Deliver } from './channel.ts';
import { exportDelivery } from './export.ts';
import type { MailSite } from './mail/deliver.ts';
import { webhookDelivery } from './webhook.ts';

const POSTS_AT_ONCE = 8;

interface DeliverySite extends MailSite {
  settings: MailSite['settings'] & {
    exportDir: string;
    email: { connections: number };
    env: Readonly<Record<string, string | undefined>>;
  };
}

/** A site that sends no mail never loads nodemailer. */
function mailWhenNeeded(site: MailSite, store: Store): Deliver {
  let loading: Promise<Deliver> | undefined;
  return async (claim, signal) => {
    loading ??= import('./mail/deliver.ts').then(({ mailDelivery }) => mailDelivery(site, store));
    return (await loading)(claim, signal);
  };
}

/** The channel for each kind of outbox entry. */
export function channelsFor(site: DeliverySite, store: Store): Record<string, Channel> {
  const { settings, catalogue } = site;
  return {
    mail: { atOnce: settings.email.connections, deliver: mailWhenNeeded(site, store) },
    webhook: {
      atOnce: POSTS_AT_ONCE,
      deliver: webhookDelivery((name) => catalogue.get(name)?.form?.webhook, settings.env),
    },
    export: { atOnce: 1, deliver: exportDelivery(settings.exportDir) },
  };
}
