import { times } from './support.js';

/** The forms that are measured, as data: JSON is YAML too. */

const CHOICES = ['Red', 'Green', 'Blue'];

/** Each with a right answer that differs from request to request, where it can. */
const KINDS = [
  [{ type: 'textinput' }, (number) => `Ada ${number}`],
  [{ type: 'email' }, (number) => `ada${number}@example.org`],
  [{ type: 'numberinput', validation: { min: 0 } }, (number) => `${number % 9973}`],
  [{ type: 'date' }, (number) => `${1950 + (number % 70)}-03-${10 + (number % 19)}`],
  [{ type: 'textinput', validation: { maxlength: 80 } }, (number) => `Street ${number}`],
  [{ type: 'dropdown', empty_label: 'Choose', choices: CHOICES }, (number) => CHOICES[number % 3]],
  [{ type: 'textarea' }, (number) => `A longer remark, number ${number}.`],
  [{ type: 'radioset', choices: CHOICES }, (number) => CHOICES[number % 3]],
  [{ type: 'textinput', tooltip: 'As on your letter.' }, (number) => `R-${number}`],
  [{ type: 'checklist', choices: CHOICES }, (number) => CHOICES[number % 3]],
];

const keyed = (length, prefix, make) => Object.fromEntries(times(length, (index) => [prefix + index, make(index)]));

/** Fieldsets of ten fields of mixed kinds. */
export const mixedForm = (fields, meta = {}) => ({
  meta: { title: 'Mixed', ...meta },
  form: keyed(fields / 10, 's', (set) => ({
    type: 'fieldset',
    label: `Section ${set}`,
    children: keyed(10, 'f', (index) => ({ ...KINDS[index][0], label: `Question ${set}.${index}`, column: 'is-half' })),
  })),
});

const LANGUAGES = ['en', 'de', 'es', 'pl', 'ar'];

/** The same form with each label in five languages. */
export function translatedForm(fields) {
  const inEachLanguage = (key, text) =>
    key === 'label' ? Object.fromEntries(LANGUAGES.map((code) => [code, `${text} ${code}`])) : text;
  return JSON.parse(JSON.stringify(mixedForm(fields, { languages: LANGUAGES }), inEachLanguage));
}

/** With `wrong`, one field in ten is empty and one has a bad address. */
export function mixedEntries(fields, number, wrong = false) {
  const answers = times(fields, (index) => {
    const answer = wrong && index % 10 < 2 ? ['', `ada${number}`][index % 10] : KINDS[index % 10][1](number + index);
    return [`s${Math.floor(index / 10)}.f${index % 10}`, answer];
  });
  return [...answers, ['_action', 'send'], ['_token', `page-${number}`]];
}

export const urlencoded = (entries) => entries.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');

export const multipart = (entries) =>
  `${entries.map(([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`).join('')}--b--\r\n`;

/** One tick box shows `sets` fieldsets of `size` text fields, in each product's own terms. */
export function conditionalForms(sets, size) {
  const label = (set, index) => `Question ${set}.${index}`;
  return {
    formfolder: {
      form: {
        show: { type: 'checklist', label: 'Show', choices: ['yes'] },
        ...keyed(sets, 's', (set) => ({
          type: 'fieldset',
          label: `Section ${set}`,
          visible: "'yes' in show",
          children: keyed(size, 'f', (index) => ({ type: 'textinput', label: label(set, index) })),
        })),
      },
    },
    surveyjs: {
      elements: [
        { type: 'checkbox', name: 'show', title: 'Show', choices: ['yes'] },
        ...times(sets, (set) => ({
          type: 'panel',
          name: `s${set}`,
          title: `Section ${set}`,
          visibleIf: "{show} contains 'yes'",
          elements: times(size, (index) => ({
            type: 'text',
            name: `s${set}f${index}`,
            title: label(set, index),
            isRequired: true,
          })),
        })),
      ],
    },
    formio: {
      components: [
        { type: 'checkbox', key: 'show', label: 'Show', input: true },
        ...times(sets, (set) => ({
          type: 'fieldset',
          key: `s${set}`,
          legend: `Section ${set}`,
          conditional: { show: true, when: 'show', eq: 'true' },
          components: times(size, (index) => ({
            type: 'textfield',
            key: `s${set}f${index}`,
            label: label(set, index),
            input: true,
            validate: { required: true },
          })),
        })),
      ],
    },
  };
}
