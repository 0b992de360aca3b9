import type { Form } from '../definition/form.ts';
import { readSwitch } from '../elements/options.ts';
import type { Item } from '../engine/item.ts';
import { isGroup, itemsWithProblems } from '../engine/tree.ts';
import { isMap } from '../files/yaml.ts';
import type { PostedForm } from '../http/body/posted-fields.ts';
import { HttpError } from '../http/reply/http-error.ts';
import { sendPage } from '../http/reply/send.ts';
import type { LoadedPlugin } from '../plugins/loaded.ts';
import { mergeSettings } from '../plugins/settings.ts';
import { type PageState, renderFormPage } from '../render/page.ts';
import { formatYaml } from '../storage/values-file.ts';
import { applyPageAction, PAGE_ACTION } from '../submission/entries/page-actions.ts';
import { readEntries } from '../submission/entries/read-entries.ts';
import { type OpenedRecord, openRecord } from '../submission/records/open.ts';
import { type Loading, toStored } from '../submission/records/stored.ts';
import type { Screen } from './screen.ts';

export function showPlugins(screen: Screen): void {
  const { loaded, disabled } = screen.services.plugins;
  const plugins = loaded.map((plugin) => ({
    ...plugin.about,
    name: plugin.name,
    hasForm: Boolean(plugin.form),
    active: plugin.isActiveFor(undefined),
  }));
  screen.show('plugins', { title: 'Plugins', section: 'plugins', plugins, disabled });
}

async function openSettings({
  request,
  services,
}: Screen): Promise<{ plugin: LoadedPlugin; form: Form; opened: OpenedRecord }> {
  const plugin = services.plugins.named(`${request.params.name}`);
  if (!plugin?.form) throw new HttpError(404, 'There is no such plugin, or it has no settings form.');
  // As foreign values, true and false find choices such as Yes and No.
  const record = { data: plugin.settings.site, foreign: true, revision: '', savedAt: 0, file: async () => undefined };
  return { plugin, form: plugin.form, opened: await openRecord({ ...plugin.form, storage: 'none' }, record, services) };
}

function show(
  screen: Screen,
  { name, about }: LoadedPlugin,
  form: Form,
  state: Pick<PageState, 'root' | 'flagged' | 'notice' | 'focus'>,
): void {
  const variables = { ...screen.variables, section: 'plugins', about };
  const url = screen.url('plugins', name);
  const served = {
    form: { ...form, title: about.title ?? name, drafts: false },
    mountPath: screen.mountPath,
    url,
    plainUrl: url,
    variables,
  };
  const page = { ...state, origin: 'posted' as const, pageId: '', honeypot: false, template: 'admin/plugin.njk' };
  sendPage(screen.response, state.flagged.length ? 422 : 200, renderFormPage(served, page, screen.services));
}

export async function showPluginSettings(screen: Screen): Promise<void> {
  const { plugin, form, opened } = await openSettings(screen);
  const notice = screen.query.has('done')
    ? { tone: 'success' as const, message: { code: 'The settings are saved.' } }
    : undefined;
  show(screen, plugin, form, { root: opened.root, flagged: [], notice });
}

/** The form's answers as settings. An emptied field overrides its default, and a switch stays a switch. */
function asSettings(item: Item, before: unknown, loading: Loading): unknown {
  if (isGroup(item)) {
    const children = item.children.filter((child) => child.visible && child.node.kind !== 'content');
    return Object.fromEntries(
      children.map((child) => [
        child.node.id,
        asSettings(child, isMap(before) ? before[child.node.id] : undefined, loading),
      ]),
    );
  }
  const value = toStored(item, loading) ?? null;
  const isSwitch =
    typeof before === 'boolean' ||
    (item.node.kind === 'field' && item.node.offers && /^(true|false)$/.test(`${value}`));
  if (isSwitch) return readSwitch(`${value}`) ?? value !== null;
  return value ?? (Array.isArray(before) ? [] : typeof before === 'string' ? '' : null);
}

export async function savePluginSettings(screen: Screen, posted: PostedForm): Promise<void> {
  const { services } = screen;
  const { plugin, form, opened } = await openSettings(screen);
  const root = readEntries(posted, opened, services);
  const action = posted.first('_action') ?? '';
  if (PAGE_ACTION.test(action))
    return show(screen, plugin, form, { ...applyPageAction(root, action, services.elements), flagged: [] });
  const flagged = itemsWithProblems(root);
  if (flagged.length || posted.exceeded) {
    return show(screen, plugin, form, {
      root,
      flagged,
      notice: { tone: 'danger', message: posted.exceeded ?? { code: 'save_prevented' } },
    });
  }
  const overrides = mergeSettings(plugin.settings.overrides, asSettings(root, plugin.settings.site, opened.loading));
  await services.store.savePluginSettings(plugin.name, formatYaml(overrides));
  plugin.settings.reload();
  screen.goTo(`${screen.url('plugins', plugin.name)}?done=save`);
}
