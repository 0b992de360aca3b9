import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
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
    /** Each with its place, in points. */
    wordsFromLeft: () =>
      Array.from(
        output('pdftotext', '-bbox', '-', '-')
          .toString()
          .matchAll(/xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>([^<]+)/g),
        ([, left, top, text]) => ({ text, left: Number(left), top: Number(top) }),
      ).sort((a, b) => a.left - b.left),
    /** How far the word that reaches furthest is from the right edge, in points. */
    rightMargin() {
      const boxes = output('pdftotext', '-bbox', '-', '-').toString();
      const ends = Array.from(boxes.matchAll(/xMax="([\d.]+)"/g), ([, end]) => Number(end));
      return Number(/<page width="([\d.]+)"/.exec(boxes)[1]) - ends.reduce((most, end) => Math.max(most, end));
    },
  };
}

/** A font with this one character: the icon font of Playwright's recorder, with a new table of characters. */
export function fontWith(character) {
  const folder = new URL('../../node_modules/playwright-core/lib/vite/recorder/assets/', import.meta.url);
  const name = readdirSync(folder).find((file) => file.endsWith('.ttf'));
  const font = readFileSync(new URL(name, folder));
  const start = font.readUInt32BE(font.indexOf('cmap') + 8);
  // One Unicode table, which begins at byte 12. It has OpenType's format 6, and gives the character glyph 1.
  const header = [0, 1, 0, 3, 0, 12];
  const table = [6, 12, 0, character.charCodeAt(0), 1, 1];
  for (const [index, number] of [...header, ...table].entries()) font.writeUInt16BE(number, start + 2 * index);
  return font;
}
