/** Leads from what a newcomer guesses to the option that does it. */

/** What other form tools call an option. A word may stand for several, of which the last that is there is meant. */
const OTHER_OPTION_NAMES: Record<string, string> = {
  hint: 'description help helptext helpertext instructions subtitle note',
  choices: 'options values items columns answers enum',
  items: 'options choices',
  rows: 'questions statements',
  choices_from: 'itemsfrom optionsfrom source',
  label: 'title name question text',
  markdown: 'text content html',
  visible: 'if when condition showif visibleif',
  default: 'value initial checked',
  validation: 'rules',
  match: 'pattern regex',
  messages: 'errors',
  multiselect: 'multiple',
  searchable: 'search filter typeahead',
  empty_label: 'placeholder',
  send: 'submit',
  invalid: 'type format email',
  item_label: 'rowlabel entrylabel',
  add_label: 'addbutton addtext',
  headers: 'columns headings',
  expression: 'formula calculation',
  recipients: 'to',
  to: 'recipients recipient address',
  when: 'if condition visible',
  text: 'body message markdown',
  wizard: 'steps stepped multistep guided',
  review: 'checkanswers summary preview',
  confirmation: 'autoreply autoresponder confirm receipt',
  success_url: 'redirecturl successredirect thankyouurl',
  quota: 'limit places capacity maxsubmissions maxresponses',
  opens: 'starts start',
  challenge: 'captcha recaptcha altcha spam',
  prefill: 'fromurl query urlparameter',
  low: 'minlabel lowlabel',
  high: 'maxlabel highlabel',
  start: 'min earliest after',
  end: 'max latest before',
};

/** For guesses that no one option answers. Each holds where the option `beside` is taken. */
const ADVICE: [guesses: RegExp, beside: string, advice: string][] = [
  [
    /^(label|hint)?(ar|de|en|es|fr|it|nl|pl|pt|tr|uk)$/,
    'tooltip',
    'For a text in each language, write `label: {en: Name, de: Vorname}`.',
  ],
  [/^optional$/, 'validation', 'Write `required: false` below `validation:`.'],
  [/^(exclusive|none)$/, 'other', 'Write it as a choice: `- {label: None of these, exclusive: true}`.'],
  [/^(submit|send)(label|text|button)?$/, 'buttons', 'Write `send:` with its words below `buttons:`.'],
  [
    /^(quota|places|capacity)$/,
    'other',
    'Write it on a choice, as in `- {label: Pottery, quota: 8}`, or below `meta` for the whole form.',
  ],
  [/^(wizard|steps|multistep)$/, 'review', 'Write `wizard: true` on an element with `type: pages`.'],
  [/^(decimals|precision)$/, 'step', 'Write `step: 0.01` for two decimals.'],
  [/^(scale|range)$/, 'low', 'Give its ends as `min` and `max`.'],
  [
    /^(minage|maxage)$/,
    'start',
    'For 18 or older, write `end: today - 18y`. An upper age needs a `rule` with `years`.',
  ],
];

/** `guess` is folded, and `options` are those that could stand in its place. */
export function adviceOnGuess(guess: string, options: object): string | undefined {
  const meant = Object.keys(OTHER_OPTION_NAMES).filter(
    (name) => name in options && OTHER_OPTION_NAMES[name]?.split(' ').includes(guess),
  );
  // `text` on a text to read is that text, and elsewhere a label.
  if (meant.length) return `Did you mean \`${meant.at(-1)}\`?`;
  return ADVICE.find(([guesses, beside]) => beside in options && guesses.test(guess))?.[2];
}
