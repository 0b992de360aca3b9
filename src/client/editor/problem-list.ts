import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic as Underline } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Marking } from '../../engine/editor-model.ts';
import { byId } from '../dom.ts';
import { newElement } from './new-element.ts';

/** Shows what is wrong: underlined in the text, and as a list below it that needs no mouse. */

function rangeOf({ line, column, length }: NonNullable<Marking['place']>, doc: Text): { from: number; to: number } {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { from: Math.min(from + column - 1, to), to: Math.min(from + column - 1 + length, to) };
}

function replace(view: EditorView, from: number, to: number, insert: string): void {
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
  view.focus();
}

/** Messages mark what is written in the file with backticks. */
const withCode = (text: string): (Node | string)[] =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? newElement('code', {}, part) : part));

function entryFor({ severity, text, place, suggestion }: Marking, view: EditorView): HTMLElement {
  const [kind, { doc }] = [severity === 'error' ? 'Error' : 'Warning', view.state];
  const entry = newElement('li', { className: `ff-${severity}-mark` }, ' ', ...withCode(text), ' ');
  if (!place) {
    entry.prepend(newElement('b', {}, `${kind}:`));
    return entry;
  }
  const { from, to } = rangeOf(place, doc);
  const goThere = (): void => {
    view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
    view.focus();
  };
  entry.prepend(newElement('button', { type: 'button', onclick: goThere }, `${kind} in line ${place.line}:`));
  // After more typing, the place may hold something else until the next check is back.
  const take = (): unknown => view.state.doc === doc && replace(view, from, to, `${suggestion}`);
  if (suggestion)
    entry.append(
      newElement('button', { type: 'button', className: 'button is-small', onclick: take }, `Write ${suggestion}`),
    );
  return entry;
}

function summaryOf(markings: Marking[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const { length } = markings.filter(({ severity }) => severity === kind);
    return length ? [`${length} ${kind}${length === 1 ? '' : 's'}`] : [];
  });
  return counts.join(' and ') || 'No problems found.';
}

/** The markings must be those of the text that the view has. */
export function showMarkings(markings: Marking[], view: EditorView): void {
  const underlines = markings.flatMap(({ severity, text, place, suggestion }): Underline[] => {
    const actions = suggestion
      ? [
          {
            name: `Write ${suggestion}`,
            apply: (_view: EditorView, from: number, to: number) => replace(view, from, to, suggestion),
          },
        ]
      : [];
    const renderMessage = (): Node => newElement('span', {}, ...withCode(text));
    return place ? [{ ...rangeOf(place, view.state.doc), severity, message: text, renderMessage, actions }] : [];
  });
  view.dispatch(setDiagnostics(view.state, underlines));
  byId('ff-markings')?.replaceChildren(...markings.map((marking) => entryFor(marking, view)));
  const verdict = byId('ff-verdict') as HTMLElement;
  // A screen reader would say it again after each key.
  if (verdict.textContent !== summaryOf(markings)) verdict.textContent = summaryOf(markings);
}
