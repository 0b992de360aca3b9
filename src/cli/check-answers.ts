import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { orphansInAll } from '../admin/orphans.ts';
import type { Form } from '../definition/form.ts';
import { elementFinder } from '../definition/unchecked.ts';
import { type Diagnostic, Report } from '../files/report.ts';
import type { Site } from '../site/site.ts';
import { openStoreToLook } from '../storage/open.ts';
import type { Store } from '../storage/store.ts';
import { progressLine } from './progress.ts';
import { count } from './usage.ts';

async function checkAnswersOf(form: Form, site: Site, store: Store): Promise<Diagnostic[]> {
  const { sent, drafts } = await store.submissions.tally(form);
  const showProgress = progressLine(`Reading the answers of ${form.name}`);
  let done = 0;
  const orphans = await orphansInAll(form, site, store, () => showProgress(++done / (sent + drafts + 1)));
  if (done) showProgress(1);
  const file = ['config.yaml', 'config.yml'].map((name) => join(form.folder, name)).find((path) => existsSync(path));
  if (!orphans.length || !file) return [];
  const inSite = relative(site.settings.root, file);
  const report = new Report(inSite.startsWith('..') ? file : inSite);
  const offsetOfElement = elementFinder(readFileSync(file), report);
  for (const { target, records, message, hint } of orphans)
    report.warn(offsetOfElement(target), `${message} That concerns ${count(records, 'record')}.`, hint);
  return report.sorted();
}

/** Warns of stored answers that no field shows. Definitions can be checked where their database is out of reach. */
export async function checkStoredAnswers(forms: Form[], site: Site): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  let store: Store | undefined;
  try {
    store = await openStoreToLook(site.settings);
    for (const form of forms) diagnostics.push(...(await checkAnswersOf(form, site, store)));
  } catch (error) {
    console.error(`The stored answers were not checked. ${(error as Error).message}`);
  } finally {
    await store?.close();
  }
  return diagnostics;
}
