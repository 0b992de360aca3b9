import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import postcss from 'postcss';
import { purge } from './purge.js';

/** Classes that templates put together from parts, or that most authors use. */
const ALSO =
  /^is-(danger|warning|success|info|4|6|half|full|narrow|(offset-)?(\d+|half|(one|two|three|four)-(third|quarter|fifth)s?))$/;

/** The options `column` and `background` take these. Shades with a number, such as `primary-35`, are rare and many. */
const LAYOUT =
  /^(is-(offset-)?(\d+|half|full|narrow|(one|two|three|four)-\w+)(-\w+(-only)?)?|has-background-[a-z]+(-(light|lighter|dark|darker|bis|ter|soft|bold))?)$/;

/** What authors put into their HTML: helpers, the simple elements, and the variables without a number. */
const HELPERS =
  /^([mp][trblxy]?-|is-(size|flex|hidden|justify|align|pulled|block|inline)|is-(uppercase|italic|underlined|primary|large|medium|rounded|outlined|bordered|striped)$|has-text-(weight-\w+|[a-z]+(-(light|dark))?)$|(message|card)(-|$)|(image|subtitle|footer|section|container|icon|tags|media)$|--bulma-[a-z-]+$)/;

/** What scripts and styles are built for, as docs/browsers.md promises. */
export const OLDEST_BROWSER = 'safari15.4';
/** The parts of the forms' style sheet, in their order. */
const OWN_SHEETS = ['form', 'popovers', 'backgrounds', 'frame', 'print'];
const NOTICE = '/*! Bulma, MIT License, github.com/jgthms/bulma */';

const minified = (path) =>
  buildSync({
    entryPoints: [path],
    bundle: true,
    write: false,
    minify: true,
    legalComments: 'none',
    target: OLDEST_BROWSER,
  }).outputFiles[0].text.trim();

/** What stands inside :not() and its like need not be in use. */
function classesOf(selector) {
  const outside = selector.replace(/\[[^\]]*\]/g, '').replace(/\((?:[^()]|\([^()]*\))*\)/g, '');
  return Array.from(outside.matchAll(/\.((?:[\w-]|\\.)+)/g), (match) => match[1].replaceAll('\\', ''));
}

/** Gives each rule with the at-rules around it, and each selector with the classes that it needs to match anything. */
function takeApart(css) {
  const rules = [];
  postcss.parse(css).walkRules((rule) => {
    const within = [];
    for (let parent = rule.parent; parent.type === 'atrule'; parent = parent.parent)
      within.unshift(`@${parent.name} ${parent.params}`);
    const selectors = rule.selectors.map((selector) => [selector, classesOf(selector)]);
    // These only repeat the variables of :root.
    if (!/prefers-color-scheme/.test(`${within}`) && !/data-theme/.test(rule.selector))
      rules.push({ within, selectors, declarations: rule.nodes.map(String) });
  });
  return rules;
}

/** The colour of each of Bulma's backgrounds, with the variables as our own sheet leaves them. */
function backgroundColours(rules, parseColour) {
  const declared = (selector) =>
    rules
      .filter(({ within, selectors }) => !within.length && selectors.some(([text]) => text === selector))
      .flatMap(({ declarations }) => declarations.map((declaration) => declaration.split(/:(.*)/s, 2)));
  const variables = declared(':root');
  const colourOf = (selector) => {
    const values = new Map([...variables, ...declared(selector)]);
    const resolve = (text = '') => text.replace(/var\(([\w-]+)\)/g, (_all, name) => resolve(values.get(name)));
    return parseColour(resolve(values.get('background-color')).replace('!important', ''));
  };
  const selectors = rules.flatMap((rule) => rule.selectors.map(([text]) => text));
  const names = selectors.flatMap((text) => /^\.has-background-([\w-]+)$/.exec(text)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, colourOf(`.has-background-${name}`)]));
}

function textsIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
}

/** The names that our own templates, styles and scripts use, and those of the built-in plugins. */
function ourNames(root, css) {
  const templates = ['views', 'plugins'].flatMap((folder) => textsIn(join(root, folder), '.njk'));
  const texts = [
    ...templates.flatMap((text) => text.match(/class="[^"]*"|input_class %\}[\w -]+/g) ?? []),
    ...[css, ...templates].flatMap((text) => text.match(/var\(--bulma-[\w-]+/g) ?? []),
    'checkbox radio is-loading',
  ];
  return new Set(texts.join(' ').match(/[\w-]+/g));
}

/** Sheets with more and more of Bulma, each with the names that the one before it lacks. The last has all. */
function growingSheets(bulma, rules, steps) {
  const classes = rules.flatMap(({ selectors }) => selectors.flatMap(([, needed]) => needed));
  const all = [...new Set([...classes, ...bulma.match(/--bulma-[\w-]+/g)])];
  const included = new Set();
  const sheets = Object.entries(steps).map(([name, isWanted]) => {
    const adds = all.filter((each) => !included.has(each) && isWanted(each));
    for (const each of adds) included.add(each);
    return { name, adds, css: purge(rules, included) };
  });
  return [...sheets, { name: 'whole.css', adds: all.filter((each) => !included.has(each)), css: bulma }];
}

/** All style sheets by their names, and the files of data with which the server chooses among them. */
export async function buildStyles(root, families) {
  const { parseColour } = await import('../dist/render/background.js');
  const bulma = minified(createRequire(import.meta.url).resolve('bulma/css/versions/bulma-no-dark-mode.css'));
  const sheet = (name) => minified(join(root, `public/styles/${name}.css`));
  const own = OWN_SHEETS.map(sheet).join('');
  const ofFamilies = families
    .filter(({ styles }) => styles)
    .map(({ name, styles }) => [`${name}.css`, minified(join(root, 'src/elements', name, styles))]);
  const ofFeatures = [...ofFamilies, ['guided.css', sheet('guided')], ['languages.css', sheet('languages')]];
  const separate = Object.fromEntries([
    ['admin.css', sheet('admin') + sheet('inbox')],
    ['editor.css', sheet('editor')],
    ...ofFeatures,
  ]);
  const rules = takeApart(bulma);
  const ours = ourNames(root, own + Object.values(separate).join(''));
  const growing = growingSheets(bulma, rules, {
    'form.css': (name) => ours.has(name) || ALSO.test(name),
    'form-layout.css': (name) => LAYOUT.test(name),
    'form-helpers.css': (name) => HELPERS.test(name),
  });
  const shared = Object.fromEntries(growing.map(({ name, css }) => [name, css + NOTICE + own]));
  // A site with a layout of its own gets this sheet, and that layout may link no other.
  shared['whole.css'] += ofFeatures.map(([, css]) => css).join('');
  return {
    sheets: { ...separate, ...shared },
    data: {
      'sheets.json': growing.map(({ name, adds }) => ({ name, adds })),
      'bulma-colours.json': backgroundColours([...rules, ...takeApart(own)], parseColour),
    },
  };
}
