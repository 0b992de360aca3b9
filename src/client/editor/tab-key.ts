import {
  acceptCompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { indentLess, indentMore } from '@codemirror/commands';
import type { EditorView, KeyBinding } from '@codemirror/view';

/** Tab does what people expect at each place. In the middle of a line, they never mean to break its indentation. */

function takeProposal(view: EditorView): boolean {
  if (completionStatus(view.state) !== 'active') return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

function indent(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  const line = view.state.doc.lineAt(from);
  return (to > line.to || !view.state.sliceDoc(line.from, from).trim()) && indentMore(view);
}

/** Selects it, so that typing replaces it, as in a row of fields. */
function goToNextValue(view: EditorView): boolean {
  const { doc, selection } = view.state;
  for (let number = doc.lineAt(selection.main.to).number + 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const [, before, value] = /^( *(?:- +)?[\w-]+: +| *- +)(?![\w-]+:(?: |$))([^\s#].*?) *$/.exec(text) ?? [];
    if (!before || !value) continue;
    const anchor = from + before.length;
    view.dispatch({ selection: { anchor, head: anchor + value.length }, scrollIntoView: true });
    break;
  }
  return true;
}

export const TAB_KEY: KeyBinding = {
  key: 'Tab',
  run: (view) => takeProposal(view) || indent(view) || goToNextValue(view),
  shift: indentLess,
};
