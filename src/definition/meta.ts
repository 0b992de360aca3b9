import { join, posix } from 'node:path';
import type { Compiler, Parsed } from '../elements/element.ts';
import type { Node } from '../engine/model.ts';
import type { Environment } from '../files/environment.ts';
import type { Stamps } from '../files/stamps.ts';
import { suggest } from '../files/suggest.ts';
import { isMap, toData, typedScalar } from '../files/yaml.ts';
import type { Access, Form, Webhook } from './form.ts';
import { compileAdmission } from './meta-admission.ts';
import { compileInbox } from './meta-inbox.ts';
import { compileConfirmation, compileMails } from './meta-mail.ts';
import { compileRoutes } from './meta-routes.ts';
import type { References } from './references.ts';
import type { META } from './schemas.ts';
import { storageModeOf, usualStorage } from './storage-modes.ts';
import { compileSuccessUrl } from './success-url.ts';
import { knowsUser } from './user-defaults.ts';
import { webhookKey } from './webhook-secret.ts';

export type Meta = Parsed<typeof META>;

export interface MetaCompilation {
  name: string;
  folder: string;
  nodes: readonly Node[];
  compiler: Compiler;
  references: References;
  stamps: Stamps;
  /** The names of the site's plugins. */
  plugins: string[];
  env: Environment;
  access?: Access;
}

function compileExport(written: string, { compiler, folder, stamps }: MetaCompilation): string {
  const file = posix.normalize(written.trim());
  if (/^[./]/.test(file)) compiler.error(['export'], "`export` must name a file inside the form's folder.");
  else if (file !== 'values.yaml' && !stamps.watch(join(folder, file))) {
    compiler.warn(['export'], `The file “${file}” is missing from the form's folder, so Send cannot export it.`);
  }
  return file;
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
  | 'translations'
  | 'downloads'
  | 'nodes'
  | 'styleNames'
  | 'live'
  | 'hasConditions'
  | 'calls'
> {
  const { compiler, access } = compilation;
  const title = meta.title?.trim() || posix.basename(compilation.name);
  const storage = meta.storage ?? usualStorage(meta.saveButton, knowsUser(access));
  const mode = storageModeOf({ storage });
  const mails = compileMails(meta, title, compilation);
  if (!mode.keepsAnswers && !mails.length && !meta.export && !meta.webhook) {
    compiler.error(
      [meta.storage ? 'storage' : 'saveButton'],
      'This form stores nothing and has nowhere to deliver, so every answer would be lost.',
      'Add `email.recipients`, or set `storage: shared`.',
    );
  }
  if (meta.retention && !mode.retentionOf(meta)) {
    compiler.warn(['retention'], '`retention` applies only to the records of `storage: individual`.');
  }
  if (meta.listed && access)
    compiler.warn(['listed'], '`listed` is ignored, since a form with `access` does not give its title away.');
  if (mode.sharesOneRecord && knowsUser(access))
    compiler.warn(
      ['storage'],
      'With `storage: shared`, everyone who is let in sees and changes the same answers.',
      'Remove `storage` to give each person a record of their own.',
    );
  const saveButton = mode.keepsAnswers && meta.saveButton !== false;
  return {
    title,
    storage,
    ...compileRoutes(meta, compiler),
    taxonomy: meta.taxonomy ?? {},
    plugins: compilePlugins(meta, compilation),
    retention: meta.retention,
    ...compileInbox(meta, mode.hasPrivateLinks, compilation),
    ...compileAdmission(meta, mode.hasPrivateLinks, compilation),
    webhook: meta.webhook && compileWebhook(meta.webhook, compilation),
    mails,
    confirmation: meta.confirmation && compileConfirmation(meta.confirmation, title, compilation),
    logo: meta.logo && compiler.link(['logo'], meta.logo),
    css: meta.css && compiler.link(['css'], meta.css),
    tooltipStyle: meta.tooltip_style,
    success: meta.success ? compiler.withAnswers(['success'], compiler.markdown(['success'], meta.success)) : undefined,
    successUrl: compileSuccessUrl(meta, compilation),
    hasReview: meta.review,
    hasChallenge: meta.challenge,
    access,
    listed: meta.listed === true && !access,
    saveButton,
    buttons: compileButtons(meta.buttons, saveButton, compilation),
    drafts: meta.drafts ?? true,
    export: meta.export && compileExport(meta.export, compilation),
  };
}
