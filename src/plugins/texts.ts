import type { SiteForCompiler } from '../definition/source.ts';
import type { PluginEvents } from './api.ts';
import { type Listener, listenersOf } from './loaded.ts';

/** A listener's faults are logged once for a form, and not for each of its texts. */
function textAfter({ plugin, run }: Listener, given: PluginEvents['text'], failed: Set<Listener['run']>): string {
  const event = { ...given, form: { ...given.form } };
  try {
    const result = run(event as never);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new Error('its listener cannot be async');
    }
    if (typeof event.text !== 'string') throw new Error('`text` must stay a string');
    return event.text;
  } catch (error) {
    if (!failed.has(run)) plugin.report(`the event “text” of the form ${given.form.name}`, error);
    failed.add(run);
    return given.text;
  }
}

/** Runs the event `text` for the compiler. A form is compiled again when the settings of a listening plugin change. */
export function textEditors(listeners: readonly Listener[]): SiteForCompiler['textEditorFor'] {
  return (form, stamps) => {
    const listening = listenersOf('text', listeners);
    for (const { plugin } of listening) stamps.watchValue(() => plugin.settings.site);
    const due = listening.filter(({ plugin }) => plugin.isActiveFor(form));
    if (!due.length) return undefined;
    const [{ name, language }, failed] = [form, new Set<Listener['run']>()];
    return (written, about) =>
      due.reduce((text, listener) => {
        const settings = listener.plugin.settings.of(form);
        return textAfter(listener, { ...about, text, settings, form: { name, language } }, failed);
      }, written);
  };
}
