import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { RequestHandler } from 'express';
import { ignoreMissing } from '../../files/durable.ts';
import { ASSET_FOLDER, assetPath } from '../../render/assets.ts';
import { encodingFor } from '../reply/compression.ts';

const SUFFIXES = { br: '.br', gzip: '.gz', identity: '' };
const BUILT_NAME = /^[\w-]+-[A-Z\d]{8}\.\w+$/;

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
    if (!BUILT_NAME.test(name)) return next();
    const encoding = encodingFor(request);
    const path = `${ASSET_FOLDER}/${name}${SUFFIXES[encoding]}`;
    const bytes = loaded.get(path) ?? (await readFile(path).catch(ignoreMissing));
    if (!bytes) return next();
    loaded.set(path, bytes);
    if (encoding !== 'identity') response.set('Content-Encoding', encoding);
    response.removeHeader('Content-Security-Policy');
    response
      .type(name)
      .vary('Accept-Encoding')
      .set('Cache-Control', isEmbed ? FOR_AN_HOUR : FOR_GOOD)
      .end(bytes);
  };
}
