import sharp from 'sharp';

export interface ScaledPicture {
  bytes: Buffer;
  ending: string;
  width: number;
  height: number;
}

/** Enough to print a picture sharply across half a page. */
const LONGEST_SIDE = 1400;
const MOST_PIXELS = 210_000_000;
const SVG_READER = { operation: ['VipsForeignLoadSvg'] };

sharp.cache(false);

async function scaled(bytes: Buffer): Promise<ScaledPicture> {
  // Many phones write small faults into pictures that every viewer shows.
  const source = sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: MOST_PIXELS });
  const { format, hasAlpha, width, height } = await source.metadata();
  if (format === 'svg') return { bytes, ending: 'svg', width, height };
  const fitted = source.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
  const isDrawing = format === 'png' && bytes.length < 500_000;
  const encoded = isDrawing ? fitted.png() : (hasAlpha ? fitted.flatten({ background: '#fff' }) : fitted).jpeg();
  const { data, info } = await encoded.toBuffer({ resolveWithObject: true });
  return { bytes: data, ending: isDrawing ? 'png' : 'jpg', width: info.width, height: info.height };
}

/** Upright, small, and without a camera's notes of place and time. Gives nothing for what is no picture. */
export async function scale({
  bytes,
  mayBeSvg,
}: {
  bytes: Buffer;
  mayBeSvg: boolean;
}): Promise<ScaledPicture | undefined> {
  // sharp goes by the content, and an upload that is an SVG could name other files.
  sharp[mayBeSvg ? 'unblock' : 'block'](SVG_READER);
  const picture = await scaled(bytes).catch(() => undefined);
  const isRefused = picture?.ending === 'svg' && !(await import('./typeset.ts')).canDraw(bytes);
  return isRefused ? undefined : picture;
}
