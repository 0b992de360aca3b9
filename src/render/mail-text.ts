import { compile } from 'html-to-text';

const HEADINGS: string[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** An author's HTML for the plain part of a mail, with its paragraphs, lists and the addresses of its links. */
export const mailTextOf: (html: string) => string = compile({
  wordwrap: false,
  selectors: [
    ...HEADINGS.map((selector) => ({ selector, options: { uppercase: false } })),
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['<', '>'] } },
    { selector: 'ul', options: { itemPrefix: '- ' } },
    { selector: 'img', format: 'skip' },
    { selector: 'table', format: 'dataTable', options: { uppercaseHeaderCells: false } },
  ],
});
