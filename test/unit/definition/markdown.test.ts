import { describe, expect, test } from 'vitest';
import {
  htmlToPlainText,
  type MarkdownContext,
  renderInlineMarkdown,
  renderMarkdown,
} from '../../../src/definition/markdown/index.ts';

const context: MarkdownContext = {
  link: (address) => `/to/${address}`,
  idPrefix: 'intro',
  footnotesLabel: 'Notes',
  backLabel: 'Back to',
};
const NEW_TAB = 'target="_blank" rel="noopener"';

/** Line breaks beside tags mean nothing, and would crowd the tables. */
const render = (source: string) => renderMarkdown(source, context).replace(/(?<=>)\n+|\n+(?=<)/g, '');

function rule(title: string, rows: [source: string, html: string][]) {
  test.each(rows)(`${title}: %j`, (source, html) => expect(render(source)).toBe(html));
}

describe('blocks', () => {
  rule('a heading needs no space after its hashes', [
    ['###Title', '<h3>Title</h3>'],
    ['##Title##', '<h2>Title</h2>'],
    ['## C#', '<h2>C#</h2>'],
    ['Text\n###Title', '<p>Text</p><h3>Title</h3>'],
    ['- a\n###Title', '<ul><li>a</li></ul><h3>Title</h3>'],
    ['> a\n###Title', '<blockquote><p>a</p></blockquote><h3>Title</h3>'],
    ['```\n#comment\n```', '<pre><code>#comment</code></pre>'],
  ]);
  rule('a table scrolls in a container of its own', [
    [
      'a | b\n--|--:\n1 | 2\n##Next',
      '<div class="table-container" tabindex="0"><table><thead><tr><th>a</th><th align="right">b</th></tr></thead>' +
        '<tbody><tr><td>1</td><td align="right">2</td></tr></tbody></table></div><h2>Next</h2>',
    ],
  ]);
  rule('lines before a colon are the terms of a definition list', [
    ['A\n*B*\n: one\n: two', '<dl><dt>A</dt><dt><em>B</em></dt><dd>one</dd><dd>two</dd></dl>'],
    ['A\n: one\nmore\n\nB\n: two\n\nEnd', '<dl><dt>A</dt><dd>one\nmore</dd><dt>B</dt><dd>two</dd></dl><p>End</p>'],
    ['A\n\n: one', '<dl><dt>A</dt><dd><p>one</p></dd></dl>'],
    [
      'A\n:   one\n\n    - x\n\n    > y',
      '<dl><dt>A</dt><dd><p>one</p><ul><li>x</li></ul><blockquote><p>y</p></blockquote></dd></dl>',
    ],
    ['A\n:   one\n\n        code', '<dl><dt>A</dt><dd><p>one</p><pre><code>code</code></pre></dd></dl>'],
    ['- A\n  : one', '<ul><li><dl><dt>A</dt><dd>one</dd></dl></li></ul>'],
    [': no term', '<p>: no term</p>'],
  ]);
  rule('an HTML block holds Markdown only where it asks for it', [
    ['<div>\n*a*\n\n    *b*\n</div>\n\n*c*', '<div>*a*\n\n    *b*</div><p><em>c</em></p>'],
    ['<div class="box" markdown="1">*a*</div>', '<div class="box"><p><em>a</em></p></div>'],
    ['<div markdown=1>\n    # A\n\n    b\n</div>', '<div><h1>A</h1><p>b</p></div>'],
    [
      '<div markdown="1">\n<div markdown="1">\n*a*\n</div>\n<div>*b*</div>\n*c*\n</div>',
      '<div><div><p><em>a</em></p></div><div>*b*</div><p><em>c</em></p></div>',
    ],
    ['<table><tr><td markdown="1">*a*</td></tr></table>', '<table><tr><td><em>a</em></td></tr></table>'],
    ['<ul><li markdown="block">a</li></ul>', '<ul><li><p>a</p></li></ul>'],
    ['<div markdown="1">`</div>` *a*</div>', '<div><p><code>&lt;/div&gt;</code> <em>a</em></p></div>'],
    ['<div markdown="1">\n~~~\n</div>\n~~~\n</div>', '<div><pre><code>&lt;/div&gt;</code></pre></div>'],
    ['<p>open\n\n*a*', '<p>open<p><em>a</em></p>'],
  ]);
});

describe('text', () => {
  rule('an attribute list applies to what it follows', [
    ['## A ## {#top .x .y lang=fr}', '<h2 id="top" class="x y" lang="fr">A</h2>'],
    ['A {#top}\n===', '<h1 id="top">A</h1>'],
    ['_[a](b){target=_self}_', '<p><em><a href="/to/b" target="_self">a</a></em></p>'],
    ['![a](b.png){width=20 title="c d"}', '<p><img src="/to/b.png" alt="a" width="20" title="c d"></p>'],
    ['![a][Pic]{#i}\n[pic]: b.png "c" {.x}', '<p><img src="/to/b.png" alt="a" title="c" class="x" id="i"></p>'],
    ['[a][]\n\n[a]: #b {.x}', '<p><a href="#b" class="x">a</a></p>'],
    ['```js {.x #y}\na\n```', '<pre><code class="language-js x" id="y">a</code></pre>'],
  ]);
  rule('an abbreviation is marked as a whole word, outside code and attributes', [
    ['VAT VATs `VAT`\n*[VAT]: A "tax"', '<p><abbr title="A &quot;tax&quot;">VAT</abbr> VATs <code>VAT</code></p>'],
    ['*[VAT]: Tax\n![VAT](#VAT) {{a.VAT}}', '<p><img src="#VAT" alt="VAT"> {{a.VAT}}</p>'],
    ['R&D & C++\n\n*[R&D]: x\n*[amp]: y\n*[C++]:', '<p><abbr title="x">R&amp;D</abbr> &amp; <abbr>C++</abbr></p>'],
  ]);
  rule('placeholders and other text that only resembles syntax stay as written', [
    ['{{contact.first_name}} and {{contact.last_name}}', '<p>{{contact.first_name}} and {{contact.last_name}}</p>'],
    ['{{people[0].name}}\n\n[0]: x', '<p>{{people[0].name}}</p>'],
    ['_Dear {{a_.b}}_', '<p><em>Dear {{a_.b}}</em></p>'],
    ['# Hello {{name}}', '<h1>Hello {{name}}</h1>'],
    ['# Sets {a, b}', '<h1>Sets {a, b}</h1>'],
    ['[a](#{{b[0].c}}){{d}}', '<p><a href="#{{b[0].c}}">a</a>{{d}}</p>'],
    ['a\n[b]: not a link', '<p>a\n[b]: not a link</p>'],
    ['- [ ] a', '<ul><li>[ ] a</li></ul>'],
  ]);
});

describe('addresses', () => {
  test.each([
    ['[a](<größe 1.pdf>)', ['größe 1.pdf']],
    ['![a](b%20c.png?x=1&amp;y=2&copy=3)', ['b%20c.png?x=1&y=2&copy=3']],
    ['<https://example.org/?a&amp;b> <a@example.org>', ['https://example.org/?a&amp;b', 'mailto:a@example.org']],
    [`<video title="a > b" SRC=a.mp4 poster='b&amp;c.png' data-src="d"></video>`, ['a.mp4', 'b&c.png']],
    ['<img srcset="a.png, b,c.png 2x,d.png 3x">', ['a.png', 'b,c.png', 'd.png']],
    ['[a](#b) `<img src="c">` <!-- <img src="d"> -->\n\n    <img src="e">', []],
    [`<script src="a.js">write('<img src="b">')</script>`, ['a.js']],
  ])('each is mapped once, as the author wrote it: %j', (source, expected) => {
    const seen: string[] = [];
    renderMarkdown(source, { ...context, link: (address) => String(seen.push(address)) });
    expect(seen).toEqual(expected);
  });
  rule('a link that would leave the form opens in a new tab', [
    ['[a](b?c&d)', `<p><a href="/to/b?c&amp;d" ${NEW_TAB}>a</a></p>`],
    ['<a rel="me" href="b">a</a>', '<p><a rel="me noopener" href="/to/b" target="_blank">a</a></p>'],
    ['<a href="b" target="_top">a</a>', '<p><a href="/to/b" target="_top">a</a></p>'],
    ['[a](tel:1) [b](mailto:c)', '<p><a href="/to/tel:1">a</a> <a href="/to/mailto:c">b</a></p>'],
  ]);
});

describe('footnotes', () => {
  rule('a note and its citation link to each other', [
    [
      'a[^x]\n[^x]: one\n\n    two\n[^unused]: three',
      '<p>a<sup><a href="#intro-note-1" id="intro-cite-1-1" role="doc-noteref">1</a></sup></p>' +
        '<div class="footnotes"><hr><ol aria-label="Notes"><li id="intro-note-1"><p>one</p><p>two ' +
        '<a href="#intro-cite-1-1" role="doc-backlink" aria-label="Back to 1">↩\uFE0E</a></p></li></ol></div>',
    ],
  ]);
  test('notes are numbered as cited, and every link has one target, also when notes cite each other', () => {
    const html = render('[^b] [^b]\n\n[^a]: first[^b]\n[^b]: second[^a]');
    const all = (pattern: RegExp) => [...html.matchAll(pattern)].map((match) => match[1]);
    const ids = all(/ id="([^"]+)"/g);
    expect(all(/<li[^>]*><p>(\w+)/g)).toEqual(['second', 'first']);
    expect(ids.sort()).toEqual([...new Set(all(/href="#([^"]+)"/g))].sort());
  });
  test('nothing that one text defines reaches the next', () => {
    const source = '[^a] [b] C\n\n[^a]: x\n[b]: y\n*[C]: z';
    const first = render(source);
    expect(render('[^a] [b] C')).toBe('<p>[^a] [b] C</p>');
    expect(render(source)).toBe(first);
  });
});

describe('choices', () => {
  test.each([
    ...['1. First', '# of items', '- none', '> 10', '< 5', '5 * 3 * 2', 'a@b.example', 'snake_case_name'],
    ...['a_b@c.example', 'R&D', '"Yes", it\'s', '~5~', '[x] done', '{{people[0].name}}', 'C:\\temp'],
  ])('%j stays the text that it is', (choice) => {
    const html = renderInlineMarkdown(choice, context);
    expect(html).not.toMatch(/[<>]/);
    expect(htmlToPlainText(html)).toBe(choice);
  });
  test.each([
    ['**A** [b](c)', `<strong>A</strong> <a href="/to/c" ${NEW_TAB}>b</a>`, 'A b'],
    ['![A & *b*](c) d', '<img src="/to/c" alt="A &amp; b"> d', 'A & b d'],
    ['a<br>`&lt;` &euro;', 'a<br><code>&amp;lt;</code> &euro;', 'a &lt; €'],
    ['a<!-- b --><style>c{}</style>', 'a<!-- b --><style>c{}</style>', 'a'],
  ])('%j has inline markup and a plain form', (choice, html, text) => {
    expect(renderInlineMarkdown(choice, context)).toBe(html);
    expect(htmlToPlainText(html)).toBe(text);
  });
});
