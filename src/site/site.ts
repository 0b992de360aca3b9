import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { SiteForCompiler } from '../definition/source.ts';
import { Elements } from '../elements/registry.ts';
import { clockIn } from '../engine/clock.ts';
import type { Environment } from '../files/environment.ts';
import type { Logger } from '../files/logger.ts';
import { packagePath } from '../files/package.ts';
import { type Diagnostic, formatDiagnostic, PlainError } from '../files/report.ts';
import { Accounts } from './accounts/accounts.ts';
import { Catalogue } from './catalogue.ts';
import { EditorSettings } from './editor-settings.ts';
import { Languages } from './languages.ts';
import { Routing } from './routing/routing.ts';
import { readSettings, type Settings } from './settings.ts';

/** All that is read from a site's folder, apart from answers. Opening one writes nothing. */
export interface Site {
  settings: Settings;
  log: Logger;
  elements: Elements;
  languages: Languages;
  accounts: Accounts;
  editor: EditorSettings;
  catalogue: Catalogue;
  publicFolders: string[];
  routing: Routing;
  /** What compiling a definition needs. */
  forCompiler: SiteForCompiler;
  /** The date and time in the site's time zone. */
  clock(moment?: Date): string;
}

export interface SiteOptions {
  root: string;
  env: Environment;
  log: Logger;
  /** Takes the problems of the site's files. Without it they are logged, and an error in the settings is thrown. */
  onProblem?(diagnostic: Diagnostic): void;
}

export function openSite({ root: given, env, log, onProblem }: SiteOptions): Site {
  const root = resolve(given);
  const { settings, diagnostics } = readSettings(root, env);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length && !onProblem) throw new PlainError(errors.map(formatDiagnostic).join('\n'));
  if (!statSync(settings.dataDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new PlainError(
      `There is no folder ${settings.dataDir}. Make a site with \`formfolder init\`, or name one with --root.`,
    );
  }
  const tell =
    onProblem ??
    ((diagnostic: Diagnostic): void => {
      const { file, line, column, severity } = diagnostic;
      log[severity === 'error' ? 'error' : 'warn']({ file, line, column }, formatDiagnostic(diagnostic));
    });
  for (const diagnostic of diagnostics) tell(diagnostic);

  const elements = new Elements([join(root, 'views')]);
  const languages = new Languages(root, tell);
  const publicFolders = [join(root, 'public'), packagePath('public')];
  const language: SiteForCompiler['language'] = (code, stamps) => languages.get(code, stamps);
  const forCompiler = {
    elements,
    env,
    publicFolders,
    language,
    limits: settings.limits,
    hasProvider: settings.oidc !== undefined,
  };
  const catalogue = new Catalogue(settings, forCompiler, tell);
  const routing = new Routing(settings, catalogue);
  return {
    settings,
    log,
    elements,
    languages,
    accounts: new Accounts(settings, tell),
    editor: new EditorSettings(settings),
    forCompiler,
    catalogue,
    routing,
    publicFolders,
    clock: clockIn(settings.timeZone),
  };
}
