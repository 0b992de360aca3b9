import { styleText } from 'node:util';
import type { Diagnostic } from '../files/report.ts';
import { openPluggedSite } from '../plugins/load.ts';
import { checkNearMisses, checkTemplates, checkValues, loadOwnLanguages } from '../site/check.ts';
import { checkRouting } from '../site/routing/check.ts';
import { checkStoredAnswers } from './check-answers.ts';
import { count, findForm, TERMINAL_LOG } from './usage.ts';

const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;

function format({ file, line, column, severity, message, hint, source }: Diagnostic): string {
  const lines = [
    `${paint('bold', `${file}:${line}:${column}`)}: ${paint(severity === 'error' ? 'red' : 'yellow', severity)}: ${message}`,
  ];
  if (source.trim()) {
    const gutter = ' '.repeat(`${line}`.length);
    lines.push(`  ${line} | ${source}`, `  ${gutter} | ${source.slice(0, column - 1).replace(/[^\t]/g, ' ')}^`);
  }
  if (hint) lines.push(`  ${hint}`);
  return `${lines.join('\n')}\n`;
}

export async function check(names: string[], { root, json }: { root: string; json?: boolean }): Promise<void> {
  // A language file is read once for each language that builds on it, and a fresh file more than once.
  const found = new Map<string, Diagnostic>();
  const onProblem = (diagnostic: Diagnostic): void => void found.set(JSON.stringify(diagnostic), diagnostic);
  const site = await openPluggedSite({ root, env: process.env, log: TERMINAL_LOG, onProblem });
  const entries = names.length ? names.map((name) => findForm(name, site)) : site.catalogue.all();
  for (const entry of entries) checkValues(entry, site).forEach(onProblem);
  const compiled = entries.flatMap(({ form }) => form ?? []);
  (await checkStoredAnswers(compiled, site)).forEach(onProblem);
  checkRouting(compiled, !names.length, site).forEach(onProblem);
  checkTemplates(site).forEach(onProblem);
  if (!names.length) {
    const forms = new Set(entries.map(({ name }) => name));
    loadOwnLanguages(site);
    site.accounts.diagnostics.forEach(onProblem);
    for (const name of site.catalogue.folderNames())
      if (!forms.has(name)) checkNearMisses(name, site).forEach(onProblem);
  }

  const diagnostics = [...found.values()];
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const result = diagnostics.length
    ? `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`
    : 'no problems';
  console.log(
    json
      ? JSON.stringify(diagnostics, null, 2)
      : [...diagnostics.map(format), `Checked ${count(entries.length, 'form')}: ${result}.`].join('\n'),
  );
  if (errors) process.exitCode = 1;
}
