import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  startCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, indentService, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { EditorState, Extension, Text } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { adviceAt, type Knowledge } from './advice.ts';
import { elementsAt, type KeyLine, keyLineAt, lastLineOf } from './outline.ts';
import { TAB_KEY } from './tab-key.ts';

/** CodeMirror, as the editor sets it up. */

const knownLines: WeakMap<Text, string[]> = new WeakMap();

export function linesOfText({ doc }: EditorState): string[] {
  const lines = knownLines.get(doc) ?? doc.toJSON();
  knownLines.set(doc, lines);
  return lines;
}

/** Both count from 0. */
export function cursorOf(state: EditorState, at: number = state.selection.main.head): [line: number, column: number] {
  const { number, from } = state.doc.lineAt(at);
  return [number - 1, at - from];
}

export const elementsAtCursor = (state: EditorState): KeyLine[] => elementsAt(linesOfText(state), cursorOf(state)[0]);

/** Each has a contrast of 4.5 or more, also on the tint of the present element. */
const COLOURS: HighlightStyle = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: '#1d48a8' },
  { tag: tags.lineComment, color: '#565e70', fontStyle: 'italic' },
  { tag: [tags.string, tags.special(tags.string)], color: '#17613a' },
  { tag: tags.labelName, color: '#7a2e8e' },
]);

const tint: Decoration = Decoration.line({ class: 'ff-present-element' });

const tintOfPresentElement: Extension = EditorView.decorations.compute(['doc', 'selection'], (state) => {
  const element = elementsAtCursor(state).at(-1);
  if (!element) return Decoration.none;
  const length = lastLineOf(linesOfText(state), element) - element.line + 1;
  return Decoration.set(
    Array.from({ length }, (_line, index) => tint.range(state.doc.line(element.line + index + 1).from)),
  );
});

const LONG_LINE = 24;

/** A line that wraps goes on further in, so that its rest is not taken for a line of the level above. */
const hangingIndentation: Extension = EditorView.decorations.compute(['doc'], (state) =>
  Decoration.set(
    linesOfText(state).flatMap((line, index) => {
      const width = Math.min(line.search(/\S|$/) + 2, 16);
      const style = `padding-left: calc(6px + ${width}ch); text-indent: -${width}ch`;
      return line.length > LONG_LINE
        ? Decoration.line({ attributes: { style } }).range(state.doc.line(index + 1).from)
        : [];
    }),
  ),
);

/** Enter keeps the indentation, and goes one step further in after a key that has no value. */
const indentation: Extension = indentService.of(({ state, unit }, at) => {
  const [line, column] = cursorOf(state, at);
  const before = `${linesOfText(state)[line]}`.slice(0, column);
  const key = keyLineAt([before], 0);
  if (!key) return /^ */.exec(before)?.[0].length;
  return key.depth + (/^([|>][+-]?|)$/.test(key.value) ? unit : 0);
});

/** After a key, its values are offered at once. */
const applyingKey =
  (text: string): Completion['apply'] =>
  (view, _completion, from, to) => {
    view.dispatch({
      changes: { from, to, insert: text },
      selection: { anchor: from + text.length },
      userEvent: 'input.complete',
    });
    if (text.endsWith(': ')) startCompletion(view);
  };

function complete({ state, pos, explicit }: CompletionContext, knowledge: Knowledge): CompletionResult | null {
  const advice = adviceAt(linesOfText(state), ...cursorOf(state, pos), knowledge);
  // An empty line gets a list only when asked, since the list takes the arrow keys.
  const isPrompted = /(: |\{\{|[=!]= ?)$/.test(state.sliceDoc(Math.max(0, pos - 3), pos));
  if (!advice || !(explicit || (!advice.mayEndHere && (advice.length || isPrompted)))) return null;
  const from = pos - advice.length;
  // Nor does a finished word need one.
  const isFinished =
    !explicit && advice.proposals.some(({ label, text = label }) => text === state.sliceDoc(from, pos));
  const options = advice.proposals.map(({ label, text = label, detail, description }, index) => ({
    label,
    detail: detail ?? description,
    info: description || undefined,
    apply: applyingKey(text),
    sortText: `${index}`.padStart(6, '0'),
  }));
  return isFinished ? null : { from, options, filter: !advice.isNarrowed };
}

export function createTextView(
  parent: HTMLElement,
  text: string,
  knowledge: Knowledge,
  onUpdate: (update: ViewUpdate) => void,
): EditorView {
  const step = /^ +(?=[\w"'])/m.exec(text)?.[0] ?? '  ';
  return new EditorView({
    parent,
    doc: text,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightSpecialChars(),
      history(),
      yaml(),
      syntaxHighlighting(COLOURS),
      indentUnit.of(step),
      indentation,
      tintOfPresentElement,
      // Many people type without looking up, so Enter takes a proposal only once an arrow key has picked one.
      autocompletion({
        override: [(context) => complete(context, knowledge)],
        icons: false,
        selectOnOpen: false,
        interactionDelay: 0,
        activateOnTypingDelay: 0,
      }),
      keymap.of([TAB_KEY, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      hangingIndentation,
      EditorView.contentAttributes.of({
        'aria-labelledby': 'ff-text-title',
        'aria-describedby': 'ff-keys',
        tabindex: '0',
      }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}
