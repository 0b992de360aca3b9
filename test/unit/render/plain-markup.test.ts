import { expect, test } from 'vitest';
import { MOUNT_PATH } from '../../../src/definition/form.ts';
import { plainHtmlOf } from '../../../src/render/plain-markup.ts';

test.each([
  [
    '<p class="x" id="delete" onclick="a()">A &amp; <b>B</b> &lt;i&gt;</p>',
    '<p>A &amp; <strong>B</strong> &lt;i&gt;</p>',
  ],
  ['<script src="/a.js">a()</script><style>p{}</style><iframe src="/">b</iframe>c', 'c'],
  ['<form action="/x"><input name="a"><button>Go</button></form>', 'Go'],
  [
    '<p hidden>a</p><p style="display: none">b</p><p class="is-hidden">c</p><p class="is-hidden-print">d</p>',
    '<p>d</p>',
  ],
  ['<details><summary>Terms</summary>Text</details>', '<div><div>Terms</div>Text</div>'],
  ['<a href="javascript:a()">a</a> <a href="#note">b</a>', 'a b'],
  [
    '<a href="https://example.org/?a=1&amp;b=&quot;" target="x">a</a>',
    '<a href="https://example.org/?a=1&amp;b=&quot;">a</a>',
  ],
  [`<img src="${MOUNT_PATH}/a.png" alt="A" onerror="a()">`, `<img alt="A" src="${MOUNT_PATH}/a.png">`],
  ['<ol start="3"><li>a<li>b</ol>', '<ol start="3"><li>a</li><li>b</li></ol>'],
  ['<table><tr><td colspan="2" rowspan="x">a', '<table><tr><td colspan="2">a</td></tr></table>'],
  ['<ol type=a reversed><li value=0>a</ol>', '<ol type="a" reversed=""><li value="0">a</li></ol>'],
  ['<table><tr><td style="color: red; text-align: right">a', '<table><tr><td align="right">a</td></tr></table>'],
  ['</div></div>a<constructor>b', 'ab'],
  [`${'<div>'.repeat(5000)}deep`, `${'<div>'.repeat(16)}deep${'</div>'.repeat(16)}`],
])('case %#: an author’s HTML keeps its words and their structure', (html, plain) => {
  expect(plainHtmlOf(html)).toBe(plain);
});
