import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { contentsOf } from '../delivery/contents.ts';
import type { NamedFile } from '../delivery/kept-files.ts';
import { formatSize } from '../elements/upload/value.ts';
import { writeDurably } from '../files/durable.ts';
import { PlainError } from '../files/report.ts';
import { describeEntry, noSuchEntry, printable } from './outbox.ts';
import { withStore } from './usage.ts';

/** A visitor chose the name, so it is made safe for any system. No file that is there is replaced. */
function freePath(folder: string, given: string): string {
  const { name, ext } = parse(given.replace(/[<>:"/\\|?*\p{Cc}]/gu, '_').replace(/^\./, '_'));
  // File systems count bytes, and a temporary name is made from this one.
  const stem = [...name].slice(0, 45).join('');
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${stem}${copy > 1 ? ` (${copy})` : ''}${ext.slice(0, 11)}`);
    if (!existsSync(path)) return path;
  }
}

async function save({ name, content }: NamedFile, folder: string): Promise<string> {
  const path = freePath(folder, name);
  await writeDurably(path, content.open()).catch((error: Error) => {
    throw new PlainError(`${path} could not be written: ${error.message}`);
  });
  return path;
}

export const showFromOutbox = (id: string, options: { root: string; files?: string }): Promise<void> =>
  withStore(options, async (site, store) => {
    const delivery = await store.outbox.open(id);
    if (!delivery) {
      const unreadable = (await store.outbox.list()).find((entry) => entry.id === id);
      throw unreadable ? new PlainError(unreadable.lastError) : noSuchEntry(id);
    }
    const { details, text, files, keptUntil } = await contentsOf(delivery);
    console.log(describeEntry(delivery.entry, site, keptUntil));
    if (details.length)
      console.log(`\n${details.map(({ label, value }) => printable(`${label}: ${value}`)).join('\n')}`);
    if (text) console.log(`\n${text.trimEnd().split('\n').map(printable).join('\n')}`);
    if (!files.length) return;
    console.log('\nFiles');
    for (const file of files) {
      const path = options.files ? await save(file, options.files) : file.content.path;
      const size = formatSize(file.content.size, site.languages.standard.locale);
      console.log(printable(`- ${file.name} (${size})${path ? `: ${path}` : ''}`));
    }
    if (!options.files) console.log('Add `--files FOLDER` to save them under their own names.');
  });
