import { z } from 'zod';
import { optional } from '../elements/common.ts';
import type { ElementType, Shape } from '../elements/element.ts';
import {
  ANY_SCALAR,
  cssValue,
  duration,
  flag,
  listOf,
  oneOf,
  text,
  translatable,
  translatableList,
  webAddress,
  whole,
} from '../elements/options.ts';
import { DATA, entryOf, fold, RAW, repeatable } from '../files/options.ts';
import type { Yaml } from '../files/yaml.ts';
import { messagesOption } from './rule-messages.ts';
import { STORAGE_NAMES } from './storage-modes.ts';

/** The options that are not one leaf element's own. */

export const COMMON = {
  type: optional(text, 'The kind of element.'),
  label: optional(translatable, 'The text that names it. {{path}} stands for an answer.'),
  labelsmall: optional(flag, 'Shows the label in regular type, not bold.'),
  tooltip: optional(translatable, 'A short tip behind a ? button. \\n breaks the line.'),
  modal: optional(translatable, 'Markdown that opens in a dialog.'),
  column: optional(text, 'Its width, as Bulma column classes: is-half, is-one-third is-offset-1.'),
  visible: optional(text, "A condition, such as contact.kind == 'Company'. It is shown only while that holds."),
};

/** For fields, and for the containers around them. */
const HOLDING_ANSWERS = {
  hint: optional(translatable, 'Text under the label. It may hold links, other inline Markdown and {{path}}.'),
  readonly: optional(flag, 'Shows the stored answer and allows no change.'),
  was: optional(listOf(text), 'The path that it had before it was renamed or moved. Stored answers follow it.'),
};
const PREFILL = {
  prefill: optional(flag, 'true lets the address give its first answer, as in ?course=Pottery.'),
};
const REQUIRED = {
  required: optional(text, 'Whether it must be answered: true, false, or a condition. true unless given.'),
};
const RULE = {
  rule: optional(text, 'A condition that must hold once it is answered, such as trip.end >= trip.start.'),
  message: optional(translatable, 'What is shown when the rule does not hold.'),
};

const CONTAINER = {
  ...COMMON,
  ...HOLDING_ANSWERS,
  children: RAW.describe('The elements inside it, indented below `children:`.'),
};
const BACKGROUND = {
  background: optional(cssValue, "A Bulma colour such as light or info-light, or a CSS colour such as '#eef'."),
};

export const CONTAINERS = {
  fieldset: { ...CONTAINER, ...BACKGROUND, children: CONTAINER.children.optional() },
  table: {
    ...CONTAINER,
    ...BACKGROUND,
    repeat: optional(whole(1, 1000), 'The number of columns.'),
    headers: optional(translatableList, 'The headings of the columns; the rest get the label and a number.'),
    scrollable: optional(flag, 'Keeps the columns wide, and scrolls sideways.'),
  },
  clone: {
    ...CONTAINER,
    ...BACKGROUND,
    min: optional(whole(0), 'The fewest rows; 1 unless given.'),
    max: optional(whole(1), 'The most rows.'),
    item_label: optional(translatable, 'The name of one row, which gets its number: Event. The label unless given.'),
    add_label: optional(translatable, 'The words of the button that adds a row: Add an event.'),
  },
  pages: {
    ...CONTAINER,
    headers: optional(translatableList, "The names of the tabs; the children's labels unless given."),
    wizard: optional(flag, 'true leads through the pages one step at a time, and checks each on Next.'),
  },
};

export const CONTAINER_DESCRIPTIONS: Record<keyof typeof CONTAINERS, string> = {
  fieldset: 'A group of elements.',
  table: 'The same fields in several columns.',
  clone: 'A group that people can repeat.',
  pages: 'Its children as pages, with tabs.',
};

const rulesOf = (element: ElementType): Shape => ({
  ...REQUIRED,
  ...(!element.hasRows && RULE),
  messages: messagesOption(element),
  ...element.validation,
});

const shapes: WeakMap<ElementType, Shape> = new WeakMap();

/** Every option that a leaf element takes. */
export function shapeOf(element: ElementType): Shape {
  let shape = shapes.get(element);
  if (!shape) {
    const validation = optional(z.object(rulesOf(element)), 'The rules for the answer.');
    shape = { ...COMMON, ...(element.input && { ...HOLDING_ANSWERS, ...PREFILL, validation }), ...element.options };
    shapes.set(element, shape);
  }
  return shape;
}

/** Adds the options that were written and are not in `shape`. */
function widened(shape: Shape, written: Yaml | undefined): Shape {
  const known = new Set(Object.keys(shape).map(fold));
  const added = [...(written?.kind === 'map' ? written.entries.keys() : [])].filter((name) => !known.has(fold(name)));
  return { ...shape, ...Object.fromEntries(added.map((name) => [name, DATA.optional()])) };
}

export const without = <Value>(map: Record<string, Value>, names: readonly string[]): Record<string, Value> =>
  Object.fromEntries(Object.entries(map).filter(([name]) => !names.includes(name)));

/** The options of one element in a definition. Its template takes those that are `leftToIt` in any form. */
export function shapeFor(element: ElementType, written: Yaml, leftToIt: readonly string[]): Shape {
  if (!element.open) return shapeOf(element);
  const validation = widened(without(rulesOf(element), leftToIt), entryOf(written, 'validation')?.value);
  return widened({ ...without(shapeOf(element), leftToIt), validation: z.object(validation).optional() }, written);
}

/** `meta-access.ts` reads it more strictly than other options are read. */
const ACCESS_FOR_EDITORS = {
  anyOf: [
    { enum: ['invitation', 'sign_in'] },
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        password: { ...ANY_SCALAR, description: 'The password, or $NAME for an environment variable.' },
        invitation: { const: true, description: 'People need a personal link.' },
        sign_in: { const: true, description: "People sign in with the site's provider." },
        domains: { type: ['array', 'string'], description: 'With sign_in, only addresses at these: [example.org].' },
        once: { type: 'boolean', description: 'With sign_in, true lets each person send the form once.' },
      },
    },
  ],
};

export const META = {
  title: optional(translatable, 'The heading of the page.'),
  logo: optional(translatable, 'A picture above the heading.'),
  css: optional(text, 'A style sheet, loaded after ours.'),
  language: optional(text, "The form's one language, such as en, en-GB, de or ar."),
  languages: optional(listOf(text), 'Its languages, if it has several: [en, de]. The first is the main one.'),
  tooltip_style: optional(text, 'The inline style of every tooltip button.'),
  email: optional(
    repeatable(
      z.object({
        recipients: optional(listOf(text), 'One address, or a list.'),
        when: optional(text, "A condition, such as topic == 'Billing'. The mail goes only if that holds."),
        subject: optional(translatable, 'Text in which {{path}} stands for an answer.'),
        text: optional(translatable, 'Markdown that stands above the answers. It may hold {{path}}.'),
        cc: optional(listOf(text), 'Paths of email fields whose addresses get a copy.'),
        reply_to: optional(listOf(text), 'Paths of email fields that replies go to.'),
        pdf: optional(flag, 'true attaches the answers as a PDF.'),
      }),
    ),
    'The mail that Send delivers, or a list of such mails.',
  ),
  confirmation: optional(
    z.object({
      to: text.describe('The path of the email field whose address gets the mail.'),
      subject: optional(translatable, 'Text in which {{path}} stands for an answer.'),
      text: optional(translatable, 'The words of the mail, as Markdown. They may hold {{path}}.'),
      answers: optional(flag, 'true lists the answers below the text.'),
      pdf: optional(flag, 'true attaches the answers as a PDF.'),
    }),
    "The respondent's own mail.",
  ),
  access: optional(
    z.unknown().meta(ACCESS_FOR_EDITORS) as typeof RAW,
    'Who may fill it in: invitation, {password: $NAME}, or {sign_in: true}. Anyone with its address unless given.',
  ),
  review: optional(flag, 'true shows people all their answers before they are sent.'),
  challenge: optional(flag, "true makes each Send cost the sender's browser a moment of work, which keeps spam off."),
  export: optional(text, "A file in the form's folder that Send copies to the export folder, such as values.yaml."),
  saveButton: optional(flag, 'false removes Save and, unless storage is given, stores nothing.'),
  buttons: optional(
    z.object({ send: optional(translatable, 'In place of Send.'), save: optional(translatable, 'In place of Save.') }),
    'Your own words for the buttons.',
  ),
  storage: optional(
    oneOf(...STORAGE_NAMES),
    'shared: one values.yaml for all. individual: a record for each person. none: nothing is kept once delivered.',
  ),
  retention: optional(duration, 'With storage: individual, how long sent records are kept: 90d, 12w, 2y.'),
  statuses: optional(listOf(text), 'The statuses of a submission in the admin pages. A new one has the first.'),
  columns: optional(listOf(text), 'Paths of the fields that the list of submissions shows.'),
  opens: optional(text, 'The first day on which answers are taken, or the moment from which they are.'),
  quota: optional(whole(0), 'With storage: individual, the most submissions that the form takes.'),
  editable: optional(flag, 'With storage: individual, true lets the private link change or withdraw sent answers.'),
  closes: optional(text, 'The last day on which answers are taken, or the moment from which they are not.'),
  webhook: optional(
    z.object({
      url: webAddress.describe('The address that each Send is posted to.'),
      secret: text.describe('Signs each post: whsec_ and the key in base64, or $NAME for an environment variable.'),
      accept_redirect: optional(flag, 'true where the receiver stores a post and then answers 302 or 303.'),
    }),
    'Posts each Send as JSON.',
  ),
  success: optional(translatable, 'Markdown shown after Send.'),
  success_url: optional(translatable, 'The address that people go on to after Send. It may hold {{path}}.'),
  listed: optional(flag, 'true puts the form on the home page.'),
  taxonomy: optional(
    z.record(z.string(), listOf(text), { error: 'takes lines such as `category: survey`' }),
    'Words that group forms, for plugins to use.',
  ),
  plugins: optional(RAW, "This form's settings for each plugin, by the plugin's name."),
  routes: optional(
    z.object({
      default: optional(text, "The address that links use, in place of the folder's."),
      canonical: optional(text, "The page's canonical link, for search engines."),
      aliases: optional(listOf(text), 'Further addresses.'),
    }),
    "Addresses beside the folder's own.",
  ),
  redirect: optional(text, 'Sends visitors elsewhere, as /new or /new[301].'),
  drafts: optional(flag, 'false stops the browser from keeping unsent entries.'),
};

export const TOP = {
  meta: optional(z.object(META), "The form's settings."),
  form: RAW.describe('The elements of the form, indented below `form:`.'),
};
