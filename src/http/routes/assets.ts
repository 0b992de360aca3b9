import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import type { RequestHandler } from 'express';
import { ignoreMissing } from '../../files/durable.ts';
import { ASSET_FOLDER, assetPath } from '../../render/assets.ts';
import { additionsIn, sheetWith } from '../../render/styles/sheets.ts';
import { type Encoding, encodingFor } from '../reply/compression.ts';
import { queryOf } from '../reply/send.ts';

const SUFFIXES = { br: '.br', gzip: '.gz', identity: '' };
/** Anyone can ask for a sheet with other additions, so only so many are kept. */
const MOST_KEPT = 200;

async function load(name: string, added: string[], encoding: Encoding): Promise<Buffer | undefined> {
  if (!added.length) return readFile(`${ASSET_FOLDER}/${name}${SUFFIXES[encoding]}`).catch(ignoreMissing);
  const css = Buffer.from(sheetWith(added));
  return encoding === 'identity' ? css : promisify(encoding === 'br' ? brotliCompress : gzip)(css);
}

/** Other sites name this script in their pages, so its address stays the same and browsers ask again after a while. */
const EMBED = 'embed.js';
const FOR_AN_HOUR = 'public, max-age=3600';
const FOR_GOOD = 'public, max-age=31536000, immutable';

/** Our scripts and styles, compressed ahead. A name changes with its content, so browsers may keep it for good. */
export function builtAssets(): RequestHandler<{ name: string }> {
  const loaded = new Map<string, Buffer>();
  return async (request, response, next) => {
    const isEmbed = request.params.name === EMBED;
    const name = isEmbed ? basename(assetPath(EMBED)) : request.params.name;
    const encoding = encodingFor(request);
    const added = `/_assets/${name}` === assetPath('form.css') ? additionsIn(queryOf(request).get('with') ?? '') : [];
    const key = `${name} ${added} ${encoding}`;
    const bytes =
      loaded.get(key) ?? (/^[\w-]+-[A-Z\d]{8}\.\w+$/.test(name) ? await load(name, added, encoding) : undefined);
    if (!bytes) return next();
    if (loaded.set(key, bytes).size > MOST_KEPT) loaded.delete(loaded.keys().next().value as string);
    if (encoding !== 'identity') response.set('Content-Encoding', encoding);
    response.removeHeader('Content-Security-Policy');
    response
      .type(name)
      .vary('Accept-Encoding')
      .set('Cache-Control', isEmbed ? FOR_AN_HOUR : FOR_GOOD)
      .end(bytes);
  };
}
