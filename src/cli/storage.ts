import { join } from 'node:path';
import { openPluggedSite } from '../plugins/load.ts';
import { moveStore } from '../storage/open.ts';
import { referenceOf } from '../submission/records/private-link.ts';
import { progressLine } from './progress.ts';
import { count, TERMINAL_LOG } from './usage.ts';

export async function storage(direction: 'import' | 'export', { root }: { root: string }): Promise<void> {
  const { settings, catalogue } = await openPluggedSite({ root, env: process.env, log: TERMINAL_LOG });
  const forms = catalogue
    .folderNames()
    .map((name) => catalogue.get(name)?.form ?? { name, folder: join(settings.dataDir, name) });
  const { copied, kept, histories, setAside, deliveries } = await moveStore(
    direction,
    settings,
    forms,
    progressLine('Copying records'),
  );
  console.log(`Copied ${count(copied, 'record')} ${direction === 'import' ? 'into the database' : 'to the files'}.`);
  if (kept) console.log(`Left ${count(kept, 'record')} alone, as already there.`);
  if (histories) console.log(`Copied the statuses and notes of ${count(histories, 'record')}.`);
  for (const { form, hash, file } of setAside) {
    const record = hash ? `record ${referenceOf(hash)} (…-${hash})` : 'shared record';
    console.log(`${form}: the ${record} has a version that is not in use. It is kept beside it as ${file}.`);
  }
  if (deliveries) console.log(`Moved ${deliveries} from the outbox.`);
  const source = direction === 'import' ? 'the files' : 'the database';
  if (copied || kept)
    console.log(
      `The records are still in ${source} too. Check the result and remove them there, or they outlast any deletion.`,
    );
}
