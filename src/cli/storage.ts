import { join } from 'node:path';
import { openPluggedSite } from '../plugins/load.ts';
import { moveStore } from '../storage/open.ts';
import { progressLine } from './progress.ts';
import { count, TERMINAL_LOG } from './usage.ts';

export async function storage(direction: 'import' | 'export', { root }: { root: string }): Promise<void> {
  const { settings, catalogue } = await openPluggedSite({ root, env: process.env, log: TERMINAL_LOG });
  const places = catalogue
    .folderNames()
    .map((name) => catalogue.get(name)?.form ?? { name, folder: join(settings.dataDir, name) });
  const { copied, kept, deliveries } = await moveStore(direction, settings, places, progressLine('Copying records'));
  console.log(`Copied ${count(copied, 'record')} ${direction === 'import' ? 'into the database' : 'to the files'}.`);
  if (kept) console.log(`Left ${count(kept, 'record')} alone, of which it has the same or a later version.`);
  if (deliveries) console.log(`Moved ${deliveries} from the outbox.`);
}
