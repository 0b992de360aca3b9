import { join, resolve } from 'node:path';
import { z } from 'zod';
import { REDIRECT_CODES } from '../definition/redirect.ts';
import type { Smtp } from '../delivery/mail/settings.ts';
import { optional } from '../elements/common.ts';
import type { Parsed } from '../elements/element.ts';
import {
  flag,
  largeSize,
  listOf,
  type Option,
  oneOf,
  readSwitch,
  readWebAddress,
  scalar,
  size,
  text,
  webAddress,
  whole,
} from '../elements/options.ts';
import type { Environment } from '../files/environment.ts';
import { emptyMap, offsetOf, RAW, readOptions } from '../files/options.ts';
import { type Diagnostic, PlainError, Report, type SourcePosition } from '../files/report.ts';
import { Stamps } from '../files/stamps.ts';
import { readYaml } from '../files/yaml.ts';
import { EMAIL, smtpOf } from './mail-settings.ts';
import { OIDC, providerOf } from './provider-settings.ts';
import { type Rule, readRules } from './routing/rules.ts';

export const SETTINGS_FILE = 'conf/settings.local.yaml';
const MB: number = 1024 ** 2;

const timeZone: Option<string> = scalar('a time zone, such as Europe/Berlin', (written) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: written }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
});

/** A number of proxies, or their addresses. `true` is one proxy, since trusting all lets anyone pick an address. */
const trustProxy: Option<number | string[]> = listOf(text).transform((entries) => {
  const [first = ''] = entries;
  const hops = /^\d+$/.test(first) ? Number(first) : readSwitch(first);
  return hops === undefined ? entries.flatMap((entry) => entry.split(/[\s,]+/)) : Number(hops);
});

const origin: Option<string> = scalar(
  'the address of a site, such as https://www.example.org',
  (written) => readWebAddress(written)?.origin,
);

const frameSource: Option<string> = scalar('the address of a site, such as https://www.example.org', (written) => {
  if (/^'?(self|none)'?$/.test(written)) return `'${written.replaceAll("'", '')}'`;
  return /^[\w*.:/[\]-]+$/.test(written) ? written : undefined;
});

const LIMITS = {
  textLength: whole(1).default(100_000),
  fields: whole(1).default(20_000),
  bodySize: size.default(16 * MB),
  uploadSize: size.default(25 * MB),
  uploadCount: whole(1).default(50),
  pendingUploads: largeSize.default(2048 * MB),
  cloneRows: whole(1).default(500),
  definitionSize: size.default(4 * MB),
  definitionDepth: whole(1, 200).default(30),
  postsPerMinute: whole(0).default(300),
  confirmationsPerHour: whole(0).default(5),
};

/** What an author may add to a definition, beyond what its published file has. */
const AUTHORS = {
  variables: listOf(text).default([]),
  webhooks: listOf(webAddress).default([]),
  routes: listOf(text).default([]),
  plugins: listOf(text).default([]),
};

const port: Option<number> = whole(0, 65_535);

const SETTINGS = {
  host: text.default('127.0.0.1'),
  port: port.default(8181),
  dataDir: text.default('data'),
  email: EMAIL.prefault({}),
  oidc: OIDC.optional(),
  fileExporter: z.object({ dir: text.default('export') }).prefault({}),
  pdf: z.object({ paper: oneOf('a4', 'letter').default('a4') }).prefault({}),
  errorPageNotFound: text.optional(),
  errorPageGeneral: text.optional(),
  errorMessageNotFound: text.optional(),
  errorMessageGeneral: text.optional(),
  displayErrorDetails: flag.default(false),
  baseUrl: scalar('an address such as https://forms.example.org', (written) =>
    readWebAddress(written)?.href.replace(/\/$/, ''),
  ).optional(),
  trustProxy: trustProxy.optional(),
  timeZone: timeZone.optional(),
  database: text.optional(),
  frameAncestors: listOf(frameSource).default([]),
  allowedOrigins: listOf(origin).default([]),
  plugins: listOf(text).default([]),
  routes: RAW.optional(),
  redirects: RAW.optional(),
  pages: z
    .object({
      redirect_default_route: flag.default(false),
      redirect_default_code: scalar(REDIRECT_CODES.join(', '), (written) =>
        REDIRECT_CODES.find((code) => `${code}` === written),
      ).default(302),
      redirect_trailing_slash: flag.default(true),
    })
    .prefault({}),
  home: z.object({ alias: text.optional(), hide_in_urls: flag.default(false) }).prefault({}),
  editor: flag.default(false),
  authors: z.object(AUTHORS).prefault({}),
  limits: z.object(LIMITS).prefault({}),
};

export type Limits = Parsed<typeof LIMITS>;

/** Folders are absolute here. */
export interface Settings extends Omit<Parsed<typeof SETTINGS>, 'routes' | 'redirects'> {
  root: string;
  routes: Rule[];
  redirects: Rule[];
  /** Where `home` is set, for messages about it. */
  homePosition: SourcePosition;
  varDir: string;
  exportDir: string;
  smtp?: Smtp;
  secret?: string;
  adminPassword?: string;
  /** For the secrets that definitions name. */
  env: Environment;
}

function readFile(
  root: string,
  report: Report,
): Parsed<typeof SETTINGS> & Pick<Settings, 'homePosition'> & { emailAt: number; oidcAt: number } {
  const bytes = new Stamps().readYamlFile(join(root, SETTINGS_FILE))?.bytes;
  const value = (bytes && readYaml(bytes, report)) ?? emptyMap(0);
  const shape = { settings: optional(z.object(SETTINGS), '') };
  const { settings } = readOptions(
    { at: 0, value },
    shape,
    report,
    'the settings file, which keeps all under `settings`',
  ).options;
  return {
    ...(settings ?? z.object(SETTINGS).parse({})),
    emailAt: offsetOf(value, ['settings', 'email'], 0),
    oidcAt: offsetOf(value, ['settings', 'oidc'], 0),
    homePosition: report.locate(offsetOf(value, ['settings', 'home'], 0)),
  };
}

/** The settings of the site at `root`, with what is wrong in its file. The environment wins over the file. */
export function readSettings(root: string, env: Environment): { settings: Settings; diagnostics: Diagnostic[] } {
  // No line is quoted: a password may stand under a misspelt name.
  const report = new Report(SETTINGS_FILE, true);
  const { emailAt, oidcAt, ...written } = readFile(root, report);
  const envPort = env.PORT ? port.safeParse(env.PORT) : undefined;
  if (envPort?.error) throw new PlainError(`PORT ${envPort.error.issues[0]?.message}.`);
  const settings: Settings = {
    ...written,
    root,
    routes: readRules('routes', written.routes, report),
    redirects: readRules('redirects', written.redirects, report),
    host: env.HOST || written.host,
    port: envPort?.data ?? written.port,
    dataDir: resolve(root, env.DATA_DIR || written.dataDir),
    varDir: join(root, 'var'),
    exportDir: resolve(root, written.fileExporter.dir),
    smtp: smtpOf(written, env, (severity, message) => report[severity](emailAt, message)),
    oidc: providerOf(written.oidc, env, (message) => report.error(oidcAt, message)),
    env,
    database: env.DATABASE_URL || written.database,
    adminPassword: env.FORMFOLDER_ADMIN_PASSWORD || undefined,
    secret: env.FORMFOLDER_SECRET || undefined,
  };
  return { settings, diagnostics: report.sorted() };
}
