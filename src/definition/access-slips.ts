import { z } from 'zod';
import { entryOf, fold, type Shape, schemaNamed, unwrap } from '../files/options.ts';
import { nearestWord } from '../files/suggest.ts';
import { toData, type Yaml, type YamlEntry } from '../files/yaml.ts';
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
    : ['password', 'invitation', 'sign_in'].some((name) => entryOf(value, name));

/** A field may well be called `access`, and then has a `type`. */
export const isAccess = (entry: StrayAccess): boolean =>
  hasAccessValue(entry) && isSlipFor(entry.key) && !entryOf(entry.value, 'type');

const accessAtOrBelow = (entry: StrayAccess): StrayAccess[] =>
  isAccess(entry) ? [entry] : accessAtAnyDepth(entry.value);

const accessAtAnyDepth = (node: Yaml | undefined): StrayAccess[] =>
  node?.kind === 'list' ? node.items.flatMap(accessAtAnyDepth) : entriesOf(node).flatMap(accessAtOrBelow);

const ACCESS_AS_WRITTEN = /access:\s+(invitation *$|sign_in\b|(\{\s*)?(password|invitation|sign_in):)/.source;

/** Below `success: |`, a line that is indented too far becomes part of that text. */
const ACCESS_IN_TEXT = new RegExp(`(^|\\s)${ACCESS_AS_WRITTEN}`, 'm');

function textsIn(node: Yaml | undefined): string[] {
  if (node?.kind === 'text') return [node.text];
  return (node?.kind === 'list' ? node.items : entriesOf(node).map(({ value }) => value)).flatMap(textsIn);
}

function straysAmong(node: Yaml | undefined, options: Shape): StrayAccess[] {
  return entriesOf(node).flatMap((entry) => {
    const name = fold(entry.key);
    const isOption = schemaNamed(options, name) !== undefined;
    if (HOLDS_ANY_KEYS.test(name) || name === 'meta' || (isOption && name === 'access')) return [];
    if (!isOption && (soundsLikeAccess(name) || hasAccessValue(entry))) return [entry];
    if (isOption && textsIn(entry.value).some((text) => ACCESS_IN_TEXT.test(text)))
      return [{ ...entry, isInText: true }];
    // It may be indented too far, or stand below a misspelt `meta`.
    const inside = entry.value.kind === 'list' ? entry.value.items : [entry.value];
    return inside.flatMap(entriesOf).flatMap((each) => (isSlipFor(each.key) ? [each] : accessAtAnyDepth(each.value)));
  });
}

export const strayAccessIn = (document: Yaml): StrayAccess[] => [
  ...straysAmong(document, {}),
  ...straysAmong(entryOf(document, 'meta')?.value, META),
];

/** An element's text may speak of “Guest access: password: …”, so there the word must begin a line. */
const ACCESS_AS_LINE = new RegExp(`^ *${ACCESS_AS_WRITTEN}`, 'm');

/** For a definition with errors, whose elements' options are not known. It may find too much, but never too little. */
export const signsOfAccessIn = (form: Yaml | undefined): unknown[] => [
  ...accessAtAnyDepth(form).map(({ value }) => toData(value)),
  ...textsIn(form).filter((text) => ACCESS_AS_LINE.test(text)),
];

/** Options such as `choices` have the author's own keys, and so are not looked into. */
export function strayAccessInElement(options: Yaml, shape: Shape): StrayAccess[] {
  return entriesOf(options).flatMap((entry) => {
    const schema = schemaNamed(shape, entry.key);
    if (!schema) return accessAtOrBelow(entry);
    if (entry.value.kind === 'text') return ACCESS_AS_LINE.test(entry.value.text) ? [{ ...entry, isInText: true }] : [];
    const inner = unwrap(schema);
    return inner instanceof z.ZodObject ? strayAccessInElement(entry.value, inner.shape) : [];
  });
}
