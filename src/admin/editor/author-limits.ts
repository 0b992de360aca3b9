import { isDeepStrictEqual } from 'node:util';
import type { Form } from '../../definition/form.ts';
import type { Step } from '../../engine/model.ts';
import { type Environment, variableNamedBy } from '../../files/environment.ts';
import { offsetOf, valueAtSteps } from '../../files/options.ts';
import { type Diagnostic, Report } from '../../files/report.ts';
import { readYaml, type Yaml } from '../../files/yaml.ts';
import { matchesPattern } from '../../site/accounts/accounts.ts';
import type { Settings } from '../../site/settings.ts';
import { activeTagsAdded } from './active-markup.ts';

/**
 * What an author who is no admin may not write, since it reaches beyond their form. They may keep whatever the published
 * form has, and add what `settings.authors` names.
 */

const SECRETS: Step[][] = [
  ['meta', 'access', 'password'],
  ['meta', 'webhook', 'secret'],
];

type Breach = [option: Step[], message: string, setting?: keyof Settings['authors']];

const documentOf = (text: string, report: Report = new Report('')): Yaml | undefined =>
  readYaml(Buffer.from(text), report);

function variableAt(option: Step[], document: Yaml | undefined): string | undefined {
  const written = valueAtSteps(document, option);
  return written?.kind === 'text' ? variableNamedBy(written.text) : undefined;
}

function isBelow(address: string, allowed: string): boolean {
  const [url, prefix] = [new URL(address), new URL(allowed)];
  return url.origin === prefix.origin && `${url.pathname}/`.startsWith(prefix.pathname.replace(/\/?$/, '/'));
}

const addressesIn = ({ routes, redirect }: Form): [option: Step[], address: string | undefined][] => [
  [['routes', 'default'], routes.default?.to],
  [['routes', 'canonical'], routes.canonical],
  ...routes.aliases.map(({ to }, index): [Step[], string] => [['routes', 'aliases', index], to]),
  [['redirect'], redirect?.to],
];

export class AuthorLimits {
  private readonly variables: Set<string | undefined>;

  constructor(
    private readonly allowed: Settings['authors'],
    private readonly published: { text: string; form?: Form },
  ) {
    const document = documentOf(published.text);
    const listed = allowed.variables.map((name) => variableNamedBy(name) ?? name);
    this.variables = new Set([...listed, ...SECRETS.map((option) => variableAt(option, document))]);
  }

  /** To compile with, so that no message tells whether another variable is set. */
  narrow(env: Environment): Environment {
    return Object.fromEntries(Object.entries(env).filter(([name]) => this.variables.has(name)));
  }

  /** `form` is missing where the text has other errors. */
  breachesIn(text: string, form: Form | undefined, file: string): Diagnostic[] {
    const report = new Report(file);
    const scratch = new Report(file);
    const document = documentOf(text, scratch);
    report.text = scratch.text;
    if (!document) return [];
    const breaches = [...this.ofVariables(document), ...(form ? this.ofSettings(form) : [])];
    for (const [option, message, setting] of breaches) {
      const more = setting ? ` or to allow this with the setting \`authors.${setting}\`` : '';
      report.error(
        offsetOf(document, option, 0),
        message,
        `Download your text, and ask an admin to publish it${more}.`,
      );
    }
    for (const tag of form ? activeTagsAdded(form, this.published.form) : []) this.reportTag(tag, report);
    return report.sorted();
  }

  private ofVariables(document: Yaml): Breach[] {
    const isForbidden = (name: string | undefined): boolean => name !== undefined && !this.variables.has(name);
    const message = 'This names an environment variable, and the site has not allowed authors to use that one.';
    return SECRETS.filter((option) => isForbidden(variableAt(option, document))).map((option) => [
      option,
      message,
      'variables',
    ]);
  }

  private ofSettings(form: Form): Breach[] {
    const breaches = [...this.ofWebhook(form), ...this.ofAddresses(form), ...this.ofPlugins(form)];
    if (form.export && ![this.published.form?.export, 'values.yaml'].includes(form.export))
      breaches.push([['export'], 'An author can export only `values.yaml`.']);
    return breaches.map(([option, ...rest]) => [['meta', ...option], ...rest]);
  }

  private ofWebhook({ webhook }: Form): Breach[] {
    if (!webhook || webhook.url === this.published.form?.webhook?.url) return [];
    if (this.allowed.webhooks.some((prefix) => isBelow(webhook.url, prefix))) return [];
    return [[['webhook', 'url'], 'The site has not allowed authors to post answers to this address.', 'webhooks']];
  }

  private ofAddresses(form: Form): Breach[] {
    const { form: published } = this.published;
    // A form that may lead to an address may not claim it for that reason.
    const keyOf = ([[name], address]: [Step[], string | undefined]): string => `${name} ${address}`;
    const kept = new Set(published ? addressesIn(published).map(keyOf) : []);
    const isListed = (address: string): boolean =>
      !/\.\.|%2e/i.test(address) && this.allowed.routes.some((pattern) => matchesPattern(address, pattern));
    return addressesIn(form).flatMap(([option, address]): Breach[] =>
      !address || kept.has(keyOf([option, address])) || isListed(address)
        ? []
        : [[option, `The site has not allowed authors to use the address ${address}.`, 'routes']],
    );
  }

  /** A plugin's settings may name anything, such as a file or another server. */
  private ofPlugins({ plugins }: Form): Breach[] {
    const before = this.published.form?.plugins ?? new Map<string, object>();
    return [...new Set([...plugins.keys(), ...before.keys()])]
      .filter((name) => !this.allowed.plugins.includes(name) && !isDeepStrictEqual(plugins.get(name), before.get(name)))
      .map((name) => [
        ['plugins', name],
        `The site has not allowed authors to change the settings of the plugin \`${name}\`.`,
        'plugins',
      ]);
  }

  private reportTag(tag: string, report: Report): void {
    const [opening = ''] = /^<\w+/.exec(tag) ?? [];
    const places = [tag, opening, 'javascript:'].map((sign) => report.text.toLowerCase().indexOf(sign.toLowerCase()));
    report.error(
      places.find((place) => place >= 0) ?? 0,
      `An author cannot add a script, a frame or other HTML that acts by itself, such as this \`${opening}>\`.`,
      'Download your text, and ask an admin to publish it.',
    );
  }
}
