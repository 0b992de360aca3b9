import { expect, test } from 'vitest';
import { mistakesInTemplate } from '../../../src/render/template-mistakes.ts';

const mistakesIn = (source: string) => mistakesInTemplate(`<p>\n${source}`, (name) => name === 'field.njk');

test.each([
  ['{{ (scope ~ field.name)|fieldName }}', 'There is no filter `fieldName`.', '`field.name`'],
  ['{{ value | uper }}', 'There is no filter `uper`.', '`upper`'],
  ['{% if false %}{{ value | raw }}{% endif %}', 'There is no filter `raw`.', '`safe`'],
  ['{% set a %}{{ value | raw }}{% endset %}', 'There is no filter `raw`.', '`safe`'],
  ['{% if 1 == value | raw %}{% endif %}', 'There is no filter `raw`.', '`safe`'],
  ['{% filter raw %}a{% endfilter %}', 'There is no filter `raw`.', '`safe`'],
  ['{% macro a(b = value | raw) %}{% endmacro %}', 'There is no filter `raw`.', '`safe`'],
  ['{{ value is empty }}', 'There is no test `empty`.', '`not value`'],
  ['{{ 4 is not divisible(2) }}', 'There is no test `divisible`.', '`divisibleby`'],
  ['{% block a %}{{ parent() }}{% endblock %}', 'There is no function `parent`.', '`super()`'],
  ['{% extends "forms/field.html.twig" %}', 'There is no template `forms/field.html.twig`.', '`field.njk`'],
])('%s is a mistake', (source, message, hint) => {
  expect(mistakesIn(source)).toMatchObject([{ line: 2, message, hint: expect.stringContaining(hint) }]);
});

test.each([
  "{{ value | join(', ') | e('html_attr') | url | html | safe }}",
  '{{ value is defined }}{{ value is not null }}{{ value is none }}{{ 4 is divisibleby(2) }}',
  '{% extends "field.njk" %}{% block a %}{{ super() }}{% endblock %}',
  '{% include "gone.njk" ignore missing %}{% include field.type + ".njk" %}',
  'a | raw {# b | raw #} {{ "c | raw" }} {% raw %}{{ d | raw }}{% endraw %}',
])('%s is none', (source) => expect(mistakesIn(source)).toEqual([]));
