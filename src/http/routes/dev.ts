import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { RequestHandler } from 'express';
import { Stamps } from '../../files/stamps.ts';
import type { Variables } from '../../render/templates.ts';
import { checkValues } from '../../site/check.ts';
import type { Services } from '../../submission/services.ts';
import { queryOf } from '../request/address.ts';

/** `serve --dev`: pages show what is wrong with their files, and ask whether those have changed. */

const STARTED: number = Date.now();
const MOST_PUBLIC_FILES = 1000;

function versionOf(name: string, { catalogue, plugins, settings }: Services): string {
  const entry = catalogue.get(name);
  const folder = join(settings.root, 'public');
  const stamps = new Stamps();
  for (const file of entry?.form?.downloads ?? []) stamps.watch(join(settings.dataDir, name, file));
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  for (const file of files.slice(0, MOST_PUBLIC_FILES)) stamps.watch(join(folder, file));
  return [
    STARTED,
    entry?.stamps.signature,
    stamps.signature,
    plugins.templatesFor(entry?.form).currentVersion(),
  ].join();
}

function stateOf(name: string, services: Services): { version: string; diagnostics: object[] } {
  const entry = services.catalogue.get(name);
  const diagnostics = entry ? [...entry.diagnostics, ...checkValues(entry, services)] : [];
  return {
    diagnostics,
    version: createHash('sha256')
      .update(versionOf(name, services) + JSON.stringify(diagnostics))
      .digest('hex')
      .slice(0, 16),
  };
}

export function devVariables(name: string, services: Services): Variables {
  const entry = services.catalogue.get(name);
  const isStale = entry?.form && entry.isStale;
  return { dev: { name, isStale, ...stateOf(name, services) } };
}

export function devVersion(services: Services): RequestHandler {
  return (request, response) => {
    response
      .set('Cache-Control', 'no-store')
      .type('text')
      .send(stateOf(queryOf(request).get('form') ?? '', services).version);
  };
}
