/** Cuts Bulma down to the rules for some classes and the variables that those use. */

/** One rule of Bulma, as the build has taken it apart. */
export interface StyleRule {
  /** The at-rules around it, such as `@media print`. */
  within: string[];
  /** Each with the classes that must all be in use for it to match anything. */
  selectors: [text: string, classes: string[]][];
  declarations: string[];
}

const VARIABLE = /--bulma-[\w-]+/g;
const nameOf = (declaration: string): string => declaration.slice(0, declaration.indexOf(':'));

/** `wanted` are class names and variable names. */
export function purge(rules: StyleRule[], wanted: ReadonlySet<string>): string {
  const kept = rules
    .map((rule) => ({
      ...rule,
      selectors: rule.selectors.filter(([, classes]) => classes.every((name) => wanted.has(name))),
    }))
    .filter(({ selectors }) => selectors.length);

  const used = new Set([...wanted].filter((name) => name.startsWith('--')));
  const needs = new Map<string, string[]>();
  for (const declaration of kept.flatMap((rule) => rule.declarations)) {
    const name = nameOf(declaration);
    const variables = declaration.slice(name.length).match(VARIABLE) ?? [];
    if (name.startsWith('--')) needs.set(name, [...(needs.get(name) ?? []), ...variables]);
    else for (const variable of variables) used.add(variable);
  }
  for (const variable of used) for (const further of needs.get(variable) ?? []) used.add(further);

  let [css, open] = ['', [] as string[]];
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
