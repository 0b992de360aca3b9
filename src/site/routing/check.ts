import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Form } from '../../definition/form.ts';
import { isLocal, pathAndQueryOf, type Target } from '../../definition/redirect.ts';
import { findInside, isPublic } from '../../files/inside.ts';
import type { Diagnostic } from '../../files/report.ts';
import type { Site } from '../site.ts';
import { MOST_HOPS } from './routing.ts';
import { applyRule, type Rule } from './rules.ts';

/** The mistakes in routing that show only with all forms and rules together. */

const at = ({ position }: Target, severity: Diagnostic['severity'], message: string): Diagnostic => ({
  ...position,
  severity,
  message,
});

/** Stands for whatever a pattern captures, so that its target can be followed. */
const SAMPLES = ['x', '1'];
const sampled = ({ to }: Target): string[] => SAMPLES.map((sample) => to.replace(/\$[1-9]/g, sample));

function follow(start: string, { routing, publicFolders }: Site): 'found' | 'missing' | 'loop' {
  let address = start;
  for (let hops = 0; hops <= MOST_HOPS; hops++) {
    const { path, query } = pathAndQueryOf(address);
    if (!isLocal(address) || /^\/(_|download\/)/.test(path)) return 'found';
    if (publicFolders.some((folder) => findInside(folder, path.slice(1), isPublic))) return 'found';
    const next = routing.resolve(path, query);
    if (!next || 'entry' in next) return next || path === '/' ? 'found' : 'missing';
    address = next.to;
  }
  return 'loop';
}

function goesRound(start: string, { routing, settings }: Site): boolean {
  let path: string | undefined = start;
  for (let hops = 0; hops <= MOST_HOPS; hops++) {
    if (!path || routing.formAt(path)) return false;
    const from: string = path;
    path = settings.routes.map((rule) => applyRule(rule, from)).find(Boolean);
  }
  return true;
}

function checkTarget(target: Target, isAlias: boolean, site: Site): Diagnostic[] {
  const samples = sampled(target);
  if (samples.some((sample) => (isAlias ? goesRound(sample, site) : follow(sample, site) === 'loop'))) {
    return [at(target, 'error', `${target.to} leads round in a loop.`)];
  }
  const { routing, catalogue, publicFolders } = site;
  const [fixed = ''] = target.to.split('$');
  const leadsSomewhere = (address: string): boolean =>
    isAlias ? Boolean(routing.formLedTo(address)) : follow(address, site) === 'found';
  const beginsSomewhere = (): boolean =>
    catalogue.all().some(({ name }) => `/${name}`.startsWith(fixed)) ||
    (!isAlias && publicFolders.some((folder) => existsSync(join(folder, dirname(`${fixed}x`)))));
  if (samples.some(leadsSomewhere) || (fixed !== target.to && beginsSomewhere())) return [];
  if (isAlias) return [at(target, 'error', `There is no form at ${target.to}.`)];
  return [
    {
      ...at(target, 'warning', `There is no form at ${target.to}.`),
      hint: 'That is fine if a plugin or another app answers there.',
    },
  ];
}

function checkRule(rule: Rule, isAlias: boolean, site: Site): Diagnostic[] {
  const owner = site.routing.formAt(rule.written);
  const unused = owner
    ? [at(rule.target, 'warning', `This is never used, because the form ${owner.name} has that address.`)]
    : [];
  return [...unused, ...checkTarget(rule.target, isAlias, site)];
}

function checkForm(form: Form, site: Site): Diagnostic[] {
  const { routes, redirect, name } = form;
  const taken = [routes.default ?? [], routes.aliases].flat().flatMap((claim) => {
    const owner = site.routing.formAt(claim.to)?.name;
    return owner && owner !== name
      ? [at(claim, 'error', `The forms ${name} and ${owner} both claim ${claim.to}; ${owner} gets it.`)]
      : [];
  });
  return [...taken, ...(redirect ? checkTarget(redirect, false, site) : [])];
}

function checkHome(forms: Form[], { settings, routing, catalogue }: Site): Diagnostic[] {
  const { home } = routing;
  const target = { to: '', position: settings.homePosition };
  if (home && !catalogue.get(home))
    return [at(target, 'error', `\`home.alias\` names no form: there is none at /${home}.`)];
  const below = forms.filter(({ name }) => settings.home.hide_in_urls && name.startsWith(`${home}/`));
  return below.flatMap(({ name }) => {
    const other = catalogue.get(name.slice(`${home}/`.length))?.name;
    return other
      ? [
          at(
            target,
            'error',
            `With \`hide_in_urls\`, the forms ${name} and ${other} both claim /${other}; ${other} gets it.`,
          ),
        ]
      : [];
  });
}

export function checkRouting(forms: Form[], isWholeSite: boolean, site: Site): Diagnostic[] {
  const { routes, redirects } = site.settings;
  const ofForms = forms.flatMap((form) => checkForm(form, site));
  if (!isWholeSite) return ofForms;
  return [
    ...routes.flatMap((rule) => checkRule(rule, true, site)),
    ...redirects.flatMap((rule) => checkRule(rule, false, site)),
    ...checkHome(forms, site),
    ...ofForms,
  ];
}
