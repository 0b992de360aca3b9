import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import type { KnownElement } from '../../engine/editor-model.ts';
import { byId } from '../dom.ts';
import { insertionOf } from './insertion.ts';
import { newElement } from './new-element.ts';
import { cursorOf, linesOfText } from './text-view.ts';

/** "Add a question". */

/** Leaves the label selected, so that typing replaces it. Says whether there was a place for it. */
function insert({ snippet }: KnownElement, view: EditorView): boolean {
  const { state } = view;
  const insertion = insertionOf(snippet, linesOfText(state), cursorOf(state)[0]);
  if (!insertion) return false;
  const { from, to } = state.doc.line(insertion.line + 1);
  const [start, text] = insertion.replaces
    ? [from, insertion.lines.join('\n')]
    : [to, `\n${insertion.lines.join('\n')}`];
  const [, before = text, words = ''] = /^(.*?(?:label: |alt: |markdown: \|\n +))([^\n]*)/s.exec(text) ?? [];
  const anchor = start + before.length;
  view.dispatch({
    changes: { from: start, to, insert: text },
    selection: { anchor, head: anchor + words.length },
    effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    annotations: isolateHistory.of('full'),
  });
  return true;
}

export function offerQuestions(elements: KnownElement[], view: EditorView, explain: (text: string) => void): void {
  const entries = elements.map((known) => {
    const onclick = (): void => {
      (byId('questions') as HTMLDialogElement).close();
      if (!insert(known, view)) explain('This form is written in braces, so a question cannot be added by the button.');
      view.focus();
    };
    const button = newElement(
      'button',
      { type: 'button', onclick },
      newElement('b', {}, known.title),
      ` ${known.description}`,
    );
    return newElement('li', {}, button);
  });
  byId('ff-questions')?.append(...entries);
}
