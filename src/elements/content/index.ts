import { optional } from '../common.ts';
import { defineElement, type Family } from '../element.ts';
import { cssValue, pixels, scalar, translatable } from '../options.ts';

const length = scalar('a number of pixels, or a CSS length such as 50%', (written) => {
  if (/^\d+(\.\d+)?$/.test(written)) return `${written}px`;
  return /^(\d+(\.\d+)?(%|[a-z]{2,4})|auto)$/.test(written) ? written : undefined;
});

export const contentFamily: Family = {
  name: 'content',
  types: [
    defineElement({
      name: 'markdown',
      description: 'Text to read.',
      template: 'markdown',
      options: { markdown: translatable.describe('The text, in Markdown. It may hold HTML.') },
      compile: ({ markdown }, compiler) => ({
        flags: { parts: compiler.withAnswers(['markdown'], compiler.markdown(['markdown'], markdown)) },
      }),
    }),
    defineElement({
      name: 'image',
      description: 'A picture, with its label as the caption.',
      template: 'image',
      options: {
        src: translatable.describe("A file in the form's folder, /a/file in public/, or a web address."),
        alt: optional(translatable, 'What it shows, for those who cannot see it; its label unless given.'),
        width: optional(length, 'The width in pixels.'),
        height: optional(length, 'The height in pixels.'),
      },
      compile: ({ src }, compiler) => ({ derived: { url: compiler.link(['src'], src) } }),
    }),
    defineElement({
      name: 'download',
      description: 'A link to a file, which opens in a new tab.',
      template: 'download',
      options: { href: translatable.describe("A file in the form's folder, /a/file in public/, or a web address.") },
      compile: ({ href }, compiler) => ({ derived: { url: compiler.link(['href'], href) } }),
    }),
    defineElement({
      name: 'hr',
      description: 'A horizontal line.',
      template: 'hr',
      options: {
        color: optional(cssValue, "A CSS colour, in quotes: '#f5f5f5'."),
        height: optional(pixels, 'The thickness in pixels.'),
      },
    }),
    defineElement({
      name: 'spacer',
      description: 'Empty room, such as an empty cell in a table.',
      template: 'spacer',
      options: {},
    }),
  ],
};
