import { expect, test } from 'vitest';
import { compile, complaintsAbout } from '../../support/compile.ts';

test.each([
  ['type: text', 'textinput'],
  ['type: tel', 'phone'],
  ['type: fone', 'phone'],
  ['type: select', 'dropdown'],
  ['type: website', 'url'],
  ['type: boolean', 'checkbox'],
  ['type: checkboxes', 'checklist'],
  ['type: checkbox, choices: [a, b]', 'checklist'],
  ['type: stars', 'rating'],
  ['type: likert', 'matrix'],
  ['type: radioset, options: [a]', 'choices'],
  ['type: sorter, options: [a]', 'items'],
  ['type: sorter, items_from: countries', 'choices_from'],
  ['type: matrix, rows: [a], columns: [b]', 'choices'],
  ['type: email, description: Yours', 'hint'],
  ['type: email, help: Yours', 'hint'],
  ['type: fieldset, description: All, children: {b: {type: email}}', 'hint'],
  ['type: email, title: Mail', 'label'],
  ['type: clone, row_label: Child, children: {b: {type: email}}', 'item_label'],
  ['type: table, columns: [b], children: {b: {type: email}}', 'headers'],
  ['type: computed, formula: 1', 'expression'],
  ['type: rating, min_label: Poor', 'low'],
  ['type: date, validation: {max: today}', 'end'],
  ['type: markdown, text: Hello', 'markdown'],
  ['type: textinput, validation: {pattern: x}', 'match'],
  ['type: textinput, validation: {max_word: 3}', 'maxwords'],
  ['type: email, validation: {messages: {email: Wrong}}', 'invalid'],
])('{%s} is pointed to %s', (options, meant) => {
  expect(complaintsAbout(`a: {${options}}`)).toContainEqual(expect.stringContaining(`Did you mean \`${meant}\`?`));
});

test.each([
  ['type: rating, validation: {max: 10}', 'warning', 'one level further out'],
  ['type: iban', 'error', '`textinput`? Add `format: iban`'],
  ['type: country', 'error', '`choices_from: countries`'],
  ['type: money', 'error', '`step: 0.01`'],
  ['type: email, optional: true', 'warning', '`required: false`'],
  ['type: numberinput, decimals: 2', 'warning', '`step: 0.01`'],
  ['type: checklist, choices: [b, c], none: true', 'warning', 'exclusive: true'],
  ['type: radioset, choices: countries', 'warning', '`choices_from: countries`'],
  ['type: date, validation: {min_age: 5}', 'warning', 'today - 18y'],
  ['type: month, validation: {start: from}', 'error', '`rule: to >= from`'],
  ['type: rating, scale: 0-10', 'warning', '`min` and `max`'],
  ['type: email, label: "Hi {a}"', 'warning', 'write `{{a}}`'],
  ['type: email, validation: {messages: {required: "Hi {{a}}"}}', 'warning', '`{{a}}` is shown as written'],
  ['type: email, validation: {rule: a, message: "Hi {{a}}"}', 'warning', '`{{a}}` is shown as written'],
  ['type: radioset, choices: ["I am {{a}}"]', 'warning', '`{{a}}` is shown as written'],
  ['type: rating, min: 5', 'error', 'must be below'],
  ['type: rating, max: 100', 'error', 'at most 21 points'],
  ['type: rating, default: 6', 'error', 'not between 1 and 5'],
  ['type: rating, min: 0, style: stars', 'warning', 'shown as numbers'],
  ['type: phone, country: UK', 'error', 'is GB'],
  ['type: phone, country: Germany', 'error', 'two letters'],
  ['type: textarea, validation: {minwords: 5, maxwords: 2}', 'error', 'no answer could be right'],
  ['type: textarea, counter: true', 'warning', 'needs a limit'],
  ['type: textinput, validation: {format: isbn}', 'error', '`iban` or `luhn`'],
  ['type: textinput, validation: {messages: {match: No}}', 'warning', 'never shown'],
  ['type: textinput, validation: {messages: {rule: No}}', 'warning', 'never shown'],
  ['type: textinput, validation: {message: No}', 'warning', 'below `messages:`'],
  ['type: textinput, label: "Hi {{nobody}}"', 'warning', 'shown as written'],
  ['type: textinput, hint: "Hi {{nobody}}"', 'warning', 'shown as written'],
  ['type: checkbox, label: "**Hi** {{nobody}}"', 'warning', 'shown as written'],
  ['type: radioset, choices: [a, Other], other: true', 'warning', 'shown twice'],
  ['type: checklist, choices: [{label: a, exclusive: maybe}]', 'error', 'not true or false'],
  ['type: dropdown, choices: [a], multiselect: true, searchable: true', 'warning', 'ignored beside'],
  ['type: dropdown, choices_from: country', 'error', '`countries`'],
  ['type: dropdown, choices_from: towns', 'error', 'such as towns.csv'],
  ['type: sorter', 'error', '`items` is missing'],
  ['type: sorter, items: [a, {label: b, exclusive: true}]', 'warning', '`checkboxes: true`'],
  ['type: matrix, rows: [a]', 'error', '`choices` is missing'],
  ['type: matrix, rows: [b], choices: [c], validation: {rule: b}', 'warning', 'not an option'],
])('{%s} gets one %s that says %s', (options, severity, words) => {
  const complaints = complaintsAbout(`a: {${options}}`);
  expect(complaints).toEqual([expect.stringContaining(words)]);
  expect(complaints[0]).toMatch(new RegExp(`^${severity}`));
});

test.each([
  ['buttons: {submit: Go}', '`send`'],
  ['submit: Go', 'below `buttons:`'],
  ['saveButton: false, storage: shared, buttons: {save: Keep}', 'no Save button'],
])('meta: {%s} gets a warning with %s', (meta, words) => {
  const [{ message, hint }] = compile(`meta: {${meta}}\nform: {}`).diagnostics;
  expect(`${message} ${hint}`).toContain(words);
});
