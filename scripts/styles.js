import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import postcss from 'postcss';

/** Classes that templates put together from parts, or that most authors use. */
const ALSO =
  /^is-(danger|warning|success|info|4|6|half|full|narrow|(offset-)?(\d+|half|(one|two|three|four)-(third|quarter|fifth)s?))$/;
/** What scripts and styles are built for, as docs/browsers.md promises. */
export const OLDEST_BROWSER = 'safari15.4';
/** The parts of the forms' style sheet, in their order. */
const OWN_SHEETS = ['form', 'popovers', 'backgrounds', 'frame', 'print'];
const NOTICE = '/*! Bulma, MIT License, github.com/jgthms/bulma */';

const minified = (path) =>
  transformSync(readFileSync(path, 'utf8'), {
    loader: 'css',
    minify: true,
    legalComments: 'none',
    target: OLDEST_BROWSER,
  }).code.trim();

/** What stands inside :not() and its like need not be in use. */
function classesOf(selector) {
  const outside = selector.replace(/\[[^\]]*\]/g, '').replace(/\((?:[^()]|\([^()]*\))*\)/g, '');
  return Array.from(outside.matchAll(/\.((?:[\w-]|\\.)+)/g), (match) => match[1].replaceAll('\\', ''));
}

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

/** The style sheets, and the files from which the server makes further ones. */
export async function buildStyles(root) {
  const { purge } = await import('../dist/render/styles/purge.js');
  const { parseColour } = await import('../dist/render/background.js');
  const bulma = minified(createRequire(import.meta.url).resolve('bulma/css/versions/bulma-no-dark-mode.css'));
  const sheet = (name) => minified(join(root, `public/styles/${name}.css`));
  const [own, admin] = [OWN_SHEETS.map(sheet).join(''), sheet('admin')];
  const rules = takeApart(bulma);
  const names = new Set([
    ...rules.flatMap(({ selectors }) => selectors.flatMap(([, classes]) => classes)),
    ...bulma.match(/--bulma-[\w-]+/g),
  ]);
  const ours = [
    ...textsIn(join(root, 'views'), '.njk').flatMap((text) => text.match(/class="[^"]*"|input_class %\}\w+/g) ?? []),
    ...(own + admin).match(/var\(--bulma-[\w-]+/g),
    'checkbox radio is-loading',
  ];
  const words = new Set(ours.join(' ').match(/[\w-]+/g));
  const shared = [...names].filter((name) => words.has(name) || ALSO.test(name));
  return {
    sheets: {
      'form.css': purge(rules, new Set(shared)) + NOTICE + own,
      'whole.css': bulma + NOTICE + own,
      'admin.css': admin,
    },
    data: {
      'bulma.json': { rules, shared, own: NOTICE + own },
      'bulma-colours.json': backgroundColours([...rules, ...takeApart(own)], parseColour),
      'bulma-spare.json': [...names].filter((name) => !shared.includes(name)),
    },
  };
}
