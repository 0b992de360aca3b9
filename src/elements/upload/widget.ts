import type { Attachment } from '../../engine/model.ts';
import { onAction, part, type Widget, type WidgetHost } from '../widget.ts';
import { checkFiles, formatSize, type UploadRules } from './value.ts';

interface Reply {
  /** The file's ticket. */
  token?: string;
  error?: string;
}

/** Each file goes to the server as soon as it is chosen, and the page then holds only a ticket for it. */
function send(file: File, entry: HTMLElement, request: XMLHttpRequest, { item, url }: WidgetHost): Promise<Reply> {
  const body = new FormData();
  body.append('_action', 'upload');
  body.append(item.path, file);
  request.open('POST', url);
  request.responseType = 'json';
  request.upload.onprogress = ({ loaded, total }) => {
    part<HTMLProgressElement>(entry, 'progress').value = loaded / total;
  };
  return new Promise((resolve) => {
    request.onloadend = () => resolve(request.response ?? {});
    request.send(body);
  });
}

/** Gives a removed file's space on the server back. If this fails, the server clears the file away later. */
function discard(ticket: string, url: string): void {
  const { key } = JSON.parse(ticket || '{}') as Attachment;
  if (!key) return;
  fetch(url, { method: 'POST', body: new URLSearchParams({ _action: 'discard', _key: key }) }).catch(() => undefined);
}

/** The message for an upload that got no reply. A file may have been moved, or be only a link into a cloud drive. */
const causeOfSilence = (file: File): Promise<string> =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => 'upload_error',
      () => 'upload_unreadable',
    );

/** A dropped folder comes as a file like any other, and only its entry tells them apart. */
const foldersIn = ({ items }: DataTransfer): string[] =>
  [...items].flatMap((dropped) => {
    const entry = dropped.webkitGetAsEntry();
    return entry?.isDirectory ? [entry.name] : [];
  });

const widget: Widget<UploadRules> = (element, host) => {
  const { item, changed, complain, say, announce } = host;
  const { locale } = item.context;
  const input = part<HTMLInputElement>(element, '[type=file]');
  const zone = part(element, '.ff-drop');
  const list = part(element, 'ul');
  const travelling = new Map<Element, Attachment & { request: XMLHttpRequest }>();

  const update = (): void => {
    part(zone, '[data-label]').textContent = say(list.children.length ? 'button_upload_replace' : 'button_upload');
    changed();
  };

  const show = (file: File): HTMLElement => {
    const entry = part(part<HTMLTemplateElement>(element, 'template').content, 'li').cloneNode(true) as HTMLElement;
    const preview = part<HTMLImageElement>(entry, 'img');
    part<HTMLInputElement>(entry, 'input').name = `_file.${item.path}`;
    part(entry, 'a').textContent = file.name;
    part(entry, 'small').textContent = formatSize(file.size, locale);
    part(entry, 'progress').ariaLabel = file.name;
    part(entry, 'button span').textContent = ` ${file.name}`;
    if (/^image\/(png|jpeg|gif|webp|avif)$/.test(file.type)) {
      preview.src = URL.createObjectURL(file);
      preview.onload = () => preview.removeAttribute('hidden');
    }
    return list.appendChild(entry);
  };

  const upload = async (file: File, refuse: (text: string) => void): Promise<boolean> => {
    const added = { file: file.name, size: file.size, request: new XMLHttpRequest() };
    const problem = checkFiles([...(item.raw.files ?? []), ...travelling.values(), added], item.node.rules, locale);
    if (problem) {
      refuse(say(problem.code, problem));
      return false;
    }
    const entry = show(file);
    travelling.set(entry, added);
    const { token: ticket, error } = await send(file, entry, added.request, host);
    travelling.delete(entry);
    if (!entry.isConnected) return false;
    if (ticket) {
      part<HTMLInputElement>(entry, 'input').defaultValue = ticket;
      part(entry, 'progress').remove();
      announce(say('upload_done', { file: file.name }));
    } else entry.remove();
    update();
    refuse(ticket ? '' : (error ?? say(await causeOfSilence(file), { file: file.name })));
    return Boolean(ticket);
  };

  const take = (files: FileList | null, folders: string[] = []): void => {
    // Every change clears the field's message, so the refusals of one batch are said again after each.
    let refusals = '';
    const refuse = (text: string): void => {
      refusals = `${refusals} ${text}`.trim();
      if (refusals) complain(refusals);
    };
    const chosen = [...(files ?? [])].filter(({ name }) => !folders.includes(name));
    // While they are in the control, the files count as part of the answer already.
    input.value = '';
    // The field has no answer until its first file has arrived, and must not ask for one meanwhile.
    if (chosen.length && list.children.length === travelling.size) complain('');
    if (chosen.length) changed();
    for (const folder of folders) refuse(say('upload_folder', { file: folder }));
    for (const file of chosen) host.wait(upload(file, refuse));
  };

  input.addEventListener('input', (event) => event.stopPropagation());
  input.addEventListener('change', (event) => {
    event.stopPropagation();
    take(input.files);
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    zone.addEventListener(type, (event) => {
      event.preventDefault();
      zone.classList.toggle('ff-over', type === 'dragover');
      if (type === 'drop' && event.dataTransfer) take(event.dataTransfer.files, foldersIn(event.dataTransfer));
    });
  }
  onAction(list, (button, { detail }) => {
    // The next file's button has moved under the second click of a double click.
    if (detail > 1) return;
    const entry = button.parentElement as HTMLElement;
    entry.remove();
    travelling.get(entry)?.request.abort();
    discard(part<HTMLInputElement>(entry, 'input').value, host.url);
    input.focus();
    update();
    announce(say('removed', { item: part(entry, 'a').textContent }));
  });
  addEventListener('beforeunload', (event) => travelling.size && event.preventDefault());
  take(input.files);
};

export default widget;
