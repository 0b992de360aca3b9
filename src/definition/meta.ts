import { join, posix } from 'node:path';
import type { Compiler, Parsed } from '../elements/element.ts';
import { compileMoment } from '../elements/moment/written.ts';
import { isEmailAddress } from '../elements/text/value.ts';
import type { Step, TextWithAnswers } from '../engine/model.ts';
import type { Environment } from '../files/environment.ts';
import type { Stamps } from '../files/stamps.ts';
import { suggest } from '../files/suggest.ts';
import { isMap, toData, typedScalar } from '../files/yaml.ts';
import { type Form, type MailSettings, REFERENCE, type Webhook } from './form.ts';
import { compileInbox } from './meta-inbox.ts';
import { compileRoutes } from './meta-routes.ts';
import type { References } from './references.ts';
import type { META } from './schemas.ts';
import { storageModeOf } from './storage-modes.ts';
import { webhookKey } from './webhook-secret.ts';

export type Meta = Parsed<typeof META>;

interface MetaCompilation {
  name: string;
  folder: string;
  compiler: Compiler;
  references: References;
  stamps: Stamps;
  /** The names of the site's plugins. */
  plugins: string[];
  env: Environment;
}

/** `office@example.org` or `Office <office@example.org>`. */
export function isMailbox(written: string): boolean {
  return isEmailAddress(/^[^<>\r\n]*<(.*)>$/.exec(written)?.[1] ?? written.replace(/@localhost$/, '@localhost.test'));
}

/** The mail still reaches its recipients without such a path, so the form is served. */
function fieldPath(option: Step[], written: string, { compiler, references }: MetaCompilation): Step[] | undefined {
  const steps = references.read(written);
  const [message, hint] = references.complaint(steps) ?? [];
  if (!message) return steps;
  compiler.warn(
    option,
    `${message} It is left out of the mail.`,
    written.includes('@') ? 'Fixed addresses belong in `recipients`.' : hint,
  );
  return undefined;
}

function splitAtPaths(option: Step[], text: string, compilation: MetaCompilation): TextWithAnswers {
  return text
    .split(/\{\{([^{}]*)\}\}/)
    .map((part, index) =>
      index % 2 ? (part.trim() === REFERENCE ? [REFERENCE] : (fieldPath(option, part, compilation) ?? '')) : part,
    );
}

function compileMail(
  email: NonNullable<Meta['email']>,
  title: string,
  compilation: MetaCompilation,
): MailSettings | undefined {
  const { compiler } = compilation;
  const recipients = (email.recipients ?? []).flatMap((entry, index) => {
    const addresses = isMailbox(entry.trim()) ? [entry.trim()] : entry.split(/[,;]/).map((address) => address.trim());
    for (const address of addresses.filter((each) => each && !isMailbox(each))) {
      compiler.error(
        ['email', 'recipients', index],
        `“${address}” is not an email address.`,
        'Write it like name@example.org.',
      );
    }
    return addresses.filter(Boolean);
  });
  const paths = (option: 'cc' | 'reply_to'): Step[][] =>
    (email[option] ?? [])
      .map((path, index) => fieldPath(['email', option, index], path, compilation))
      .filter((steps) => !!steps);
  const subject = email.subject ? splitAtPaths(['email', 'subject'], email.subject, compilation) : [title];
  const settings = { recipients, subject, cc: paths('cc'), replyTo: paths('reply_to'), attachesPdf: email.pdf };
  if (recipients.length) return settings;
  compiler.warn(['email'], 'No mail is sent, because `email` has no `recipients`.');
  return undefined;
}

function compileExport(written: string, { compiler, folder, stamps }: MetaCompilation): string {
  const file = posix.normalize(written.trim());
  if (/^[./]/.test(file)) compiler.error(['export'], "`export` must name a file inside the form's folder.");
  else if (file !== 'values.yaml' && !stamps.watch(join(folder, file))) {
    compiler.warn(['export'], `The file “${file}” is missing from the form's folder, so Send cannot export it.`);
  }
  return file;
}

function compileCloses(written: string, { compiler }: MetaCompilation): string | undefined {
  return compileMoment(
    ['closes'],
    written,
    ['date', 'datetime'],
    compiler,
    'A time may follow, as in 2026-12-31 17:00.',
  );
}

function compileWebhook(
  { accept_redirect, ...webhook }: NonNullable<Meta['webhook']>,
  { compiler, env }: MetaCompilation,
): Webhook {
  try {
    if (webhook.secret) webhookKey(webhook.secret, env);
  } catch (error) {
    compiler.warn(['webhook', 'secret'], (error as Error).message, 'Posts wait in the outbox until that is mended.');
  }
  return { ...webhook, acceptsRedirect: accept_redirect };
}

/** `name: true` is short for `name: {active: true}`, and in a form `enabled` can mean only that too. */
export function pluginSettingsIn({ plugins: written }: Meta): Form['plugins'] {
  return new Map(
    Array.from(written?.kind === 'map' ? written.entries : [], ([name, { value }]) => {
      const settings = toData(value, typedScalar);
      return [name, isMap(settings) ? { active: settings.enabled, ...settings } : { active: settings ?? undefined }];
    }),
  );
}

function compilePlugins(meta: Meta, { compiler, plugins }: MetaCompilation): Form['plugins'] {
  if (meta.plugins && meta.plugins.kind !== 'map')
    compiler.error(['plugins'], "`plugins` takes each plugin's name, with its settings below it.");
  const settings = pluginSettingsIn(meta);
  for (const name of settings.keys()) {
    if (!plugins.includes(name))
      compiler.warn(['plugins', name], `There is no plugin \`${name}\`.`, suggest(name, plugins));
  }
  return settings;
}

function compileButtons(written: Meta['buttons'], hasSave: boolean, { compiler }: MetaCompilation): Form['buttons'] {
  if (written?.save && !hasSave)
    compiler.warn(['buttons', 'save'], 'This form has no Save button, so `save` is not used.');
  const labels = Object.entries(written ?? {}).flatMap(([name, label]) =>
    label?.trim() ? [[`button_${name}`, label.trim()]] : [],
  );
  return labels.length ? Object.fromEntries(labels) : undefined;
}

export function compileMeta(
  meta: Meta,
  compilation: MetaCompilation,
): Omit<
  Form,
  | 'name'
  | 'folder'
  | 'root'
  | 'moves'
  | 'language'
  | 'downloads'
  | 'nodes'
  | 'styleNames'
  | 'live'
  | 'hasConditions'
  | 'calls'
> {
  const { compiler } = compilation;
  const title = meta.title?.trim() || posix.basename(compilation.name);
  const storage = meta.storage ?? (meta.saveButton === false ? 'none' : 'shared');
  const mode = storageModeOf({ storage });
  const mail = meta.email && compileMail(meta.email, title, compilation);
  if (!mode.keepsAnswers && !mail && !meta.export && !meta.webhook) {
    compiler.error(
      [meta.storage ? 'storage' : 'saveButton'],
      'This form stores nothing and has nowhere to deliver, so every answer would be lost.',
      'Add `email.recipients`, or set `storage: shared`.',
    );
  }
  if (meta.retention && !mode.retentionOf(meta)) {
    compiler.warn(['retention'], '`retention` applies only to the records of `storage: individual`.');
  }
  const saveButton = mode.keepsAnswers && meta.saveButton !== false;
  return {
    title,
    storage,
    ...compileRoutes(meta, compiler),
    taxonomy: meta.taxonomy ?? {},
    plugins: compilePlugins(meta, compilation),
    retention: meta.retention,
    ...compileInbox(meta, mode.hasPrivateLinks, compilation),
    closes: meta.closes && compileCloses(meta.closes, compilation),
    webhook: meta.webhook && compileWebhook(meta.webhook, compilation),
    mail,
    logo: meta.logo && compiler.link(['logo'], meta.logo),
    css: meta.css && compiler.link(['css'], meta.css),
    tooltipStyle: meta.tooltip_style,
    success: meta.success ? compiler.withAnswers(['success'], compiler.markdown(['success'], meta.success)) : undefined,
    listed: meta.listed ?? false,
    saveButton,
    buttons: compileButtons(meta.buttons, saveButton, compilation),
    drafts: meta.drafts ?? true,
    export: meta.export && compileExport(meta.export, compilation),
  };
}
