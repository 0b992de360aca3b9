/** Cuts Bulma down to the rules for some classes and the variables that those use. */

const VARIABLE = /--bulma-[\w-]+/g;
const nameOf = (declaration) => declaration.slice(0, declaration.indexOf(':'));

/** `rules` are as `takeApart` gives them, and `wanted` is a set of the names of classes and variables. */
export function purge(rules, wanted) {
  const kept = rules
    .map((rule) => ({
      ...rule,
      selectors: rule.selectors.filter(([, classes]) => classes.every((name) => wanted.has(name))),
    }))
    .filter(({ selectors }) => selectors.length);

  const used = new Set([...wanted].filter((name) => name.startsWith('--')));
  const needs = new Map();
  for (const declaration of kept.flatMap((rule) => rule.declarations)) {
    const name = nameOf(declaration);
    const variables = declaration.slice(name.length).match(VARIABLE) ?? [];
    if (name.startsWith('--')) needs.set(name, [...(needs.get(name) ?? []), ...variables]);
    else for (const variable of variables) used.add(variable);
  }
  for (const variable of used) for (const further of needs.get(variable) ?? []) used.add(further);

  let [css, open] = ['', []];
  for (const { within, selectors, declarations } of kept) {
    const body = declarations
      .filter((declaration) => !declaration.startsWith('--') || used.has(nameOf(declaration)))
      .join(';');
    if (!body) continue;
    if (within.join() !== open.join()) css += '}'.repeat(open.length) + within.map((rule) => `${rule}{`).join('');
    open = within;
    css += `${selectors.map(([text]) => text).join()}{${body}}`;
  }
  return css + '}'.repeat(open.length);
}
