import { execFileSync } from 'node:child_process';
import { TestRunner } from 'vitest';
import { findPoppler } from './engines/installed.js';

/** What Poppler's programs find in a PDF. */
export function readPdf(bytes) {
  if (!findPoppler()) TestRunner.getCurrentTest().context.skip('Poppler is not installed');
  const output = (program, ...args) => execFileSync(program, args, { input: bytes, stdio: 'pipe', maxBuffer: 2 ** 28 });
  const pages = output('pdftotext', '-raw', '-', '-').toString().split('\f').slice(0, -1);
  const onOneLine = (text) => text.replace(/\s+/g, ' ').trim();
  return {
    pages: pages.map(onOneLine),
    text: onOneLine(pages.join(' ')),
    info: () => output('pdfinfo', '-').toString(),
    tags: () => output('pdfinfo', '-struct', '-').toString(),
    fonts: () => output('pdffonts', '-').toString(),
    /** As `width x height`, in pixels. */
    pictures: () =>
      Array.from(
        output('pdfimages', '-list', '-')
          .toString()
          .matchAll(/image +(\d+) +(\d+)/g),
        ([, x, y]) => `${x}x${y}`,
      ),
    /** How far the word that reaches furthest is from the right edge, in points. */
    rightMargin() {
      const boxes = output('pdftotext', '-bbox', '-', '-').toString();
      const ends = Array.from(boxes.matchAll(/xMax="([\d.]+)"/g), ([, end]) => Number(end));
      return Number(/<page width="([\d.]+)"/.exec(boxes)[1]) - ends.reduce((most, end) => Math.max(most, end));
    },
  };
}
