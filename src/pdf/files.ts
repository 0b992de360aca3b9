import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unescape as decodeEscapes } from 'node:querystring';
import { MOUNT_PATH } from '../definition/form.ts';
import { PICTURE_ENDING } from '../elements/upload/attachment.ts';
import { formatSize } from '../elements/upload/value.ts';
import type { Attachment, Locale } from '../engine/model.ts';
import { type FoundFile, findInside, isOffered, isPublic } from '../files/inside.ts';
import type { Content } from '../storage/store.ts';
import type { PdfSite } from './content.ts';
import type { Ask } from './typesetter.ts';

/** The uploads and the author's pictures, as a PDF lists and shows them. */

export type FileFinder = (key: string) => Promise<Content | undefined>;

export interface PlacedPicture {
  /** Where the template finds it. */
  path: string;
  /** In pixels. */
  width: number;
  height: number;
}

export interface ListedFile {
  name: string;
  /** Both are `null` for a file that has gone missing. */
  size: string | null;
  sha256: string | null;
  picture: PlacedPicture | null;
}

/** A larger one is listed only, since a picture must be whole in memory to be scaled. */
const LARGEST_PICTURE: number = 50 * 1024 ** 2;

export class PdfFiles {
  /** Scaled down, by their paths. */
  readonly pictures: Map<string, Buffer> = new Map();
  readonly warnings: Set<string> = new Set();
  private readonly byAddress: Map<string, PlacedPicture | null> = new Map();

  constructor(
    private readonly find: FileFinder,
    private readonly ask: Ask,
    private readonly formName: string,
    private readonly locale: Locale,
    private readonly site: PdfSite,
  ) {}

  async upload({ file: name, key = '' }: Pick<Attachment, 'file' | 'key'>): Promise<ListedFile> {
    const content = await this.find(key);
    if (!content) return { name, size: null, sha256: null, picture: null };
    const isShown = PICTURE_ENDING.test(key) && content.size <= LARGEST_PICTURE;
    const [digest, chunks] = [createHash('sha256'), [] as Buffer[]];
    for await (const chunk of content.open()) {
      digest.update(chunk);
      if (isShown) chunks.push(chunk);
    }
    const picture = isShown ? await this.place(Buffer.concat(chunks), false) : null;
    return { name, size: formatSize(content.size, this.locale), sha256: digest.digest('hex'), picture };
  }

  /** Nothing is fetched from another site. */
  async authorsPicture(address: string): Promise<PlacedPicture | null> {
    if (!this.byAddress.has(address)) {
      const bytes = await this.read(address);
      const picture = bytes ? await this.place(bytes, true) : null;
      const name = address.replace(MOUNT_PATH, '').slice(0, 200);
      const advice = "A PDF takes pictures from the form's folder and from public/.";
      if (!picture) this.warnings.add(`The picture ${name} is left out, since it cannot be read. ${advice}`);
      this.byAddress.set(address, picture);
    }
    return this.byAddress.get(address) ?? null;
  }

  private async read(address: string): Promise<Buffer | undefined> {
    const [, base64] = /^data:image\/[^,]*;base64,(.*)/is.exec(address) ?? [];
    if (base64) return Buffer.from(base64, 'base64');
    const found = address.startsWith(MOUNT_PATH) ? this.locate(address.slice(MOUNT_PATH.length)) : undefined;
    return found && found.size <= LARGEST_PICTURE ? readFile(found.path) : undefined;
  }

  private locate(address: string): FoundFile | undefined {
    const [path = '', query] = address.replace(/#.*/s, '').split('?');
    const file = path.startsWith('/download/') && new URLSearchParams(query).get('file');
    if (file) return findInside(join(this.site.settings.dataDir, this.formName), file, isOffered);
    const name = decodeEscapes(path.slice(1));
    return this.site.publicFolders.map((folder) => findInside(folder, name, isPublic)).find(Boolean);
  }

  private async place(bytes: Buffer, mayBeSvg: boolean): Promise<PlacedPicture | null> {
    const scaled = await this.ask('scale', { bytes, mayBeSvg });
    if (!scaled) return null;
    const path = `/_pictures/${this.pictures.size}.${scaled.ending}`;
    this.pictures.set(path, scaled.bytes);
    return { path, width: scaled.width, height: scaled.height };
  }
}
