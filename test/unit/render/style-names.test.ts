import { describe, expect, test } from 'vitest';
import { ANY_NAME, namesInTemplate } from '../../../src/definition/style-names.ts';
import { siteWith } from '../../support/compile.ts';

const markdown = (text: string) => `form: {a: {type: markdown, markdown: ${JSON.stringify(text)}}}`;
const GROUP = 'children: {b: {type: textinput}}';

describe('a compiled form knows the classes and variables that it names', () => {
  test.each([
    ['form: {a: {type: textinput, label: card, tooltip: hero}}', []],
    ['form: {a: {type: textinput, column: is-5-tablet has-text-right}}', ['is-5-tablet', 'has-text-right']],
    [`form: {a: {type: fieldset, background: is-info-20, ${GROUP}}}`, ['has-background-info-20']],
    [
      `form: {a: {type: clone, min: 0, readonly: true, children: {c: {type: table, repeat: 1, background: link, ${GROUP}}}}}`,
      ['has-background-link'],
    ],
    ['form: {a: {type: hr, color: var(--bulma-danger-30)}}', ['--bulma-danger-30']],
    ["meta: {tooltip_style: 'color: var(--bulma-info)'}\nform: {}", ['--bulma-info']],
    ["meta: {success: '<p class=hero>Thanks</p>'}\nform: {}", ['hero']],
    ['form: {a: {type: textinput, modal: \'<b class="tag is-gap-0.5">x</b>\'}}', ['tag', 'is-gap-0.5']],
    ["form: {a: {type: radioset, choices: ['<i class=icon>x</i>']}}", ['icon']],
    [markdown('# Title {.subtitle}'), ['subtitle']],
    [markdown('`<script src="/a.js">`'), []],
    [markdown('<link rel="stylesheet" href="own.css">'), ['--bulma-radius']],
    [markdown('<link rel="stylesheet" href="https://example.org/a.css">'), [ANY_NAME]],
    [markdown('<script src="/a.js"></script>'), [ANY_NAME]],
    ['meta: {css: own.css}\nform: {}', ['--bulma-radius']],
    ['meta: {css: /site.css}\nform: {}', [ANY_NAME]],
  ])('%s names %j', (definition, names) => {
    const files = { 'data/f/config.yaml': definition, 'data/f/own.css': '.card { margin: var( --bulma-radius) }' };
    expect(siteWith(files).catalogue.get('f').form.styleNames).toEqual(names);
  });
});

test.each([
  ['{% block footer %}{{ super() }}<p><a href="/privacy">card</a></p>{% endblock %}', []],
  ['<p class="card p-2" style="color: var(--bulma-info)">', ['card', 'p-2', '--bulma-info']],
  ['<p class="tag{% if field.error %} is-danger{% endif %}">', ['tag', 'is-danger']],
  ['{% block input_class %}{{ super() }} is-rounded{% endblock %}', ['is-rounded']],
  ['<p {% if title %}class="card"{% endif %} data-class="hero">', ['card']],
  ['{% block input_attributes %}class="is-rounded" {{ super() }}{% endblock %}', ['is-rounded']],
  ['{% extends  "layout.njk" %}{% include \'partials/own.njk\' %}', []],
  ['{% include "footer.html" %}', [ANY_NAME]],
  ['{% include chosen %}', [ANY_NAME]],
  ['<p class="{% block look %}{% endblock %}">', [ANY_NAME]],
  ['<p class="{% include \'look.njk\' %}">', [ANY_NAME]],
  ['<p class="p-{{ 2 + 3 }}">', [ANY_NAME]],
  ['<p class={{ field.options.look }}>', [ANY_NAME]],
  ['<p class="{% if a == "b" %}card{% endif %}">', [ANY_NAME]],
  ['{% block input_class %}{{ field.options.look }}{% endblock %}', [ANY_NAME]],
  ['{{ banner | safe }}', [ANY_NAME]],
  ['<script type="module" src="/own.js"></script>', [ANY_NAME]],
  ['<link href="/own.css" rel="stylesheet">', [ANY_NAME]],
])('the template %s names %j', (source, names) => {
  expect(namesInTemplate(source)).toEqual(names);
});
