import type { Compiler, Parsed } from '../elements/element.ts';
import type { Display, Node, Step } from '../engine/model.ts';
import type { COMMON } from './schemas.ts';

/** What fields and containers have alike: their words, and their place on the page. */

export type CommonPart = Pick<Node, 'id' | 'type' | 'readonly' | 'display' | 'flags'>;

export type Checks = { required?: string; rule?: string; message?: string; messages?: Record<string, string> };

/** What the compiler reads of an element's options. A field from a template may have any, of any type. */
export type WrittenOptions = Parsed<typeof COMMON> & {
  hint?: string;
  readonly?: boolean;
  prefill?: boolean;
  validation?: Checks;
  was?: string[];
} & Record<string, unknown>;

export function labelFrom(id: string): string {
  const words = id.replace(/[-_]+/g, ' ').replace(/(\p{Ll})(\p{Lu})/gu, (_all, a, b) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const asText = (option: unknown): string | undefined => (option ? `${option}` : undefined);

/** The options that the server's own code needs, with their types. */
export function sharedOptionsIn(
  options: Display['options'],
): Pick<Display, 'column' | 'suffix' | 'tooltip' | 'modal' | 'background'> {
  const { column, suffix, tooltip, modal, background } = options;
  return {
    column: asText(column),
    suffix: asText(suffix),
    tooltip: asText(tooltip),
    modal: asText(modal),
    background: typeof background === 'string' ? background : undefined,
  };
}

export const compileHint = (option: Step[], source: string | undefined, compiler: Compiler): Display['hint'] =>
  source?.trim() ? compiler.withAnswers(option, compiler.inline(option, source.trim()).html) : undefined;

/** `ours` are the `options` without those that a plugin or a template deals with itself. */
export function commonPartOf(
  element: Pick<Node, 'id' | 'type' | 'readonly'>,
  options: WrittenOptions,
  ours: WrittenOptions,
  compiler: Compiler,
): CommonPart {
  const label = options.label?.trim();
  if (label) compiler.noteLabel(['label'], label);
  const tooltip = options.tooltip?.replaceAll('\\n', '\n').trim();
  const modal = options.modal && compiler.markdown(['modal'], options.modal);
  const shown = { ...options, tooltip, modal };
  const display = {
    label: label || labelFrom(element.id),
    labelled: Boolean(label),
    options: shown,
    ...sharedOptionsIn(shown),
    prefix: asText(ours.prefix),
    hint: compileHint(['hint'], ours.hint, compiler),
  };
  return { ...element, readonly: element.readonly || options.readonly || undefined, display, flags: {} };
}

/** `written` is the label before any plugin has changed it, since that is done to its HTML. */
export function withMarkdownLabel(common: CommonPart, written: string | undefined, compiler: Compiler): CommonPart {
  if (!written?.trim()) return common;
  const { html, text } = compiler.inline(['label'], written.trim());
  compiler.noteLabel(['label'], text);
  return {
    ...common,
    display: { ...common.display, label: text },
    flags: { parts: compiler.withAnswers(['label'], html) },
  };
}
