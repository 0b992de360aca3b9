import { duration, readSwitch } from '../elements/options.ts';
import { entryOf, offsetOf } from '../files/options.ts';
import { Report } from '../files/report.ts';
import { readYaml, toData, type Yaml } from '../files/yaml.ts';
import { signsOfAccessIn, soundsLikeAccess, strayAccessIn } from './access-slips.ts';
import { META } from './schemas.ts';
import { storageModeOf, usualStorage } from './storage-modes.ts';

/** Looks something up in a definition without compiling it. Its mistakes are for the compiler to report. */

const read = (bytes: Buffer, report: Report): Yaml | undefined =>
  readYaml(bytes, report, { size: 4 * bytes.length + 4 * 1024 ** 2, depth: 500, lenient: true });

export function retentionWrittenIn(bytes: Buffer): number | undefined {
  const written = entryOf(entryOf(read(bytes, new Report('')), 'meta')?.value, 'retention')?.value;
  return written?.kind === 'text' ? duration.safeParse(written.text).data : undefined;
}

/** Who sees the form's one shared record. Gives nothing where it has none, or has moved. */
export function sharingWrittenIn(bytes: Buffer): 'everyone' | 'guests' | undefined {
  const document = read(bytes, new Report(''));
  const meta = entryOf(document, 'meta')?.value;
  const textOf = (name: string): string | undefined => {
    const written = entryOf(meta, name)?.value;
    return (written?.kind === 'text' && written.text) || undefined;
  };
  const access = entryOf(meta, 'access')?.value;
  const knowsPeople = access !== undefined && !entryOf(access, 'password');
  const storage =
    META.storage.safeParse(textOf('storage')).data ?? usualStorage(readSwitch(textOf('saveButton') ?? ''), knowsPeople);
  if (!document || textOf('redirect') || !storageModeOf({ storage }).sharesOneRecord) return undefined;
  return access ? 'guests' : 'everyone';
}

/** For a file whose `meta` cannot be read. A field may well be called `access`, so most lines inside `form` do not count. */
function mentionsAccess(text: string): boolean {
  const outsideForm = text.replace(/^form:.*(\n([ \t#].*)?$)*/im, '');
  const keys = Array.from(outsideForm.matchAll(/(?:^meta:|^|[{,])\s*["']?([\w-]+)/gm), ([, key = '']) => key);
  return keys.some(soundsLikeAccess) || /^\s+(meta:|access:( *[{\w]|\s+(password|sign)))/im.test(text);
}

/** Stands for an `access` that is there, and cannot be read. */
export const UNREADABLE_ACCESS = '?';

/** A text that changes whenever the author's wish for `access` does. It is empty where there is no sign of one. */
export function accessWrittenIn(bytes: Buffer): string {
  const report = new Report('');
  const document = read(bytes, report);
  const meta = entryOf(document, 'meta')?.value;
  if (document?.kind !== 'map' || report.hasErrors || (meta && meta.kind !== 'map'))
    return mentionsAccess(report.text) ? UNREADABLE_ACCESS : '';
  const form = entryOf(document, 'form')?.value;
  const belowForm = entryOf(form, 'access');
  const entries = [
    entryOf(meta, 'access'),
    entryOf(belowForm?.value, 'type') ? undefined : belowForm,
    entryOf(entryOf(form, 'meta')?.value, 'access'),
    ...strayAccessIn(document),
  ];
  const signs = [...entries.flatMap((entry) => (entry ? [toData(entry.value)] : [])), ...signsOfAccessIn(form)];
  return signs.length ? JSON.stringify(signs) : '';
}

/** Gives a function that finds an element's offset by its path, and gives `report` the file's text. */
export function elementFinder(bytes: Buffer, report: Report): (path: string) => number {
  const scratch = new Report('');
  const document = read(bytes, scratch);
  report.text = scratch.text;
  const stepsTo = (path: string): string[] => (path ? path.split('.') : []).flatMap((id) => ['children', id]).slice(1);
  return (path) => (document ? offsetOf(document, ['form', ...stepsTo(path)], 0) : 0);
}
