import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compileForm } from '../definition/compile.ts';
import type { Form } from '../definition/form.ts';
import { inAllLanguages } from '../definition/languages/translations.ts';
import type { SiteForCompiler } from '../definition/source.ts';
import { accessWrittenIn, retentionWrittenIn, UNREADABLE_ACCESS } from '../definition/unchecked.ts';
import { versionOf } from '../definition/version.ts';
import { errorCode } from '../files/durable.ts';
import { type Diagnostic, Report } from '../files/report.ts';
import { Stamps } from '../files/stamps.ts';

export interface CatalogueEntry {
  name: string;
  /** The last version that had no error, unless that lets others in than the file now asks for. */
  form?: Form;
  /** What the file says about `access`. While an earlier version is served, what that one said. */
  writtenAccess: string;
  /** The version on disk has an error. */
  isStale: boolean;
  /** What is wrong with the version on disk. */
  diagnostics: Diagnostic[];
  stamps: Stamps;
  /** The `retention` in a file that has an error, as far as it can be read. */
  writtenRetention?: number;
  /** The last few versions that this process has served, newest first. A page that is still open may be of one. */
  earlierForms?: Form[];
}

const MOST_EARLIER_FORMS = 5;

const versionIdsOf = (form: Form): string => `${inAllLanguages(form).map((each) => versionOf(each).id)}`;

function earlierFormsAfter(known: CatalogueEntry | undefined, form: Form | undefined): Form[] | undefined {
  if (!known?.form || !form) return known?.earlierForms;
  const others = [known.form, ...(known.earlierForms ?? [])].filter(
    (each) => versionIdsOf(each) !== versionIdsOf(form),
  );
  return others.slice(0, MOST_EARLIER_FORMS);
}

/** An author who protects a form and makes a slip must not go on serving the version that was open. */
function mayStandInFor({ writtenAccess }: CatalogueEntry, earlier: CatalogueEntry): boolean {
  if (!writtenAccess || writtenAccess === earlier.writtenAccess) return true;
  return writtenAccess === UNREADABLE_ACCESS && earlier.form?.access !== undefined;
}

/** Folders in which a form keeps answers hold no forms. */
const isFormFolder = (part: string, index: number): boolean =>
  /^[^._\\\0][^\\\0]*$/.test(part) && (index === 0 || !/^(uploads|submissions)$/.test(part));

export const isFormName = (name: string): boolean => name.split('/').every(isFormFolder);

const yamlFileIn = (folder: string, stem: string, stamps: Stamps): string | undefined =>
  [`${stem}.yaml`, `${stem}.yml`].map((file) => join(folder, file)).find((each) => stamps.watch(each));

/** The forms of a site. Each is compiled when it is first asked for, and again when one of its files has changed. */
export class Catalogue {
  private readonly entries: Map<string, CatalogueEntry> = new Map();

  constructor(
    private readonly folders: { root: string; dataDir: string },
    private readonly site: SiteForCompiler,
    private readonly onProblem: (diagnostic: Diagnostic) => void,
  ) {}

  get(name: string): CatalogueEntry | undefined {
    const known = this.entries.get(name);
    if (known?.stamps.current) return known;
    const entry = isFormName(name) ? this.load(name) : undefined;
    if (!entry) {
      this.entries.delete(name);
      return undefined;
    }
    if (entry.stamps.signature !== known?.stamps.signature) entry.diagnostics.forEach(this.onProblem);
    entry.earlierForms = earlierFormsAfter(known, entry.form);
    if (!entry.form && known?.form && mayStandInFor(entry, known))
      Object.assign(entry, { form: known.form, writtenAccess: known.writtenAccess });
    this.entries.set(name, entry);
    return entry;
  }

  /** Only one that this process has served lately is known. */
  earlierForm(name: string, versionId: string): Form | undefined {
    const forms = this.get(name)?.earlierForms?.flatMap(inAllLanguages);
    return forms?.find((form) => versionOf(form).id === versionId);
  }

  /** Compiles `bytes` as if they were the form's definition. Nothing is served from the result, and nothing is logged. */
  tryOut(name: string, bytes: Buffer, otherwise: Partial<SiteForCompiler> = {}): CatalogueEntry {
    const stamps = new Stamps();
    const report = this.reportOn(this.definitionPath(name, stamps));
    return this.compile({ name, bytes, report, stamps }, { ...this.site, ...otherwise });
  }

  /** Where the definition is, or would be. */
  definitionPath(name: string, stamps: Stamps = new Stamps()): string {
    const folder = join(this.folders.dataDir, name);
    return yamlFileIn(folder, 'config', stamps) ?? join(folder, 'config.yaml');
  }

  forget(): void {
    this.entries.clear();
  }

  all(): CatalogueEntry[] {
    return this.folderNames().flatMap((name) => this.get(name) ?? []);
  }

  /** Compiles no form, and so reports no mistakes. */
  formNames(): string[] {
    return this.folderNames().filter((name) => yamlFileIn(join(this.folders.dataDir, name), 'config', new Stamps()));
  }

  /** Every folder that could be a form. Links are followed, but not in circles. */
  folderNames(parent = '', above: string[] = []): string[] {
    const folder = join(this.folders.dataDir, parent);
    try {
      const real = realpathSync.native(folder);
      if (above.includes(real)) return [];
      const inside = readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() || entry.isSymbolicLink())
        .map((entry) => (parent ? `${parent}/${entry.name}` : entry.name))
        .filter(isFormName)
        .sort();
      return [parent, ...inside.flatMap((name) => this.folderNames(name, [...above, real]))].filter(Boolean);
    } catch {
      return [];
    }
  }

  private load(name: string): CatalogueEntry | undefined {
    const stamps = new Stamps();
    const path = yamlFileIn(join(this.folders.dataDir, name), 'config', stamps);
    if (!path) return undefined;
    const report = this.reportOn(path);
    return this.compile({ name, bytes: this.read(path, stamps, report), report, stamps }, this.site);
  }

  private reportOn(file: string): Report {
    const inSite = relative(this.folders.root, file);
    return new Report(inSite.startsWith('..') ? file : inSite);
  }

  private compile(
    { name, bytes, report, stamps }: { name: string; bytes?: Buffer; report: Report; stamps: Stamps },
    site: SiteForCompiler,
  ): CatalogueEntry {
    const folder = join(this.folders.dataDir, name);
    const livePath = yamlFileIn(folder, 'live', stamps);
    const liveReport = this.reportOn(livePath ?? '');
    const liveBytes = livePath && this.read(livePath, stamps, liveReport);
    const live = liveBytes ? { bytes: liveBytes, report: liveReport } : undefined;
    const form = bytes && compileForm({ name, folder, bytes, report, stamps, live }, site);
    const diagnostics = [...report.sorted(), ...liveReport.sorted()];
    const writtenRetention = bytes && !form ? retentionWrittenIn(bytes) : undefined;
    const isOpen = form && !form.access;
    const writtenAccess = isOpen ? '' : bytes ? accessWrittenIn(bytes) : UNREADABLE_ACCESS;
    return { name, form, isStale: !form, diagnostics, stamps, writtenRetention, writtenAccess };
  }

  private read(path: string, stamps: Stamps, report: Report): Buffer | undefined {
    try {
      if (statSync(path).size <= this.site.limits.definitionSize) return stamps.read(path);
      report.error(0, 'This file is too large (limits.definitionSize).');
    } catch (error) {
      report.error(0, `This file cannot be read (${errorCode(error)}).`);
    }
    return undefined;
  }
}
