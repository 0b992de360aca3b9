import type { Form } from '../definition/form.ts';
import type { FormInfo, PluginEvents, Subscribable } from './api.ts';
import { type EventName, type Listener, listenersOf } from './loaded.ts';

/** A listener that never ends must not hold a person's Send for ever. */
const PATIENCE_MS = 10_000;

type Details<Name extends EventName> = Omit<PluginEvents[Name], 'settings' | 'request' | 'on' | 'form'>;

async function runInTime(work: unknown): Promise<void> {
  if (!(work instanceof Promise)) return;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`it did not finish within ${PATIENCE_MS / 1000} seconds`)), PATIENCE_MS);
  });
  await Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}

/** The events of one request, or of the site's start and stop. */
export class Events {
  constructor(
    private listeners: readonly Listener[],
    private readonly infoOf: (form: Form) => FormInfo,
    private readonly request?: PluginEvents['form']['request'],
  ) {}

  has(name: EventName): boolean {
    return this.listeners.some((listener) => listener.name === name);
  }

  /** Each listener gets its own `details`. `accept` is given those of a listener that has finished without a fault. */
  async emit<Name extends EventName>(
    name: Name,
    form: Form | undefined,
    details: () => Details<Name>,
    accept?: (event: Details<Name>) => void,
  ): Promise<void> {
    if (!this.has(name)) return;
    const { request } = this;
    for (const { plugin, run } of listenersOf(name, this.listeners)) {
      if (request && !plugin.isActiveFor(form)) continue;
      const on: Subscribable['on'] = (later, listener, options) => {
        this.listeners = [...this.listeners, plugin.listener(later, listener, options?.priority)];
      };
      const event = {
        ...details(),
        ...(request && { request, on }),
        form: form && this.infoOf(form),
        settings: plugin.settings.of(form),
      };
      try {
        await runInTime(run(event as never));
        accept?.(event);
      } catch (error) {
        plugin.report(`the event “${name}”`, error);
      }
    }
  }
}
