import { domainToASCII } from 'node:url';
import { readSwitch } from '../elements/options.ts';
import { secretMeantBy, variableNamedBy } from '../files/environment.ts';
import { entryOf, fold } from '../files/options.ts';
import type { Report } from '../files/report.ts';
import { suggest } from '../files/suggest.ts';
import { isBlank, type Yaml, type YamlEntry } from '../files/yaml.ts';
import { type StrayAccess, strayAccessIn } from './access-slips.ts';
import type { Access } from './form.ts';
import type { SiteForCompiler } from './source.ts';

/**
 * Reads `meta.access`. Any slip here is an error, since to ignore it would let more people in than the author meant.
 * No message repeats a value, which may be a password.
 */

type SiteSecrets = Pick<SiteForCompiler, 'env' | 'hasProvider'>;

const KINDS = ['password', 'invitation', 'sign_in'];
const OPTIONS = [...KINDS, 'domains', 'once'];
const WAYS =
  'Write `access: invitation`, `access: {password: $NAME}` or `access: {sign_in: true}`. For an open form, remove `access`.';

const textOf = (value: Yaml): string => (value.kind === 'text' && !isBlank(value) ? value.text.trim() : '');

function readPassword({ at, value }: YamlEntry, { env = {} }: SiteSecrets, report: Report): Access {
  const [written, variable] = [textOf(value), variableNamedBy(textOf(value))];
  const password = secretMeantBy(written, env) ?? '';
  // Such a word may have been meant as the password itself, so the message must not repeat it.
  if (!password && variable === written)
    report.error(
      at,
      'A word in capitals with an underscore names an environment variable, and none of this name is set.',
      'Set it and restart the server. If you meant the password itself, choose one that also has small letters.',
    );
  else if (!password && variable)
    report.error(
      at,
      `The environment variable ${variable}, which holds the form's password, is not set.`,
      'Set it and restart the server, or write the password out.',
    );
  else if (!password)
    report.error(
      at,
      '`password` is empty, or is no text.',
      'Put it in quotes if it begins with a sign such as # or [.',
    );
  return { kind: 'password', password };
}

function readDomains({ at, value }: YamlEntry, report: Report): string[] {
  const written = (value.kind === 'list' ? value.items : [value]).flatMap((item) => textOf(item).split(/\s*,\s*/));
  const domains = written.map((domain) => (/[/:]/.test(domain) ? '' : domainToASCII(domain.replace(/^@/, ''))));
  if (!domains.length || !domains.every((domain) => /^[a-z\d-]+(\.[a-z\d-]+)*$/.test(domain)))
    report.error(at, '`domains` must list what follows the @ of an address, as in `domains: [example.org]`.');
  return domains;
}

function readOnce({ at, value }: YamlEntry, report: Report): boolean | undefined {
  const isOnce = readSwitch(textOf(value));
  if (isOnce === undefined) report.error(at, '`once` must be true or false.');
  return isOnce;
}

function readSignIn(options: Yaml, at: number, { hasProvider }: SiteSecrets, report: Report): Access {
  const [domains, once] = [entryOf(options, 'domains'), entryOf(options, 'once')];
  if (!hasProvider)
    report.error(
      at,
      'This form needs a sign-in, but the site has no provider.',
      'Add `oidc` to conf/settings.local.yaml, and restart the server.',
    );
  return { kind: 'sign_in', domains: domains && readDomains(domains, report), isOnce: once && readOnce(once, report) };
}

function checkOptionNames(options: Yaml, kind: string | undefined, report: Report): void {
  const seen = new Set<string>();
  for (const [key, { at }] of options.kind === 'map' ? options.entries : []) {
    const name = OPTIONS.find((option) => fold(option) === fold(key));
    if (!name) report.error(at, 'This is not an option of `access`.', suggest(key, OPTIONS) ?? WAYS);
    else if (seen.has(name)) report.error(at, `Duplicate key: \`${name}\` is given twice.`, 'Remove one.');
    else if (kind && KINDS.includes(name) && name !== kind)
      report.error(at, `A form takes \`${kind}\` or \`${name}\`, and not both.`);
    else if (kind && kind !== 'sign_in' && !KINDS.includes(name))
      report.error(at, `\`${name}\` works only with \`sign_in: true\`.`);
    seen.add(name ?? key);
  }
}

function readAccess({ at, value }: YamlEntry, site: SiteSecrets, report: Report): Access | undefined {
  const word = ['invitation', 'sign_in'].find((each) => fold(each) === fold(textOf(value)));
  const kind = word ?? KINDS.find((each) => entryOf(value, each));
  const entry = kind === undefined ? undefined : entryOf(value, kind);
  checkOptionNames(value, kind, report);
  if (kind === 'password' && entry) return readPassword(entry, site, report);
  if (!kind || (entry && !readSwitch(textOf(entry.value)))) {
    report.error(at, '`access` does not say who may fill this form in.', WAYS);
    return undefined;
  }
  return kind === 'invitation' ? { kind } : readSignIn(value, entry?.at ?? at, site, report);
}

export function reportStrayAccess(strays: StrayAccess[], report: Report): void {
  for (const { key, at, isInText } of strays)
    report.overrule(
      at,
      isInText
        ? `\`access\` is indented so far that it is part of the text of \`${key}\`, so the form is not served.`
        : `\`${key}\` would not protect this form, so the form is not served.`,
      `\`access\` stands directly below \`meta\`. ${WAYS}`,
    );
}

export function compileAccess(document: Yaml, site: SiteSecrets, report: Report): Access | undefined {
  reportStrayAccess(strayAccessIn(document), report);
  const entry = entryOf(entryOf(document, 'meta')?.value, 'access');
  return entry && readAccess(entry, site, report);
}
