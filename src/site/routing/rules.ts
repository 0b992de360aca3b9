import { isLocal, readTarget, type Target } from '../../definition/redirect.ts';
import type { Report } from '../../files/report.ts';
import type { Yaml } from '../../files/yaml.ts';

/** One line of `routes` or `redirects`. */
export interface Rule {
  written: string;
  pattern: RegExp;
  namesQuery: boolean;
  target: Target;
}

const LONGEST_ADDRESS = 2000;

function readRule(written: string, at: number, value: Yaml, isAlias: boolean, report: Report): Rule | string {
  const target =
    value.kind === 'text' ? readTarget(value.text, report.locate(at)) : 'An address is expected after the colon.';
  if (typeof target === 'string') return target;
  if (isAlias && (!isLocal(target.to) || target.code))
    return 'A route serves a form of this site. To send people elsewhere, use `redirects`.';
  if (!/^[\^(]*(\?:)?\\?\/|^\(?\./.test(written))
    return `The pattern “${written}” can never match: it must begin with /.`;
  try {
    const groups = (new RegExp(`${written}|`).exec('')?.length ?? 1) - 1;
    const missing = target.to.match(/\$[1-9]/g)?.find((capture) => Number(capture[1]) > groups);
    if (missing) return `${missing} has no (…) to stand for in “${written}”.`;
    return { written, target, namesQuery: /\\\?|\[\?\]|\?\w+=/.test(written), pattern: new RegExp(`^(?:${written})$`) };
  } catch (error) {
    return `“${written}” is not a valid pattern: ${(error as Error).message.split(': ').at(-1)?.toLowerCase()}.`;
  }
}

export function readRules(option: 'routes' | 'redirects', node: Yaml | undefined, report: Report): Rule[] {
  if (node && node.kind !== 'map') report.error(node.at, `\`${option}\` takes lines of the form \`/old: /new\`.`);
  return [...(node?.kind === 'map' ? node.entries : [])].flatMap(([written, { at, value }]) => {
    const rule = readRule(written, at, value, option === 'routes', report);
    if (typeof rule === 'string') report.error(at, rule);
    return typeof rule === 'string' ? [] : [rule];
  });
}

/** The rule's target for `address`, if it matches. Whatever is captured, the target stays on its own site. */
export function applyRule({ written, pattern, target, namesQuery }: Rule, address: string): string | undefined {
  const captures =
    address === written ? (pattern.exec(address) ?? []) : address.length <= LONGEST_ADDRESS && pattern.exec(address);
  if (!captures) return undefined;
  const fill = (capture: (number: number) => string): string =>
    target.to.replace(/\$([1-9])/g, (_whole, number: string, at: number) => {
      // Browsers read a backslash as a slash and skip line breaks, and a piece of a path must not become several parameters.
      const isParameter = !namesQuery && target.to.lastIndexOf('?', at) >= 0;
      return capture(Number(number)).replace(isParameter ? /[\\\p{Cc}&=+]/gu : /[\\\p{Cc}]/gu, encodeURIComponent);
    });
  const filled = fill((number) => captures[number] ?? '');
  if (isLocal(target.to)) return filled.replace(/^\/+/, '/');
  return URL.canParse(filled) && new URL(filled).origin === new URL(fill(() => '')).origin ? filled : undefined;
}
