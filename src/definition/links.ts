import { join, posix } from 'node:path';
import { decodeText } from '../files/decode.ts';
import { findInside, isOffered, isPublic } from '../files/inside.ts';
import type { Report } from '../files/report.ts';
import type { Stamps } from '../files/stamps.ts';
import { encodePath, MOUNT_PATH } from './form.ts';
import { variablesIn } from './style-names.ts';

const isElsewhere = (address: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/|#|\?|$)/i.test(address);

const LARGEST_READ_FILE: number = 4 * 1024 ** 2;

const STYLE_REFERENCE = /(url\(\s*|@import\s+(?=["']))(?:"([^"\n]*)"|'([^'\n]*)'|([^"'()\s]+))/gi;

function decodeIfEscaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The file that a relative address means, and its fragment. */
function splitAddress(address: string, from = '.'): [file: string, fragment: string] {
  const [, path = '', fragment = ''] = /^([^?#]*)[^#]*(.*)$/s.exec(address) ?? [];
  return [posix.join(from, decodeIfEscaped(path).replaceAll('\\', '/')), fragment];
}

const fileQuery = (file: string): string => `?file=${encodeURIComponent(file).replaceAll("'", '%27')}`;

/** Points a style sheet's relative addresses at the form's downloads, telling `found` of each file. */
export function relinkStyleSheet(css: string, name: string, found?: (file: string) => void): string {
  return css.replace(STYLE_REFERENCE, (whole, lead: string, ...spellings: (string | undefined)[]) => {
    const address = spellings[0] ?? spellings[1] ?? (spellings[2] as string);
    if (isElsewhere(address) || address.startsWith('/')) return whole;
    const [file, fragment] = splitAddress(address, posix.dirname(name));
    found?.(file);
    return `${lead}"${fileQuery(file)}${fragment}"`;
  });
}

/** Resolves the files that a definition names, and so learns which may be downloaded. */
export class Links {
  /** The variables of Bulma that the form's own style sheets use. */
  readonly styleVariables: Set<string> = new Set();

  constructor(
    private readonly form: { name: string; folder: string; isOffLimits?(file: string): boolean },
    private readonly publicFolders: string[],
    private readonly stamps: Stamps,
    private readonly report: Report,
    readonly downloads: Set<string> = new Set(),
  ) {}

  /** With `isFile`, an address that begins with `/` is a file of `public/`, and not some other page. */
  resolve(written: string, at: number, isFile: boolean): string {
    const address = written.trim();
    if (isElsewhere(address)) return address;
    if (address.startsWith('/')) {
      const [file] = splitAddress(address);
      if (isFile && !this.publicFolders.some((folder) => findInside(folder, file, isPublic))) {
        this.report.warn(at, `The file “${address}” is missing from the site's public/ folder.`);
      }
      return MOUNT_PATH + address;
    }
    // A name such as `50%.pdf` or `a#1.png` means the file of exactly that name, if there is one.
    const exact = isFile && findInside(this.form.folder, address, isOffered);
    const [file, fragment] = exact ? [posix.normalize(address), ''] : splitAddress(address);
    this.offer(file, at);
    return `${MOUNT_PATH}/download/${encodePath(this.form.name)}${fileQuery(file)}${fragment}`;
  }

  /** For a file that the definition is made from. Reading it does not offer it for download. */
  read(written: string, at: number): Buffer | undefined {
    const file = posix.normalize(written.trim().replaceAll('\\', '/'));
    if (this.refusesAsOffLimits(file, at)) return undefined;
    const isAllowed = !/(^|\/)\.|^\//.test(file) && isOffered(file);
    const found = isAllowed ? findInside(this.form.folder, file, isOffered) : undefined;
    if (found && found.size <= LARGEST_READ_FILE) return this.stamps.read(found.path);
    if (isAllowed) this.stamps.watch(join(this.form.folder, file));
    if (found) this.report.error(at, `The file “${file}” is larger than ${LARGEST_READ_FILE / 1024 ** 2} MB.`);
    else if (isAllowed)
      this.report.error(at, `The file “${file}” is missing from the form's folder.`, 'Capital letters count.');
    else
      this.report.error(at, `“${file}” cannot be used.`, "Name a file inside the form's folder that holds no answers.");
    return undefined;
  }

  private refusesAsOffLimits(file: string, at: number): boolean {
    if (!this.form.isOffLimits?.(file)) return false;
    this.report.error(at, `“${file}” belongs to a form that is not yours.`, 'Upload a file of your own.');
    return true;
  }

  private offer(file: string, at: number): void {
    if (this.downloads.has(file) || this.refusesAsOffLimits(file, at)) return;
    if (/(^|\/)\./.test(file) || !isOffered(file)) {
      const hint = "Only files inside the form's folder are, and never definitions, answers or uploads.";
      this.report.warn(at, `“${file}” is not served.`, hint);
      return;
    }
    this.downloads.add(file);
    const found = findInside(this.form.folder, file, isOffered);
    if (!found) {
      this.stamps.watch(join(this.form.folder, file));
      const hint = file.startsWith('www.') ? 'A web address begins with https://.' : 'Capital letters count.';
      this.report.warn(at, `The file “${file}” is missing from the form's folder.`, hint);
    } else if (/\.css$/i.test(file)) {
      const css = decodeText(this.stamps.read(found.path) ?? Buffer.alloc(0));
      for (const name of variablesIn(css)) this.styleVariables.add(name);
      relinkStyleSheet(css, file, (inner) => this.offer(inner, at));
    }
  }
}
