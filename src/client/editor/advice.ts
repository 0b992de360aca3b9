import type { KnownField, KnownOption, Vocabulary } from '../../engine/editor-model.ts';
import {
  elementsIn,
  holderDepthOf,
  isHolder,
  type KeyLine,
  keysAround,
  keysAt,
  keysBelow,
  typeOfElement,
} from './outline.ts';

/** What can be written at a place in a definition, and what the words there mean. */

export interface Knowledge extends Vocabulary {
  /** Those of the last text that had no error. */
  fields: KnownField[];
}

export interface Proposal {
  label: string;
  /** What is inserted, if that is more than the label. */
  text?: string;
  detail?: string;
  description?: string;
}

/** The proposals take the place of the last `length` characters before the cursor. */
export interface Advice {
  length: number;
  proposals: Proposal[];
  /** Nothing need follow in this line, so a list would only be in the way. */
  mayEndHere?: boolean;
  /** The proposals are those that fit what has been typed, although they may not begin with it. */
  isNarrowed?: boolean;
}

const TAKES_CONDITION = /^(visible|required|rule|when|expression)$/;
const TAKES_PATH = /^(cc|reply_to|to|columns)$/;
const TAKES_FILE = /^(src|href|logo|css|choices_from)$/;
const TAKES_CHOICES = /^(choices|items|rows)$/;
const ENDS_IN_OWN_WORD = /(^|[^\p{L}\d_.-])(true|false|null|and|or|not|in|[\d.-]+)$/u;
const WORD_AT_END = /[\p{L}\p{M}\d_.-]*$/u;

const folded = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

const named = <Entry extends { name: string }>(entries: Entry[] | undefined, name = ''): Entry | undefined =>
  entries?.find((entry) => folded(entry.name) === folded(name));

/** For an element whose type is missing or misspelt. */
const optionsOfAll = ({ elements }: Knowledge): KnownOption[] | undefined =>
  elements[0]?.options.filter(({ name }) => elements.every(({ options }) => named(options, name)));

/** The options that can stand below these keys. Nothing can be proposed where an element's id belongs. */
function optionsBelow(keys: KeyLine[], lines: string[], knowledge: Knowledge): KnownOption[] | undefined {
  const { elements, options } = elementsIn(keys, holderDepthOf(lines));
  const element = elements.at(-1);
  if (!element && /^form$/i.test(keys[0]?.key ?? '')) return undefined;
  if (isHolder(options[0])) return undefined;
  const ofType = element && named(knowledge.elements, typeOfElement(lines, element))?.options;
  const first = element ? (ofType ?? optionsOfAll(knowledge)) : knowledge.top;
  return (element ? options : keys).reduce((within, { key }) => named(within, key)?.options, first);
}

/** The keys of the braces that are open in `text`, and the entry that is being typed there. */
function intoBraces(key: KeyLine, text: string): { keys: KeyLine[]; entry: string } | undefined {
  if (!/^\{(?!\{)/.test(text)) return undefined;
  const keys: KeyLine[] = [];
  let [start, owner, openLists] = [0, key, 0];
  for (const { 0: sign, index } of text.matchAll(/"[^"]*"|\{\{[^}]*\}?\}?|[{}[\],]/g)) {
    if (sign === '[' || sign === ']') openLists += sign === '[' ? 1 : -1;
    if (sign.length > 1 || openLists || sign === ']') continue;
    if (sign === '{' && index)
      owner = { ...key, key: text.slice(start, index).replace(/:.*/, '').trim(), value: text.slice(index) };
    if (sign === '{') keys.push(owner);
    if (sign === '}') keys.pop();
    start = index + 1;
  }
  return { keys, entry: text.slice(start).trimStart() };
}

/** What stands before the cursor: the keys around it, and the key of its own entry once that has its colon. */
function situationAt(lines: string[], line: number, column: number): { keys: KeyLine[]; key?: string; typed: string } {
  const before = `${lines[line]}`.slice(0, column);
  const [lead = ''] = /^ *(- +)*/.exec(before) ?? [];
  let [keys, entry] = [keysAround(lines, line, lead.length), before.slice(lead.length)];
  const split = (): string[] => /^([\p{L}\d_-]+): +(.*)$/u.exec(entry)?.slice(1) ?? [];
  const isInText = /^[|>]/.test(keys.at(-1)?.value ?? '');
  const [outerKey, outerValue = ''] = isInText ? [] : split();
  const own = keysAt(lines, line).at(-1);
  const braces = outerKey && own ? intoBraces(own, outerValue) : undefined;
  if (braces) [keys, entry] = [[...keys, ...braces.keys], braces.entry];
  const [key, typed = entry] = isInText ? [] : split();
  // The entry of a list, or the line of a long text, is a value of the key above it.
  const continues = !key && !braces && (isInText || (lead.includes('-') && TAKES_PATH.test(keys.at(-1)?.key ?? '')));
  return continues ? { keys: keys.slice(0, -1), key: keys.at(-1)?.key, typed } : { keys, key, typed };
}

/** Each by the shortest end of its path that no other has, as a condition may name it. */
function fieldProposals({ fields }: Knowledge, closing = ''): Proposal[] {
  const counts = new Map<string, number>();
  const lastIdOf = (path: string): string => path.replace(/.*\./, '');
  for (const { path } of fields) counts.set(lastIdOf(path), (counts.get(lastIdOf(path)) ?? 0) + 1);
  return fields.map(({ path, label, type }) => {
    const name = counts.get(lastIdOf(path)) === 1 ? lastIdOf(path) : path;
    return {
      label: name,
      text: name + closing,
      detail: label,
      description: `The answer to “${label}”. Its type is ${type}${name === path ? '' : `, and its whole path is ${path}`}.`,
    };
  });
}

function adviceInCondition(typed: string, knowledge: Knowledge): Advice | undefined {
  const [, path, begun] = /([\p{L}\d_.-]+) *[=!]= *('[^']*|[\p{L}\d_]*)$/u.exec(typed) ?? [];
  const choices = knowledge.fields.find((field) => `.${field.path}`.endsWith(`.${path}`))?.choices ?? [];
  // Someone who has left the quotes out gets the choice with them.
  const fitting = choices.filter((choice) =>
    choice.toLowerCase().startsWith(`${begun}`.replace("'", '').toLowerCase()),
  );
  if (begun !== undefined && fitting.length)
    return {
      length: begun.length,
      isNarrowed: true,
      proposals: fitting.map((choice) => ({ label: choice.includes("'") ? `"${choice}"` : `'${choice}'` })),
    };
  if (typed.split("'").length % 2 === 0) return undefined;
  const functions = knowledge.functions.map(({ name, description }) => ({
    label: name,
    text: `${name}(`,
    detail: description,
  }));
  return { length: `${WORD_AT_END.exec(typed)}`.length, proposals: [...fieldProposals(knowledge), ...functions] };
}

function adviceOnValue(option: KnownOption, typed: string, knowledge: Knowledge): Advice | undefined {
  const { length } = `${WORD_AT_END.exec(typed)}`;
  const words = (labels: string[] = []): Proposal[] => labels.map((label) => ({ label }));
  if (option.name === 'type' && length === typed.length)
    return {
      length,
      proposals: knowledge.elements.map(({ name, title, description }) => ({
        label: name,
        detail: title === name ? undefined : title,
        description,
      })),
    };
  if (TAKES_CONDITION.test(option.name)) {
    const advice = adviceInCondition(typed, knowledge);
    if (option.name === 'required' && length === typed.length) advice?.proposals.unshift(...words(['true', 'false']));
    return advice;
  }
  if (TAKES_PATH.test(option.name)) return { length, proposals: fieldProposals(knowledge) };
  if (TAKES_FILE.test(option.name))
    return { length: typed.length, proposals: words([...(option.values ?? []), ...knowledge.files]) };
  return option.values && length === typed.length ? { length, proposals: words(option.values) } : undefined;
}

export function adviceAt(lines: string[], line: number, column: number, knowledge: Knowledge): Advice | undefined {
  const { keys, key, typed } = situationAt(lines, line, column);
  const placeholder = /\{\{ *([^{} ]*)$/.exec(typed)?.[1];
  const closing = /^[\p{L}\d_.-]* *\}\}/u.test(`${lines[line]}`.slice(column)) ? '' : '}}';
  if (placeholder !== undefined) return { length: placeholder.length, proposals: fieldProposals(knowledge, closing) };
  if (/(^|\s)#/.test(typed)) return undefined;
  const options = optionsBelow(keys, lines, knowledge);
  const option = named(options, key);
  if (key !== undefined) {
    const advice = option && adviceOnValue(option, typed, knowledge);
    const goesOnBelow = !typed && (option?.options !== undefined || TAKES_PATH.test(key));
    return advice && { ...advice, mayEndHere: goesOnBelow || ENDS_IN_OWN_WORD.test(typed) };
  }
  if (!options || !/^[\w-]*$/.test(typed)) return undefined;
  const isInList = /^ *- /.test(`${lines[line]}`);
  // Most choices are plain words, which only begin like an option.
  if (isInList && TAKES_CHOICES.test(keys.at(-1)?.key ?? '')) return undefined;
  const present = isInList
    ? []
    : keysBelow(lines, keys.at(-1)).filter((other) => other.line !== line && !/^ *- /.test(`${lines[other.line]}`));
  const hasColon = /^[\w-]*:/.test(`${lines[line]}`.slice(column));
  const proposals = options
    .filter(({ name }) => !present.some((other) => folded(other.key) === folded(name)))
    .map(({ name, description }) => ({ label: name, text: hasColon ? name : `${name}: `, description }));
  return { length: typed.length, proposals };
}

/** One or two sentences about the line that the cursor is in. */
export function explanationAt(lines: string[], line: number, column: number, knowledge: Knowledge): string | undefined {
  const keys = keysAt(lines, line);
  const own = keys.at(-1);
  if (!own) return undefined;
  const { elements, options } = elementsIn(keys, holderDepthOf(lines));
  const element = elements.at(-1);
  const type = element && named(knowledge.elements, typeOfElement(lines, element));
  if (type && (!options.length || (options.length === 1 && folded(own.key) === 'type')))
    return `${type.name}: ${type.description}`;
  const word = `${WORD_AT_END.exec(`${lines[line]}`.slice(0, column))}${/^[\p{L}\p{M}\d_.-]*/u.exec(`${lines[line]}`.slice(column))}`;
  const isInValue = column > own.depth + own.key.length || own.line !== line;
  const field =
    isInValue && TAKES_CONDITION.test(own.key) && knowledge.fields.find(({ path }) => `.${path}`.endsWith(`.${word}`));
  if (field)
    return `${word}: The answer to “${field.label}”.${field.choices.length ? ` Its choices are ${field.choices.slice(0, 8).join(', ')}.` : ''}`;
  // A choice or a translation has no words of its own, so the option around it is explained.
  for (let count = keys.length; count > (element ? keys.length - options.length : 0); count--) {
    const option = named(optionsBelow(keys.slice(0, count - 1), lines, knowledge), keys[count - 1]?.key);
    if (option?.description) return `${option.name}: ${option.description.replaceAll('`', '')}`;
  }
  return type && `${type.name}: ${type.description}`;
}
