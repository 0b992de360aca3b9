import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Form } from '../../definition/form.ts';
import { errorCode } from '../../files/durable.ts';
import { type Diagnostic, Report } from '../../files/report.ts';
import type { Stamps } from '../../files/stamps.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { checkValues } from '../../site/check.ts';
import { checkRouting } from '../../site/routing/check.ts';
import { hasOtherInstances } from '../../storage/instances.ts';
import { Turns } from '../../storage/turns.ts';
import type { Screen } from '../screen.ts';
import { AuthorLimits } from './author-limits.ts';
import { canBeWritten, isLink, textOfDefinition } from './definition-file.ts';
import { CLASH_MARK } from './differences.ts';
import { mistakeInSpelling, rivalOf } from './form-names.ts';
import { digestOfCopy, WorkingCopies, type WorkingCopy } from './working-copies.ts';

/** What `check` would say of a text, and what this person may not write. */
export interface Examination {
  /** Missing where the text has an error. One in `live.yaml` or `values.yaml` does not count. */
  form?: Form;
  diagnostics: Diagnostic[];
  stamps: Stamps;
}

const turns: Turns = new Turns();

export const workingCopiesOf = ({ staff, services }: Screen): WorkingCopies =>
  new WorkingCopies(`${staff?.name}`, services.store.shelves);

/** Those of which this person has a text of their own. */
export async function unpublishedFormsOf(screen: Screen): Promise<string[]> {
  return (await workingCopiesOf(screen).formNames()).filter((name) => screen.scope.writes(name));
}

function clashesIn(text: string, file: string): Diagnostic[] {
  const report = Object.assign(new Report(file), { text });
  for (let at = text.indexOf(CLASH_MARK); at >= 0; at = text.indexOf(CLASH_MARK, at + 1))
    report.error(
      at,
      'You and someone else have changed the same lines.',
      'Copy what you want to keep of theirs into yours. Then delete this line and their lines below it.',
    );
  return report.diagnostics;
}

/** One person's work on one form, which need not have been published yet. Whoever makes one has asked the scope. */
export class Desk {
  readonly path: string;
  readonly folder: string;
  /** The definition, as diagnostics name it. */
  readonly file: string;
  readonly publishedText: string;

  constructor(
    readonly screen: Screen,
    readonly name: string = screen.formName,
  ) {
    const { catalogue, settings } = screen.services;
    this.path = catalogue.definitionPath(name);
    this.folder = dirname(this.path);
    const inSite = relative(settings.root, this.path);
    this.file = inSite.startsWith('..') ? this.path : inSite;
    try {
      this.publishedText = textOfDefinition(this.path);
    } catch (error) {
      throw new HttpError(409, `The server cannot read ${this.file} (${errorCode(error)}).`);
    }
  }

  get isPublished(): boolean {
    return existsSync(this.path);
  }

  /** The one that is being served. */
  get publishedForm(): Form | undefined {
    return this.screen.services.catalogue.get(this.name)?.form;
  }

  /** The variables of `admin/editor/frame.njk`. */
  get variables(): object {
    const { name, isPublished, screen } = this;
    return {
      section: 'forms',
      subject: { name, isPublished, title: this.publishedForm?.title ?? name, reads: screen.scope.has(name) },
    };
  }

  workingCopy(): Promise<WorkingCopy | undefined> {
    return workingCopiesOf(this.screen).of(this.name);
  }

  /** Whether this person has typed another text elsewhere, since the page that has `seen` was made. */
  async hasRivalOf({ text, tab }: WorkingCopy, seen: string): Promise<boolean> {
    const kept = await this.workingCopy();
    return kept !== undefined && kept.text !== text && digestOfCopy(kept.text) !== seen && (!tab || kept.tab !== tab);
  }

  /** A text that is the file's own is no work to keep. */
  async keep({ text, base, tab }: WorkingCopy, isGood: boolean): Promise<void> {
    const copies = workingCopiesOf(this.screen);
    if (text === this.publishedText && this.isPublished) return copies.discard(this.name);
    const earlier = isGood ? undefined : await this.workingCopy();
    const lastGood = isGood ? undefined : (earlier?.lastGood ?? earlier?.text ?? this.publishedText);
    return copies.keep(this.name, { text, base, lastGood, tab });
  }

  /** A folder below this one may be a form that is someone else's. */
  isOffLimits(file: string): boolean {
    const { scope, services } = this.screen;
    for (let inner = dirname(file); inner !== '.' && !/^(\.\.|\/)/.test(inner); inner = dirname(inner)) {
      const name = `${this.name}/${inner}`;
      if (existsSync(services.catalogue.definitionPath(name)) && !scope.writes(name))
        return !this.publishedForm?.downloads.has(file);
    }
    return false;
  }

  examine(text: string): Examination {
    const { name, file, screen } = this;
    const { services, scope } = screen;
    const published = { text: this.publishedText, form: this.publishedForm };
    const limits = scope.isAdmin ? undefined : new AuthorLimits(services.editor.authors, published);
    const narrowed = limits && { env: limits.narrow(services.settings.env), isOffLimits: this.isOffLimits.bind(this) };
    const entry = services.catalogue.tryOut(name, Buffer.from(text), narrowed);
    const breaches = [...clashesIn(text, file), ...(limits?.breachesIn(text, entry.form, file) ?? [])];
    const ofWholeSite =
      entry.form && !breaches.length
        ? [...checkRouting([entry.form], false, services), ...checkValues(entry, services)]
        : [];
    // The compiler takes a variable that is not allowed for one that is not set.
    const isOverruled = (other: Diagnostic): boolean =>
      other.file === file && breaches.some(({ line }) => line === other.line);
    const diagnostics = [...entry.diagnostics.filter((each) => !isOverruled(each)), ...breaches, ...ofWholeSite]
      .filter((each) => scope.has(name) || !each.file.endsWith('values.yaml'))
      .sort((a, b) => Number(b.file === file) - Number(a.file === file) || a.line - b.line);
    const hasError = diagnostics.some((each) => each.severity === 'error' && each.file === file);
    return { form: hasError ? undefined : entry.form, diagnostics, stamps: entry.stamps };
  }

  /** Runs `work` while nobody else changes the form's folder through the editor. Only a lone instance changes any. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    return turns.take(this.folder, work);
  }

  /** Why nothing can be written to the form's folder from here. */
  async obstacle(path: string = this.path): Promise<string | undefined> {
    const ofName = this.isPublished
      ? undefined
      : (mistakeInSpelling(this.name) ?? rivalOf(this.name, this.screen.services));
    if (ofName) return ofName;
    if (await hasOtherInstances(this.screen.services.store))
      return 'This site runs on several servers, and each has its own copy of the forms.';
    if (isLink(path)) return `${this.file} is a link to another file.`;
    return canBeWritten(path)
      ? undefined
      : `The server may not write to ${join(dirname(this.file), relative(this.folder, path))}.`;
  }
}
