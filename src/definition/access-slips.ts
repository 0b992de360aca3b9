import { entryOf, fold, type Shape, schemaNamed } from '../files/options.ts';
import { nearestWord } from '../files/suggest.ts';
import type { Yaml, YamlEntry } from '../files/yaml.ts';
import { META } from './schemas.ts';

/** Finds what an author has meant as `access`, and has misspelt or put in the wrong place. */

export interface StrayAccess extends YamlEntry {
  key: string;
  /** It is no key of its own, but a line in the text of `key`. */
  isInText?: boolean;
}

/** Its own words, and those that authors know from other tools. */
const ACCESS_WORD =
  /^(pas+wo?r?\w{1,2}|signin|login|invit(e|ed|ation|ations)(only)?|auth(entication)?|protect(ed)?|domains?|once)$/;

/** Their keys are the author's own, or a plugin's. */
const HOLDS_ANY_KEYS = /^(form|plugins|taxonomy)$/;

const isSlipFor = (key: string): boolean => nearestWord(fold(key), Object.keys(META)) === 'access';

/** Whether a key that is no option may have been meant to protect the form. */
export const soundsLikeAccess = (key: string): boolean => isSlipFor(key) || ACCESS_WORD.test(fold(key));

const entriesOf = (node: Yaml | undefined): StrayAccess[] =>
  node?.kind === 'map' ? Array.from(node.entries, ([key, entry]) => ({ ...entry, key })) : [];

/** As in `who: invitation` or `restrict: {password: …}`. */
const hasAccessValue = ({ value }: YamlEntry): boolean =>
  value.kind === 'text'
    ? /^(invitation|signin)$/.test(fold(value.text))
    : ['password', 'sign_in'].some((name) => entryOf(value, name));

/** Below `success: |`, a line that is indented too far becomes part of that text. */
const ACCESS_IN_TEXT = /(^|\s)access:\s+(invitation *$|sign_in\b|(\{\s*)?(password|invitation|sign_in):)/m;

function holdsAccessAsText(node: Yaml): boolean {
  if (node.kind === 'text') return ACCESS_IN_TEXT.test(node.text);
  return (node.kind === 'list' ? node.items : entriesOf(node).map(({ value }) => value)).some(holdsAccessAsText);
}

function straysAmong(node: Yaml | undefined, options: Shape): StrayAccess[] {
  return entriesOf(node).flatMap((entry) => {
    const name = fold(entry.key);
    const isOption = schemaNamed(options, name) !== undefined;
    if (HOLDS_ANY_KEYS.test(name) || name === 'meta' || (isOption && name === 'access')) return [];
    if (!isOption && (soundsLikeAccess(name) || hasAccessValue(entry))) return [entry];
    if (isOption && holdsAccessAsText(entry.value)) return [{ ...entry, isInText: true }];
    // It may be indented too far, or stand below a misspelt `meta`.
    const inside = entry.value.kind === 'list' ? entry.value.items : [entry.value];
    return inside.flatMap(entriesOf).filter(({ key }) => isSlipFor(key));
  });
}

export const strayAccessIn = (document: Yaml): StrayAccess[] => [
  ...straysAmong(document, {}),
  ...straysAmong(entryOf(document, 'meta')?.value, META),
];
