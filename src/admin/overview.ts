import { encodePath, isClosed } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { readShared } from './records.ts';
import type { Screen } from './screen.ts';

export async function showForms(screen: Screen): Promise<void> {
  const { catalogue, store } = screen.services;
  const forms = [];
  for (const { name, form, diagnostics } of catalogue.all()) {
    const tally = await store.submissions.tally(screen.folderOf(name));
    const shared = form && (await readShared(form, store));
    forms.push({
      ...tally,
      name,
      diagnostics,
      address: `${screen.mountPath}/${encodePath(name)}`,
      title: form?.title ?? name,
      storage: form?.storage,
      mode: form && storageModeOf(form),
      closed: form && isClosed(form, screen.services.clock),
      hasRecord: shared !== undefined,
      fault: shared?.fault,
      lastAt: Math.max(tally.lastSentAt ?? 0, shared?.record?.savedAt ?? 0),
    });
  }
  const undelivered = (await store.outbox.list()).filter(({ lastError }) => lastError).length;
  screen.show('forms', { title: 'Forms', section: 'forms', forms, undelivered });
}
