import { createRequire } from 'node:module';
import postcss from 'postcss';

/**
 * Makes today's WebKit stand in for the oldest Safari that we support. It loses every API, CSS property and selector
 * that came later, as MDN's compatibility data lists them. That Safari's own bugs cannot be had this way.
 */

const OLDEST = 15.4;
const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

function isTooNew(feature) {
  const support = feature?.__compat?.support.safari;
  const hasIt = ({ version_added: since, prefix, flags }) =>
    !prefix && !flags && Number.parseFloat(`${since}`.replace('≤', '')) <= OLDEST;
  return Boolean(support) && ![support].flat().some(hasIt);
}

/** Such as `['URL', 'canParse']`, or `['Highlight']` for a whole interface. */
const NEWER_APIS = Object.entries({ ...data.api, ...data.javascript.builtins }).flatMap(([owner, feature]) =>
  isTooNew(feature)
    ? [[owner]]
    : Object.keys(feature)
        .filter((member) => isTooNew(feature[member]))
        .map((member) => [owner, member]),
);

/** Runs in the page. */
function forget(apis) {
  for (const [owner, member] of apis) {
    // `Response.json()` is new, but the `json()` of a response is not.
    if (member?.endsWith('_static')) delete window[owner]?.[member.replace(/_static$/, '')];
    else
      for (const holder of member ? [window[owner], window[owner]?.prototype] : [window])
        if (holder) Reflect.deleteProperty(holder, member ?? owner);
  }
  window.RegExp = new Proxy(RegExp, {
    construct(target, [source, ...flags]) {
      if (/\(\?<[=!]/.test(source)) throw new SyntaxError('Invalid regular expression: invalid group specifier name');
      return new target(source, ...flags);
    },
  });
}

const ALTERNATIVE_TEXT = /"\s*\/\s*"/;
const NEWER_FUNCTIONS = /\b(color-mix|light-dark|round)\(|\(from /;

function rewriteStyles(css) {
  const sheet = postcss.parse(css);
  sheet.walk((node) => {
    const isUnknown = {
      decl: () =>
        isTooNew(data.css.properties[node.prop]) ||
        isTooNew(data.css.properties[node.prop]?.[node.value]) ||
        ALTERNATIVE_TEXT.test(node.value) ||
        NEWER_FUNCTIONS.test(node.value),
      rule: () =>
        [...node.selector.replace(/\[[^\]]*\]/g, '').matchAll(/:([a-z][a-z-]*)/g)].some(([, name]) =>
          isTooNew(data.css.selectors[name]),
        ),
      atrule: () => isTooNew(data.css['at-rules'][node.name]) || /[<>]/.test(node.params),
    }[node.type];
    if (isUnknown?.()) node.remove();
  });
  return sheet.toString();
}

export const OLD_SAFARI = {
  features: ['-PopoverAttribute', '-CSSAnchorPositioning'],
  firstScript: `(${forget})(${JSON.stringify(NEWER_APIS)});`,
  rewriteStyles,
};
