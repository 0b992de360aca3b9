import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { CheckReply, Vocabulary } from '../../engine/editor-model.ts';
import { all, byId, show } from '../dom.ts';
import { explanationAt, type Knowledge } from './advice.ts';
import { Checker } from './checking.ts';
import { elementNamed } from './outline.ts';
import { PreviewFrame } from './preview-frame.ts';
import { showMarkings } from './problem-list.ts';
import { offerQuestions } from './questions.ts';
import { forget, recall, remember } from './tab-memory.ts';
import { createTextView, cursorOf, elementsAtCursor, linesOfText } from './text-view.ts';

/** The editor's script. Without it, the page is a text area that works by its buttons. */

const HOW_TO =
  'Ctrl+Space lists what can be written here, and Tab takes an entry. To leave the text, press Escape and then Tab.';

const part = <Found extends HTMLElement>(id: string): Found => byId(id) as Found;

const start: { reply: CheckReply; vocabulary: Vocabulary } = JSON.parse(part('ff-start').textContent);
const knowledge: Knowledge = { ...start.vocabulary, fields: [] };
const [form, textArea] = [part<HTMLFormElement>('ff-text'), part<HTMLTextAreaElement>('definition')];
const languages = part<HTMLSelectElement>('ff-language');

function press(id: string, value: string): void {
  for (const button of all<HTMLButtonElement>(part(id), 'button'))
    button.setAttribute('aria-pressed', `${button.value === value}`);
}

function onSwitch(id: string, choose: (value: string) => void): void {
  for (const button of all<HTMLButtonElement>(part(id), 'button')) {
    button.onclick = () => {
      press(id, button.value);
      choose(button.value);
    };
  }
}

function explain(text: string): void {
  part('ff-explanation').textContent = text;
}

function tellTrouble(message = ''): void {
  if (part('ff-unkept').textContent !== message) part('ff-unkept').textContent = message;
  show(part('ff-unkept'), message);
}

function showReply({ markings, form: compiled, isPublished, unkept, hasRival }: CheckReply): void {
  showMarkings(markings, view);
  tellTrouble(unkept);
  show(part('ff-rival'), hasRival);
  part('ff-state').textContent = isPublished
    ? 'Published'
    : unkept || hasRival
      ? 'Not kept'
      : 'Kept, and not published yet';
  show(part('ff-discard'), !isPublished);
  show(part('ff-stale'), !compiled);
  if (!compiled) return;
  knowledge.fields = compiled.fields;
  const { value } = languages;
  languages.replaceChildren(
    ...compiled.languages.map(({ code, name }) => new Option(name, code, false, code === value)),
  );
  show(languages, compiled.languages.length > 1);
}

function onUpdate({ state, docChanged, selectionSet, transactions }: ViewUpdate): void {
  if (docChanged) {
    checker.changed(state.doc.toString());
    for (const passing of all(document, '.ff-passing')) passing.remove();
  }
  if (!docChanged && !selectionSet) return;
  explain(explanationAt(linesOfText(state), ...cursorOf(state), knowledge) ?? HOW_TO);
  const isFromPreview = transactions.some((transaction) => transaction.isUserEvent('select.preview'));
  if (!isFromPreview)
    preview.point(
      elementsAtCursor(state)
        .map(({ key }) => key)
        .join('.'),
      !docChanged,
    );
}

/** The focus stays in the preview, where the person may be about to type a test answer. */
function goToElement(ids: string[]): void {
  const found = elementNamed(linesOfText(view.state), ids);
  if (!found) return;
  const anchor = view.state.doc.line(found.line + 1).to;
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 60 }),
    userEvent: 'select.preview',
  });
}

const checker = new Checker(form, {
  onTrouble: tellTrouble,
  onReply(reply, isCurrent) {
    if (isCurrent) showReply(reply);
    if (reply.form && !reply.hasRival) preview.reload();
  },
});
const preview = new PreviewFrame(part('ff-stage'), {
  onPick: goToElement,
  onFailure: (cause) => tellTrouble(`The preview could not be brought up to date. ${cause}`),
  onPage(shown, language) {
    press('ff-view', shown);
    if (language) languages.value = language;
  },
});
const view = createTextView(form, textArea.defaultValue, knowledge, onUpdate);

function followButtons(): void {
  onSwitch('ff-view', (shown) => preview.reload({ view: shown === 'sent' ? 'sent' : 'form' }));
  onSwitch('ff-width', (width) => preview.setWidth(width));
  onSwitch('ff-panes', (pane) => document.querySelector('.ff-panes')?.setAttribute('data-pane', pane));
  languages.onchange = () => preview.reload({ language: languages.value });
  part('ff-clear').onclick = () => preview.reload({ answers: [], view: 'form' });
  offerQuestions(knowledge.elements, view, explain);
  if (matchMedia('(max-width: 899px)').matches) all(part('ff-width'), '[value=phone]')[0]?.click();
}

function guardText(): void {
  form.addEventListener('submit', ({ submitter }) => {
    textArea.value = view.state.doc.toString();
    if ((submitter as HTMLButtonElement | null)?.value !== 'download') checker.stop();
  });
  part('discard').addEventListener('submit', () => {
    checker.stop();
    forget('unkept');
  });
  // Back must not show the text of before a Publish.
  addEventListener('pageshow', ({ persisted }) => persisted && !checker.isBehind && location.reload());
  addEventListener('beforeunload', (event) => {
    if (checker.isBehind && !part('ff-unkept').hidden) event.preventDefault();
  });
}

/** What was typed in the last moment before a reload, or before the script had come. A button's reply has a later text. */
function takeUnkeptText(): void {
  const unkept = part('ff-desk').hasAttribute('data-done') ? undefined : recall('unkept');
  const text = unkept?.text ?? textArea.value;
  forget('unkept');
  // A reload is no reply to a button.
  history.replaceState(null, '', location.pathname);
  if (text === view.state.doc.toString()) return;
  if (unkept) form.querySelector('[name=base]')?.setAttribute('value', unkept.base);
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** The cursor and the test answers wait while the author looks at the files, or at what Publish would change. */
function keepPlace(): void {
  const tab = recall('tab') ?? `${Math.random()}`;
  remember('tab', tab);
  form.querySelector('[name=tab]')?.setAttribute('value', tab);
  const place = recall('place');
  addEventListener('pagehide', () =>
    remember('place', { cursor: view.state.selection.main.head, answers: preview.answers }),
  );
  if (!place) return;
  if (place.answers.length) preview.reload({ answers: place.answers });
  const anchor = Math.min(place.cursor, view.state.doc.length);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
}

document.documentElement.classList.add('ff-editing');
part('ff-keys').textContent = HOW_TO;
explain(HOW_TO);
showReply(start.reply);
followButtons();
guardText();
takeUnkeptText();
keepPlace();
