import { describe, expect, test } from 'vitest';
import { Elements } from '../../../src/elements/registry.ts';
import { buildTree } from '../../../src/engine/tree.ts';
import { storedFiller } from '../../../src/submission/records/stored.ts';
import { at, compile, contextOf, enter, filled, formOf, storedOf } from '../../support/compile.ts';

const said = (definition: string): string[] =>
  compile(definition).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

/** The field `a` of a record that has `stored` for it. */
function opened(form, stored, foreign) {
  const filler = storedFiller({ form, elements: new Elements(), foreign, defaults: false });
  return at(buildTree(form.root, contextOf(form), filler, { a: stored }), 'a');
}

test.each(['{choices: [Other]}', '{visible: , choices: [Other]}', '{field: , value: , choices: [Other]}'])(
  'the group of choices %s is always on offer',
  (group) => {
    const groups = `[{field: a, value: x, choices: [X]}, ${group}]`;
    const definition = `form: {a: {type: textinput}, b: {type: radioset, conditional_choices: ${groups}}}`;
    const root = filled(formOf(definition));
    expect([said(definition), at(root, 'b').offered]).toEqual([[], ['Other']]);
    enter(root, 'a', 'x');
    expect(at(root, 'b').offered).toEqual(['X', 'Other']);
  },
);

describe('choices as a map', () => {
  const MAP = "choices: {x: Tea, 10: '**Black** coffee', 2: Yes, water: }";
  const definition = `form: {a: {type: checklist, ${MAP}, default: [Tea, 2]}}`;

  test('have their values in the written order, and are read by their labels', () => {
    const root = filled(formOf(definition));
    expect([said(definition), at(root, 'a').offered]).toEqual([[], ['x', '10', '2', 'water']]);
    expect(at(root, 'a').reading.value).toEqual(['x', '2']);
    enter(root, 'a', ['10', 'water']);
    expect(at(root, 'a').lines).toEqual(['Black coffee', 'water']);
  });

  test.each([
    [MAP, 'x', false, 'x'],
    [MAP, 'Tea', false, 'x'],
    [MAP, 'Black coffee', false, '10'],
    [MAP, 'Tea', true, 'x'],
    [MAP, '**Black** coffee', true, '10'],
    [MAP, true, true, '2'],
    [MAP, 'Juice', true, 'Juice'],
    ['choices: {0: 1, 1: 2}', '1', true, '0'],
    ['choices: {0: 1, 1: 2}', '1', false, '1'],
  ])('%s with %j stored (by formserver: %s) has %j chosen', (choices, stored, foreign, value) => {
    const form = formOf(`form: {a: {type: radioset, ${choices}}}`);
    expect(opened(form, stored, foreign).reading.value).toBe(value);
  });

  test.each(["a == 'x'", "a == '5'", 'a == 5', "a in ['5']"])('are named in the condition %s', (condition) => {
    const withCondition = `form: {a: {type: radioset, choices: {x: 5, y: 6}}, b: {type: hr, visible: "${condition}"}}`;
    const shown = ['x', 'y'].map((a) => at(filled(formOf(withCondition), { a }), 'b').visible);
    expect([said(withCondition), shown]).toEqual([[], [true, false]]);
  });

  test("are a sorter's items too", () => {
    const form = formOf('form: {a: {type: sorter, items: {p: Price, s: Size}}}');
    const { lines, operand } = at(filled(form, { a: ['Size', 'p'] }), 'a');
    expect({ lines, operand }).toEqual({ lines: ['Size', 'Price'], operand: ['s', 'p'] });
  });

  test.each([
    ["e == 'Other'", true],
    ["e != 'Other'", false],
    ["e in ['Other', 'Bus']", true],
  ])('with one label in two groups are matched to what is on offer, and %s is %s', (condition, shown) => {
    const groupOf = (k) => `{visible: "k == '${k}'", choices: {${k}1: Other, ${k}2: Bus}}`;
    const form = formOf(`form:
      e: {type: radioset, conditional_choices: [${groupOf('a')}, ${groupOf('b')}]}
      k: {type: textinput}
      why: {type: hr, visible: "${condition}"}`);
    const root = filled(form, { k: 'b', e: 'Other' });
    expect([storedOf(form, root).e, at(root, 'e').problem, at(root, 'why').visible]).toEqual(['b1', undefined, shown]);
  });

  test.each([
    ['radioset', '1'],
    ['dropdown', '1'],
    ['checklist', ['1']],
  ])("that go off offer in a %s are flagged, also where the value is another choice's label", (type, answer) => {
    const groups = `[{visible: "k == 'a'", choices: {1: 5}}, {choices: {2: 1}}]`;
    const form = formOf(`form: {k: {type: textinput}, e: {type: ${type}, conditional_choices: ${groups}}}`);
    const root = filled(form, { k: 'a', e: answer });
    enter(root, 'k', 'b');
    const { reading, lines, problem } = at(root, 'e');
    expect([reading.value, lines, problem]).toEqual([answer, ['5'], { code: 'error_choice' }]);
  });

  test("keep the label that formserver stored, where two groups have it and it is a third choice's value", () => {
    const groups = '[{choices: {1: 5}}, {choices: {2: 1}}, {choices: {3: 1}}]';
    const form = formOf(`form: {a: {type: radioset, conditional_choices: ${groups}}}`);
    expect(opened(form, '1', true).lines).toEqual(['1']);
  });

  test('stay apart where two groups use one value', () => {
    const groups = '[{choices: {1: Paris}}, {choices: {1: Rome}}]';
    const twice = `form: {a: {type: radioset, conditional_choices: ${groups}}}`;
    expect(at(filled(formOf(twice)), 'a').offered).toEqual(['1', 'Rome']);
    expect(said(twice)).toEqual([expect.stringMatching(/^warning: The value “1” stands for “Paris” already/)]);
  });
});

test.each([
  ['radioset, choices: {x: [Tea]}', '`choices` takes one line of text as the label'],
  ['radioset, choices: [{Note: this}]', '`choices` must be a list of texts'],
  ['radioset, conditional_choices: some', '`conditional_choices` must be a list'],
  ['table, repeat: some, children: {b: {type: hr}}', '`repeat` must be a whole number'],
])('an option that is written wrongly is not called missing too: %s', (options, message) => {
  expect(said(`form: {a: {type: ${options}}}`)).toEqual([expect.stringContaining(`error: ${message}`)]);
});

describe('a dropdown', () => {
  const DROPDOWN = 'type: dropdown, choices: [I agree, I refuse]';

  test.each([
    ['an id with -', 'my-name: {type: textinput}'],
    ['a toggle', "b: {type: fieldset, toggle: {field: a, value: 'I agree'}, children: {c: {type: hr}}}"],
    ['a table of fieldsets', 'b: {type: fieldset, tablestyle: true, children: {c: {children: {d: {type: hr}}}}}'],
    ['a cloned field deep inside', 'b: {type: fieldset, children: {c: {type: email, clone: true}}}'],
    ['a double spacer', 'b: {type: spacer, double: true}'],
    [
      'older conditional choices',
      "b: {type: radioset, conditional_choices: [{field: a, value: 'I agree', choices: c}]}",
    ],
  ])('starts blank in a form with %s', (_what, older) => {
    const definition = `form: {a: {${DROPDOWN}}, ${older}}`;
    expect([said(definition), at(filled(formOf(definition)), 'a').problem]).toEqual([[], { code: 'error_required' }]);
  });

  test('keeps its default in the older dialect', () => {
    const form = formOf(`form: {my-answer: {${DROPDOWN}, default: I refuse}}`);
    expect(storedOf(form, filled(form))).toEqual({ 'my-answer': 'I refuse' });
  });

  test.each([
    ['', 1],
    ['validation: {required: b}', 1],
    ['validation: {required: false}', 0],
    ['empty_label: Choose', 0],
    ['default: I agree', 0],
    ['multiselect: true', 0],
    ['readonly: true', 0],
  ])('with {%s} gets %i warnings that it answers itself', (options, count) => {
    expect(said(`form: {b: {type: email}, a: {${DROPDOWN}, ${options}}}`)).toEqual(
      Array(count).fill(expect.stringMatching(/^warning: .*“I agree” is sent even if nobody has chosen it/)),
    );
  });
});

test.each([
  ['form: {a: {type: fieldset, label: Heading}}', 'has no `children`'],
  ['form:\n  a:\n    type: fieldset\n    children:', 'has no `children`'],
  ['form: {a: {type: fieldset, tablestyle: true}}', 'has no `children`'],
  ['meta: {email: {recipients: a@example.org, cc: gone}}\nform: {}', '`gone` names no field'],
])('%j is served with a warning', (definition, words) => {
  expect([said(definition), compile(definition).form?.name]).toEqual([
    [expect.stringMatching(`^warning: .*${words}`)],
    'test',
  ]);
});

test.each([
  ['{type: fieldset, childern: {b: {type: email}}}', 'The fieldset `a` has `childern` in place of `children`.'],
  ['{type: fieldset, children: , b: {type: email}}', 'The fieldset `a` has `b` in place of `children`.'],
  [
    "{type: radioset, conditional_choices: [{visble: 'false', choices: x}]}",
    'This group of choices has `visble`, and no condition.',
  ],
])('the slip in %s is still an error', (element, message) => {
  expect(said(`form: {a: ${element}}`)).toContain(`error: ${message}`);
});

describe("Grav's spellings", () => {
  test.each([
    'form: {fields: {a: {type: numberinput, id: a, validate: {min: 2}}}}',
    'form: {a: {type: numberinput, Validate: {min: 2}}}',
  ])('%s has its rules', (definition) => {
    expect([said(definition), at(filled(formOf(definition), { a: 1 }), 'a').problem?.code]).toEqual([[], 'error_min']);
  });

  test.each([
    ['form: {fields: {box: {type: fieldset, fields: {a: {type: email}}}}}', 'box.a'],
    ['form: {fields: {type: email}}', 'fields'],
    ['form: {fields: {type: fieldset, children: {a: {type: email}}}}', 'fields.a'],
    ['form: {fields: {type: {type: email}}}', 'type'],
  ])('%s has the field %s', (definition, path) => {
    expect([said(definition), at(filled(formOf(definition)), path).node.type]).toEqual([[], 'email']);
  });

  test.each([
    ['form: {name: contact, fields: {a: {type: email}}}', 'warning: `name` is ignored beside `fields`.'],
    ['form: {fields: [{name: a, type: email}]}', 'error: Elements are expected here.'],
    ['form: {fields: {children: {a: {type: email}}}}', 'error: `fields` has no `type`.'],
    ['form: {a: {type: email, id: b}}', 'warning: `id` is ignored, since the id of this element is `a`.'],
    [
      'form: {a: {type: email, validate: {rule: slug}}}',
      'warning: `rule` means something else in Grav than here, so it is ignored below `validate`.',
    ],
    [
      'form: {a: {type: textinput, validate: {min: 6}}}',
      'warning: `min` means something else in Grav than here, so it is ignored below `validate`.',
    ],
  ])('%s is told: %s', (definition, message) => expect(said(definition)).toEqual([message]));
});
